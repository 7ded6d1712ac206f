//! The program's surroundings: it has no arguments, and no environment variables.

use alloc::string::String;
use core::error::Error;
use core::fmt::{self, Display, Formatter};

/// The command line: only the program's name.
pub fn args() -> Args {
    Args { remaining: Some(String::from("./main")) }
}

/// The iterator of `args`.
pub struct Args {
    remaining: Option<String>,
}

impl Iterator for Args {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        self.remaining.take()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.remaining.iter().size_hint()
    }
}

impl ExactSizeIterator for Args {}

/// The value of an environment variable. None is set.
pub fn var<K: AsRef<str>>(_key: K) -> Result<String, VarError> {
    Err(VarError::NotPresent)
}

/// The error of `var`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum VarError {
    /// The variable is not set.
    NotPresent,
}

impl Display for VarError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("environment variable not found")
    }
}

impl Error for VarError {}
