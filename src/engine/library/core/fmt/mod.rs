//! Turning values into text.

mod builders;
mod formatter;
pub(crate) mod number;
mod primitive;
pub mod rt;

pub use builders::{DebugList, DebugMap, DebugSet, DebugStruct, DebugTuple};
pub use formatter::{Alignment, Formatter};

use rt::{Argument, Placeholder};

/// What formatting returns.
pub type Result = crate::result::Result<(), Error>;

/// The destination refused the text.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Error;

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad("an error occurred when formatting an argument")
    }
}

impl crate::error::Error for Error {}

/// A destination for text.
pub trait Write {
    /// Appends `text`.
    fn write_str(&mut self, text: &str) -> Result;

    /// Appends one character.
    fn write_char(&mut self, c: char) -> Result {
        self.write_str(c.encode_utf8(&mut [0; 4]))
    }

    /// Appends formatted text. `write!` calls this.
    fn write_fmt(&mut self, arguments: Arguments<'_>) -> Result {
        let mut output = self;
        write(&mut output, arguments)
    }
}

impl<W: ?Sized + Write> Write for &mut W {
    fn write_str(&mut self, text: &str) -> Result {
        W::write_str(&mut **self, text)
    }

    fn write_char(&mut self, c: char) -> Result {
        W::write_char(&mut **self, c)
    }

    fn write_fmt(&mut self, arguments: Arguments<'_>) -> Result {
        W::write_fmt(&mut **self, arguments)
    }
}

/// A format string with references to its arguments, as `format_args!` makes it.
#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    /// The text before each placeholder, and perhaps after the last.
    pieces: &'a [&'static str],
    arguments: &'a [Argument<'a>],
    /// `None` when the arguments are used once each, in order and without options.
    placeholders: Option<&'a [Placeholder]>,
}

impl<'a> Arguments<'a> {
    #[doc(hidden)]
    pub const fn new_const(pieces: &'a [&'static str]) -> Self {
        Arguments { pieces, arguments: &[], placeholders: None }
    }

    #[doc(hidden)]
    pub const fn new_v1(pieces: &'a [&'static str], arguments: &'a [Argument<'a>]) -> Self {
        Arguments { pieces, arguments, placeholders: None }
    }

    #[doc(hidden)]
    pub const fn new_v1_formatted(
        pieces: &'a [&'static str],
        arguments: &'a [Argument<'a>],
        placeholders: &'a [Placeholder],
    ) -> Self {
        Arguments { pieces, arguments, placeholders: Some(placeholders) }
    }

    /// The text, if there is nothing to format.
    pub const fn as_str(&self) -> Option<&'static str> {
        match (self.pieces, self.arguments) {
            ([], []) => Some(""),
            ([text], []) => Some(*text),
            _ => None,
        }
    }

    /// The capacity that `format!` starts its `String` with.
    #[doc(hidden)]
    pub fn estimated_capacity(&self) -> usize {
        let mut length = 0;
        let mut pieces = self.pieces;
        while let [piece, rest @ ..] = pieces {
            length += piece.len();
            pieces = rest;
        }
        match (self.pieces, self.arguments) {
            (_, []) => length,
            ([first, ..], _) if first.len() == 0 && length < 16 => 0,
            _ => length * 2,
        }
    }
}

impl Display for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write(f.output, *self)
    }
}

impl Debug for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write(f.output, *self)
    }
}

/// Formats `arguments` into `output`.
pub fn write(output: &mut dyn Write, arguments: Arguments<'_>) -> Result {
    let Arguments { pieces, arguments, placeholders } = arguments;
    let mut formatter = Formatter::new(output);
    let placeholder_count = match placeholders {
        Some(placeholders) => placeholders.len(),
        None => arguments.len(),
    };
    let mut index = 0;
    loop {
        if index < pieces.len()
            && pieces[index].len() > 0
            && let Err(error) = formatter.output.write_str(pieces[index])
        {
            return Err(error);
        }
        if index == placeholder_count {
            return Ok(());
        }
        let position = match placeholders {
            Some(placeholders) => placeholders[index].apply(&mut formatter, arguments),
            None => index,
        };
        if let Err(error) = arguments[position].format(&mut formatter) {
            return Err(error);
        }
        index += 1;
    }
}

/// `{}`: text for the people who use a program.
pub trait Display {
    /// Writes the value to `f`.
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

/// `{:?}`: text for the people who write it.
pub trait Debug {
    /// Writes the value to `f`.
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

/// `{:b}`: base 2.
pub trait Binary {
    /// Writes the value to `f`.
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

/// `{:o}`: base 8.
pub trait Octal {
    /// Writes the value to `f`.
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

/// `{:x}`: base 16 in lower case.
pub trait LowerHex {
    /// Writes the value to `f`.
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

/// `{:X}`: base 16 in upper case.
pub trait UpperHex {
    /// Writes the value to `f`.
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

/// `{:e}`: scientific notation with `e`.
pub trait LowerExp {
    /// Writes the value to `f`.
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

/// `{:E}`: scientific notation with `E`.
pub trait UpperExp {
    /// Writes the value to `f`.
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

macro_rules! through_references {
    ($Trait:ident) => {
        impl<T: ?Sized + $Trait> $Trait for &T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                <T as $Trait>::fmt(&**self, f)
            }
        }

        impl<T: ?Sized + $Trait> $Trait for &mut T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                <T as $Trait>::fmt(&**self, f)
            }
        }
    };
}

#[boxlens::impls(reference)]
through_references!(Display);
#[boxlens::impls(reference)]
through_references!(Debug);
#[boxlens::impls(reference)]
through_references!(Binary);
#[boxlens::impls(reference)]
through_references!(Octal);
#[boxlens::impls(reference)]
through_references!(LowerHex);
#[boxlens::impls(reference)]
through_references!(UpperHex);
#[boxlens::impls(reference)]
through_references!(LowerExp);
#[boxlens::impls(reference)]
through_references!(UpperExp);

/// `{:p}`: an address.
pub trait Pointer {
    /// Writes the address to `f`.
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

/// A value that is formatted by calling a closure.
pub struct FromFn<F>(F);

/// Makes a value whose `Display` and `Debug` call `f`.
pub fn from_fn<F: Fn(&mut Formatter<'_>) -> Result>(f: F) -> FromFn<F> {
    FromFn(f)
}

impl<F: Fn(&mut Formatter<'_>) -> Result> Display for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        (self.0)(f)
    }
}

impl<F: Fn(&mut Formatter<'_>) -> Result> Debug for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        (self.0)(f)
    }
}
