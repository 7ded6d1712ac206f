//! `Mutex`: one thread at a time.

use super::poison::{LockResult, Poison, TryLockError, TryLockResult, debug_lock};
use core::cell::{Cell, UnsafeCell};
use core::fmt::{self, Debug, Display, Formatter};
use core::intrinsics;
use core::ops::{Deref, DerefMut};
use core::panic::{RefUnwindSafe, UnwindSafe};

/// A value that only the holder of its lock can reach. The value is inline: nothing is allocated.
pub struct Mutex<T: ?Sized> {
    holders: Cell<u32>,
    poison: Poison,
    data: UnsafeCell<T>,
}

/// Holds a mutex until it is dropped.
pub struct MutexGuard<'a, T: ?Sized + 'a> {
    lock: &'a Mutex<T>,
    was_panicking: bool,
}

impl<T> Mutex<T> {
    /// An unlocked mutex.
    pub const fn new(t: T) -> Mutex<T> {
        Mutex { holders: Cell::new(0), poison: Poison::new(), data: UnsafeCell::new(t) }
    }

    /// Moves the value out.
    #[boxlens::copies(T, T, T, T)]
    pub fn into_inner(self) -> LockResult<T> {
        self.poison.check(self.data.into_inner())
    }
}

impl<T: ?Sized> Mutex<T> {
    /// Waits until the lock is free, and takes it.
    pub fn lock(&self) -> LockResult<MutexGuard<'_, T>> {
        intrinsics::preemption_point();
        while self.holders.get() != 0 {
            super::wait(&self.holders);
        }
        self.acquire()
    }

    /// Takes the lock if it is free.
    pub fn try_lock(&self) -> TryLockResult<MutexGuard<'_, T>> {
        intrinsics::preemption_point();
        if self.holders.get() != 0 { Err(TryLockError::WouldBlock) } else { Ok(self.acquire()?) }
    }

    /// The value. No lock is needed, since nothing else can be using the mutex.
    pub fn get_mut(&mut self) -> LockResult<&mut T> {
        self.poison.check(self.data.get_mut())
    }

    /// Whether a thread panicked while it held the lock.
    pub fn is_poisoned(&self) -> bool {
        self.poison.0.get()
    }

    /// Forgets such a panic.
    pub fn clear_poison(&self) {
        self.poison.0.set(false)
    }

    fn acquire(&self) -> LockResult<MutexGuard<'_, T>> {
        self.holders.set(1);
        self.poison.check(MutexGuard { lock: self, was_panicking: intrinsics::panicking() })
    }
}

impl<T: ?Sized> Drop for MutexGuard<'_, T> {
    fn drop(&mut self) {
        self.lock.poison.on_unlock(self.was_panicking);
        self.lock.holders.set(0);
        super::wake(&self.lock.holders)
    }
}

impl<T: ?Sized> Deref for MutexGuard<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        unsafe { &*self.lock.data.get() }
    }
}

impl<T: ?Sized> DerefMut for MutexGuard<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        unsafe { &mut *self.lock.data.get() }
    }
}

impl<T: ?Sized + Debug> Debug for MutexGuard<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&**self, f)
    }
}

impl<T: ?Sized + Display> Display for MutexGuard<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&**self, f)
    }
}

impl<T: ?Sized + Debug> Debug for Mutex<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        debug_lock(f, "Mutex", (self.holders.get() == 0).then(|| unsafe { &*self.data.get() }), &self.poison)
    }
}

impl<T: Default> Default for Mutex<T> {
    #[boxlens::copies(T)]
    fn default() -> Mutex<T> {
        Mutex::new(T::default())
    }
}

impl<T> From<T> for Mutex<T> {
    fn from(value: T) -> Mutex<T> {
        Mutex::new(value)
    }
}

unsafe impl<T: ?Sized + Send> Send for Mutex<T> {}
unsafe impl<T: ?Sized + Send> Sync for Mutex<T> {}
impl<T: ?Sized> UnwindSafe for Mutex<T> {}
impl<T: ?Sized> RefUnwindSafe for Mutex<T> {}
impl<T: ?Sized> !Send for MutexGuard<'_, T> {}
unsafe impl<T: ?Sized + Sync> Sync for MutexGuard<'_, T> {}
