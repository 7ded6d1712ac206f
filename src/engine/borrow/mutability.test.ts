// Writes to what is not mutable. Each marked error is the one that rustc 1.95 gives.
import { expect, test } from 'vitest';
import { check, errorsOf } from '../checks/testing';

test('assigning to a parameter', () => {
  check(`
    fn f(x: i32) {
        x = 2; //~ E0384
    }`);
});

test('a deferred assignment in a loop', () => {
  check(`
    let x;
    for i in 0..3 {
        x = i; //~ E0384
    }`);
});

test('assigning to a field', () => {
  check(`
    struct P { x: i32 }
    fn main() {
        let p = P { x: 1 };
        p.x = 2; //~ E0594
    }`);
});

test('assigning to an array element', () => {
  check(`
    let a = [1, 2];
    a[0] = 2; //~ E0594`);
});

test('assigning to a vector element', () => {
  check(`
    let a = vec![1, 2];
    a[0] = 2; //~ E0596`);
});

test('several mutable borrows are blamed on the declaration', () => {
  check(`
    let v = Vec::new(); //~ E0596
    v.push(1);
    v.push(2);`);
});

test('writing through a shared reference', () => {
  check(`
    let mut v = vec![1];
    for x in v.iter() {
        *x += 1; //~ E0594
    }`);
});

test('indexing with no IndexMut', () => {
  check(`
    let mut m = std::collections::HashMap::new();
    m.insert(1, 1);
    m[&1] = 2; //~ E0594`);
});

test('writing through an Rc', () => {
  check(`
    let r = std::rc::Rc::new(1);
    *r = 2; //~ E0594`);
});

test('assigning to a static', () => {
  check(`
    static X: i32 = 1;
    fn main() {
        X = 2; //~ E0594
    }`);
});

test('writing through a *const', () => {
  check(`
    let x = 1;
    let p = &x as *const i32;
    unsafe { *p = 2; } //~ E0594`);
});

test('&raw mut of an immutable variable', () => {
  check(`
    let x = 1;
    let p = &raw mut x; //~ E0596`);
});

test('calling an FnMut that is not mut', () => {
  check(`
    let mut x = 0;
    let c = || x += 1;
    c(); //~ E0596`);
});

test('a closure assigns to an immutable variable', () => {
  check(`
    let x = 0;
    let mut c = || {
        x += 1; //~ E0594
    };
    c();`);
});

test('an Fn closure writes to its capture', () => {
  check(`
    fn k(f: impl Fn()) { f() }
    fn main() {
        let mut x = 0;
        k(|| {
            x += 1 //~ E0594
        });
    }`);
});

test('a guard assigns to the scrutinee', () => {
  check(`
    let mut o = Some(1);
    match o {
        None => {}
        Some(_) if { o = None; false } => {} //~ E0510
        _ => {}
    }`);
});

test('offers to add mut', () => {
  const [error] = errorsOf('let total = 1; total += 1;');
  expect(error.fix?.edits.map(({ text }) => text)).toEqual(['mut total']);
});
