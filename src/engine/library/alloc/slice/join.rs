//! Joining slices of strings and slices of slices, into a block of exactly the right size.

use crate::string::String;
use crate::vec::Vec;
use core::borrow::Borrow;

/// The slices that have `concat`.
#[unstable(feature = "slice_concat_trait")]
pub trait Concat<Item: ?Sized> {
    /// A `String` or a `Vec`.
    type Output;

    /// The pieces end to end.
    fn concat(slice: &Self) -> Self::Output;
}

/// The slices that have `join`.
#[unstable(feature = "slice_concat_trait")]
pub trait Join<Separator> {
    /// A `String` or a `Vec`.
    type Output;

    /// The pieces with `sep` between each two.
    fn join(slice: &Self, sep: Separator) -> Self::Output;
}

impl<S: Borrow<str>> Concat<str> for [S] {
    type Output = String;

    fn concat(slice: &[S]) -> String {
        String { vec: join(slice, &[], bytes_of::<S>) }
    }
}

impl<S: Borrow<str>> Join<&str> for [S] {
    type Output = String;

    fn join(slice: &[S], sep: &str) -> String {
        String { vec: join(slice, sep.as_bytes(), bytes_of::<S>) }
    }
}

impl<T: Clone, V: Borrow<[T]>> Concat<T> for [V] {
    type Output = Vec<T>;

    fn concat(slice: &[V]) -> Vec<T> {
        join(slice, &[], <V as Borrow<[T]>>::borrow)
    }
}

impl<T: Clone, V: Borrow<[T]>> Join<&T> for [V] {
    type Output = Vec<T>;

    fn join(slice: &[V], sep: &T) -> Vec<T> {
        join(slice, core::slice::from_ref(sep), <V as Borrow<[T]>>::borrow)
    }
}

impl<T: Clone, V: Borrow<[T]>> Join<&[T]> for [V] {
    type Output = Vec<T>;

    fn join(slice: &[V], sep: &[T]) -> Vec<T> {
        join(slice, sep, <V as Borrow<[T]>>::borrow)
    }
}

fn bytes_of<S: Borrow<str>>(text: &S) -> &[u8] {
    <S as Borrow<str>>::borrow(text).as_bytes()
}

fn join<P, T: Clone>(pieces: &[P], separator: &[T], elements: fn(&P) -> &[T]) -> Vec<T> {
    let [first, rest @ ..] = pieces else { return Vec::new() };
    let mut len = elements(first).len();
    for piece in rest {
        len += separator.len() + elements(piece).len();
    }
    let mut joined = Vec::with_capacity(len);
    joined.extend_from_slice(elements(first));
    for piece in rest {
        joined.extend_from_slice(separator);
        joined.extend_from_slice(elements(piece));
    }
    joined
}
