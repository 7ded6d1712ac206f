// The shape of concrete bodies: what elaboration, folding and tidying leave in them.
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../common/settings';
import { compile } from '../compile';
import { SourceFile } from '../source/span';
import { resolveInstance } from '../types';
import { instanceBody, type Profile, printBody } from '.';

/** The IR of the snippet's function `f`. */
function irOf(source: string, profile: Profile = 'debug'): string {
  const { crate, errors } = compile(new SourceFile('main.rs', `${source} fn main() {}`, true), DEFAULT_SETTINGS);
  const definition = crate.definitions.find(({ name }) => name === 'f');
  if (!definition || errors.length > 0) throw new Error(errors[0]?.message ?? 'there is no `f`');
  return printBody(instanceBody(resolveInstance(definition, []), profile));
}

test('a value that is always moved is never dropped', () => {
  expect(irOf('fn f(s: String) -> String { s }')).not.toContain('drop');
});

test('only a conditional move needs a flag', () => {
  expect(irOf('fn f(s: String, c: bool) { if c { drop(s) } }')).toContain('drop-flag');
  expect(irOf('fn f(s: Option<String>) -> String { match s { Some(s) => s, None => String::new() } }')).not.toContain(
    'drop-flag',
  );
});

test('the arms of a match become one switch', () => {
  expect(irOf('fn f(n: u8) -> u8 { match n { 1 => 5, 2 | 3 => 6, _ => 7 } }')).toContain('switch copy _1 [1, 2, 3]');
});

test('a branch on a constant is decided', () => {
  expect(irOf('const ON: bool = false; fn f() -> u8 { if ON { 77 } else { 1 } }')).not.toContain('77');
});

test('release checks division but not overflow', () => {
  const source = 'fn f(a: u8, b: u8) -> u8 { (a + b) / b }';
  expect(irOf(source).match(/checked \w+/g)).toEqual(['checked add', 'checked div']);
  expect(irOf(source, 'release').match(/checked \w+/g)).toEqual(['checked div']);
});
