//! Readers and writers that keep bytes in a heap block, to make fewer calls.

use super::{BufRead, Read, Result, Write};
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::mem::ManuallyDrop;

pub(super) const BUFFER_SIZE: usize = 8192;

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
        // Not `vec![0; capacity]`, which would ask the allocator for a zeroed block.
        let mut buffer = Vec::with_capacity(capacity);
        buffer.resize(capacity, 0);
        BufReader { buffer: buffer.into_boxed_slice(), next: 0, filled: 0, inner }
    }

    /// The reader underneath. The buffered bytes are lost.
    pub fn into_inner(self) -> R {
        self.inner
    }
}

impl<R: ?Sized> BufReader<R> {
    /// The reader underneath.
    pub fn get_ref(&self) -> &R {
        &self.inner
    }

    /// The bytes read ahead.
    pub fn buffer(&self) -> &[u8] {
        &self.buffer[self.next..self.filled]
    }

    /// The size of the buffer.
    pub fn capacity(&self) -> usize {
        self.buffer.len()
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
        Ok(self.buffer())
    }

    fn consume(&mut self, amount: usize) {
        self.next = self.filled.min(self.next + amount);
    }
}

/// Gathers small writes in a heap block, and passes them on together.
pub struct BufWriter<W: ?Sized + Write> {
    buffer: Vec<u8>,
    /// Set while `inner` writes, so that dropping does not repeat a write that panicked.
    panicked: bool,
    inner: W,
}

impl<W: Write> BufWriter<W> {
    /// A writer with a buffer of 8 KiB.
    pub fn new(inner: W) -> BufWriter<W> {
        BufWriter::with_capacity(BUFFER_SIZE, inner)
    }

    /// A writer with a buffer of `capacity` bytes.
    pub fn with_capacity(capacity: usize, inner: W) -> BufWriter<W> {
        BufWriter { buffer: Vec::with_capacity(capacity), panicked: false, inner }
    }

    /// Passes on what is buffered, and gives back the writer underneath.
    pub fn into_inner(mut self) -> core::result::Result<W, IntoInnerError<BufWriter<W>>> {
        if let Err(error) = self.pass_on() {
            return Err(IntoInnerError(self, error));
        }
        self.buffer = Vec::new();
        let this = ManuallyDrop::new(self);
        Ok(unsafe { core::ptr::read(&this.inner) })
    }
}

impl<W: ?Sized + Write> BufWriter<W> {
    /// The writer underneath.
    pub fn get_ref(&self) -> &W {
        &self.inner
    }

    /// The writer underneath, for changing.
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.inner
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
        self.panicked = true;
        let outcome = self.inner.write_all(&self.buffer);
        self.panicked = false;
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
        if !self.panicked {
            let _ = self.pass_on();
        }
    }
}

/// The error of `BufWriter::into_inner`, with the writer.
pub struct IntoInnerError<W>(W, super::Error);

impl<W> core::fmt::Debug for IntoInnerError<W> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_tuple("IntoInnerError").field(&self.1).finish()
    }
}

impl<W> From<IntoInnerError<W>> for super::Error {
    fn from(error: IntoInnerError<W>) -> super::Error {
        error.1
    }
}
