//! Why a collection could not grow.

use crate::alloc::Layout;
use core::error::Error;
use core::fmt::{self, Display, Formatter};

/// The error of `try_reserve`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TryReserveError {
    kind: TryReserveErrorKind,
}

/// The two ways in which growing can fail.
#[unstable(feature = "try_reserve_kind")]
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TryReserveErrorKind {
    /// The block would be larger than `isize::MAX` bytes, so the allocator was not asked.
    CapacityOverflow,
    /// The allocator refused.
    AllocError {
        /// What it was asked for.
        layout: Layout,
        #[doc(hidden)]
        non_exhaustive: (),
    },
}

impl TryReserveError {
    /// What went wrong.
    #[unstable(feature = "try_reserve_kind")]
    pub fn kind(&self) -> TryReserveErrorKind {
        self.kind.clone()
    }

    /// The error for a block of `capacity` elements that could not be had.
    pub(crate) fn for_array<T>(capacity: usize) -> TryReserveError {
        TryReserveError::for_block(Layout::array::<T>(capacity).ok().filter(|layout| layout.size() != 0))
    }

    /// The error for a refused block, or for one too large to have a layout.
    pub(crate) fn for_block(layout: Option<Layout>) -> TryReserveError {
        let kind = match layout {
            Some(layout) => TryReserveErrorKind::AllocError { layout, non_exhaustive: () },
            None => TryReserveErrorKind::CapacityOverflow,
        };
        TryReserveError { kind }
    }

    /// Ends as the methods without `try_` do: with a panic for an overflow, and an abort for a refusal.
    pub(crate) fn raise(self) -> ! {
        match self.kind {
            TryReserveErrorKind::CapacityOverflow => crate::alloc::blocks::capacity_overflow(),
            TryReserveErrorKind::AllocError { layout, .. } => crate::alloc::handle_alloc_error(layout),
        }
    }
}

impl Display for TryReserveError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("memory allocation failed")?;
        f.write_str(match self.kind {
            TryReserveErrorKind::CapacityOverflow => {
                " because the computed capacity exceeded the collection's maximum"
            }
            TryReserveErrorKind::AllocError { .. } => " because the memory allocator returned an error",
        })
    }
}

impl Error for TryReserveError {}
