//! Reading and writing bytes: the standard streams, and buffers in memory.

mod error;
mod read;
mod stdio;
mod write;

pub use error::{Error, ErrorKind, Result};
pub use read::{BufRead, BufReader, Lines, Read};
pub use stdio::{_eprint, _eprintln, _print, _println};
pub use stdio::{Stderr, StderrLock, Stdin, StdinLock, Stdout, StdoutLock, stderr, stdin, stdout};
pub use write::{BufWriter, Sink, Write, sink};

/// The traits of this module.
pub mod prelude {
    pub use super::{BufRead, Read, Write};
}
