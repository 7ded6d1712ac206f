//! Boxed `dyn Error` and `dyn Any`: making them, and getting the concrete type back.

use super::Box;
use crate::alloc::Allocator;
use crate::borrow::Cow;
use crate::string::String;
use core::any::Any;
use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};

/// An error that is only a message.
struct StringError(String);

impl Error for StringError {}

impl Display for StringError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.0, f)
    }
}

impl Debug for StringError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.0, f)
    }
}

impl<'a, E: Error + 'a> From<E> for Box<dyn Error + 'a> {
    fn from(error: E) -> Box<dyn Error + 'a> {
        Box::<E>::new(error)
    }
}

impl<'a, E: Error + Send + Sync + 'a> From<E> for Box<dyn Error + Send + Sync + 'a> {
    fn from(error: E) -> Box<dyn Error + Send + Sync + 'a> {
        Box::<E>::new(error)
    }
}

impl<'a> From<String> for Box<dyn Error + 'a> {
    fn from(message: String) -> Box<dyn Error + 'a> {
        Box::new(StringError(message))
    }
}

impl<'a> From<String> for Box<dyn Error + Send + Sync + 'a> {
    fn from(message: String) -> Box<dyn Error + Send + Sync + 'a> {
        Box::new(StringError(message))
    }
}

impl<'a> From<&str> for Box<dyn Error + 'a> {
    fn from(message: &str) -> Box<dyn Error + 'a> {
        Box::new(StringError(String::from(message)))
    }
}

impl<'a> From<&str> for Box<dyn Error + Send + Sync + 'a> {
    fn from(message: &str) -> Box<dyn Error + Send + Sync + 'a> {
        Box::new(StringError(String::from(message)))
    }
}

impl<'a> From<Cow<'_, str>> for Box<dyn Error + 'a> {
    fn from(message: Cow<'_, str>) -> Box<dyn Error + 'a> {
        Box::new(StringError(message.into_owned()))
    }
}

impl<'a> From<Cow<'_, str>> for Box<dyn Error + Send + Sync + 'a> {
    fn from(message: Cow<'_, str>) -> Box<dyn Error + Send + Sync + 'a> {
        Box::new(StringError(message.into_owned()))
    }
}

impl<E: Error> Error for Box<E> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        E::source(&**self)
    }
}

impl<A: Allocator> Box<dyn Any, A> {
    /// The same block as a `Box<T>`, if that is what it holds.
    pub fn downcast<T: Any>(self) -> Result<Box<T, A>, Self> {
        if <dyn Any>::is::<T>(&*self) { Ok(unsafe { Box::retype(self, 0) }) } else { Err(self) }
    }
}

impl<A: Allocator> Box<dyn Any + Send, A> {
    /// The same block as a `Box<T>`, if that is what it holds.
    pub fn downcast<T: Any>(self) -> Result<Box<T, A>, Self> {
        if <dyn Any>::is::<T>(&*self) { Ok(unsafe { Box::retype(self, 0) }) } else { Err(self) }
    }
}

impl<A: Allocator> Box<dyn Any + Send + Sync, A> {
    /// The same block as a `Box<T>`, if that is what it holds.
    pub fn downcast<T: Any>(self) -> Result<Box<T, A>, Self> {
        if <dyn Any>::is::<T>(&*self) { Ok(unsafe { Box::retype(self, 0) }) } else { Err(self) }
    }
}

impl dyn Error {
    /// The same block as a `Box<T>`, if that is what it holds.
    pub fn downcast<T: Error + 'static>(self: Box<Self>) -> Result<Box<T>, Box<Self>> {
        if <dyn Error>::is::<T>(&*self) { Ok(unsafe { Box::retype(self, 0) }) } else { Err(self) }
    }
}

impl dyn Error + Send {
    /// The same block as a `Box<T>`, if that is what it holds.
    pub fn downcast<T: Error + 'static>(self: Box<Self>) -> Result<Box<T>, Box<Self>> {
        if <dyn Error>::is::<T>(&*self) { Ok(unsafe { Box::retype(self, 0) }) } else { Err(self) }
    }
}

impl dyn Error + Send + Sync {
    /// The same block as a `Box<T>`, if that is what it holds.
    pub fn downcast<T: Error + 'static>(self: Box<Self>) -> Result<Box<T>, Box<Self>> {
        if <dyn Error>::is::<T>(&*self) { Ok(unsafe { Box::retype(self, 0) }) } else { Err(self) }
    }
}
