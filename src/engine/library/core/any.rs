//! Finding out the type of a value while the program runs.

use crate::{fmt, intrinsics};

/// A value that can say what its type is.
pub trait Any: 'static {
    /// Identifies the value's type.
    fn type_id(&self) -> TypeId;
}

impl<T: ?Sized + 'static> Any for T {
    fn type_id(&self) -> TypeId {
        TypeId::of::<T>()
    }
}

/// Identifies a type.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId {
    high: u64,
    low: u64,
}

impl TypeId {
    /// Identifies `T`.
    pub const fn of<T: ?Sized + 'static>() -> TypeId {
        TypeId { high: 0, low: intrinsics::type_id::<T>() }
    }
}

impl fmt::Debug for TypeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "TypeId(0x{:016x}{:016x})", self.high, self.low)
    }
}

/// The name of `T`, with full paths.
pub const fn type_name<T: ?Sized>() -> &'static str {
    intrinsics::type_name::<T>()
}

/// The name of the type of `_value`.
pub const fn type_name_of_val<T: ?Sized>(_value: &T) -> &'static str {
    intrinsics::type_name::<T>()
}

macro_rules! downcasts {
    ($Object:ty) => {
        impl $Object {
            /// Whether the value is a `T`.
            pub fn is<T: Any>(&self) -> bool {
                <Self as Any>::type_id(self) == TypeId::of::<T>()
            }

            /// The value as a `T`, if it is one.
            pub fn downcast_ref<T: Any>(&self) -> Option<&T> {
                if self.is::<T>() { Some(unsafe { &*(self as *const Self as *const T) }) } else { None }
            }

            /// The value as a mutable `T`, if it is one.
            pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T> {
                if self.is::<T>() { Some(unsafe { &mut *(self as *mut Self as *mut T) }) } else { None }
            }
        }

        impl fmt::Debug for $Object {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct("Any").finish_non_exhaustive()
            }
        }
    };
}

#[boxlens::impls(Any)]
downcasts!(dyn Any);
#[boxlens::impls(Any)]
downcasts!(dyn Any + Send);
#[boxlens::impls(Any)]
downcasts!(dyn Any + Send + Sync);
