//! `HashSet`: a set in a hash table.

use super::map::{self, HashMap, RandomState};
use alloc::collections::TryReserveError;
use alloc::collections::views::{self, Parts};
use core::borrow::Borrow;
use core::fmt::{self, Debug, Formatter};
use core::hash::{BuildHasher, Hash};
use core::ops::{BitAnd, BitOr, BitXor, Sub};

/// A set in no useful order: a `HashMap` with keys alone.
#[derive(Clone)]
pub struct HashSet<T, S = RandomState> {
    map: HashMap<T, (), S>,
}

/// The iterator of `iter`.
pub type Iter<'a, T> = map::Keys<'a, T, ()>;
/// The iterator of `into_iter`.
pub type IntoIter<T> = map::IntoKeys<T, ()>;
/// The iterator of `drain`.
pub type Drain<'a, T> = views::Keys<map::Drain<'a, T, ()>>;

impl<T> HashSet<T, RandomState> {
    /// An empty set. It allocates nothing until the first value arrives.
    pub fn new() -> HashSet<T, RandomState> {
        HashSet { map: HashMap::new() }
    }

    /// An empty set with room for at least `capacity` values.
    pub fn with_capacity(capacity: usize) -> HashSet<T, RandomState> {
        HashSet { map: HashMap::with_capacity(capacity) }
    }
}

impl<T, S> HashSet<T, S> {
    /// Like `new`, with another way to hash.
    pub const fn with_hasher(hasher: S) -> HashSet<T, S> {
        HashSet { map: HashMap::with_hasher(hasher) }
    }

    /// Like `with_capacity`, with another way to hash.
    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> HashSet<T, S> {
        HashSet { map: HashMap::with_capacity_and_hasher(capacity, hasher) }
    }

    /// The number of values.
    pub fn len(&self) -> usize {
        self.map.len()
    }

    /// Whether there are no values.
    pub fn is_empty(&self) -> bool {
        self.map.is_empty()
    }

    /// How many values fit before the table has to grow.
    pub fn capacity(&self) -> usize {
        self.map.capacity()
    }

    /// Drops all the values. The capacity stays.
    pub fn clear(&mut self) {
        self.map.clear()
    }

    /// Drops the values that `f` refuses.
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) {
        self.map.retain(|value, _| f(value))
    }

    /// The values, in no useful order.
    pub fn iter(&self) -> Iter<'_, T> {
        self.map.keys()
    }

    /// Moves out the values that `pred` accepts, as they are asked for.
    pub fn extract_if<F: FnMut(&T) -> bool>(&mut self, mut pred: F) -> impl Iterator<Item = T> {
        views::Keys(self.map.extract_if(move |value, _| pred(value)))
    }

    /// What makes the hashers.
    pub fn hasher(&self) -> &S {
        self.map.hasher()
    }

    /// Moves out the values. The capacity stays.
    pub fn drain(&mut self) -> Drain<'_, T> {
        views::Keys(self.map.drain())
    }
}

impl<T: Eq + Hash, S: BuildHasher> HashSet<T, S> {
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
    pub fn contains<Q: Hash + Eq + ?Sized>(&self, value: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.map.contains_key(value)
    }

    /// The stored value that equals `value`.
    pub fn get<Q: Hash + Eq + ?Sized>(&self, value: &Q) -> Option<&T>
    where
        T: Borrow<Q>,
    {
        Some(self.map.get_key_value(value)?.0)
    }

    /// Drops `value`, and returns whether it was there.
    pub fn remove<Q: Hash + Eq + ?Sized>(&mut self, value: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.map.remove(value).is_some()
    }

    /// Takes out the stored value that equals `value`.
    pub fn take<Q: Hash + Eq + ?Sized>(&mut self, value: &Q) -> Option<T>
    where
        T: Borrow<Q>,
    {
        Some(self.map.remove_entry(value)?.0)
    }

    /// Makes room for `additional` more values.
    pub fn reserve(&mut self, additional: usize) {
        self.map.reserve(additional)
    }

    /// Like `reserve`, but returns an error when memory runs out.
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.map.try_reserve(additional)
    }

    /// Moves to the smallest table that holds the values.
    pub fn shrink_to_fit(&mut self) {
        self.map.shrink_to_fit()
    }

    /// Like `shrink_to_fit`, but keeps room for `min_capacity` values.
    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.map.shrink_to(min_capacity)
    }

    /// The values in either set.
    pub fn union<'a>(&'a self, other: &'a HashSet<T, S>) -> Selection<'a, T, S> {
        self.select(other, Parts::UNION)
    }

    /// The values in both sets.
    pub fn intersection<'a>(&'a self, other: &'a HashSet<T, S>) -> Selection<'a, T, S> {
        self.select(other, Parts::INTERSECTION)
    }

    /// The values that `other` lacks.
    pub fn difference<'a>(&'a self, other: &'a HashSet<T, S>) -> Selection<'a, T, S> {
        self.select(other, Parts::DIFFERENCE)
    }

    /// The values in just one of the sets.
    pub fn symmetric_difference<'a>(&'a self, other: &'a HashSet<T, S>) -> Selection<'a, T, S> {
        self.select(other, Parts::SYMMETRIC_DIFFERENCE)
    }

    /// Whether `other` has every value of this set.
    pub fn is_subset(&self, other: &HashSet<T, S>) -> bool {
        self.difference(other).next().is_none()
    }

    /// Whether this set has every value of `other`.
    pub fn is_superset(&self, other: &HashSet<T, S>) -> bool {
        other.is_subset(self)
    }

    /// Whether the sets share no value.
    pub fn is_disjoint(&self, other: &HashSet<T, S>) -> bool {
        self.intersection(other).next().is_none()
    }

    fn select<'a>(&'a self, other: &'a HashSet<T, S>, parts: Parts) -> Selection<'a, T, S> {
        Selection { sets: (self, other), left: self.iter(), right: other.iter(), parts }
    }
}

