//! What a future is polled with, and what it answers.

use crate::{mem, ptr};

/// Whether a value is there yet.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Poll<T> {
    Ready(T),
    Pending,
}

impl<T> Poll<T> {
    /// Whether the value is there.
    pub const fn is_ready(&self) -> bool {
        matches!(*self, Poll::Ready(_))
    }

    /// Whether the value is still to come.
    pub const fn is_pending(&self) -> bool {
        !self.is_ready()
    }

    /// Applies `f` to the value.
    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Poll<U> {
        match self {
            Poll::Ready(value) => Poll::Ready(f(value)),
            Poll::Pending => Poll::Pending,
        }
    }
}

/// The task that a future is being polled for.
pub struct Context<'a> {
    waker: &'a Waker,
}

impl<'a> Context<'a> {
    /// The context of the task that `waker` wakes.
    pub const fn from_waker(waker: &'a Waker) -> Self {
        Context { waker }
    }

    /// The task's waker.
    pub const fn waker(&self) -> &'a Waker {
        self.waker
    }
}

/// The functions that implement a waker. Each is given the waker's data.
#[derive(Clone, Copy)]
pub struct RawWakerVTable {
    clone: unsafe fn(*const ()) -> RawWaker,
    wake: unsafe fn(*const ()),
    wake_by_ref: unsafe fn(*const ()),
    drop: unsafe fn(*const ()),
}

impl RawWakerVTable {
    /// Gathers the functions.
    pub const fn new(
        clone: unsafe fn(*const ()) -> RawWaker,
        wake: unsafe fn(*const ()),
        wake_by_ref: unsafe fn(*const ()),
        drop: unsafe fn(*const ()),
    ) -> Self {
        RawWakerVTable { clone, wake, wake_by_ref, drop }
    }
}

/// A waker's data and functions.
pub struct RawWaker {
    data: *const (),
    vtable: &'static RawWakerVTable,
}

impl RawWaker {
    /// Pairs data with functions.
    pub const fn new(data: *const (), vtable: &'static RawWakerVTable) -> RawWaker {
        RawWaker { data, vtable }
    }
}

/// Tells an executor that a task should be polled again.
pub struct Waker {
    raw: RawWaker,
}

unsafe impl Send for Waker {}
unsafe impl Sync for Waker {}

static IDLE_FUNCTIONS: RawWakerVTable =
    RawWakerVTable::new(|data| RawWaker::new(data, &IDLE_FUNCTIONS), mem::drop, mem::drop, mem::drop);
static IDLE_WAKER: Waker = Waker { raw: RawWaker::new(ptr::null(), &IDLE_FUNCTIONS) };

impl Waker {
    /// A waker whose functions must treat its data soundly.
    pub const unsafe fn from_raw(raw: RawWaker) -> Waker {
        Waker { raw }
    }

    /// A waker that does nothing.
    pub const fn noop() -> &'static Waker {
        &IDLE_WAKER
    }

    /// Wakes the task, using up the waker.
    pub fn wake(self) {
        let waker = mem::ManuallyDrop::new(self);
        unsafe { (waker.raw.vtable.wake)(waker.raw.data) }
    }

    /// Wakes the task.
    pub fn wake_by_ref(&self) {
        unsafe { (self.raw.vtable.wake_by_ref)(self.raw.data) }
    }
}

impl Clone for Waker {
    fn clone(&self) -> Waker {
        Waker { raw: unsafe { (self.raw.vtable.clone)(self.raw.data) } }
    }
}

impl Drop for Waker {
    fn drop(&mut self) {
        unsafe { (self.raw.vtable.drop)(self.raw.data) }
    }
}
