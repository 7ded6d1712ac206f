//! Iterating over the matches of a pattern, and over the text between them.

use super::pattern::Pattern;
use crate::iter::{FusedIterator, Rev};

/// Made by `match_indices`.
#[derive(Debug, Clone)]
pub struct MatchIndices<'a, P> {
    text: &'a str,
    pattern: P,
    /// The bytes that are still to be searched.
    unsearched: Option<(usize, usize)>,
}

impl<'a, P: Pattern> Iterator for MatchIndices<'a, P> {
    type Item = (usize, &'a str);

    fn next(&mut self) -> Option<(usize, &'a str)> {
        let Some((front, back)) = self.unsearched else { return None };
        let Some((start, end)) = self.pattern.find_in(self.text.between(front, back)) else { return None };
        let (start, end) = (front + start, front + end);
        // An empty pattern matches once at each character boundary, so the search must step past it.
        self.unsearched = if start < end {
            Some((end, back))
        } else if end < back {
            Some((self.text.ceil_char_boundary(end + 1), back))
        } else {
            None
        };
        Some((start, self.text.between(start, end)))
    }
}

impl<'a, P: Pattern> DoubleEndedIterator for MatchIndices<'a, P> {
    fn next_back(&mut self) -> Option<(usize, &'a str)> {
        let (front, back) = self.unsearched?;
        let (start, end) = self.pattern.rfind_in(self.text.between(front, back))?;
        let (start, end) = (front + start, front + end);
        self.unsearched = if start < end {
            Some((front, start))
        } else if front < start {
            Some((front, self.text.floor_char_boundary(start - 1)))
        } else {
            None
        };
        Some((start, self.text.between(start, end)))
    }
}

/// Made by `split` and its relatives.
#[derive(Debug, Clone)]
#[boxlens::module(core::str::iter)]
pub struct Split<'a, P> {
    separators: MatchIndices<'a, P>,
    /// The bytes that have not been yielded.
    rest: Option<(usize, usize)>,
    /// Whether a separator at the very end is followed by an empty piece.
    yields_empty_last: bool,
    /// Whether each piece ends with its separator.
    keeps_separators: bool,
}

impl<'a, P: Pattern> Split<'a, P> {
    fn new(text: &'a str, pattern: P, yields_empty_last: bool, keeps_separators: bool) -> Self {
        Split {
            separators: text.match_indices(pattern),
            rest: Some((0, text.len())),
            yields_empty_last,
            keeps_separators,
        }
    }

    fn take_rest(&mut self) -> Option<&'a str> {
        let Some((start, end)) = self.rest else { return None };
        self.rest = None;
        if start < end || self.yields_empty_last {
            Some(self.separators.text.between(start, end))
        } else {
            None
        }
    }
}

impl<'a, P: Pattern> Iterator for Split<'a, P> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let Some((start, end)) = self.rest else { return None };
        let Some((position, separator)) = self.separators.next() else { return self.take_rest() };
        let after = position + separator.len();
        self.rest = Some((after, end));
        Some(self.separators.text.between(start, if self.keeps_separators { after } else { position }))
    }
}

impl<'a, P: Pattern> DoubleEndedIterator for Split<'a, P> {
    fn next_back(&mut self) -> Option<&'a str> {
        let (start, end) = self.rest?;
        let Some((position, separator)) = self.separators.next_back() else { return self.take_rest() };
        let after = position + separator.len();
        self.rest = Some((start, if self.keeps_separators { after } else { position }));
        let may_be_empty = crate::mem::replace(&mut self.yields_empty_last, true);
        if after < end || may_be_empty {
            Some(self.separators.text.between(after, end))
        } else {
            self.next_back()
        }
    }
}

impl<P: Pattern> FusedIterator for Split<'_, P> {}

/// Made by `splitn` and `rsplitn`.
#[derive(Debug, Clone)]
pub struct SplitN<'a, P> {
    pieces: Split<'a, P>,
    count: usize,
    from_back: bool,
}

impl<'a, P: Pattern> Iterator for SplitN<'a, P> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        self.count = self.count.checked_sub(1)?;
        match self.count {
            0 => self.pieces.take_rest(),
            _ if self.from_back => self.pieces.next_back(),
            _ => self.pieces.next(),
        }
    }
}

pub use {
    Split as SplitInclusive, Split as SplitTerminator, SplitN as RSplitN,
    SplitWhitespace as SplitAsciiWhitespace,
};

/// Made by `rsplit`.
pub type RSplit<'a, P> = Rev<Split<'a, P>>;
/// Made by `rsplit_terminator`.
pub type RSplitTerminator<'a, P> = Rev<Split<'a, P>>;
/// Made by `rmatch_indices`.
pub type RMatchIndices<'a, P> = Rev<MatchIndices<'a, P>>;
/// Made by `rmatches`.
pub type RMatches<'a, P> = Rev<Matches<'a, P>>;

/// Made by `matches`.
#[derive(Debug, Clone)]
pub struct Matches<'a, P>(MatchIndices<'a, P>);

