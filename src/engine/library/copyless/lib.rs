//! A model of the `copyless` crate: allocate first, so that an optimizer can build the value in place.

use core::intrinsics;
use std::boxed::Box;
use std::mem::MaybeUninit;
use std::vec::Vec;

/// Adds `Box::alloc`.
pub trait BoxHelper<T> {
    /// Allocates a block now, to be filled later.
    fn alloc() -> BoxAllocation<T>;
}

impl<T> BoxHelper<T> for Box<T> {
    fn alloc() -> BoxAllocation<T> {
        BoxAllocation(Box::new_uninit())
    }
}

/// A block that waits for its value. Dropping it frees the block.
pub struct BoxAllocation<T>(Box<MaybeUninit<T>>);

impl<T> BoxAllocation<T> {
    /// Moves `value` into the block. A debug build still makes it on the stack first.
    #[inline(always)]
    pub fn init(self, value: T) -> Box<T> {
        let block = Box::into_raw(self.0) as *mut T;
        unsafe {
            intrinsics::write(block, value);
            Box::from_raw(block)
        }
    }
}

/// Adds `alloc` and `entry` to `Vec`.
pub trait VecHelper<T> {
    /// Makes room for one more element now, to be filled later.
    fn alloc(&mut self) -> VecAllocation<'_, T>;

    /// The element at `index`, or room for a new one if `index` is the length.
    fn entry(&mut self, index: usize) -> VecEntry<'_, T>;
}

impl<T> VecHelper<T> for Vec<T> {
    fn alloc(&mut self) -> VecAllocation<'_, T> {
        self.reserve(1);
        VecAllocation { index: self.len(), vec: self }
    }

    fn entry(&mut self, index: usize) -> VecEntry<'_, T> {
        if index < self.len() {
            return VecEntry::Occupied(&mut self[index]);
        }
        assert_eq!(index, self.len());
        VecEntry::Vacant(VecHelper::alloc(self))
    }
}

/// A slot at the end of a vector that waits for its value.
pub struct VecAllocation<'a, T: 'a> {
    vec: &'a mut Vec<T>,
    index: usize,
}

impl<T> VecAllocation<'_, T> {
    /// Moves `value` into the slot, and returns its index.
    #[inline(always)]
    pub fn init(self, value: T) -> usize {
        unsafe {
            intrinsics::write(self.vec.as_mut_ptr().add(self.index), value);
            self.vec.set_len(self.index + 1);
        }
        self.index
    }
}

/// A place in a vector.
pub enum VecEntry<'a, T: 'a> {
    /// The slot after the last element.
    Vacant(VecAllocation<'a, T>),
    /// An element.
    Occupied(&'a mut T),
}

impl<T> VecEntry<'_, T> {
    /// Replaces the element, or appends one.
    #[inline(always)]
    pub fn set(self, value: T) {
        match self {
            VecEntry::Vacant(slot) => drop(slot.init(value)),
            VecEntry::Occupied(element) => *element = value,
        }
    }
}
