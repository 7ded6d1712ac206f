//! Cloning that can fail.

use super::Error;

/// Like `Clone`, but returns an error when memory runs out.
pub trait TryClone: Sized {
    /// A copy.
    fn try_clone(&self) -> Result<Self, Error>;
}

macro_rules! copied {
    ($($type:ty)*) => {
        $(impl TryClone for $type {
            fn try_clone(&self) -> Result<$type, Error> {
                Ok(*self)
            }
        })*
    };
}

copied!(() bool char u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64);

impl<T: ?Sized> TryClone for &T {
    fn try_clone(&self) -> Result<Self, Error> {
        Ok(*self)
    }
}

impl<T: TryClone> TryClone for Option<T> {
    fn try_clone(&self) -> Result<Option<T>, Error> {
        self.as_ref().map(T::try_clone).transpose()
    }
}
