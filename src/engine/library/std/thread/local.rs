//! The values behind `thread_local!`.

use core::cell::{Cell, RefCell};
use core::intrinsics;
use core::mem::MaybeUninit;

/// Leads each thread to its own copy of a value, which is made on first use.
pub struct LocalKey<T: 'static> {
    initial_value: fn() -> T,
}

/// The value was used after its thread dropped it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AccessError;

/// One thread's copy. It starts as all zeros.
#[repr(C)]
struct Slot<T> {
    cleanup: Cleanup,
    state: State,
    value: MaybeUninit<T>,
}

#[repr(u8)]
enum State {
    Unused,
    Alive,
    Dropped,
}

/// A link in a thread's list of values to drop, newest first.
pub(super) struct Cleanup {
    drop_value: Option<unsafe fn(*mut Cleanup)>,
    earlier: *mut Cleanup,
}

impl<T: 'static> LocalKey<T> {
    #[doc(hidden)]
    pub const fn new(initial_value: fn() -> T) -> LocalKey<T> {
        LocalKey { initial_value }
    }

    /// Lends this thread's value to `f`.
    pub fn with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R {
        match self.value() {
            Ok(value) => f(value),
            Err(error) => {
                panic!("cannot access a Thread Local Storage value during or after destruction: {error:?}")
            }
        }
    }

    /// Like `with`, but returns an error if the value has been dropped.
    pub fn try_with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> Result<R, AccessError> {
        Ok(f(self.value()?))
    }

    #[boxlens::copies(T, T, T, T, T, T)]
    fn value(&'static self) -> Result<&'static T, AccessError> {
        let slot = self.slot();
        match slot.state {
            State::Unused => initialize(slot, (self.initial_value)()),
            State::Alive => {}
            State::Dropped => return Err(AccessError),
        }
        Ok(unsafe { &*slot.value.as_ptr() })
    }

    /// A value that is set before its first use takes the place of the initial one, which is never made.
    fn set_with(&'static self, value: T, replace: impl FnOnce(&T, T)) {
        match self.slot().state {
            State::Unused => initialize(self.slot(), value),
            _ => self.with(|present| replace(present, value)),
        }
    }

    fn slot(&'static self) -> &'static mut Slot<T> {
        unsafe { &mut *intrinsics::thread_local_storage::<Slot<T>>(self as *const LocalKey<T> as usize) }
    }
}

fn initialize<T>(slot: &mut Slot<T>, value: T) {
    unsafe { intrinsics::write(slot.value.as_mut_ptr(), value) };
    slot.state = State::Alive;
    if intrinsics::needs_drop::<T>() {
        let thread = unsafe { &mut *super::current().record };
        slot.cleanup = Cleanup { drop_value: Some(drop_value::<T>), earlier: thread.last_local };
        thread.last_local = &raw mut slot.cleanup;
        unsafe { crate::rt::AT_EXIT = Some(drop_all) };
    }
}

unsafe fn drop_value<T>(cleanup: *mut Cleanup) {
    let slot = cleanup as *mut Slot<T>;
    (*slot).state = State::Dropped;
    intrinsics::drop_in_place((*slot).value.as_mut_ptr())
}

/// Drops this thread's values, those that their destructors make included.
pub(super) fn drop_all() {
    let thread = super::current().record;
    unsafe {
        while !(*thread).last_local.is_null() {
            let cleanup = (*thread).last_local;
            (*thread).last_local = (*cleanup).earlier;
            if let Some(drop_value) = (*cleanup).drop_value {
                drop_value(cleanup);
            }
        }
    }
}

impl<T: 'static> LocalKey<Cell<T>> {
    /// A copy of the value.
    pub fn get(&'static self) -> T
    where
        T: Copy,
    {
        self.with(Cell::get)
    }

    /// Replaces the value.
    pub fn set(&'static self, value: T) {
        self.set_with(Cell::new(value), |cell, value| cell.set(value.into_inner()))
    }

    /// Replaces the value, and returns the old one.
    pub fn replace(&'static self, value: T) -> T {
        self.with(|cell| cell.replace(value))
    }

    /// Takes the value, and leaves the default.
    pub fn take(&'static self) -> T
    where
        T: Default,
    {
        self.with(Cell::take)
    }
}

impl<T: 'static> LocalKey<RefCell<T>> {
    /// Lends the value to `f`.
    pub fn with_borrow<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R {
        self.with(|cell| f(&cell.borrow()))
    }

    /// Lends the value to `f` for changing.
    pub fn with_borrow_mut<F: FnOnce(&mut T) -> R, R>(&'static self, f: F) -> R {
        self.with(|cell| f(&mut cell.borrow_mut()))
    }

    /// Replaces the value.
    pub fn set(&'static self, value: T) {
        self.set_with(RefCell::new(value), |cell, value| *cell.borrow_mut() = value.into_inner())
    }

    /// Replaces the value, and returns the old one.
    pub fn replace(&'static self, value: T) -> T {
        self.with(|cell| cell.replace(value))
    }

    /// Takes the value, and leaves the default.
    pub fn take(&'static self) -> T
    where
        T: Default,
    {
        self.with(RefCell::take)
    }
}
