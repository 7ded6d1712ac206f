//! The number types: their methods, their traits and the wrappers around them.

mod accumulate;
mod arithmetic;
mod bits;
mod convert;
mod float;
mod format;
pub(crate) mod modules;
mod nonzero;
mod nonzero_operators;
mod operators;
mod parse;
mod scalar;
mod signed;
mod strict;
mod unsigned;
mod wrapping;

pub use convert::TryFromIntError;
pub use float::FpCategory;
pub use nonzero::{
    NonZero, NonZeroI8, NonZeroI16, NonZeroI32, NonZeroI64, NonZeroI128, NonZeroIsize, NonZeroU8, NonZeroU16,
    NonZeroU32, NonZeroU64, NonZeroU128, NonZeroUsize, ZeroablePrimitive,
};
pub use parse::{IntErrorKind, ParseFloatError, ParseIntError};
pub use wrapping::{Saturating, Wrapping};
