// Lifetimes hidden in type parameters, associated types and trait objects.
import { describe, it } from 'vitest';
import { check } from '../../checks/testing';

describe('hidden lifetimes', () => {
  it('demands a bound of an associated type', () => {
    check(`
      fn f<T: std::str::FromStr>(
          s: &str,
      ) -> Result<T, Box<dyn std::error::Error>>
      where
          T::Err: std::error::Error,
      {
          Ok(s.parse::<T>()?) //~ E0310
      }
      fn main() {}`);
    check(`
      use std::fmt::Display;
      fn f<I: Iterator>(mut i: I) -> Box<dyn Display>
      where
          I::Item: Display,
      {
          Box::new(i.next().unwrap()) //~ E0310
      }
      fn main() {}`);
  });

  it('accepts each way of giving that bound', () => {
    check(`
      use std::fmt::Display;
      fn f<T: std::str::FromStr>(
          s: &str,
      ) -> Result<T, Box<dyn std::error::Error>>
      where
          T::Err: std::error::Error + 'static,
      {
          Ok(s.parse::<T>()?)
      }
      fn g<T: std::str::FromStr + 'static>(
          s: &str,
      ) -> Result<T, Box<dyn std::error::Error>>
      where
          T::Err: std::error::Error,
      {
          Ok(s.parse::<T>()?)
      }
      fn h<
          T: std::str::FromStr<Err: std::error::Error + 'static>,
      >(
          s: &str,
      ) -> Result<T, Box<dyn std::error::Error>> {
          Ok(s.parse::<T>()?)
      }
      fn i<T: std::str::FromStr>(
          s: &str,
      ) -> Result<T, Box<dyn std::error::Error>>
      where
          T::Err: Display,
      {
          Ok(s.parse::<T>().map_err(|e| e.to_string())?)
      }
      fn main() {}`);
  });

  it('demands a bound where only a type argument names the parameter', () => {
    check(`
      fn f<T>(t: T) -> std::any::TypeId {
          std::any::TypeId::of::<T>() //~ E0310
      }
      fn main() {}`);
  });

  it('shortens the bound of a trait object only at the outermost pointer', () => {
    check(`
      trait S {}
      fn f(o: &mut Option<Box<dyn S>>) -> Option<&mut dyn S> {
          o.as_deref_mut() //~ error
      }
      fn main() {}`);
    check(`
      trait S {
          fn m(&mut self) {}
      }
      fn a(v: &mut [Box<dyn S>]) -> Vec<&mut dyn S> {
          v.iter_mut().map(|b| &mut **b as &mut dyn S).collect()
      }
      fn b(
          o: &mut Option<Box<dyn S>>,
      ) -> Option<&mut (dyn S + 'static)> {
          o.as_deref_mut()
      }
      fn c(o: &mut Option<Box<dyn S>>) -> Option<&mut dyn S> {
          Some(o.as_mut()?.as_mut())
      }
      fn d(o: &mut Option<Box<dyn S>>) -> Option<&mut dyn S> {
          o.as_mut().map(|b| b.as_mut() as _)
      }
      fn e(o: &mut Box<dyn S>) -> (&mut dyn S, i32) {
          (o.as_mut(), 1)
      }
      fn f(o: &mut Box<dyn S>) -> [&mut dyn S; 1] {
          [&mut **o]
      }
      fn main() {}`);
  });
});
