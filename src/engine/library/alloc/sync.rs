//! `Arc`: shared ownership across threads. Its methods, which `Rc` has too, are in `counted`.

#[path = "counted/build.rs"]
mod build;
#[path = "pointee.rs"]
mod pointee;
#[path = "counted/strong.rs"]
mod strong;
#[path = "counted/weak.rs"]
mod weak;

use self::{Arc as Owner, ArcInner as Inner};
use crate::alloc::{Allocator, Global};
use core::any::Any;
use core::error::Error;
use core::intrinsics::preemption_point as observe_counts;
use core::marker::PhantomData;
use core::ptr::NonNull;

/// One of several owners of a value on the heap, on any thread. The last to go drops the value.
pub struct Arc<T: ?Sized, A: Allocator = Global> {
    ptr: NonNull<ArcInner<T>>,
    alloc: A,
    owns: PhantomData<ArcInner<T>>,
}

/// A pointer that keeps an `Arc`'s block allocated, but not its value alive.
pub struct Weak<T: ?Sized, A: Allocator = Global> {
    ptr: NonNull<ArcInner<T>>,
    alloc: A,
}

/// The block. Real counts are atomic; these can be plain because the machine runs one thread at a time.
#[repr(C)]
struct ArcInner<T: ?Sized> {
    strong: usize,
    weak: usize,
    value: T,
}

unsafe impl<#[may_dangle] T: ?Sized, A: Allocator> Drop for Arc<T, A> {
    /// Takes one from the count. The last owner drops the value.
    #[boxlens::frame(64)]
    fn drop(&mut self) {
        unsafe {
            if Arc::release(self) {
                Arc::drop_value(self)
            }
        }
    }
}

impl<T, A: Allocator> Arc<T, A> {
    /// Moves the value out if this is its only owner, and otherwise drops the pointer.
    pub fn into_inner(this: Self) -> Option<T> {
        Arc::try_unwrap(this).ok()
    }
}

impl<A: Allocator> Arc<dyn Any + Send + Sync, A> {
    /// The same pointer as an `Arc<T>`, if that is what it holds.
    pub fn downcast<T: Any + Send + Sync>(self) -> Result<Arc<T, A>, Self> {
        if <dyn Any>::is::<T>(&*self) { Ok(unsafe { Arc::retype(self, 0) }) } else { Err(self) }
    }
}

impl<T> Default for Arc<[T]> {
    /// Empty slices share one static block, unless they need more alignment than it has.
    fn default() -> Arc<[T]> {
        #[repr(C, align(16))]
        struct Shared(ArcInner<()>);
        static mut EMPTY: Shared = Shared(ArcInner { strong: 1, weak: 1, value: () });

        unsafe {
            if align_of::<T>() > align_of::<Shared>() {
                return Arc::allocate(0, false, Global);
            }
            EMPTY.0.strong += 1;
            Arc::from_inner(core::intrinsics::from_raw_parts(&raw mut EMPTY as *const u8, 0), Global)
        }
    }
}

impl<T: Error + ?Sized> Error for Arc<T> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        T::source(&**self)
    }
}

unsafe impl<T: ?Sized + Send + Sync, A: Allocator + Send> Send for Arc<T, A> {}
unsafe impl<T: ?Sized + Send + Sync, A: Allocator + Sync> Sync for Arc<T, A> {}
unsafe impl<T: ?Sized + Send + Sync, A: Allocator + Send> Send for Weak<T, A> {}
unsafe impl<T: ?Sized + Send + Sync, A: Allocator + Sync> Sync for Weak<T, A> {}
