//! The function that a program can have called when memory runs out, before it aborts.

use ::alloc::alloc::{ERROR_HOOK, Layout};

/// Has `hook` called when an allocation fails. It may panic, and otherwise the program aborts.
#[unstable(feature = "alloc_error_hook")]
pub fn set_alloc_error_hook(hook: fn(Layout)) {
    unsafe { ERROR_HOOK = Some(hook) }
}

/// Removes and returns the hook.
#[unstable(feature = "alloc_error_hook")]
pub fn take_alloc_error_hook() -> fn(Layout) {
    unsafe { ERROR_HOOK.take() }.unwrap_or(report)
}

fn report(layout: Layout) {
    eprintln!("memory allocation of {} bytes failed", layout.size());
}
