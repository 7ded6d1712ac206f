//! `RwLock`: many readers, or one writer.

use super::poison::{LockResult, Poison, TryLockError, TryLockResult, debug_lock};
use core::cell::{Cell, UnsafeCell};
use core::fmt::{self, Debug, Display, Formatter};
use core::intrinsics;
use core::ops::{Deref, DerefMut};
use core::panic::{RefUnwindSafe, UnwindSafe};

/// A value that many threads can read at once, or one can change.
pub struct RwLock<T: ?Sized> {
    holders: Holders,
    poison: Poison,
    data: UnsafeCell<T>,
}

struct Holders {
    readers: Cell<u32>,
    writers: Cell<u32>,
}

/// Holds a lock for reading until it is dropped.
pub struct RwLockReadGuard<'a, T: ?Sized + 'a> {
    data: &'a T,
    holders: &'a Holders,
}

/// Holds a lock for writing until it is dropped.
pub struct RwLockWriteGuard<'a, T: ?Sized + 'a> {
    lock: &'a RwLock<T>,
    was_panicking: bool,
}

impl<T> RwLock<T> {
    /// An unlocked lock.
    pub const fn new(t: T) -> RwLock<T> {
        RwLock {
            holders: Holders { readers: Cell::new(0), writers: Cell::new(0) },
            poison: Poison::new(),
            data: UnsafeCell::new(t),
        }
    }

    /// Moves the value out.
    #[boxlens::copies(T, T, T, T)]
    pub fn into_inner(self) -> LockResult<T> {
        self.poison.check(self.data.into_inner())
    }
}

impl<T: ?Sized> RwLock<T> {
    /// Waits until there is no writer, and becomes a reader.
    pub fn read(&self) -> LockResult<RwLockReadGuard<'_, T>> {
        self.retry(RwLock::try_read)
    }

    /// Waits until there is no reader or writer, and becomes the writer.
    pub fn write(&self) -> LockResult<RwLockWriteGuard<'_, T>> {
        self.retry(RwLock::try_write)
    }

    /// Like `read`, without waiting.
    pub fn try_read(&self) -> TryLockResult<RwLockReadGuard<'_, T>> {
        intrinsics::preemption_point();
        let holders = &self.holders;
        if holders.writers.get() != 0 {
            return Err(TryLockError::WouldBlock);
        }
        holders.readers.set(holders.readers.get() + 1);
        Ok(self.poison.check(RwLockReadGuard { data: unsafe { &*self.data.get() }, holders })?)
    }

    /// Like `write`, without waiting.
    pub fn try_write(&self) -> TryLockResult<RwLockWriteGuard<'_, T>> {
        intrinsics::preemption_point();
        if self.holders.writers.get() != 0 || self.holders.readers.get() != 0 {
            return Err(TryLockError::WouldBlock);
        }
        self.holders.writers.set(1);
        Ok(self.poison.check(RwLockWriteGuard { lock: self, was_panicking: intrinsics::panicking() })?)
    }

    /// The value. No lock is needed, since nothing else can be using it.
    pub fn get_mut(&mut self) -> LockResult<&mut T> {
        self.poison.check(self.data.get_mut())
    }

    /// Whether a writer panicked while it held the lock.
    pub fn is_poisoned(&self) -> bool {
        self.poison.0.get()
    }

    /// Forgets such a panic.
    pub fn clear_poison(&self) {
        self.poison.0.set(false)
    }

    fn retry<'a, G>(&'a self, attempt: impl Fn(&'a Self) -> TryLockResult<G>) -> LockResult<G> {
        loop {
            match attempt(self) {
                Ok(guard) => return Ok(guard),
                Err(TryLockError::Poisoned(error)) => return Err(error),
                Err(TryLockError::WouldBlock) => super::wait(&self.holders),
            }
        }
    }
}

impl<T: ?Sized> Drop for RwLockReadGuard<'_, T> {
    fn drop(&mut self) {
        self.holders.readers.set(self.holders.readers.get() - 1);
        super::wake(self.holders)
    }
}

impl<T: ?Sized> Drop for RwLockWriteGuard<'_, T> {
    fn drop(&mut self) {
        self.lock.poison.on_unlock(self.was_panicking);
        self.lock.holders.writers.set(0);
        super::wake(&self.lock.holders)
    }
}

impl<T: ?Sized> Deref for RwLockReadGuard<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.data
    }
}

impl<T: ?Sized> Deref for RwLockWriteGuard<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        unsafe { &*self.lock.data.get() }
    }
}

impl<T: ?Sized> DerefMut for RwLockWriteGuard<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        unsafe { &mut *self.lock.data.get() }
    }
}

impl<T: ?Sized + Debug> Debug for RwLockReadGuard<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&**self, f)
    }
}

impl<T: ?Sized + Display> Display for RwLockReadGuard<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&**self, f)
    }
}

impl<T: ?Sized + Debug> Debug for RwLockWriteGuard<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&**self, f)
    }
}

impl<T: ?Sized + Display> Display for RwLockWriteGuard<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&**self, f)
    }
}

impl<T: ?Sized + Debug> Debug for RwLock<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        debug_lock(
            f,
            "RwLock",
            (self.holders.writers.get() == 0).then(|| unsafe { &*self.data.get() }),
            &self.poison,
        )
    }
}

impl<T: Default> Default for RwLock<T> {
    #[boxlens::copies(T)]
    fn default() -> RwLock<T> {
        RwLock::new(T::default())
    }
}

impl<T> From<T> for RwLock<T> {
    fn from(value: T) -> RwLock<T> {
        RwLock::new(value)
    }
}

unsafe impl<T: ?Sized + Send> Send for RwLock<T> {}
unsafe impl<T: ?Sized + Send + Sync> Sync for RwLock<T> {}
impl<T: ?Sized> UnwindSafe for RwLock<T> {}
impl<T: ?Sized> RefUnwindSafe for RwLock<T> {}
unsafe impl<T: ?Sized + Sync> Sync for RwLockReadGuard<'_, T> {}
impl<T: ?Sized> !Send for RwLockWriteGuard<'_, T> {}
