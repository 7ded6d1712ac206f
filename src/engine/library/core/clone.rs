//! Explicit duplication of values.

/// Types that can make a duplicate of a value, possibly at some cost.
pub trait Clone: Sized {
    /// Returns a duplicate.
    fn clone(&self) -> Self;

    /// Makes `self` a duplicate of `source`, reusing its resources where the type knows how.
    fn clone_from(&mut self, source: &Self) {
        *self = source.clone()
    }
}

macro_rules! copy_type {
    ($T:ty $(, $Pointee:ident)?) => {
        impl$(<$Pointee: ?Sized>)? Copy for $T {}

        impl$(<$Pointee: ?Sized>)? Clone for $T {
            #[inline(always)]
            fn clone(&self) -> Self {
                *self
            }
        }
    };
}

#[boxlens::impls(never)]
copy_type!(!);
#[boxlens::impls(reference)]
copy_type!(&T, T);
#[boxlens::impls(pointer)]
copy_type!(*const T, T);
#[boxlens::impls(pointer)]
copy_type!(*mut T, T);
