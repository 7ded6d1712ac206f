//! `MaybeUninit`: room for a value that may not be there yet.

use super::ManuallyDrop;
use crate::{fmt, intrinsics};

/// Memory with the size and alignment of a `T`, which may hold anything and is never dropped.
#[repr(transparent)]
pub union MaybeUninit<T> {
    uninit: (),
    value: ManuallyDrop<T>,
}

impl<T> MaybeUninit<T> {
    /// Room that holds `value`.
    #[inline(always)]
    pub const fn new(value: T) -> MaybeUninit<T> {
        MaybeUninit { value: ManuallyDrop::new(value) }
    }

    /// Room that holds nothing yet.
    #[inline(always)]
    pub const fn uninit() -> MaybeUninit<T> {
        MaybeUninit { uninit: () }
    }

    /// Room in which every byte is zero.
    pub const fn zeroed() -> MaybeUninit<T> {
        let mut room = MaybeUninit::<T>::uninit();
        unsafe { intrinsics::write_bytes(&raw mut room, 0, 1) };
        room
    }

    /// Moves `value` in, without dropping what was there.
    #[inline(always)]
    pub const fn write(&mut self, value: T) -> &mut T {
        *self = MaybeUninit::new(value);
        unsafe { &mut *(self as *mut Self as *mut T) }
    }

    /// The address of the room.
    #[inline(always)]
    pub const fn as_ptr(&self) -> *const T {
        self as *const Self as *const T
    }

    /// The address of the room, for writing.
    #[inline(always)]
    pub const fn as_mut_ptr(&mut self) -> *mut T {
        self as *mut Self as *mut T
    }

    /// The value, which must be fully initialized.
    #[inline(always)]
    pub const unsafe fn assume_init(self) -> T {
        intrinsics::assert_initialized(&raw const self as *const T);
        intrinsics::read(&raw const self as *const T)
    }

    /// A bitwise copy of the value, which must be fully initialized.
    #[inline(always)]
    pub const unsafe fn assume_init_read(&self) -> T {
        intrinsics::assert_initialized(self.as_ptr());
        intrinsics::read(self.as_ptr())
    }

    /// Borrows the value, which must be fully initialized.
    #[inline(always)]
    pub const unsafe fn assume_init_ref(&self) -> &T {
        intrinsics::assert_initialized(self.as_ptr());
        &*self.as_ptr()
    }

    /// Mutably borrows the value, which must be fully initialized.
    #[inline(always)]
    pub const unsafe fn assume_init_mut(&mut self) -> &mut T {
        intrinsics::assert_initialized(self.as_ptr());
        &mut *self.as_mut_ptr()
    }

    /// Drops the value, which must be fully initialized.
    pub unsafe fn assume_init_drop(&mut self) {
        intrinsics::assert_initialized(self.as_ptr());
        intrinsics::drop_in_place(self.as_mut_ptr())
    }

    /// The values, which must all be fully initialized.
    #[unstable(feature = "maybe_uninit_array_assume_init")]
    pub const unsafe fn array_assume_init<const N: usize>(array: [Self; N]) -> [T; N] {
        intrinsics::transmute(array)
    }
}

impl<T> [MaybeUninit<T>] {
    /// Borrows the values, which must all be fully initialized.
    pub const unsafe fn assume_init_ref(&self) -> &[T] {
        let values = self as *const Self as *const [T];
        intrinsics::assert_initialized(values);
        &*values
    }

    /// Mutably borrows the values, which must all be fully initialized.
    pub const unsafe fn assume_init_mut(&mut self) -> &mut [T] {
        let values = self as *mut Self as *mut [T];
        intrinsics::assert_initialized::<[T]>(values);
        &mut *values
    }

    /// Drops the values, which must all be fully initialized.
    pub unsafe fn assume_init_drop(&mut self) {
        intrinsics::drop_in_place::<[T]>(self.assume_init_mut())
    }

    /// Copies `source`, which must be as long, into the slice.
    #[track_caller]
    pub const fn write_copy_of_slice(&mut self, source: &[T]) -> &mut [T]
    where
        T: Copy,
    {
        self.copy_from_slice(unsafe { &*(source as *const [T] as *const Self) });
        unsafe { self.assume_init_mut() }
    }

    /// Clones `source`, which must be as long, into the slice.
    pub fn write_clone_of_slice(&mut self, source: &[T]) -> &mut [T]
    where
        T: Clone,
    {
        assert_eq!(self.len(), source.len(), "destination and source slices have different lengths");
        unsafe {
            crate::array::initialize(self.as_mut_ptr() as *mut T, source.len(), |index| {
                T::clone(&source[index])
            });
            self.assume_init_mut()
        }
    }
}

impl<T, const N: usize> From<[MaybeUninit<T>; N]> for MaybeUninit<[T; N]> {
    fn from(elements: [MaybeUninit<T>; N]) -> Self {
        unsafe { intrinsics::transmute(elements) }
    }
}

impl<T, const N: usize> From<MaybeUninit<[T; N]>> for [MaybeUninit<T>; N] {
    fn from(array: MaybeUninit<[T; N]>) -> Self {
        unsafe { intrinsics::transmute(array) }
    }
}

macro_rules! viewed_as_elements {
    ($Elements:ty) => {
        impl<T, const N: usize> AsRef<$Elements> for MaybeUninit<[T; N]> {
            fn as_ref(&self) -> &$Elements {
                unsafe { &*self.as_ptr().cast::<[MaybeUninit<T>; N]>() }
            }
        }

        impl<T, const N: usize> AsMut<$Elements> for MaybeUninit<[T; N]> {
            fn as_mut(&mut self) -> &mut $Elements {
                unsafe { &mut *self.as_mut_ptr().cast::<[MaybeUninit<T>; N]>() }
            }
        }
    };
}

#[boxlens::impls(MaybeUninit)]
viewed_as_elements!([MaybeUninit<T>; N]);
#[boxlens::impls(MaybeUninit)]
viewed_as_elements!([MaybeUninit<T>]);

impl<T: Copy> Copy for MaybeUninit<T> {}

impl<T: Copy> Clone for MaybeUninit<T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> fmt::Debug for MaybeUninit<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "MaybeUninit<{}>", intrinsics::type_name::<T>())
    }
}
