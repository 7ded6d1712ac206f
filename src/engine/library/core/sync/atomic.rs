//! Values that several threads can change at once.
//!
//! The machine runs one thread at a time and switches only at a `preemption_point`, so plain reads and writes
//! are atomic, and every ordering behaves as `SeqCst`.

use crate::cell::UnsafeCell;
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

/// A `bool` that threads can share.
#[repr(transparent)]
pub struct AtomicBool {
    value: UnsafeCell<bool>,
}

/// A raw pointer that threads can share.
#[repr(transparent)]
pub struct AtomicPtr<T> {
    value: UnsafeCell<*mut T>,
}

/// A `u8` that threads can share.
#[repr(transparent)]
pub struct AtomicU8 {
    value: UnsafeCell<u8>,
}

/// A `u16` that threads can share.
#[repr(transparent)]
pub struct AtomicU16 {
    value: UnsafeCell<u16>,
}

/// A `u32` that threads can share.
#[repr(transparent)]
pub struct AtomicU32 {
    value: UnsafeCell<u32>,
}

/// A `u64` that threads can share.
#[repr(transparent)]
pub struct AtomicU64 {
    value: UnsafeCell<u64>,
}

/// A `usize` that threads can share.
#[repr(transparent)]
pub struct AtomicUsize {
    value: UnsafeCell<usize>,
}

/// An `i8` that threads can share.
#[repr(transparent)]
pub struct AtomicI8 {
    value: UnsafeCell<i8>,
}

/// An `i16` that threads can share.
#[repr(transparent)]
pub struct AtomicI16 {
    value: UnsafeCell<i16>,
}

/// An `i32` that threads can share.
#[repr(transparent)]
pub struct AtomicI32 {
    value: UnsafeCell<i32>,
}

/// An `i64` that threads can share.
#[repr(transparent)]
pub struct AtomicI64 {
    value: UnsafeCell<i64>,
}

/// An `isize` that threads can share.
#[repr(transparent)]
pub struct AtomicIsize {
    value: UnsafeCell<isize>,
}

macro_rules! atomic {
    ($Atomic:ty, $T:ty $(, $Pointee:ident)?) => {
        impl$(<$Pointee>)? $Atomic {
            /// Wraps `value`.
            pub const fn new(value: $T) -> Self {
                Self { value: UnsafeCell::new(value) }
            }

            /// Unwraps the value.
            pub const fn into_inner(self) -> $T {
                self.value.into_inner()
            }

            /// Borrows the value mutably, when no other thread can see it.
            pub fn get_mut(&mut self) -> &mut $T {
                self.value.get_mut()
            }

            /// The address of the value.
            pub const fn as_ptr(&self) -> *mut $T {
                self.value.get()
            }

            /// Reads the value.
            pub fn load(&self, order: Ordering) -> $T {
                match order {
                    Ordering::Release => panic!("there is no such thing as a release load"),
                    Ordering::AcqRel => panic!("there is no such thing as an acquire-release load"),
                    _ => {}
                }
                intrinsics::preemption_point();
                unsafe { *self.value.get() }
            }

            /// Writes the value.
            pub fn store(&self, value: $T, order: Ordering) {
                match order {
                    Ordering::Acquire => panic!("there is no such thing as an acquire store"),
                    Ordering::AcqRel => panic!("there is no such thing as an acquire-release store"),
                    _ => unsafe { *self.value.get() = value },
                }
            }

            /// Writes the value and returns the old one.
            pub fn swap(&self, value: $T, _order: Ordering) -> $T {
                self.modify(|_| value)
            }

            /// Writes `new` if the value is `expected`. Returns the old value, in `Ok` if it was.
            pub fn compare_exchange(
                &self,
                expected: $T,
                new: $T,
                _success: Ordering,
                _failure: Ordering,
            ) -> Result<$T, $T> {
                let old = self.modify(|old| if old == expected { new } else { old });
                if old == expected { Ok(old) } else { Err(old) }
            }

            /// Like `compare_exchange`, for use in a loop.
            pub fn compare_exchange_weak(
                &self,
                expected: $T,
                new: $T,
                success: Ordering,
                failure: Ordering,
            ) -> Result<$T, $T> {
                self.compare_exchange(expected, new, success, failure)
            }

            /// Writes what `f` makes of the value, unless that is `None`. Returns the old value.
            pub fn fetch_update<F: FnMut($T) -> Option<$T>>(
                &self,
                set: Ordering,
                fetch: Ordering,
                mut f: F,
            ) -> Result<$T, $T> {
                loop {
                    let old = self.load(fetch);
                    let new = f(old).ok_or(old)?;
                    if self.compare_exchange(old, new, set, fetch).is_ok() {
                        return Ok(old);
                    }
                }
            }

            /// Writes `change` of the value and returns the old one.
            fn modify(&self, change: impl FnOnce($T) -> $T) -> $T {
                intrinsics::preemption_point();
                unsafe {
                    let old = *self.value.get();
                    *self.value.get() = change(old);
                    old
                }
            }
        }

        unsafe impl$(<$Pointee>)? Send for $Atomic {}
        unsafe impl$(<$Pointee>)? Sync for $Atomic {}
        impl$(<$Pointee>)? RefUnwindSafe for $Atomic {}

        impl$(<$Pointee>)? Default for $Atomic {
            fn default() -> Self {
                Self::new(Default::default())
            }
        }

        impl$(<$Pointee>)? From<$T> for $Atomic {
            fn from(value: $T) -> Self {
                Self::new(value)
            }
        }

        impl$(<$Pointee>)? fmt::Debug for $Atomic {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Debug::fmt(&self.load(Ordering::Relaxed), f)
            }
        }
    };
}

