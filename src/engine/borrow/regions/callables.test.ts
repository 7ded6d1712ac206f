// Borrows that pass through function pointers, `dyn Fn` and higher-ranked bounds.
import { describe, it } from 'vitest';
import { check } from '../../checks/testing';

describe('indirect calls', () => {
  it('ties the result of a function pointer to its argument', () => {
    check(`
      fn id(x: &i32) -> &i32 {
          x
      }
      fn main() {
          let f: fn(&i32) -> &i32 = id;
          let r;
          {
              let a = 1;
              r = f(&a); //~ E0597
          }
          println!("{r}");
      }`);
    check(`
      fn w(f: fn(&str) -> &str) {
          let r;
          {
              let s = String::new();
              r = f(&s); //~ E0597
          }
          r.len();
      }
      fn main() {}`);
  });

  it('ties the result of a trait object to its argument', () => {
    check(`
      fn main() {
          let f: Box<dyn Fn(&str) -> &str> =
              Box::new(|s| s.trim());
          let mut s = String::new();
          let r = f(&s);
          s.clear(); //~ E0502
          println!("{r}");
      }`);
    check(`
      struct H {
          f: Box<dyn Fn(&str) -> &str>,
      }
      impl H {
          fn r(&self) -> &str {
              let s = String::new();
              (self.f)(&s) //~ E0515
          }
      }
      fn main() {}`);
  });

  it('tells the lifetimes of a signature apart', () => {
    check(`
      fn l<F>(f: F)
      where
          F: for<'a> Fn(&'a str, &'a str) -> &'a str,
      {
          let a = String::new();
          let r;
          {
              let b = String::new();
              r = f(&a, &b); //~ E0597
          }
          r.len();
      }
      fn main() {}`);
    check(`
      fn ap<F>(f: F) -> usize
      where
          F: for<'x> Fn(&'x str, &str) -> &'x str,
      {
          let a = String::new();
          let r;
          {
              let b = String::new();
              r = f(&a, &b);
          }
          r.len()
      }
      fn main() {
          ap(|a, _| a);
      }`);
    check(`
      fn first<'a>(a: &'a str, b: &str) -> &'a str {
          a
      }
      fn main() {
          let f: for<'a, 'b> fn(&'a str, &'b str) -> &'a str =
              first;
          let a = String::new();
          let r;
          {
              let b = String::new();
              r = f(&a, &b);
          }
          println!("{r}");
      }`);
  });

  it('keeps a lifetime that is not higher-ranked', () => {
    check(`
      fn ap<'a>(f: &dyn Fn(&'a str)) {
          let s = String::new();
          f(&s); //~ E0597
      }
      fn main() {}`);
  });

  it('holds a closure to the signature that it is erased to', () => {
    check(`
      fn w(t: &[i32], f: &mut dyn FnMut(&i32)) {}
      fn main() {
          let mut o = vec![];
          w(&[1], &mut |x| o.push(x)); //~ E0521
      }`);
    check(`
      type Q<T> = Box<dyn Fn(&str) -> Option<(T, &str)>>;
      fn ch(c: char) -> Q<char> {
          Box::new(move |s: &str| {
              s.strip_prefix(c).map(|r| (c, r))
          })
      }
      fn many<T: 'static>(a: Q<T>) -> Q<Vec<T>> {
          Box::new(move |mut s| {
              let mut v = vec![];
              while let Some((x, r)) = a(s) {
                  v.push(x);
                  s = r;
              }
              Some((v, s))
          })
      }
      fn main() {
          let s = String::new();
          let r = {
              let p = many(ch('a'));
              p(&s)
          };
          println!("{r:?}");
      }`);
  });

  it('lets a result be longer than the arguments', () => {
    check(`
      fn n(_: &str) -> &'static str {
          "a"
      }
      fn main() {
          let f: fn(&str) -> &'static str = n;
          let g: Box<dyn Fn(&str) -> &'static str> = Box::new(n);
          let fs = [n as fn(&str) -> &'static str];
          let (r, q, w);
          {
              let b = String::new();
              r = f(&b);
              q = g(&b);
              w = fs[0](&b);
          }
          println!("{r}{q}{w}");
      }`);
  });
});
