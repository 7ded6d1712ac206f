//! `Duration`: a span of time.

use crate::fmt;
use crate::iter::Sum;
use crate::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

const NANOS_PER_SECOND: u32 = 1_000_000_000;

/// Less than a second.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[boxlens::valid_range(0, 999_999_999)]
struct Nanoseconds(u32);

/// A span of time, to the nanosecond.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Duration {
    secs: u64,
    nanos: Nanoseconds,
}

impl Duration {
    /// No time at all.
    pub const ZERO: Duration = Duration::new(0, 0);

    /// The longest duration.
    pub const MAX: Duration = Duration::new(u64::MAX, NANOS_PER_SECOND - 1);

    /// Whole seconds plus nanoseconds.
    pub const fn new(secs: u64, nanos: u32) -> Duration {
        let secs = secs.checked_add((nanos / NANOS_PER_SECOND) as u64).expect("overflow in Duration::new");
        Duration { secs, nanos: Nanoseconds(nanos % NANOS_PER_SECOND) }
    }

    const fn from_units(count: u64, per_second: u32) -> Duration {
        let nanos = (count % per_second as u64) as u32 * (NANOS_PER_SECOND / per_second);
        Duration { secs: count / per_second as u64, nanos: Nanoseconds(nanos) }
    }

    const fn from_wide_nanos(nanos: u128) -> Option<Duration> {
        let secs = nanos / NANOS_PER_SECOND as u128;
        if secs > u64::MAX as u128 {
            return None;
        }
        Some(Duration { secs: secs as u64, nanos: Nanoseconds((nanos % NANOS_PER_SECOND as u128) as u32) })
    }

    /// A number of hours.
    pub const fn from_hours(hours: u64) -> Duration {
        Duration::from_mins(hours * 60)
    }

    /// A number of minutes.
    pub const fn from_mins(minutes: u64) -> Duration {
        Duration::from_secs(minutes * 60)
    }

    /// A number of seconds.
    pub const fn from_secs(secs: u64) -> Duration {
        Duration { secs, nanos: Nanoseconds(0) }
    }

    /// A number of milliseconds.
    pub const fn from_millis(millis: u64) -> Duration {
        Duration::from_units(millis, 1_000)
    }

    /// A number of microseconds.
    pub const fn from_micros(micros: u64) -> Duration {
        Duration::from_units(micros, 1_000_000)
    }

    /// A number of nanoseconds.
    pub const fn from_nanos(nanos: u64) -> Duration {
        Duration::from_units(nanos, NANOS_PER_SECOND)
    }

    /// A number of seconds, to the nearest nanosecond.
    pub fn from_secs_f64(secs: f64) -> Duration {
        assert!(!(secs < 0.0), "cannot convert float seconds to Duration: value is negative");
        assert!(
            secs < u64::MAX as f64,
            "cannot convert float seconds to Duration: value is either too big or NaN"
        );
        Duration::new(secs as u64, (secs.fract() * 1e9).round_ties_even() as u32)
    }

    /// A number of seconds, to the nearest nanosecond.
    pub fn from_secs_f32(secs: f32) -> Duration {
        Duration::from_secs_f64(secs as f64)
    }

    /// Whether this is no time at all.
    pub const fn is_zero(&self) -> bool {
        self.secs == 0 && self.nanos.0 == 0
    }

    /// The whole seconds.
    pub const fn as_secs(&self) -> u64 {
        self.secs
    }

    /// The whole milliseconds.
    pub const fn as_millis(&self) -> u128 {
        self.as_nanos() / 1_000_000
    }

    /// The whole microseconds.
    pub const fn as_micros(&self) -> u128 {
        self.as_nanos() / 1_000
    }

    /// The nanoseconds.
    pub const fn as_nanos(&self) -> u128 {
        self.secs as u128 * NANOS_PER_SECOND as u128 + self.nanos.0 as u128
    }

    /// The seconds, with their fraction.
    pub const fn as_secs_f64(&self) -> f64 {
        self.secs as f64 + self.nanos.0 as f64 / 1e9
    }

    /// The seconds, with their fraction.
    pub const fn as_secs_f32(&self) -> f32 {
        self.secs as f32 + self.nanos.0 as f32 / 1e9
    }

