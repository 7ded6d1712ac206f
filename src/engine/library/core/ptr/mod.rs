//! Working with memory through raw pointers.

mod non_null;
mod raw;

pub use crate::{addr_of, addr_of_mut};
pub use non_null::NonNull;

use crate::intrinsics;
use crate::marker::FnPtr;
use crate::mem::MaybeUninit;

/// The pointer to address zero.
#[inline(always)]
pub const fn null<T>() -> *const T {
    0usize as *const T
}

/// The mutable pointer to address zero.
#[inline(always)]
pub const fn null_mut<T>() -> *mut T {
    0usize as *mut T
}

/// A pointer to `address` that belongs to no allocation.
pub const fn without_provenance<T>(address: usize) -> *const T {
    without_provenance_mut::<T>(address)
}

/// A mutable pointer to `address` that belongs to no allocation.
pub const fn without_provenance_mut<T>(address: usize) -> *mut T {
    intrinsics::wrapping_offset(null::<u8>(), address as isize) as *mut T
}

/// The same as `address as *const T`.
pub const fn with_exposed_provenance<T>(address: usize) -> *const T {
    address as *const T
}

/// The same as `address as *mut T`.
pub const fn with_exposed_provenance_mut<T>(address: usize) -> *mut T {
    address as *mut T
}

/// An aligned, non-null pointer to nothing.
pub const fn dangling<T>() -> *const T {
    dangling_mut::<T>()
}

/// An aligned, non-null mutable pointer to nothing.
pub const fn dangling_mut<T>() -> *mut T {
    intrinsics::align_of::<T>() as *mut T
}

/// Turns a reference into a raw pointer.
pub const fn from_ref<T: ?Sized>(reference: &T) -> *const T {
    reference
}

/// Turns a mutable reference into a raw pointer.
pub const fn from_mut<T: ?Sized>(reference: &mut T) -> *mut T {
    reference
}

/// A pointer to `len` values starting at `data`.
pub const fn slice_from_raw_parts<T>(data: *const T, len: usize) -> *const [T] {
    intrinsics::from_raw_parts::<[T]>(data as *const u8, len)
}

/// A mutable pointer to `len` values starting at `data`.
pub const fn slice_from_raw_parts_mut<T>(data: *mut T, len: usize) -> *mut [T] {
    intrinsics::from_raw_parts::<[T]>(data as *const u8, len)
}

/// Copies the value out of `source`, leaving the memory as it is.
pub const unsafe fn read<T>(source: *const T) -> T {
    intrinsics::read(source)
}

/// Like `read`, from any address.
#[boxlens::copies(T)]
pub const unsafe fn read_unaligned<T>(source: *const T) -> T {
    let mut aligned = MaybeUninit::<T>::uninit();
    intrinsics::copy_nonoverlapping(source as *const u8, &raw mut aligned as *mut u8, size_of::<T>());
    aligned.assume_init()
}

/// Like `read`, but never optimized away.
pub unsafe fn read_volatile<T>(source: *const T) -> T {
    intrinsics::read(intrinsics::black_box(source))
}

/// Moves `value` to `destination`, without reading or dropping what was there.
pub const unsafe fn write<T>(destination: *mut T, value: T) {
    intrinsics::write(destination, value)
}

/// Like `write`, to any address.
pub const unsafe fn write_unaligned<T>(destination: *mut T, value: T) {
    intrinsics::copy_nonoverlapping(&raw const value as *const u8, destination as *mut u8, size_of::<T>());
    intrinsics::forget(value)
}

/// Like `write`, but never optimized away.
pub unsafe fn write_volatile<T>(destination: *mut T, value: T) {
    intrinsics::write(intrinsics::black_box(destination), value)
}

/// Sets every byte of `count` values to `byte`.
#[inline(always)]
pub const unsafe fn write_bytes<T>(destination: *mut T, byte: u8, count: usize) {
    intrinsics::write_bytes(destination, byte, count)
}

/// Copies `count` values. The two ranges may overlap.
#[inline(always)]
pub const unsafe fn copy<T>(source: *const T, destination: *mut T, count: usize) {
    intrinsics::copy(source, destination, count)
}

/// Copies `count` values. The two ranges must not overlap.
#[inline(always)]
pub const unsafe fn copy_nonoverlapping<T>(source: *const T, destination: *mut T, count: usize) {
    intrinsics::copy_nonoverlapping(source, destination, count)
}

/// Moves `value` to `destination`, and returns what was there.
pub const unsafe fn replace<T>(destination: *mut T, value: T) -> T {
    crate::mem::replace(&mut *destination, value)
}

/// Exchanges two values, which may overlap.
pub const unsafe fn swap<T>(a: *mut T, b: *mut T) {
    let mut spare = MaybeUninit::<T>::uninit();
    intrinsics::copy_nonoverlapping::<T>(a, spare.as_mut_ptr(), 1);
    intrinsics::copy::<T>(b, a, 1);
    intrinsics::copy_nonoverlapping::<T>(spare.as_ptr(), b, 1);
}

/// Exchanges two ranges of `count` values, which must not overlap.
pub const unsafe fn swap_nonoverlapping<T>(a: *mut T, b: *mut T, count: usize) {
    intrinsics::swap(a, b, count)
}

/// Runs the destructor of the value at `target`, leaving its memory allocated.
#[inline(always)]
pub unsafe fn drop_in_place<T: ?Sized>(target: *mut T) {
    intrinsics::drop_in_place(target)
}

/// Whether two pointers have the same address, and the same length or vtable.
pub fn eq<T: ?Sized>(a: *const T, b: *const T) -> bool {
    addr_eq(a, b) && intrinsics::metadata(a) == intrinsics::metadata(b)
}

/// Whether two pointers have the same address.
pub fn addr_eq<T: ?Sized, U: ?Sized>(a: *const T, b: *const U) -> bool {
    a as *const u8 as usize == b as *const u8 as usize
}

/// Whether two function pointers have the same address.
pub fn fn_addr_eq<F: FnPtr, G: FnPtr>(f: F, g: G) -> bool {
    code_address(&f) == code_address(&g)
}

pub(crate) fn code_address<F: FnPtr>(function: &F) -> *const () {
    unsafe { *(function as *const F as *const *const ()) }
}

/// Hashes the pointer itself, not what it points at.
pub fn hash<T: ?Sized, H: crate::hash::Hasher>(pointer: *const T, state: &mut H) {
    state.write_usize(pointer.addr());
    if size_of::<*const T>() > size_of::<usize>() {
        state.write_usize(intrinsics::metadata(pointer));
    }
}
