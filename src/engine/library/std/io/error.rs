//! The error of reading and writing.

use alloc::boxed::Box;
use core::error;
use core::fmt::{self, Debug, Display, Formatter};
use core::intrinsics;
use core::ptr::NonNull;

/// The result of reading or writing.
pub type Result<T> = core::result::Result<T, Error>;

type Cause = Box<dyn error::Error + Send + Sync>;

/// One word: a pointer to a boxed cause or, if it is odd, just a kind.
pub struct Error {
    repr: NonNull<Custom>,
}

#[derive(Debug)]
struct Custom {
    kind: ErrorKind,
    error: Cause,
}

impl Error {
    /// An error of `kind`, with a cause or a message.
    pub fn new<E: Into<Cause>>(kind: ErrorKind, error: E) -> Error {
        Error { repr: Box::into_non_null(Box::new(Custom { kind, error: error.into() })) }
    }

    /// An error of kind `Other`.
    pub fn other<E: Into<Cause>>(error: E) -> Error {
        Error::new(ErrorKind::Other, error)
    }

    /// What sort of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        match self.custom() {
            Some(custom) => custom.kind,
            None => unsafe {
                intrinsics::transmute::<u8, ErrorKind>((self.repr.pointer as usize >> 1) as u8)
            },
        }
    }

    /// The cause, if there is one.
    pub fn get_ref(&self) -> Option<&(dyn error::Error + Send + Sync + 'static)> {
        Some(&*self.custom()?.error)
    }

    /// Takes the cause, if there is one.
    pub fn into_inner(self) -> Option<Cause> {
        self.custom()?;
        let custom = unsafe { Box::from_non_null(self.repr) };
        intrinsics::forget(self);
        Some(custom.error)
    }

    fn custom(&self) -> Option<&Custom> {
        if self.repr.pointer as usize & 1 == 0 { Some(unsafe { &*self.repr.pointer }) } else { None }
    }
}

impl From<ErrorKind> for Error {
    fn from(kind: ErrorKind) -> Error {
        Error { repr: NonNull { pointer: ((kind as usize) << 1 | 1) as *const Custom } }
    }
}

impl From<alloc::collections::TryReserveError> for Error {
    fn from(_: alloc::collections::TryReserveError) -> Error {
        Error::from(ErrorKind::OutOfMemory)
    }
}

impl Drop for Error {
    fn drop(&mut self) {
        if self.custom().is_some() {
            drop(unsafe { Box::from_non_null(self.repr) });
        }
    }
}

impl Debug for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.custom() {
            Some(custom) => Debug::fmt(custom, f),
            None => f.debug_tuple("Kind").field(&self.kind()).finish(),
        }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.custom() {
            Some(custom) => Display::fmt(&custom.error, f),
            None => Display::fmt(&self.kind(), f),
        }
    }
}

impl error::Error for Error {
    fn source(&self) -> Option<&(dyn error::Error + 'static)> {
        error::Error::source(self.get_ref()?)
    }
}

unsafe impl Send for Error {}
unsafe impl Sync for Error {}

/// The sorts of thing that can go wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    NotFound,
    PermissionDenied,
    ConnectionRefused,
    ConnectionReset,
    BrokenPipe,
    AlreadyExists,
    WouldBlock,
    InvalidInput,
    InvalidData,
    TimedOut,
    WriteZero,
    Interrupted,
    Unsupported,
    UnexpectedEof,
    OutOfMemory,
    Other,
}

impl Display for ErrorKind {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            ErrorKind::NotFound => "entity not found",
            ErrorKind::PermissionDenied => "permission denied",
            ErrorKind::ConnectionRefused => "connection refused",
            ErrorKind::ConnectionReset => "connection reset",
            ErrorKind::BrokenPipe => "broken pipe",
            ErrorKind::AlreadyExists => "entity already exists",
            ErrorKind::WouldBlock => "operation would block",
            ErrorKind::InvalidInput => "invalid input parameter",
            ErrorKind::InvalidData => "invalid data",
            ErrorKind::TimedOut => "timed out",
            ErrorKind::WriteZero => "write zero",
            ErrorKind::Interrupted => "operation interrupted",
            ErrorKind::Unsupported => "unsupported",
            ErrorKind::UnexpectedEof => "unexpected end of file",
            ErrorKind::OutOfMemory => "out of memory",
            ErrorKind::Other => "other error",
        })
    }
}
