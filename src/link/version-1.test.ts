// Links end up in print, so these must open for good. Add to version-1.json; never change an entry.
import { expect, test } from 'vitest';
import { decodeLink } from '.';
import links from './version-1.json';

test.each(links)('$fragment', ({ fragment, state }) => {
  expect(decodeLink(`#${fragment}`)).toEqual({ ok: true, state, notices: [] });
});
