//! Adapters that ask a closure which items to yield.

use crate::iter::{FusedIterator, Rev, SizeHint, consume};
use ::alloc::vec::InPlaceSource;

/// Made by `Iterator::filter`.
#[derive(Clone)]
#[boxlens::module(core::iter::adapters::filter)]
pub struct Filter<I, P> {
    pub(crate) iter: I,
    pub(crate) predicate: P,
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for Filter<I, P> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        consume::find(&mut self.iter, &mut self.predicate)
    }

    fn size_hint(&self) -> SizeHint {
        (0, self.iter.size_hint().1)
    }

    fn __in_place_source(&mut self) -> Option<InPlaceSource> {
        self.iter.__in_place_source()
    }
}

impl<I: DoubleEndedIterator, P: FnMut(&I::Item) -> bool> DoubleEndedIterator for Filter<I, P> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.iter.rfind(&mut self.predicate)
    }
}

impl<I: FusedIterator, P: FnMut(&I::Item) -> bool> FusedIterator for Filter<I, P> {}

/// Made by `Iterator::filter_map`.
#[derive(Clone)]
#[boxlens::module(core::iter::adapters::filter_map)]
pub struct FilterMap<I, F> {
    pub(crate) iter: I,
    pub(crate) f: F,
}

impl<B, I: Iterator, F: FnMut(I::Item) -> Option<B>> Iterator for FilterMap<I, F> {
    type Item = B;

    fn next(&mut self) -> Option<B> {
        consume::find_map(&mut self.iter, &mut self.f)
    }

    fn size_hint(&self) -> SizeHint {
        (0, self.iter.size_hint().1)
    }

    fn __in_place_source(&mut self) -> Option<InPlaceSource> {
        self.iter.__in_place_source()
    }
}

impl<B, I: DoubleEndedIterator, F: FnMut(I::Item) -> Option<B>> DoubleEndedIterator for FilterMap<I, F> {
    fn next_back(&mut self) -> Option<B> {
        consume::find_map(&mut Rev { iter: &mut self.iter }, &mut self.f)
    }
}

/// Made by `Iterator::skip_while`.
#[derive(Clone)]
#[boxlens::module(core::iter::adapters::skip_while)]
pub struct SkipWhile<I, P> {
    pub(crate) iter: I,
    /// Whether the skipping is over.
    pub(crate) flag: bool,
    pub(crate) predicate: P,
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for SkipWhile<I, P> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        loop {
            let item = self.iter.next()?;
            if self.flag || !(self.predicate)(&item) {
                self.flag = true;
                return Some(item);
            }
        }
    }

    fn size_hint(&self) -> SizeHint {
        (0, self.iter.size_hint().1)
    }

    fn __in_place_source(&mut self) -> Option<InPlaceSource> {
        self.iter.__in_place_source()
    }
}

/// Made by `Iterator::take_while`.
#[derive(Clone)]
#[boxlens::module(core::iter::adapters::take_while)]
pub struct TakeWhile<I, P> {
    pub(crate) iter: I,
    /// Whether an item has failed the predicate.
    pub(crate) flag: bool,
    pub(crate) predicate: P,
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for TakeWhile<I, P> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if self.flag {
            return None;
        }
        let item = self.iter.next()?;
        self.flag = !(self.predicate)(&item);
        if self.flag { None } else { Some(item) }
    }

    fn size_hint(&self) -> SizeHint {
        (0, if self.flag { Some(0) } else { self.iter.size_hint().1 })
    }

    fn __in_place_source(&mut self) -> Option<InPlaceSource> {
        self.iter.__in_place_source()
    }
}

/// Made by `Iterator::map_while`.
#[derive(Clone)]
#[boxlens::module(core::iter::adapters::map_while)]
pub struct MapWhile<I, F> {
    pub(crate) iter: I,
    pub(crate) f: F,
}

impl<B, I: Iterator, F: FnMut(I::Item) -> Option<B>> Iterator for MapWhile<I, F> {
    type Item = B;

    fn next(&mut self) -> Option<B> {
        (self.f)(self.iter.next()?)
    }

    fn size_hint(&self) -> SizeHint {
        (0, self.iter.size_hint().1)
    }

    fn __in_place_source(&mut self) -> Option<InPlaceSource> {
        self.iter.__in_place_source()
    }
}
