//! Cells that are written once.

use super::UnsafeCell;
use crate::ops::{Deref, DerefMut};
use crate::{fmt, mem};

/// A value that starts out absent, and can be set once through a shared reference.
pub struct OnceCell<T> {
    inner: UnsafeCell<Option<T>>,
}

impl<T> OnceCell<T> {
    /// An empty cell.
    pub const fn new() -> Self {
        OnceCell { inner: UnsafeCell::new(None) }
    }

    /// Borrows the value, if it has been set.
    pub fn get(&self) -> Option<&T> {
        unsafe { (*self.inner.get()).as_ref() }
    }

    /// Borrows the value mutably, if it has been set.
    pub fn get_mut(&mut self) -> Option<&mut T> {
        self.inner.get_mut().as_mut()
    }

    /// Stores `value`, or hands it back if the cell is full.
    #[boxlens::copies(T, T, T)]
    pub fn set(&self, value: T) -> Result<(), T> {
        if self.get().is_some() {
            return Err(value);
        }
        unsafe { *self.inner.get() = Some(value) };
        Ok(())
    }

    /// Borrows the value, first storing the result of `make` if there is none.
    pub fn get_or_init<F: FnOnce() -> T>(&self, make: F) -> &T {
        if self.get().is_none() {
            self.initialize(make);
        }
        self.get().unwrap()
    }

    #[boxlens::copies(T, T, T, T)]
    fn initialize<F: FnOnce() -> T>(&self, make: F) {
        assert!(self.set(make()).is_ok(), "reentrant init");
    }

    /// Unwraps the value.
    pub const fn into_inner(self) -> Option<T> {
        self.inner.into_inner()
    }

    /// Moves the value out, leaving the cell empty.
    pub fn take(&mut self) -> Option<T> {
        self.inner.get_mut().take()
    }
}

impl<T> Default for OnceCell<T> {
    fn default() -> Self {
        OnceCell::new()
    }
}

impl<T> From<T> for OnceCell<T> {
    fn from(value: T) -> Self {
        OnceCell { inner: UnsafeCell::new(Some(value)) }
    }
}

impl<T: Clone> Clone for OnceCell<T> {
    fn clone(&self) -> Self {
        OnceCell { inner: UnsafeCell::new(self.get().cloned()) }
    }
}

impl<T: PartialEq> PartialEq for OnceCell<T> {
    fn eq(&self, other: &Self) -> bool {
        self.get() == other.get()
    }
}

impl<T: fmt::Debug> fmt::Debug for OnceCell<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_if_set("OnceCell", self.get(), f)
    }
}

fn debug_if_set<T: fmt::Debug>(name: &str, value: Option<&T>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    match value {
        Some(value) => f.debug_tuple(name).field(value).finish(),
        None => f.debug_tuple(name).field(&format_args!("<uninit>")).finish(),
    }
}

enum State<T, F> {
    Uninit(F),
    Init(T),
    Poisoned,
}

/// A value that is computed when it is first used.
pub struct LazyCell<T, F = fn() -> T> {
    state: UnsafeCell<State<T, F>>,
}

impl<T, F> LazyCell<T, F> {
    /// Borrows the value, if it has been computed.
    pub fn get(this: &Self) -> Option<&T> {
        if let State::Init(value) = unsafe { &*this.state.get() } { Some(value) } else { None }
    }
}

impl<T, F: FnOnce() -> T> LazyCell<T, F> {
    /// A value that `make` will compute.
    pub const fn new(make: F) -> Self {
        LazyCell { state: UnsafeCell::new(State::Uninit(make)) }
    }

    /// Borrows the value, computing it if need be.
    pub fn force(this: &Self) -> &T {
        if let Some(value) = LazyCell::get(this) {
            return value;
        }
        let State::Uninit(make) = mem::replace(unsafe { &mut *this.state.get() }, State::Poisoned) else {
            panic!("LazyCell instance has previously been poisoned")
        };
        unsafe { *this.state.get() = State::Init(make()) };
        LazyCell::force(this)
    }
}

impl<T, F: FnOnce() -> T> Deref for LazyCell<T, F> {
    type Target = T;

    fn deref(&self) -> &T {
        LazyCell::force(self)
    }
}

impl<T, F: FnOnce() -> T> DerefMut for LazyCell<T, F> {
    fn deref_mut(&mut self) -> &mut T {
        unsafe { &mut *(LazyCell::force(self) as *const T as *mut T) }
    }
}

impl<T: fmt::Debug, F> fmt::Debug for LazyCell<T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_if_set("LazyCell", LazyCell::get(self), f)
    }
}

impl<T: Default> Default for LazyCell<T> {
    fn default() -> Self {
        LazyCell::new(T::default as fn() -> T)
    }
}
