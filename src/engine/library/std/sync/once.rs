//! Work that is done once, whichever thread asks first.

use core::cell::{Cell, UnsafeCell};
use core::fmt::{self, Debug, Formatter};
use core::mem::{ManuallyDrop, MaybeUninit};
use core::ops::{Deref, DerefMut};
use core::panic::RefUnwindSafe;

/// Runs a closure at most once.
pub struct Once {
    state: Cell<State>,
}

#[derive(Clone, Copy)]
#[repr(u32)]
enum State {
    Fresh,
    Running,
    Complete,
    Poisoned,
}

/// Leaves a `Once` in `state` when dropped, so that it happens even if the closure panics.
struct Finish<'a> {
    once: &'a Once,
    state: State,
}

impl Drop for Finish<'_> {
    fn drop(&mut self) {
        self.once.state.set(self.state);
        super::wake(self.once)
    }
}

impl Once {
    /// One that has not run.
    pub const fn new() -> Once {
        Once { state: Cell::new(State::Fresh) }
    }

    /// Runs `f` if no closure has run, and waits if one is running.
    #[track_caller]
    pub fn call_once<F: FnOnce()>(&self, f: F) {
        if let State::Poisoned = self.state.get() {
            panic!("Once instance has previously been poisoned");
        }
        self.run(f)
    }

    /// Blocks until a closure has run to its end.
    pub fn wait(&self) {
        while !self.is_completed() {
            super::wait(self);
        }
    }

    /// Whether a closure has run to its end.
    pub fn is_completed(&self) -> bool {
        matches!(self.state.get(), State::Complete)
    }

    fn run(&self, f: impl FnOnce()) {
        while let State::Running = self.state.get() {
            super::wait(self);
        }
        if !self.is_completed() {
            self.state.set(State::Running);
            let mut finish = Finish { once: self, state: State::Poisoned };
            f();
            finish.state = State::Complete;
        }
    }
}

unsafe impl Sync for Once {}
impl RefUnwindSafe for Once {}

/// A cell that is written once, and can then be read from any thread.
pub struct OnceLock<T> {
    once: Once,
    value: UnsafeCell<MaybeUninit<T>>,
}

impl<T> OnceLock<T> {
    /// An empty cell.
    pub const fn new() -> OnceLock<T> {
        OnceLock { once: Once::new(), value: UnsafeCell::new(MaybeUninit::uninit()) }
    }

    /// The value, if it has been written.
    pub fn get(&self) -> Option<&T> {
        core::intrinsics::preemption_point();
        if self.once.is_completed() { Some(unsafe { &*self.slot() }) } else { None }
    }

    /// The value for changing, if it has been written.
    pub fn get_mut(&mut self) -> Option<&mut T> {
        if self.once.is_completed() { Some(unsafe { &mut *self.slot() }) } else { None }
    }

    /// Writes `value`, or hands it back if the cell is full.
    #[boxlens::copies(T, T, T)]
    pub fn set(&self, value: T) -> Result<(), T> {
        let mut offered = Some(value);
        self.get_or_init(|| offered.take().unwrap());
        offered.map_or(Ok(()), Err)
    }

    /// The value, which `f` makes if the cell is empty.
    #[boxlens::copies(T, T, T, T, T)]
    pub fn get_or_init<F: FnOnce() -> T>(&self, f: F) -> &T {
        self.once.run(|| unsafe { core::intrinsics::write(self.slot(), f()) });
        unsafe { &*self.slot() }
    }

    /// Blocks until the value has been written.
    pub fn wait(&self) -> &T {
        self.once.wait();
        unsafe { &*self.slot() }
    }

    /// Moves the value out, and leaves the cell empty.
    pub fn take(&mut self) -> Option<T> {
        let value = self.get()? as *const T;
        self.once = Once::new();
        Some(unsafe { value.read() })
    }

    /// Moves the value out.
    pub fn into_inner(mut self) -> Option<T> {
        self.take()
    }

    fn slot(&self) -> *mut T {
        self.value.get() as *mut T
    }
}

unsafe impl<#[may_dangle] T> Drop for OnceLock<T> {
    fn drop(&mut self) {
        if self.once.is_completed() {
            unsafe { self.slot().drop_in_place() }
        }
    }
}

