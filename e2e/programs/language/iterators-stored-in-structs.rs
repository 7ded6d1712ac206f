use std::iter::{self, Chain, Cycle, Enumerate, FlatMap, Flatten, Once, Peekable, Rev, Take, Zip};
use std::ops::{Range, RangeInclusive};
use std::slice::{Chunks, ChunksExactMut, Iter};
use std::str::{Bytes, CharIndices, Chars, Lines, Split, SplitWhitespace};

#[derive(Debug, Clone)]
struct Lexer<'a> {
    source: &'a str,
    chars: Peekable<CharIndices<'a>>,
}

impl<'a> Iterator for Lexer<'a> {
    type Item = (Range<usize>, &'a str);
    fn next(&mut self) -> Option<Self::Item> {
        let (start, first) = self.chars.by_ref().find(|(_, c)| !c.is_whitespace())?;
        while first.is_alphanumeric() && self.chars.next_if(|&(_, c)| c.is_alphanumeric()).is_some() {}
        let span = start..self.chars.peek().map_or(self.source.len(), |&(end, _)| end);
        Some((span.clone(), &self.source[span]))
    }
}

#[derive(Clone)]
struct Scanner<'a> {
    lines: Enumerate<Lines<'a>>,
    words: SplitWhitespace<'a>,
    fields: Split<'a, char>,
    bytes: Bytes<'a>,
}

fn letters<'a>(words: &'a [&'a str]) -> FlatMap<Iter<'a, &'a str>, Chars<'a>, fn(&&'a str) -> Chars<'a>> {
    words.iter().flat_map(|word| word.chars())
}
fn cells(rows: Vec<Vec<u8>>) -> Flatten<std::vec::IntoIter<Vec<u8>>> {
    rows.into_iter().flatten()
}
fn countdown(from: u8) -> Chain<Rev<RangeInclusive<u8>>, Once<u8>> {
    (1..=from).rev().chain(iter::once(0))
}
fn paired<'a>(
    pixels: &'a mut [u8],
    colours: Chunks<'a, u8>,
) -> Zip<ChunksExactMut<'a, u8>, Take<Cycle<Chunks<'a, u8>>>> {
    pixels.chunks_exact_mut(2).zip(colours.cycle().take(3))
}

trait Pairs: Iterator + Sized {
    fn pairs(mut self) -> impl Iterator<Item = [Self::Item; 2]> {
        iter::from_fn(move || Some([self.next()?, self.next()?]))
    }
}
impl<I: Iterator> Pairs for I {}

fn total(numbers: &mut dyn Iterator<Item = u8>) -> u32 {
    numbers.nth(0);
    numbers.map(u32::from).sum()
}

fn main() {
    let source = "día + 42*(x)";
    println!("{:?}", Lexer { source, chars: source.char_indices().peekable() }.collect::<Vec<_>>());
    let text = "a b,c\nd";
    let mut scanner = Scanner {
        lines: text.lines().enumerate(),
        words: text.split_whitespace(),
        fields: text.split(','),
        bytes: text.bytes(),
    };
    println!(
        "{:?}",
        (scanner.clone().lines.last(), scanner.words.nth(1), scanner.fields.next_back(), scanner.bytes.len())
    );
    println!("{:?}", letters(&["ab", "", "cde"]).rev().pairs().collect::<Vec<_>>());
    println!("{} {}", total(&mut cells(vec![vec![1, 2], vec![], vec![3]])), total(&mut countdown(4)));
    let mut pixels = [0; 9];
    paired(&mut pixels, [1, 2, 3, 4].chunks(2)).for_each(|(pixel, colour)| pixel.copy_from_slice(colour));
    println!("{pixels:?}");
    let either: Box<dyn DoubleEndedIterator<Item = char>> =
        if pixels[0] > 0 { Box::new('a'..'e') } else { Box::new(iter::empty()) };
    println!("{}", String::from_iter(either.rev()));
}
