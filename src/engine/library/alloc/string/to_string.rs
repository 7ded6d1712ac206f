//! `to_string`, and the capacity that each kind of value gets.

use super::String;
use core::fmt::{Arguments, Display, Write};
use core::intrinsics::{self, same_type};

/// Turning a value into the text that `{}` prints.
pub trait ToString {
    /// The text, in a new string.
    fn to_string(&self) -> String;
}

impl<T: Display + ?Sized> ToString for T {
    fn to_string(&self) -> String {
        let value = self as *const T as *const u8;
        if same_type::<T, str>() {
            String::from(unsafe {
                &*intrinsics::from_raw_parts::<str>(value, intrinsics::metadata(self as *const T))
            })
        } else if same_type::<T, &str>() {
            String::from(unsafe { *(value as *const &str) })
        } else if same_type::<T, String>() {
            String::from(unsafe { (*(value as *const String)).as_str() })
        } else if same_type::<T, Arguments<'_>>() {
            crate::fmt::format(unsafe { *(value as *const Arguments<'_>) })
        } else {
            formatted(self)
        }
    }
}

fn formatted<T: Display + ?Sized>(value: &T) -> String {
    let mut text = String::with_capacity(unsafe { initial_capacity(value) });
    if let Err(error) = text.write_fmt(format_args!("{value}")) {
        panic!("a Display implementation returned an error unexpectedly: {error:?}");
    }
    text
}

/// Text and simple values get their exact length, and signed integers room for their longest value.
/// Anything else starts empty and grows as it is written.
unsafe fn initial_capacity<T: Display + ?Sized>(value: &T) -> usize {
    let address = value as *const T as *const u8;
    let size = intrinsics::size_of_val(value as *const T);
    match intrinsics::type_name::<T>().as_bytes() {
        _ if same_type::<T, &&str>()
            || same_type::<T, &&&str>()
            || same_type::<T, crate::borrow::Cow<'_, str>>() =>
        {
            length(value)
        }
        _ if !intrinsics::is_primitive::<T>() => 0,
        [b'f', ..] => 0,
        [b'i', ..] => {
            let is_negative = *(intrinsics::offset_add(address, size - 1) as *const i8) < 0;
            let digits = match size {
                1 => 3,
                2 => 5,
                4 => 10,
                8 => 19,
                _ => 39,
            };
            digits + is_negative as usize
        }
        _ => length(value),
    }
}

fn length<T: Display + ?Sized>(value: &T) -> usize {
    struct Length(usize);

    impl Write for Length {
        fn write_str(&mut self, text: &str) -> core::fmt::Result {
            self.0 += text.len();
            Ok(())
        }
    }

    let mut length = Length(0);
    let _ = length.write_fmt(format_args!("{value}"));
    length.0
}
