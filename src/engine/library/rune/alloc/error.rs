//! Why a container could not be made or grown.

use super::alloc::AllocError;
use std::convert::Infallible;
use std::fmt::{self, Display, Formatter};

/// The error of every fallible operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// More elements were asked for than can be counted.
    CapacityOverflow,
    /// The block would be larger than `isize::MAX` bytes.
    LayoutError,
    /// A value failed to format itself.
    FormatError,
    /// The budget or the allocator refused.
    AllocError {
        /// What was refused.
        error: AllocError,
    },
}

impl From<AllocError> for Error {
    fn from(error: AllocError) -> Error {
        Error::AllocError { error }
    }
}

impl From<Infallible> for Error {
    fn from(never: Infallible) -> Error {
        match never {}
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Error::CapacityOverflow => f.write_str("Capacity overflow"),
            Error::LayoutError => f.write_str("Layout error"),
            Error::FormatError => f.write_str("Format error"),
            Error::AllocError { error } => Display::fmt(error, f),
        }
    }
}

impl std::error::Error for Error {}