impl<'a, P: Pattern> Iterator for Matches<'a, P> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        Some(self.0.next()?.1)
    }
}

impl<'a, P: Pattern> DoubleEndedIterator for Matches<'a, P> {
    fn next_back(&mut self) -> Option<&'a str> {
        Some(self.0.next_back()?.1)
    }
}

/// Made by `lines`.
#[derive(Debug, Clone)]
#[boxlens::module(core::str::iter)]
pub struct Lines<'a>(Split<'a, &'static str>);

fn without_line_ending(line: &str) -> &str {
    match line.as_bytes() {
        [.., b'\r', b'\n'] => line.between(0, line.len() - 2),
        [.., b'\n'] => line.between(0, line.len() - 1),
        _ => line,
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        self.0.next().map(without_line_ending)
    }
}

impl<'a> DoubleEndedIterator for Lines<'a> {
    fn next_back(&mut self) -> Option<&'a str> {
        self.0.next_back().map(without_line_ending)
    }
}

impl FusedIterator for Lines<'_> {}

/// Made by `split_whitespace` and `split_ascii_whitespace`.
#[derive(Debug, Clone)]
#[boxlens::module(core::str::iter)]
pub struct SplitWhitespace<'a> {
    rest: &'a str,
    is_space: fn(char) -> bool,
}

impl<'a> Iterator for SplitWhitespace<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let text = self.rest.trim_start_matches(self.is_space);
        let end = match self.is_space.find_in(text) {
            Some((space, _)) => space,
            None => text.len(),
        };
        self.rest = text.between(end, text.len());
        if end > 0 { Some(text.between(0, end)) } else { None }
    }
}

impl<'a> DoubleEndedIterator for SplitWhitespace<'a> {
    fn next_back(&mut self) -> Option<&'a str> {
        let text = self.rest.trim_end_matches(self.is_space);
        let start = match self.is_space.rfind_in(text) {
            Some((_, after_space)) => after_space,
            None => 0,
        };
        self.rest = text.between(0, start);
        if start < text.len() { Some(text.between(start, text.len())) } else { None }
    }
}

impl FusedIterator for SplitWhitespace<'_> {}

impl str {
    /// Iterates over the pieces between matches.
    pub fn split<P: Pattern>(&self, pattern: P) -> Split<'_, P> {
        Split::new(self, pattern, true, false)
    }

    /// Like `split`, from the back.
    pub fn rsplit<P: Pattern>(&self, pattern: P) -> RSplit<'_, P> {
        self.split(pattern).rev()
    }

    /// Like `split`, without an empty piece at the end.
    pub fn split_terminator<P: Pattern>(&self, pattern: P) -> Split<'_, P> {
        Split::new(self, pattern, false, false)
    }

    /// Like `split_terminator`, from the back.
    pub fn rsplit_terminator<P: Pattern>(&self, pattern: P) -> RSplitTerminator<'_, P> {
        self.split_terminator(pattern).rev()
    }

    /// Like `split_terminator`, keeping each match at the end of its piece.
    pub fn split_inclusive<P: Pattern>(&self, pattern: P) -> Split<'_, P> {
        Split::new(self, pattern, false, true)
    }

    /// Like `split`, into at most `count` pieces.
    pub fn splitn<P: Pattern>(&self, count: usize, pattern: P) -> SplitN<'_, P> {
        SplitN { pieces: self.split(pattern), count, from_back: false }
    }

    /// Like `splitn`, from the back.
    pub fn rsplitn<P: Pattern>(&self, count: usize, pattern: P) -> SplitN<'_, P> {
        SplitN { pieces: self.split(pattern), count, from_back: true }
    }

    /// Iterates over the words between white space.
    pub fn split_whitespace(&self) -> SplitWhitespace<'_> {
        SplitWhitespace { rest: self, is_space: char::is_whitespace }
    }

    /// Iterates over the words between ASCII white space.
    pub fn split_ascii_whitespace(&self) -> SplitAsciiWhitespace<'_> {
        SplitWhitespace { rest: self, is_space: |c| c.is_ascii_whitespace() }
    }

    /// Iterates over the lines, without their endings.
    pub fn lines(&self) -> Lines<'_> {
        Lines(self.split_inclusive("\n"))
    }

    /// Iterates over the matches with their byte positions.
    pub fn match_indices<P: Pattern>(&self, pattern: P) -> MatchIndices<'_, P> {
        MatchIndices { text: self, pattern, unsearched: Some((0, self.len())) }
    }

    /// Like `match_indices`, from the back.
    pub fn rmatch_indices<P: Pattern>(&self, pattern: P) -> RMatchIndices<'_, P> {
        self.match_indices(pattern).rev()
    }

    /// Iterates over the matches.
    pub fn matches<P: Pattern>(&self, pattern: P) -> Matches<'_, P> {
        Matches(self.match_indices(pattern))
    }

    /// Like `matches`, from the back.
    pub fn rmatches<P: Pattern>(&self, pattern: P) -> RMatches<'_, P> {
        self.matches(pattern).rev()
    }
}
