//! Poisoning: a lock remembers that its holder panicked.

use core::cell::Cell;
use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};
use core::intrinsics::panicking;

/// A guard, wrapped in an error if the lock is poisoned.
pub type LockResult<T> = Result<T, PoisonError<T>>;
/// Like `LockResult`, for a lock that may also be busy.
pub type TryLockResult<T> = Result<T, TryLockError<T>>;

pub(super) struct Poison(pub Cell<bool>);

impl Poison {
    pub const fn new() -> Poison {
        Poison(Cell::new(false))
    }

    pub fn check<T>(&self, value: T) -> LockResult<T> {
        if self.0.get() { Err(PoisonError { data: value }) } else { Ok(value) }
    }

    /// Only a panic that began while the lock was held poisons it.
    pub fn on_unlock(&self, was_panicking: bool) {
        if panicking() && !was_panicking {
            self.0.set(true);
        }
    }
}

/// A thread panicked while it held the lock. The guard is still inside.
pub struct PoisonError<T> {
    data: T,
}

impl<T> PoisonError<T> {
    /// Wraps a guard.
    pub fn new(data: T) -> PoisonError<T> {
        PoisonError { data }
    }

    /// Takes the guard anyway.
    pub fn into_inner(self) -> T {
        self.data
    }

    /// The guard.
    pub fn get_ref(&self) -> &T {
        &self.data
    }

    /// The guard, for changing.
    pub fn get_mut(&mut self) -> &mut T {
        &mut self.data
    }
}

impl<T> Debug for PoisonError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("PoisonError").finish_non_exhaustive()
    }
}

impl<T> Display for PoisonError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("poisoned lock: another task failed inside")
    }
}

impl<T> Error for PoisonError<T> {}

/// Why `try_lock` gave no guard.
pub enum TryLockError<T> {
    /// A thread panicked while it held the lock.
    Poisoned(PoisonError<T>),
    /// The lock is held.
    WouldBlock,
}

impl<T> From<PoisonError<T>> for TryLockError<T> {
    fn from(error: PoisonError<T>) -> TryLockError<T> {
        TryLockError::Poisoned(error)
    }
}

impl<T> Debug for TryLockError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(if let TryLockError::WouldBlock = self { "WouldBlock" } else { "Poisoned(..)" }, f)
    }
}

impl<T> Display for TryLockError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            TryLockError::Poisoned(error) => Display::fmt(error, f),
            TryLockError::WouldBlock => f.pad("try_lock failed because the operation would block"),
        }
    }
}

impl<T> Error for TryLockError<T> {}

/// Prints a lock. `data` is `None` while another thread may be changing it.
pub(super) fn debug_lock<T: ?Sized + Debug>(
    f: &mut Formatter<'_>,
    name: &str,
    data: Option<&T>,
    poison: &Poison,
) -> fmt::Result {
    let mut fields = f.debug_struct(name);
    match data {
        Some(data) => fields.field("data", &data),
        None if name == "Mutex" => fields.field("data", &"<locked>"),
        None => fields.field("data", &format_args!("<locked>")),
    };
    fields.field("poisoned", &poison.0.get()).finish_non_exhaustive()
}
