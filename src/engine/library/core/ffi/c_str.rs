//! Borrowed C strings.

use super::c_char;
use crate::{fmt, slice, str};

/// Bytes that end with their only NUL.
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct CStr {
    inner: [u8],
}

impl CStr {
    /// The string that starts at `pointer` and goes on to the first NUL.
    pub const unsafe fn from_ptr<'a>(pointer: *const c_char) -> &'a CStr {
        let mut len = 0;
        while *pointer.add(len) != 0 {
            len += 1;
        }
        CStr::from_bytes_with_nul_unchecked(slice::from_raw_parts(pointer.cast(), len + 1))
    }

    /// Views `bytes`, which must end with their only NUL.
    pub const unsafe fn from_bytes_with_nul_unchecked(bytes: &[u8]) -> &CStr {
        &*(bytes as *const [u8] as *const CStr)
    }

    /// A pointer to the first byte, valid for as long as the string is.
    pub const fn as_ptr(&self) -> *const c_char {
        self.inner.as_ptr().cast()
    }

    /// The length without the NUL.
    pub const fn count_bytes(&self) -> usize {
        self.inner.len() - 1
    }

    /// Whether the NUL is all there is.
    pub const fn is_empty(&self) -> bool {
        self.inner.len() == 1
    }

    /// The bytes before the NUL.
    pub const fn to_bytes(&self) -> &[u8] {
        unsafe { slice::from_raw_parts(self.inner.as_ptr(), self.count_bytes()) }
    }

    /// The bytes, and the NUL.
    pub const fn to_bytes_with_nul(&self) -> &[u8] {
        &self.inner
    }

    /// The text, if it is UTF-8.
    pub fn to_str(&self) -> Result<&str, str::Utf8Error> {
        str::from_utf8(self.to_bytes())
    }
}

impl fmt::Debug for CStr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("\"")?;
        let mut rest = self.to_bytes();
        while !rest.is_empty() {
            let valid = str::from_utf8(rest).map_or_else(|error| error.valid_up_to(), str::len);
            for character in unsafe { str::from_utf8_unchecked(&rest[..valid]) }.chars() {
                match character {
                    '\t' | '\n' | '\r' => write!(f, "{}", character.escape_debug())?,
                    _ if character.is_ascii_control() => write!(f, "\\x{:02x}", character as u8)?,
                    _ => write!(f, "{}", character.escape_debug())?,
                }
            }
            let [invalid, after @ ..] = &rest[valid..] else { break };
            write!(f, "\\x{invalid:02x}")?;
            rest = after;
        }
        f.write_str("\"")
    }
}
