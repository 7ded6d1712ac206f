// Globs, renames, re-exports, shadowing and items inside blocks.
mod shapes {
    pub mod inner {
        #[derive(Debug)]
        pub enum Kind { Round, Square(u8) }
        pub(in crate::shapes) fn secret() -> u8 { super::BASE + 1 }
        pub trait Area { fn area(&self) -> u8 { 1 } }
        impl Area for Kind {}
    }
    const BASE: u8 = 40;
    pub use self::inner::{Area as _, Kind::{self, *}};
    pub fn reveal() -> u8 { inner::secret() + 1 }
    pub fn name() -> &'static str { "glob" }
}
use shapes::*;
use std::{fmt::Write as _, str};

fn name() -> &'static str { "own" }
struct Point(i32, i32);

fn main() {
    let kinds: [Kind; 2] = [Round, Square(2)];
    println!("{kinds:?} {} {} {}", reveal(), name(), kinds[0].area());
    let name = || "closure";
    {
        println!("{}", name());
        fn name() -> &'static str { "inner item" }
    }
    let mut text = String::new();
    write!(text, "{} {}", name(), str::len(str::from_utf8(b"abc").unwrap())).unwrap();
    let (mut a, mut b, c);
    (a, b) = (1, 2);
    [b, .., a] = [a, 0, b];
    Point(c, _) = Point(a * 10 + b, 0);
    #[cfg(not(unix))]
    missing();
    println!("{text} {a} {b} {c}");
}
