//! Iterating over a `HashMap`.

use super::HashMap;
use crate::collections::hash::table::{Cursor, Table};
use alloc::collections::views;
use core::borrow::BorrowMut;
use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

/// The iterator of `iter`.
pub type Iter<'a, K, V> = views::Iter<'a, Cursor<K, V>>;
/// The iterator of `iter_mut`.
pub type IterMut<'a, K, V> = views::IterMut<'a, Cursor<K, V>>;
/// The iterator of `keys`.
pub type Keys<'a, K, V> = views::Keys<Iter<'a, K, V>>;
/// The iterator of `values`.
pub type Values<'a, K, V> = views::Values<Iter<'a, K, V>>;
/// The iterator of `values_mut`.
pub type ValuesMut<'a, K, V> = views::Values<IterMut<'a, K, V>>;
/// The iterator of `into_iter`.
pub type IntoIter<K, V> = Emptying<K, V, Table<K, V>>;
/// The iterator of `into_keys`.
pub type IntoKeys<K, V> = views::Keys<IntoIter<K, V>>;
/// The iterator of `into_values`.
pub type IntoValues<K, V> = views::Values<IntoIter<K, V>>;
/// The iterator of `drain`.
pub type Drain<'a, K, V> = Emptying<K, V, &'a mut Table<K, V>>;

impl<K, V, S> HashMap<K, V, S> {
    /// The entries, in no useful order.
    pub fn iter(&self) -> Iter<'_, K, V> {
        views::Iter(self.table.cursor(), PhantomData)
    }

    /// The entries, with their values for changing.
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V> {
        views::IterMut(self.table.cursor(), PhantomData)
    }

    /// The keys.
    pub fn keys(&self) -> Keys<'_, K, V> {
        views::Keys(self.iter())
    }

    /// The values.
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

    /// Moves out the entries that `pred` accepts, as they are asked for.
    pub fn extract_if<F: FnMut(&K, &mut V) -> bool>(&mut self, pred: F) -> ExtractIf<'_, K, V, F> {
        ExtractIf { cursor: self.table.cursor(), table: &mut self.table, pred }
    }

    /// Moves out the entries. The capacity stays.
    pub fn drain(&mut self) -> Drain<'_, K, V> {
        Emptying { cursor: self.table.cursor(), table: &mut self.table }
    }
}

/// The iterator of `extract_if`.
pub struct ExtractIf<'a, K, V, F> {
    cursor: Cursor<K, V>,
    table: &'a mut Table<K, V>,
    pred: F,
}

impl<K, V, F: FnMut(&K, &mut V) -> bool> Iterator for ExtractIf<'_, K, V, F> {
    type Item = (K, V);

    fn next(&mut self) -> Option<(K, V)> {
        loop {
            let bucket = self.cursor.next_bucket()?;
            let (key, value) = unsafe { &mut *self.table.entry(bucket) };
            if (self.pred)(key, value) {
                return Some(unsafe { self.table.release(bucket).read() });
            }
        }
    }
}

/// Moves the entries out of a table, owned or borrowed. Those that are not asked for are dropped.
pub struct Emptying<K, V, T: BorrowMut<Table<K, V>>> {
    cursor: Cursor<K, V>,
    table: T,
}

impl<K, V, T: BorrowMut<Table<K, V>>> Iterator for Emptying<K, V, T> {
    type Item = (K, V);

    fn next(&mut self) -> Option<(K, V)> {
        let bucket = self.cursor.next_bucket()?;
        Some(unsafe { <T as BorrowMut<Table<K, V>>>::borrow_mut(&mut self.table).release(bucket).read() })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.cursor.size_hint()
    }
}

impl<K, V, T: BorrowMut<Table<K, V>>> ExactSizeIterator for Emptying<K, V, T> {}

impl<K, V, T: BorrowMut<Table<K, V>>> Drop for Emptying<K, V, T> {
    fn drop(&mut self) {
        <T as BorrowMut<Table<K, V>>>::borrow_mut(&mut self.table).clear()
    }
}

impl<K, V, S> IntoIterator for HashMap<K, V, S> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V>;

    fn into_iter(self) -> IntoIter<K, V> {
        Emptying { cursor: self.table.cursor(), table: self.table }
    }
}

impl<'a, K, V, S> IntoIterator for &'a HashMap<K, V, S> {
    type Item = (&'a K, &'a V);
    type IntoIter = Iter<'a, K, V>;

    fn into_iter(self) -> Iter<'a, K, V> {
        self.iter()
    }
}

impl<'a, K, V, S> IntoIterator for &'a mut HashMap<K, V, S> {
    type Item = (&'a K, &'a mut V);
    type IntoIter = IterMut<'a, K, V>;

    fn into_iter(self) -> IterMut<'a, K, V> {
        self.iter_mut()
    }
}

impl<K, V, T: BorrowMut<Table<K, V>>> views::Remaining for Emptying<K, V, T> {
    type Cursor = Cursor<K, V>;

    fn remaining(&self) -> views::Iter<'_, Cursor<K, V>> {
        views::Iter(self.cursor.clone(), PhantomData)
    }
}

impl<K: Debug, V: Debug, T: BorrowMut<Table<K, V>>> Debug for Emptying<K, V, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(views::Remaining::remaining(self)).finish()
    }
}

impl<K, V> Default for Emptying<K, V, Table<K, V>> {
    fn default() -> Self {
        HashMap::<K, V>::new().into_iter()
    }
}
