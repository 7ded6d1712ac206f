//! The standard traits of `String`: comparison, conversion, collecting and printing.

use super::{ParseError, String};
use crate::borrow::Cow;
use crate::boxed::Box;
use crate::vec::Vec;
use core::borrow::{Borrow, BorrowMut};
use core::cmp::Ordering;
use core::fmt::{self, Debug, Display, Formatter};
use core::hash::{Hash, Hasher};
use core::ops::{Add, AddAssign, Index, IndexMut};
use core::slice::SliceIndex;
use core::str::FromStr;
use core::str::pattern::Pattern;

impl Default for String {
    fn default() -> String {
        String::new()
    }
}

impl Clone for String {
    /// The clone has no spare capacity.
    fn clone(&self) -> String {
        String::from(self.as_str())
    }

    fn clone_from(&mut self, source: &String) {
        self.clear();
        self.push_str(source)
    }
}

impl Display for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(self)
    }
}

impl Debug for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&**self, f)
    }
}

impl fmt::Write for String {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push_str(text);
        Ok(())
    }

    fn write_char(&mut self, ch: char) -> fmt::Result {
        self.push(ch);
        Ok(())
    }
}

impl Hash for String {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Hash::hash(&**self, state)
    }
}

impl PartialEq for String {
    fn eq(&self, other: &String) -> bool {
        **self == **other
    }
}

impl PartialEq<str> for String {
    fn eq(&self, other: &str) -> bool {
        **self == *other
    }
}

impl PartialEq<&str> for String {
    fn eq(&self, other: &&str) -> bool {
        **self == **other
    }
}

impl PartialEq<String> for str {
    fn eq(&self, other: &String) -> bool {
        *self == **other
    }
}

impl PartialEq<String> for &str {
    fn eq(&self, other: &String) -> bool {
        **self == **other
    }
}

impl Eq for String {}

impl PartialOrd for String {
    fn partial_cmp(&self, other: &String) -> Option<Ordering> {
        Some(Ord::cmp(&**self, &**other))
    }
}

impl Ord for String {
    fn cmp(&self, other: &String) -> Ordering {
        Ord::cmp(&**self, &**other)
    }
}

impl Add<&str> for String {
    type Output = String;

    /// Appends to the left string, and keeps its block.
    fn add(mut self, other: &str) -> String {
        self.push_str(other);
        self
    }
}

impl AddAssign<&str> for String {
    fn add_assign(&mut self, other: &str) {
        self.push_str(other)
    }
}

impl<I: SliceIndex<str>> Index<I> for String {
    type Output = I::Output;

    #[track_caller]
    fn index(&self, index: I) -> &I::Output {
        I::index(index, self.as_str())
    }
}

impl<I: SliceIndex<str>> IndexMut<I> for String {
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        I::index_mut(index, self.as_mut_str())
    }
}

impl Pattern for &String {
    fn find_in(&mut self, text: &str) -> Option<(usize, usize)> {
        self.as_str().find_in(text)
    }

    fn rfind_in(&mut self, text: &str) -> Option<(usize, usize)> {
        self.as_str().rfind_in(text)
    }

    fn prefix_len(&mut self, text: &str) -> Option<usize> {
        self.as_str().prefix_len(text)
    }

    fn suffix_len(&mut self, text: &str) -> Option<usize> {
        self.as_str().suffix_len(text)
    }
}

impl AsRef<str> for String {
    fn as_ref(&self) -> &str {
        self
    }
}

