//! `Read` and `BufRead`, and the readers that live in memory.

use super::write::BUFFER_SIZE;
use super::{Error, ErrorKind, Result};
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
                0 => return Err(Error::from(ErrorKind::UnexpectedEof)),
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
    Err(Error::new(ErrorKind::InvalidData, "stream did not contain valid UTF-8"))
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

/// Reads ahead into a heap block.
pub struct BufReader<R: ?Sized> {
    buffer: Box<[u8]>,
    next: usize,
    filled: usize,
    inner: R,
}

impl<R: Read> BufReader<R> {
    /// A reader with a buffer of 8 KiB.
    pub fn new(inner: R) -> BufReader<R> {
        BufReader::with_capacity(BUFFER_SIZE, inner)
    }

    /// A reader with a buffer of `capacity` bytes.
    pub fn with_capacity(capacity: usize, inner: R) -> BufReader<R> {
        BufReader { buffer: vec![0; capacity].into_boxed_slice(), next: 0, filled: 0, inner }
    }
}

impl<R: Read + ?Sized> Read for BufReader<R> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let count = self.fill_buf()?.read(buf)?;
        self.consume(count);
        Ok(count)
    }
}

impl<R: Read + ?Sized> BufRead for BufReader<R> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        if self.next == self.filled {
            self.filled = self.inner.read(&mut self.buffer)?;
            self.next = 0;
        }
        Ok(&self.buffer[self.next..self.filled])
    }

    fn consume(&mut self, amount: usize) {
        self.next = self.filled.min(self.next + amount);
    }
}
