//! Default values.

/// Types with an obvious starting value, such as zero or empty.
pub trait Default: Sized {
    /// Returns the starting value.
    fn default() -> Self;
}

impl Default for &str {
    fn default() -> Self {
        ""
    }
}

impl Default for &mut str {
    fn default() -> Self {
        unsafe { &mut *crate::intrinsics::from_raw_parts::<str>(crate::ptr::dangling(), 0) }
    }
}
