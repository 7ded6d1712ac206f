//! A model of the `smallvec` crate: a vector that keeps its first few elements inline.

mod traits;

use core::intrinsics;
use std::mem::{self, MaybeUninit};
use std::ptr::NonNull;

pub use traits::IntoIter;

/// The arrays that can be a `SmallVec`'s inline storage.
pub unsafe trait Array {
    /// The type of the elements.
    type Item;

    /// How many there are.
    fn size() -> usize;
}

unsafe impl<T, const N: usize> Array for [T; N] {
    type Item = T;

    fn size() -> usize {
        N
    }
}

/// A vector that needs the heap only when it outgrows the array `A`.
pub struct SmallVec<A: Array> {
    /// While the elements are inline, this is their number instead.
    capacity: usize,
    data: SmallVecData<A>,
}

enum SmallVecData<A: Array> {
    Inline(MaybeUninit<A>),
    Heap { ptr: NonNull<A::Item>, len: usize },
}

/// Makes a `SmallVec` from a list of elements, or from one element and a count.
#[macro_export]
macro_rules! smallvec {
    () => {
        $crate::SmallVec::new()
    };
    ($element:expr; $count:expr) => {
        $crate::SmallVec::from_elem($element, $count)
    };
    ($($element:expr),+ $(,)?) => {{
        let mut elements = $crate::SmallVec::with_capacity([$(stringify!($element)),+].len());
        $(elements.push($element);)+
        elements
    }};
}

impl<A: Array> SmallVec<A> {
    /// An empty vector, with its room inline.
    pub fn new() -> SmallVec<A> {
        SmallVec { capacity: 0, data: SmallVecData::Inline(MaybeUninit::uninit()) }
    }

    /// An empty vector with room for `n` elements: inline, or else exactly that much on the heap.
    pub fn with_capacity(n: usize) -> SmallVec<A> {
        let mut vec = SmallVec::new();
        vec.reserve_exact(n);
        vec
    }

    /// A vector of the elements of `buf`, inline.
    pub fn from_buf(buf: A) -> SmallVec<A> {
        SmallVec { capacity: A::size(), data: SmallVecData::Inline(MaybeUninit::new(buf)) }
    }

    /// Keeps the block of `vec`, unless its capacity fits inline.
    pub fn from_vec(vec: Vec<A::Item>) -> SmallVec<A> {
        if vec.capacity() <= A::size() {
            return vec.into_iter().collect();
        }
        let (start, len, capacity) = vec.into_raw_parts();
        SmallVec { capacity, data: SmallVecData::Heap { ptr: unsafe { NonNull::new_unchecked(start) }, len } }
    }

    /// A vector of `n` clones of `elem`.
    pub fn from_elem(elem: A::Item, n: usize) -> SmallVec<A>
    where
        A::Item: Clone,
    {
        if n > A::size() { SmallVec::from_vec(vec![elem; n]) } else { std::iter::repeat_n(elem, n).collect() }
    }

    /// A vector of copies of `slice`.
    pub fn from_slice(slice: &[A::Item]) -> SmallVec<A>
    where
        A::Item: Copy,
    {
        let mut vec = SmallVec::with_capacity(slice.len());
        vec.extend_from_slice(slice);
        vec
    }

    /// Whether the elements have moved to the heap.
    pub fn spilled(&self) -> bool {
        matches!(self.data, SmallVecData::Heap { .. })
    }

    /// How many elements fit inline.
    pub fn inline_size(&self) -> usize {
        if size_of::<A::Item>() == 0 { usize::MAX } else { A::size() }
    }

    /// How many elements fit where they are now.
    pub fn capacity(&self) -> usize {
        if self.spilled() { self.capacity } else { self.inline_size() }
    }

    /// The number of elements.
    pub fn len(&self) -> usize {
        if let SmallVecData::Heap { len, .. } = self.data { len } else { self.capacity }
    }

    /// Whether there are no elements.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Declares that the first `new_len` elements are initialized.
    pub unsafe fn set_len(&mut self, new_len: usize) {
        if let SmallVecData::Heap { len, .. } = &mut self.data {
            *len = new_len
        } else {
            self.capacity = new_len
        }
    }

    /// All the elements.
    pub fn as_slice(&self) -> &[A::Item] {
        unsafe { std::slice::from_raw_parts(self.slot(0), self.len()) }
    }

    /// All the elements, for changing.
    pub fn as_mut_slice(&mut self) -> &mut [A::Item] {
        unsafe { std::slice::from_raw_parts_mut(self.slot(0), self.len()) }
    }

    /// Moves `value` to the end.
    pub fn push(&mut self, value: A::Item) {
        self.reserve(1);
        let len = self.len();
        unsafe {
            intrinsics::write(self.slot(len), value);
            self.set_len(len + 1);
        }
    }

    /// Moves the last element out.
    pub fn pop(&mut self) -> Option<A::Item> {
        let last = self.len().checked_sub(1)?;
        unsafe {
            self.set_len(last);
            Some(intrinsics::read(self.slot(last)))
        }
    }

