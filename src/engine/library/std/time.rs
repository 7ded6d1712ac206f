//! Time, on the machine's own clock, which moves with the work done.

use core::fmt::{self, Display, Formatter};
use core::intrinsics;
use core::ops::{Add, AddAssign, Sub, SubAssign};

pub use core::time::*;

/// A moment, to measure from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Instant(Duration);

impl Instant {
    /// This moment.
    pub fn now() -> Instant {
        Instant(Duration::from_nanos(intrinsics::clock_nanoseconds()))
    }

    /// The time that has passed since.
    pub fn elapsed(&self) -> Duration {
        Instant::now() - *self
    }

    /// The time from `earlier` to this moment, or zero.
    pub fn duration_since(&self, earlier: Instant) -> Duration {
        self.0.saturating_sub(earlier.0)
    }

    /// The same as `duration_since`.
    pub fn saturating_duration_since(&self, earlier: Instant) -> Duration {
        self.duration_since(earlier)
    }

    /// The time from `earlier` to this moment, if it is earlier.
    pub fn checked_duration_since(&self, earlier: Instant) -> Option<Duration> {
        self.0.checked_sub(earlier.0)
    }

    /// A later moment, if there is one so late.
    pub fn checked_add(&self, duration: Duration) -> Option<Instant> {
        self.0.checked_add(duration).map(Instant)
    }
}

impl Sub for Instant {
    type Output = Duration;

    fn sub(self, earlier: Instant) -> Duration {
        self.duration_since(earlier)
    }
}

/// A duration as the machine's timeouts take it, where `u64::MAX` is without end.
pub(crate) fn timeout_of(duration: Duration) -> u64 {
    duration.as_secs().saturating_mul(1_000_000_000).saturating_add(duration.subsec_nanos() as u64)
}

/// A moment by the calendar. Every run starts at the same one, so that runs agree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SystemTime(Duration);

/// The start of 1970.
pub const UNIX_EPOCH: SystemTime = SystemTime(Duration::ZERO);

const START_OF_RUN: Duration = Duration::from_secs(1_767_225_600);

impl SystemTime {
    /// The start of 1970.
    pub const UNIX_EPOCH: SystemTime = UNIX_EPOCH;

    /// This moment.
    pub fn now() -> SystemTime {
        SystemTime(START_OF_RUN + Instant::now().0)
    }

    /// The time from `earlier` to this moment, if it is earlier.
    pub fn duration_since(&self, earlier: SystemTime) -> Result<Duration, SystemTimeError> {
        self.0.checked_sub(earlier.0).ok_or_else(|| SystemTimeError(earlier.0 - self.0))
    }

    /// The time that has passed since, unless the moment is still to come.
    pub fn elapsed(&self) -> Result<Duration, SystemTimeError> {
        SystemTime::now().duration_since(*self)
    }
}

/// The moment that was to be earlier is later, by this much.
#[derive(Clone, Debug)]
pub struct SystemTimeError(Duration);

impl Display for SystemTimeError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("second time provided was later than self")
    }
}

impl core::error::Error for SystemTimeError {}

macro_rules! moved_by_durations {
    ($Moment:ident) => {
        impl Add<Duration> for $Moment {
            type Output = $Moment;

            fn add(self, duration: Duration) -> $Moment {
                $Moment(self.0 + duration)
            }
        }

        impl Sub<Duration> for $Moment {
            type Output = $Moment;

            fn sub(self, duration: Duration) -> $Moment {
                $Moment(self.0.saturating_sub(duration))
            }
        }

        impl AddAssign<Duration> for $Moment {
            fn add_assign(&mut self, duration: Duration) {
                *self = *self + duration;
            }
        }

        impl SubAssign<Duration> for $Moment {
            fn sub_assign(&mut self, duration: Duration) {
                *self = *self - duration;
            }
        }
    };
}

#[boxlens::impls(Instant)]
moved_by_durations!(Instant);
#[boxlens::impls(SystemTime)]
moved_by_durations!(SystemTime);
