//! Formatting of the built-in types other than numbers and tuples.

use super::formatter::{ALTERNATE, ZERO_PAD};
use super::{Debug, Display, Formatter, Pointer, Result, number};
use crate::intrinsics;

impl Display for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(self)
    }
}

impl Debug for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.output.write_char('"')?;
        let bytes = self.as_bytes();
        let (mut written, mut index) = (0, 0);
        while index < bytes.len() {
            if let b' ' | b'!' | b'#'..=b'[' | b']'..=b'~' = bytes[index] {
                index += 1;
                continue;
            }
            let c = self.char_at(index);
            let end = index + c.len_utf8();
            if c != '\'' && c.needs_debug_escape() {
                f.write_str(self.between(written, index))?;
                Display::fmt(&c.escape_debug(), f)?;
                written = end;
            }
            index = end;
        }
        f.write_str(self.between(written, index))?;
        f.output.write_char('"')
    }
}

impl Display for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(self.encode_utf8(&mut [0; 4]))
    }
}

impl Debug for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.output.write_char('\'')?;
        if *self != '"' && self.needs_debug_escape() {
            Display::fmt(&self.escape_debug(), f)?;
        } else {
            f.output.write_char(*self)?;
        }
        f.output.write_char('\'')
    }
}

impl Display for bool {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(if *self { "true" } else { "false" })
    }
}

impl Debug for bool {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Display::fmt(self, f)
    }
}

impl Display for ! {
    fn fmt(&self, _f: &mut Formatter<'_>) -> Result {
        *self
    }
}

impl Debug for ! {
    fn fmt(&self, _f: &mut Formatter<'_>) -> Result {
        *self
    }
}

impl<T: Debug> Debug for [T] {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let mut list = f.debug_list();
        let mut rest = self;
        while let [element, later @ ..] = rest {
            list.entry(element);
            rest = later;
        }
        list.finish()
    }
}

impl<T: Debug, const N: usize> Debug for [T; N] {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        <[T] as Debug>::fmt(self, f)
    }
}

impl<T: ?Sized> Pointer for *const T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let address = *self as *const ();
        if size_of::<Self>() > size_of::<usize>() {
            return f
                .debug_struct("Pointer")
                .field("addr", &address)
                .field("metadata", &intrinsics::metadata(*self))
                .finish();
        }
        let options = f.options;
        if f.alternate() {
            f.options.flags |= ZERO_PAD;
            f.options.width = Some(options.width.unwrap_or(18));
        }
        f.options.flags |= ALTERNATE;
        let result = number::bits(address as usize, 16, false, "0x", f);
        f.options = options;
        result
    }
}

impl<T: ?Sized> Pointer for *mut T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Pointer::fmt(&(*self as *const T), f)
    }
}

impl<T: ?Sized> Pointer for &T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Pointer::fmt(&(*self as *const T), f)
    }
}

impl<T: ?Sized> Pointer for &mut T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Pointer::fmt(&(&raw const **self), f)
    }
}
