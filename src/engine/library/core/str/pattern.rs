//! The things that a string can be searched for.

use crate::intrinsics::find_bytes;

/// A string, a character, a list of characters or a test on characters. Matches are byte ranges.
#[unstable(feature = "pattern")]
pub trait Pattern: Sized {
    /// The first match in `text`.
    fn find_in(&mut self, text: &str) -> Option<(usize, usize)>;

    /// The last match in `text`.
    fn rfind_in(&mut self, text: &str) -> Option<(usize, usize)>;

    /// The length of the match that `text` begins with.
    fn prefix_len(&mut self, text: &str) -> Option<usize>;

    /// The length of the match that `text` ends with.
    fn suffix_len(&mut self, text: &str) -> Option<usize>;
}

fn find_text(text: &str, wanted: &str, from_end: bool) -> Option<(usize, usize)> {
    let start = find_bytes(text.as_bytes(), wanted.as_bytes(), from_end);
    if start < 0 { None } else { Some((start as usize, start as usize + wanted.len())) }
}

impl Pattern for &str {
    fn find_in(&mut self, text: &str) -> Option<(usize, usize)> {
        find_text(text, self, false)
    }

    fn rfind_in(&mut self, text: &str) -> Option<(usize, usize)> {
        find_text(text, self, true)
    }

    fn prefix_len(&mut self, text: &str) -> Option<usize> {
        let len = self.len();
        if text.is_char_boundary(len) && *text.between(0, len) == **self { Some(len) } else { None }
    }

    fn suffix_len(&mut self, text: &str) -> Option<usize> {
        let start = text.len().checked_sub(self.len())?;
        if text.is_char_boundary(start) { self.prefix_len(text.between(start, text.len())) } else { None }
    }
}

impl<F: FnMut(char) -> bool> Pattern for F {
    fn find_in(&mut self, text: &str) -> Option<(usize, usize)> {
        let mut start = 0;
        while start < text.len() {
            let c = text.char_at(start);
            let end = start + c.len_utf8();
            if self(c) {
                return Some((start, end));
            }
            start = end;
        }
        None
    }

    fn rfind_in(&mut self, text: &str) -> Option<(usize, usize)> {
        let (start, c) = text.char_indices().rfind(|&(_, c)| self(c))?;
        Some((start, start + c.len_utf8()))
    }

    fn prefix_len(&mut self, text: &str) -> Option<usize> {
        match text.chars().next() {
            Some(c) if self(c) => Some(c.len_utf8()),
            _ => None,
        }
    }

    fn suffix_len(&mut self, text: &str) -> Option<usize> {
        match text.chars().next_back() {
            Some(c) if self(c) => Some(c.len_utf8()),
            _ => None,
        }
    }
}

macro_rules! searched_as {
    ($T:ty, |$pattern:ident| $equivalent:expr $(, for $N:ident)?) => {
        impl$(<const $N: usize>)? Pattern for $T {
            fn find_in(&mut $pattern, text: &str) -> Option<(usize, usize)> {
                Pattern::find_in(&mut $equivalent, text)
            }

            fn rfind_in(&mut $pattern, text: &str) -> Option<(usize, usize)> {
                Pattern::rfind_in(&mut $equivalent, text)
            }

            fn prefix_len(&mut $pattern, text: &str) -> Option<usize> {
                Pattern::prefix_len(&mut $equivalent, text)
            }

            fn suffix_len(&mut $pattern, text: &str) -> Option<usize> {
                Pattern::suffix_len(&mut $equivalent, text)
            }
        }
    };
}

#[boxlens::impls(char)]
searched_as!(char, |self| &*self.encode_utf8(&mut [0; 4]));
#[boxlens::impls(reference)]
searched_as!(&&str, |self| &***self);
#[boxlens::impls(reference)]
searched_as!(&[char], |self| |c: char| self.contains(&c));
#[boxlens::impls(array)]
searched_as!([char; N], |self| &self[..], for N);
#[boxlens::impls(reference)]
searched_as!(&[char; N], |self| &self[..], for N);
