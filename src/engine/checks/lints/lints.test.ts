// The lints that stop a program by default. Each marked error is the one that rustc 1.95 gives.
import { test } from 'vitest';
import { check } from '../testing';

test('a literal out of range', () => {
  check(`
    let x: i8 = -128;
    let y = 3_000_000_000; //~ overflowing_literals`);
});

test('an addition that overflows', () => {
  check(`
    let x: u8 = 255;
    let y = x + 1; //~ arithmetic_overflow`);
});

test('a compound assignment that overflows', () => {
  check(`
    let mut x: u8 = 255;
    x += 1; //~ arithmetic_overflow`);
});

test('a variable that is borrowed anywhere is not followed', () => {
  check(`
    let mut x: u8 = 255;
    x += 1;
    println!("{x}");`);
});

test('an associated constant is followed', () => {
  check(`
    let x = i32::MAX + 1; //~ arithmetic_overflow`);
});

test('a shift by too many bits', () => {
  check(`
    let x = 1u32 << 40; //~ arithmetic_overflow`);
});

test('division by zero', () => {
  check(`
    fn f(x: i32) -> i32 { x / 0 } //~ unconditional_panic`);
});

test('a known index past the end', () => {
  check(`
    let a = [1, 2, 3];
    let i = 10;
    let e = a[i]; //~ unconditional_panic
    println!("{e}");`);
});

test('a branch that is never taken', () => {
  check(`
    let a = [1, 2, 3];
    let i = 10;
    if i < 3 { a[i]; }
    if false { a[7]; }`);
});

test('a binding named like a variant', () => {
  check(`
    enum E { A, B }
    fn main() {
        match E::A { A => {}, } //~ E0170
    }`);
});

test('a reference to a mutable static', () => {
  check(`
    static mut X: i32 = 0;
    fn main() { unsafe {
        X += 1;
        println!("{}", X); //~ static_mut_refs
    } }`);
});

test('indexing a mutable static is let through', () => {
  check(`
    static mut X: [i32; 2] = [0; 2];
    fn main() { unsafe {
        let n = &X[..];
        X[..1].fill(1);
    } }`);
});

test('writing through a cast of a shared reference', () => {
  check(`
    let x = 1;
    let p = &x as *const i32 as *mut i32;
    unsafe { *p = 2; } //~ invalid_reference_casting`);
});

test('reading from null', () => {
  check(`
    let x: i32 = unsafe { std::ptr::read(std::ptr::null()) }; //~ invalid_null_arguments`);
});

test('dereferencing null', () => {
  check(`
    let x: i32 = unsafe { *std::ptr::null() }; //~ deref_nullptr`);
});

test('indexing through a raw pointer', () => {
  check(`
    let mut v = vec![1];
    let p = &raw mut v;
    unsafe { (*p)[0] = 1; } //~ dangerous_implicit_autorefs`);
});

test('a lock guard bound to _', () => {
  check(`
    let m = std::sync::Mutex::new(1);
    let _ = m.lock().unwrap(); //~ let_underscore_lock`);
});

test('dropping a ManuallyDrop', () => {
  check(`
    drop(std::mem::ManuallyDrop::new(String::new())); //~ undropped_manually_drops`);
});

test('an attribute turns a lint off', () => {
  check('#[allow(unconditional_panic)] fn main() { [1][2]; }');
});
