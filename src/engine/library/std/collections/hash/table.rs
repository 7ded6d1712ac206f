//! The table behind `HashMap`: one block, of the size that Rust's own would have, searched by linear probing.

use alloc::alloc::{Global, blocks};
use alloc::collections::TryReserveError;
use core::intrinsics::{self, align_of, offset_add, size_of};
use core::marker::PhantomData;
use core::ptr::NonNull;

/// A control byte below these marks a full bucket, and holds seven bits of its key's hash.
const DELETED: u8 = 0x80;
const EMPTY: u8 = 0xff;
/// Rust reads control bytes in groups of this many, so it aligns them and keeps one group to spare.
const GROUP_SIZE: usize = 16;

/// The block holds `buckets` entries, and then a control byte for each. At least one is always empty.
pub struct Table<K, V> {
    entries: NonNull<(K, V)>,
    buckets: usize,
    growth_left: usize,
    pub len: usize,
    owns: PhantomData<(K, V)>,
}

impl<K, V> Table<K, V> {
    pub const fn new() -> Table<K, V> {
        Table { entries: NonNull::dangling(), buckets: 0, growth_left: 0, len: 0, owns: PhantomData }
    }

    /// A table keeps an eighth of its buckets free, and at least one.
    pub fn capacity(&self) -> usize {
        if self.buckets < 8 { self.buckets.saturating_sub(1) } else { self.buckets / 8 * 7 }
    }

    /// The bucket whose key has this hash and is accepted by `matches`.
    pub fn find(&self, hash: u64, matches: impl Fn(&K) -> bool) -> Option<usize> {
        if self.len == 0 {
            return None;
        }
        let controls = self.control(0);
        let mask = self.buckets - 1;
        let mut bucket = hash as usize & mask;
        loop {
            let control = unsafe { *offset_add(controls, bucket) };
            if control == EMPTY {
                return None;
            }
            if control == (hash >> 57) as u8
                && matches(unsafe { &(*offset_add(self.entries.pointer, bucket)).0 })
            {
                return Some(bucket);
            }
            bucket = (bucket + 1) & mask;
        }
    }

    /// Marks a free bucket as full, for the caller to write to. There must be room.
    pub unsafe fn claim(&mut self, hash: u64) -> *mut (K, V) {
        let controls = self.control(0);
        let mask = self.buckets - 1;
        let mut bucket = hash as usize & mask;
        while *offset_add(controls, bucket) < DELETED {
            bucket = (bucket + 1) & mask;
        }
        let control = offset_add(controls, bucket) as *mut u8;
        self.growth_left -= (*control == EMPTY) as usize;
        self.len += 1;
        *control = (hash >> 57) as u8;
        self.entry(bucket)
    }

    /// Marks a full bucket as free, for the caller to move its entry out.
    pub unsafe fn release(&mut self, bucket: usize) -> *mut (K, V) {
        // A search must go on past this bucket unless it would stop at the next one anyway.
        let ends_run = *self.control((bucket + 1) & (self.buckets - 1)) == EMPTY;
        *self.control(bucket) = if ends_run { EMPTY } else { DELETED };
        self.growth_left += ends_run as usize;
        self.len -= 1;
        self.entry(bucket)
    }

    pub fn entry(&self, bucket: usize) -> *mut (K, V) {
        unsafe { offset_add(self.entries.pointer, bucket) as *mut (K, V) }
    }

    /// The bucket of an entry that has just been claimed.
    pub unsafe fn bucket_of(&self, entry: *mut (K, V)) -> usize {
        let mut cursor = self.cursor();
        match size_of::<(K, V)>() {
            // Entries of no size all have one address, and are all equal.
            0 => cursor.next_bucket().unwrap(),
            _ => entry.offset_from(self.entry(0)) as usize,
        }
    }

    pub fn cursor(&self) -> Cursor<K, V> {
        Cursor { entries: self.entries, controls: self.control(0), next: 0, remaining: self.len }
    }

    pub fn has_room_for(&self, additional: usize) -> bool {
        additional <= self.growth_left
    }

    /// Moves to a block with room for `additional` more entries. If deleted buckets used up the room, the size stays.
    pub fn grow(&mut self, additional: usize, hash: impl Fn(&K) -> u64) -> Result<(), TryReserveError> {
        let (needed, capacity) = (self.len.saturating_add(additional), self.capacity());
        let capacity = if needed <= capacity - capacity / 8 { capacity } else { needed.max(capacity + 1) };
        self.rebuild(Table::<K, V>::buckets_for(capacity), hash)
    }

    pub fn shrink_to(&mut self, capacity: usize, hash: impl Fn(&K) -> u64) -> Result<(), TryReserveError> {
        let buckets = Table::<K, V>::buckets_for(capacity.max(self.len));
        if buckets < self.buckets { self.rebuild(buckets, hash) } else { Ok(()) }
    }

    /// Drops all the entries.
    pub fn clear(&mut self) {
        let mut cursor = self.cursor();
        while intrinsics::needs_drop::<(K, V)>()
            && let Some(bucket) = cursor.next_bucket()
        {
            unsafe { intrinsics::drop_in_place(self.release(bucket)) };
        }
        unsafe { intrinsics::write_bytes(self.control(0), EMPTY, self.buckets) };
        self.len = 0;
        self.growth_left = self.capacity();
    }

