//! Iterators that wrap other iterators. Their field names are those that real `Debug` output shows.

pub(super) mod combining;
pub(super) mod counting;
mod defaults;
pub(super) mod filtering;
pub(super) mod flatten;
pub(super) mod mapping;
pub(super) mod ordering;

use super::{Filter, FilterMap, Inspect, Map, MapWhile, SizeHint, SkipWhile, TakeWhile};
use crate::fmt;

/// The hint for the items of two iterators together.
fn add_hints(a: SizeHint, b: SizeHint) -> SizeHint {
    let upper = match (a.1, b.1) {
        (Some(a), Some(b)) => a.checked_add(b),
        _ => None,
    };
    (a.0.saturating_add(b.0), upper)
}

/// Applies a rule about lengths to both ends of a hint.
fn map_hint(hint: SizeHint, f: impl Fn(usize) -> usize) -> SizeHint {
    (
        f(hint.0),
        match hint.1 {
            Some(upper) => Some(f(upper)),
            None => None,
        },
    )
}

macro_rules! debug_without_closure {
    ($Adapter:ident: $($field:ident),*) => {
        impl<I: fmt::Debug, F> fmt::Debug for $Adapter<I, F> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($Adapter))$(.field(stringify!($field), &self.$field))*.finish()
            }
        }
    };
}

#[boxlens::impls(Filter)]
debug_without_closure!(Filter: iter);
#[boxlens::impls(FilterMap)]
debug_without_closure!(FilterMap: iter);
#[boxlens::impls(Inspect)]
debug_without_closure!(Inspect: iter);
#[boxlens::impls(Map)]
debug_without_closure!(Map: iter);
#[boxlens::impls(MapWhile)]
debug_without_closure!(MapWhile: iter);
#[boxlens::impls(SkipWhile)]
debug_without_closure!(SkipWhile: iter, flag);
#[boxlens::impls(TakeWhile)]
debug_without_closure!(TakeWhile: iter, flag);
