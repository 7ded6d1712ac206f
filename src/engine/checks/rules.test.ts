// Rules about calls, impls and attributes, and the order of their errors.
import { describe, expect, it } from 'vitest';
import { check, errorsOf } from './testing';

describe('further rules', () => {
  it('finds a trait object that only an annotation names', () => {
    check(`
      trait S {
          fn dup(&self) -> Self;
      }
      fn main() {
          let v: Vec<Box<dyn S>> = Vec::new(); //~ E0038
      }`);
  });

  it('rejects moving a trait object into a method', () => {
    check(`
      trait S {
          fn eat(self);
      }
      struct A;
      impl S for A {
          fn eat(self) {}
      }
      fn main() {
          let b: Box<dyn S> = Box::new(A);
          b.eat(); //~ E0161
      }`);
  });

  it('rejects a transmute whose sizes are generic', () => {
    check(`
      use std::mem::MaybeUninit;
      fn f<T, const N: usize>(a: [MaybeUninit<T>; N]) -> [T; N] {
          unsafe { std::mem::transmute(a) } //~ E0512
      }
      fn main() {}`);
    check(`
      use std::mem::MaybeUninit;
      fn f<const N: usize>(a: [MaybeUninit<u8>; N]) -> [u8; N] {
          unsafe { std::mem::transmute(a) } //~ E0512
      }
      fn main() {}`);
    check(`
      use std::mem::MaybeUninit;
      fn f<T>(a: MaybeUninit<T>) -> T {
          unsafe { std::mem::transmute(a) } //~ E0512
      }
      fn main() {}`);
  });

  it('rejects two methods of one name', () => {
    check(`
      struct A;
      impl A {
          fn f() {}
          fn f() {} //~ E0592
      }
      fn main() {}`);
  });

  it('reports a wrong member before a missing one', () => {
    const source = 'trait T { unsafe fn a(); fn b(); } impl T for u8 { fn a() {} } fn main() {}';
    expect(errorsOf(source).map(({ code }) => code)).toEqual(['E0053', 'E0046']);
  });

  it('applies a lint attribute only to what it stands on', () => {
    check(`
      #[allow(overflowing_literals)]
      fn a() {
          let x: u8 = 256;
      }
      fn main() {
          let x: u8 = 257; //~ overflowing_literals
      }`);
    check(`
      fn main() {
          #[allow(unconditional_panic)]
          let x = [1][2];
          #[allow(arithmetic_overflow, reason = "x")]
          {
              let y = 255u8 + 1;
          }
      }
      mod m {
          #![allow(overflowing_literals)]
          fn f() -> u8 {
              256
          }
      }
      #[allow(static_mut_refs)]
      impl S {
          fn g() {
              unsafe { println!("{}", N) }
          }
      }
      struct S;
      static mut N: i32 = 0;`);
    check(`
      fn main() {
          #[allow(unconditional_panic)]
          let x = [1][2];
          let y = [1][3]; //~ unconditional_panic
      }`);
  });

  it('finds a reference that is made silently through a raw pointer', () => {
    check(`
      struct S { v: Vec<u8>, a: [u8; 4], s: String, r: std::rc::Rc<(u8,)> }
      unsafe fn f(p: *mut S, l: *mut [u8]) {
          (*p).s.len(); //~ dangerous_implicit_autorefs
          (*p).v.get(0); //~ dangerous_implicit_autorefs
          (*p).r.0; //~ dangerous_implicit_autorefs
          (*l).len(); //~ dangerous_implicit_autorefs
          (*p).v.len();
          (*p).a.len();
          (&*l).len();
      }
      fn main() {}`);
  });
});
