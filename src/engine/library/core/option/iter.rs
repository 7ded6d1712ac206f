//! Iterating over the value in an `Option` or a `Result`, and collecting into one.

use crate::iter::{FusedIterator, Product, Sum, until_failure};

/// An iterator over at most one value.
#[derive(Debug, Clone)]
#[boxlens::module(core::option)]
pub struct IntoIter<T> {
    inner: Option<T>,
}

/// An iterator over at most one reference.
pub type Iter<'a, T> = IntoIter<&'a T>;

/// An iterator over at most one mutable reference.
pub type IterMut<'a, T> = IntoIter<&'a mut T>;

impl<T> Iterator for IntoIter<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.inner.take()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.inner.is_some() as usize;
        (len, Some(len))
    }

    fn __trusted_len(&self) -> bool {
        true
    }
}

impl<T> DoubleEndedIterator for IntoIter<T> {
    fn next_back(&mut self) -> Option<T> {
        self.inner.take()
    }
}

impl<T> ExactSizeIterator for IntoIter<T> {}
impl<T> FusedIterator for IntoIter<T> {}

macro_rules! iterable {
    ($Wrapper:ident<T $(, $E:ident)?>, $into_option:expr) => {
        impl<T $(, $E)?> $Wrapper<T $(, $E)?> {
            /// Iterates over a reference to the value, if there is one.
            pub fn iter(&self) -> Iter<'_, T> {
                self.as_ref().into_iter()
            }

            /// Iterates over a mutable reference to the value, if there is one.
            pub fn iter_mut(&mut self) -> IterMut<'_, T> {
                self.as_mut().into_iter()
            }
        }

        impl<T $(, $E)?> IntoIterator for $Wrapper<T $(, $E)?> {
            type Item = T;
            type IntoIter = IntoIter<T>;

            fn into_iter(self) -> IntoIter<T> {
                IntoIter { inner: $into_option(self) }
            }
        }

        impl<'a, T $(, $E)?> IntoIterator for &'a $Wrapper<T $(, $E)?> {
            type Item = &'a T;
            type IntoIter = Iter<'a, T>;

            fn into_iter(self) -> Iter<'a, T> {
                self.iter()
            }
        }

        impl<'a, T $(, $E)?> IntoIterator for &'a mut $Wrapper<T $(, $E)?> {
            type Item = &'a mut T;
            type IntoIter = IterMut<'a, T>;

            fn into_iter(self) -> IterMut<'a, T> {
                self.iter_mut()
            }
        }

        impl<A, T: FromIterator<A> $(, $E)?> FromIterator<$Wrapper<A $(, $E)?>> for $Wrapper<T $(, $E)?> {
            fn from_iter<I: IntoIterator<Item = $Wrapper<A $(, $E)?>>>(iter: I) -> Self {
                until_failure(iter.into_iter(), |values| T::from_iter(values))
            }
        }

        impl<A, T: Sum<A> $(, $E)?> Sum<$Wrapper<A $(, $E)?>> for $Wrapper<T $(, $E)?> {
            fn sum<I: Iterator<Item = $Wrapper<A $(, $E)?>>>(iter: I) -> Self {
                until_failure(iter, |values| T::sum(values))
            }
        }

        impl<A, T: Product<A> $(, $E)?> Product<$Wrapper<A $(, $E)?>> for $Wrapper<T $(, $E)?> {
            fn product<I: Iterator<Item = $Wrapper<A $(, $E)?>>>(iter: I) -> Self {
                until_failure(iter, |values| T::product(values))
            }
        }
    };
}

#[boxlens::impls(Option)]
iterable!(Option<T>, crate::convert::identity);
#[boxlens::impls(Result)]
iterable!(Result<T, E>, Result::ok);
