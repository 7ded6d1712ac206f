// Lifetimes in declarations.
import { describe, it } from 'vitest';
import { check } from '../checks/testing';

describe('declared lifetimes', () => {
  it('rejects a method that is less general than the trait says', () => {
    check(`
      trait T {
          fn f(&self, s: &str) -> &str;
      }
      struct A;
      impl T for A {
          fn f<'a>(&self, s: &'a str) -> &'a str { //~ error
              s
          }
      }
      fn main() {}`);
    check(`
      trait T {
          fn f(&self, s: &str);
      }
      struct A<'a>(&'a str);
      impl<'a> T for A<'a> {
          fn f(&self, s: &'a str) {} //~ E0308
      }
      fn main() {}`);
    check(`
      trait T {
          fn f(&self, s: &str);
      }
      struct A;
      impl T for A {
          fn f(&self, s: &'static str) {} //~ E0308
      }
      fn main() {}`);
    check(`
      struct I<'a>(&'a [i32]);
      impl<'a> Iterator for I<'a> {
          type Item = &'a i32;
          fn next(&'a mut self) -> Option<&'a i32> { //~ E0308
              None
          }
      }
      fn main() {}`);
    check(`
      struct W<'a>(&'a str);
      impl<'a> std::str::FromStr for W<'a> {
          type Err = ();
          fn from_str(s: &'a str) -> Result<Self, ()> { //~ E0308
              Ok(W(s))
          }
      }
      fn main() {}`);
    check(`
      use std::fmt::Display;
      #[derive(Debug)]
      struct E(std::fmt::Error);
      impl Display for E {
          fn fmt(
              &self,
              f: &mut std::fmt::Formatter,
          ) -> std::fmt::Result {
              Ok(())
          }
      }
      impl std::error::Error for E {
          fn source(&self) -> Option<&dyn std::error::Error> { //~ error
              Some(&self.0)
          }
      }
      fn main() {}`);
  });

  it('accepts a method that is more general', () => {
    check(`
      trait S {
          fn n(&self) -> &str;
      }
      struct A;
      impl S for A {
          fn n(&self) -> &'static str {
              "a"
          }
      }
      struct W<'a>(&'a str);
      impl<'a> S for W<'a> {
          fn n(&self) -> &'a str {
              self.0
          }
      }
      trait T {
          fn f<'a>(&self, a: &'a str, b: &'a str) -> &'a str;
      }
      impl T for A {
          fn f<'a>(&self, a: &'a str, b: &str) -> &'a str {
              a
          }
      }
      fn main() {}`);
  });

  it('rejects a reference that may outlive its data', () => {
    check(`
      struct A<T> {
          r: &'static T, //~ E0310
      }
      fn main() {}`);
    check(`
      struct A<'a, 'b> {
          r: &'a &'b i32,
      }
      trait T<'a, 'b> {
          type O;
      }
      impl<'a, 'b> T<'a, 'b> for i32 {
          type O = &'a &'b i32; //~ E0491
      }
      fn main() {}`);
  });

  it('rejects a lifetime that only an associated type uses', () => {
    check(`
      struct I(String);
      impl<'a> Iterator for I { //~ E0207
          type Item = &'a str;
          fn next(&mut self) -> Option<Self::Item> {
              Some(&self.0)
          }
      }
      fn main() {}`);
  });

  it('rejects a borrow that a capture list leaves out', () => {
    check(`
      fn f<'a>(
          v: &'a [i32],
      ) -> impl Iterator<Item = i32> + use<> {
          v.iter().copied() //~ E0700
      }
      fn main() {}`);
    check(`
      fn f(v: &[i32]) -> impl Iterator<Item = i32> + use<> {
          v.to_vec().into_iter()
      }
      fn main() {
          let mut v = vec![1];
          for x in f(&v) {
              v.push(x);
          }
      }`);
  });

  it('keeps a local out of a mutable static', () => {
    check(`
      static mut G: Option<&i32> = None;
      fn main() {
          let x = 1;
          unsafe {
              G = Some(&x); //~ E0597
          }
      }`);
  });

  it('takes a bound as implied through a signature or a trait object', () => {
    check(`
      use std::fmt::Display;
      trait Sink<T> {}
      trait Reader<'a> {}
      fn by_lifetime<'a, 'b>(_: &'a dyn Reader<'b>, text: &'b str) -> &'a str { text }
      fn by_pointer<'a, T: Display>(_: &'a fn(T), value: T) -> Box<dyn Display + 'a> { Box::new(value) }
      fn by_object<'a, T: Display>(_: &'a dyn Sink<T>, value: T) -> Box<dyn Display + 'a> { Box::new(value) }
      struct Source<'a, T>(fn() -> &'a T);
      impl<'a, T> Iterator for Source<'a, T> {
          type Item = &'a T;
          fn next(&mut self) -> Option<&'a T> { Some((self.0)()) }
      }
      fn main() {}`);
  });
});
