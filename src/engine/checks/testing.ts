// What the tests of compile errors share.
import { expect } from 'vitest';
import { DEFAULT_SETTINGS } from '../../common/settings';
import { compile } from '../compile';
import type { Diagnostic } from '../source/diagnostic';
import { SourceFile, spanLine, userSpan } from '../source/span';

export function errorsOf(source: string): readonly Diagnostic[] {
  return compile(new SourceFile('main.rs', source, true), DEFAULT_SETTINGS).errors;
}

/** Expects exactly the errors that the snippet marks with `//~ CODE`, or with `//~ error` where rustc has no code. */
export function check(source: string): void {
  const marked = source.split('\n').flatMap((text, index) => {
    const codes = text.split('//~ ').at(1)?.split(' ') ?? [];
    return codes.map((code) => `${code} on line ${index + 1}`);
  });
  const found = errorsOf(source).map(
    ({ code = 'error', span }) => `${code} on line ${spanLine(userSpan(span) ?? span)}`,
  );
  expect(found).toEqual(marked);
}
