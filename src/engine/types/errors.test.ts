// Type errors have the code and the line that rustc 1.95 gives them.
import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../common/settings';
import { compile } from '../compile';
import { type Diagnostic, LimitError, UnsupportedError } from '../source/diagnostic';
import { SourceFile, spanLine, userSpan } from '../source/span';

function check(statements: string): readonly Diagnostic[] {
  return compile(new SourceFile('main.rs', `fn main() { ${statements}\n}`, true), DEFAULT_SETTINGS).errors;
}

function summarize({ code, span }: Diagnostic): [string | undefined, number] {
  return [code, spanLine(userSpan(span) ?? span)];
}

const MISTAKES: [code: string | undefined, line: number, statements: string][] = [
  ['E0054', 1, 'let x = 5 as bool;'],
  ['E0061', 1, 'let v = vec![1]; v.push(1, 2);'],
  ['E0061', 1, 'let x = std::mem::size_of(5);'],
  ['E0271', 1, 'fn f() -> impl Iterator<Item = u8> {\n [1u16].into_iter() }'],
  [
    'E0277',
    3,
    'struct Big([u8; 9]); let b: Box<[Big; 1]> = vec![Big([0;9])].into_boxed_slice()\n .try_into()\n .unwrap();',
  ],
  ['E0277', 1, 'struct Big; let v = vec![Big; 3];'],
  ['E0277', 1, 'let a = [String::new(); 3];'],
  ['E0277', 1, 'let a: [u8; 100] = Default::default();'],
  ['E0277', 1, 'let b = Box::<u32>::new_uninit(); println!("{}", b);'],
  ['E0277', 1, 'let b: Box<str> = Box::new(*"x");'],
  ['E0277', 1, 'let v = vec![1]; let i: i32 = 0; v[i];'],
  ['E0277', 1, 'let v = [1]; let i: u8 = 0; v[i];'],
  ['E0277', 1, 'let s = String::new(); s[0];'],
  ['E0277', 1, 'let x = 1 + 2.0;'],
  ['E0277', 1, 'let x = 1.0f32 * 2;'],
  ['E0277', 1, "let s = String::new(); if s == 'c' {}"],
  ['E0277', 1, 'let v = vec![1i32]; for x in &v { if x == 0 {} }'],
  ['E0277', 2, 'let v = vec![1i32]; let w: Vec<i32> = v.iter()\n .collect();'],
  ['E0277', 1, 'let mut v = vec![1.0]; v.sort();'],
  ['E0277', 1, 'let x = "1".parse::<u32>()?;'],
  ['E0277', 1, 'fn f() -> Option<u8> { let x = "1".parse::<u8>()?; Some(x) }'],
  ['E0277', 3, 'fn f() -> Result<u8, String> { let x = "1"\n .parse::<u8>()\n ?; Ok(x) }'],
  ['E0277', 1, 'struct P; println!("{}", P);'],
  ['E0277', 3, 'struct P; println!(\n "{:?}",\n P\n);'],
  ['E0277', 4, 'struct P;\n#[derive(Clone)]\nstruct Q {\n p: P,\n}'],
  ['E0277', 4, 'struct P;\n#[derive(Debug)]\nstruct Q {\n p: P,\n}'],
  ['E0277', 3, '#[derive(Default)]\nstruct Q {\n p: [u8; 64],\n}'],
  ['E0277', 3, '#[derive(PartialEq, Eq)]\nstruct Q {\n p: f32,\n}'],
  ['E0277', 2, 'struct K; let mut m = std::collections::HashMap::new();\nm.insert(K, 1);'],
  ['E0277', 2, 'let r = std::rc::Rc::new(1);\nstd::thread::spawn(move || {\n println!("{r}");\n});'],
  [
    'E0277',
    2,
    'let r = std::sync::Arc::new(std::cell::RefCell::new(1));\nstd::thread::spawn(move || {\n println!("{r:?}");\n});',
  ],
  ['E0277', 1, 'fn f<T>(a: T) { println!("{a}") }'],
  ['E0277', 1, 'trait A {} struct S; let b: Box<dyn A> = Box::new(S);'],
  ['E0277', 1, 'trait A {} fn f() -> impl A {\n 1 }'],
  ['E0277', 1, 'trait A {} fn f(a: dyn A) {}'],
  ['E0277', 1, 'trait A {} let v: Vec<dyn A> = Vec::new();'],
  ['E0277', 1, 'let v: Option<str> = None;'],
  ['E0277', 1, 'struct W<T: Copy>(T); let w: Option<W<String>> = None;'],
  ['E0277', 1, 'let v: Vec<[u8]>;'],
  ['E0277', 1, 'let s = *"abc";'],
  ['E0277', 1, 'let v = vec![1]; println!("{:?}", v[0..1]);'],
  ['E0277', 1, 'let v = vec![1]; println!("{}", v);'],
  ['E0277', 1, 'for x in 5 {}'],
  ['E0277', 1, 'for x in "abc" {}'],
  ['E0277', 1, 'let x = std::mem::size_of::<[u8]>();'],
  ['E0277', 1, 'let x: i32 = 5u64.into();'],
  ['E0277', 1, 'let s = String::from(5);'],
  ['E0277', 1, 'let p = std::pin::Pin::new(&mut std::marker::PhantomPinned);'],
  ['E0282', 1, 'let b = Box::new_uninit();'],
  ['E0282', 1, 'let v = Vec::new();'],
  ['E0282', 1, 'let x = None;'],
  ['E0282', 1, 'let f = |x| x;'],
  ['E0282', 1, 'let f = |x| x.len();'],
  ['E0283', 1, 'let v = vec![1i32]; let w = v.iter()\n .collect();'],
  ['E0283', 1, 'let v = vec![1i32]; let w = v.iter().sum();'],
  ['E0284', 1, 'let x = "1".parse().unwrap();'],
  ['E0562', 1, 'fn add(a: u8) -> impl Fn(u8) -> impl Fn(u8) -> u8 { move |b| move |c| a + b + c }'],
  ['E0308', 1, 'let b: Box<[u8; 4]> = Box::new([0u8; 5]);'],
  ['E0308', 1, 'let b: Box<[u8; 4]> = vec![0u8; 4].into_boxed_slice();'],
  ['E0308', 1, 'let mut b = Box::<u32>::new_uninit(); *b = 5;'],
  ['E0308', 1, 'let b = Box::new(5); if b == 5 {}'],
  ['E0308', 1, 'let b = Box::new(5i32); let c: i32 = b;'],
  ['E0308', 1, 'let b: Box<str> = Box::new("x");'],
  ['E0308', 1, 'let x = 1u32 + 2u64;'],
  ['E0308', 1, 'let x = 5i32; if x == 1.0 {}'],
  ['E0308', 1, 'let x = 5i32; if x {}'],
  ['E0308', 1, 'let mut x = 5; if x = 5 {}'],
  ['E0308', 1, 'let s = String::new() + String::new();'],
  ['E0308', 1, 'let v = vec![1i32]; for x in &v { if x > 0 {} }'],
  ['E0308', 1, 'let f = |x| x; f(1); f("a");'],
  ['E0308', 1, 'let x: u32 = "1".parse();'],
  ['E0308', 1, 'fn f() -> Result<u8, String> { 5 }'],
  ['E0308', 2, 'fn f() -> u8 {\n for i in 0..2 { return i; }\n}'],
  ['E0308', 2, 'fn f() {\n 5\n}'],
  ['E0308', 4, 'let x = if true {\n 1\n} else {\n "a"\n};'],
  ['E0308', 4, 'let x = if true {\n 1\n} else {\n 2;\n};'],
  ['E0308', 3, 'let x = match 1 {\n 0 => 1,\n _ => { println!();\n }\n};'],
  ['E0308', 2, 'fn f(a: u8, b: &str) {}\nf(\n "a",\n 1,\n);'],
  ['E0308', 4, 'fn f(a: u8, b: &str) {}\nf(\n 1,\n 1,\n);'],
  ['E0308', 1, 'fn f(a: &mut Vec<u8>) {} let v = vec![]; f(&v);'],
  ['E0308', 2, 'fn f<T>(a: T, b: T) {} f(1,\n "a");'],
  ['E0308', 1, 'fn f<T>(a: &T) -> T { a.clone() }'],
  ['E0308', 1, 'fn f<T>() -> T { 5 }'],
  [
    'E0308',
    3,
    'trait A {} struct S; impl A for S {} struct R; impl A for R {}\nlet v = vec![Box::new(S),\n Box::new(R)];',
  ],
  [
    'E0308',
    3,
    'trait A {} struct S; impl A for S {} struct R; impl A for R {}\nfn f(b: bool) -> impl A { if b { S } else {\n R } }',
  ],
  ['E0308', 1, 'let x = Some(1); match x { 1 => {} _ => {} }'],
  ['E0308', 1, 'let s = String::new(); match s { "a" => {} _ => {} }'],
  ['E0308', 1, 'let (a, b) = (1, 2, 3);'],
  ['E0308', 1, 'let x = 1; let f: fn() -> i32 = || x;'],
  ['E0308', 1, '[1].iter().filter(|a| a > 0);'],
  ['E0308', 1, '[1].iter().filter(|a| { 1 });'],
  ['E0308', 1, 'let n = 3u8; for i in 0usize..n {}'],
  ['E0308', 1, 'enum E { A(u8) } let e: E = E::A;'],
  ['E0308', 1, 'let b: Box<[u8; 3]> = Box::new_zeroed();'],
  ['E0308', 1, 'let mut b = Box::new(1); b = 2;'],
  ['E0308', 1, 'let mut x = 1; x = Box::new(x);'],
  ['E0308', 1, 'const N: u32 = 3; let a = [0; N];'],
  ['E0308', 1, 'let l = loop { break 1; break "a"; };'],
  ['E0308', 1, 'let Some(x) = Some(1) else { 5 };'],
  ['E0308', 1, 'fn f() -> Box<dyn std::error::Error> { "a" }'],
  ['E0308', 1, 'assert!(1);'],
  ['E0317', 2, 'fn f() -> u8 {\n if true {\n 1\n }\n}'],
  ['E0317', 2, 'fn f() -> u8 {\n if true { return 1; }\n}'],
  ['E0317', 1, 'let x = if true { 1 };'],
  ['E0368', 1, 'let mut v = vec![1i32]; for x in &mut v { x += 1; }'],
  ['E0368', 1, 'let mut b = Box::new(1); b += 2;'],
  ['E0369', 1, 'let s = "a" + "b";'],
  ['E0369', 1, 'struct P; assert_eq!(P, P);'],
  ['E0369', 1, 'struct P; P == P;'],
  ['E0369', 4, 'struct P;\n#[derive(PartialEq)]\nstruct Q {\n p: P,\n}'],
  ['E0369', 1, 'fn f<T>(a: T) -> T { a + a }'],
  ['E0369', 1, 'let x: Option<u8> = Some(1); x + 1;'],
  ['E0369', 1, 'let p = &5 as *const i32; p + 1;'],
  ['E0525', 1, 'let s = String::new(); let f = || drop(s); fn g(f: impl Fn()) {}\ng(f);'],
  ['E0593', 1, '[1].iter().map(|a, b| a);'],
  ['E0599', 1, 'let b = Box::new(5u32); let c = unsafe { b.assume_init() };'],
  ['E0599', 1, 'let b = Box::new(5); let p = b.into_raw();'],
  ['E0599', 1, 'let v = vec![1i32]; v.map(|x| x);'],
  ['E0599', 1, 'struct P; let q = P.clone();'],
  ['E0599', 1, 'fn f<T>() -> T { T::new() }'],
  ['E0599', 1, 'let v = vec![1]; v.lenght();'],
  ['E0599', 1, 'let c = std::rc::Rc::new(std::cell::RefCell::new(vec![1])); c.push(1);'],
  ['E0599', 1, 'let mut s = String::new(); write!(s, "a");'],
  ['E0599', 1, 'struct S; impl S { fn new() -> S { S } } S.new();'],
  ['E0599', 1, 'enum E { A } E::B;'],
  ['E0600', 1, 'let x: u32 = -1;'],
  ['E0604', 1, 'let x = 66u32 as char;'],
  ['E0606', 1, 'let x = "5" as i32;'],
  ['E0606', 1, 'let x = &5 as *mut i32;'],
  ['E0608', 1, 'let t = (1, 2); t[0];'],
  ['E0609', 1, 'let t = (1, 2); t.2;'],
  ['E0609', 1, 'struct S { a: u8 } let p = &S { a: 1 } as *const S; p.a;'],
  ['E0616', 1, 'let v = vec![1]; v.len;'],
  ['E0631', 1, '[1].iter().map(|a: u8| a);'],
  ['E0689', 1, 'let x = 2.0.sqrt();'],
  ['E0689', 1, 'let x = 2; x.pow(2);'],
  ['E0790', 1, 'let x = Default::default();'],
  [undefined, 1, 'fn f<const N: usize>() -> [u8; N + 1] { todo!() }'],
];

