//! The loops behind the methods that use up an iterator.

use super::SizeHint;
use crate::cmp::Ordering;
use crate::ops::{ControlFlow, FromResidual, Try};
use ::alloc::vec::InPlaceSource;

pub(super) fn find<I: Iterator, P: FnMut(&I::Item) -> bool>(
    iter: &mut I,
    predicate: &mut P,
) -> Option<I::Item> {
    while let Some(item) = I::next(iter) {
        if predicate(&item) {
            return Some(item);
        }
    }
    None
}

pub(super) fn find_map<I: Iterator, B, F: FnMut(I::Item) -> Option<B>>(iter: &mut I, f: &mut F) -> Option<B> {
    while let Some(item) = I::next(iter) {
        if let Some(found) = f(item) {
            return Some(found);
        }
    }
    None
}

pub(super) fn position<I: Iterator, P: FnMut(I::Item) -> bool>(
    iter: &mut I,
    mut predicate: P,
) -> Option<usize> {
    let mut position = 0;
    while let Some(item) = I::next(iter) {
        if predicate(item) {
            return Some(position);
        }
        position += 1;
    }
    None
}

pub(super) fn partition<I: Iterator, B: Default + Extend<I::Item>, F: FnMut(&I::Item) -> bool>(
    iter: I,
    mut f: F,
) -> (B, B) {
    let (mut chosen, mut rest) = (B::default(), B::default());
    for item in iter {
        if f(&item) { chosen.extend_one(item) } else { rest.extend_one(item) }
    }
    (chosen, rest)
}

pub(super) fn compare<A: Iterator, B: Iterator, F: FnMut(&A::Item, &B::Item) -> Option<Ordering>>(
    mut left: A,
    mut right: B,
    mut compare: F,
) -> Option<Ordering> {
    loop {
        match (left.next(), right.next()) {
            (None, None) => return Some(Ordering::Equal),
            (None, Some(_)) => return Some(Ordering::Less),
            (Some(_), None) => return Some(Ordering::Greater),
            (Some(a), Some(b)) => match compare(&a, &b) {
                Some(Ordering::Equal) => {}
                decided => return decided,
            },
        }
    }
}

pub(super) fn equal<A: Iterator, B: Iterator>(left: A, right: B) -> bool
where
    A::Item: PartialEq<B::Item>,
{
    matches!(compare(left, right, |a, b| (*a == *b).then_some(Ordering::Equal)), Some(Ordering::Equal))
}

pub(super) fn is_sorted<I: Iterator, F: FnMut(&I::Item, &I::Item) -> bool>(
    mut iter: I,
    mut in_order: F,
) -> bool {
    let Some(mut previous) = iter.next() else { return true };
    for item in iter {
        if !in_order(&previous, &item) {
            return false;
        }
        previous = item;
    }
    true
}

/// Yields the values inside `Ok` or `Some` items, and sets the first failure aside.
pub(crate) struct Successes<'a, I, Residual> {
    iter: I,
    failure: &'a mut Option<Residual>,
}

impl<I: Iterator<Item = T>, T: Try<Residual = Residual>, Residual> Iterator for Successes<'_, I, Residual> {
    type Item = T::Output;

    fn next(&mut self) -> Option<T::Output> {
        match self.iter.next()?.branch() {
            ControlFlow::Continue(value) => Some(value),
            ControlFlow::Break(residual) => {
                *self.failure = Some(residual);
                None
            }
        }
    }

    fn size_hint(&self) -> SizeHint {
        (0, if self.failure.is_some() { Some(0) } else { self.iter.size_hint().1 })
    }

    fn __in_place_source(&mut self) -> Option<InPlaceSource> {
        self.iter.__in_place_source()
    }
}

/// Hands the successes to `consume`, and returns its result, or else the first failure.
pub(crate) fn until_failure<I, T, F, R>(iter: I, consume: F) -> R
where
    I: Iterator<Item = T>,
    T: Try,
    F: FnOnce(Successes<'_, I, T::Residual>) -> R::Output,
    R: Try<Residual = T::Residual>,
{
    let mut failure = None;
    let output = consume(Successes { iter, failure: &mut failure });
    match failure {
        Some(residual) => <R as FromResidual<R::Residual>>::from_residual(residual),
        None => R::from_output(output),
    }
}
