//! `Read` and `BufRead`, and the readers that live in memory.

use super::error::Message;
use super::{Bytes, Chain, Error, Result, Split, Take};
use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

/// Something that gives bytes.
pub trait Read {
    /// Fills some of `buf`, and returns how much: 0 at the end.
    fn read(&mut self, buf: &mut [u8]) -> Result<usize>;

    /// Fills all of `buf`.
    fn read_exact(&mut self, mut buf: &mut [u8]) -> Result<()> {
        while !buf.is_empty() {
            match self.read(buf)? {
                0 => return Err(Error::from_message(&Message::UNFILLED)),
                count => buf = &mut buf[count..],
            }
        }
        Ok(())
    }

    /// Appends all the remaining bytes to `buf`.
    fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> {
        let start = buf.len();
        let mut chunk = [0u8; 32];
        loop {
            match self.read(&mut chunk)? {
                0 => return Ok(buf.len() - start),
                count => buf.extend_from_slice(&chunk[..count]),
            }
        }
    }

    /// Appends all the remaining text to `buf`.
    fn read_to_string(&mut self, buf: &mut String) -> Result<usize> {
        append_text(buf, |bytes| self.read_to_end(bytes))
    }

    /// Lends the reader to something that would otherwise own it.
    fn by_ref(&mut self) -> &mut Self
    where
        Self: Sized,
    {
        self
    }

    /// The remaining bytes, one at a time.
    fn bytes(self) -> Bytes<Self>
    where
        Self: Sized,
    {
        Bytes(self)
    }

    /// A reader of these bytes and then those of `next`.
    fn chain<R: Read>(self, next: R) -> Chain<Self, R>
    where
        Self: Sized,
    {
        Chain { first: self, second: next, done_first: false }
    }

    /// A reader of at most `limit` bytes.
    fn take(self, limit: u64) -> Take<Self>
    where
        Self: Sized,
    {
        Take { inner: self, limit }
    }
}

/// A reader with a buffer, which can therefore look for the end of a line.
pub trait BufRead: Read {
    /// The buffered bytes, after reading more if there were none.
    fn fill_buf(&mut self) -> Result<&[u8]>;

    /// Marks `amount` buffered bytes as used.
    fn consume(&mut self, amount: usize);

    /// Appends bytes to `buf`, up to and including `byte`.
    fn read_until(&mut self, byte: u8, buf: &mut Vec<u8>) -> Result<usize> {
        let start = buf.len();
        loop {
            let available = self.fill_buf()?;
            let found = available.iter().position(|&candidate| candidate == byte);
            let used = found.map_or(available.len(), |index| index + 1);
            buf.extend_from_slice(&available[..used]);
            self.consume(used);
            if found.is_some() || used == 0 {
                return Ok(buf.len() - start);
            }
        }
    }

    /// Appends the next line to `buf`, with its line break.
    fn read_line(&mut self, buf: &mut String) -> Result<usize> {
        append_text(buf, |bytes| self.read_until(b'\n', bytes))
    }

    /// The remaining pieces between one `byte` and the next.
    fn split(self, byte: u8) -> Split<Self>
    where
        Self: Sized,
    {
        Split { reader: self, delimiter: byte }
    }

    /// The remaining lines, without their line breaks.
    fn lines(self) -> Lines<Self>
    where
        Self: Sized,
    {
        Lines(self)
    }
}

/// Lets `read` append to the bytes of `text`, and undoes it if they are not UTF-8.
fn append_text(text: &mut String, read: impl FnOnce(&mut Vec<u8>) -> Result<usize>) -> Result<usize> {
    let bytes = unsafe { text.as_mut_vec() };
    let start = bytes.len();
    let outcome = read(bytes);
    if core::str::from_utf8(&bytes[start..]).is_ok() {
        return outcome;
    }
    bytes.truncate(start);
    Err(Error::from_message(&Message::NOT_UTF8))
}

/// The iterator of `BufRead::lines`.
pub struct Lines<B>(B);

impl<B: BufRead> Iterator for Lines<B> {
    type Item = Result<String>;

    fn next(&mut self) -> Option<Result<String>> {
        let mut line = String::new();
        match self.0.read_line(&mut line) {
            Ok(0) => None,
            Ok(_) => {
                let len = line.lines().next().map_or(0, str::len);
                line.truncate(len);
                Some(Ok(line))
            }
            Err(error) => Some(Err(error)),
        }
    }
}

impl Read for &[u8] {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let (given, rest) = self.split_at(buf.len().min(self.len()));
        buf[..given.len()].copy_from_slice(given);
        *self = rest;
        Ok(given.len())
    }

    fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> {
        let rest = core::mem::take(self);
        buf.extend_from_slice(rest);
        Ok(rest.len())
    }
}

impl BufRead for &[u8] {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(*self)
    }

    fn consume(&mut self, amount: usize) {
        *self = &self[amount..];
    }
}

impl<R: Read + ?Sized> Read for &mut R {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        R::read(&mut **self, buf)
    }
}

impl<R: Read + ?Sized> Read for Box<R> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        R::read(&mut **self, buf)
    }
}

impl<B: BufRead + ?Sized> BufRead for &mut B {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        B::fill_buf(&mut **self)
    }

    fn consume(&mut self, amount: usize) {
        B::consume(&mut **self, amount)
    }
}

impl<B: BufRead + ?Sized> BufRead for Box<B> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        B::fill_buf(&mut **self)
    }

    fn consume(&mut self, amount: usize) {
        B::consume(&mut **self, amount)
    }
}
