//! `BTreeSet`: a set that keeps its values in order.

use super::map::{self, BTreeMap};
use crate::collections::views::{self, Parts};
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;
use core::ops::{BitAnd, BitOr, BitXor, RangeBounds, Sub};

/// A sorted set: a `BTreeMap` with keys alone.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BTreeSet<T> {
    map: BTreeMap<T, ()>,
}

/// The iterator of `iter`.
pub type Iter<'a, T> = map::Keys<'a, T, ()>;
/// The iterator of `into_iter`.
pub type IntoIter<T> = map::IntoKeys<T, ()>;
/// The iterator of `range`.
pub type Range<'a, T> = views::Keys<map::Range<'a, T, ()>>;

impl<T> BTreeSet<T> {
    /// An empty set. It allocates nothing until the first value arrives.
    pub const fn new() -> BTreeSet<T> {
        BTreeSet { map: BTreeMap::new() }
    }

    /// The number of values.
    pub const fn len(&self) -> usize {
        self.map.len()
    }

    /// Whether there are no values.
    pub const fn is_empty(&self) -> bool {
        self.map.is_empty()
    }

    /// Drops all the values, and frees every node.
    pub fn clear(&mut self) {
        self.map.clear()
    }

    /// The values, in order.
    pub fn iter(&self) -> Iter<'_, T> {
        self.map.keys()
    }
}

impl<T: Ord> BTreeSet<T> {
    /// Adds `value`, and returns whether it is new.
    pub fn insert(&mut self, value: T) -> bool {
        self.map.insert(value, ()).is_none()
    }

    /// Adds `value`, and returns the equal one whose place it takes.
    pub fn replace(&mut self, value: T) -> Option<T> {
        let old = self.take::<T>(&value);
        self.insert(value);
        old
    }

    /// Whether the set has `value`.
    pub fn contains<Q: Ord + ?Sized>(&self, value: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.map.contains_key(value)
    }

    /// The stored value that equals `value`.
    pub fn get<Q: Ord + ?Sized>(&self, value: &Q) -> Option<&T>
    where
        T: Borrow<Q>,
    {
        Some(self.map.get_key_value(value)?.0)
    }

    /// Drops `value`, and returns whether it was there.
    pub fn remove<Q: Ord + ?Sized>(&mut self, value: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.map.remove(value).is_some()
    }

    /// Takes out the stored value that equals `value`.
    pub fn take<Q: Ord + ?Sized>(&mut self, value: &Q) -> Option<T>
    where
        T: Borrow<Q>,
    {
        Some(self.map.remove_entry(value)?.0)
    }

    /// The smallest value.
    pub fn first(&self) -> Option<&T> {
        self.iter().next()
    }

    /// The largest value.
    pub fn last(&self) -> Option<&T> {
        self.iter().next_back()
    }

    /// Takes out the smallest value.
    pub fn pop_first(&mut self) -> Option<T> {
        Some(self.map.pop_first()?.0)
    }

    /// Takes out the largest value.
    pub fn pop_last(&mut self) -> Option<T> {
        Some(self.map.pop_last()?.0)
    }

    /// Drops the values that `f` refuses.
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) {
        self.map.retain(|value, _| f(value))
    }

    /// Moves all the values of `other` here.
    pub fn append(&mut self, other: &mut BTreeSet<T>) {
        self.map.append(&mut other.map)
    }

    /// Moves the values from `value` onwards into a new set.
    pub fn split_off<Q: Ord + ?Sized>(&mut self, value: &Q) -> BTreeSet<T>
    where
        T: Borrow<Q>,
    {
        BTreeSet { map: self.map.split_off(value) }
    }

    /// The values that lie in `range`.
    pub fn range<Q: Ord + ?Sized, R: RangeBounds<Q>>(&self, range: R) -> Range<'_, T>
    where
        T: Borrow<Q>,
    {
        views::Keys(views::Iter(
            self.map.between(range.start_bound(), range.end_bound(), "BTreeSet"),
            PhantomData,
        ))
    }

    /// The values in either set.
    pub fn union<'a>(&'a self, other: &'a BTreeSet<T>) -> Merge<'a, T> {
        self.merge(other, Parts::UNION)
    }

    /// The values in both sets.
    pub fn intersection<'a>(&'a self, other: &'a BTreeSet<T>) -> Merge<'a, T> {
        self.merge(other, Parts::INTERSECTION)
    }

    /// The values that `other` lacks.
    pub fn difference<'a>(&'a self, other: &'a BTreeSet<T>) -> Merge<'a, T> {
        self.merge(other, Parts::DIFFERENCE)
    }

    /// The values in just one of the sets.
    pub fn symmetric_difference<'a>(&'a self, other: &'a BTreeSet<T>) -> Merge<'a, T> {
        self.merge(other, Parts::SYMMETRIC_DIFFERENCE)
    }

    /// Whether `other` has every value of this set.
    pub fn is_subset(&self, other: &BTreeSet<T>) -> bool {
        self.difference(other).next().is_none()
    }

    /// Whether this set has every value of `other`.
    pub fn is_superset(&self, other: &BTreeSet<T>) -> bool {
        other.is_subset(self)
    }

    /// Whether the sets share no value.
    pub fn is_disjoint(&self, other: &BTreeSet<T>) -> bool {
        self.intersection(other).next().is_none()
    }

    fn merge<'a>(&'a self, other: &'a BTreeSet<T>, parts: Parts) -> Merge<'a, T> {
        Merge { left: self.iter(), right: other.iter(), parts }
    }
}

