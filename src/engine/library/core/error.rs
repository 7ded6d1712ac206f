//! The trait of error values.

use crate::any::TypeId;
use crate::fmt::{Debug, Display};

/// A value that describes a failure.
pub trait Error: Debug + Display {
    /// The error that led to this one.
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        None
    }

    /// Superseded by `Display`.
    fn description(&self) -> &str {
        "description() is deprecated; use Display"
    }

    /// Superseded by `source`.
    fn cause(&self) -> Option<&dyn Error> {
        self.source()
    }

    /// Lets `dyn Error` be downcast.
    #[doc(hidden)]
    fn error_type_id(&self) -> TypeId
    where
        Self: 'static,
    {
        TypeId::of::<Self>()
    }
}

impl<T: ?Sized + Error> Error for &T {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        T::source(self)
    }
}

macro_rules! downcasts {
    ($Object:ty) => {
        impl $Object {
            /// Whether the error is a `T`.
            pub fn is<T: Error + 'static>(&self) -> bool {
                <Self as Error>::error_type_id(self) == TypeId::of::<T>()
            }

            /// The error as a `T`, if it is one.
            pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T> {
                if self.is::<T>() { Some(unsafe { &*(self as *const Self as *const T) }) } else { None }
            }

            /// The error as a mutable `T`, if it is one.
            pub fn downcast_mut<T: Error + 'static>(&mut self) -> Option<&mut T> {
                if self.is::<T>() { Some(unsafe { &mut *(self as *mut Self as *mut T) }) } else { None }
            }
        }
    };
}

#[boxlens::impls(Error)]
downcasts!(dyn Error);
#[boxlens::impls(Error)]
downcasts!(dyn Error + Send);
#[boxlens::impls(Error)]
downcasts!(dyn Error + Send + Sync);
