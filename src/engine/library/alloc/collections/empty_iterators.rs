//! The default of the iterators of maps and sets, which has nothing to yield.

use super::views::{Iter, IterMut, Keys, Values};
use super::{BTreeMap, btree_map};
use core::marker::PhantomData;

impl<C: Default> Default for Iter<'_, C> {
    fn default() -> Self {
        Iter(C::default(), PhantomData)
    }
}

impl<C: Default> Default for IterMut<'_, C> {
    fn default() -> Self {
        IterMut(C::default(), PhantomData)
    }
}

impl<I: Default> Default for Keys<I> {
    fn default() -> Self {
        Keys(I::default())
    }
}

impl<I: Default> Default for Values<I> {
    fn default() -> Self {
        Values(I::default())
    }
}

impl<K, V> Default for btree_map::IntoIter<K, V> {
    fn default() -> Self {
        BTreeMap::new().into_iter()
    }
}
