//! The standard library: `core` and `alloc`, and what needs threads or a process.

pub mod alloc;
mod alloc_error_hook;
pub mod collections;
pub mod env;
pub mod hash;
pub mod io;
mod macros;
pub mod panic;
#[doc(hidden)]
pub mod panicking;
pub mod prelude;
pub mod process;
#[doc(hidden)]
pub mod rt;
mod runtime_blocks;
pub mod sync;
#[doc(hidden)]
pub mod test_harness;
pub mod thread;
pub mod time;

/// The types and strings of C.
pub mod ffi {
    pub use ::alloc::ffi::*;
    pub use ::core::ffi::*;
}

pub use ::alloc::{borrow, boxed, fmt, rc, slice, str, string, vec};
pub use ::core::{
    any, array, ascii, cell, char, clone, cmp, convert, default, error, future, hint, iter, marker, mem, num,
    ops, option, pin, ptr, result, task,
};
pub use ::core::{f32, f64, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize};
