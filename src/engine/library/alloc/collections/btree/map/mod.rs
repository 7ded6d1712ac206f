//! `BTreeMap`: a map that keeps its keys in order.

#[path = "../../entry.rs"]
mod entry;
mod iter;
mod traits;

use super::node::Node;
use super::tree;
use super::walk::Position;
use crate::collections::views;
use core::borrow::Borrow;
use core::marker::PhantomData;

pub use entry::Entry;
pub use iter::{IntoIter, IntoKeys, IntoValues, Iter, IterMut, Keys, Range, RangeMut, Values, ValuesMut};

/// A sorted map, in heap blocks of up to eleven entries each.
pub struct BTreeMap<K, V> {
    root: Option<Node<K, V>>,
    length: usize,
    owns: PhantomData<(K, V)>,
}

impl<K, V> BTreeMap<K, V> {
    /// An empty map. It allocates nothing until the first entry arrives.
    pub const fn new() -> BTreeMap<K, V> {
        BTreeMap { root: None, length: 0, owns: PhantomData }
    }

    /// The number of entries.
    pub const fn len(&self) -> usize {
        self.length
    }

    /// Whether there are no entries.
    pub const fn is_empty(&self) -> bool {
        self.length == 0
    }

    /// Drops all the entries, and frees every node.
    pub fn clear(&mut self) {
        *self = BTreeMap::new();
    }

    /// Adds an entry whose key is greater than all the others.
    pub(super) fn push_last(&mut self, key: K, value: V) {
        VacantEntry { key, place: self.root.map(Position::end), map: self }.insert(value);
    }

    fn occupied(&mut self, position: Option<Position<K, V>>) -> Option<OccupiedEntry<'_, K, V>> {
        Some(OccupiedEntry { position: position?, map: self })
    }

    fn nonempty_root(&self) -> Option<Node<K, V>> {
        if self.length == 0 { None } else { self.root }
    }
}

impl<K: Ord, V> BTreeMap<K, V> {
    /// The value for `key`.
    pub fn get<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        Some(unsafe { &*self.find(key)?.addresses().1 })
    }

    /// The value for `key`, for changing.
    pub fn get_mut<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<&mut V>
    where
        K: Borrow<Q>,
    {
        Some(unsafe { &mut *self.find(key)?.addresses().1 })
    }

    /// The stored key and its value.
    pub fn get_key_value<Q: Ord + ?Sized>(&self, key: &Q) -> Option<(&K, &V)>
    where
        K: Borrow<Q>,
    {
        views::borrow(self.find(key).map(Position::addresses))
    }

    /// Whether the map has `key`.
    pub fn contains_key<Q: Ord + ?Sized>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.find(key).is_some()
    }

    /// Sets the value for `key`, and returns the one it had.
    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        match self.entry(key) {
            Entry::Occupied(mut entry) => Some(entry.insert(value)),
            Entry::Vacant(entry) => {
                entry.insert(value);
                None
            }
        }
    }

    /// Takes out the value for `key`.
    pub fn remove<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        Some(self.remove_entry(key)?.1)
    }

    /// Takes out the stored key and its value.
    pub fn remove_entry<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<(K, V)>
    where
        K: Borrow<Q>,
    {
        Some(self.occupied(self.find(key))?.remove_entry())
    }

    /// The place of `key`, to look at or to fill.
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> {
        let Some(root) = self.root else { return Entry::Vacant(VacantEntry { key, place: None, map: self }) };
        match tree::search::<K, V, K>(root, &key) {
            Ok(position) => Entry::Occupied(OccupiedEntry { position, map: self }),
            Err(place) => Entry::Vacant(VacantEntry { key, place: Some(place), map: self }),
        }
    }

    /// The smallest key and its value.
    pub fn first_key_value(&self) -> Option<(&K, &V)> {
        self.iter().next()
    }

    /// The largest key and its value.
    pub fn last_key_value(&self) -> Option<(&K, &V)> {
        self.iter().next_back()
    }

    /// The entry with the smallest key.
    pub fn first_entry(&mut self) -> Option<OccupiedEntry<'_, K, V>> {
        self.occupied(self.nonempty_root().map(Position::first))
    }

    /// The entry with the largest key.
    pub fn last_entry(&mut self) -> Option<OccupiedEntry<'_, K, V>> {
        self.occupied(self.nonempty_root().map(Position::last))
    }

    /// Takes out the entry with the smallest key.
    pub fn pop_first(&mut self) -> Option<(K, V)> {
        Some(self.first_entry()?.remove_entry())
    }

    /// Takes out the entry with the largest key.
    pub fn pop_last(&mut self) -> Option<(K, V)> {
        Some(self.last_entry()?.remove_entry())
    }

    /// Drops the entries that `f` refuses.
    pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, mut f: F) {
        for (key, mut value) in core::mem::take(self) {
            if f(&key, &mut value) {
                self.push_last(key, value);
            }
        }
    }

    /// Moves all the entries of `other` here.
    pub fn append(&mut self, other: &mut BTreeMap<K, V>) {
        self.extend(core::mem::take(other))
    }

    /// Moves the entries from `key` onwards into a new map.
    pub fn split_off<Q: Ord + ?Sized>(&mut self, key: &Q) -> BTreeMap<K, V>
    where
        K: Borrow<Q>,
    {
        let mut tail = BTreeMap::new();
        while let Some(last) = self.last_entry().filter(|last| <K as Borrow<Q>>::borrow(last.key()) >= key) {
            let (key, value) = last.remove_entry();
            tail.insert(key, value);
        }
        tail
    }

    fn find<Q: Ord + ?Sized>(&self, key: &Q) -> Option<Position<K, V>>
    where
        K: Borrow<Q>,
    {
        tree::search(self.root?, key).ok()
    }
}

unsafe impl<#[may_dangle] K, #[may_dangle] V> Drop for BTreeMap<K, V> {
    fn drop(&mut self) {
        drop(unsafe { core::ptr::read(self) }.into_iter())
    }
}

unsafe impl<K: Send, V: Send> Send for BTreeMap<K, V> {}
unsafe impl<K: Sync, V: Sync> Sync for BTreeMap<K, V> {}

/// The place of a key that a map has.
pub struct OccupiedEntry<'a, K, V> {
    position: Position<K, V>,
    map: &'a mut BTreeMap<K, V>,
}

impl<K, V> OccupiedEntry<'_, K, V> {
    /// Takes the key and the value out of the map.
    pub fn remove_entry(self) -> (K, V) {
        self.map.length -= 1;
        unsafe { tree::remove(self.map.root.as_mut().unwrap(), self.position) }
    }

    fn addresses(&self) -> (*mut K, *mut V) {
        self.position.addresses()
    }
}

/// The place of a key that a map lacks.
pub struct VacantEntry<'a, K, V> {
    key: K,
    place: Option<Position<K, V>>,
    map: &'a mut BTreeMap<K, V>,
}

impl<'a, K, V> VacantEntry<'a, K, V> {
    /// Puts the key into the map with `value`.
    pub fn insert(self, value: V) -> &'a mut V {
        self.insert_entry(value).into_mut()
    }

    /// Like `insert`, and returns the place, which is now full.
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V> {
        let root = self.map.root.get_or_insert_with(|| Node::allocate(0));
        let place = self.place.unwrap_or(Position { node: *root, index: 0 });
        self.map.length += 1;
        OccupiedEntry { position: unsafe { tree::insert(root, place, self.key, value) }, map: self.map }
    }
}