    /// The milliseconds past the last whole second.
    pub const fn subsec_millis(&self) -> u32 {
        self.nanos.0 / 1_000_000
    }

    /// The microseconds past the last whole second.
    pub const fn subsec_micros(&self) -> u32 {
        self.nanos.0 / 1_000
    }

    /// The nanoseconds past the last whole second.
    pub const fn subsec_nanos(&self) -> u32 {
        self.nanos.0
    }

    /// The sum, or `None` on overflow.
    pub const fn checked_add(self, rhs: Duration) -> Option<Duration> {
        Duration::from_wide_nanos(self.as_nanos() + rhs.as_nanos())
    }

    /// The difference, or `None` if `rhs` is longer.
    pub const fn checked_sub(self, rhs: Duration) -> Option<Duration> {
        Duration::from_wide_nanos(self.as_nanos().checked_sub(rhs.as_nanos())?)
    }

    /// The product, or `None` on overflow.
    pub const fn checked_mul(self, rhs: u32) -> Option<Duration> {
        Duration::from_wide_nanos(self.as_nanos() * rhs as u128)
    }

    /// The quotient, or `None` if `rhs` is 0.
    pub const fn checked_div(self, rhs: u32) -> Option<Duration> {
        Duration::from_wide_nanos(self.as_nanos().checked_div(rhs as u128)?)
    }

    /// The sum, stopping at `MAX`.
    pub const fn saturating_add(self, rhs: Duration) -> Duration {
        self.checked_add(rhs).unwrap_or(Duration::MAX)
    }

    /// The difference, stopping at `ZERO`.
    pub const fn saturating_sub(self, rhs: Duration) -> Duration {
        self.checked_sub(rhs).unwrap_or(Duration::ZERO)
    }

    /// The distance from `other`.
    pub const fn abs_diff(self, other: Duration) -> Duration {
        self.checked_sub(other).unwrap_or(other.saturating_sub(self))
    }

    /// Scales by a float.
    pub fn mul_f64(self, factor: f64) -> Duration {
        Duration::from_secs_f64(self.as_secs_f64() * factor)
    }
}

macro_rules! operator {
    ($Trait:ident::$method:ident, $Assign:ident::$assign:ident, $Rhs:ty, $checked:ident, $failure:literal) => {
        impl $Trait<$Rhs> for Duration {
            type Output = Duration;

            fn $method(self, rhs: $Rhs) -> Duration {
                self.$checked(rhs).expect($failure)
            }
        }

        impl $Assign<$Rhs> for Duration {
            fn $assign(&mut self, rhs: $Rhs) {
                *self = self.$checked(rhs).expect($failure)
            }
        }
    };
}

#[boxlens::impls(Duration)]
operator!(Add::add, AddAssign::add_assign, Duration, checked_add, "overflow when adding durations");
#[boxlens::impls(Duration)]
operator!(Sub::sub, SubAssign::sub_assign, Duration, checked_sub, "overflow when subtracting durations");
#[boxlens::impls(Duration)]
operator!(Mul::mul, MulAssign::mul_assign, u32, checked_mul, "overflow when multiplying duration by scalar");
#[boxlens::impls(Duration)]
operator!(
    Div::div,
    DivAssign::div_assign,
    u32,
    checked_div,
    "divide by zero error when dividing duration by scalar"
);

impl Mul<Duration> for u32 {
    type Output = Duration;

    fn mul(self, rhs: Duration) -> Duration {
        rhs * self
    }
}

impl Sum for Duration {
    fn sum<I: Iterator<Item = Duration>>(iter: I) -> Duration {
        iter.fold(Duration::ZERO, |sum, item| sum + item)
    }
}

impl<'a> Sum<&'a Duration> for Duration {
    fn sum<I: Iterator<Item = &'a Duration>>(iter: I) -> Duration {
        iter.copied().sum()
    }
}

impl fmt::Debug for Duration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let nanos = self.as_nanos();
        let (decimals, unit) = match nanos {
            0..1_000 => (0, "ns"),
            1_000..1_000_000 => (3, "µs"),
            1_000_000..1_000_000_000 => (6, "ms"),
            _ => (9, "s"),
        };
        crate::fmt::number::quantity(nanos, decimals, unit, f)
    }
}