test.each(MISTAKES)('%s on line %i of: %s', (code, line, statements) => {
  expect(check(statements).map(summarize)[0]).toEqual([code, line]);
});

describe('several mistakes', () => {
  test('independent ones are all reported', () => {
    expect(check('let a: u8 = "a";\nlet b = true + 1;\n().missing();').map(summarize)).toEqual([
      ['E0308', 1],
      ['E0369', 2],
      ['E0599', 3],
    ]);
  });

  test.each([
    'let a = ().missing(); let b = a.c[0] + 1; for x in a { x.y(|z| z.w); }',
    'let mut v = Vec::new(); v.push(().missing()); v[0].len();',
    'for (a, b) in 5 { a.len(); println!("{b}"); }',
    'let (a, b) = 1u8; a.len(); b + 1;',
  ])('one does not cause another: %s', (statements) => {
    expect(check(statements)).toHaveLength(1);
  });
});

test.each([
  ['let b: Box<u8> = Box::<u8>::new_uninit();', 'assume_init'],
  ['fn f() -> u8 { 1; }', 'remove the last `;`'],
  ['struct P; println!("{:?}", P);', '#[derive(Debug)]'],
  ['Vec::<u8>::new().puhs(1);', '`push`'],
  ['mod m { pub trait T { fn f(&self) {} } impl T for u8 {} } 1u8.f();', 'use crate::'],
])('the help for %s mentions %s', (statements, advice) => {
  expect(check(statements)[0].help).toContain(advice);
});

