//! `Write`, and the writers that live in memory.

use super::{Error, ErrorKind, Result};
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::fmt::{self, Arguments};

pub(super) const BUFFER_SIZE: usize = 8192;

/// Something that takes bytes.
pub trait Write {
    /// Takes some of `buf`, and returns how much.
    fn write(&mut self, buf: &[u8]) -> Result<usize>;

    /// Passes on whatever is still buffered.
    fn flush(&mut self) -> Result<()>;

    /// Takes all of `buf`.
    fn write_all(&mut self, mut buf: &[u8]) -> Result<()> {
        while !buf.is_empty() {
            match self.write(buf)? {
                0 => return Err(Error::from(ErrorKind::WriteZero)),
                written => buf = &buf[written..],
            }
        }
        Ok(())
    }

    /// Takes formatted text. `write!` calls this.
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        let mut text = Text { writer: self, outcome: Ok(()) };
        if fmt::write(&mut text, args).is_err() && text.outcome.is_ok() {
            super::stdio::formatting_failed();
        }
        text.outcome
    }

    /// Lends the writer to something that would otherwise own it.
    fn by_ref(&mut self) -> &mut Self
    where
        Self: Sized,
    {
        self
    }
}

/// Lets `fmt` write to a `Write`, and keeps the error that `fmt::Error` has no room for.
struct Text<'a, W: ?Sized> {
    writer: &'a mut W,
    outcome: Result<()>,
}

impl<W: Write + ?Sized> fmt::Write for Text<'_, W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.outcome = W::write_all(self.writer, text.as_bytes());
        if self.outcome.is_ok() { Ok(()) } else { Err(fmt::Error) }
    }
}

impl<W: Write + ?Sized> Write for &mut W {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        W::write(&mut **self, buf)
    }

    fn flush(&mut self) -> Result<()> {
        W::flush(&mut **self)
    }
}

impl<W: Write + ?Sized> Write for Box<W> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        W::write(&mut **self, buf)
    }

    fn flush(&mut self) -> Result<()> {
        W::flush(&mut **self)
    }
}

impl<A: crate::alloc::Allocator> Write for Vec<u8, A> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.extend_from_slice(buf);
        Ok(buf.len())
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}

impl Write for &mut [u8] {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        let count = buf.len().min(self.len());
        let (written, rest) = core::mem::take(self).split_at_mut(count);
        written.copy_from_slice(&buf[..count]);
        *self = rest;
        Ok(count)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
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

/// Gathers small writes in a heap block, and passes them on together.
pub struct BufWriter<W: ?Sized + Write> {
    buffer: Vec<u8>,
    inner: W,
}

impl<W: Write> BufWriter<W> {
    /// A writer with a buffer of 8 KiB.
    pub fn new(inner: W) -> BufWriter<W> {
        BufWriter::with_capacity(BUFFER_SIZE, inner)
    }

    /// A writer with a buffer of `capacity` bytes.
    pub fn with_capacity(capacity: usize, inner: W) -> BufWriter<W> {
        BufWriter { buffer: Vec::with_capacity(capacity), inner }
    }
}

impl<W: ?Sized + Write> BufWriter<W> {
    /// The writer underneath.
    pub fn get_ref(&self) -> &W {
        &self.inner
    }

    /// The bytes not yet passed on.
    pub fn buffer(&self) -> &[u8] {
        &self.buffer
    }

    /// The size of the buffer.
    pub fn capacity(&self) -> usize {
        self.buffer.capacity()
    }

    fn pass_on(&mut self) -> Result<()> {
        let outcome = self.inner.write_all(&self.buffer);
        self.buffer.clear();
        outcome
    }
}

impl<W: ?Sized + Write> Write for BufWriter<W> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        if buf.len() > self.capacity() - self.buffer.len() {
            self.pass_on()?;
        }
        if buf.len() >= self.capacity() { self.inner.write(buf) } else { self.buffer.write(buf) }
    }

    fn flush(&mut self) -> Result<()> {
        self.pass_on()?;
        self.inner.flush()
    }
}

impl<W: ?Sized + Write> Drop for BufWriter<W> {
    fn drop(&mut self) {
        let _ = self.pass_on();
    }
}
