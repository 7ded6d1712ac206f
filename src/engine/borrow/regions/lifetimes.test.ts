// Lifetimes that leave a function or a closure. Each marked error is the one that rustc 1.95 gives.
import { test } from 'vitest';
import { check } from '../../checks/testing';

test('returning a borrow of a local', () => {
  check(`
    fn f(_x: &str) -> &str {
        let s = String::new();
        let t = s.as_str();
        t //~ E0515
    }
    fn main() { f(""); }`);
});

test('returning a borrow of a temporary', () => {
  check(`
    fn f(x: &str) -> &str {
        x.to_uppercase() //~ E0515
            .trim()
    }
    fn main() { f(""); }`);
});

test('returning a collection of borrows', () => {
  check(`
    fn f<'a>() -> Vec<&'a str> {
        let s = String::from("a b");
        let v: Vec<&str> = s.split(' ').collect();
        v //~ E0515
    }
    fn main() { f(); }`);
});

test('returning a borrow by ?', () => {
  check(`
    fn p(s: &str) -> Result<i32, &str> { Err(s) }
    fn f() -> Result<i32, &'static str> {
        let s = String::new();
        let n = p(&s)?; //~ E0515
        Ok(n)
    }`);
});

test('hiding a borrow in impl Trait', () => {
  check(`
    fn f() -> impl Iterator<Item = u32> {
        let v = vec![1u32];
        v.iter().map(|x| x + 1) //~ E0597
    }
    fn main() { f(); }`);
});

test('returning a closure that borrows', () => {
  check(`
    fn f(n: i32) -> impl Fn(i32) -> i32 {
        |x| x + n //~ E0373
    }
    fn main() { f(1); }`);
});

test('returning a borrow through an Fn bound', () => {
  check(`
    fn ap<F: Fn(&str) -> &str>(f: F) -> &'static str {
        let s = String::new();
        f(&s) //~ E0515
    }`);
});

test('storing a borrow of a local in a parameter', () => {
  check(`
    fn f<'a>(v: &mut Vec<&'a i32>) {
        let x = 1;
        v.push(&x); //~ E0597
    }`);
});

test("a 'static annotation", () => {
  check(`
    let s = String::new();
    let r: &'static str = &s; //~ E0597`);
});

test("a 'static field", () => {
  check(`
    struct C { name: &'static str }
    fn main() {
        let s = String::new();
        let c = C { name: &s }; //~ E0597
    }`);
});

test("Box<dyn Trait> is 'static by default", () => {
  check(`
    use std::fmt::Debug;
    fn k(_: Box<dyn Debug>) {}
    fn main() {
        let x = 1;
        k(Box::new(&x)); //~ E0597
    }`);
});

test('trait objects with shorter bounds', () => {
  check(`
    use std::fmt::Debug;
    fn b(v: &i32) -> Box<dyn Debug + '_> { Box::new(v) }
    fn c<'a, T: Debug + 'a>(v: T) -> Box<dyn Debug + 'a> { Box::new(v) }
    fn d<T: Debug>(v: &T) -> &dyn Debug { v }
    fn e(v: &mut Box<dyn Debug>) -> &mut dyn Debug { &mut **v }
    fn g(v: &mut Vec<Box<dyn Debug>>) -> Option<&mut dyn Debug> { match v.first_mut() { Some(b) => Some(b.as_mut()), None => None } }
    fn h<T: std::any::Any>(v: T) -> Box<dyn std::any::Any> { Box::new(v) }
    fn i(v: &dyn std::any::Any) -> Option<&i32> { v.downcast_ref() }
    fn main() { let x = 1; let y: Box<dyn Debug> = Box::new(&x); println!("{y:?}"); }`);
});

test("promoted and leaked references are 'static", () => {
  check(`
    fn f() -> &'static mut [u8] { Box::leak(vec![0u8; 3].into_boxed_slice()) }
    fn g() -> &'static i32 { &5 }
    fn h() -> &'static [i32] { &[1, 2 + 3] }
    fn k() -> &'static Option<String> { &None }
    fn u<'a>(p: *const i32) -> &'a i32 { unsafe { &*p } }
    const S: &[&str] = &["a"];
    static V: &Vec<i32> = &Vec::new();
    fn main() { f(); }`);
});

