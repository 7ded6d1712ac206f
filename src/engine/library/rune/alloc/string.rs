//! A string whose block is charged to the budget.

use super::clone::TryClone;
use super::{Box, Error, Vec};
use std::boxed::Box as StdBox;
use std::fmt::{self, Debug, Display, Formatter};
use std::ops::{Deref, Index};
use std::slice::SliceIndex;

/// Growable UTF-8 text on the heap.
#[derive(Default, PartialEq)]
pub struct String {
    vec: Vec<u8>,
}

impl String {
    /// An empty string. It allocates nothing until text arrives.
    pub const fn new() -> String {
        String { vec: Vec::new() }
    }

    /// An empty string with room for exactly `capacity` bytes.
    pub fn try_with_capacity(capacity: usize) -> Result<String, Error> {
        Ok(String { vec: Vec::try_with_capacity(capacity)? })
    }

    /// The text.
    pub fn as_str(&self) -> &str {
        unsafe { std::str::from_utf8_unchecked(&self.vec) }
    }

    /// How many bytes fit before the block has to grow.
    pub fn capacity(&self) -> usize {
        self.vec.capacity()
    }

    /// Makes room for `additional` more bytes.
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), Error> {
        self.vec.try_reserve(additional)
    }

    /// Appends a copy of `string`.
    pub fn try_push_str(&mut self, string: &str) -> Result<(), Error> {
        self.try_reserve(string.len())?;
        Ok(self.vec.inner.extend_from_slice(string.as_bytes()))
    }

    /// Appends one character.
    pub fn try_push(&mut self, ch: char) -> Result<(), Error> {
        self.try_push_str(ch.encode_utf8(&mut [0; 4]))
    }

    /// Removes all the text. The capacity stays, and is still charged.
    pub fn clear(&mut self) {
        self.vec.clear()
    }

    /// The text as a boxed `str`, with no spare capacity.
    pub fn try_into_boxed_str(self) -> Result<Box<str>, Error> {
        let len = self.len();
        Ok(Box { inner: unsafe { StdBox::retype(self.vec.try_into_boxed_slice()?.inner, len) } })
    }
}

impl Deref for String {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl Display for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self.as_str(), f)
    }
}

impl Debug for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.as_str(), f)
    }
}

impl PartialEq<&str> for String {
    fn eq(&self, other: &&str) -> bool {
        self.as_str() == *other
    }
}

impl TryClone for String {
    fn try_clone(&self) -> Result<String, Error> {
        String::try_from(self.as_str())
    }
}

impl TryFrom<&str> for String {
    type Error = Error;

    fn try_from(text: &str) -> Result<String, Error> {
        let mut string = String::try_with_capacity(text.len())?;
        string.try_push_str(text)?;
        Ok(string)
    }
}

impl From<Box<str>> for String {
    fn from(text: Box<str>) -> String {
        let len = text.len();
        String { vec: Vec::from(Box::<[u8]> { inner: unsafe { StdBox::retype(text.inner, len) } }) }
    }
}

impl<I: SliceIndex<str>> Index<I> for String {
    type Output = I::Output;

    fn index(&self, index: I) -> &I::Output {
        I::index(index, self.as_str())
    }
}
