//! Formatting into a `String`.

use crate::string::String;

pub use core::fmt::*;

/// Formats `args` into a new string, which starts with room for a guess at the length.
pub fn format(args: Arguments<'_>) -> String {
    if let Some(text) = args.as_str() {
        return String::from(text);
    }
    let mut output = String::with_capacity(args.estimated_capacity());
    if let Err(error) = write(&mut output, args) {
        panic!(
            "a formatting trait implementation returned an error when the underlying stream did not: {error:?}"
        );
    }
    output
}
