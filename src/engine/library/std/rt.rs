//! What runs before and after `main`.

use crate::process::Termination;
use core::intrinsics;

/// Runs `main`, and returns the exit code.
pub fn start<F: FnOnce() -> T, T: Termination>(main: F) -> i32 {
    if intrinsics::has_global_allocator() {
        crate::runtime_blocks::allocate_at_start();
    }
    let mut run = Run { main: &raw const main, exit_code: 0 };
    let payload = unsafe { intrinsics::catch_unwind(run_main::<F, T>, &raw mut run as *mut u8) };
    intrinsics::forget(main);
    // The program's `thread_local!` values leave their cleanup here, so that other programs never load it.
    if let Some(drop_thread_locals) = unsafe { AT_EXIT } {
        drop_thread_locals();
    }
    if intrinsics::has_global_allocator() {
        crate::runtime_blocks::free_all();
    }
    if payload as usize != 0 {
        intrinsics::exit_by_panic();
    }
    run.exit_code
}

pub(crate) static mut AT_EXIT: Option<fn()> = None;

struct Run<F> {
    main: *const F,
    exit_code: i32,
}

fn run_main<F: FnOnce() -> T, T: Termination>(run: *mut u8) {
    let run = run as *mut Run<F>;
    unsafe { (*run).exit_code = T::report(intrinsics::read((*run).main)()).0 as i32 }
}
