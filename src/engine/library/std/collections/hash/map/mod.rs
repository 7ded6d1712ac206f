//! `HashMap`: a map in a hash table.

#[path = "../../../../alloc/collections/entry.rs"]
mod entry;
mod iter;
mod traits;

use super::table::Table;
use alloc::collections::{TryReserveError, TryReserveErrorKind};
use core::borrow::Borrow;
use core::hash::{BuildHasher, Hash};
use core::intrinsics;

pub use crate::hash::{DefaultHasher, RandomState};
pub use entry::Entry;
pub use iter::{Drain, ExtractIf, IntoIter, IntoKeys, IntoValues, Iter, IterMut, Keys, Values, ValuesMut};

/// A map whose entries all lie in one heap block, in no useful order.
#[derive(Clone)]
pub struct HashMap<K, V, S = RandomState> {
    table: Table<K, V>,
    hash_builder: S,
}

impl<K, V> HashMap<K, V, RandomState> {
    /// An empty map. It allocates nothing until the first entry arrives.
    pub fn new() -> HashMap<K, V, RandomState> {
        HashMap::with_hasher(RandomState::new())
    }

    /// An empty map with room for at least `capacity` entries.
    pub fn with_capacity(capacity: usize) -> HashMap<K, V, RandomState> {
        HashMap::with_capacity_and_hasher(capacity, RandomState::new())
    }
}

impl<K, V, S> HashMap<K, V, S> {
    /// Like `new`, with another way to hash.
    pub const fn with_hasher(hash_builder: S) -> HashMap<K, V, S> {
        HashMap { table: Table::new(), hash_builder }
    }

    /// Like `with_capacity`, with another way to hash.
    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> HashMap<K, V, S> {
        let table =
            Table::allocate(Table::<K, V>::buckets_for(capacity)).unwrap_or_else(|error| raise(error));
        HashMap { table, hash_builder: hasher }
    }

    /// The number of entries.
    pub fn len(&self) -> usize {
        self.table.len
    }

    /// Whether there are no entries.
    pub fn is_empty(&self) -> bool {
        self.table.len == 0
    }

    /// How many entries fit before the table has to grow.
    pub fn capacity(&self) -> usize {
        self.table.capacity()
    }

    /// What makes the hashers.
    pub fn hasher(&self) -> &S {
        &self.hash_builder
    }

    /// Drops all the entries. The capacity stays.
    pub fn clear(&mut self) {
        self.table.clear()
    }

    /// Drops the entries that `f` refuses.
    pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, mut f: F) {
        self.extract_if(|key, value| !f(key, value)).for_each(drop)
    }
}

impl<K: Eq + Hash, V, S: BuildHasher> HashMap<K, V, S> {
    /// The value for `k`.
    pub fn get<Q: Hash + Eq + ?Sized>(&self, k: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        if let Some(bucket) = self.find(k) { Some(unsafe { &(*self.table.entry(bucket)).1 }) } else { None }
    }

    /// The value for `k`, for changing.
    pub fn get_mut<Q: Hash + Eq + ?Sized>(&mut self, k: &Q) -> Option<&mut V>
    where
        K: Borrow<Q>,
    {
        if let Some(bucket) = self.find(k) {
            Some(unsafe { &mut (*self.table.entry(bucket)).1 })
        } else {
            None
        }
    }

    /// The values for several keys at once, for changing. Panics if two keys are equal.
    #[track_caller]
    pub fn get_disjoint_mut<Q: Hash + Eq + ?Sized, const N: usize>(
        &mut self,
        ks: [&Q; N],
    ) -> [Option<&mut V>; N]
    where
        K: Borrow<Q>,
    {
        let buckets = ks.map(|key| self.find(key));
        for (index, bucket) in buckets.iter().enumerate() {
            assert!(bucket.is_none() || !buckets[..index].contains(bucket), "duplicate keys found");
        }
        buckets.map(|bucket| Some(unsafe { &mut (*self.table.entry(bucket?)).1 }))
    }

    /// The stored key and its value.
    pub fn get_key_value<Q: Hash + Eq + ?Sized>(&self, k: &Q) -> Option<(&K, &V)>
    where
        K: Borrow<Q>,
    {
        let (key, value) = unsafe { &*self.table.entry(self.find(k)?) };
        Some((key, value))
    }

    /// Whether the map has `k`.
    pub fn contains_key<Q: Hash + Eq + ?Sized>(&self, k: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.find(k).is_some()
    }

