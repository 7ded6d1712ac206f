//! Sharing between threads. They change turns only where one blocks or yields, so plain flags suffice here.

mod barrier;
mod condvar;
pub mod mpsc;
mod mutex;
mod once;
mod poison;
mod rwlock;

pub use alloc::sync::{Arc, Weak};
pub use barrier::{Barrier, BarrierWaitResult};
pub use condvar::{Condvar, WaitTimeoutResult};
pub use core::sync::atomic;
pub use mutex::{Mutex, MutexGuard};
pub use once::{LazyLock, ONCE_INIT, Once, OnceLock};
pub use poison::{LockResult, PoisonError, TryLockError, TryLockResult};
pub use rwlock::{RwLock, RwLockReadGuard, RwLockWriteGuard};

/// Blocks until `wake` is called with the same address.
fn wait<T>(key: &T) {
    core::intrinsics::thread_wait(key as *const T as usize, u64::MAX);
}

/// Wakes every thread that waits on this address.
fn wake<T>(key: &T) {
    core::intrinsics::thread_wake(key as *const T as usize, true)
}
