//! The functions that panicking macros and the compiler's checks call.

use crate::fmt::{Arguments, Debug};
use crate::panic::Location;

/// Panics with a formatted message.
#[track_caller]
pub const fn panic_fmt(message: Arguments<'_>) -> ! {
    ::std::panicking::begin_panic_handler(message, Location::caller())
}

/// Panics with a fixed message.
#[track_caller]
pub const fn panic(message: &'static str) -> ! {
    panic_fmt(Arguments::new_const(&[message]))
}

/// Panics with a message that is only borrowed.
#[track_caller]
pub const fn panic_str(message: &str) -> ! {
    panic_fmt(format_args!("{message}"))
}

/// Panics because `index` is past the end of an array or a slice.
#[track_caller]
pub fn panic_bounds_check(index: usize, len: usize) -> ! {
    panic!("index out of bounds: the len is {len} but the index is {index}")
}

/// Panics because `assert_eq!` or `assert_ne!` failed.
#[track_caller]
pub fn assert_failed(
    operator: &'static str,
    left: &dyn Debug,
    right: &dyn Debug,
    message: Option<Arguments<'_>>,
) -> ! {
    match message {
        Some(message) => {
            panic!("assertion `left {operator} right` failed: {message}\n  left: {left:?}\n right: {right:?}")
        }
        None => panic!("assertion `left {operator} right` failed\n  left: {left:?}\n right: {right:?}"),
    }
}
