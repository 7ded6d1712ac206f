use std::borrow::Cow;
use std::cell::{Ref, RefCell};
use std::fmt::Display;
use std::iter::Peekable;
use std::ops::{Deref, Index};
use std::rc::Rc;
use std::str::Chars;

struct Lexer<'s> {
    source: &'s str,
    chars: Peekable<Chars<'s>>,
    at: usize,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Token<'s> {
    Word(&'s str),
    Space,
}

impl<'s> Iterator for Lexer<'s> {
    type Item = Token<'s>;

    fn next(&mut self) -> Option<Self::Item> {
        let start = self.at;
        let is_space = *self.chars.peek()? == ' ';
        while self.chars.next_if(|&c| (c == ' ') == is_space).is_some() {
            self.at += 1;
        }
        Some(if is_space { Token::Space } else { Token::Word(&self.source[start..self.at]) })
    }
}

struct Cursor<'t, 's> {
    tokens: &'t [Token<'s>],
}

impl<'t, 's> Cursor<'t, 's> {
    fn word(&self) -> Option<&'t str> {
        match self.tokens {
            [Token::Word(word), ..] => Some(word),
            _ => None,
        }
    }
}

impl<'s> Deref for Cursor<'_, 's> {
    type Target = [Token<'s>];

    fn deref(&self) -> &Self::Target {
        self.tokens
    }
}

impl<'s> Index<u8> for Cursor<'_, 's> {
    type Output = Token<'s>;

    fn index(&self, index: u8) -> &Token<'s> {
        &self.tokens[index as usize]
    }
}

impl<'s> From<&'s str> for Lexer<'s> {
    fn from(source: &'s str) -> Self {
        Self { source, chars: source.chars().peekable(), at: 0 }
    }
}

fn shorter<'a, 'b: 'a>(_: &'a str, long: &'b str) -> &'a str {
    long
}

fn trimmed(text: &str) -> Cow<'_, str> {
    if text.contains(' ') { text.replace(' ', "").into() } else { text.into() }
}

fn head<T>(cell: &RefCell<Vec<T>>) -> Ref<'_, T> {
    Ref::map(cell.borrow(), |items| &items[0])
}

fn widen<'a>(shown: Rc<RefCell<dyn Display>>, _: &'a u8) -> Rc<RefCell<dyn Display + 'a>> {
    shown
}

fn all<'a, I>(items: I) -> Vec<&'a str>
where
    I: IntoIterator<Item = &'a String>,
{
    items.into_iter().map(String::as_str).collect()
}

fn main() {
    let text = String::from("move or copy");
    let token = {
        let tokens: Vec<Token> = Lexer::from(text.as_str()).collect();
        let cursor = Cursor { tokens: &tokens };
        println!("{:?} {}", cursor.word(), cursor.len());
        cursor[2]
    };
    let kept = {
        let brief = String::from("x");
        let separator = String::from(" ");
        println!("{}", shorter(&brief, &text));
        text.split(separator.as_str()).next().unwrap()
    };
    let owned = trimmed(&String::from("a b")).into_owned();
    let cell = RefCell::new(vec![owned]);
    println!("{token:?} {kept} {} {:?}", head(&cell), all(&*cell.borrow()));
    println!("{}", widen(Rc::new(RefCell::new(1)), &0).borrow());
}