/// Some of the values of two sets, in order.
pub struct Merge<'a, T> {
    left: Iter<'a, T>,
    right: Iter<'a, T>,
    parts: Parts,
}

pub use self::{Merge as Difference, Merge as Intersection, Merge as SymmetricDifference, Merge as Union};

impl<'a, T: Ord> Iterator for Merge<'a, T> {
    type Item = &'a T;

    fn next(&mut self) -> Option<&'a T> {
        loop {
            let order = match (self.left.clone().next(), self.right.clone().next()) {
                (Some(left), Some(right)) => <T as Ord>::cmp(left, right),
                (Some(_), None) => Ordering::Less,
                (None, Some(_)) => Ordering::Greater,
                (None, None) => return None,
            };
            let (value, is_wanted) = match order {
                Ordering::Less => (self.left.next(), self.parts.left_only),
                Ordering::Greater => (self.right.next(), self.parts.right_only),
                Ordering::Equal => (self.right.next().and(self.left.next()), self.parts.both),
            };
            if is_wanted {
                return value;
            }
        }
    }
}

impl<T> Clone for Merge<'_, T> {
    fn clone(&self) -> Self {
        Merge { left: self.left.clone(), right: self.right.clone(), parts: self.parts }
    }
}

impl<T: Ord + Clone> BitOr<&BTreeSet<T>> for &BTreeSet<T> {
    type Output = BTreeSet<T>;

    fn bitor(self, other: &BTreeSet<T>) -> BTreeSet<T> {
        self.union(other).cloned().collect()
    }
}

impl<T: Ord + Clone> BitAnd<&BTreeSet<T>> for &BTreeSet<T> {
    type Output = BTreeSet<T>;

    fn bitand(self, other: &BTreeSet<T>) -> BTreeSet<T> {
        self.intersection(other).cloned().collect()
    }
}

impl<T: Ord + Clone> Sub<&BTreeSet<T>> for &BTreeSet<T> {
    type Output = BTreeSet<T>;

    fn sub(self, other: &BTreeSet<T>) -> BTreeSet<T> {
        self.difference(other).cloned().collect()
    }
}

impl<T: Ord + Clone> BitXor<&BTreeSet<T>> for &BTreeSet<T> {
    type Output = BTreeSet<T>;

    fn bitxor(self, other: &BTreeSet<T>) -> BTreeSet<T> {
        self.symmetric_difference(other).cloned().collect()
    }
}

impl<T> Default for BTreeSet<T> {
    fn default() -> BTreeSet<T> {
        BTreeSet::new()
    }
}

impl<T: Debug> Debug for BTreeSet<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

impl<T: Ord> Extend<T> for BTreeSet<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        self.map.extend(iter.into_iter().map(|value| (value, ())))
    }
}

impl<'a, T: Ord + Copy + 'a> Extend<&'a T> for BTreeSet<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
        self.extend(iter.into_iter().copied())
    }
}

impl<T: Ord> FromIterator<T> for BTreeSet<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> BTreeSet<T> {
        BTreeSet { map: iter.into_iter().map(|value| (value, ())).collect() }
    }
}

impl<T: Ord, const N: usize> From<[T; N]> for BTreeSet<T> {
    fn from(values: [T; N]) -> BTreeSet<T> {
        BTreeSet::from_iter(values)
    }
}

impl<T> IntoIterator for BTreeSet<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        self.map.into_keys()
    }
}

impl<'a, T> IntoIterator for &'a BTreeSet<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}