    /// Puts `element` at `index`, and moves the later elements up by one.
    pub fn insert(&mut self, index: usize, element: A::Item) {
        assert!(index <= self.len(), "index exceeds length");
        self.push(element);
        self.as_mut_slice()[index..].rotate_right(1)
    }

    /// Moves out the element at `index`, and moves the later elements down by one.
    pub fn remove(&mut self, index: usize) -> A::Item {
        let len = self.len();
        assert!(index < len);
        self.as_mut_slice()[index..].rotate_left(1);
        self.pop().unwrap()
    }

    /// Moves out the element at `index`, and puts the last element in its place.
    pub fn swap_remove(&mut self, index: usize) -> A::Item {
        let last = self.len() - 1;
        self.as_mut_slice().swap(index, last);
        self.pop().unwrap()
    }

    /// Drops all but the first `len` elements, from the last one back.
    pub fn truncate(&mut self, len: usize) {
        while self.len() > len {
            self.pop();
        }
    }

    /// Drops all the elements. A heap block stays.
    pub fn clear(&mut self) {
        self.truncate(0)
    }

    /// Truncates to `len`, or grows to it with clones of `value`.
    pub fn resize(&mut self, len: usize, value: A::Item)
    where
        A::Item: Clone,
    {
        self.truncate(len);
        self.extend(std::iter::repeat_n(value, len - self.len()))
    }

    /// Drops the elements that `f` refuses.
    pub fn retain<F: FnMut(&mut A::Item) -> bool>(&mut self, mut f: F) {
        let elements = self.as_mut_slice();
        let mut kept = 0;
        for index in 0..elements.len() {
            if f(&mut elements[index]) {
                elements.swap(kept, index);
                kept += 1;
            }
        }
        self.truncate(kept)
    }

    /// Appends a copy of each element of `slice`.
    pub fn extend_from_slice(&mut self, slice: &[A::Item])
    where
        A::Item: Copy,
    {
        self.extend(slice.iter().copied())
    }

    /// Makes room for `additional` more elements, growing to a power of two.
    pub fn reserve(&mut self, additional: usize) {
        if additional > self.capacity() - self.len() {
            let needed = self.len().checked_add(additional);
            self.grow(needed.and_then(usize::checked_next_power_of_two).expect("capacity overflow"))
        }
    }

    /// Makes room for `additional` more elements and no more.
    pub fn reserve_exact(&mut self, additional: usize) {
        if additional > self.capacity() - self.len() {
            self.grow(self.len().checked_add(additional).expect("capacity overflow"))
        }
    }

    /// Gives back spare capacity. Elements that fit inline move back there.
    pub fn shrink_to_fit(&mut self) {
        self.grow(self.len())
    }

    /// Changes the capacity to `new_cap`, or to the inline size if that is more.
    pub fn grow(&mut self, new_cap: usize) {
        assert!(new_cap >= self.len());
        if new_cap > self.inline_size() {
            let mut vec = self.take_vec(new_cap);
            vec.reserve_exact(new_cap - vec.len());
            vec.shrink_to(new_cap);
            *self = SmallVec::from_vec(vec);
        } else if self.spilled() {
            let vec = self.take_vec(0);
            self.extend(vec);
        }
    }

    /// The elements as a `Vec`, which keeps the block if there is one.
    pub fn into_vec(mut self) -> Vec<A::Item> {
        if self.spilled() { self.take_vec(0) } else { self.into_iter().collect() }
    }

    /// The elements on the heap, with no spare capacity.
    pub fn into_boxed_slice(self) -> Box<[A::Item]> {
        self.into_vec().into_boxed_slice()
    }

    /// Empties this vector into a `Vec`: its own block, or else a new one of `capacity`.
    fn take_vec(&mut self, capacity: usize) -> Vec<A::Item> {
        let (start, len) = (self.slot(0), self.len());
        unsafe {
            let mut vec = if self.spilled() {
                Vec::from_raw_parts(start, len, self.capacity)
            } else {
                Vec::with_capacity(capacity)
            };
            if !self.spilled() {
                vec.append_bits(start, len);
            }
            mem::forget(mem::replace(self, SmallVec::new()));
            vec
        }
    }

    fn slot(&self, index: usize) -> *mut A::Item {
        let start = match &self.data {
            SmallVecData::Inline(array) => array.as_ptr() as *mut A::Item,
            SmallVecData::Heap { ptr, .. } => ptr.as_ptr(),
        };
        unsafe { start.add(index) }
    }
}

impl<A: Array> Drop for SmallVec<A> {
    fn drop(&mut self) {
        if self.spilled() {
            drop(unsafe { Vec::from_raw_parts(self.slot(0), self.len(), self.capacity) })
        } else {
            unsafe { std::ptr::drop_in_place(self.as_mut_slice()) }
        }
    }
}

unsafe impl<A: Array> Send for SmallVec<A> where A::Item: Send {}
unsafe impl<A: Array> Sync for SmallVec<A> where A::Item: Sync {}
