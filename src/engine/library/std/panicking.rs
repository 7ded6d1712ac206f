//! How a panic is reported, and how its payload travels to `catch_unwind`.

use crate::panic::PanicHookInfo;
use alloc::boxed::Box;
use alloc::string::String;
use core::any::Any;
use core::fmt::{self, Arguments};
use core::intrinsics::{self, align_of, size_of};
use core::panic::Location;

pub(crate) type Hook = Box<dyn Fn(&PanicHookInfo<'_>) + Sync + Send + 'static>;

pub(crate) static mut HOOK: Option<Hook> = None;
static mut HAS_PANICKED: bool = false;

/// A message is boxed only if something catches it, so a panic itself needs no heap.
pub(crate) enum Payload {
    Literal(&'static str),
    Formatted(&'static str),
    Boxed(Box<dyn Any + Send>),
}

impl Payload {
    pub fn into_box(self) -> Box<dyn Any + Send> {
        match self {
            Payload::Literal(message) => Box::new(message),
            Payload::Formatted(message) => Box::new(String::from(message)),
            Payload::Boxed(boxed) => boxed,
        }
    }
}

struct MessageRecord;

impl fmt::Write for MessageRecord {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        intrinsics::panic_message(text);
        Ok(())
    }
}

/// Reports a panic, and starts unwinding.
pub fn begin_panic_handler(args: Arguments<'_>, location: &Location<'_>) -> ! {
    intrinsics::panic_begin(location);
    let _ = fmt::write(&mut MessageRecord, args);
    let message = intrinsics::panic_announce();
    let payload =
        if args.as_str().is_some() { Payload::Literal(message) } else { Payload::Formatted(message) };
    report_and_unwind(payload, message, location)
}

pub(crate) fn report_and_unwind(payload: Payload, message: &str, location: &Location<'_>) -> ! {
    if let Some(hook) = unsafe { &*&raw const HOOK } {
        unwind(Payload::Boxed(call_hook(hook, payload.into_box(), location)))
    }
    print_report(message, location);
    unwind(payload)
}

fn call_hook(hook: &Hook, payload: Box<dyn Any + Send>, location: &Location<'_>) -> Box<dyn Any + Send> {
    hook(&PanicHookInfo { payload: &*payload, location });
    payload
}

pub(crate) fn print_report(message: &str, location: &Location<'_>) {
    let name = intrinsics::thread_name();
    let name = if name.is_empty() { "<unnamed>" } else { name };
    eprintln!("\nthread '{name}' panicked at {location}:\n{message}");
    unsafe {
        if !HAS_PANICKED {
            eprintln!("note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace");
        }
        HAS_PANICKED = true;
    }
}

pub(crate) fn unwind(payload: Payload) -> ! {
    let record = intrinsics::runtime_memory(size_of::<Payload>(), align_of::<Payload>());
    unsafe { intrinsics::write(record as *mut Payload, payload) };
    intrinsics::start_unwind(record)
}

/// Calls `f`, and returns its result or the payload of its panic.
pub(crate) fn catch<F: FnOnce() -> R, R>(f: F) -> Result<R, Box<dyn Any + Send>> {
    struct Call<F, R> {
        function: *const F,
        result: *mut R,
    }

    fn call<F: FnOnce() -> R, R>(data: *mut u8) {
        let data = data as *const Call<F, R>;
        unsafe { intrinsics::write((*data).result, intrinsics::read((*data).function)()) }
    }

    let mut result = core::mem::MaybeUninit::<R>::uninit();
    let mut data = Call { function: &raw const f, result: &raw mut result as *mut R };
    unsafe {
        let payload = intrinsics::catch_unwind(call::<F, R>, &raw mut data as *mut u8);
        intrinsics::forget(f);
        if payload.is_null() {
            Ok(intrinsics::read(data.result))
        } else {
            Err(intrinsics::read(payload as *const Payload).into_box())
        }
    }
}
