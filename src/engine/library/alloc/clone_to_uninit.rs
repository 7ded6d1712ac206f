//! Cloning a value straight into a heap block.

use core::intrinsics;

/// The types, slices and `str` included, that can be cloned to a given address.
pub trait CloneToUninit {
    /// Writes a clone to `destination`, which has room for it.
    unsafe fn clone_to_uninit(&self, destination: *mut u8);
}

impl<T: Clone> CloneToUninit for T {
    unsafe fn clone_to_uninit(&self, destination: *mut u8) {
        if intrinsics::has_trivial_clone::<T>() {
            intrinsics::copy_nonoverlapping(self as *const T, destination as *mut T, 1)
        } else {
            clone_by_way_of_the_stack(self, destination as *mut T)
        }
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
