//! Cloning a value straight into a heap block.

use core::intrinsics;

/// The types, slices and `str` included, that can be cloned to a given address.
pub trait CloneToUninit {
    /// Writes a clone to `destination`, which has room for it.
    unsafe fn clone_to_uninit(&self, destination: *mut u8);
}

impl<T: Clone> CloneToUninit for T {
    unsafe fn clone_to_uninit(&self, destination: *mut u8) {
        clone_one(self, destination as *mut T)
    }
}

/// Inlined, so that cloning a chain of boxes takes as many frames for each link as it really does.
#[inline(always)]
pub unsafe fn clone_one<T: Clone>(source: &T, destination: *mut T) {
    if intrinsics::has_trivial_clone::<T>() {
        intrinsics::copy_nonoverlapping(source, destination, 1)
    } else {
        clone_by_way_of_the_stack(source, destination)
    }
}

/// The clone's temporary is in this frame, which a `Copy` value never enters.
unsafe fn clone_by_way_of_the_stack<T: Clone>(source: &T, destination: *mut T) {
    intrinsics::write(destination, T::clone(source))
}

impl<T: Clone> CloneToUninit for [T] {
    unsafe fn clone_to_uninit(&self, destination: *mut u8) {
        let destination = destination as *mut T;
        if intrinsics::has_trivial_clone::<T>() {
            return intrinsics::copy_nonoverlapping(self.as_ptr(), destination, self.len());
        }
        for (index, element) in self.iter().enumerate() {
            clone_by_way_of_the_stack(element, destination.add(index));
        }
    }
}

impl CloneToUninit for str {
    unsafe fn clone_to_uninit(&self, destination: *mut u8) {
        intrinsics::copy_nonoverlapping(self.as_ptr(), destination, self.len())
    }
}