impl AsRef<[u8]> for String {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl AsMut<str> for String {
    fn as_mut(&mut self) -> &mut str {
        self
    }
}

impl Borrow<str> for String {
    fn borrow(&self) -> &str {
        self
    }
}

impl BorrowMut<str> for String {
    fn borrow_mut(&mut self) -> &mut str {
        self
    }
}

impl FromStr for String {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<String, ParseError> {
        Ok(String::from(text))
    }
}

impl From<&mut str> for String {
    fn from(text: &mut str) -> String {
        String::from(&*text)
    }
}

impl From<&String> for String {
    fn from(text: &String) -> String {
        String::from(text.as_str())
    }
}

impl From<char> for String {
    fn from(ch: char) -> String {
        String::from(&*ch.encode_utf8(&mut [0; 4]))
    }
}

impl From<Box<str>> for String {
    fn from(text: Box<str>) -> String {
        text.into_string()
    }
}

impl From<Cow<'_, str>> for String {
    fn from(cow: Cow<'_, str>) -> String {
        cow.into_owned()
    }
}

impl TryFrom<Vec<u8>> for String {
    type Error = super::FromUtf8Error;

    fn try_from(bytes: Vec<u8>) -> Result<String, super::FromUtf8Error> {
        String::from_utf8(bytes)
    }
}

impl Extend<char> for String {
    fn extend<I: IntoIterator<Item = char>>(&mut self, iter: I) {
        let chars = iter.into_iter();
        self.reserve(chars.size_hint().0);
        for ch in chars {
            self.push(ch);
        }
    }

    fn extend_one(&mut self, item: char) {
        self.push(item)
    }

    fn extend_reserve(&mut self, additional: usize) {
        self.reserve(additional)
    }
}

impl<'a> Extend<&'a char> for String {
    fn extend<I: IntoIterator<Item = &'a char>>(&mut self, iter: I) {
        self.extend(iter.into_iter().copied())
    }
}

impl<'a> Extend<&'a str> for String {
    fn extend<I: IntoIterator<Item = &'a str>>(&mut self, iter: I) {
        append_all(self, iter)
    }
}

impl Extend<String> for String {
    fn extend<I: IntoIterator<Item = String>>(&mut self, iter: I) {
        append_all(self, iter)
    }
}

impl Extend<Box<str>> for String {
    fn extend<I: IntoIterator<Item = Box<str>>>(&mut self, iter: I) {
        append_all(self, iter)
    }
}

impl<'a> Extend<Cow<'a, str>> for String {
    fn extend<I: IntoIterator<Item = Cow<'a, str>>>(&mut self, iter: I) {
        append_all(self, iter)
    }
}

impl FromIterator<char> for String {
    fn from_iter<I: IntoIterator<Item = char>>(iter: I) -> String {
        extended(String::new(), iter)
    }
}

impl<'a> FromIterator<&'a char> for String {
    fn from_iter<I: IntoIterator<Item = &'a char>>(iter: I) -> String {
        extended(String::new(), iter)
    }
}

impl<'a> FromIterator<&'a str> for String {
    fn from_iter<I: IntoIterator<Item = &'a str>>(iter: I) -> String {
        extended(String::new(), iter)
    }
}

impl FromIterator<Box<str>> for String {
    fn from_iter<I: IntoIterator<Item = Box<str>>>(iter: I) -> String {
        extended(String::new(), iter)
    }
}

impl FromIterator<String> for String {
    /// Appends to the first string, and keeps its block.
    fn from_iter<I: IntoIterator<Item = String>>(iter: I) -> String {
        let mut pieces = iter.into_iter();
        match pieces.next() {
            Some(first) => extended(first, pieces),
            None => String::new(),
        }
    }
}

impl<'a> FromIterator<Cow<'a, str>> for String {
    fn from_iter<I: IntoIterator<Item = Cow<'a, str>>>(iter: I) -> String {
        let mut pieces = iter.into_iter();
        match pieces.next() {
            Some(first) => extended(first.into_owned(), pieces),
            None => String::new(),
        }
    }
}

fn append_all<T: AsRef<str>, I: IntoIterator<Item = T>>(text: &mut String, pieces: I) {
    for piece in pieces {
        text.push_str(T::as_ref(&piece));
    }
}

fn extended<T, I: IntoIterator<Item = T>>(mut text: String, pieces: I) -> String
where
    String: Extend<T>,
{
    <String as Extend<T>>::extend(&mut text, pieces);
    text
}