test('a method that only real std has is unsupported, not a mistake', () => {
  expect(() => check('[0u8; 4].as_simd::<4>();')).toThrow(UnsupportedError);
});

test.each([
  'Box::<CStr>::default();',
  'let _: std::borrow::Cow<CStr> = c"a".into();',
  'let _: std::borrow::Cow<CStr> = std::borrow::Cow::from(c"a");',
  'c"a".to_owned().into_boxed_c_str().clone();',
])('a conversion of C strings that we lack is unsupported: %s', (statement) => {
  expect(() => check(`use std::ffi::CStr; ${statement}`)).toThrow(UnsupportedError);
});

test("a collection's allocator parameter is unsupported where the feature is on, and else a mistake", () => {
  const statement = 'let _: std::collections::VecDeque<u8, std::alloc::System>;';
  const source = new SourceFile('main.rs', `#![feature(allocator_api)] fn main() { ${statement} }`, true);
  expect(() => compile(source, DEFAULT_SETTINGS)).toThrow(UnsupportedError);
  expect(check(statement)).toHaveLength(1);
});

test('a bound that grows without end meets a limit', () => {
  const statements = 'trait A {} impl<T> A for T where Box<T>: A {} fn f(_: impl A) {} f(1u8);';
  expect(() => check(statements)).toThrow(LimitError);
});
