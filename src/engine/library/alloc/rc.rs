//! `Rc`: shared ownership within one thread. Its methods, which `Arc` has too, are in `counted`.

#[path = "counted/build.rs"]
mod build;
#[path = "pointee.rs"]
mod pointee;
#[path = "counted/strong.rs"]
mod strong;
#[path = "counted/weak.rs"]
mod weak;

use self::{Rc as Owner, RcInner as Inner};
use crate::alloc::{Allocator, Global};
use core::any::Any;
use core::marker::PhantomData;
use core::ptr::NonNull;

/// One of several owners of a value on the heap. The last to go drops the value.
pub struct Rc<T: ?Sized, A: Allocator = Global> {
    ptr: NonNull<RcInner<T>>,
    alloc: A,
    owns: PhantomData<RcInner<T>>,
}

/// A pointer that keeps an `Rc`'s block allocated, but not its value alive.
pub struct Weak<T: ?Sized, A: Allocator = Global> {
    ptr: NonNull<RcInner<T>>,
    alloc: A,
}

/// The block. All the strong pointers together hold one weak count.
#[repr(C)]
struct RcInner<T: ?Sized> {
    strong: usize,
    weak: usize,
    value: T,
}

unsafe impl<#[may_dangle] T: ?Sized, A: Allocator> Drop for Rc<T, A> {
    /// Takes one from the count. The last owner drops the value.
    #[boxlens::frame(32)]
    fn drop(&mut self) {
        unsafe {
            if Rc::release(self) {
                Rc::drop_value(self)
            }
        }
    }
}

impl<T, A: Allocator> Rc<T, A> {
    /// Moves the value out if this is its only owner, and otherwise drops the pointer.
    #[boxlens::copies(T)]
    pub fn into_inner(this: Self) -> Option<T> {
        Rc::try_unwrap(this).ok()
    }
}

impl<A: Allocator> Rc<dyn Any, A> {
    /// The same pointer as an `Rc<T>`, if that is what it holds.
    pub fn downcast<T: Any>(self) -> Result<Rc<T, A>, Self> {
        if <dyn Any>::is::<T>(&*self) { Ok(unsafe { Rc::retype(self, 0) }) } else { Err(self) }
    }
}

impl<T> Default for Rc<[T]> {
    fn default() -> Rc<[T]> {
        unsafe { Rc::allocate(0, false, Global) }
    }
}

/// No other thread can change the counts of an `Rc`, so there is nothing to wait for.
fn observe_counts() {}

impl<T: ?Sized, A: Allocator> !Send for Rc<T, A> {}
impl<T: ?Sized, A: Allocator> !Sync for Rc<T, A> {}
