//! Hints to the optimizer.

use crate::intrinsics;

/// Returns `value`, which the optimizer must treat as used and unknown.
pub const fn black_box<T>(value: T) -> T {
    intrinsics::black_box(value)
}

/// Promises that this call is never reached.
pub const unsafe fn unreachable_unchecked() -> ! {
    intrinsics::undefined_behavior("other", "code that was promised to be unreachable was reached")
}

/// Promises that `condition` is true.
pub const unsafe fn assert_unchecked(condition: bool) {
    if !condition {
        intrinsics::undefined_behavior("other", "`assert_unchecked` was given a false condition");
    }
}

/// Says that the thread is waiting in a loop for another.
pub fn spin_loop() {
    intrinsics::thread_yield()
}