    /// Sets the value for `k`, and returns the one it had.
    #[boxlens::copies(V, V)]
    #[boxlens::release_copies(V, V)]
    pub fn insert(&mut self, k: K, v: V) -> Option<V> {
        self.reserve(1);
        let hash = self.hash_builder.hash_one(&k);
        if let Some(bucket) = self.table.find(hash, |stored| *stored == k) {
            return Some(core::mem::replace(unsafe { &mut (*self.table.entry(bucket)).1 }, v));
        }
        unsafe { intrinsics::write(self.table.claim(hash), (k, v)) };
        None
    }

    /// Takes out the value for `k`.
    pub fn remove<Q: Hash + Eq + ?Sized>(&mut self, k: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        Some(self.remove_entry(k)?.1)
    }

    /// Takes out the stored key and its value.
    pub fn remove_entry<Q: Hash + Eq + ?Sized>(&mut self, k: &Q) -> Option<(K, V)>
    where
        K: Borrow<Q>,
    {
        let bucket = self.find(k)?;
        Some(unsafe { intrinsics::read(self.table.release(bucket)) })
    }

    /// The place of `key`, to look at or to fill.
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> {
        let hash = self.hash_builder.hash_one(&key);
        if let Some(bucket) = self.table.find(hash, |stored| *stored == key) {
            return Entry::Occupied(OccupiedEntry { bucket, table: &mut self.table });
        }
        self.reserve(1);
        Entry::Vacant(VacantEntry { hash, key, table: &mut self.table })
    }

    /// Makes room for `additional` more entries. Growing moves every entry to a new block.
    pub fn reserve(&mut self, additional: usize) {
        if !self.table.has_room_for(additional)
            && let Err(error) = self.try_reserve(additional)
        {
            raise(error)
        }
    }

    /// Like `reserve`, but returns an error when memory runs out.
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        if self.table.has_room_for(additional) {
            Ok(())
        } else {
            self.table.grow(additional, |key| self.hash_builder.hash_one(key))
        }
    }

    /// Moves to the smallest table that holds the entries.
    pub fn shrink_to_fit(&mut self) {
        self.shrink_to(0)
    }

    /// Like `shrink_to_fit`, but keeps room for `min_capacity` entries.
    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.table
            .shrink_to(min_capacity, |key| self.hash_builder.hash_one(key))
            .unwrap_or_else(|error| error.raise())
    }

    fn find<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<usize>
    where
        K: Borrow<Q>,
    {
        self.table.find(self.hash_builder.hash_one(key), |stored| *key == *<K as Borrow<Q>>::borrow(stored))
    }
}

/// The place of a key that a map has.
pub struct OccupiedEntry<'a, K: 'a, V: 'a> {
    bucket: usize,
    table: &'a mut Table<K, V>,
}

impl<K, V> OccupiedEntry<'_, K, V> {
    /// Takes the key and the value out of the map.
    pub fn remove_entry(self) -> (K, V) {
        unsafe { intrinsics::read(self.table.release(self.bucket)) }
    }

    fn addresses(&self) -> (*mut K, *mut V) {
        let entry = self.table.entry(self.bucket);
        unsafe { (&raw mut (*entry).0, &raw mut (*entry).1) }
    }
}

/// The place of a key that a map lacks.
pub struct VacantEntry<'a, K: 'a, V: 'a> {
    hash: u64,
    key: K,
    table: &'a mut Table<K, V>,
}

impl<'a, K, V> VacantEntry<'a, K, V> {
    /// Puts the key into the map with `value`.
    #[boxlens::copies(V)]
    pub fn insert(self, value: V) -> &'a mut V {
        unsafe {
            let entry = self.table.claim(self.hash);
            intrinsics::write(entry, (self.key, value));
            &mut (*entry).1
        }
    }

    /// Like `insert`, and returns the place, which is now full.
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V> {
        unsafe {
            let entry = self.table.claim(self.hash);
            intrinsics::write(entry, (self.key, value));
            OccupiedEntry { bucket: self.table.bucket_of(entry), table: self.table }
        }
    }
}

/// Like `TryReserveError::raise`, in the words of the real table.
fn raise(error: TryReserveError) -> ! {
    if let TryReserveErrorKind::CapacityOverflow = error.kind() {
        panic!("Hash table capacity overflow");
    }
    error.raise()
}