test('unrelated named lifetimes', () => {
  check(`
    fn f<'a, 'b>(x: &'a str, y: &'b str) -> &'a str {
        if x.len() > 0 {
            x
        } else {
            y //~ error
        }
    }`);
});

test('unrelated lifetimes of a struct', () => {
  check(`
    struct S<'a, 'b> { a: &'a str, b: &'b str }
    impl<'a, 'b> S<'a, 'b> {
        fn f(&self) -> &'a str {
            self.b //~ error
        }
    }`);
});

test('an elided result borrows from self', () => {
  check(`
    struct S;
    impl S {
        fn f(&self, x: &str) -> &str {
            x //~ error
        }
    }`);
});

test('a parameter that lacks the named lifetime', () => {
  check(`
    struct S<'a> { r: &'a str }
    impl<'a> S<'a> {
        fn set(&mut self, r: &str) {
            self.r = r; //~ E0621
        }
    }`);
});

test('an iterator that lends from itself', () => {
  check(`
    struct I<'a> { s: &'a mut [i32], i: usize }
    impl<'a> Iterator for I<'a> {
        type Item = &'a mut i32;
        fn next(&mut self) -> Option<Self::Item> {
            self.i += 1;
            self.s.get_mut(self.i) //~ error
        }
    }`);
});

test('results that outlive the borrow of self', () => {
  check(`
    struct I<'a, T> { s: &'a mut [T] }
    impl<'a, T> Iterator for I<'a, T> {
        type Item = &'a mut T;
        fn next(&mut self) -> Option<Self::Item> {
            let s = std::mem::take(&mut self.s);
            let (h, t) = s.split_first_mut()?;
            self.s = t;
            Some(h)
        }
    }
    struct P<'a> { s: &'a str }
    impl<'a> P<'a> {
        fn word(&mut self) -> &'a str { let (a, b) = self.s.split_at(1); self.s = b; a }
        fn me(&self) -> Self { P { s: self.s } }
    }
    fn main() { let mut p = P { s: "abc" }; let a = p.word(); let b = p.word(); println!("{a}{b}"); p.me(); }`);
});

test('a borrowed parameter escapes to a thread', () => {
  check(`
    fn go(v: &Vec<i32>) {
        std::thread::spawn(move || { //~ E0521
            println!("{v:?}");
        });
    }`);
});

test("a type parameter that may not be 'static", () => {
  check(`
    fn go<T: Send + std::fmt::Debug>(v: T) {
        std::thread::spawn(move || { //~ E0310
            println!("{v:?}");
        });
    }`);
});

test('a type parameter that may not outlive a named lifetime', () => {
  check(`
    fn f<'a, T: std::fmt::Debug>(t: T) -> Box<dyn std::fmt::Debug + 'a> {
        Box::new(t) //~ E0309
    }`);
});

test("an impl Trait parameter that may not be 'static", () => {
  check(`
    struct B { c: Vec<Box<dyn Fn()>> }
    impl B {
        fn add(&mut self, f: impl Fn()) {
            self.c.push(Box::new(f)); //~ E0310
        }
    }`);
});

test('a closure returns part of its argument', () => {
  check(`
    struct P { n: String }
    fn main() {
        let mut v = vec![P { n: String::new() }];
        v.sort_by_key(|p| &p.n); //~ error
    }`);
});

test('a closure with a written reference parameter', () => {
  check(`
    let f = |x: &str| x; //~ error
    f("a");`);
});

test('a closure stores its argument outside', () => {
  check(`
    fn with(f: impl FnOnce(&i32)) { f(&1) }
    fn main() {
        let mut out = None;
        with(|x| out = Some(x)); //~ E0521
    }`);
});

test('an FnMut returns a reference to its capture', () => {
  check(`
    let mut x = 0;
    let mut c = || &mut x; //~ error
    c();`);
});

test('a scoped thread borrows a local of the scope', () => {
  check(`
    let v = vec![1];
    std::thread::scope(|s| {
        let n = 1;
        s.spawn(|| println!("{n}")); //~ E0373
    });`);
});
