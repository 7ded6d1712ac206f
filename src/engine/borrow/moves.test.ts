// Moves and initialization. Each marked error is the one that rustc 1.95 gives.
import { expect, test } from 'vitest';
import { check, errorsOf } from '../checks/testing';

test('a move on one branch', () => {
  check(`
    let s = String::new();
    if s.len() > 1 { drop(s); }
    println!("{s}"); //~ E0382`);
});

test('two moves in one call', () => {
  check(`
    fn k(_: String, _: String) {}
    fn main() {
        let s = String::new();
        k(s,
          s); //~ E0382
    }`);
});

test('a moved &mut', () => {
  check(`
    let mut x = 1;
    let a = &mut x;
    let b = a;
    *a = 2; //~ E0382`);
});

test('a box whose contents were moved', () => {
  check(`
    let b = Box::new(String::new());
    let s = *b;
    println!("{b}"); //~ E0382`);
});

test('a move into a closure in a loop', () => {
  check(`
    let s = String::new();
    for _ in 0..2 {
        let c = move || { //~ E0382
            s.len()
        };
    }`);
});

test('a partial move by a pattern', () => {
  check(`
    let o = Some(String::new());
    if let Some(s) = o { drop(s); }
    println!("{o:?}"); //~ E0382`);
});

test('matching a moved value', () => {
  check(`
    let o = Some(String::new());
    drop(o);
    match o { //~ E0382
        Some(_) => {}
        None => {}
    }`);
});

test('only the fields that struct update takes are moved', () => {
  check(`
    #[derive(Debug)] struct P { a: String, b: i32 }
    fn main() {
        let p = P { a: String::new(), b: 1 };
        let q = P { b: 2, ..p };
        println!("{}", p.b);
        println!("{}", p.a); //~ E0382
    }`);
});

test('one move gives one error', () => {
  check(`
    struct P { a: i32, b: i32 }
    fn main() {
        let p = P { a: 1, b: 1 };
        let q = p;
        println!("{}", p.a);
        println!("{}", p.b); //~ E0382
    }`);
});

test('assigning to a field of a moved value', () => {
  check(`
    struct P { x: i32 }
    fn main() {
        let mut p = P { x: 1 };
        drop(p);
        p.x = 2; //~ E0382
    }`);
});

test('assigning through a moved box', () => {
  check(`
    let mut b = Box::new(1);
    drop(b);
    *b = 2; //~ E0382`);
});

test('calling an FnOnce twice', () => {
  check(`
    fn f(g: impl FnOnce()) {
        g();
        g(); //~ E0382
    }`);
});

test('a union moves as a whole', () => {
  check(`
    use std::mem::ManuallyDrop;
    union U { a: ManuallyDrop<String>, b: ManuallyDrop<String> }
    fn main() { unsafe {
        let u = U { a: ManuallyDrop::new(String::new()) };
        let a = u.a;
        let b = u.b; //~ E0382
    } }`);
});

test('array patterns move single elements', () => {
  check(`
    let a = [String::new(), String::new(), String::new()];
    let [x, ..] = a;
    let [_, rest @ ..] = a;
    let [.., z] = a; //~ E0382`);
});

test('a struct cannot be filled field by field', () => {
  check(`
    struct P { x: i32 }
    fn main() {
        let p: P;
        p.x = 1; //~ E0381
    }`);
});

test('a while loop may not run', () => {
  check(`
    let x: i32;
    while false { x = 1; break; }
    println!("{x}"); //~ E0381`);
});

test('a closure captures a variable with no value', () => {
  check(`
    let x: i32;
    let c = || { //~ E0381
        x + 1
    };`);
});

test('a variable that never had a value, in a loop', () => {
  check(`
    let s: String;
    loop {
        drop(s); //~ E0381
    }`);
});

test('moving out of a static', () => {
  check(`
    static X: String = String::new();
    fn main() {
        let y = X; //~ E0507
    }`);
});

test('moving through a raw pointer', () => {
  check(`
    let s = String::new();
    let p = &s as *const String;
    let t = unsafe { *p }; //~ E0507`);
});

test('moving out of an overloaded dereference', () => {
  check(`
    let p = Box::pin(String::new());
    let s = *p; //~ E0507`);
});

test('a pattern that moves is blamed on its scrutinee', () => {
  check(`
    struct L { h: Option<Box<L>> }
    impl L {
        fn f(&mut self) {
            if let Some(n) =
                self.h { //~ E0507
                drop(n);
            }
        }
    }`);
});

test('a & pattern that moves', () => {
  check(`
    let v = vec![String::new()];
    for &s in v.iter() { //~ E0507
        drop(s);
    }`);
});

test('moving a capture out of an Fn closure', () => {
  check(`
    fn k(f: impl Fn()) { f() }
    fn main() {
        let s = String::new();
        k(move || {
            drop(s) //~ E0507
        });
    }`);
});

test('moving out of an array by index', () => {
  check(`
    let a = [String::new()];
    let i = 0;
    let s = a[i]; //~ E0508`);
});

test('moving out of a borrowed array', () => {
  check(`
    use std::mem::MaybeUninit;
    fn f(a: &[MaybeUninit<String>; 2]) -> String {
        unsafe { a[0].assume_init() } //~ E0508
    }`);
});

test('moving out of a type with a destructor', () => {
  check(`
    struct D { s: String }
    impl Drop for D { fn drop(&mut self) {} }
    fn main() {
        let d = D { s: String::new() };
        let D {
            s
        } = d; //~ E0509
    }`);
});

test('points at the move', () => {
  const [error] = errorsOf('let a = Box::new(1); for _ in 0..2 { drop(a); }');
  expect(error.message).toBe('`a` is used here, but its value has been moved');
  expect(error.related?.map(({ message }) => message)).toEqual(['moved here, in an earlier turn of the loop']);
});

test('needs the whole array for an index', () => {
  check(`
      fn main() {
          let a = [String::new(), String::new()];
          let [first, _] = a;
          println!("{}", a[1]); //~ E0382
      }`);
});
