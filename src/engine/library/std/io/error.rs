//! The error of reading and writing.

use super::ErrorKind;
use alloc::boxed::Box;
use core::error;
use core::fmt::{self, Debug, Display, Formatter};
use core::intrinsics;
use core::ptr::NonNull;

/// The result of reading or writing.
pub type Result<T> = core::result::Result<T, Error>;

type Cause = Box<dyn error::Error + Send + Sync>;

/// One word, whose low two bits say what the rest is: a boxed cause, a kind, or a fixed message.
pub struct Error {
    repr: NonNull<Custom>,
}

const TAG_BITS: usize = 2;
const TAG_MASK: usize = 0b11;
const CUSTOM_TAG: usize = 0;
const KIND_TAG: usize = 1;
const MESSAGE_TAG: usize = 2;

/// An error of the library's own, which needs no heap block.
pub(super) struct Message(ErrorKind, &'static str);

impl Message {
    pub const UNFILLED: Message = Message(ErrorKind::UnexpectedEof, "failed to fill whole buffer");
    pub const UNWRITTEN: Message = Message(ErrorKind::WriteZero, "failed to write whole buffer");
    pub const NOT_UTF8: Message = Message(ErrorKind::InvalidData, "stream did not contain valid UTF-8");
    pub const BAD_SEEK: Message =
        Message(ErrorKind::InvalidInput, "invalid seek to a negative or overflowing position");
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
        match (self.custom(), self.message()) {
            (Some(custom), _) => custom.kind,
            (_, Some(message)) => message.0,
            _ => unsafe {
                intrinsics::transmute::<u8, ErrorKind>((self.repr.pointer as usize >> TAG_BITS) as u8)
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
        if self.repr.pointer as usize & TAG_MASK == CUSTOM_TAG {
            Some(unsafe { &*self.repr.pointer })
        } else {
            None
        }
    }

    fn message(&self) -> Option<&'static Message> {
        let word = self.repr.pointer as usize;
        if word & TAG_MASK == MESSAGE_TAG {
            Some(unsafe { &*((word - MESSAGE_TAG) as *const Message) })
        } else {
            None
        }
    }

    pub(super) fn from_message(message: &'static Message) -> Error {
        Error {
            repr: NonNull { pointer: (message as *const Message as usize | MESSAGE_TAG) as *const Custom },
        }
    }
}

impl From<ErrorKind> for Error {
    fn from(kind: ErrorKind) -> Error {
        Error { repr: NonNull { pointer: ((kind as usize) << TAG_BITS | KIND_TAG) as *const Custom } }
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
        match (self.custom(), self.message()) {
            (Some(custom), _) => Debug::fmt(custom, f),
            (_, Some(Message(kind, text))) => {
                f.debug_struct("Error").field("kind", kind).field("message", text).finish()
            }
            _ => f.debug_tuple("Kind").field(&self.kind()).finish(),
        }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match (self.custom(), self.message()) {
            (Some(custom), _) => Display::fmt(&custom.error, f),
            (_, Some(message)) => f.pad(message.1),
            _ => Display::fmt(&self.kind(), f),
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
