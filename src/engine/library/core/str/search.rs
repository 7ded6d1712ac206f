//! Finding a pattern in a string, and removing it from the ends.

use super::pattern::Pattern;

impl str {
    /// Whether `pattern` occurs in the text.
    pub fn contains<P: Pattern>(&self, mut pattern: P) -> bool {
        pattern.find_in(self).is_some()
    }

    /// Whether the text begins with `pattern`.
    pub fn starts_with<P: Pattern>(&self, mut pattern: P) -> bool {
        pattern.prefix_len(self).is_some()
    }

    /// Whether the text ends with `pattern`.
    pub fn ends_with<P: Pattern>(&self, mut pattern: P) -> bool {
        pattern.suffix_len(self).is_some()
    }

    /// The byte position of the first match.
    pub fn find<P: Pattern>(&self, mut pattern: P) -> Option<usize> {
        Some(pattern.find_in(self)?.0)
    }

    /// The byte position of the last match.
    pub fn rfind<P: Pattern>(&self, mut pattern: P) -> Option<usize> {
        Some(pattern.rfind_in(self)?.0)
    }

    /// The text on either side of the first match.
    pub fn split_once<P: Pattern>(&self, mut pattern: P) -> Option<(&str, &str)> {
        Some(self.around(pattern.find_in(self)?))
    }

    /// The text on either side of the last match.
    pub fn rsplit_once<P: Pattern>(&self, mut pattern: P) -> Option<(&str, &str)> {
        Some(self.around(pattern.rfind_in(self)?))
    }

    fn around(&self, (start, end): (usize, usize)) -> (&str, &str) {
        (self.between(0, start), self.between(end, self.len()))
    }

    /// What follows `pattern`, if the text begins with it.
    pub fn strip_prefix<P: Pattern>(&self, mut pattern: P) -> Option<&str> {
        Some(self.between(pattern.prefix_len(self)?, self.len()))
    }

    /// What precedes `pattern`, if the text ends with it.
    pub fn strip_suffix<P: Pattern>(&self, mut pattern: P) -> Option<&str> {
        Some(self.between(0, self.len() - pattern.suffix_len(self)?))
    }

    /// The text without white space at either end.
    pub fn trim(&self) -> &str {
        self.trim_matches(char::is_whitespace)
    }

    /// The text without white space at the start.
    pub fn trim_start(&self) -> &str {
        self.trim_start_matches(char::is_whitespace)
    }

    /// The text without white space at the end.
    pub fn trim_end(&self) -> &str {
        self.trim_end_matches(char::is_whitespace)
    }

    /// Superseded by `trim_start`.
    pub fn trim_left(&self) -> &str {
        self.trim_start()
    }

    /// Superseded by `trim_end`.
    pub fn trim_right(&self) -> &str {
        self.trim_end()
    }

    /// The text without any repeats of `pattern` at either end.
    pub fn trim_matches<P: Pattern>(&self, mut pattern: P) -> &str {
        without_suffixes(without_prefixes(self, &mut pattern), &mut pattern)
    }

    /// The text without any repeats of `pattern` at the start.
    pub fn trim_start_matches<P: Pattern>(&self, mut pattern: P) -> &str {
        without_prefixes(self, &mut pattern)
    }

    /// The text without any repeats of `pattern` at the end.
    pub fn trim_end_matches<P: Pattern>(&self, mut pattern: P) -> &str {
        without_suffixes(self, &mut pattern)
    }

    /// Superseded by `trim_start_matches`.
    pub fn trim_left_matches<P: Pattern>(&self, pattern: P) -> &str {
        self.trim_start_matches(pattern)
    }

    /// Superseded by `trim_end_matches`.
    pub fn trim_right_matches<P: Pattern>(&self, pattern: P) -> &str {
        self.trim_end_matches(pattern)
    }
}

fn without_prefixes<'a, P: Pattern>(mut text: &'a str, pattern: &mut P) -> &'a str {
    while let Some(len @ 1..) = P::prefix_len(pattern, text) {
        text = text.between(len, text.len());
    }
    text
}

fn without_suffixes<'a, P: Pattern>(mut text: &'a str, pattern: &mut P) -> &'a str {
    while let Some(len @ 1..) = P::suffix_len(pattern, text) {
        text = text.between(0, text.len() - len);
    }
    text
}
