//! The types that own heap memory.

pub mod alloc;
pub mod borrow;
pub mod boxed;
mod clone_to_uninit;
pub mod collections;
pub mod ffi;
pub mod fmt;
mod macros;
pub mod rc;
pub mod slice;
pub mod str;
pub mod string;
pub mod sync;
pub mod vec;
