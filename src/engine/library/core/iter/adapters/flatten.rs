//! The adapter over an iterator of iterables.

use super::combining::{hint_of, take_or_clear};
use super::{add_hints, map_hint};
use crate::iter::{FusedIterator, Map, SizeHint};

/// Made by `Iterator::flatten`.
pub type Flatten<I> = Flattened<I, <<I as Iterator>::Item as IntoIterator>::IntoIter>;

/// Made by `Iterator::flat_map`.
pub type FlatMap<I, U, F> = Flattened<Map<I, F>, <U as IntoIterator>::IntoIter>;

/// An outer iterator, and the inner ones that have been started at each end.
#[derive(Debug, Clone)]
pub struct Flattened<I, Inner> {
    outer: Option<I>,
    front: Option<Inner>,
    back: Option<Inner>,
}

impl<I, Inner> Flattened<I, Inner> {
    pub(crate) fn new(outer: I) -> Self {
        Flattened { outer: Some(outer), front: None, back: None }
    }
}

impl<I: Iterator, Inner: Iterator> Iterator for Flattened<I, Inner>
where
    I::Item: IntoIterator<IntoIter = Inner>,
{
    type Item = Inner::Item;

    fn next(&mut self) -> Option<Inner::Item> {
        loop {
            if let Some(item) = take_or_clear(&mut self.front, Inner::next) {
                return Some(item);
            }
            match take_or_clear(&mut self.outer, I::next) {
                Some(inner) => self.front = Some(inner.into_iter()),
                None => return take_or_clear(&mut self.back, Inner::next),
            }
        }
    }

    fn size_hint(&self) -> SizeHint {
        let not_started = match (hint_of(&self.outer), <I::Item as IntoIterator>::__fixed_len()) {
            (outer, Some(each)) => map_hint(outer, |count| count.saturating_mul(each)),
            ((_, Some(0)), None) => (0, Some(0)),
            (_, None) => (0, None),
        };
        add_hints(add_hints(hint_of(&self.front), hint_of(&self.back)), not_started)
    }

    fn __trusted_len(&self) -> bool {
        <I::Item as IntoIterator>::__fixed_len().is_some() && self.outer.as_ref().is_none_or(I::__trusted_len)
    }
}

impl<I: DoubleEndedIterator, Inner: DoubleEndedIterator> DoubleEndedIterator for Flattened<I, Inner>
where
    I::Item: IntoIterator<IntoIter = Inner>,
{
    fn next_back(&mut self) -> Option<Inner::Item> {
        loop {
            if let Some(item) = take_or_clear(&mut self.back, Inner::next_back) {
                return Some(item);
            }
            match take_or_clear(&mut self.outer, I::next_back) {
                Some(inner) => self.back = Some(inner.into_iter()),
                None => return take_or_clear(&mut self.front, Inner::next_back),
            }
        }
    }
}

impl<I: Iterator, Inner: Iterator> FusedIterator for Flattened<I, Inner> where
    I::Item: IntoIterator<IntoIter = Inner>
{
}