impl<T> Default for OnceLock<T> {
    fn default() -> OnceLock<T> {
        OnceLock::new()
    }
}

impl<T> From<T> for OnceLock<T> {
    fn from(value: T) -> OnceLock<T> {
        OnceLock {
            once: Once { state: Cell::new(State::Complete) },
            value: UnsafeCell::new(MaybeUninit::new(value)),
        }
    }
}

impl<T: Clone> Clone for OnceLock<T> {
    fn clone(&self) -> OnceLock<T> {
        self.get().cloned().map_or_else(OnceLock::new, OnceLock::from)
    }
}

impl<T: PartialEq> PartialEq for OnceLock<T> {
    fn eq(&self, other: &OnceLock<T>) -> bool {
        self.get() == other.get()
    }
}

impl<T: Eq> Eq for OnceLock<T> {}

impl<T: Debug> Debug for OnceLock<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        debug_cell(f, "OnceLock", self.get())
    }
}

unsafe impl<T: Send + Sync> Sync for OnceLock<T> {}
impl<T: RefUnwindSafe> RefUnwindSafe for OnceLock<T> {}

/// A value that is made the first time any thread uses it.
pub struct LazyLock<T, F = fn() -> T> {
    once: Once,
    data: UnsafeCell<Lazy<T, F>>,
}

/// The value takes the place of the function that made it.
union Lazy<T, F> {
    value: ManuallyDrop<T>,
    make: ManuallyDrop<F>,
}

impl<T, F: FnOnce() -> T> LazyLock<T, F> {
    /// A value that `f` will make.
    pub const fn new(f: F) -> LazyLock<T, F> {
        LazyLock { once: Once::new(), data: UnsafeCell::new(Lazy { make: ManuallyDrop::new(f) }) }
    }

    /// Like `force`, for changing.
    pub fn force_mut(this: &mut LazyLock<T, F>) -> &mut T {
        LazyLock::force(this);
        unsafe { &mut *(this.data.get() as *mut T) }
    }

    /// The value, made now if this is its first use.
    #[boxlens::copies(T, T)]
    pub fn force(this: &LazyLock<T, F>) -> &T {
        let data = this.data.get();
        if let State::Poisoned = this.once.state.get() {
            panic!("LazyLock instance has previously been poisoned");
        }
        this.once.run(|| unsafe { core::intrinsics::write(data as *mut T, (data as *mut F).read()()) });
        unsafe { &*(data as *const T) }
    }
}

impl<T, F> LazyLock<T, F> {
    /// The value, if it has been made.
    pub fn get(this: &LazyLock<T, F>) -> Option<&T> {
        if this.once.is_completed() { Some(unsafe { &*(this.data.get() as *const T) }) } else { None }
    }
}

impl<T, F: FnOnce() -> T> Deref for LazyLock<T, F> {
    type Target = T;

    fn deref(&self) -> &T {
        LazyLock::force(self)
    }
}

impl<T, F: FnOnce() -> T> DerefMut for LazyLock<T, F> {
    fn deref_mut(&mut self) -> &mut T {
        LazyLock::force_mut(self)
    }
}

impl<T, F> Drop for LazyLock<T, F> {
    fn drop(&mut self) {
        match self.once.state.get() {
            State::Fresh => unsafe { (self.data.get() as *mut F).drop_in_place() },
            State::Complete => unsafe { (self.data.get() as *mut T).drop_in_place() },
            State::Running | State::Poisoned => {}
        }
    }
}

impl<T: Default> Default for LazyLock<T> {
    fn default() -> LazyLock<T> {
        LazyLock::new(T::default as fn() -> T)
    }
}

impl<T: Debug, F> Debug for LazyLock<T, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        debug_cell(f, "LazyLock", LazyLock::get(self))
    }
}

unsafe impl<T: Send + Sync, F: Send> Sync for LazyLock<T, F> {}
impl<T: RefUnwindSafe, F> RefUnwindSafe for LazyLock<T, F> {}

fn debug_cell<T: Debug>(f: &mut Formatter<'_>, name: &str, value: Option<&T>) -> fmt::Result {
    match value {
        Some(value) => f.debug_tuple(name).field(value).finish(),
        None => f.debug_tuple(name).field(&format_args!("<uninit>")).finish(),
    }
}

/// Superseded by `Once::new`.
pub const ONCE_INIT: Once = Once::new();
