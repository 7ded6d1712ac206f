//! Containers whose every allocation returns a `Result`.

pub mod alloc;
pub mod boxed;
pub mod clone;
pub mod error;
pub mod limit;
pub mod string;
pub mod vec;

pub use self::alloc::{Allocator, Global};
pub use self::boxed::Box;
pub use self::error::Error;
pub use self::string::String;
pub use self::vec::Vec;
pub use crate::__try_vec as try_vec;

/// A result whose error is that of allocating.
pub type Result<T, E = Error> = core::result::Result<T, E>;

/// What most programs need.
pub mod prelude {
    pub use super::clone::TryClone;
    pub use super::{Box, String, Vec, try_vec};
}
