//! Iterating over a slice in pieces that a closure picks the ends of.

use super::part::Part;
use crate::iter::{Rev, SizeHint};

/// Made by `split`.
pub type Split<'a, T, P> = Separated<&'a [T], P>;
/// Made by `rsplit`.
pub type RSplit<'a, T, P> = Rev<Separated<&'a [T], P>>;
/// Made by `splitn`.
pub type SplitN<'a, T, P> = Limited<&'a [T], P>;
/// Made by `rsplitn`.
pub type RSplitN<'a, T, P> = Limited<&'a [T], P>;
/// Made by `split_inclusive`.
pub type SplitInclusive<'a, T, P> = Terminated<&'a [T], P>;
/// Made by `chunk_by`.
pub type ChunkBy<'a, T, P> = Runs<&'a [T], P>;
/// Made by `split_mut`.
pub type SplitMut<'a, T, P> = Separated<&'a mut [T], P>;
/// Made by `rsplit_mut`.
pub type RSplitMut<'a, T, P> = Rev<Separated<&'a mut [T], P>>;
/// Made by `splitn_mut`.
pub type SplitNMut<'a, T, P> = Limited<&'a mut [T], P>;
/// Made by `rsplitn_mut`.
pub type RSplitNMut<'a, T, P> = Limited<&'a mut [T], P>;
/// Made by `split_inclusive_mut`.
pub type SplitInclusiveMut<'a, T, P> = Terminated<&'a mut [T], P>;
/// Made by `chunk_by_mut`.
pub type ChunkByMut<'a, T, P> = Runs<&'a mut [T], P>;

/// Yields the pieces between separators.
#[derive(Clone)]
pub struct Separated<S, P> {
    rest: Option<S>,
    is_separator: P,
}

impl<S: Part, P: FnMut(&S::Element) -> bool> Iterator for Separated<S, P> {
    type Item = S;

    fn next(&mut self) -> Option<S> {
        let rest = self.rest.as_mut()?;
        let Some(separator) = rest.elements().iter().position(&mut self.is_separator) else {
            return self.rest.take();
        };
        let piece = rest.cut_front(separator);
        rest.cut_front(1);
        Some(piece)
    }

    fn size_hint(&self) -> SizeHint {
        match &self.rest {
            Some(rest) => (1, Some(rest.elements().len() + 1)),
            None => (0, Some(0)),
        }
    }
}

impl<S: Part, P: FnMut(&S::Element) -> bool> DoubleEndedIterator for Separated<S, P> {
    fn next_back(&mut self) -> Option<S> {
        let rest = self.rest.as_mut()?;
        let Some(len) = rest.elements().iter().rev().position(&mut self.is_separator) else {
            return self.rest.take();
        };
        let piece = rest.cut_back(len);
        rest.cut_back(1);
        Some(piece)
    }
}

/// Yields at most `count` pieces, the last of which is all that is left.
pub struct Limited<S, P> {
    pieces: Separated<S, P>,
    count: usize,
    from_back: bool,
}

impl<S: Part, P: FnMut(&S::Element) -> bool> Iterator for Limited<S, P> {
    type Item = S;

    fn next(&mut self) -> Option<S> {
        self.count = self.count.checked_sub(1)?;
        match self.count {
            0 => self.pieces.rest.take(),
            _ if self.from_back => self.pieces.next_back(),
            _ => self.pieces.next(),
        }
    }
}

/// Yields pieces that each end with their separator.
#[derive(Clone)]
pub struct Terminated<S, P> {
    rest: S,
    is_separator: P,
}

impl<S: Part, P: FnMut(&S::Element) -> bool> Iterator for Terminated<S, P> {
    type Item = S;

    fn next(&mut self) -> Option<S> {
        let elements = self.rest.elements();
        let last = elements.len().checked_sub(1)?;
        let separator = elements.iter().position(&mut self.is_separator).unwrap_or(last);
        Some(self.rest.cut_front(separator + 1))
    }
}

