//! Threads. Each has a stack of its own, and the machine runs them in turns.

mod local;
mod scope;
mod spawn;

use crate::time::{Duration, timeout_of};
use alloc::boxed::Box;
use core::any::Any;
use core::fmt::{self, Debug, Formatter};
use core::intrinsics::{self, align_of, size_of};

pub use local::{AccessError, LocalKey};
pub use scope::{Scope, ScopedJoinHandle, scope};
pub use spawn::{Builder, JoinHandle, spawn};

/// What a thread returned, or the payload of its panic.
pub type Result<T> = core::result::Result<T, Box<dyn Any + Send + 'static>>;

/// The key of each thread's pointer to its `Record`. Other keys are addresses, so none is this small.
const RECORD_KEY: usize = 1;

/// A handle to a thread.
#[derive(Clone)]
#[boxlens::valid_range(1, 0xffff_ffff_ffff_ffff)]
pub struct Thread {
    record: *mut Record,
}

/// What the runtime keeps about a thread. It starts as all zeros.
struct Record {
    id: usize,
    name: Option<&'static str>,
    is_unparked: bool,
    last_local: *mut local::Cleanup,
}

/// A number that no other thread has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[boxlens::valid_range(1, 0xffff_ffff_ffff_ffff)]
pub struct ThreadId(u64);

impl Thread {
    /// Its number.
    pub fn id(&self) -> ThreadId {
        ThreadId(unsafe { (*self.record).id } as u64 + 1)
    }

    /// Its name, if it was given one.
    pub fn name(&self) -> Option<&str> {
        unsafe { (*self.record).name }
    }

    /// Ends its `park`, or lets its next one return at once.
    pub fn unpark(&self) {
        unsafe { (*self.record).is_unparked = true };
        intrinsics::thread_wake(self.record as usize, true)
    }

    fn new(name: Option<&'static str>) -> Thread {
        let record = intrinsics::runtime_memory(size_of::<Record>(), align_of::<Record>()) as *mut Record;
        unsafe { (*record).name = name };
        Thread { record }
    }

    fn make_current(&self) {
        unsafe { *intrinsics::thread_local_storage::<*mut Record>(RECORD_KEY) = self.record }
    }
}

impl Debug for Thread {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Thread").field("id", &self.id()).field("name", &self.name()).finish_non_exhaustive()
    }
}

unsafe impl Send for Thread {}
unsafe impl Sync for Thread {}

/// The thread that is running.
pub fn current() -> Thread {
    let record = unsafe { *intrinsics::thread_local_storage::<*mut Record>(RECORD_KEY) };
    if !record.is_null() {
        return Thread { record };
    }
    let thread = Thread::new(Some(intrinsics::thread_name()));
    thread.make_current();
    thread
}

/// Blocks for `dur` on the machine's clock.
pub fn sleep(dur: Duration) {
    intrinsics::thread_sleep(timeout_of(dur))
}

/// Lets another thread run.
pub fn yield_now() {
    intrinsics::thread_yield()
}

/// Whether this thread is unwinding from a panic.
pub fn panicking() -> bool {
    intrinsics::panicking()
}

/// Blocks until this thread is unparked.
pub fn park() {
    park_timeout(Duration::MAX)
}

/// Like `park`, for at most `dur`.
pub fn park_timeout(dur: Duration) {
    let record = current().record;
    unsafe {
        if !(*record).is_unparked {
            intrinsics::thread_wait(record as usize, timeout_of(dur));
        }
        (*record).is_unparked = false;
    }
}

/// How many threads can run at once: on this machine, one.
pub fn available_parallelism() -> crate::io::Result<core::num::NonZero<usize>> {
    Ok(core::num::NonZero::<usize>::new(1).unwrap())
}

/// Superseded by `sleep`.
pub fn sleep_ms(ms: u32) {
    sleep(Duration::from_millis(ms as u64))
}
