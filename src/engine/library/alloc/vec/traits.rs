//! Cloning, indexing, comparing, hashing and printing a vector, all as its slice would.

use super::Vec;
use crate::alloc::Allocator;
use crate::borrow::Cow;
use core::borrow::{Borrow, BorrowMut};
use core::cmp::Ordering;
use core::fmt::{self, Debug, Formatter};
use core::hash::{Hash, Hasher};
use core::intrinsics::from_raw_parts;
use core::ops::{Index, IndexMut};
use core::slice::SliceIndex;

impl<T> Default for Vec<T> {
    fn default() -> Vec<T> {
        Vec::new()
    }
}

impl<T: Clone, A: Allocator + Clone> Clone for Vec<T, A> {
    /// The clone has no spare capacity.
    fn clone(&self) -> Vec<T, A> {
        self.as_slice().to_vec_in(self.alloc.clone())
    }

    fn clone_from(&mut self, source: &Vec<T, A>) {
        self.overwrite_with(source)
    }
}

impl<T: Clone, A: Allocator> Vec<T, A> {
    /// Becomes a clone of `source`, reusing its own block and elements.
    pub(crate) fn overwrite_with(&mut self, source: &[T]) {
        self.truncate(source.len());
        let (overlap, rest) = source.split_at(self.len);
        self.clone_from_slice(overlap);
        self.extend_from_slice(rest);
    }
}

impl<T, I: SliceIndex<[T]>, A: Allocator> Index<I> for Vec<T, A> {
    type Output = I::Output;

    #[track_caller]
    fn index(&self, index: I) -> &I::Output {
        I::index(index, unsafe { &*from_raw_parts::<[T]>(self.ptr.pointer as *const u8, self.len) })
    }
}

impl<T, I: SliceIndex<[T]>, A: Allocator> IndexMut<I> for Vec<T, A> {
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        I::index_mut(index, unsafe { &mut *from_raw_parts::<[T]>(self.ptr.pointer as *const u8, self.len) })
    }
}

impl<T: PartialEq<U>, U, A: Allocator, B: Allocator> PartialEq<Vec<U, B>> for Vec<T, A> {
    fn eq(&self, other: &Vec<U, B>) -> bool {
        **self == **other
    }
}

impl<T: PartialEq<U>, U, A: Allocator> PartialEq<[U]> for Vec<T, A> {
    fn eq(&self, other: &[U]) -> bool {
        **self == *other
    }
}

impl<T: PartialEq<U>, U, A: Allocator> PartialEq<&[U]> for Vec<T, A> {
    fn eq(&self, other: &&[U]) -> bool {
        **self == **other
    }
}

impl<T: PartialEq<U>, U, A: Allocator> PartialEq<&mut [U]> for Vec<T, A> {
    fn eq(&self, other: &&mut [U]) -> bool {
        **self == **other
    }
}

impl<T: PartialEq<U>, U, A: Allocator, const N: usize> PartialEq<[U; N]> for Vec<T, A> {
    fn eq(&self, other: &[U; N]) -> bool {
        **self == *other.as_slice()
    }
}

impl<T: PartialEq<U>, U, A: Allocator, const N: usize> PartialEq<&[U; N]> for Vec<T, A> {
    fn eq(&self, other: &&[U; N]) -> bool {
        **self == *other.as_slice()
    }
}

impl<T: PartialEq<U>, U, A: Allocator> PartialEq<Vec<U, A>> for [T] {
    fn eq(&self, other: &Vec<U, A>) -> bool {
        *self == **other
    }
}

impl<T: PartialEq<U>, U, A: Allocator> PartialEq<Vec<U, A>> for &[T] {
    fn eq(&self, other: &Vec<U, A>) -> bool {
        **self == **other
    }
}

impl<T: PartialEq<U>, U, A: Allocator> PartialEq<Vec<U, A>> for &mut [T] {
    fn eq(&self, other: &Vec<U, A>) -> bool {
        **self == **other
    }
}

impl<T: PartialEq<U> + Clone, U, A: Allocator> PartialEq<Vec<U, A>> for Cow<'_, [T]> {
    fn eq(&self, other: &Vec<U, A>) -> bool {
        **self == **other
    }
}

impl<T: Eq, A: Allocator> Eq for Vec<T, A> {}

impl<T: PartialOrd, A: Allocator, B: Allocator> PartialOrd<Vec<T, B>> for Vec<T, A> {
    fn partial_cmp(&self, other: &Vec<T, B>) -> Option<Ordering> {
        PartialOrd::partial_cmp(&**self, &**other)
    }
}

impl<T: Ord, A: Allocator> Ord for Vec<T, A> {
    fn cmp(&self, other: &Vec<T, A>) -> Ordering {
        Ord::cmp(&**self, &**other)
    }
}

impl<T: Hash, A: Allocator> Hash for Vec<T, A> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Hash::hash(&**self, state)
    }
}

impl<T: Debug, A: Allocator> Debug for Vec<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&**self, f)
    }
}

impl<T, A: Allocator> AsRef<[T]> for Vec<T, A> {
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T, A: Allocator> AsMut<[T]> for Vec<T, A> {
    fn as_mut(&mut self) -> &mut [T] {
        self
    }
}

impl<T, A: Allocator> AsRef<Vec<T, A>> for Vec<T, A> {
    fn as_ref(&self) -> &Vec<T, A> {
        self
    }
}

impl<T, A: Allocator> AsMut<Vec<T, A>> for Vec<T, A> {
    fn as_mut(&mut self) -> &mut Vec<T, A> {
        self
    }
}

impl<T, A: Allocator> Borrow<[T]> for Vec<T, A> {
    fn borrow(&self) -> &[T] {
        self
    }
}

impl<T, A: Allocator> BorrowMut<[T]> for Vec<T, A> {
    fn borrow_mut(&mut self) -> &mut [T] {
        self
    }
}
