//! Reading and writing bytes: the standard streams, and buffers in memory.

mod adapters;
mod buffered;
mod cursor;
mod error;
mod error_kind;
mod read;
mod stdin;
mod stdio;
mod write;

pub use adapters::{
    Bytes, Chain, Empty, Repeat, Sink, Split, Take, copy, empty, read_to_string, repeat, sink,
};
pub use buffered::{BufReader, BufWriter, IntoInnerError};
pub use cursor::{Cursor, Seek, SeekFrom};
pub use error::{Error, Result};
pub use error_kind::ErrorKind;
pub use read::{BufRead, Lines, Read};
pub use stdin::{Stdin, StdinLock, stdin};
pub use stdio::{_eprint, _eprintln, _print, _println};
pub use stdio::{Stderr, StderrLock, Stdout, StdoutLock, stderr, stdout};
pub use write::Write;

/// The traits of this module.
pub mod prelude {
    pub use super::{BufRead, Read, Seek, Write};
}
