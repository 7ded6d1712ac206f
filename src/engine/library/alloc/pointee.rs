//! The traits that `Box`, `Rc` and `Arc` pass on to their value. Each includes this file, as `Owner`.

use super::Owner;
use crate::alloc::Allocator;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt::{self, Debug, Display, Formatter, Pointer};
use core::hash::{Hash, Hasher};

impl<T: ?Sized + PartialEq, A: Allocator> PartialEq for Owner<T, A> {
    fn eq(&self, other: &Self) -> bool {
        T::eq(&**self, &**other)
    }
}

impl<T: ?Sized + Eq, A: Allocator> Eq for Owner<T, A> {}

impl<T: ?Sized + PartialOrd, A: Allocator> PartialOrd for Owner<T, A> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        T::partial_cmp(&**self, &**other)
    }
}

impl<T: ?Sized + Ord, A: Allocator> Ord for Owner<T, A> {
    fn cmp(&self, other: &Self) -> Ordering {
        <T as Ord>::cmp(&**self, &**other)
    }
}

impl<T: ?Sized + Hash, A: Allocator> Hash for Owner<T, A> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        T::hash(&**self, state)
    }
}

impl<T: ?Sized + Display, A: Allocator> Display for Owner<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&**self, f)
    }
}

impl<T: ?Sized + Debug, A: Allocator> Debug for Owner<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&**self, f)
    }
}

impl<T: ?Sized, A: Allocator> Pointer for Owner<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Pointer::fmt(&(&raw const **self), f)
    }
}

impl<T: ?Sized, A: Allocator> Borrow<T> for Owner<T, A> {
    fn borrow(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized, A: Allocator> AsRef<T> for Owner<T, A> {
    fn as_ref(&self) -> &T {
        &**self
    }
}
