// Borrows that clash, or that outlive their owner. Each marked error is the one that rustc 1.95 gives.
import { expect, test } from 'vitest';
import { check, errorsOf } from '../checks/testing';
import { spanText } from '../source/span';

test('disjoint fields, also in closures and boxes', () => {
  check(`
    struct S { a: Vec<i32>, n: i32, b: Box<(i32, i32)> }
    impl S {
        fn f(&mut self) {
            for x in &self.a { self.n += x; }
            self.a.iter().for_each(|x| self.n += x);
            self.a.retain(|x| *x > self.n);
            let (p, q) = (&mut self.b.0, &mut self.b.1);
            std::mem::swap(p, q);
        }
    }`);
});

test('array indices are not told apart', () => {
  check(`
    let mut a = [1, 2];
    std::mem::swap(&mut a[0], &mut a[1]); //~ E0499`);
});

test('fields behind DerefMut are not told apart', () => {
  check(`
    use std::cell::RefCell;
    fn main() {
        let c = RefCell::new((vec![1], vec![2]));
        let mut g = c.borrow_mut();
        let a = &mut g.0;
        let b = &mut g.1; //~ E0499
        a.append(b);
    }`);
});

test('a method borrows all of self', () => {
  check(`
    struct S { a: Vec<i32>, n: i32 }
    impl S {
        fn bump(&mut self) { self.n += 1 }
        fn f(&mut self) {
            for x in &self.a {
                self.bump(); //~ E0502
            }
        }
    }`);
});

test('using a reference while it is reborrowed', () => {
  check(`
    let mut x = 1;
    let a = &mut x;
    let b = &mut *a;
    *a = 1; //~ E0506
    *b = 2;`);
});

test('replacing a box frees what was borrowed', () => {
  check(`
    let mut b = Box::new(1);
    let r = &*b;
    b = Box::new(2); //~ E0506
    println!("{r}");`);
});

test('a borrow from an earlier turn of a loop', () => {
  check(`
    let mut x = 1;
    let mut v = vec![];
    for _ in 0..2 {
        v.push(&mut x); //~ E0499
    }`);
});

test('a borrow that is returned on one path lasts on all', () => {
  check(`
    use std::collections::HashMap;
    fn get<'a>(m: &'a mut HashMap<u32, String>) -> &'a String {
        if let Some(v) = m.get(&1) { return v; }
        m.insert(1, String::new()); //~ E0502
        &m[&1]
    }
    fn main() { get(&mut HashMap::new()); }`);
});

test('a two-phase borrow forbids writes', () => {
  check(`
    let mut v = vec![vec![1]];
    v.push({ v.push(vec![]); vec![] }); //~ E0499`);
});

test('a written &mut is not two-phase', () => {
  check(`
    fn k(_: &mut Vec<usize>, _: usize) {}
    fn main() {
        let mut v = vec![];
        k(&mut v, v.len()); //~ E0502
    }`);
});

test('an argument still borrows at activation', () => {
  check(`
    let mut s = String::new();
    s.push_str(&s); //~ E0502`);
});

test('assigning while a closure borrows', () => {
  check(`
    let mut x = 0;
    let c = || println!("{x}");
    x = 2; //~ E0506
    c();`);
});

test('two closures write through one &mut', () => {
  check(`
    fn f(x: &mut i32) {
        let mut a = || *x = 1;
        let mut b = || *x = 2; //~ E0524
        a(); b();
    }`);
});

test('a closure needs unique access to what is borrowed', () => {
  check(`
    fn f(x: &mut i32) {
        let y = &*x;
        let mut b = || *x = 2; //~ E0500
        b(); println!("{y}");
    }`);
});

test('borrowing what a closure has unique access to', () => {
  check(`
    fn f(x: &mut i32) {
        let mut b = || *x = 2;
        let y = &*x; //~ E0501
        b();
    }`);
});

test('a borrow carried by an associated type', () => {
  check(`
    let mut v = vec![1];
    let m = v.iter().max().unwrap();
    v.push(1); //~ E0502
    println!("{m}");`);
});

test('a borrow carried through adapters and closures', () => {
  check(`
    let v = vec![String::new()];
    let w: Vec<&str> = v.iter().filter(|s| s.len() > 0).map(|s| s.as_str()).rev().collect();
    drop(v); //~ E0505
    println!("{w:?}");`);
});

test('owned results of adapters borrow nothing', () => {
  check(`
    let mut v = vec![String::new()];
    let w: Vec<String> = v.iter().filter(|s| s.len() > 0).cloned().collect();
    let n: Vec<usize> = v.iter().map(|s| s.len()).collect();
    let p = v.iter().position(|s| s.is_empty());
    let t: usize = v.iter().map(String::len).sum();
    let c = v[0].chars().next();
    v.clear();
    println!("{w:?} {n:?} {p:?} {t} {c:?}");`);
});

test('a borrow carried by a constructor used as a function', () => {
  check(`
    let x = String::new();
    let v: Vec<_> = [&x].into_iter().map(Some).collect();
    drop(x); //~ E0505
    println!("{v:?}");`);
});

test('a borrow carried by a generic associated type', () => {
  check(`
    trait G { type O<'a> where Self: 'a; fn g(&self) -> Self::O<'_>; }
    impl G for String { type O<'a> = &'a str; fn g(&self) -> &str { self } }
    fn main() {
        let s = String::new();
        let r = s.g();
        drop(s); //~ E0505
        println!("{r}");
    }`);
});