/// Yields the longest pieces in which every two neighbours belong together.
#[derive(Clone)]
pub struct Runs<S, P> {
    rest: S,
    belong_together: P,
}

impl<S: Part, P: FnMut(&S::Element, &S::Element) -> bool> Iterator for Runs<S, P> {
    type Item = S;

    fn next(&mut self) -> Option<S> {
        let elements = self.rest.elements();
        let last = elements.len().checked_sub(1)?;
        let end = (0..last).find(|&index| !(self.belong_together)(&elements[index], &elements[index + 1]));
        Some(self.rest.cut_front(end.unwrap_or(last) + 1))
    }

    fn size_hint(&self) -> SizeHint {
        let len = self.rest.elements().len();
        (len.min(1), Some(len))
    }
}

impl<T> [T] {
    /// Iterates over the pieces between separators.
    pub fn split<P: FnMut(&T) -> bool>(&self, is_separator: P) -> Split<'_, T, P> {
        Separated { rest: Some(self), is_separator }
    }

    /// Like `split`, from the back.
    pub fn rsplit<P: FnMut(&T) -> bool>(&self, is_separator: P) -> RSplit<'_, T, P> {
        self.split(is_separator).rev()
    }

    /// Like `split`, into at most `count` pieces.
    pub fn splitn<P: FnMut(&T) -> bool>(&self, count: usize, is_separator: P) -> SplitN<'_, T, P> {
        Limited { pieces: self.split(is_separator), count, from_back: false }
    }

    /// Like `splitn`, from the back.
    pub fn rsplitn<P: FnMut(&T) -> bool>(&self, count: usize, is_separator: P) -> RSplitN<'_, T, P> {
        Limited { pieces: self.split(is_separator), count, from_back: true }
    }

    /// Like `split`, keeping each separator at the end of its piece.
    pub fn split_inclusive<P: FnMut(&T) -> bool>(&self, is_separator: P) -> SplitInclusive<'_, T, P> {
        Terminated { rest: self, is_separator }
    }

    /// Iterates over the longest pieces in which every two neighbours belong together.
    pub fn chunk_by<P: FnMut(&T, &T) -> bool>(&self, belong_together: P) -> ChunkBy<'_, T, P> {
        Runs { rest: self, belong_together }
    }

    /// Iterates over the mutable pieces between separators.
    pub fn split_mut<P: FnMut(&T) -> bool>(&mut self, is_separator: P) -> SplitMut<'_, T, P> {
        Separated { rest: Some(self), is_separator }
    }

    /// Like `split_mut`, from the back.
    pub fn rsplit_mut<P: FnMut(&T) -> bool>(&mut self, is_separator: P) -> RSplitMut<'_, T, P> {
        self.split_mut(is_separator).rev()
    }

    /// Like `split_mut`, into at most `count` pieces.
    pub fn splitn_mut<P: FnMut(&T) -> bool>(&mut self, count: usize, is_separator: P) -> SplitNMut<'_, T, P> {
        Limited { pieces: self.split_mut(is_separator), count, from_back: false }
    }

    /// Like `splitn_mut`, from the back.
    pub fn rsplitn_mut<P: FnMut(&T) -> bool>(
        &mut self,
        count: usize,
        is_separator: P,
    ) -> RSplitNMut<'_, T, P> {
        Limited { pieces: self.split_mut(is_separator), count, from_back: true }
    }

    /// Like `split_mut`, keeping each separator at the end of its piece.
    pub fn split_inclusive_mut<P: FnMut(&T) -> bool>(
        &mut self,
        is_separator: P,
    ) -> SplitInclusiveMut<'_, T, P> {
        Terminated { rest: self, is_separator }
    }

    /// Iterates over the longest mutable pieces in which every two neighbours belong together.
    pub fn chunk_by_mut<P: FnMut(&T, &T) -> bool>(&mut self, belong_together: P) -> ChunkByMut<'_, T, P> {
        Runs { rest: self, belong_together }
    }
}
