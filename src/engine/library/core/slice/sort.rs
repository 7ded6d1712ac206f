//! Sorting and selecting in place, by quicksort.

use crate::cmp::Ordering;
use crate::intrinsics;

/// Up to this length the real library sorts by insertion, which keeps equal elements in order.
const INSERTION_LIMIT: usize = 20;

impl<T> [T] {
    /// Sorts without allocating. Equal elements may change order.
    pub fn sort_unstable(&mut self)
    where
        T: Ord,
    {
        quicksort(self, &mut T::lt)
    }

    /// Like `sort_unstable`, according to `compare`.
    pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        quicksort(self, &mut |a: &T, b: &T| compare(a, b).is_lt())
    }

    /// Like `sort_unstable`, according to `key`.
    pub fn sort_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut key: F) {
        quicksort(self, &mut |a: &T, b: &T| key(a) < key(b))
    }

    /// Puts at `index` the element that sorting would, with none greater before it and none less after it.
    pub fn select_nth_unstable(&mut self, index: usize) -> (&mut [T], &mut T, &mut [T])
    where
        T: Ord,
    {
        select(self, index, &mut T::lt)
    }

    /// Like `select_nth_unstable`, according to `compare`.
    pub fn select_nth_unstable_by<F: FnMut(&T, &T) -> Ordering>(
        &mut self,
        index: usize,
        mut compare: F,
    ) -> (&mut [T], &mut T, &mut [T]) {
        select(self, index, &mut |a: &T, b: &T| compare(a, b).is_lt())
    }

    /// Like `select_nth_unstable`, according to `key`.
    pub fn select_nth_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(
        &mut self,
        index: usize,
        mut key: F,
    ) -> (&mut [T], &mut T, &mut [T]) {
        select(self, index, &mut |a: &T, b: &T| key(a) < key(b))
    }
}

fn quicksort<T, F: FnMut(&T, &T) -> bool>(mut elements: &mut [T], is_less: &mut F) {
    while elements.len() > INSERTION_LIMIT {
        let pivot = partition(elements, is_less);
        let (before, _, after) = around(elements, pivot);
        // Recursing into the shorter side bounds the depth.
        let (shorter, longer) = if before.len() < after.len() { (before, after) } else { (after, before) };
        quicksort(shorter, is_less);
        elements = longer;
    }
    insertion_sort(elements, is_less)
}

fn select<'a, T, F: FnMut(&T, &T) -> bool>(
    elements: &'a mut [T],
    index: usize,
    is_less: &mut F,
) -> (&'a mut [T], &'a mut T, &'a mut [T]) {
    let (mut start, mut end) = (0, elements.len());
    assert!(index < end, "partition_at_index index {index} greater than length of slice {end}");
    while end - start > INSERTION_LIMIT {
        let pivot = start + partition(&mut elements[start..end], is_less);
        if pivot <= index {
            start = pivot + 1;
        }
        if pivot >= index {
            end = pivot + (pivot == index) as usize;
        }
    }
    insertion_sort(&mut elements[start..end], is_less);
    around(elements, index)
}

fn around<T>(elements: &mut [T], index: usize) -> (&mut [T], &mut T, &mut [T]) {
    let (before, rest) = elements.split_at_mut(index);
    let (middle, after) = rest.split_first_mut().unwrap();
    (before, middle, after)
}

#[boxlens::copies(T, T, T)]
pub(crate) fn insertion_sort<T, F: FnMut(&T, &T) -> bool>(elements: &mut [T], is_less: &mut F) {
    for mut index in 1..elements.len() {
        while index > 0 && is_less(&elements[index], &elements[index - 1]) {
            unsafe { intrinsics::swap(&raw mut elements[index], &raw mut elements[index - 1], 1) };
            index -= 1;
        }
    }
}

/// Moves a pivot to its sorted position, with none greater before it and none less after it, and returns that position.
fn partition<T, F: FnMut(&T, &T) -> bool>(elements: &mut [T], is_less: &mut F) -> usize {
    let len = elements.len();
    let (a, b, c) = (len / 4, len / 2, len / 4 * 3);
    let ascends = is_less(&elements[a], &elements[b]);
    let median = if ascends == is_less(&elements[b], &elements[c]) {
        b
    } else if ascends == is_less(&elements[a], &elements[c]) {
        c
    } else {
        a
    };
    elements.swap(0, median);
    // Both scans stop at elements equal to the pivot, so that a run of them is split evenly.
    let (mut low, mut high) = (1, len - 1);
    loop {
        while low <= high && is_less(&elements[low], &elements[0]) {
            low += 1;
        }
        while low <= high && is_less(&elements[0], &elements[high]) {
            high -= 1;
        }
        if low >= high {
            break;
        }
        elements.swap(low, high);
        low += 1;
        high -= 1;
    }
    elements.swap(0, high);
    high
}
