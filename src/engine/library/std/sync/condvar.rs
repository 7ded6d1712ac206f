//! `Condvar`: waiting, with a mutex released, for another thread's signal.

use super::{LockResult, MutexGuard, PoisonError};
use crate::time::{Duration, Instant, timeout_of};
use core::cell::Cell;
use core::fmt::{self, Debug, Formatter};
use core::intrinsics;

/// A place where threads wait to be told that something has changed.
#[derive(Default)]
pub struct Condvar {
    waiters: Cell<u32>,
}

/// Whether a wait ended because its time ran out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WaitTimeoutResult(bool);

impl WaitTimeoutResult {
    /// True if the time ran out.
    pub fn timed_out(&self) -> bool {
        self.0
    }
}

impl Condvar {
    /// One that no thread waits on.
    pub const fn new() -> Condvar {
        Condvar { waiters: Cell::new(0) }
    }

    /// Releases the mutex, waits for a signal, and takes the mutex again.
    pub fn wait<'a, T>(&self, guard: MutexGuard<'a, T>) -> LockResult<MutexGuard<'a, T>> {
        self.block(guard, Duration::MAX).0
    }

    /// Waits for as long as `condition` holds.
    pub fn wait_while<'a, T, F: FnMut(&mut T) -> bool>(
        &self,
        mut guard: MutexGuard<'a, T>,
        mut condition: F,
    ) -> LockResult<MutexGuard<'a, T>> {
        while condition(&mut *guard) {
            guard = self.wait(guard)?;
        }
        Ok(guard)
    }

    /// Like `wait`, for at most `dur`.
    pub fn wait_timeout<'a, T>(
        &self,
        guard: MutexGuard<'a, T>,
        dur: Duration,
    ) -> LockResult<(MutexGuard<'a, T>, WaitTimeoutResult)> {
        match self.block(guard, dur) {
            (Ok(guard), outcome) => Ok((guard, outcome)),
            (Err(error), outcome) => Err(PoisonError::new((error.into_inner(), outcome))),
        }
    }

    /// Like `wait_while`, for at most `dur` in all.
    pub fn wait_timeout_while<'a, T, F: FnMut(&mut T) -> bool>(
        &self,
        mut guard: MutexGuard<'a, T>,
        dur: Duration,
        mut condition: F,
    ) -> LockResult<(MutexGuard<'a, T>, WaitTimeoutResult)> {
        let start = Instant::now();
        while condition(&mut *guard) {
            let remaining = dur.saturating_sub(start.elapsed());
            if remaining.is_zero() {
                return Ok((guard, WaitTimeoutResult(true)));
            }
            guard = self.wait_timeout(guard, remaining)?.0;
        }
        Ok((guard, WaitTimeoutResult(false)))
    }

    /// Wakes one waiting thread.
    pub fn notify_one(&self) {
        self.notify(false)
    }

    /// Wakes every waiting thread.
    pub fn notify_all(&self) {
        self.notify(true)
    }

    fn notify(&self, all: bool) {
        if self.waiters.get() > 0 {
            intrinsics::thread_wake(self as *const Condvar as usize, all)
        }
    }

    fn block<'a, T>(
        &self,
        guard: MutexGuard<'a, T>,
        dur: Duration,
    ) -> (LockResult<MutexGuard<'a, T>>, WaitTimeoutResult) {
        let mutex = guard.lock;
        drop(guard);
        self.waiters.set(self.waiters.get() + 1);
        let was_notified = intrinsics::thread_wait(self as *const Condvar as usize, timeout_of(dur));
        self.waiters.set(self.waiters.get() - 1);
        (mutex.lock(), WaitTimeoutResult(!was_notified))
    }
}

impl Debug for Condvar {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("Condvar { .. }")
    }
}

unsafe impl Sync for Condvar {}

impl core::panic::RefUnwindSafe for Condvar {}
