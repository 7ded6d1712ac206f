//! Making an `Rc` or an `Arc`. Both include this file, as `Owner`.

use super::{Inner, Owner, Weak};
use crate::alloc::{AllocError, Allocator, Global, Layout, blocks};
use crate::borrow::{Cow, ToOwned};
use crate::boxed::Box;
use crate::string::String;
use crate::vec::Vec;
use core::intrinsics::{self, align_of, align_of_val, size_of, size_of_val};
use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::pin::Pin;
use core::ptr::NonNull;

impl<T> Owner<T> {
    /// Allocates a block for the two counts and the value, and moves `value` into it.
    #[boxlens::copies(T)]
    pub fn new(value: T) -> Owner<T> {
        unsafe {
            let this = Owner::<T>::allocate(0, false, Global);
            intrinsics::write(Owner::value(&this), value);
            this
        }
    }

    /// Like `new`, for a value that holds a weak pointer to itself.
    pub fn new_cyclic<F: FnOnce(&Weak<T>) -> T>(data_fn: F) -> Owner<T> {
        let weak = Owner::<T>::allocate_without_owner();
        let inner = weak.ptr.pointer as *mut Inner<T>;
        unsafe {
            intrinsics::write(&raw mut (*inner).value, data_fn(&weak));
            (*inner).strong = 1;
            intrinsics::forget(weak);
            Owner::from_inner(inner, Global)
        }
    }

    #[boxlens::copies(T, T, T, T, T, T)]
    fn allocate_without_owner() -> Weak<T> {
        unsafe { Owner::give_up_value(Owner::<T>::allocate(0, false, Global)) }
    }

    /// Allocates a block and writes only the counts.
    pub fn new_uninit() -> Owner<MaybeUninit<T>> {
        unsafe { Owner::allocate(0, false, Global) }
    }

    /// Allocates a block whose value is all zero bytes.
    pub fn new_zeroed() -> Owner<MaybeUninit<T>> {
        unsafe { Owner::allocate(0, true, Global) }
    }

    /// Like `new`, and promises that the value never moves again.
    pub fn pin(value: T) -> Pin<Owner<T>> {
        unsafe { Pin::new_unchecked(Owner::new(value)) }
    }

    /// Like `new`, but when memory runs out it drops `value` and returns an error.
    #[unstable(feature = "allocator_api")]
    pub fn try_new(value: T) -> Result<Owner<T>, AllocError> {
        Owner::try_new_in(value, Global)
    }

    /// Like `pin`, but when memory runs out it drops `value` and returns an error.
    #[unstable(feature = "allocator_api")]
    pub fn try_pin(value: T) -> Result<Pin<Owner<T>>, AllocError> {
        Ok(unsafe { Pin::new_unchecked(Owner::try_new(value)?) })
    }

    /// Like `new_uninit`, but returns an error when memory runs out.
    #[unstable(feature = "allocator_api")]
    pub fn try_new_uninit() -> Result<Owner<MaybeUninit<T>>, AllocError> {
        unsafe { Owner::try_allocate(false, Global) }
    }

    /// Like `new_zeroed`, but returns an error when memory runs out.
    #[unstable(feature = "allocator_api")]
    pub fn try_new_zeroed() -> Result<Owner<MaybeUninit<T>>, AllocError> {
        unsafe { Owner::try_allocate(true, Global) }
    }
}

impl<T, A: Allocator> Owner<T, A> {
    /// Like `new`, with a block from `alloc`.
    #[boxlens::copies(T, T, T, T, T)]
    #[unstable(feature = "allocator_api")]
    pub fn new_in(value: T, alloc: A) -> Owner<T, A> {
        unsafe {
            let this = Owner::<T, A>::allocate(0, false, alloc);
            intrinsics::write(Owner::value(&this), value);
            this
        }
    }

    /// Like `try_new`, with a block from `alloc`.
    #[boxlens::copies(T, T, T, T, T)]
    #[unstable(feature = "allocator_api")]
    pub fn try_new_in(value: T, alloc: A) -> Result<Owner<T, A>, AllocError> {
        unsafe {
            let this = Owner::<T, A>::try_allocate(false, alloc)?;
            intrinsics::write(Owner::value(&this), value);
            Ok(this)
        }
    }