    fn rebuild(&mut self, buckets: usize, hash: impl Fn(&K) -> u64) -> Result<(), TryReserveError> {
        let mut rebuilt = Table::<K, V>::allocate(buckets)?;
        let mut cursor = self.cursor();
        while let Some(bucket) = cursor.next_bucket() {
            unsafe {
                let entry = self.entry(bucket);
                intrinsics::copy_nonoverlapping(entry, rebuilt.claim(hash(&(*entry).0)), 1);
                self.release(bucket);
            }
        }
        *self = rebuilt;
        Ok(())
    }

    pub fn allocate(buckets: usize) -> Result<Table<K, V>, TryReserveError> {
        if buckets == 0 {
            return Ok(Table::new());
        }
        if buckets > blocks::MAX_SIZE / (size_of::<(K, V)>() + 2) {
            return Err(TryReserveError::for_block(None));
        }
        let (size, align) = Table::<K, V>::block_layout(buckets);
        let block = blocks::try_allocate(&Global, size, align, false);
        if block.is_null() {
            return Err(TryReserveError::for_block(Some(blocks::layout(size, align))));
        }
        let entries = NonNull { pointer: block as *const (K, V) };
        let mut table = Table { entries, buckets, growth_left: 0, len: 0, owns: PhantomData };
        table.clear();
        Ok(table)
    }

    /// A power of two. Tiny entries get more buckets, since the control bytes take a whole group anyway.
    pub fn buckets_for(capacity: usize) -> usize {
        match (capacity, size_of::<(K, V)>()) {
            (0, _) => 0,
            (1..=3, 4..) => 4,
            (1..=7, 2..) => 8,
            (1..=14, _) => 16,
            _ => (capacity.saturating_mul(8) / 7).next_power_of_two(),
        }
    }

    fn block_layout(buckets: usize) -> (usize, usize) {
        let align = align_of::<(K, V)>().max(GROUP_SIZE);
        ((buckets * size_of::<(K, V)>()).next_multiple_of(align) + buckets + GROUP_SIZE, align)
    }

    fn control(&self, bucket: usize) -> *mut u8 {
        unsafe { offset_add(offset_add(self.entries.pointer, self.buckets) as *const u8, bucket) as *mut u8 }
    }
}

impl<K: Clone, V: Clone> Clone for Table<K, V> {
    fn clone(&self) -> Table<K, V> {
        let mut table = Table::<K, V>::allocate(self.buckets).unwrap_or_else(|error| error.raise());
        let mut cursor = self.cursor();
        unsafe {
            intrinsics::copy_nonoverlapping(self.control(0), table.control(0), self.buckets);
            while let Some(bucket) = cursor.next_bucket() {
                intrinsics::write(table.entry(bucket), (*self.entry(bucket)).clone());
                table.len += 1;
            }
        }
        table.growth_left = self.growth_left;
        table
    }
}

unsafe impl<#[may_dangle] K, #[may_dangle] V> Drop for Table<K, V> {
    fn drop(&mut self) {
        if self.buckets > 0 {
            self.clear();
            let (size, align) = Table::<K, V>::block_layout(self.buckets);
            unsafe { blocks::free(&Global, self.entries.pointer as *mut u8, size, align) }
        }
    }
}

unsafe impl<K: Send, V: Send> Send for Table<K, V> {}
unsafe impl<K: Sync, V: Sync> Sync for Table<K, V> {}

/// Visits the full buckets in order.
pub struct Cursor<K, V> {
    entries: NonNull<(K, V)>,
    controls: *const u8,
    next: usize,
    remaining: usize,
}

impl<K, V> Cursor<K, V> {
    pub fn next_bucket(&mut self) -> Option<usize> {
        if self.remaining == 0 {
            return None;
        }
        while unsafe { *offset_add(self.controls, self.next) } >= DELETED {
            self.next += 1;
        }
        self.remaining -= 1;
        self.next += 1;
        Some(self.next - 1)
    }
}

impl<K, V> Iterator for Cursor<K, V> {
    type Item = (*mut K, *mut V);

    fn next(&mut self) -> Option<(*mut K, *mut V)> {
        let Some(bucket) = self.next_bucket() else { return None };
        unsafe {
            let entry = offset_add(self.entries.pointer, bucket) as *mut (K, V);
            Some((&raw mut (*entry).0, &raw mut (*entry).1))
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.remaining, Some(self.remaining))
    }
}

impl<K, V> ExactSizeIterator for Cursor<K, V> {}

impl<K, V> Clone for Cursor<K, V> {
    fn clone(&self) -> Self {
        Cursor { ..*self }
    }
}

unsafe impl<K: Send, V: Send> Send for Cursor<K, V> {}
unsafe impl<K: Sync, V: Sync> Sync for Cursor<K, V> {}

impl<K, V> Default for Cursor<K, V> {
    fn default() -> Self {
        Cursor { entries: NonNull::dangling(), controls: core::ptr::null(), next: 0, remaining: 0 }
    }
}
