//! Each thread's budget of bytes.

use std::cell::Cell;

thread_local! {
    static BUDGET: Cell<usize> = Cell::new(usize::MAX);
}

/// The bytes that are left. Outside `with`, that is `usize::MAX`.
pub fn get() -> usize {
    BUDGET.get()
}

/// Prepares to run `value` with a budget of `memory` bytes.
pub fn with<T>(memory: usize, value: T) -> Memory<T> {
    Memory { memory, value }
}

/// A closure with its budget.
pub struct Memory<T> {
    memory: usize,
    value: T,
}

impl<T: FnOnce() -> O, O> Memory<T> {
    /// Runs the closure under its budget, and then brings back the old one.
    pub fn call(self) -> O {
        let _restore = Restore(BUDGET.replace(self.memory));
        (self.value)()
    }
}

struct Restore(usize);

impl Drop for Restore {
    fn drop(&mut self) {
        BUDGET.set(self.0)
    }
}

/// Charges `bytes`, and returns whether there were that many. A refusal costs nothing.
pub(crate) fn take(bytes: usize) -> bool {
    let Some(left) = get().checked_sub(bytes) else { return false };
    if get() != usize::MAX {
        BUDGET.set(left);
    }
    true
}

/// Refunds `bytes` to the present budget, whichever one paid for them.
pub(crate) fn release(bytes: usize) {
    BUDGET.set(get().saturating_add(bytes))
}
