import { describe, expect, test } from 'vitest';
import { CompileError, type Diagnostic, LimitError } from '../source/diagnostic';
import { SourceFile, spanText } from '../source/span';
import { lex } from './lexer';
import { literalValue } from './literals';
import { lexSnippet } from './snippet';
import type { TokenTree } from './tokens';

function flatten(trees: readonly TokenTree[]): string[] {
  return trees.flatMap((tree) => (tree.kind === 'group' ? [tree.text, ...flatten(tree.trees)] : tree.text));
}

function tokens(text: string): string {
  return flatten(lexSnippet(new SourceFile('main.rs', text, true)).trees).join(' ');
}

function value(text: string): unknown {
  const [token] = lex(new SourceFile('main.rs', text, true));
  return token.kind === 'group' ? undefined : literalValue(token);
}

function failure(run: () => unknown): Diagnostic {
  try {
    run();
  } catch (error) {
    if (error instanceof CompileError) return error.diagnostic;
  }
  throw new Error('expected a compile error');
}

describe('tokens', () => {
  test.each([
    ['1..2 1.0.max 1.max 1. 1e3 0x1e+3', '1 .. 2 1.0 . max 1 . max 1. 1e3 0x1e + 3'],
    ["'a' 'a 'static b'\\''", "'a' 'a 'static b'\\''"],
    ['a<<=b..=c->d', 'a <<= b ..= c -> d'],
    ['r#type r#"a"b"# /* x /* y */ z */ größe', 'r#type r#"a"b"# größe'],
  ])('%s', (text, expected) => expect(tokens(text)).toBe(expected));

  test('the library skips a body without being misled by braces in literals and comments', () => {
    const text = `{ '}' "}\\"" r#"}"# // }\n /* } */ &'a x } next`;
    const trees = lex(new SourceFile('core/a.rs', text, false));
    expect(trees.map(({ text }) => text)).toEqual(['{', 'next']);
    expect(flatten(trees).join(' ')).toBe(tokens(text));
  });

  test('nesting has a limit', () => expect(() => tokens('('.repeat(10_000))).toThrow(LimitError));
});

describe('literals', () => {
  test.each([
    ['0xffu8', { kind: 'integer', value: 255n, suffix: 'u8' }],
    ['0b1_01', { kind: 'integer', value: 5n, suffix: '' }],
    ['1_f32', { kind: 'float', text: '1', suffix: 'f32' }],
    ["'\\u{1F980}'", { kind: 'char', value: 0x1f980 }],
    ['"a\\\r\n   b\r\nc\\x41"', { kind: 'string', value: 'ab\ncA' }],
    ['br"\\n"', { kind: 'byteString', bytes: Uint8Array.of(92, 110) }],
    ['c"é\\xff"', { kind: 'cString', bytes: Uint8Array.of(0xc3, 0xa9, 0xff, 0) }],
  ])('%s', (text, expected) => expect(value(text)).toEqual(expected));

  test.each(['0b12', '1u7', '"\\q"', '"\\xff"', 'b"é"', "'\\u{d800}'"])('%s is rejected', (text) => {
    expect(() => value(text)).toThrow(CompileError);
  });
});

describe('pasted text', () => {
  test.each([
    ['a byte-order mark and a shebang', '\ufeff#!/usr/bin/env rust\r\nlet a = 1;'],
    ['hidden lines', '# let a\n#\n  # = 1;'],
    ['a fence among prose', "Here's how:\n```rust\nlet a = 1;\n```\nIt prints:\n```text\n1\n```"],
    ['a fence that is never closed', '```\nlet a = 1;'],
  ])('%s', (_, text) => expect(tokens(text)).toBe('let a = 1 ;'));

  test('a fence or a `#` inside a string is only text', () => {
    expect(tokens('"\n```\n# a\n```\n"')).toBe('"\n```\n# a\n```\n"');
  });

  test('curly quotes are named, and the fix leaves the insides of strings alone', () => {
    const { message, fix } = failure(() => tokens('f(“it’s”,\u00a0"a — b")'));
    expect(message).toContain('curly quote');
    expect(fix?.edits.map(({ span, text }) => spanText(span) + text)).toEqual(['“"', '”"', '\u00a0 ']);
  });

  test('an empty snippet says what to do', () =>
    expect(failure(() => tokens(' // nothing\n')).help).toContain('Type or paste'));
});
