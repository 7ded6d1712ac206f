// What a match guard may change.
import { describe, it } from 'vitest';
import { check } from '../checks/testing';

describe('match guards', () => {
  it('protects each tested part of a place', () => {
    check(`
      fn main() {
          let mut t = (Some(1), 2);
          match t.0 {
              None => {}
              Some(_) if t.0.take().is_some() => {} //~ E0510
              _ => {}
          }
      }`);
    check(`
      struct S {
          o: Option<i32>,
      }
      impl S {
          fn c(&mut self) -> bool {
              true
          }
          fn f(&mut self) {
              match self.o {
                  Some(1) if self.c() => {} //~ E0510
                  _ => {}
              }
          }
      }
      fn main() {}`);
    check(`
      fn main() {
          let mut t = (Some(1), 2);
          match t {
              (Some(_), _)
                  if {
                      t.0 = None; //~ E0510
                      false
                  } => {}
              _ => {}
          }
      }`);
  });

  it('protects what the arm binds', () => {
    check(`
      struct S {
          o: Option<i32>,
      }
      impl S {
          fn c(&mut self) -> bool {
              true
          }
          fn f(&mut self) {
              match self.o {
                  Some(x) if self.c() => {} //~ E0502
                  _ => {}
              }
          }
      }
      fn main() {}`);
    check(`
      fn main() {
          let mut x = 1;
          match x {
              n if {
                  x = 2; //~ E0506
                  n > 0
              } => {}
              _ => {}
          }
      }`);
    check(`
      fn main() {
          let mut o = Some(vec![1]);
          match &mut o {
              Some(v) if v.pop().is_some() => {} //~ E0596
              _ => {}
          }
      }`);
  });

  it('leaves the rest free', () => {
    check(`
      fn main() {
          let mut v = vec![1];
          let mut n = 1;
          match n {
              0 => {}
              _ if v.pop().is_some() => {}
              _ => {}
          }
          match v.len() {
              1 if v.pop().is_some() => {}
              _ => {}
          }
          match n {
              _ if {
                  n += 1;
                  true
              } => {}
              _ => {}
          }
          let mut t = (1, vec![1]);
          match t {
              (1, _) if t.1.pop().is_some() => {}
              _ => {}
          }
          let mut o = Some(vec![1]);
          match &mut o {
              Some(v) if v.len() > 0 => {}
              _ => {}
          }
      }`);
  });
});
