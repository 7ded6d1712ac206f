import { expect, test } from 'vitest';
import { tokenizeLine } from './highlight';

function coloured(source: string): string[] {
  let open = '';
  return source.split('\n').flatMap((line) => {
    const result = tokenizeLine(line, open);
    open = result.open;
    return result.tokens
      .filter((token) => token.kind !== 'plain')
      .map((token) => `${token.kind} ${line.slice(token.start, token.end)}`);
  });
}

test('colours keywords, types, numbers and macros', () => {
  expect(coloured('let v: Vec<u8> = vec![1u8];')).toEqual([
    'keyword let',
    'type Vec',
    'type u8',
    'macro vec!',
    'number 1u8',
  ]);
});

test('tells a lifetime from a character', () => {
  expect(coloured("f(&'a x, 'a', '\\'')")).toEqual(["keyword 'a", "string 'a'", "string '\\''"]);
});

test('carries strings and comments over line ends', () => {
  expect(coloured('"a\\"\nb" /* c\nd */ r#"e"f"#')).toEqual([
    'string "a\\"',
    'string b"',
    'comment /* c',
    'comment d */',
    'string r#"e"f"#',
  ]);
});
