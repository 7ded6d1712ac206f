//! Looking for elements in a slice.

use crate::cmp::Ordering;
use crate::intrinsics;

impl<T: PartialEq> [T] {
    /// Whether some element equals `wanted`.
    pub fn contains(&self, wanted: &T) -> bool {
        if intrinsics::same_type::<T, u8>() {
            let (bytes, byte) =
                unsafe { (&*(self as *const [T] as *const [u8]), &*(wanted as *const T as *const [u8; 1])) };
            return intrinsics::find_bytes(bytes, byte, false) >= 0;
        }
        let mut rest = self;
        while let [element, later @ ..] = rest {
            if T::eq(element, wanted) {
                return true;
            }
            rest = later;
        }
        false
    }

    /// Whether the slice begins with `prefix`.
    pub fn starts_with(&self, prefix: &[T]) -> bool {
        self.strip_prefix(prefix).is_some()
    }

    /// Whether the slice ends with `suffix`.
    pub fn ends_with(&self, suffix: &[T]) -> bool {
        self.strip_suffix(suffix).is_some()
    }

    /// What follows `prefix`, if the slice begins with it.
    pub fn strip_prefix<P: ?Sized + AsRef<[T]>>(&self, prefix: &P) -> Option<&[T]> {
        let prefix = P::as_ref(prefix);
        let (front, rest) = self.split_at_checked(prefix.len())?;
        (*front == *prefix).then_some(rest)
    }

    /// What precedes `suffix`, if the slice ends with it.
    pub fn strip_suffix<P: ?Sized + AsRef<[T]>>(&self, suffix: &P) -> Option<&[T]> {
        let suffix = P::as_ref(suffix);
        let (rest, back) = self.split_at(self.len().checked_sub(suffix.len())?);
        (*back == *suffix).then_some(rest)
    }
}

impl<T> [T] {
    /// In a sorted slice, `Ok` with the position of `wanted`, or `Err` with the position where it would belong.
    pub fn binary_search(&self, wanted: &T) -> Result<usize, usize>
    where
        T: Ord,
    {
        self.binary_search_by(|element| T::cmp(element, wanted))
    }

    /// Like `binary_search`, where `compare` says how an element compares with the one wanted.
    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(
        &'a self,
        mut compare: F,
    ) -> Result<usize, usize> {
        if self.len() == 0 {
            return Err(0);
        }
        // Of several matches this finds the last, as the real library does.
        let (mut low, mut candidates) = (0, self.len());
        while candidates > 1 {
            let half = candidates / 2;
            if compare(&self[low + half]).is_le() {
                low += half;
            }
            candidates -= half;
        }
        match compare(&self[low]) {
            Ordering::Equal => Ok(low),
            Ordering::Less => Err(low + 1),
            Ordering::Greater => Err(low),
        }
    }

    /// Like `binary_search`, in a slice that is sorted by `key`.
    pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(
        &'a self,
        wanted: &B,
        mut key: F,
    ) -> Result<usize, usize> {
        self.binary_search_by(|element| B::cmp(&key(element), wanted))
    }

    /// The position of the first element that fails `predicate`, where all that satisfy it come first.
    pub fn partition_point<P: FnMut(&T) -> bool>(&self, mut predicate: P) -> usize {
        let (Ok(point) | Err(point)) = self
            .binary_search_by(|element| if predicate(element) { Ordering::Less } else { Ordering::Greater });
        point
    }

    /// Whether no element is less than the one before it.
    pub fn is_sorted(&self) -> bool
    where
        T: PartialOrd,
    {
        self.iter().is_sorted()
    }

    /// Whether `in_order` holds for every two neighbours.
    pub fn is_sorted_by<'a, F: FnMut(&'a T, &'a T) -> bool>(&'a self, mut in_order: F) -> bool {
        self.iter().is_sorted_by(|a, b| in_order(*a, *b))
    }

    /// Whether no key is less than the one before it.
    pub fn is_sorted_by_key<'a, F: FnMut(&'a T) -> K, K: PartialOrd>(&'a self, key: F) -> bool {
        self.iter().is_sorted_by_key(key)
    }
}
