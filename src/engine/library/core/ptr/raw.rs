//! Methods and traits of `*const T` and `*mut T`.

use crate::cmp::Ordering;
use crate::hash::{Hash, Hasher};
use crate::{fmt, intrinsics, ptr};

macro_rules! raw_pointer {
    ($Pointer:ty, $Cast:ty, $SlicePointer:ty) => {
        impl<T: ?Sized> $Pointer {
            /// Whether the address is zero.
            pub const fn is_null(self) -> bool {
                self as *const u8 as usize == 0
            }

            /// The same address as a pointer to `U`.
            #[inline(always)]
            pub const fn cast<U>(self) -> $Cast {
                self as $Cast
            }

            /// The address as a number.
            #[inline(always)]
            pub fn addr(self) -> usize {
                self as *const u8 as usize
            }

            /// The address as a number that can be cast back to a pointer.
            pub fn expose_provenance(self) -> usize {
                self.addr()
            }

            /// A pointer into the same allocation, at `address`.
            pub fn with_addr(self, address: usize) -> Self {
                self.wrapping_byte_add(address.wrapping_sub(self.addr()))
            }

            /// A pointer into the same allocation, at `f` of the address.
            pub fn map_addr(self, f: impl FnOnce(usize) -> usize) -> Self {
                self.with_addr(f(self.addr()))
            }

            /// A reference to the value, or `None` for a null pointer.
            pub const unsafe fn as_ref<'a>(self) -> Option<&'a T> {
                if self.is_null() { None } else { Some(&*self) }
            }

            /// A reference to the value, which must be alive.
            pub const unsafe fn as_ref_unchecked<'a>(self) -> &'a T {
                &*self
            }

            /// Moves by `count` bytes, staying inside the allocation.
            pub const unsafe fn byte_offset(self, count: isize) -> Self {
                let address = intrinsics::offset(self as *const u8, count);
                intrinsics::from_raw_parts::<T>(address, intrinsics::metadata::<T>(self))
            }

            /// Moves forwards by `count` bytes, staying inside the allocation.
            pub const unsafe fn byte_add(self, count: usize) -> Self {
                self.byte_offset(count as isize)
            }

            /// Moves backwards by `count` bytes, staying inside the allocation.
            pub const unsafe fn byte_sub(self, count: usize) -> Self {
                self.byte_offset(-(count as isize))
            }

            /// Moves by `count` bytes to anywhere.
            pub const fn wrapping_byte_offset(self, count: isize) -> Self {
                let address = intrinsics::wrapping_offset(self as *const u8, count);
                intrinsics::from_raw_parts::<T>(address, intrinsics::metadata::<T>(self))
            }

            /// Moves forwards by `count` bytes to anywhere.
            pub const fn wrapping_byte_add(self, count: usize) -> Self {
                self.wrapping_byte_offset(count as isize)
            }

            /// Moves backwards by `count` bytes to anywhere.
            pub const fn wrapping_byte_sub(self, count: usize) -> Self {
                self.wrapping_byte_offset((count as isize).wrapping_neg())
            }

            /// The distance in bytes from `origin`, in the same allocation.
            pub const unsafe fn byte_offset_from<U: ?Sized>(self, origin: *const U) -> isize {
                intrinsics::offset_from(self as *const u8, origin as *const u8)
            }

            /// The distance in bytes from an earlier `origin` in the same allocation.
            pub const unsafe fn byte_offset_from_unsigned<U: ?Sized>(self, origin: *const U) -> usize {
                self.byte_offset_from(origin) as usize
            }
        }

        impl<T> $Pointer {
            /// Moves by `count` values, staying inside the allocation.
            #[inline(always)]
            pub const unsafe fn offset(self, count: isize) -> Self {
                intrinsics::offset::<T>(self, count) as Self
            }

            /// Moves forwards by `count` values, staying inside the allocation.
            #[inline(always)]
            pub const unsafe fn add(self, count: usize) -> Self {
                intrinsics::offset_add::<T>(self, count) as Self
            }

            /// Moves backwards by `count` values, staying inside the allocation.
            #[inline(always)]
            pub const unsafe fn sub(self, count: usize) -> Self {
                intrinsics::offset::<T>(self, intrinsics::wrapping_sub(0, count as isize)) as Self
            }

            /// Moves by `count` values to anywhere.
            pub const fn wrapping_offset(self, count: isize) -> Self {
                intrinsics::wrapping_offset::<T>(self, count) as Self
            }

            /// Moves forwards by `count` values to anywhere.
            pub const fn wrapping_add(self, count: usize) -> Self {
                self.wrapping_offset(count as isize)
            }

            /// Moves backwards by `count` values to anywhere.
            pub const fn wrapping_sub(self, count: usize) -> Self {
                self.wrapping_offset((count as isize).wrapping_neg())
            }

            /// The distance in values from `origin`, in the same allocation.
            pub const unsafe fn offset_from(self, origin: *const T) -> isize {
                intrinsics::offset_from::<T>(self, origin)
            }

            /// The distance in values from an earlier `origin` in the same allocation.
            pub const unsafe fn offset_from_unsigned(self, origin: *const T) -> usize {
                self.offset_from(origin) as usize
            }

            /// Copies the value out, leaving the memory as it is.
            #[inline(always)]
            pub const unsafe fn read(self) -> T {
                intrinsics::read::<T>(self)
            }

            /// Like `read`, from any address.
            pub const unsafe fn read_unaligned(self) -> T {
                ptr::read_unaligned::<T>(self)
            }

            /// Like `read`, but never optimized away.
            pub unsafe fn read_volatile(self) -> T {
                ptr::read_volatile::<T>(self)
            }

            /// Copies `count` values to `destination`, which may overlap them.
            pub const unsafe fn copy_to(self, destination: *mut T, count: usize) {
                intrinsics::copy::<T>(self, destination, count)
            }

            /// Copies `count` values to `destination`, which must not overlap them.
            pub const unsafe fn copy_to_nonoverlapping(self, destination: *mut T, count: usize) {
                intrinsics::copy_nonoverlapping::<T>(self, destination, count)
            }

            /// Whether the address suits a `T`.
            pub fn is_aligned(self) -> bool {
                self.addr() % align_of::<T>() == 0
            }

            /// How many values further on the address is a multiple of `align`, or `usize::MAX` if it never is.
            pub fn align_offset(self, align: usize) -> usize {
                assert!(align.is_power_of_two(), "align_offset: align is not a power-of-two");
                (0..align).find(|&count| self.wrapping_add(count).addr() % align == 0).unwrap_or(usize::MAX)
            }
        }

        impl<T> $SlicePointer {
            /// The number of elements.
            pub const fn len(self) -> usize {
                intrinsics::metadata::<[T]>(self)
            }

            /// Whether there are no elements.
            pub const fn is_empty(self) -> bool {
                self.len() == 0
            }
        }

        impl<T> Default for $Pointer {
            fn default() -> Self {
                ptr::null_mut::<T>()
            }
        }

        impl<T: ?Sized> Eq for $Pointer {}

        impl<T: ?Sized> PartialEq for $Pointer {
            fn eq(&self, other: &Self) -> bool {
                ptr::eq::<T>(*self, *other)
            }
        }

        impl<T: ?Sized> PartialOrd for $Pointer {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(Ord::cmp(self, other))
            }
        }

        impl<T: ?Sized> Ord for $Pointer {
            fn cmp(&self, other: &Self) -> Ordering {
                Ord::cmp(&words::<T>(*self), &words::<T>(*other))
            }
        }

        impl<T: ?Sized> Hash for $Pointer {
            fn hash<H: Hasher>(&self, state: &mut H) {
                ptr::hash::<T, H>(*self, state)
            }
        }

        impl<T: ?Sized> fmt::Debug for $Pointer {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Pointer::fmt(self, f)
            }
        }
    };
}

