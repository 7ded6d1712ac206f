//! Iterating over a `BTreeMap`, whole or in a range of keys.

use super::BTreeMap;
use crate::collections::btree::node::Node;
use crate::collections::btree::tree;
use crate::collections::btree::walk::{Counted, Cursor, Position};
use crate::collections::views;
use core::borrow::Borrow;
use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;
use core::ops::{Bound, RangeBounds};

/// The iterator of `iter`.
pub type Iter<'a, K, V> = views::Iter<'a, Counted<K, V>>;
/// The iterator of `iter_mut`.
pub type IterMut<'a, K, V> = views::IterMut<'a, Counted<K, V>>;
/// The iterator of `keys`.
pub type Keys<'a, K, V> = views::Keys<Iter<'a, K, V>>;
/// The iterator of `values`.
pub type Values<'a, K, V> = views::Values<Iter<'a, K, V>>;
/// The iterator of `values_mut`.
pub type ValuesMut<'a, K, V> = views::Values<IterMut<'a, K, V>>;
/// The iterator of `into_keys`.
pub type IntoKeys<K, V> = views::Keys<IntoIter<K, V>>;
/// The iterator of `into_values`.
pub type IntoValues<K, V> = views::Values<IntoIter<K, V>>;
/// The iterator of `range`.
pub type Range<'a, K, V> = views::Iter<'a, Cursor<K, V>>;
/// The iterator of `range_mut`.
pub type RangeMut<'a, K, V> = views::IterMut<'a, Cursor<K, V>>;

impl<K, V> BTreeMap<K, V> {
    /// The entries, in order.
    pub fn iter(&self) -> Iter<'_, K, V> {
        views::Iter(self.all(), PhantomData)
    }

    /// The entries in order, with their values for changing.
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V> {
        views::IterMut(self.all(), PhantomData)
    }

    /// The keys, in order.
    pub fn keys(&self) -> Keys<'_, K, V> {
        views::Keys(self.iter())
    }

    /// The values, in the order of their keys.
    pub fn values(&self) -> Values<'_, K, V> {
        views::Values(self.iter())
    }

    /// The values, for changing.
    pub fn values_mut(&mut self) -> ValuesMut<'_, K, V> {
        views::Values(self.iter_mut())
    }

    /// Moves out the keys.
    pub fn into_keys(self) -> IntoKeys<K, V> {
        views::Keys(self.into_iter())
    }

    /// Moves out the values.
    pub fn into_values(self) -> IntoValues<K, V> {
        views::Values(self.into_iter())
    }

    /// The entries whose keys lie in `range`.
    pub fn range<Q: Ord + ?Sized, R: RangeBounds<Q>>(&self, range: R) -> Range<'_, K, V>
    where
        K: Borrow<Q> + Ord,
    {
        views::Iter(self.between(range.start_bound(), range.end_bound(), "BTreeMap"), PhantomData)
    }

    /// Like `range`, with the values for changing.
    pub fn range_mut<Q: Ord + ?Sized, R: RangeBounds<Q>>(&mut self, range: R) -> RangeMut<'_, K, V>
    where
        K: Borrow<Q> + Ord,
    {
        views::IterMut(self.between(range.start_bound(), range.end_bound(), "BTreeMap"), PhantomData)
    }

    fn all(&self) -> Counted<K, V> {
        let cursor = Cursor(self.root.map(|root| (Position::first(root), Position::end(root))));
        Counted { cursor, remaining: self.length }
    }

    /// `collection` names the type in a panic.
    pub(crate) fn between<Q: Ord + ?Sized>(
        &self,
        start: Bound<&Q>,
        end: Bound<&Q>,
        collection: &str,
    ) -> Cursor<K, V>
    where
        K: Borrow<Q>,
    {
        let Some(root) = self.root else { return Cursor(None) };
        match (start, end) {
            (Bound::Excluded(start), Bound::Excluded(end)) if start == end => {
                panic!("range start and end are equal and excluded in {collection}")
            }
            (
                Bound::Included(start) | Bound::Excluded(start),
                Bound::Included(end) | Bound::Excluded(end),
            ) if start > end => {
                panic!("range start is greater than range end in {collection}")
            }
            _ => {}
        }
        let before = |key: &Q| tree::search(root, key).map_or_else(|place| place, Position::place_before);
        let after = |key: &Q| tree::search(root, key).map_or_else(|place| place, Position::place_after);
        let front = match start {
            Bound::Included(key) => before(key),
            Bound::Excluded(key) => after(key),
            Bound::Unbounded => Position::first(root),
        };
        let back = match end {
            Bound::Included(key) => after(key),
            Bound::Excluded(key) => before(key),
            Bound::Unbounded => Position::end(root),
        };
        Cursor(Some((front, back)))
    }
}

/// Moves the entries out of a map, and frees its nodes when dropped.
pub struct IntoIter<K, V> {
    entries: Counted<K, V>,
    root: Option<Node<K, V>>,
    owns: PhantomData<(K, V)>,
}

impl<K, V> Iterator for IntoIter<K, V> {
    type Item = (K, V);

    fn next(&mut self) -> Option<(K, V)> {
        unsafe { views::take(self.entries.next()) }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.entries.size_hint()
    }
}

impl<K, V> DoubleEndedIterator for IntoIter<K, V> {
    fn next_back(&mut self) -> Option<(K, V)> {
        unsafe { views::take(self.entries.next_back()) }
    }
}

impl<K, V> ExactSizeIterator for IntoIter<K, V> {}

impl<K, V> Drop for IntoIter<K, V> {
    fn drop(&mut self) {
        unsafe {
            while core::mem::needs_drop::<(K, V)>()
                && let Some((key, value)) = self.entries.next()
            {
                key.drop_in_place();
                value.drop_in_place();
            }
            if let Some(root) = self.root {
                tree::free(root);
            }
        }
    }
}

impl<K, V> IntoIterator for BTreeMap<K, V> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V>;

    fn into_iter(self) -> IntoIter<K, V> {
        let entries = IntoIter { entries: self.all(), root: self.root, owns: PhantomData };
        core::mem::forget(self);
        entries
    }
}

impl<'a, K, V> IntoIterator for &'a BTreeMap<K, V> {
    type Item = (&'a K, &'a V);
    type IntoIter = Iter<'a, K, V>;

    fn into_iter(self) -> Iter<'a, K, V> {
        self.iter()
    }
}

impl<'a, K, V> IntoIterator for &'a mut BTreeMap<K, V> {
    type Item = (&'a K, &'a mut V);
    type IntoIter = IterMut<'a, K, V>;

    fn into_iter(self) -> IterMut<'a, K, V> {
        self.iter_mut()
    }
}

impl<K, V> views::Remaining for IntoIter<K, V> {
    type Cursor = Counted<K, V>;

    fn remaining(&self) -> views::Iter<'_, Counted<K, V>> {
        views::Iter(self.entries.clone(), PhantomData)
    }
}

impl<K: Debug, V: Debug> Debug for IntoIter<K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(views::Remaining::remaining(self)).finish()
    }
}

unsafe impl<K: Send, V: Send> Send for IntoIter<K, V> {}
unsafe impl<K: Sync, V: Sync> Sync for IntoIter<K, V> {}
impl<K, V> core::iter::FusedIterator for IntoIter<K, V> {}
