//! Starting a thread, and waiting for its result.

use super::scope::ScopeState;
use super::{Result, Thread};
use crate::{io, panicking};
use alloc::boxed::Box;
use alloc::string::String;
use alloc::sync::Arc;
use core::fmt::{self, Debug, Formatter};
use core::intrinsics;

const DEFAULT_STACK_SIZE: usize = 2 << 20;
const SMALLEST_STACK_SIZE: usize = 16 << 10;

/// Runs `f` on a new thread with a stack of 2 MiB.
pub fn spawn<F: FnOnce() -> T + Send + 'static, T: Send + 'static>(f: F) -> JoinHandle<T> {
    Builder::new().start(f, core::ptr::null_mut())
}

/// The settings of a thread that is yet to start.
#[derive(Debug)]
pub struct Builder {
    name: Option<String>,
    stack_size: Option<usize>,
}

impl Builder {
    /// No name, and a stack of 2 MiB.
    pub fn new() -> Builder {
        Builder { name: None, stack_size: None }
    }

    /// Sets the name that panic messages show.
    pub fn name(mut self, name: String) -> Builder {
        self.name = Some(name);
        self
    }

    /// Sets the size of the stack in bytes.
    pub fn stack_size(mut self, size: usize) -> Builder {
        self.stack_size = Some(size);
        self
    }

    /// Runs `f` on a new thread.
    pub fn spawn<F: FnOnce() -> T + Send + 'static, T: Send + 'static>(
        self,
        f: F,
    ) -> io::Result<JoinHandle<T>> {
        Ok(self.start(f, core::ptr::null_mut()))
    }

    /// `scope` is null for a thread that belongs to none.
    #[boxlens::copies(F, F, F, F, F, F, T)]
    #[boxlens::release_copies(F, F)]
    pub(super) fn start<F: FnOnce() -> T, T>(self, function: F, scope: *mut ScopeState) -> JoinHandle<T> {
        let thread = Thread::new(self.name.as_deref().map(keep_name));
        let packet = Arc::new(Packet { result: None, scope });
        let job = Box::new(Job { function, thread: thread.clone(), packet: packet.clone() });
        let stack_size = self.stack_size.unwrap_or(DEFAULT_STACK_SIZE).max(SMALLEST_STACK_SIZE);
        unsafe {
            let name = thread.name().unwrap_or("");
            let id = intrinsics::thread_spawn(run::<F, T>, Box::into_raw(job) as *mut u8, stack_size, name);
            (*thread.record).id = id;
            JoinHandle { id, thread, packet }
        }
    }
}

/// A copy of `name` that lasts for the run.
fn keep_name(name: &str) -> &'static str {
    let copy = intrinsics::runtime_memory(name.len(), 1);
    unsafe {
        intrinsics::copy_nonoverlapping(name.as_ptr(), copy, name.len());
        &*intrinsics::from_raw_parts::<str>(copy, name.len())
    }
}

struct Job<F, T> {
    function: F,
    thread: Thread,
    packet: Arc<Packet<T>>,
}

/// Where a thread leaves its result for `join`.
struct Packet<T> {
    result: Option<Result<T>>,
    scope: *mut ScopeState,
}

impl<T> Drop for Packet<T> {
    fn drop(&mut self) {
        let panic_went_unseen = matches!(self.result, Some(Err(_)));
        self.result = None;
        if !self.scope.is_null() {
            unsafe { (*self.scope).thread_ended(panic_went_unseen) }
        }
    }
}

/// The first frame of every spawned thread.
#[boxlens::copies(F, F, F, F, F, F, F, F, F, F, T, T, T)]
fn run<F: FnOnce() -> T, T>(job: *mut u8) {
    let Job { function, thread, packet } = *unsafe { Box::from_raw(job as *mut Job<F, T>) };
    thread.make_current();
    unsafe { (*Arc::value(&packet)).result = Some(panicking::catch(function)) };
    drop(packet);
    super::local::drop_all();
}

/// The right to wait for a thread. Dropping it lets the thread run on by itself.
pub struct JoinHandle<T> {
    id: usize,
    thread: Thread,
    packet: Arc<Packet<T>>,
}

impl<T> JoinHandle<T> {
    /// Waits for the thread to end, and returns its result or the payload of its panic.
    pub fn join(self) -> Result<T> {
        intrinsics::thread_join(self.id);
        unsafe { (*Arc::value(&self.packet)).result.take().unwrap() }
    }

    /// Whether the thread has ended.
    pub fn is_finished(&self) -> bool {
        intrinsics::preemption_point();
        intrinsics::thread_is_finished(self.id)
    }

    /// The thread.
    pub fn thread(&self) -> &Thread {
        &self.thread
    }
}

impl<T> Debug for JoinHandle<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("JoinHandle { .. }")
    }
}

unsafe impl<T> Send for JoinHandle<T> {}
unsafe impl<T> Sync for JoinHandle<T> {}