#[boxlens::impls(pointer)]
raw_pointer!(*const T, *const U, *const [T]);
#[boxlens::impls(pointer)]
raw_pointer!(*mut T, *mut U, *mut [T]);

fn words<T: ?Sized>(pointer: *const T) -> (usize, usize) {
    (pointer.addr(), intrinsics::metadata(pointer))
}

impl<T: ?Sized> *const T {
    /// The same pointer as `*mut T`.
    #[inline(always)]
    pub const fn cast_mut(self) -> *mut T {
        self as *mut T
    }
}

impl<T: ?Sized> *mut T {
    /// The same pointer as `*const T`.
    #[inline(always)]
    pub const fn cast_const(self) -> *const T {
        self
    }

    /// A mutable reference to the value, or `None` for a null pointer.
    pub const unsafe fn as_mut<'a>(self) -> Option<&'a mut T> {
        if self.is_null() { None } else { Some(&mut *self) }
    }

    /// A mutable reference to the value, which must be alive.
    pub const unsafe fn as_mut_unchecked<'a>(self) -> &'a mut T {
        &mut *self
    }

    /// Runs the value's destructor, leaving its memory allocated.
    #[inline(always)]
    pub unsafe fn drop_in_place(self) {
        intrinsics::drop_in_place(self)
    }
}

impl<T> *mut T {
    /// Moves `value` here, without reading or dropping what was there.
    #[inline(always)]
    pub const unsafe fn write(self, value: T) {
        intrinsics::write(self, value)
    }

    /// Like `write`, to any address.
    #[inline(always)]
    pub const unsafe fn write_unaligned(self, value: T) {
        ptr::write_unaligned(self, value)
    }

    /// Like `write`, but never optimized away.
    #[inline(always)]
    pub unsafe fn write_volatile(self, value: T) {
        ptr::write_volatile(self, value)
    }

    /// Sets every byte of `count` values to `byte`.
    #[inline(always)]
    pub const unsafe fn write_bytes(self, byte: u8, count: usize) {
        intrinsics::write_bytes(self, byte, count)
    }

    /// Copies `count` values here from `source`, which may overlap them.
    pub const unsafe fn copy_from(self, source: *const T, count: usize) {
        intrinsics::copy(source, self, count)
    }

    /// Copies `count` values here from `source`, which must not overlap them.
    pub const unsafe fn copy_from_nonoverlapping(self, source: *const T, count: usize) {
        intrinsics::copy_nonoverlapping(source, self, count)
    }

    /// Moves `value` here, and returns what was there.
    #[inline(always)]
    pub const unsafe fn replace(self, value: T) -> T {
        ptr::replace(self, value)
    }

    /// Exchanges the value with the one at `other`.
    pub const unsafe fn swap(self, other: *mut T) {
        ptr::swap(self, other)
    }
}
