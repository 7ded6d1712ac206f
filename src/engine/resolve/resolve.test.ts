import { describe, expect, test } from 'vitest';
import { CompileError, type Diagnostic, LimitError, UnsupportedError } from '../source/diagnostic';
import { SourceFile, spanLine } from '../source/span';
import { realStdHasMember, resolveProgram } from '.';

function diagnostics(text: string): readonly Diagnostic[] {
  try {
    return resolveProgram(new SourceFile('main.rs', text, true), { debugAssertions: true }).diagnostics;
  } catch (error) {
    if (error instanceof CompileError) return [error.diagnostic];
    throw error;
  }
}

/** Each error as its code and line. */
function check(text: string): string {
  return diagnostics(text)
    .map(({ code, span }) => `${code ?? 'error'}:${spanLine(span)}`)
    .join(' ');
}

/** The text after the first error's fix. */
function fixed(text: string): string {
  const edits = diagnostics(text)[0].fix?.edits ?? [];
  return edits.reduceRight(
    (result, { span, text }) => result.slice(0, span.start) + text + result.slice(span.end),
    text,
  );
}

describe('accepts', () => {
  test.each([
    ['globs in a cycle', 'mod a { pub use crate::b::*; pub fn f() {} } mod b { pub use crate::a::*; } b::f();'],
    ['an item used before its place in a block', '{ f(); fn f() {} }'],
    ['an item that a statement macro makes', 'macro_rules! m { ($n:ident) => { fn $n() {} } } { f(); m!(f); }'],
    ['a macro that sees a variable from before its definition', 'let x = 1; macro_rules! m { () => { x } } m!();'],
    ['a macro by path, before its definition', 'crate::m!(); #[macro_export] macro_rules! m { () => {} } fn main() {}'],
    ['a macro that is re-exported', 'mod a { macro_rules! m { () => {} } pub(crate) use m; } fn main() { a::m!(); }'],
    ['a module named after a primitive', 'use std::str; let a: &str = ""; str::len(a); str::from_utf8(b"");'],
    ['restricted visibility', 'mod a { pub mod b { pub(in crate::a) fn f() {} } fn g() { b::f() } }'],
    ['what `cfg` turns off', '#[cfg(windows)] async fn f() { g() } #[cfg(any())] h();'],
    ['a constant as a generic argument', 'const N: usize = 1; struct S<const M: usize>([u8; M]); let s: S<N>;'],
    ['destructuring assignment', 'let (a, b); (a, [.., b], _) = (1, [2], 3);'],
    [
      'derives on generic types',
      '#[derive(Debug, Clone, PartialEq, PartialOrd, Hash)] enum E<T: Iterator> { A(T::Item), B { r#type: u8 } }',
    ],
  ])('%s', (_, text) => expect(check(text)).toBe(''));
});

describe("rejects, with rustc's code and line", () => {
  test.each([
    ['{ let x = 1;\nfn f() -> i32 { x } }', 'E0434:2'],
    ['let n = 1;\nlet a = [0; n];', 'E0435:2'],
    ['fn f<T>() {\nfn g(x: T) {} }', 'E0401:2'],
    ['struct S<const N: usize>(\n[u8; N * 2]);', 'error:2'],
    ['loop {\n|| break; }', 'E0267:2'],
    ['match Some(1) { Some(x)\n| None => {} }', 'E0408:2'],
    ['macro_rules! m { () => { let x = 1; } } m!();\nx;', 'E0425:2'],
    ['macro_rules! m { () => { x } }\nlet x = 1; m!();', 'E0425:1'],
    ['mod m { fn f() {} }\nm::f();', 'E0603:2'],
    ['mod m { pub struct S(u8); } use m::S;\nS(1);', 'E0423:2'],
    ['mod a { pub fn f() {} } mod b { pub fn f() {} } use a::*; use b::*;\nf();', 'E0659:2'],
    ['use std::fmt::Result;\nstruct Result;', 'E0255:2'],
    ['trait T {} impl T for u8 {\nfn f() {} }', 'E0407:2'],
    ["fn f(x: &'a u8) {}", 'E0261:1'],
    ['Box.new(5);', 'E0423:1'],
    ['println!("{}",\n1,\n2);', 'error:3'],
    ['a;\nlet b: B;', 'E0425:1 E0425:2'],
    ['use std::sync::Rc;\nRc::new(1);', 'E0432:1'],
  ])('%j', (text, expected) => expect(check(text)).toBe(expected));
});

describe('fixes', () => {
  test.each([
    ['let length = 1; lenght;', 'let length = 1; length;'],
    [
      '#![allow(unused)]\nMaybeUninit::uninit();',
      '#![allow(unused)]\nuse std::mem::MaybeUninit;\nMaybeUninit::uninit();',
    ],
    ['use std::sync::Rc;', 'use std::rc::Rc;'],
    ['// a\rfn main() {}\r', '// a\nfn main() {}\n'],
    ['enum E { A } let e = A;', 'enum E { A } let e = E::A;'],
    ['println("a");', 'println!("a");'],
    ['let b = box [0; 4];', 'let b = Box::new([0; 4]);'],
  ])('%j', (text, expected) => expect(fixed(text)).toBe(expected));

  test('another language is named', () => {
    expect(diagnostics('#include <stdio.h>\nint main() { return 0; }')[0].message).toContain('C or C++');
  });
});

describe('gaps', () => {
  test.each([
    'use std::net::TcpStream;',
    'use rand::Rng;',
    'serde_json::json!(1);',
    'mod other;',
    'include_str!("a");',
  ])('%s is unsupported', (text) => expect(() => check(text)).toThrow(UnsupportedError));

  test.each(['use std::nett::TcpStream;', 'use sdt::mem;', 'mem::drop(1);'])('%s is a mistake', (text) => {
    expect(check(text)).toMatch(/^E043[23]:1$/);
  });

  test("std's methods are known by name", () => {
    expect(['trim_ascii', 'partial_cmp', 'trimm'].map((name) => realStdHasMember('str', name))).toEqual([
      true,
      true,
      false,
    ]);
  });
});

describe('limits', () => {
  test.each([
    ['a macro that never ends', 'macro_rules! m { () => { m!() } } m!();'],
    ['one that recurses through items', 'macro_rules! m { () => { fn f() { m!(); } } } m!();'],
    ['one that doubles its input', 'macro_rules! m { ($($t:tt)*) => { m!($($t)* $($t)*) } } m!(a);'],
    ['a very long sum', `1${' + 1'.repeat(20_000)};`],
  ])('%s', (_, text) => expect(() => check(text)).toThrow(LimitError));
});
