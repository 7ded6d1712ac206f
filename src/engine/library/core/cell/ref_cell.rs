//! `RefCell`: borrowing rules that are checked while the program runs.

use super::{Cell, UnsafeCell};
use crate::cmp::Ordering;
use crate::error::Error;
use crate::marker::Unsize;
use crate::ops::{CoerceUnsized, Deref, DerefMut};
use crate::{fmt, mem};

/// A value that can be borrowed mutably through a shared reference, while nothing else borrows it.
#[derive(Default)]
#[boxlens::module(core::cell)]
pub struct RefCell<T: ?Sized> {
    /// The number of shared borrows, or minus the number of mutable ones.
    borrow: Cell<isize>,
    value: UnsafeCell<T>,
}

impl<T> RefCell<T> {
    /// Wraps `value`.
    pub const fn new(value: T) -> Self {
        RefCell { borrow: Cell::new(0), value: UnsafeCell::new(value) }
    }

    /// Unwraps the value.
    pub const fn into_inner(self) -> T {
        self.value.into_inner()
    }

    /// Stores `value` and returns the old one. Panics if that is borrowed.
    #[track_caller]
    #[boxlens::copies(T)]
    pub fn replace(&self, value: T) -> T {
        mem::replace(&mut *self.borrow_mut(), value)
    }

    /// Stores `f` of the value and returns the old one. Panics if that is borrowed.
    #[track_caller]
    pub fn replace_with<F: FnOnce(&mut T) -> T>(&self, f: F) -> T {
        let mut value = self.borrow_mut();
        let replacement = f(&mut *value);
        mem::replace(&mut *value, replacement)
    }

    /// Moves the value out, leaving the type's default. Panics if it is borrowed.
    pub fn take(&self) -> T
    where
        T: Default,
    {
        self.replace(T::default())
    }

    /// Exchanges the values of two cells. Panics if either is borrowed.
    pub fn swap(&self, other: &Self) {
        mem::swap(&mut *self.borrow_mut(), &mut *other.borrow_mut())
    }
}

impl<T: ?Sized> RefCell<T> {
    /// Borrows the value. Panics if it is borrowed mutably.
    #[track_caller]
    pub fn borrow(&self) -> Ref<'_, T> {
        match self.try_borrow() {
            Ok(value) => value,
            Err(error) => panic!("{error}"),
        }
    }

    /// Borrows the value mutably. Panics if it is borrowed.
    #[track_caller]
    pub fn borrow_mut(&self) -> RefMut<'_, T> {
        match self.try_borrow_mut() {
            Ok(value) => value,
            Err(error) => panic!("{error}"),
        }
    }

    /// Borrows the value, unless it is borrowed mutably.
    pub fn try_borrow(&self) -> Result<Ref<'_, T>, BorrowError> {
        let count = self.borrow.value.get();
        unsafe {
            if *count < 0 {
                return Err(BorrowError);
            }
            *count += 1;
            Ok(Ref { value: &*self.value.get(), borrow: Loan(&self.borrow) })
        }
    }

    /// Borrows the value mutably, unless it is borrowed.
    pub fn try_borrow_mut(&self) -> Result<RefMut<'_, T>, BorrowMutError> {
        let count = self.borrow.value.get();
        unsafe {
            if *count != 0 {
                return Err(BorrowMutError);
            }
            *count = -1;
            Ok(RefMut { value: &mut *self.value.get(), borrow: Loan(&self.borrow) })
        }
    }

    /// Borrows the value mutably, which the compiler can check here.
    pub const fn get_mut(&mut self) -> &mut T {
        self.value.get_mut()
    }

    /// The address of the value.
    pub const fn as_ptr(&self) -> *mut T {
        self.value.get()
    }
}

/// One of the borrows that a cell's count stands for.
struct Loan<'b>(&'b Cell<isize>);

impl Clone for Loan<'_> {
    fn clone(&self) -> Self {
        self.0.update(|count| count + count.signum());
        Loan(self.0)
    }
}

impl Drop for Loan<'_> {
    fn drop(&mut self) {
        let count = self.0.value.get();
        unsafe { *count += if *count < 0 { 1 } else { -1 } }
    }
}

/// A shared borrow of a `RefCell`, which ends when this is dropped.
#[boxlens::module(core::cell)]
pub struct Ref<'b, T: ?Sized + 'b> {
    value: &'b T,
    borrow: Loan<'b>,
}

