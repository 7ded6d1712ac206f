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
        || same_type::<T, i8>()
        || same_type::<T, i16>()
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
        if same_type::<T, u8>() {
            return unsafe {
                compare_byte_slices(
                    &*(self as *const [T] as *const [u8]),
                    &*(other as *const [T] as *const [u8]),
                )
            };
        }
        Iterator::cmp(self.iter(), other.iter())
    }
}

pub(crate) fn compare_byte_slices(left: &[u8], right: &[u8]) -> Ordering {
    let shared = if left.len() < right.len() { left.len() } else { right.len() };
    match unsafe { intrinsics::compare_bytes(left.as_ptr(), right.as_ptr(), shared) } {
        ..0 => Ordering::Less,
        0 => usize::cmp(&left.len(), &right.len()),
        1.. => Ordering::Greater,
    }
}
