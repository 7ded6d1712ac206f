//! `String`: growable UTF-8 text on the heap.

mod decode;
mod edit;
mod to_string;
mod traits;

use crate::boxed::Box;
use crate::collections::TryReserveError;
use crate::vec::Vec;
use core::intrinsics::{self, from_raw_parts};
use core::ops::{Deref, DerefMut};

pub use decode::{FromUtf8Error, FromUtf16Error};
pub use edit::Drain;
pub use to_string::ToString;

/// The error of parsing a `String`, which cannot fail.
pub type ParseError = core::convert::Infallible;

/// A vector of bytes that always hold valid UTF-8.
pub struct String {
    vec: Vec<u8>,
}

impl String {
    /// An empty string. It allocates nothing until text arrives.
    pub const fn new() -> String {
        String { vec: Vec::new() }
    }

    /// An empty string with room for exactly `capacity` bytes.
    pub fn with_capacity(capacity: usize) -> String {
        String { vec: Vec::with_capacity(capacity) }
    }

    /// Like `with_capacity`, but returns an error when memory runs out.
    #[unstable(feature = "try_with_capacity")]
    pub fn try_with_capacity(capacity: usize) -> Result<String, TryReserveError> {
        Ok(String { vec: Vec::try_with_capacity(capacity)? })
    }

    /// Takes ownership of a block of `capacity` bytes, the first `length` of them text.
    pub unsafe fn from_raw_parts(buf: *mut u8, length: usize, capacity: usize) -> String {
        String { vec: Vec::from_raw_parts(buf, length, capacity) }
    }

    /// Gives up ownership, and returns the pointer, the length and the capacity.
    pub fn into_raw_parts(self) -> (*mut u8, usize, usize) {
        self.vec.into_raw_parts()
    }

    /// The same block, as bytes.
    pub fn into_bytes(self) -> Vec<u8> {
        self.vec
    }

    /// Gives back any spare capacity, and keeps the text where it is.
    pub fn into_boxed_str(self) -> Box<str> {
        unsafe { crate::str::from_boxed_utf8_unchecked(self.vec.into_boxed_slice()) }
    }

    /// Gives up ownership for good. The block is never freed.
    pub fn leak<'a>(self) -> &'a mut str {
        unsafe { &mut *(self.vec.leak() as *mut [u8] as *mut str) }
    }

    /// The text.
    pub const fn as_str(&self) -> &str {
        unsafe { &*from_raw_parts::<str>(self.vec.ptr.pointer, self.vec.len) }
    }

    /// The text, for changing.
    pub const fn as_mut_str(&mut self) -> &mut str {
        unsafe { &mut *from_raw_parts::<str>(self.vec.ptr.pointer, self.vec.len) }
    }

    /// The bytes of the text.
    pub const fn as_bytes(&self) -> &[u8] {
        self.vec.as_slice()
    }

    /// The vector inside. It must hold valid UTF-8 again when the borrow ends.
    pub const unsafe fn as_mut_vec(&mut self) -> &mut Vec<u8> {
        &mut self.vec
    }

    /// The length in bytes.
    pub const fn len(&self) -> usize {
        self.vec.len
    }

    /// Whether there is no text.
    pub const fn is_empty(&self) -> bool {
        self.vec.len == 0
    }

    /// How many bytes fit before the block has to grow.
    pub const fn capacity(&self) -> usize {
        self.vec.cap.0
    }

    /// Makes room for `additional` more bytes. A block that grows at least doubles.
    pub fn reserve(&mut self, additional: usize) {
        self.vec.reserve(additional)
    }

    /// Makes room for `additional` more bytes and no more.
    pub fn reserve_exact(&mut self, additional: usize) {
        self.vec.reserve_exact(additional)
    }

    /// Like `reserve`, but returns an error when memory runs out.
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.vec.try_reserve(additional)
    }

    /// Like `reserve_exact`, but returns an error when memory runs out.
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.vec.try_reserve_exact(additional)
    }

    /// Gives back all spare capacity.
    pub fn shrink_to_fit(&mut self) {
        self.vec.shrink_to(0)
    }

    /// Gives back spare capacity, but keeps room for `min_capacity` bytes.
    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.vec.shrink_to(min_capacity)
    }

    /// Appends a copy of `string`.
    pub fn push_str(&mut self, string: &str) {
        let text = string as *const str;
        unsafe { self.vec.append_bits(text as *const u8, intrinsics::metadata(text)) }
    }

    /// Appends one character, of one to four bytes.
    pub fn push(&mut self, ch: char) {
        if (ch as u32) < 0x80 { self.vec.push(ch as u8) } else { self.push_str(ch.encode_utf8(&mut [0; 4])) }
    }

    /// Removes all the text. The capacity stays.
    pub fn clear(&mut self) {
        self.vec.len = 0;
    }
}

impl From<&str> for String {
    /// Copies the text into a block of exactly its size.
    fn from(text: &str) -> String {
        let len = intrinsics::metadata(text as *const str);
        let mut vec = Vec::<u8>::allocate(len, false, crate::alloc::Global);
        unsafe {
            intrinsics::copy_nonoverlapping(text as *const str as *const u8, vec.ptr.pointer as *mut u8, len)
        };
        vec.len = len;
        String { vec }
    }
}

impl Deref for String {
    type Target = str;

    fn deref(&self) -> &str {
        unsafe { &*from_raw_parts::<str>(self.vec.ptr.pointer, self.vec.len) }
    }
}

impl DerefMut for String {
    fn deref_mut(&mut self) -> &mut str {
        self.as_mut_str()
    }
}
