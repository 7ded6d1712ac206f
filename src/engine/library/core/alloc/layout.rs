//! `Layout`: the size and alignment that an allocation is asked for.

use crate::error::Error;
use crate::ptr::NonNull;
use crate::{fmt, intrinsics};

const MAX_SIZE: usize = 0x7fff_ffff_ffff_ffff;

/// A power of two.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[boxlens::valid_range(1, 0x8000_0000_0000_0000)]
struct Alignment(usize);

/// The size and alignment of a block of memory.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Layout {
    size: usize,
    align: Alignment,
}

/// The alignment is not a power of two, or the size is more than `isize::MAX` once it is padded.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct LayoutError;

impl Layout {
    /// A layout with the given size and alignment, if they are possible.
    pub const fn from_size_align(size: usize, align: usize) -> Result<Self, LayoutError> {
        if intrinsics::count_ones(align) != 1 || size > MAX_SIZE - (align - 1) {
            return Err(LayoutError);
        }
        Ok(Layout { size, align: Alignment(align) })
    }

    /// A layout with the given size and alignment, which must be possible.
    pub const unsafe fn from_size_align_unchecked(size: usize, align: usize) -> Self {
        if intrinsics::count_ones(align) != 1 {
            intrinsics::undefined_behavior(
                "other",
                "a `Layout` was given an alignment that is not a power of two",
            );
        }
        Layout { size, align: Alignment(align) }
    }

    /// The layout of a `T`.
    pub const fn new<T>() -> Self {
        Layout { size: intrinsics::size_of::<T>(), align: Alignment(intrinsics::align_of::<T>()) }
    }

    /// The layout of `value`, which may be a slice or a trait object.
    pub const fn for_value<T: ?Sized>(value: &T) -> Self {
        unsafe { Layout::for_value_raw::<T>(value) }
    }

    /// The layout of the value behind `pointer`.
    #[unstable(feature = "layout_for_ptr")]
    pub const unsafe fn for_value_raw<T: ?Sized>(pointer: *const T) -> Self {
        Layout { size: intrinsics::size_of_val(pointer), align: Alignment(intrinsics::align_of_val(pointer)) }
    }

    /// The layout of `[T; len]`.
    pub const fn array<T>(len: usize) -> Result<Self, LayoutError> {
        let size = intrinsics::saturating_mul(intrinsics::size_of::<T>(), len);
        Layout::from_size_align(size, intrinsics::align_of::<T>())
    }

    /// The size in bytes.
    pub const fn size(&self) -> usize {
        self.size
    }

    /// The number that the address must be a multiple of.
    pub const fn align(&self) -> usize {
        self.align.0
    }

    /// A pointer to nothing that has this alignment.
    pub const fn dangling_ptr(&self) -> NonNull<u8> {
        unsafe { NonNull::new_unchecked(self.align.0 as *mut u8) }
    }

    /// The same size, aligned to at least `align`.
    pub const fn align_to(&self, align: usize) -> Result<Self, LayoutError> {
        if intrinsics::count_ones(align) != 1 {
            return Err(LayoutError);
        }
        Layout::from_size_align(self.size, if align > self.align.0 { align } else { self.align.0 })
    }

    /// The size rounded up to a multiple of the alignment.
    pub const fn pad_to_align(&self) -> Layout {
        Layout { size: self.size_rounded_to(self.align.0), align: self.align }
    }

    /// This layout followed by `next`, and the offset of `next`.
    pub const fn extend(&self, next: Self) -> Result<(Self, usize), LayoutError> {
        let offset = self.size_rounded_to(next.align.0);
        let align = if next.align.0 > self.align.0 { next.align.0 } else { self.align.0 };
        Ok((Layout::from_size_align(offset + next.size, align)?, offset))
    }

    /// This layout followed by `next`, without padding.
    pub const fn extend_packed(&self, next: Self) -> Result<Self, LayoutError> {
        Layout::from_size_align(self.size + next.size, self.align.0)
    }

    /// `count` aligned copies of this layout, and the distance between them.
    pub const fn repeat(&self, count: usize) -> Result<(Self, usize), LayoutError> {
        let padded = self.pad_to_align();
        if count == 0 {
            return Ok((self.repeat_packed(0)?, padded.size));
        }
        Ok((padded.repeat_packed(count - 1)?.extend_packed(*self)?, padded.size))
    }

    /// `count` copies of this layout, without padding.
    pub const fn repeat_packed(&self, count: usize) -> Result<Self, LayoutError> {
        Layout::from_size_align(intrinsics::saturating_mul(self.size, count), self.align.0)
    }

    const fn size_rounded_to(&self, align: usize) -> usize {
        (self.size + (align - 1)) & !(align - 1)
    }
}

impl fmt::Debug for Alignment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} (1 << {})", self.0, intrinsics::trailing_zeros(self.0))
    }
}

impl fmt::Display for LayoutError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("invalid parameters to Layout::from_size_align")
    }
}

impl Error for LayoutError {}