    /// Like `new_uninit`, with a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn new_uninit_in(alloc: A) -> Owner<MaybeUninit<T>, A> {
        unsafe { Owner::allocate(0, false, alloc) }
    }

    /// Like `new_zeroed`, with a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn new_zeroed_in(alloc: A) -> Owner<MaybeUninit<T>, A> {
        unsafe { Owner::allocate(0, true, alloc) }
    }

    /// Like `try_new_uninit`, with a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn try_new_uninit_in(alloc: A) -> Result<Owner<MaybeUninit<T>, A>, AllocError> {
        unsafe { Owner::try_allocate(false, alloc) }
    }

    /// Like `try_new_zeroed`, with a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn try_new_zeroed_in(alloc: A) -> Result<Owner<MaybeUninit<T>, A>, AllocError> {
        unsafe { Owner::try_allocate(true, alloc) }
    }

    /// Like `pin`, with a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn pin_in(value: T, alloc: A) -> Pin<Owner<T, A>> {
        unsafe { Pin::new_unchecked(Owner::new_in(value, alloc)) }
    }

    unsafe fn try_allocate(zeroed: bool, alloc: A) -> Result<Owner<T, A>, AllocError> {
        let block = blocks::try_allocate(&alloc, size_of::<Inner<T>>(), align_of::<Inner<T>>(), zeroed);
        if block.is_null() { Err(AllocError) } else { Ok(Owner::adopt(block as *mut Inner<T>, alloc)) }
    }
}

impl<T: ?Sized, A: Allocator> Owner<T, A> {
    /// The first owner of a new block. The caller writes the value, which has `metadata`.
    pub(super) unsafe fn allocate(metadata: usize, zeroed: bool, alloc: A) -> Owner<T, A> {
        let shape = intrinsics::from_raw_parts::<Inner<T>>(0usize as *const u8, metadata);
        let block = blocks::allocate(&alloc, size_of_val(shape), align_of_val(shape), zeroed);
        Owner::adopt(intrinsics::from_raw_parts(block, metadata), alloc)
    }

    unsafe fn adopt(inner: *mut Inner<T>, alloc: A) -> Owner<T, A> {
        (*inner).strong = 1;
        (*inner).weak = 1;
        Owner { ptr: NonNull { pointer: inner }, alloc, owns: PhantomData }
    }
}

impl<T> Owner<[T]> {
    /// Allocates a block with room for `len` elements and writes only the counts.
    pub fn new_uninit_slice(len: usize) -> Owner<[MaybeUninit<T>]> {
        allocate_slice(len, false, Global)
    }

    /// Allocates a block with `len` elements of all zero bytes.
    pub fn new_zeroed_slice(len: usize) -> Owner<[MaybeUninit<T>]> {
        allocate_slice(len, true, Global)
    }
}

impl<T, A: Allocator> Owner<[T], A> {
    /// Like `new_uninit_slice`, with a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn new_uninit_slice_in(len: usize, alloc: A) -> Owner<[MaybeUninit<T>], A> {
        allocate_slice(len, false, alloc)
    }

    /// Like `new_zeroed_slice`, with a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn new_zeroed_slice_in(len: usize, alloc: A) -> Owner<[MaybeUninit<T>], A> {
        allocate_slice(len, true, alloc)
    }
}

fn allocate_slice<T, A: Allocator>(len: usize, zeroed: bool, alloc: A) -> Owner<[MaybeUninit<T>], A> {
    Layout::new::<Inner<()>>().extend(Layout::array::<T>(len).unwrap()).unwrap();
    unsafe { Owner::allocate(len, zeroed, alloc) }
}

/// A shared slice of the first `len` items, which must exist.
fn from_exact<T>(items: impl Iterator<Item = T>, len: usize) -> Owner<[T]> {
    let slots = allocate_slice::<T, Global>(len, false, Global);
    // With no capacity of its own, this vector only drops the items written so far if one panics.
    let mut written = unsafe { Vec::from_raw_parts(Owner::value(&slots) as *mut T, 0, 0) };
    for item in items {
        unsafe { intrinsics::write(written.slot(written.len), item) };
        written.len += 1;
    }
    intrinsics::forget(written);
    unsafe { Owner::retype(slots, len) }
}

impl<T, A: Allocator> Owner<MaybeUninit<T>, A> {
    /// Treats the block as holding a value. Every field must have been written.
    pub unsafe fn assume_init(self) -> Owner<T, A> {
        intrinsics::assert_initialized(Owner::value(&self) as *const T);
        Owner::retype(self, 0)
    }
}

impl<T, A: Allocator> Owner<[MaybeUninit<T>], A> {
    /// Treats the block as holding values. Every element must have been written.
    pub unsafe fn assume_init(self) -> Owner<[T], A> {
        let elements = Owner::value(&self) as *const [T];
        intrinsics::assert_initialized(elements);
        Owner::retype(self, intrinsics::metadata(elements))
    }
}