impl<'b, T: ?Sized> Ref<'b, T> {
    /// Another borrow of the same value.
    pub fn clone(original: &Ref<'b, T>) -> Ref<'b, T> {
        Ref { value: original.value, borrow: original.borrow.clone() }
    }

    /// Narrows the borrow to a part of the value.
    pub fn map<U: ?Sized, F: FnOnce(&T) -> &U>(original: Ref<'b, T>, part: F) -> Ref<'b, U> {
        Ref { value: part(original.value), borrow: original.borrow }
    }

    /// Splits the borrow between two parts of the value.
    pub fn map_split<U: ?Sized, V: ?Sized, F: FnOnce(&T) -> (&U, &V)>(
        original: Ref<'b, T>,
        parts: F,
    ) -> (Ref<'b, U>, Ref<'b, V>) {
        let (first, second) = parts(original.value);
        (
            Ref { value: first, borrow: original.borrow.clone() },
            Ref { value: second, borrow: original.borrow },
        )
    }

    /// Narrows the borrow to a part of the value, if there is one.
    pub fn filter_map<U: ?Sized, F: FnOnce(&T) -> Option<&U>>(
        original: Ref<'b, T>,
        part: F,
    ) -> Result<Ref<'b, U>, Self> {
        match part(original.value) {
            Some(value) => Ok(Ref { value, borrow: original.borrow }),
            None => Err(original),
        }
    }
}

/// A mutable borrow of a `RefCell`, which ends when this is dropped.
#[boxlens::module(core::cell)]
pub struct RefMut<'b, T: ?Sized + 'b> {
    value: &'b mut T,
    borrow: Loan<'b>,
}

impl<'b, T: ?Sized> RefMut<'b, T> {
    /// Narrows the borrow to a part of the value.
    pub fn map<U: ?Sized, F: FnOnce(&mut T) -> &mut U>(original: RefMut<'b, T>, part: F) -> RefMut<'b, U> {
        RefMut { value: part(original.value), borrow: original.borrow }
    }

    /// Narrows the borrow to a part of the value, if there is one.
    pub fn filter_map<U: ?Sized, F: FnOnce(&mut T) -> Option<&mut U>>(
        original: RefMut<'b, T>,
        part: F,
    ) -> Result<RefMut<'b, U>, Self> {
        match part(unsafe { &mut *(&raw mut *original.value) }) {
            Some(value) => Ok(RefMut { value, borrow: original.borrow }),
            None => Err(original),
        }
    }

    /// Splits the borrow between two parts of the value.
    pub fn map_split<U: ?Sized, V: ?Sized, F: FnOnce(&mut T) -> (&mut U, &mut V)>(
        original: RefMut<'b, T>,
        parts: F,
    ) -> (RefMut<'b, U>, RefMut<'b, V>) {
        let (first, second) = parts(original.value);
        (
            RefMut { value: first, borrow: original.borrow.clone() },
            RefMut { value: second, borrow: original.borrow },
        )
    }
}

impl<T: ?Sized> DerefMut for RefMut<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut *self.value
    }
}

macro_rules! guard {
    ($Guard:ident, $Error:ident, $message:literal) => {
        impl<T: ?Sized> Deref for $Guard<'_, T> {
            type Target = T;

            fn deref(&self) -> &T {
                &*self.value
            }
        }

        impl<'b, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<$Guard<'b, U>> for $Guard<'b, T> {}

        impl<T: ?Sized + fmt::Debug> fmt::Debug for $Guard<'_, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                <T as fmt::Debug>::fmt(&*self.value, f)
            }
        }

        impl<T: ?Sized + fmt::Display> fmt::Display for $Guard<'_, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                <T as fmt::Display>::fmt(&*self.value, f)
            }
        }

        impl fmt::Display for $Error {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad($message)
            }
        }

        impl Error for $Error {}
    };
}

/// A `RefCell` is borrowed mutably.
#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowError;

/// A `RefCell` is borrowed.
#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowMutError;

#[boxlens::impls(Ref, BorrowError)]
guard!(Ref, BorrowError, "RefCell already mutably borrowed");
#[boxlens::impls(RefMut, BorrowMutError)]
guard!(RefMut, BorrowMutError, "RefCell already borrowed");

impl<T: Clone> Clone for RefCell<T> {
    #[track_caller]
    fn clone(&self) -> Self {
        RefCell::new(T::clone(&self.borrow()))
    }
}

impl<T> From<T> for RefCell<T> {
    fn from(value: T) -> Self {
        RefCell::new(value)
    }
}

impl<T: ?Sized + Eq> Eq for RefCell<T> {}

impl<T: ?Sized + PartialEq> PartialEq for RefCell<T> {
    fn eq(&self, other: &Self) -> bool {
        T::eq(&self.borrow(), &*other.borrow())
    }
}

impl<T: ?Sized + PartialOrd> PartialOrd for RefCell<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        T::partial_cmp(&self.borrow(), &*other.borrow())
    }
}

impl<T: ?Sized + Ord> Ord for RefCell<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        T::cmp(&self.borrow(), &other.borrow())
    }
}

impl<T: ?Sized + fmt::Debug> fmt::Debug for RefCell<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("RefCell");
        match self.try_borrow() {
            Ok(value) => fields.field("value", &value),
            Err(_) => fields.field("value", &format_args!("<borrowed>")),
        };
        fields.finish()
    }
}
