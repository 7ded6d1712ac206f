// What constants and `const fn` may do.
import { describe, it } from 'vitest';
import { check } from './testing';

describe('compile-time code', () => {
  it('runs no destructor', () => {
    check(`
      const fn f(v: Vec<i32>) -> usize { //~ E0493
          1
      }
      fn main() {}`);
    check(`
      const N: usize = {
          let s = String::new(); //~ E0493
          1
      };
      fn main() {}`);
    check(`
      struct S {
          n: String,
          k: usize,
      }
      impl S {
          const fn set(&mut self, n: String) {
              self.n = n; //~ E0493
          }
      }
      fn main() {}`);
    check(`
      struct S {
          n: String,
          k: usize,
      }
      impl S {
          const fn k(self) -> usize { //~ E0493
              self.k
          }
      }
      fn main() {}`);
    check(`
      const fn n() -> Vec<u8> {
          Vec::new()
      }
      const L: usize = n().len(); //~ E0493
      fn main() {}`);
  });

  it('shares no changeable temporary', () => {
    check(`
      const A: &std::sync::atomic::AtomicUsize =
          &std::sync::atomic::AtomicUsize::new(0); //~ E0492
      fn main() {}`);
    check(`
      const A: &mut i32 = &mut 1; //~ E0764
      fn main() {}`);
  });

  it('may use a temporary that does not stay in the value', () => {
    check('const ONE: (u8,) = (*&mut 1,); fn main() {}');
  });

  it('calls nothing that needs run time', () => {
    check(`
      const V: f64 = 2f64.sqrt(); //~ E0015
      fn main() {}`);
    check(`
      static V: Vec<u8> = [1].to_vec(); //~ E0015
      fn main() {}`);
  });

  it('may move and keep values that have destructors', () => {
    check(`
      use std::cell::Cell;
      use std::sync::Mutex;
      const fn f<T>(o: Option<T>) -> Option<T> {
          o
      }
      const fn g<T: Copy>(t: T) {}
      struct S<T>(Vec<T>, usize);
      impl<T> S<T> {
          const fn new() -> Self {
              let v = Vec::new();
              S(v, 0)
          }
          const fn with(mut self, n: usize) -> Self {
              self.1 = n;
              self
          }
      }
      const X: Option<Vec<i32>> = {
          let y: Option<Vec<i32>> = None;
          let x = Some(Vec::new());
          x
      };
      const Y: &Vec<i32> = &Vec::new();
      const Z: &Option<Cell<i32>> = &None;
      static mut M: &mut [i32] = &mut [1, 2];
      static A: &Mutex<i32> = &B;
      static B: Mutex<i32> = Mutex::new(1);
      fn main() {}`);
  });
});