impl<T: Default> Default for Owner<T> {
    #[boxlens::copies(T, T, T, T)]
    fn default() -> Owner<T> {
        let this = Owner::<T>::new_uninit();
        unsafe {
            intrinsics::write(Owner::value(&this) as *mut T, T::default());
            Owner::retype(this, 0)
        }
    }
}

impl Default for Owner<str> {
    fn default() -> Owner<str> {
        unsafe { Owner::retype(Owner::<[u8]>::default(), 0) }
    }
}

impl<T: ?Sized> Default for Pin<Owner<T>>
where
    Owner<T>: Default,
{
    fn default() -> Pin<Owner<T>> {
        unsafe { Pin::new_unchecked(<Owner<T> as Default>::default()) }
    }
}

impl<T> From<T> for Owner<T> {
    fn from(value: T) -> Owner<T> {
        Owner::new(value)
    }
}

impl<T: ?Sized> From<Box<T>> for Owner<T> {
    /// The box has no room for the counts, so the value moves to a new block.
    fn from(boxed: Box<T>) -> Owner<T> {
        unsafe {
            let this = Owner::<T>::allocate(intrinsics::metadata(boxed.ptr.pointer), false, Global);
            Box::move_to(boxed, Owner::value(&this) as *mut u8);
            this
        }
    }
}

impl<T> From<Vec<T>> for Owner<[T]> {
    /// The vector has no room for the counts, so the elements move to a new block.
    fn from(mut vec: Vec<T>) -> Owner<[T]> {
        let this = unsafe { copy_bits(&vec) };
        vec.len = 0;
        this
    }
}

impl<T: Clone> From<&[T]> for Owner<[T]> {
    fn from(slice: &[T]) -> Owner<[T]> {
        if intrinsics::has_trivial_clone::<T>() {
            unsafe { copy_bits(slice) }
        } else {
            from_exact(slice.iter().cloned(), slice.len())
        }
    }
}

impl<T: Clone> From<&mut [T]> for Owner<[T]> {
    fn from(slice: &mut [T]) -> Owner<[T]> {
        Owner::<[T]>::from(&*slice)
    }
}

unsafe fn copy_bits<T>(elements: &[T]) -> Owner<[T]> {
    let this = Owner::<[T]>::allocate(elements.len(), false, Global);
    intrinsics::copy_nonoverlapping(elements.as_ptr(), Owner::value(&this) as *mut T, elements.len());
    this
}

impl<T, const N: usize> From<[T; N]> for Owner<[T]> {
    fn from(array: [T; N]) -> Owner<[T]> {
        Owner::<[T; N]>::new(array)
    }
}

impl From<&str> for Owner<str> {
    fn from(text: &str) -> Owner<str> {
        unsafe { Owner::retype(copy_bits(text.as_bytes()), text.len()) }
    }
}

impl From<&mut str> for Owner<str> {
    fn from(text: &mut str) -> Owner<str> {
        Owner::<str>::from(&*text)
    }
}

impl From<String> for Owner<str> {
    fn from(text: String) -> Owner<str> {
        Owner::<str>::from(text.as_str())
    }
}

impl From<Owner<str>> for Owner<[u8]> {
    fn from(text: Owner<str>) -> Owner<[u8]> {
        let len = text.len();
        unsafe { Owner::retype(text, len) }
    }
}

impl<'a, B: ToOwned + ?Sized> From<Cow<'a, B>> for Owner<B>
where
    Owner<B>: From<&'a B> + From<B::Owned>,
{
    fn from(cow: Cow<'a, B>) -> Owner<B> {
        match cow {
            Cow::Borrowed(borrowed) => <Owner<B> as From<&'a B>>::from(borrowed),
            Cow::Owned(owned) => <Owner<B> as From<B::Owned>>::from(owned),
        }
    }
}

impl<T, A: Allocator, const N: usize> TryFrom<Owner<[T], A>> for Owner<[T; N], A> {
    type Error = Owner<[T], A>;

    fn try_from(slice: Owner<[T], A>) -> Result<Owner<[T; N], A>, Owner<[T], A>> {
        if slice.len() == N { Ok(unsafe { Owner::retype(slice, 0) }) } else { Err(slice) }
    }
}

impl<T> FromIterator<T> for Owner<[T]> {
    /// Items whose number is not known in advance go through a `Vec` first.
    #[boxlens::copies(T, T, T, T, T, T, T)]
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Owner<[T]> {
        let items = iter.into_iter();
        if !items.__trusted_len() {
            return Owner::<[T]>::from(Vec::<T>::from_iter(items));
        }
        let len = crate::vec::collect::trusted_len(&items);
        from_exact(items, len)
    }
}
