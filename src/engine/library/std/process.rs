//! Ending the program.

use core::convert::Infallible;
use core::fmt::{self, Debug, Formatter};
use core::intrinsics;

/// Ends the program with `code`. No destructor of a local runs.
pub fn exit(code: i32) -> ! {
    intrinsics::exit(code & 0xff)
}

/// Ends the program abnormally, at once.
pub fn abort() -> ! {
    intrinsics::abort("the program called `abort`")
}

/// The status that a program ends with.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct ExitCode(pub(crate) u8);

impl ExitCode {
    /// Status 0.
    pub const SUCCESS: ExitCode = ExitCode(0);
    /// Status 1.
    pub const FAILURE: ExitCode = ExitCode(1);
}

impl From<u8> for ExitCode {
    fn from(code: u8) -> ExitCode {
        ExitCode(code)
    }
}

impl Debug for ExitCode {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "ExitCode(unix_exit_status({}))", self.0)
    }
}

/// The types that `main` can return.
pub trait Termination {
    /// The status to end with.
    fn report(self) -> ExitCode;
}

impl Termination for () {
    fn report(self) -> ExitCode {
        ExitCode(0)
    }
}

impl Termination for ExitCode {
    fn report(self) -> ExitCode {
        self
    }
}

impl Termination for ! {
    fn report(self) -> ExitCode {
        self
    }
}

impl Termination for Infallible {
    fn report(self) -> ExitCode {
        match self {}
    }
}

impl<T: Termination, E: Debug> Termination for Result<T, E> {
    fn report(self) -> ExitCode {
        match self {
            Ok(value) => value.report(),
            Err(error) => {
                eprintln!("Error: {error:?}");
                ExitCode::FAILURE
            }
        }
    }
}
