//! The names that every program sees without importing them.

pub use self::rust_2024 as rust_2021;
pub use self::rust_2024 as v1;

/// The prelude of edition 2024.
pub mod rust_2024 {
    pub use ::alloc::borrow::ToOwned;
    pub use ::alloc::boxed::Box;
    pub use ::alloc::string::{String, ToString};
    pub use ::alloc::vec::Vec;
    pub use ::core::future::Future;
    pub use ::core::prelude::rust_2024::*;
}
