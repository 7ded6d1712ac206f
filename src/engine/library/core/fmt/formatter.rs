//! `Formatter`: a destination together with the options of one placeholder.

use super::{Arguments, Result, Write};
use crate::intrinsics;

const ALIGN_UNSET: u8 = 0;
const ALIGN_LEFT: u8 = 1;
const ALIGN_CENTER: u8 = 2;
const ALIGN_RIGHT: u8 = 3;

const SIGN_PLUS: u8 = 1;
const SIGN_MINUS: u8 = 2;
pub(super) const ALTERNATE: u8 = 4;
pub(super) const ZERO_PAD: u8 = 8;
pub(super) const DEBUG_LOWER_HEX: u8 = 16;
pub(super) const DEBUG_UPPER_HEX: u8 = 32;

/// Where text goes within its width.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Alignment {
    Left,
    Right,
    Center,
}

/// What follows the colon in a placeholder.
#[derive(Clone, Copy)]
pub(super) struct Options {
    pub fill: char,
    pub align: u8,
    pub flags: u8,
    pub width: Option<usize>,
    pub precision: Option<usize>,
}

/// What a `fmt` method writes to.
pub struct Formatter<'a> {
    pub(super) options: Options,
    pub(super) output: &'a mut (dyn Write + 'a),
}

impl<'a> Formatter<'a> {
    pub(crate) fn new(output: &'a mut (dyn Write + 'a)) -> Formatter<'a> {
        Formatter {
            options: Options { fill: ' ', align: ALIGN_UNSET, flags: 0, width: None, precision: None },
            output,
        }
    }

    /// Writes `text` as it is, ignoring the options.
    pub fn write_str(&mut self, text: &str) -> Result {
        self.output.write_str(text)
    }

    /// Writes formatted text, ignoring the options. `write!` calls this.
    pub fn write_fmt(&mut self, arguments: Arguments<'_>) -> Result {
        super::write(self.output, arguments)
    }

    /// Writes `text`, cut to the precision and padded to the width.
    pub fn pad(&mut self, text: &str) -> Result {
        if let None = self.options.width
            && let None = self.options.precision
        {
            return self.output.write_str(text);
        }
        self.cut_and_pad(text)
    }

    fn cut_and_pad(&mut self, mut text: &str) -> Result {
        if let Some(precision) = self.options.precision {
            text = text.first_chars(precision);
        }
        self.pad_parts(&[text])
    }

    /// Writes the parts as one text, padded to the width.
    pub(super) fn pad_parts(&mut self, parts: &[&str]) -> Result {
        let after = self.pad_before(count_chars(parts), ALIGN_LEFT)?;
        self.write_parts(parts)?;
        self.repeat(self.options.fill, after)
    }

    /// Writes a number's sign, its `prefix` under `#`, and its digits, padded to the width.
    pub fn pad_integral(&mut self, is_nonnegative: bool, prefix: &str, digits: &str) -> Result {
        if is_nonnegative
            && self.options.flags == 0
            && let None = self.options.width
        {
            return self.output.write_str(digits);
        }
        let sign = self.sign(!is_nonnegative);
        self.pad_number(sign, if self.alternate() { prefix } else { "" }, &[digits])
    }

    pub(super) fn sign(&self, is_negative: bool) -> &'static str {
        if is_negative {
            "-"
        } else if self.sign_plus() {
            "+"
        } else {
            ""
        }
    }

    /// Pads with zeros between the prefix and the parts under the `0` flag, otherwise around the whole.
    pub(super) fn pad_number(&mut self, sign: &str, prefix: &str, parts: &[&str]) -> Result {
        let length = sign.len() + prefix.len() + count_chars(parts);
        let after = if self.sign_aware_zero_pad() {
            self.write_parts(&[sign, prefix])?;
            self.repeat('0', self.spare_width(length))?;
            0
        } else {
            let after = self.pad_before(length, ALIGN_RIGHT)?;
            self.write_parts(&[sign, prefix])?;
            after
        };
        self.write_parts(parts)?;
        self.repeat(self.options.fill, after)
    }

    fn write_parts(&mut self, mut parts: &[&str]) -> Result {
        while let [part, rest @ ..] = parts {
            if part.len() > 0 {
                self.output.write_str(part)?;
            }
            parts = rest;
        }
        Ok(())
    }

    fn spare_width(&self, length: usize) -> usize {
        match self.options.width {
            Some(width) if width > length => width - length,
            _ => 0,
        }
    }

    /// Writes the padding that precedes `length` characters, and returns how much must follow them.
    fn pad_before(&mut self, length: usize, default_align: u8) -> crate::result::Result<usize, super::Error> {
        let spare = self.spare_width(length);
        let align = if self.options.align == ALIGN_UNSET { default_align } else { self.options.align };
        let before = match align {
            ALIGN_LEFT => 0,
            ALIGN_CENTER => spare / 2,
            _ => spare,
        };
        self.repeat(self.options.fill, before)?;
        Ok(spare - before)
    }

    fn repeat(&mut self, c: char, mut count: usize) -> Result {
        while count > 0 {
            self.output.write_char(c)?;
            count -= 1;
        }
        Ok(())
    }

    /// The character to pad with.
    pub fn fill(&self) -> char {
        self.options.fill
    }

    /// The alignment that was asked for.
    pub fn align(&self) -> Option<Alignment> {
        match self.options.align {
            ALIGN_LEFT => Some(Alignment::Left),
            ALIGN_CENTER => Some(Alignment::Center),
            ALIGN_RIGHT => Some(Alignment::Right),
            _ => None,
        }
    }

    /// The width that was asked for.
    pub fn width(&self) -> Option<usize> {
        self.options.width
    }

    /// The precision that was asked for.
    pub fn precision(&self) -> Option<usize> {
        self.options.precision
    }

    /// Whether the `+` flag was given.
    pub fn sign_plus(&self) -> bool {
        self.options.flags & SIGN_PLUS != 0
    }

    /// Whether the `-` flag was given.
    pub fn sign_minus(&self) -> bool {
        self.options.flags & SIGN_MINUS != 0
    }

    /// Whether the `#` flag was given.
    pub fn alternate(&self) -> bool {
        self.options.flags & ALTERNATE != 0
    }

    /// Whether the `0` flag was given.
    pub fn sign_aware_zero_pad(&self) -> bool {
        self.options.flags & ZERO_PAD != 0
    }
}

fn count_chars(parts: &[&str]) -> usize {
    match parts {
        [first, rest @ ..] => intrinsics::count_chars(first) + count_chars(rest),
        [] => 0,
    }
}

impl Write for Formatter<'_> {
    fn write_str(&mut self, text: &str) -> Result {
        self.output.write_str(text)
    }

    fn write_char(&mut self, c: char) -> Result {
        self.output.write_char(c)
    }
}
