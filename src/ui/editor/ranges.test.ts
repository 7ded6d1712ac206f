import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { SourceRange } from '../../engine';
import { applyEdits, innermostAt, narrowestEdit } from './ranges';

function range(start: number, end: number): SourceRange {
  return { start, end, line: 1, column: start + 1, endLine: 1, endColumn: end + 1 };
}

test('the narrowest edit gives the new text, and splits no character', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '🦀', '🦁', '🎀') });
  const holds = (before: string, after: string): void => {
    const edit = narrowestEdit(before, after);
    expect(before.slice(0, edit.start) + edit.text + before.slice(edit.end)).toBe(after);
    expect(edit.text).not.toMatch(/\p{Cs}/u);
  };
  fc.assert(fc.property(text, text, holds), { seed: 1, numRuns: 500 });
});

test('edits apply in any order', () => {
  expect(
    applyEdits('“a”', [
      { range: range(0, 1), text: '("' },
      { range: range(2, 3), text: '")' },
    ]),
  ).toBe('("a")');
});

test('the innermost range wins, and its end is not part of it', () => {
  const items = [{ range: range(0, 9) }, { range: range(2, 4) }];
  expect(innermostAt(items, { line: 1, column: 4 })).toBe(items[1]);
  expect(innermostAt(items, { line: 1, column: 5 })).toBe(items[0]);
  expect(innermostAt(items, { line: 2, column: 1 })).toBeUndefined();
});
