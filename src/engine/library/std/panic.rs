//! Catching, resuming and reporting panics.

use crate::panicking::{self, HOOK, Hook, Payload};
use alloc::boxed::Box;
use alloc::string::String;
use core::any::Any;
use core::fmt::{self, Display, Formatter};
use core::intrinsics;

pub use core::panic::{AssertUnwindSafe, Location, RefUnwindSafe, UnwindSafe};

/// Calls `f`. If it panics, unwinding stops here and the payload is returned.
#[boxlens::copies(R, R, R)]
pub fn catch_unwind<F: FnOnce() -> R + UnwindSafe, R>(f: F) -> crate::thread::Result<R> {
    panicking::catch(f)
}

/// Starts unwinding again with a caught payload. Nothing is printed.
pub fn resume_unwind(payload: Box<dyn Any + Send>) -> ! {
    panicking::unwind(Payload::Boxed(payload))
}

/// Panics with any value as the payload.
#[track_caller]
pub fn panic_any<M: Any + Send + 'static>(msg: M) -> ! {
    let location = Location::caller();
    intrinsics::panic_begin(location);
    intrinsics::panic_message(text_of(&msg).unwrap_or(OPAQUE_PAYLOAD));
    panicking::report_and_unwind(Payload::Boxed(Box::new(msg)), intrinsics::panic_announce(), location)
}

/// Has `hook` report every later panic.
pub fn set_hook(hook: Hook) {
    unsafe { HOOK = Some(hook) }
}

/// Removes the hook and returns it, or the default one.
pub fn take_hook() -> Hook {
    match unsafe { (*&raw mut HOOK).take() } {
        Some(hook) => hook,
        None => Box::new(default_hook),
    }
}

fn default_hook(info: &PanicHookInfo<'_>) {
    panicking::print_report(info.payload_as_str().unwrap_or(OPAQUE_PAYLOAD), info.location)
}

const OPAQUE_PAYLOAD: &str = "Box<dyn Any>";

fn text_of(payload: &dyn Any) -> Option<&str> {
    match payload.downcast_ref::<&'static str>() {
        Some(text) => Some(*text),
        None => payload.downcast_ref::<String>().map(String::as_str),
    }
}

/// What a hook is told about a panic.
#[derive(Debug)]
pub struct PanicHookInfo<'a> {
    payload: &'a (dyn Any + Send),
    location: &'a Location<'a>,
}

/// The old name of `PanicHookInfo`.
pub type PanicInfo<'a> = PanicHookInfo<'a>;

impl<'a> PanicHookInfo<'a> {
    /// The payload: a `&str` or a `String`, unless it came from `panic_any`.
    pub fn payload(&self) -> &(dyn Any + Send) {
        self.payload
    }

    /// The payload, if it is text.
    pub fn payload_as_str(&self) -> Option<&str> {
        text_of(self.payload)
    }

    /// Where the panic began.
    pub fn location(&self) -> Option<&Location<'a>> {
        Some(self.location)
    }
}

impl Display for PanicHookInfo<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "panicked at {}", self.location)?;
        match self.payload_as_str() {
            Some(message) => write!(f, ":\n{message}"),
            None => Ok(()),
        }
    }
}
