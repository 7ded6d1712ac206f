//! `Write`, and the writers that live in memory.

use super::error::Message;
use super::{Error, Result};
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::fmt::{self, Arguments};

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
                0 => return Err(Error::from_message(&Message::UNWRITTEN)),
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
