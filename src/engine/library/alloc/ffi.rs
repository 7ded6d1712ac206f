//! Owned C strings.

use crate::borrow::{Borrow, Cow, ToOwned};
use crate::boxed::Box;
use crate::rc::Rc;
use crate::string::String;
use crate::sync::Arc;
use crate::vec::Vec;
use ::core::ffi::{CStr, c_char};
use ::core::{error::Error, fmt, ops::Deref};

/// A heap block of bytes that end with their only NUL.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CString {
    inner: Box<[u8]>,
}

/// Where a NUL was found among the bytes meant for a `CString`, and those bytes.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct NulError(usize, Vec<u8>);

impl CString {
    /// Appends a NUL to bytes that have none.
    pub fn new<T: Into<Vec<u8>>>(text: T) -> Result<CString, NulError> {
        let mut bytes = with_room_for_nul(text);
        if let Some(position) = bytes.iter().position(|&byte| byte == 0) {
            return Err(NulError(position, bytes));
        }
        bytes.reserve_exact(1);
        bytes.push(0);
        Ok(CString { inner: bytes.into_boxed_slice() })
    }

    /// Takes back the block that `into_raw` gave away.
    pub unsafe fn from_raw(pointer: *mut c_char) -> CString {
        let bytes: *const [u8] = CStr::from_ptr(pointer).to_bytes_with_nul();
        CString { inner: Box::from_raw(bytes.cast_mut()) }
    }

    /// Gives away the block, which only `from_raw` can free.
    pub fn into_raw(self) -> *mut c_char {
        Box::into_raw(self.inner).cast()
    }

    /// The bytes before the NUL, in the same block.
    pub fn into_bytes(self) -> Vec<u8> {
        let mut bytes = self.into_bytes_with_nul();
        bytes.pop();
        bytes
    }

    /// The bytes and the NUL, in the same block.
    pub fn into_bytes_with_nul(self) -> Vec<u8> {
        self.inner.into_vec()
    }

    /// The same block as a box.
    pub fn into_boxed_c_str(self) -> Box<CStr> {
        unsafe { Box::from_raw(Box::into_raw(self.inner) as *mut CStr) }
    }

    /// Borrows the string.
    pub fn as_c_str(&self) -> &CStr {
        self
    }

    /// The bytes before the NUL.
    pub fn as_bytes(&self) -> &[u8] {
        self.to_bytes()
    }

    /// The bytes, and the NUL.
    pub fn as_bytes_with_nul(&self) -> &[u8] {
        &self.inner
    }
}

/// Borrowed text is copied into a block that need not grow for the NUL.
fn with_room_for_nul<T: Into<Vec<u8>>>(text: T) -> Vec<u8> {
    if !::core::intrinsics::same_type::<T, &str>() && !::core::intrinsics::same_type::<T, &[u8]>() {
        return text.into();
    }
    let borrowed: &[u8] = unsafe { ::core::mem::transmute_copy(&text) };
    let mut bytes = Vec::with_capacity(borrowed.len() + 1);
    bytes.extend_from_slice(borrowed);
    bytes
}

impl Deref for CString {
    type Target = CStr;

    fn deref(&self) -> &CStr {
        unsafe { CStr::from_bytes_with_nul_unchecked(&self.inner) }
    }
}

impl Borrow<CStr> for CString {
    fn borrow(&self) -> &CStr {
        self
    }
}

impl fmt::Debug for CString {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_c_str(), f)
    }
}

impl CStr {
    /// The text, with a replacement character for whatever is not UTF-8.
    pub fn to_string_lossy(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(self.to_bytes())
    }
}

impl ToOwned for CStr {
    type Owned = CString;

    fn to_owned(&self) -> CString {
        CString { inner: self.to_bytes_with_nul().into() }
    }
}

impl NulError {
    /// The index of the NUL.
    pub fn nul_position(&self) -> usize {
        self.0
    }
}

impl fmt::Display for NulError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "nul byte found in provided data at position: {}", self.0)
    }
}

impl Error for NulError {}

impl Default for CString {
    fn default() -> CString {
        c"".to_owned()
    }
}

impl AsRef<CStr> for CString {
    fn as_ref(&self) -> &CStr {
        self
    }
}

impl From<&CStr> for CString {
    fn from(text: &CStr) -> CString {
        text.to_owned()
    }
}

impl From<CString> for Box<CStr> {
    fn from(text: CString) -> Self {
        text.into_boxed_c_str()
    }
}

macro_rules! copied_into {
    ($($Owner:ident from $Text:ty),*) => {$(
        impl From<$Text> for $Owner<CStr> {
            fn from(text: $Text) -> Self {
                let bytes = $Owner::<[u8]>::from(text.to_bytes_with_nul());
                unsafe { $Owner::from_raw($Owner::into_raw(bytes) as *mut CStr) }
            }
        }
    )*};
}

#[boxlens::impls(Box, Rc, Arc)]
copied_into!(Box from &CStr, Rc from &CStr, Arc from &CStr, Rc from CString, Arc from CString);
