//! Iterators: the traits, the ways to start one, and the adapters that wrap one.

mod adapters;
mod consume;
mod double_ended;
mod iterator;
mod range;
mod sources;
mod traits;

pub use adapters::combining::{Chain, Zip, chain, zip};
pub use adapters::counting::{Enumerate, Skip, StepBy, Take};
pub use adapters::filtering::{Filter, FilterMap, MapWhile, SkipWhile, TakeWhile};
pub use adapters::flatten::{FlatMap, Flatten};
pub use adapters::mapping::{Cloned, Copied, Inspect, Map, Scan};
pub use adapters::ordering::{Cycle, Fuse, Peekable, Rev};
pub(crate) use consume::until_failure;
pub use double_ended::DoubleEndedIterator;
pub use iterator::Iterator;
pub use range::Step;
pub use sources::{
    Empty, FromFn, Once, OnceWith, Repeat, RepeatN, RepeatWith, Successors, empty, from_fn, once, once_with,
    repeat, repeat_n, repeat_with, successors,
};
pub use traits::{ExactSizeIterator, Extend, FromIterator, FusedIterator, IntoIterator, Product, Sum};

/// The fewest and the most items that an iterator has left.
pub(crate) type SizeHint = (usize, Option<usize>);