/// Some of the values of two sets.
pub struct Selection<'a, T, S> {
    sets: (&'a HashSet<T, S>, &'a HashSet<T, S>),
    left: Iter<'a, T>,
    right: Iter<'a, T>,
    parts: Parts,
}

pub use self::{
    Selection as Difference, Selection as Intersection, Selection as SymmetricDifference, Selection as Union,
};

impl<'a, T: Eq + Hash, S: BuildHasher> Iterator for Selection<'a, T, S> {
    type Item = &'a T;

    fn next(&mut self) -> Option<&'a T> {
        let ((left_set, right_set), parts) = (self.sets, self.parts);
        match self
            .left
            .find(|&value| if right_set.contains::<T>(value) { parts.both } else { parts.left_only })
        {
            None if parts.right_only => self.right.find(|&value| !left_set.contains::<T>(value)),
            found => found,
        }
    }
}

impl<T, S> Clone for Selection<'_, T, S> {
    fn clone(&self) -> Self {
        Selection { left: self.left.clone(), right: self.right.clone(), ..*self }
    }
}

impl<T: Debug + Eq + Hash, S: BuildHasher> Debug for Selection<'_, T, S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

impl<T: Eq + Hash + Clone, S: BuildHasher + Default> BitOr<&HashSet<T, S>> for &HashSet<T, S> {
    type Output = HashSet<T, S>;

    fn bitor(self, other: &HashSet<T, S>) -> HashSet<T, S> {
        self.union(other).cloned().collect()
    }
}

impl<T: Eq + Hash + Clone, S: BuildHasher + Default> BitAnd<&HashSet<T, S>> for &HashSet<T, S> {
    type Output = HashSet<T, S>;

    fn bitand(self, other: &HashSet<T, S>) -> HashSet<T, S> {
        self.intersection(other).cloned().collect()
    }
}

impl<T: Eq + Hash + Clone, S: BuildHasher + Default> Sub<&HashSet<T, S>> for &HashSet<T, S> {
    type Output = HashSet<T, S>;

    fn sub(self, other: &HashSet<T, S>) -> HashSet<T, S> {
        self.difference(other).cloned().collect()
    }
}

impl<T: Eq + Hash + Clone, S: BuildHasher + Default> BitXor<&HashSet<T, S>> for &HashSet<T, S> {
    type Output = HashSet<T, S>;

    fn bitxor(self, other: &HashSet<T, S>) -> HashSet<T, S> {
        self.symmetric_difference(other).cloned().collect()
    }
}

impl<T, S: Default> Default for HashSet<T, S> {
    fn default() -> HashSet<T, S> {
        HashSet::with_hasher(S::default())
    }
}

impl<T: Debug, S> Debug for HashSet<T, S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

impl<T: Eq + Hash, S: BuildHasher> PartialEq for HashSet<T, S> {
    fn eq(&self, other: &Self) -> bool {
        self.map == other.map
    }
}

impl<T: Eq + Hash, S: BuildHasher> Eq for HashSet<T, S> {}

impl<T: Eq + Hash, S: BuildHasher> Extend<T> for HashSet<T, S> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        self.map.extend(iter.into_iter().map(|value| (value, ())))
    }
}

impl<'a, T: Eq + Hash + Copy + 'a, S: BuildHasher> Extend<&'a T> for HashSet<T, S> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
        self.extend(iter.into_iter().copied())
    }
}

impl<T: Eq + Hash, S: BuildHasher + Default> FromIterator<T> for HashSet<T, S> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> HashSet<T, S> {
        HashSet { map: iter.into_iter().map(|value| (value, ())).collect() }
    }
}

impl<T: Eq + Hash, const N: usize> From<[T; N]> for HashSet<T, RandomState> {
    fn from(values: [T; N]) -> HashSet<T, RandomState> {
        HashSet::from_iter(values)
    }
}

impl<T, S> IntoIterator for HashSet<T, S> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        self.map.into_keys()
    }
}

impl<'a, T, S> IntoIterator for &'a HashSet<T, S> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}
