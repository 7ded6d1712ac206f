//! Standard output and standard error.

use super::{Result, Write};
use core::fmt::{self, Arguments};
use core::intrinsics;
use core::marker::PhantomData;

/// `print!`.
#[doc(hidden)]
pub fn _print(args: Arguments<'_>) {
    if intrinsics::has_global_allocator() {
        crate::runtime_blocks::allocate_stdout_buffer();
    }
    if let Err(_) = fmt::write(&mut StdoutText, args) {
        formatting_failed();
    }
}

/// `println!`.
#[doc(hidden)]
pub fn _println(args: Arguments<'_>) {
    _print(args);
    intrinsics::write_stdout(b"\n");
}

/// `eprint!`.
#[doc(hidden)]
pub fn _eprint(args: Arguments<'_>) {
    if let Err(_) = fmt::write(&mut StderrText, args) {
        formatting_failed();
    }
}

/// `eprintln!`.
#[doc(hidden)]
pub fn _eprintln(args: Arguments<'_>) {
    _eprint(args);
    intrinsics::write_stderr(b"\n");
}

pub(super) fn formatting_failed() -> ! {
    panic!("a formatting trait implementation returned an error when the underlying stream did not")
}

struct StdoutText;

impl fmt::Write for StdoutText {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        intrinsics::write_stdout(unsafe { &*(text as *const str as *const [u8]) });
        Ok(())
    }
}

struct StderrText;

impl fmt::Write for StderrText {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        intrinsics::write_stderr(text.as_bytes());
        Ok(())
    }
}

/// Standard output, which is buffered by line.
pub struct Stdout(());
/// Standard output, kept from other threads.
pub struct StdoutLock<'a>(PhantomData<&'a ()>);

/// A handle to standard output.
pub fn stdout() -> Stdout {
    Stdout(())
}

impl Stdout {
    /// Keeps other threads from printing in between.
    pub fn lock(&self) -> StdoutLock<'static> {
        StdoutLock(PhantomData)
    }
}

impl Write for Stdout {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.lock().write(buf)
    }

    fn flush(&mut self) -> Result<()> {
        self.lock().flush()
    }
}

impl Write for StdoutLock<'_> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        intrinsics::write_stdout(buf);
        Ok(buf.len())
    }

    fn flush(&mut self) -> Result<()> {
        intrinsics::flush_stdout();
        Ok(())
    }
}

/// Standard error, which is not buffered.
pub struct Stderr(());
/// Standard error, kept from other threads.
pub struct StderrLock<'a>(PhantomData<&'a ()>);

/// A handle to standard error.
pub fn stderr() -> Stderr {
    Stderr(())
}

impl Stderr {
    /// Keeps other threads from printing in between.
    pub fn lock(&self) -> StderrLock<'static> {
        StderrLock(PhantomData)
    }
}

impl Write for Stderr {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.lock().write(buf)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}

impl Write for StderrLock<'_> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        intrinsics::write_stderr(buf);
        Ok(buf.len())
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}

impl Write for &Stdout {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.lock().write(buf)
    }

    fn flush(&mut self) -> Result<()> {
        self.lock().flush()
    }
}

impl Write for &Stderr {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.lock().write(buf)
    }

    fn flush(&mut self) -> Result<()> {
        self.lock().flush()
    }
}
