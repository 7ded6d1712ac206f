// Which error rustc gives first, and at which line, when several would do.
import { describe, it } from 'vitest';
import { check } from '../checks/testing';

describe('blame', () => {
  it('puts a returned mutable borrow at the last expression', () => {
    check(`
      fn f<'a>() -> &'a mut i32 {
          let mut x = 1;
          &mut x //~ E0515
      }
      fn main() {}`);
    check(`
      fn f<'a>(a: &'a mut i32, b: &mut i32) -> &'a mut i32 {
          *a = 1;
          b //~ E0621
      }
      fn main() {}`);
    check(`
      fn f<'a>(a: &'a mut i32) -> &'a mut i32 {
          let mut x = 1;
          match *a { //~ E0515
              1 => a,
              _ => &mut x,
          }
      }
      fn main() {}`);
  });

  it('puts a returned trait object at the last expression, but not an early return', () => {
    check(`
      use std::fmt::Display;
      fn f(c: bool, s: &str) -> Box<dyn Display> {
          let x = 1;
          match c { //~ error
              true => Box::new(s),
              false => Box::new(1),
          }
      }
      fn main() {}`);
    check(`
      use std::fmt::Display;
      fn f(c: bool, s: &str) -> Box<dyn Display> {
          if c {
              return Box::new(s); //~ error
          }
          Box::new(1)
      }
      fn main() {}`);
    check(`
      use std::fmt::Display;
      use std::rc::Rc;
      fn f(c: bool, s: &str) -> Rc<dyn Display> {
          let x = 1;
          match c { //~ error
              true => Rc::new(s),
              false => Rc::new(1),
          }
      }
      fn main() {}`);
  });

  it('puts a type parameter where it is cast', () => {
    check(`
      use std::fmt::Display;
      fn f<T: Display>(c: bool, s: T) -> Box<dyn Display> {
          let x = 1;
          match c {
              true => Box::new(s), //~ E0310
              false => Box::new(1),
          }
      }
      fn main() {}`);
  });

  it('puts a field of a literal at its value', () => {
    check(`
      struct N {
          p: Option<&'static N>,
          k: Vec<N>,
      }
      impl N {
          fn add(&mut self) {
              let c = N {
                  p: Some(self), //~ error
                  k: vec![],
              };
              self.k.push(c); //~ E0502
          }
      }
      fn main() {}`);
  });

  it('reports the errors of a closure before those around it', () => {
    check(`
      struct N {
          v: i32,
          next: Option<Box<N>>,
      }
      struct L {
          head: Option<Box<N>>,
      }
      impl L {
          fn peek(&self) -> Option<&i32> {
              self.head.map(|node_on_top| &node_on_top.v) //~ E0515 E0507
          }
      }
      fn main() {}`);
  });
});
