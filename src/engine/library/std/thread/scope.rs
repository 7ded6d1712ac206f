//! Threads that may borrow from the stack, because they all end before `scope` returns.

use super::{Builder, JoinHandle, Result, Thread};
use crate::{io, panic, panicking};
use core::intrinsics;
use core::marker::PhantomData;

/// Calls `f`, and then waits for every thread that it spawned.
#[track_caller]
pub fn scope<'env, F, T>(f: F) -> T
where
    F: for<'scope> FnOnce(&'scope Scope<'scope, 'env>) -> T,
{
    let mut state = ScopeState { running: 0, panic_went_unseen: false };
    let scope = Scope { state: &raw mut state, lifetimes: PhantomData };
    let result = panicking::catch(|| f(&scope));
    while unsafe { (*scope.state).running } != 0 {
        intrinsics::thread_wait(scope.state as usize, u64::MAX);
    }
    match result {
        Err(payload) => panic::resume_unwind(payload),
        Ok(_) if unsafe { (*scope.state).panic_went_unseen } => panic!("a scoped thread panicked"),
        Ok(value) => value,
    }
}

pub(super) struct ScopeState {
    running: usize,
    panic_went_unseen: bool,
}

impl ScopeState {
    pub fn thread_ended(&mut self, panic_went_unseen: bool) {
        self.running -= 1;
        self.panic_went_unseen |= panic_went_unseen;
        intrinsics::thread_wake(self as *mut ScopeState as usize, true)
    }
}

/// Spawns the threads of one call to `scope`.
pub struct Scope<'scope, 'env: 'scope> {
    state: *mut ScopeState,
    lifetimes: PhantomData<(&'scope mut &'scope (), &'env mut &'env ())>,
}

unsafe impl Send for Scope<'_, '_> {}
unsafe impl Sync for Scope<'_, '_> {}

impl<'scope, 'env> Scope<'scope, 'env> {
    /// Runs `f` on a new thread with a stack of 2 MiB.
    #[boxlens::copies(F, F, F, F, F, F)]
    pub fn spawn<F: FnOnce() -> T + Send + 'scope, T: Send + 'scope>(
        &'scope self,
        f: F,
    ) -> ScopedJoinHandle<'scope, T> {
        Builder::new().spawn_scoped(self, f).unwrap()
    }
}

impl Builder {
    /// Runs `f` on a new thread of `scope`.
    pub fn spawn_scoped<'scope, 'env, F: FnOnce() -> T + Send + 'scope, T: Send + 'scope>(
        self,
        scope: &'scope Scope<'scope, 'env>,
        f: F,
    ) -> io::Result<ScopedJoinHandle<'scope, T>> {
        unsafe { (*scope.state).running += 1 };
        Ok(ScopedJoinHandle { handle: self.start(f, scope.state), scope: PhantomData })
    }
}

/// The right to wait for a scoped thread before its scope ends.
pub struct ScopedJoinHandle<'scope, T> {
    handle: JoinHandle<T>,
    scope: PhantomData<&'scope ()>,
}

impl<T> ScopedJoinHandle<'_, T> {
    /// Waits for the thread to end, and returns its result or the payload of its panic.
    pub fn join(self) -> Result<T> {
        self.handle.join()
    }

    /// Whether the thread has ended.
    pub fn is_finished(&self) -> bool {
        self.handle.is_finished()
    }

    /// The thread.
    pub fn thread(&self) -> &Thread {
        self.handle.thread()
    }
}
