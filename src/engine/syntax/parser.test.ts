import { describe, expect, test } from 'vitest';
import { CompileError, LimitError, UnsupportedError } from '../source/diagnostic';
import { SourceFile, spanLine, spanText } from '../source/span';
import type { Expression, Statement } from './ast';
import { lex } from './lexer';
import { parseStatements } from './parse-statements';
import { parseAll } from './parser';

function parse(text: string): Statement[] {
  const file = new SourceFile('main.rs', text, true);
  return parseAll(
    lex(file),
    { file, start: 0, end: text.length, expansion: undefined },
    (attributes) => attributes,
    parseStatements,
  );
}

/** The source text, with each operator application in brackets. */
function grouping(node: Expression | undefined): string {
  switch (node?.kind) {
    case undefined:
      return '';
    case 'binary':
      return `[${grouping(node.left)} ${node.operator} ${grouping(node.right)}]`;
    case 'assign':
      return `[${grouping(node.left)} = ${grouping(node.right)}]`;
    case 'unary':
      return `[${node.operator}${grouping(node.operand)}]`;
    case 'cast':
      return `[${grouping(node.operand)} as ${spanText(node.type.span)}]`;
    case 'range':
      return `[${grouping(node.start)}..${grouping(node.end)}]`;
    case 'field':
      return `[${grouping(node.base)}.${node.name.name}]`;
    default:
      return spanText(node.span);
  }
}

function errorLine(text: string): number | undefined {
  try {
    parse(text);
  } catch (error) {
    if (error instanceof CompileError) return spanLine(error.diagnostic.span);
  }
  return undefined;
}

describe('precedence', () => {
  test.each([
    ['a - b - c * d', '[[a - b] - [c * d]]'],
    ['a = b = c || d && e', '[a = [b = [c || [d && e]]]]'],
    ['-a as u8 + 1', '[[[-a] as u8] + 1]'],
    ['a & b == c << d', '[[a & b] == [c << d]]'],
    ['a + 1..b + 2', '[[a + 1]..[b + 2]]'],
    ['*a.0.1', '[*[[a.0].1]]'],
    ['{ a } - 1', '{ a }; [-1]'],
    ['match a {}.b - 1', '[[match a {}.b] - 1]'],
    ['let_me = if a { b } else { c } + 1', '[let_me = [if a { b } else { c } + 1]]'],
  ])('%s', (text, expected) => {
    const shown = parse(text).map((statement) =>
      statement.kind === 'expression' ? grouping(statement.expression) : '',
    );
    expect(shown.join('; ')).toBe(expected);
  });
});

describe('the 2024 grammar', () => {
  test.each([
    'let a: Vec<Vec<u8>>= <Vec<_> as From<_>>::from(&&raw const b);',
    'let (Some(a @ 1..=9) | Ok([.., a])) = b else { return };',
    'if let A { b, .. } = c && d && let 0.. = e {}',
    "'a: { break 'a const { 1 } }",
    "fn f<'a, const N: usize = 3>(x: impl for<'b> Fn(&'b u8) -> u8 + 'a) -> impl Sized + use<'a, N> where [u8; N]: {}",
    "trait T: ?Sized { type Item<'a>: Copy where Self: 'a; const N: usize; fn f(self: Box<Self>); }",
    'unsafe extern "C" { pub safe fn abs(x: i32) -> i32; safe static A: u8; }',
    'union U { a: u8, pub(in crate::m) b: fn(x: u8) -> ! }',
    'use ::a::{self as b, c::*, d::{e as _}};',
    'let union = move |&x: &u8, (a, b)| -> u8 { raw };',
  ])('%s', (text) => expect(parse(text)).toHaveLength(1));

  test.each(['async fn f() {}', 'let a = async move {};', 'a.await;'])('%s is unsupported', (text) => {
    expect(() => parse(text)).toThrow(UnsupportedError);
  });

  test.each(['-', '&', '|| ', 'a = ', 'return '])('a long run of `%s` reaches a limit', (prefix) => {
    expect(() => parse(`${prefix.repeat(20_000)}a`)).toThrow(LimitError);
  });
});

describe("errors stand on rustc's line", () => {
  test.each([
    ['let a = 1\nlet b = 2;', 1],
    ['struct S {\na: u8\nb: u8 }', 2],
    ['f(a\nb);', 2],
    ['match a {\n1 => 2\n_ => 3 }', 2],
    ['{\n(1;\n}', 3],
    ['let a =\nbox 1;', 2],
    ['{ a; // b /// c\n/// d\n}', 2],
  ])('%j', (text, line) => expect(errorLine(text)).toBe(line));
});
