//! Sharing, unwrapping and dropping an `Rc` or an `Arc`. Both include this file, as `Owner`.

use super::{Inner, Owner, Weak, observe_counts};
use crate::alloc::{Allocator, Global};
use crate::clone_to_uninit::CloneToUninit;
use core::intrinsics;
use core::marker::{PhantomData, Unsize};
use core::ops::{CoerceUnsized, Deref};
use core::ptr::NonNull;

impl<T: ?Sized, A: Allocator> Owner<T, A> {
    /// How many owners the value has.
    pub fn strong_count(this: &Self) -> usize {
        observe_counts();
        unsafe { (*this.ptr.pointer).strong }
    }

    /// How many weak pointers there are.
    pub fn weak_count(this: &Self) -> usize {
        unsafe { (*this.ptr.pointer).weak - 1 }
    }

    /// A weak pointer to the same block.
    pub fn downgrade(this: &Self) -> Weak<T, A>
    where
        A: Clone,
    {
        unsafe { (*Owner::inner(this)).weak += 1 };
        Weak { ptr: this.ptr, alloc: this.alloc.clone() }
    }

    /// Whether both point to one block.
    pub fn ptr_eq(this: &Self, other: &Self) -> bool {
        this.ptr.pointer as *const u8 == other.ptr.pointer as *const u8
    }

    /// The address of the value.
    pub fn as_ptr(this: &Self) -> *const T {
        Owner::value(this)
    }

    /// The value for changing, if no other pointer, strong or weak, leads to it.
    pub fn get_mut(this: &mut Self) -> Option<&mut T> {
        let is_unique = Owner::strong_count(this) == 1 && Owner::weak_count(this) == 0;
        if is_unique { Some(unsafe { &mut *Owner::value(this) }) } else { None }
    }

    /// Like `get_mut`, without the check.
    #[unstable(feature = "get_mut_unchecked")]
    pub unsafe fn get_mut_unchecked(this: &mut Self) -> &mut T {
        &mut *Owner::value(this)
    }

    /// The allocator that the block came from.
    #[unstable(feature = "allocator_api")]
    pub fn allocator(this: &Self) -> &A {
        &this.alloc
    }

    fn inner(this: &Self) -> *mut Inner<T> {
        this.ptr.pointer as *mut Inner<T>
    }

    pub(super) fn value(this: &Self) -> *mut T {
        unsafe { &raw mut (*(this.ptr.pointer as *mut Inner<T>)).value }
    }

    pub(super) fn from_inner(inner: *mut Inner<T>, alloc: A) -> Self {
        Owner { ptr: NonNull { pointer: inner }, alloc, owns: PhantomData }
    }

    pub(super) fn into_inner_parts(this: Self) -> (*mut Inner<T>, A) {
        let parts = (Owner::inner(&this), unsafe { intrinsics::read(&raw const this.alloc) });
        intrinsics::forget(this);
        parts
    }

    /// The same block, with a `U` in it. `metadata` is the length, if `U` is a slice.
    pub(super) unsafe fn retype<U: ?Sized>(this: Self, metadata: usize) -> Owner<U, A> {
        let (inner, alloc) = Owner::into_inner_parts(this);
        Owner::from_inner(intrinsics::from_raw_parts(inner as *const u8, metadata), alloc)
    }

    /// Ends the last ownership without dropping the value. The result keeps the block allocated.
    pub(super) unsafe fn give_up_value(this: Self) -> Weak<T, A> {
        let (inner, alloc) = Owner::into_inner_parts(this);
        (*inner).strong = 0;
        Weak { ptr: NonNull { pointer: inner }, alloc }
    }

    /// Takes one from the count, and returns whether that was the last.
    pub(super) unsafe fn release(this: &mut Self) -> bool {
        let inner = this.ptr.pointer as *mut Inner<T>;
        (*inner).strong -= 1;
        (*inner).strong == 0
    }

    /// Drops the value, and then the weak count that the owners held together, which may free the block.
    pub(super) unsafe fn drop_value(this: &mut Self) {
        let _shared_weak = ReleaseWeak(&*this);
        intrinsics::drop_in_place(&raw mut (*(this.ptr.pointer as *mut Inner<T>)).value)
    }
}