test('a borrow carried by the item of an impl Iterator', () => {
  check(`
    fn it(v: &[i32]) -> impl Iterator<Item = &i32> { v.iter() }
    fn main() {
        let mut v = vec![1];
        let f = it(&v).next();
        v.clear(); //~ E0502
        println!("{f:?}");
    }`);
});

test('impl Trait captures every lifetime', () => {
  check(`
    fn it(v: &Vec<i32>) -> impl Iterator<Item = usize> { 0..v.len() }
    fn main() {
        let mut v = vec![1];
        for i in it(&v) {
            v.push(1); //~ E0502
        }
    }`);
});

test('a use list or a bound captures less', () => {
  check(`
    fn it(v: &Vec<i32>) -> impl Iterator<Item = usize> + use<> { 0..v.len() }
    fn it2(v: &Vec<i32>) -> impl Iterator<Item = usize> + 'static { 0..v.len() }
    fn main() {
        let mut v = vec![1];
        for i in it(&v) { v.push(1); }
        for i in it2(&v) { v.push(1); }
    }`);
});

test('a temporary that is still borrowed', () => {
  check(`
    let s = String::from("a").as_str(); //~ E0716
    println!("{s}");`);
});

test('a reference that leaves its block', () => {
  check(`
    let r = {
        let a = 1;
        &a //~ E0597
    };`);
});

test('a reference stored through a Cell', () => {
  check(`
    use std::cell::Cell;
    fn main() {
        let a = 1;
        let c = Cell::new(&a);
        {
            let b = 2;
            c.set(&b); //~ E0597
        }
        println!("{}", c.get());
    }`);
});

test('a vector may be dropped after what it borrows', () => {
  check(`
    let mut v = Vec::new();
    let a = 1;
    v.push(&a);
    let b: Box<&i32>;
    let c = 2;
    b = Box::new(&c);
    println!("{v:?} {b}");`);
});

test('unless its elements have a destructor', () => {
  check(`
    struct D<'a>(&'a i32);
    impl Drop for D<'_> { fn drop(&mut self) {} }
    fn main() {
        let mut v = vec![];
        let x = 1;
        v.push(D(&x)); //~ E0597
    }`);
});

test('a destructor keeps a borrow alive', () => {
  check(`
    struct D<'a>(&'a mut i32);
    impl Drop for D<'_> { fn drop(&mut self) {} }
    fn main() {
        let mut x = 1;
        let d = D(&mut x);
        println!("{x}"); //~ E0502
    }`);
});

test('a value that was moved away is not dropped', () => {
  check(`
    struct D<'a>(&'a mut i32);
    impl Drop for D<'_> { fn drop(&mut self) {} }
    fn main() {
        let mut x = 1;
        let d = D(&mut x);
        drop(d);
        println!("{x}");
        let e = D(&mut x);
        if true { drop(e); x = 3; } else { std::mem::forget(e); }
        x += 1;
    }`);
});

test('a destructor may change what a field refers to', () => {
  check(`
    struct S<'a> { d: &'a mut i32 }
    impl Drop for S<'_> { fn drop(&mut self) {} }
    fn f<'a>(s: S<'a>) -> &'a mut i32 {
        &mut *s.d //~ E0713
    }`);
});

test('two scoped threads write to one variable', () => {
  check(`
    let mut v = vec![1];
    std::thread::scope(|s| {
        s.spawn(|| v.push(1));
        s.spawn(|| v.push(2)); //~ E0499
    });`);
});

test('scoped threads borrow from outside the scope', () => {
  check(`
    let mut v = vec![1, 2];
    let k = 2;
    let mut t = 0;
    std::thread::scope(|s| {
        for c in v.chunks_mut(1) { s.spawn(move || c[0] *= k); }
        let h = s.spawn(|| k + 1);
        s.spawn(|| { t += 1; });
        h.join().unwrap();
    });
    v.push(t);`);
});

test('cursors down a boxed list', () => {
  check(`
    struct N { v: i32, next: Option<Box<N>> }
    struct L { head: Option<Box<N>> }
    impl L {
        fn push_back(&mut self, v: i32) {
            let mut c = &mut self.head;
            while let Some(n) = c { c = &mut n.next; }
            *c = Some(Box::new(N { v, next: None }));
        }
        fn rev(&mut self) {
            let mut prev = None;
            let mut cur = self.head.take();
            while let Some(mut n) = cur { cur = n.next; n.next = prev; prev = Some(n); }
            self.head = prev;
        }
        fn last(&mut self) -> Option<&mut i32> {
            let mut c = self.head.as_mut()?;
            while c.next.is_some() { c = c.next.as_mut().unwrap(); }
            Some(&mut c.v)
        }
        fn remove(&mut self, v: i32) {
            let mut c = &mut self.head;
            loop {
                match c {
                    None => return,
                    Some(n) if n.v == v => { *c = n.next.take(); return; }
                    Some(n) => c = &mut n.next,
                }
            }
        }
        fn iter(&self) -> impl Iterator<Item = &i32> { std::iter::successors(self.head.as_deref(), |n| n.next.as_deref()).map(|n| &n.v) }
    }
    fn main() { let mut l = L { head: None }; l.push_back(1); l.rev(); l.last(); l.remove(2); l.iter().count(); }`);
});

test('points at the borrow and at its later use', () => {
  const [error] = errorsOf('let mut v = vec![1]; let first = &v[0]; v.push(2); let n = *first;');
  expect(error.related?.map(({ span, message }) => [spanText(span), message])).toEqual([
    ['v', 'first borrowed here'],
    ['*first', 'the borrow is still in use here'],
  ]);
});
