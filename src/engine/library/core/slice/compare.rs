//! Comparing slices, element by element.

use crate::cmp::Ordering;
use crate::intrinsics::{self, same_type};

/// Whether two `T`s are equal exactly when their bytes are, so that any number can be compared at once.
const fn is_equal_by_bytes<T>() -> bool {
    same_type::<T, u8>()
        || same_type::<T, u16>()
        || same_type::<T, u32>()
        || same_type::<T, u64>()
        || same_type::<T, usize>()
        || same_type::<T, i32>()
        || same_type::<T, i64>()
        || same_type::<T, bool>()
        || same_type::<T, char>()
}

impl<A: PartialEq<B>, B> PartialEq<[B]> for [A] {
    fn eq(&self, other: &[B]) -> bool {
        if self.len() != other.len() {
            return false;
        }
        if same_type::<A, B>() && is_equal_by_bytes::<A>() {
            let (left, right) = (self.as_ptr() as *const u8, other.as_ptr() as *const u8);
            return unsafe { intrinsics::compare_bytes(left, right, intrinsics::size_of_val::<[A]>(self)) }
                == 0;
        }
        let mut index = 0;
        while index < self.len() && !A::ne(&self[index], &other[index]) {
            index += 1;
        }
        index == self.len()
    }
}

impl<T: Eq> Eq for [T] {}

impl<T: PartialOrd> PartialOrd for [T] {
    fn partial_cmp(&self, other: &[T]) -> Option<Ordering> {
        Iterator::partial_cmp(self.iter(), other.iter())
    }
}

impl<T: Ord> Ord for [T] {
    fn cmp(&self, other: &[T]) -> Ordering {
        Iterator::cmp(self.iter(), other.iter())
    }
}
