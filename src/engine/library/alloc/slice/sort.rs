//! The stable sort: a merge sort that asks the allocator for the same scratch space as Rust's own.

use crate::vec::Vec;
use core::intrinsics::{self, offset_add, size_of};
use core::mem::MaybeUninit;
use core::slice::sort::insertion_sort;

const LONGEST_WITHOUT_SCRATCH: usize = 20;
const SMALLEST_SCRATCH: usize = 48;
const STACK_SCRATCH_BYTES: usize = 4096;
/// Up to this size the scratch block is as large as the slice. Beyond it, half is enough.
const FULL_SCRATCH_BYTES: usize = 8_000_000;

pub fn stable_sort<T, F: FnMut(&T, &T) -> bool>(elements: &mut [T], is_less: &mut F) {
    if size_of::<T>() == 0 {
        return;
    }
    if elements.len() <= LONGEST_WITHOUT_SCRATCH {
        insertion_sort(elements, is_less)
    } else {
        sort_with_scratch(elements, is_less)
    }
}

#[boxlens::copies(T, T, T)]
fn sort_with_scratch<T, F: FnMut(&T, &T) -> bool>(elements: &mut [T], is_less: &mut F) {
    #[repr(C)]
    struct StackScratch<T>([T; 0], MaybeUninit<[u8; STACK_SCRATCH_BYTES]>);

    let len = elements.len();
    let scratch_len = (len - len / 2).max(len.min(FULL_SCRATCH_BYTES / size_of::<T>())).max(SMALLEST_SCRATCH);
    let fits_on_stack = scratch_len <= STACK_SCRATCH_BYTES / size_of::<T>();
    let mut on_stack = MaybeUninit::<StackScratch<T>>::uninit();
    let mut on_heap = Vec::<T>::with_capacity(if fits_on_stack { 0 } else { scratch_len });
    let scratch = if fits_on_stack { on_stack.as_mut_ptr() as *mut T } else { on_heap.as_mut_ptr() };
    unsafe { merge_sort(elements.as_mut_ptr(), len, scratch, is_less) }
}

unsafe fn merge_sort<T, F: FnMut(&T, &T) -> bool>(
    start: *mut T,
    len: usize,
    scratch: *mut T,
    is_less: &mut F,
) {
    if len < 2 {
        return;
    }
    let half = len / 2;
    let mut right = offset_add(start, half);
    merge_sort(start, half, scratch, is_less);
    merge_sort(right as *mut T, len - half, scratch, is_less);
    if !is_less(&*right, &*offset_add(start, half - 1)) {
        return;
    }
    intrinsics::copy_nonoverlapping(start, scratch, half);
    let end = offset_add(start, len);
    let mut left = LeftHalf { next: scratch, count: half, hole: start };
    while left.count > 0 && right != end {
        if is_less(&*right, &*left.next) {
            intrinsics::copy_nonoverlapping(right, left.hole, 1);
            right = offset_add(right, 1);
        } else {
            intrinsics::copy_nonoverlapping(left.next, left.hole, 1);
            left.next = offset_add(left.next, 1);
            left.count -= 1;
        }
        left.hole = offset_add(left.hole, 1) as *mut T;
    }
}

/// The elements still in scratch space. Dropping it moves them back, even if a comparison panics.
struct LeftHalf<T> {
    next: *const T,
    count: usize,
    hole: *mut T,
}

impl<T> Drop for LeftHalf<T> {
    fn drop(&mut self) {
        unsafe { intrinsics::copy_nonoverlapping(self.next, self.hole, self.count) }
    }
}

pub fn sort_by_cached_key<T, K: Ord>(elements: &mut [T], key: impl FnMut(&T) -> K) {
    let mut order: Vec<(K, u32)> =
        elements.iter().map(key).enumerate().map(|(index, key)| (key, index as u32)).collect();
    order.sort_unstable();
    for target in 0..elements.len() {
        // An element that was swapped away earlier is found by following the indexes.
        let mut source = order[target].1;
        while (source as usize) < target {
            source = order[source as usize].1;
        }
        order[target].1 = source;
        elements.swap(target, source as usize);
    }
}
