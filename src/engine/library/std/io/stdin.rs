//! Standard input, which is empty.

use super::buffered::BUFFER_SIZE;
use super::{BufRead, Lines, Read, Result};
use alloc::string::String;
use alloc::vec::Vec;
use core::marker::PhantomData;

/// Allocated by the first call of `stdin`, and never freed.
static mut BUFFER: Vec<u8> = Vec::new();

/// Standard input.
pub struct Stdin(&'static Vec<u8>);
/// Standard input, kept from other threads.
pub struct StdinLock<'a>(PhantomData<&'a ()>);

/// A handle to standard input.
pub fn stdin() -> Stdin {
    unsafe {
        BUFFER.reserve_exact(BUFFER_SIZE);
        Stdin(&BUFFER)
    }
}

impl Stdin {
    /// Keeps other threads from reading in between.
    pub fn lock(&self) -> StdinLock<'static> {
        StdinLock(PhantomData)
    }

    /// Appends the next line to `buf`, and returns its length: 0 at the end of the input.
    pub fn read_line(&self, buf: &mut String) -> Result<usize> {
        self.lock().read_line(buf)
    }

    /// The remaining lines.
    pub fn lines(self) -> Lines<StdinLock<'static>> {
        self.lock().lines()
    }
}

impl Read for Stdin {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        self.lock().read(buf)
    }
}

impl Read for StdinLock<'_> {
    fn read(&mut self, _buf: &mut [u8]) -> Result<usize> {
        Ok(0)
    }
}

impl BufRead for StdinLock<'_> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(&[])
    }

    fn consume(&mut self, _amount: usize) {}
}
