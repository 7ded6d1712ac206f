//! Adapters that yield one item for each item they take.

use crate::iter::{FusedIterator, SizeHint};
use ::alloc::vec::InPlaceSource;

/// Made by `Iterator::map`.
#[derive(Clone)]
#[boxlens::module(core::iter::adapters::map)]
pub struct Map<I, F> {
    pub(crate) iter: I,
    pub(crate) f: F,
}

impl<B, I: Iterator, F: FnMut(I::Item) -> B> Iterator for Map<I, F> {
    type Item = B;

    fn next(&mut self) -> Option<B> {
        match self.iter.next() {
            Some(item) => Some((self.f)(item)),
            None => None,
        }
    }

    fn size_hint(&self) -> SizeHint {
        self.iter.size_hint()
    }

    fn __random_access(&self) -> bool {
        self.iter.__random_access()
    }

    fn __trusted_len(&self) -> bool {
        self.iter.__trusted_len()
    }

    fn __in_place_source(&mut self) -> Option<InPlaceSource> {
        self.iter.__in_place_source()
    }
}

impl<B, I: DoubleEndedIterator, F: FnMut(I::Item) -> B> DoubleEndedIterator for Map<I, F> {
    fn next_back(&mut self) -> Option<B> {
        match self.iter.next_back() {
            Some(item) => Some((self.f)(item)),
            None => None,
        }
    }
}

impl<B, I: ExactSizeIterator, F: FnMut(I::Item) -> B> ExactSizeIterator for Map<I, F> {}
impl<B, I: FusedIterator, F: FnMut(I::Item) -> B> FusedIterator for Map<I, F> {}

/// Made by `Iterator::inspect`.
#[derive(Clone)]
#[boxlens::module(core::iter::adapters::inspect)]
pub struct Inspect<I, F> {
    pub(crate) iter: I,
    pub(crate) f: F,
}

impl<I: Iterator, F: FnMut(&I::Item)> Iterator for Inspect<I, F> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.iter.next().inspect(&mut self.f)
    }

    fn size_hint(&self) -> SizeHint {
        self.iter.size_hint()
    }

    fn __in_place_source(&mut self) -> Option<InPlaceSource> {
        self.iter.__in_place_source()
    }
}

impl<I: DoubleEndedIterator, F: FnMut(&I::Item)> DoubleEndedIterator for Inspect<I, F> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.iter.next_back().inspect(&mut self.f)
    }
}

impl<I: ExactSizeIterator, F: FnMut(&I::Item)> ExactSizeIterator for Inspect<I, F> {}

/// Made by `Iterator::scan`.
#[derive(Clone)]
#[boxlens::module(core::iter::adapters::scan)]
pub struct Scan<I, St, F> {
    pub(crate) iter: I,
    pub(crate) state: St,
    pub(crate) f: F,
}

impl<B, I: Iterator, St, F: FnMut(&mut St, I::Item) -> Option<B>> Iterator for Scan<I, St, F> {
    type Item = B;

    fn next(&mut self) -> Option<B> {
        let item = self.iter.next()?;
        (self.f)(&mut self.state, item)
    }

    fn size_hint(&self) -> SizeHint {
        (0, self.iter.size_hint().1)
    }

    fn __in_place_source(&mut self) -> Option<InPlaceSource> {
        self.iter.__in_place_source()
    }
}

/// Made by `Iterator::cloned`.
#[derive(Debug, Clone)]
#[boxlens::module(core::iter::adapters::cloned)]
pub struct Cloned<I> {
    pub(crate) it: I,
}

/// Made by `Iterator::copied`.
#[derive(Debug, Clone)]
#[boxlens::module(core::iter::adapters::copied)]
pub struct Copied<I> {
    pub(crate) it: I,
}

macro_rules! duplicating {
    ($Adapter:ident, $Bound:ident, $duplicate:ident) => {
        impl<'a, T: $Bound + 'a, I: Iterator<Item = &'a T>> Iterator for $Adapter<I> {
            type Item = T;

            fn next(&mut self) -> Option<T> {
                self.it.next().$duplicate()
            }

            fn size_hint(&self) -> SizeHint {
                self.it.size_hint()
            }

            fn __random_access(&self) -> bool {
                self.it.__random_access()
            }

            fn __trusted_len(&self) -> bool {
                self.it.__trusted_len()
            }

            fn __in_place_source(&mut self) -> Option<InPlaceSource> {
                self.it.__in_place_source()
            }
        }

        impl<'a, T: $Bound + 'a, I: DoubleEndedIterator<Item = &'a T>> DoubleEndedIterator for $Adapter<I> {
            fn next_back(&mut self) -> Option<T> {
                self.it.next_back().$duplicate()
            }
        }

        impl<'a, T: $Bound + 'a, I: ExactSizeIterator<Item = &'a T>> ExactSizeIterator for $Adapter<I> {}
        impl<'a, T: $Bound + 'a, I: FusedIterator<Item = &'a T>> FusedIterator for $Adapter<I> {}
    };
}

#[boxlens::impls(Cloned)]
duplicating!(Cloned, Clone, cloned);
#[boxlens::impls(Copied)]
duplicating!(Copied, Copy, copied);
