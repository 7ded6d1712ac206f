// Unsafety and calls that are not allowed. Each marked error is the one that rustc 1.95 gives.
import { test } from 'vitest';
import { check } from './testing';

test('calling an unsafe function', () => {
  check(`
    unsafe fn f() {}
    unsafe fn g() { f() }
    fn main() {
        let c = || unsafe { f() };
        f(); //~ E0133
    }`);
});

test('dereferencing a raw pointer inside a macro call', () => {
  check(`
    let p = &1 as *const i32;
    println!("{}", *p); //~ E0133`);
});

test('taking the address of a field behind a raw pointer', () => {
  check(`
    let p = &(1, 2) as *const (i32, i32);
    let q = &raw const *p;
    let r = &raw const (*p).0; //~ E0133`);
});

test('a mutable static may only have its address taken', () => {
  check(`
    static mut X: i32 = 0;
    fn main() {
        let p = &raw mut X;
        X += 1; //~ E0133
    }`);
});

test('a union field may be written but not read', () => {
  check(`
    union U { a: u8, b: i8 }
    fn main() {
        let mut u = U { a: 1 };
        u.b = 2;
        let p = &raw const u.a;
        let x = u.a; //~ E0133
    }`);
});

test('borrowing a packed field', () => {
  check(`
    #[repr(packed)] struct P { a: u8, b: u32 }
    fn main() {
        let p = P { a: 1, b: 2 };
        println!("{} {}", p.a, { p.b });
        println!("{}", p.b); //~ E0793
    }`);
});

test('transmuting between sizes', () => {
  check(`
    let x: u64 = unsafe {
        std::mem::transmute(1u32) //~ E0512
    };`);
});

test('calling Drop::drop by path', () => {
  check(`
    struct D; impl Drop for D { fn drop(&mut self) {} }
    fn main() {
        Drop::drop(&mut D); //~ E0040
    }`);
});

test('what constants may call', () => {
  check(`
    use std::sync::{Mutex, atomic::*};
    const fn f(n: usize) -> usize { let mut i = 0; while i < n { i += 1; } assert!(i == n, "no"); if n > 100 { panic!("big") } i.pow(2) }
    static M: Mutex<Vec<u8>> = Mutex::new(Vec::new());
    static A: AtomicUsize = AtomicUsize::new(f(2) + size_of::<u8>() + "a".len());
    const E: Vec<u8> = vec![];
    const F: fn() -> Box<u8> = || Box::new(1);
    static L: std::sync::LazyLock<String> = std::sync::LazyLock::new(|| String::from("a"));
    thread_local!(static T: std::cell::RefCell<Vec<u8>> = std::cell::RefCell::new(vec![1]));`);
});

test('a constant calls an ordinary function', () => {
  check(`
    fn n() -> usize { 1 }
    const N: usize = n(); //~ E0015`);
});

test('an array length calls an ordinary function', () => {
  check(`
    fn n() -> usize { 1 }
    fn main() {
        let a = [0; n()]; //~ E0015
    }`);
});

test('a constant allocates', () => {
  check(`
    const B: Box<i32> = Box::new(1); //~ E0015`);
});

test('a static calls a trait method', () => {
  check(`
    static V: String = String::from("a"); //~ E0015`);
});

test('an array too big for the machine', () => {
  check(`
    let a = [0u8; usize::MAX]; //~ error`);
});
