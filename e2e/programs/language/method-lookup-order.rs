// Which method a call means: by value before by reference, inherent before trait, outer before inner.
use std::ops::{Deref, DerefMut};

trait Who {
    fn who(self) -> &'static str;
}
struct A;
impl Who for &A {
    fn who(self) -> &'static str {
        "&A"
    }
}
impl Who for &&A {
    fn who(self) -> &'static str {
        "&&A"
    }
}
impl Who for &mut A {
    fn who(self) -> &'static str {
        "&mut A"
    }
}

trait Speak {
    fn speak(&self) -> &'static str {
        "trait"
    }
    fn create() -> &'static str {
        "trait create"
    }
}
struct B(Vec<u8>);
impl B {
    fn speak(&mut self) -> &'static str {
        "inherent"
    }
    fn create() -> &'static str {
        "inherent create"
    }
}
impl Speak for B {}

struct Loud(B);
impl Deref for Loud {
    type Target = B;
    fn deref(&self) -> &B {
        println!("deref");
        &self.0
    }
}
impl DerefMut for Loud {
    fn deref_mut(&mut self) -> &mut B {
        println!("deref_mut");
        &mut self.0
    }
}

struct Wrap<T>(T);
impl Wrap<u8> {
    fn kind(&self) -> &'static str {
        "byte"
    }
}
impl<T: Copy> Wrap<Vec<T>> {
    fn kind(&self) -> &'static str {
        "vector"
    }
}
trait Fallback {
    fn kind(&self) -> &'static str {
        "other"
    }
}
impl<T> Fallback for T {}

trait Convert<T> {
    fn convert(&self) -> T;
}
impl Convert<u8> for A {
    fn convert(&self) -> u8 {
        1
    }
}
impl Convert<String> for A {
    fn convert(&self) -> String {
        "one".to_owned()
    }
}
fn both<T: Convert<u8> + Convert<String>>(value: T) -> (u8, String) {
    (value.convert(), value.convert())
}

trait Extra: Iterator + Sized {
    fn second(mut self) -> Option<Self::Item> {
        self.nth(1)
    }
    fn intersperse(self, _: u8) -> &'static str {
        "ours"
    }
}
impl<I: Iterator> Extra for I {}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Level {
    Low = 1,
    High = Level::Low as isize + 9,
}
type Alias = Level;
impl Level {
    const DEFAULT: Self = Self::High;
    const LIMIT: u8 = 2 * 5;
}

fn main() {
    let mut a = A;
    println!("{} {} {} {}", a.who(), (&&a).who(), (&&&a).who(), (&mut a).who());
    let mut b = B(vec![]);
    println!("{} {} {}", b.speak(), (&mut b).speak(), B::speak(&mut b));
    println!("{} {}", B::create(), <B as Speak>::create());
    let mut loud = Box::new(Loud(b));
    (**loud).0.push(1);
    (**loud).0[0] += 1;
    println!("{} {:?}", loud.speak(), (**loud).0);
    println!("{} {} {}", Wrap(1u8).kind(), Wrap(vec![1]).kind(), Wrap(vec![String::new()]).kind());
    println!("{:?} {:?} {}", both(A), [4, 5].iter().second(), (0..2).intersperse(1));
    let mut numbers = 0..5;
    let erased: &mut dyn Iterator<Item = u8> = &mut numbers;
    println!("{:?} {:?}", erased.next(), erased.map(|n| n * 2).second());
    let level = match (Alias::High, Level::High as u8) {
        (Alias::Low, _) => "low",
        (Level::DEFAULT, Level::LIMIT..=u8::MAX) => "default",
        (Level::High, ..Level::LIMIT) => "small",
    };
    let not_clone = &a;
    let _still_a_reference: &A = not_clone.clone();
    println!("{level}");
}