/// Releases the owners' weak count when dropped, so that it happens even if the value's destructor panics.
struct ReleaseWeak<'a, T: ?Sized, A: Allocator>(&'a Owner<T, A>);

impl<T: ?Sized, A: Allocator> Drop for ReleaseWeak<'_, T, A> {
    fn drop(&mut self) {
        unsafe { super::weak::release(self.0.ptr.pointer as *mut Inner<T>, &self.0.alloc) }
    }
}

impl<T: ?Sized> Owner<T> {
    /// The address of the value, which keeps this owner's count until it goes back through `from_raw`.
    pub fn into_raw(this: Self) -> *const T {
        let value = Owner::value(&this);
        intrinsics::forget(this);
        value
    }

    /// The owner that `into_raw` gave up.
    pub unsafe fn from_raw(ptr: *const T) -> Self {
        Owner::from_inner(super::weak::inner_of(ptr), Global)
    }

    /// Adds an owner to the value at `ptr`, which came from `into_raw`.
    pub unsafe fn increment_strong_count(ptr: *const T) {
        (*super::weak::inner_of(ptr)).strong += 1;
    }

    /// Drops one owner of the value at `ptr`, which came from `into_raw`.
    pub unsafe fn decrement_strong_count(ptr: *const T) {
        drop(Owner::from_raw(ptr))
    }
}

impl<T, A: Allocator> Owner<T, A> {
    /// Moves the value out if this is its only owner, and otherwise hands the pointer back.
    pub fn try_unwrap(this: Self) -> Result<T, Self> {
        if Owner::strong_count(&this) != 1 {
            return Err(this);
        }
        let value = Owner::value(&this);
        let _block = unsafe { Owner::give_up_value(this) };
        Ok(unsafe { intrinsics::read(value) })
    }

    /// Moves the value out if this is its only owner, and otherwise clones it.
    pub fn unwrap_or_clone(this: Self) -> T
    where
        T: Clone,
    {
        Owner::try_unwrap(this).unwrap_or_else(|shared| T::clone(&*shared))
    }
}

impl<T: ?Sized + CloneToUninit, A: Allocator + Clone> Owner<T, A> {
    /// The value for changing. A shared value is cloned first, and one with weak pointers moves away from them.
    pub fn make_mut(this: &mut Self) -> &mut T {
        let value = Owner::value(this);
        let is_shared = Owner::strong_count(this) != 1;
        unsafe {
            if is_shared || Owner::weak_count(this) != 0 {
                let fresh = Owner::<T, A>::allocate(intrinsics::metadata(value), false, this.alloc.clone());
                let destination = Owner::value(&fresh) as *mut u8;
                let (inner, alloc) = Owner::into_inner_parts(fresh);
                if is_shared {
                    T::clone_to_uninit(&*value, destination);
                    *this = Owner::from_inner(inner, alloc);
                } else {
                    intrinsics::copy_nonoverlapping(
                        value as *const u8,
                        destination,
                        intrinsics::size_of_val(value),
                    );
                    Owner::give_up_value(core::mem::replace(this, Owner::from_inner(inner, alloc)));
                }
            }
            &mut *Owner::value(this)
        }
    }
}

impl<T: ?Sized, A: Allocator + Clone> Clone for Owner<T, A> {
    /// Adds one to the count. The value is not cloned.
    fn clone(&self) -> Self {
        unsafe { (*(self.ptr.pointer as *mut Inner<T>)).strong += 1 };
        Owner { ptr: self.ptr, alloc: self.alloc.clone(), owns: PhantomData }
    }
}

impl<T: ?Sized, A: Allocator> Deref for Owner<T, A> {
    type Target = T;

    fn deref(&self) -> &T {
        unsafe { &(*self.ptr.pointer).value }
    }
}

impl<T: ?Sized + Unsize<U>, U: ?Sized, A: Allocator> CoerceUnsized<Owner<U, A>> for Owner<T, A> {}
impl<T: ?Sized, A: Allocator> Unpin for Owner<T, A> {}
