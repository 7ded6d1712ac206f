//! Readers that wrap other readers, and the streams that lead nowhere.

use super::buffered::BUFFER_SIZE;
use super::{BufRead, Read, Result, Write};
use alloc::string::String;
use alloc::vec::Vec;

/// Writes all that `reader` has left to `writer`, and returns how many bytes that was.
pub fn copy<R: Read + ?Sized, W: Write + ?Sized>(reader: &mut R, writer: &mut W) -> Result<u64> {
    let mut buffer = [0u8; BUFFER_SIZE];
    let mut total = 0;
    loop {
        let count = R::read(reader, &mut buffer)?;
        if count == 0 {
            return Ok(total);
        }
        W::write_all(writer, &buffer[..count])?;
        total += count as u64;
    }
}

/// All the text that `reader` has left.
pub fn read_to_string<R: Read>(mut reader: R) -> Result<String> {
    let mut text = String::new();
    reader.read_to_string(&mut text)?;
    Ok(text)
}

/// The iterator of `Read::bytes`.
pub struct Bytes<R>(pub(super) R);

impl<R: Read> Iterator for Bytes<R> {
    type Item = Result<u8>;

    fn next(&mut self) -> Option<Result<u8>> {
        let mut byte = [0u8];
        match self.0.read(&mut byte) {
            Ok(0) => None,
            outcome => Some(outcome.map(|_| byte[0])),
        }
    }
}

/// The iterator of `BufRead::split`.
pub struct Split<B> {
    pub(super) reader: B,
    pub(super) delimiter: u8,
}

impl<B: BufRead> Iterator for Split<B> {
    type Item = Result<Vec<u8>>;

    fn next(&mut self) -> Option<Result<Vec<u8>>> {
        let mut piece = Vec::new();
        match self.reader.read_until(self.delimiter, &mut piece) {
            Ok(0) => None,
            Ok(_) => {
                piece.pop_if(|last| *last == self.delimiter);
                Some(Ok(piece))
            }
            Err(error) => Some(Err(error)),
        }
    }
}

/// The reader of `Read::chain`.
pub struct Chain<T, U> {
    pub(super) first: T,
    pub(super) second: U,
    pub(super) done_first: bool,
}

impl<T: Read, U: Read> Read for Chain<T, U> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        if !self.done_first {
            match self.first.read(buf)? {
                0 if !buf.is_empty() => self.done_first = true,
                count => return Ok(count),
            }
        }
        self.second.read(buf)
    }
}

/// The reader of `Read::take`.
pub struct Take<T> {
    pub(super) inner: T,
    pub(super) limit: u64,
}

impl<T> Take<T> {
    /// How many more bytes it may give.
    pub fn limit(&self) -> u64 {
        self.limit
    }

    /// The reader underneath.
    pub fn into_inner(self) -> T {
        self.inner
    }
}

impl<T: Read> Read for Take<T> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        if self.limit == 0 {
            return Ok(0);
        }
        let room = buf.len().min(self.limit as usize);
        let count = self.inner.read(&mut buf[..room])?;
        self.limit -= count as u64;
        Ok(count)
    }
}

/// A reader that gives one byte without end.
pub struct Repeat(u8);

/// A reader that gives `byte` without end.
pub const fn repeat(byte: u8) -> Repeat {
    Repeat(byte)
}

impl Read for Repeat {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        buf.fill(self.0);
        Ok(buf.len())
    }
}

/// A reader with nothing in it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Empty;

/// A reader with nothing in it.
pub const fn empty() -> Empty {
    Empty
}

impl Read for Empty {
    fn read(&mut self, _buf: &mut [u8]) -> Result<usize> {
        Ok(0)
    }
}

/// A writer that discards everything.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sink;

/// A writer that discards everything.
pub const fn sink() -> Sink {
    Sink
}

impl Write for Sink {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        Ok(buf.len())
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}
