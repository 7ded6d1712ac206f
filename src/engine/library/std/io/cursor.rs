//! `Seek`, and `Cursor`, which makes bytes in memory act as a file.

use super::error::Message;
use super::{BufRead, Error, Read, Result, Write};
use alloc::boxed::Box;
use alloc::vec::Vec;

/// A position, and what it is measured from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SeekFrom {
    Start(u64),
    End(i64),
    Current(i64),
}

/// A stream whose position can be moved.
pub trait Seek {
    /// Moves to `pos`, and returns the distance from the start.
    fn seek(&mut self, pos: SeekFrom) -> Result<u64>;

    /// Moves to the start.
    fn rewind(&mut self) -> Result<()> {
        self.seek(SeekFrom::Start(0)).map(drop)
    }

    /// The distance from the start.
    fn stream_position(&mut self) -> Result<u64> {
        self.seek(SeekFrom::Current(0))
    }

    /// Moves by `offset` bytes.
    fn seek_relative(&mut self, offset: i64) -> Result<()> {
        self.seek(SeekFrom::Current(offset)).map(drop)
    }
}

impl<S: Seek + ?Sized> Seek for &mut S {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
        S::seek(&mut **self, pos)
    }
}

/// Bytes, and the position at which they are next read or written.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cursor<T> {
    inner: T,
    pos: u64,
}

impl<T> Cursor<T> {
    /// A cursor at the start of `inner`.
    pub const fn new(inner: T) -> Cursor<T> {
        Cursor { inner, pos: 0 }
    }

    /// Gives the bytes back.
    pub fn into_inner(self) -> T {
        self.inner
    }

    /// The bytes.
    pub const fn get_ref(&self) -> &T {
        &self.inner
    }

    /// The bytes, for changing.
    pub const fn get_mut(&mut self) -> &mut T {
        &mut self.inner
    }

    /// The distance from the start.
    pub const fn position(&self) -> u64 {
        self.pos
    }

    /// Moves to `pos`, which may be past the end.
    pub const fn set_position(&mut self, pos: u64) {
        self.pos = pos;
    }
}

impl<T: AsRef<[u8]>> Seek for Cursor<T> {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
        let target = match pos {
            SeekFrom::Start(target) => Some(target),
            SeekFrom::End(offset) => (self.inner.as_ref().len() as u64).checked_add_signed(offset),
            SeekFrom::Current(offset) => self.pos.checked_add_signed(offset),
        };
        self.pos = target.ok_or(Error::from_message(&Message::BAD_SEEK))?;
        Ok(self.pos)
    }
}

impl<T: AsRef<[u8]>> Read for Cursor<T> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let count = self.fill_buf()?.read(buf)?;
        self.consume(count);
        Ok(count)
    }

    fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> {
        let count = self.fill_buf()?.read_to_end(buf)?;
        self.consume(count);
        Ok(count)
    }
}

impl<T: AsRef<[u8]>> BufRead for Cursor<T> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(self.inner.as_ref().get(self.pos as usize..).unwrap_or(&[]))
    }

    fn consume(&mut self, amount: usize) {
        self.pos += amount as u64;
    }
}

/// The buffers that a cursor can write to.
pub trait Storage {
    /// All the bytes, after growing to `len` if that is needed and possible.
    fn with_len(&mut self, len: usize) -> &mut [u8];
}

impl Storage for Vec<u8> {
    fn with_len(&mut self, len: usize) -> &mut [u8] {
        self.resize(len.max(self.len()), 0);
        self
    }
}

impl Storage for &mut Vec<u8> {
    fn with_len(&mut self, len: usize) -> &mut [u8] {
        Vec::with_len(self, len)
    }
}

impl Storage for &mut [u8] {
    fn with_len(&mut self, _len: usize) -> &mut [u8] {
        self
    }
}

impl Storage for Box<[u8]> {
    fn with_len(&mut self, _len: usize) -> &mut [u8] {
        self
    }
}

impl<const N: usize> Storage for [u8; N] {
    fn with_len(&mut self, _len: usize) -> &mut [u8] {
        self
    }
}

impl<T: Storage> Write for Cursor<T> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        let start = self.pos as usize;
        let bytes = self.inner.with_len(start.saturating_add(buf.len()));
        let count = bytes.get_mut(start..).unwrap_or_default().write(buf)?;
        self.pos += count as u64;
        Ok(count)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}
