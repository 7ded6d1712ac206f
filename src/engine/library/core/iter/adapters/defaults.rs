//! The adapters that have a default when what they wrap has one.

use super::flatten::Flattened;
use crate::iter::{Chain, Cloned, Copied, Enumerate, Fuse, Rev};

impl<A: Default, B: Default> Default for Chain<A, B> {
    fn default() -> Self {
        Chain { a: Some(A::default()), b: Some(B::default()) }
    }
}

impl<I: Default> Default for Cloned<I> {
    fn default() -> Self {
        Cloned { it: I::default() }
    }
}

impl<I: Default> Default for Copied<I> {
    fn default() -> Self {
        Copied { it: I::default() }
    }
}

impl<I: Default> Default for Enumerate<I> {
    fn default() -> Self {
        Enumerate { iter: I::default(), count: 0 }
    }
}

impl<I: Default> Default for Fuse<I> {
    fn default() -> Self {
        Fuse { iter: Some(I::default()) }
    }
}

impl<I: Default> Default for Rev<I> {
    fn default() -> Self {
        Rev { iter: I::default() }
    }
}

impl<I: Default, Inner> Default for Flattened<I, Inner> {
    fn default() -> Self {
        Flattened::new(I::default())
    }
}
