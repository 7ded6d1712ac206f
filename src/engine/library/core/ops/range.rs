//! The types that `a..b` and its relatives evaluate to.

use crate::fmt::{self, Debug, Formatter};
use Bound::{Excluded, Included, Unbounded};

/// `start..end`, without `end`.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Range<Idx> {
    pub start: Idx,
    pub end: Idx,
}

/// `start..`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RangeFrom<Idx> {
    pub start: Idx,
}

/// `..end`, without `end`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeTo<Idx> {
    pub end: Idx,
}

/// `..`.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct RangeFull;

/// `start..=end`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RangeInclusive<Idx> {
    pub(crate) start: Idx,
    pub(crate) end: Idx,
    /// Set once iteration has yielded `end`, which may have no successor to step to.
    pub(crate) exhausted: bool,
}

/// `..=end`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeToInclusive<Idx> {
    pub end: Idx,
}

/// One end of a range.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Bound<T> {
    Included(T),
    Excluded(T),
    Unbounded,
}

impl<T> Bound<T> {
    /// Borrows the value in the bound.
    pub const fn as_ref(&self) -> Bound<&T> {
        match self {
            Included(x) => Included(x),
            Excluded(x) => Excluded(x),
            Unbounded => Unbounded,
        }
    }

    /// Applies `f` to the value in the bound.
    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Bound<U> {
        match self {
            Included(x) => Included(f(x)),
            Excluded(x) => Excluded(f(x)),
            Unbounded => Unbounded,
        }
    }
}

impl<T: Clone> Bound<&T> {
    /// Clones the value in the bound.
    pub fn cloned(self) -> Bound<T> {
        self.map(T::clone)
    }
}

/// Any kind of range over `T`.
pub trait RangeBounds<T: ?Sized> {
    /// The lower end.
    fn start_bound(&self) -> Bound<&T>;

    /// The upper end.
    fn end_bound(&self) -> Bound<&T>;

    /// Whether `item` lies between the ends.
    fn contains<U: ?Sized + PartialOrd<T>>(&self, item: &U) -> bool
    where
        T: PartialOrd<U>,
    {
        let after_start = match self.start_bound() {
            Included(start) => T::le(start, item),
            Excluded(start) => T::lt(start, item),
            Unbounded => true,
        };
        after_start
            && match self.end_bound() {
                Included(end) => U::le(item, end),
                Excluded(end) => U::lt(item, end),
                Unbounded => true,
            }
    }
}

macro_rules! range_bounds {
    ($Range:ident, |$range:ident| ($start:expr, $end:expr)) => {
        impl<T> RangeBounds<T> for $Range<T> {
            fn start_bound(&$range) -> Bound<&T> {
                $start
            }

            fn end_bound(&$range) -> Bound<&T> {
                $end
            }
        }

        impl<T> RangeBounds<T> for $Range<&T> {
            fn start_bound(&self) -> Bound<&T> {
                <Self as RangeBounds<&T>>::start_bound(self).cloned()
            }

            fn end_bound(&self) -> Bound<&T> {
                <Self as RangeBounds<&T>>::end_bound(self).cloned()
            }
        }

        impl<Idx: PartialOrd> $Range<Idx> {
            /// Whether `item` lies in the range.
            pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool
            where
                Idx: PartialOrd<U>,
            {
                <Self as RangeBounds<Idx>>::contains(self, item)
            }
        }
    };
}

#[boxlens::impls(Range)]
range_bounds!(Range, |self| (Included(&self.start), Excluded(&self.end)));
#[boxlens::impls(RangeFrom)]
range_bounds!(RangeFrom, |self| (Included(&self.start), Unbounded));
#[boxlens::impls(RangeTo)]
range_bounds!(RangeTo, |self| (Unbounded, Excluded(&self.end)));
#[boxlens::impls(RangeToInclusive)]
range_bounds!(RangeToInclusive, |self| (Unbounded, Included(&self.end)));
#[boxlens::impls(RangeInclusive)]
range_bounds!(RangeInclusive, |self| (
    Included(&self.start),
    if self.exhausted { Excluded(&self.end) } else { Included(&self.end) }
));

impl<T: ?Sized> RangeBounds<T> for RangeFull {
    fn start_bound(&self) -> Bound<&T> {
        Unbounded
    }

    fn end_bound(&self) -> Bound<&T> {
        Unbounded
    }
}

impl<T> RangeBounds<T> for (Bound<T>, Bound<T>) {
    fn start_bound(&self) -> Bound<&T> {
        self.0.as_ref()
    }

    fn end_bound(&self) -> Bound<&T> {
        self.1.as_ref()
    }
}

impl<'a, T: ?Sized + 'a> RangeBounds<T> for (Bound<&'a T>, Bound<&'a T>) {
    fn start_bound(&self) -> Bound<&T> {
        self.0
    }

    fn end_bound(&self) -> Bound<&T> {
        self.1
    }
}

impl<Idx: PartialOrd> Range<Idx> {
    /// Whether the range holds nothing.
    pub fn is_empty(&self) -> bool {
        !(self.start < self.end)
    }
}

impl<Idx> RangeInclusive<Idx> {
    /// The same as `start..=end`.
    pub const fn new(start: Idx, end: Idx) -> Self {
        RangeInclusive { start, end, exhausted: false }
    }

    /// The lower end.
    pub const fn start(&self) -> &Idx {
        &self.start
    }

    /// The upper end.
    pub const fn end(&self) -> &Idx {
        &self.end
    }

    /// Both ends.
    pub fn into_inner(self) -> (Idx, Idx) {
        (self.start, self.end)
    }
}

impl<Idx: PartialOrd> RangeInclusive<Idx> {
    /// Whether the range holds nothing.
    pub fn is_empty(&self) -> bool {
        self.exhausted || !(self.start <= self.end)
    }
}

impl<Idx: Debug> Debug for Range<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.start.fmt(f)?;
        f.write_str("..")?;
        self.end.fmt(f)
    }
}

impl<Idx: Debug> Debug for RangeFrom<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.start.fmt(f)?;
        f.write_str("..")
    }
}

impl<Idx: Debug> Debug for RangeTo<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("..")?;
        self.end.fmt(f)
    }
}

impl Debug for RangeFull {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

impl<Idx: Debug> Debug for RangeInclusive<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.start.fmt(f)?;
        f.write_str("..=")?;
        self.end.fmt(f)?;
        if self.exhausted { f.write_str(" (exhausted)") } else { Ok(()) }
    }
}

impl<Idx: Debug> Debug for RangeToInclusive<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("..=")?;
        self.end.fmt(f)
    }
}
