//! What `format_args!` expands to.

use super::{
    Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, Pointer, Result, UpperExp, UpperHex,
};
use crate::intrinsics::transmute;
use crate::marker::PhantomData;

/// One argument: its address, and the function that formats its type.
#[derive(Clone, Copy)]
pub struct Argument<'a> {
    value: *const (),
    format: fn(*const (), &mut Formatter<'_>) -> Result,
    borrow: PhantomData<&'a ()>,
}

impl<'a> Argument<'a> {
    #[inline(always)]
    const fn new<T>(value: &'a T, format: fn(&T, &mut Formatter<'_>) -> Result) -> Self {
        Argument {
            value: value as *const T as *const (),
            format: unsafe { transmute(format) },
            borrow: PhantomData,
        }
    }

    /// An argument for `{}`.
    pub const fn new_display<T: Display>(value: &'a T) -> Self {
        Argument::new(value, <T as Display>::fmt)
    }

    /// An argument for `{:?}`.
    pub const fn new_debug<T: Debug>(value: &'a T) -> Self {
        Argument::new(value, <T as Debug>::fmt)
    }

    /// An argument for `{:b}`.
    pub const fn new_binary<T: Binary>(value: &'a T) -> Self {
        Argument::new(value, <T as Binary>::fmt)
    }

    /// An argument for `{:o}`.
    pub const fn new_octal<T: Octal>(value: &'a T) -> Self {
        Argument::new(value, <T as Octal>::fmt)
    }

    /// An argument for `{:x}`.
    pub const fn new_lower_hex<T: LowerHex>(value: &'a T) -> Self {
        Argument::new(value, <T as LowerHex>::fmt)
    }

    /// An argument for `{:X}`.
    pub const fn new_upper_hex<T: UpperHex>(value: &'a T) -> Self {
        Argument::new(value, <T as UpperHex>::fmt)
    }

    /// An argument for `{:e}`.
    pub const fn new_lower_exp<T: LowerExp>(value: &'a T) -> Self {
        Argument::new(value, <T as LowerExp>::fmt)
    }

    /// An argument for `{:E}`.
    pub const fn new_upper_exp<T: UpperExp>(value: &'a T) -> Self {
        Argument::new(value, <T as UpperExp>::fmt)
    }

    /// An argument for `{:p}`.
    pub const fn new_pointer<T: Pointer>(value: &'a T) -> Self {
        Argument::new(value, <T as Pointer>::fmt)
    }

    /// An argument that gives a width or a precision.
    #[track_caller]
    pub const fn from_usize(value: &'a usize) -> Self {
        assert!(*value <= 0xffff, "Formatting argument out of range");
        Argument::new_display(value)
    }

    #[inline(always)]
    pub(super) fn format(&self, f: &mut Formatter<'_>) -> Result {
        (self.format)(self.value, f)
    }
}

/// A width or a precision.
#[derive(Clone, Copy)]
pub enum Count {
    /// Written in the format string.
    Is(usize),
    /// Given by the argument at this position.
    Param(usize),
    /// Left out.
    Implied,
}

impl Count {
    fn resolve(self, arguments: &[Argument<'_>]) -> Option<usize> {
        match self {
            Count::Is(count) => Some(count),
            Count::Param(position) => Some(unsafe { *(arguments[position].value as *const usize) }),
            Count::Implied => None,
        }
    }
}

/// One `{…}` of a format string. `align` and `flags` are coded as in `Options`.
#[derive(Clone, Copy)]
pub struct Placeholder {
    pub position: usize,
    pub fill: char,
    pub align: u8,
    pub flags: u8,
    pub width: Count,
    pub precision: Count,
}

impl Placeholder {
    /// Gives `f` these options, and returns the position of the argument to format.
    pub(super) fn apply(&self, f: &mut Formatter<'_>, arguments: &[Argument<'_>]) -> usize {
        f.options.fill = self.fill;
        f.options.align = self.align;
        f.options.flags = self.flags;
        f.options.width = self.width.resolve(arguments);
        f.options.precision = self.precision.resolve(arguments);
        self.position
    }
}
