//! Values that several threads can change at once.
//!
//! The machine runs one thread at a time and switches only at a `preemption_point`, so plain reads and writes
//! are atomic, and every ordering behaves as `SeqCst`.

use crate::cell::UnsafeCell;
use crate::num::ZeroablePrimitive as Integer;
use crate::ops::{BitAnd, BitOr, BitXor, Not};
use crate::panic::RefUnwindSafe;
use crate::{fmt, intrinsics};

/// How an atomic operation orders the memory accesses around it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ordering {
    Relaxed,
    Release,
    Acquire,
    AcqRel,
    SeqCst,
}

/// Orders the memory accesses around it.
pub fn fence(order: Ordering) {
    assert!(!matches!(order, Ordering::Relaxed), "there is no such thing as a relaxed fence")
}

pub use fence as compiler_fence;

/// A `bool`, an integer or a pointer whose operations cannot be interrupted by another thread.
#[derive(Default)]
#[repr(transparent)]
pub struct Atomic<T> {
    value: UnsafeCell<T>,
}

pub type AtomicBool = Atomic<bool>;
pub type AtomicPtr<T> = Atomic<*mut T>;
pub type AtomicU8 = Atomic<u8>;
pub type AtomicU16 = Atomic<u16>;
pub type AtomicU32 = Atomic<u32>;
pub type AtomicU64 = Atomic<u64>;
pub type AtomicUsize = Atomic<usize>;
pub type AtomicI8 = Atomic<i8>;
pub type AtomicI16 = Atomic<i16>;
pub type AtomicI32 = Atomic<i32>;
pub type AtomicI64 = Atomic<i64>;
pub type AtomicIsize = Atomic<isize>;

unsafe impl<T> Send for Atomic<T> {}
unsafe impl<T> Sync for Atomic<T> {}
impl<T> RefUnwindSafe for Atomic<T> {}

impl<T: Copy + PartialEq> Atomic<T> {
    /// Wraps `value`.
    pub const fn new(value: T) -> Self {
        Atomic { value: UnsafeCell::new(value) }
    }

    /// Unwraps the value.
    pub const fn into_inner(self) -> T {
        self.value.into_inner()
    }

    /// Borrows the value mutably, when no other thread can see it.
    pub fn get_mut(&mut self) -> &mut T {
        self.value.get_mut()
    }

    /// The address of the value.
    pub const fn as_ptr(&self) -> *mut T {
        self.value.get()
    }

    /// Reads the value.
    pub fn load(&self, order: Ordering) -> T {
        assert!(!matches!(order, Ordering::Release), "there is no such thing as a release load");
        assert!(!matches!(order, Ordering::AcqRel), "there is no such thing as an acquire-release load");
        intrinsics::preemption_point();
        unsafe { *self.value.get() }
    }

    /// Writes the value.
    pub fn store(&self, value: T, order: Ordering) {
        assert!(!matches!(order, Ordering::Acquire), "there is no such thing as an acquire store");
        assert!(!matches!(order, Ordering::AcqRel), "there is no such thing as an acquire-release store");
        unsafe { *self.value.get() = value }
    }

    /// Writes the value and returns the old one.
    pub fn swap(&self, value: T, _order: Ordering) -> T {
        self.modify(|_| value)
    }

    /// Writes `new` if the value is `expected`. Returns the old value, in `Ok` if it was.
    pub fn compare_exchange(
        &self,
        expected: T,
        new: T,
        _success: Ordering,
        _failure: Ordering,
    ) -> Result<T, T> {
        let old = self.modify(|old| if old == expected { new } else { old });
        if old == expected { Ok(old) } else { Err(old) }
    }

    /// Like `compare_exchange`, for use in a loop.
    pub fn compare_exchange_weak(
        &self,
        expected: T,
        new: T,
        success: Ordering,
        failure: Ordering,
    ) -> Result<T, T> {
        self.compare_exchange(expected, new, success, failure)
    }

    /// Writes what `f` makes of the value, unless that is `None`. Returns the old value.
    pub fn fetch_update<F: FnMut(T) -> Option<T>>(
        &self,
        set: Ordering,
        fetch: Ordering,
        mut f: F,
    ) -> Result<T, T> {
        loop {
            let old = self.load(fetch);
            let new = f(old).ok_or(old)?;
            if self.compare_exchange(old, new, set, fetch).is_ok() {
                return Ok(old);
            }
        }
    }

    /// Writes `change` of the value and returns the old one.
    fn modify(&self, change: impl FnOnce(T) -> T) -> T {
        intrinsics::preemption_point();
        unsafe {
            let old = *self.value.get();
            *self.value.get() = change(old);
            old
        }
    }
}

impl<T: Integer + Ord> Atomic<T> {
    /// Adds, wrapping around, and returns the old value.
    pub fn fetch_add(&self, value: T, _order: Ordering) -> T {
        self.modify(|old| intrinsics::wrapping_add(old, value))
    }

    /// Subtracts, wrapping around, and returns the old value.
    pub fn fetch_sub(&self, value: T, _order: Ordering) -> T {
        self.modify(|old| intrinsics::wrapping_sub(old, value))
    }

    /// Keeps the greater value, and returns the old one.
    pub fn fetch_max(&self, value: T, _order: Ordering) -> T {
        self.modify(|old| T::max(old, value))
    }

    /// Keeps the lesser value, and returns the old one.
    pub fn fetch_min(&self, value: T, _order: Ordering) -> T {
        self.modify(|old| T::min(old, value))
    }
}

impl<T: Copy + PartialEq + BitAnd<Output = T> + BitOr<Output = T> + BitXor<Output = T> + Not<Output = T>>
    Atomic<T>
{
    /// Applies `&`, and returns the old value.
    pub fn fetch_and(&self, value: T, _order: Ordering) -> T {
        self.modify(|old| old & value)
    }

    /// Applies `&` and then `!`, and returns the old value.
    pub fn fetch_nand(&self, value: T, _order: Ordering) -> T {
        self.modify(|old| !(old & value))
    }

    /// Applies `|`, and returns the old value.
    pub fn fetch_or(&self, value: T, _order: Ordering) -> T {
        self.modify(|old| old | value)
    }

    /// Applies `^`, and returns the old value.
    pub fn fetch_xor(&self, value: T, _order: Ordering) -> T {
        self.modify(|old| old ^ value)
    }
}

impl<T> From<T> for Atomic<T> {
    fn from(value: T) -> Self {
        Atomic { value: UnsafeCell::new(value) }
    }
}

impl<T: fmt::Debug> fmt::Debug for Atomic<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        <T as fmt::Debug>::fmt(unsafe { &*self.value.get() }, f)
    }
}