macro_rules! atomic_bits {
    ($Atomic:ty, $T:ty) => {
        atomic!($Atomic, $T);

        impl $Atomic {
            /// Applies `&`, and returns the old value.
            pub fn fetch_and(&self, value: $T, _order: Ordering) -> $T {
                self.modify(|old| old & value)
            }

            /// Applies `&` and then `!`, and returns the old value.
            pub fn fetch_nand(&self, value: $T, _order: Ordering) -> $T {
                self.modify(|old| !(old & value))
            }

            /// Applies `|`, and returns the old value.
            pub fn fetch_or(&self, value: $T, _order: Ordering) -> $T {
                self.modify(|old| old | value)
            }

            /// Applies `^`, and returns the old value.
            pub fn fetch_xor(&self, value: $T, _order: Ordering) -> $T {
                self.modify(|old| old ^ value)
            }
        }
    };
}

macro_rules! atomic_integer {
    ($Atomic:ty, $T:ty) => {
        atomic_bits!($Atomic, $T);

        impl $Atomic {
            /// Adds, wrapping around, and returns the old value.
            pub fn fetch_add(&self, value: $T, _order: Ordering) -> $T {
                self.modify(|old| intrinsics::wrapping_add(old, value))
            }

            /// Subtracts, wrapping around, and returns the old value.
            pub fn fetch_sub(&self, value: $T, _order: Ordering) -> $T {
                self.modify(|old| intrinsics::wrapping_sub(old, value))
            }

            /// Keeps the greater value, and returns the old one.
            pub fn fetch_max(&self, value: $T, _order: Ordering) -> $T {
                self.modify(|old| Ord::max(old, value))
            }

            /// Keeps the lesser value, and returns the old one.
            pub fn fetch_min(&self, value: $T, _order: Ordering) -> $T {
                self.modify(|old| Ord::min(old, value))
            }
        }
    };
}

#[boxlens::impls(AtomicPtr)]
atomic!(AtomicPtr<T>, *mut T, T);
#[boxlens::impls(AtomicBool)]
atomic_bits!(AtomicBool, bool);
#[boxlens::impls(AtomicU8)]
atomic_integer!(AtomicU8, u8);
#[boxlens::impls(AtomicU16)]
atomic_integer!(AtomicU16, u16);
#[boxlens::impls(AtomicU32)]
atomic_integer!(AtomicU32, u32);
#[boxlens::impls(AtomicU64)]
atomic_integer!(AtomicU64, u64);
#[boxlens::impls(AtomicUsize)]
atomic_integer!(AtomicUsize, usize);
#[boxlens::impls(AtomicI8)]
atomic_integer!(AtomicI8, i8);
#[boxlens::impls(AtomicI16)]
atomic_integer!(AtomicI16, i16);
#[boxlens::impls(AtomicI32)]
atomic_integer!(AtomicI32, i32);
#[boxlens::impls(AtomicI64)]
atomic_integer!(AtomicI64, i64);
#[boxlens::impls(AtomicIsize)]
atomic_integer!(AtomicIsize, isize);
