import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeLink, embedHtml, encodeLink, linkUrl } from '.';

const SEED = { seed: 20261221, numRuns: Number(process.env.FUZZ_RUNS ?? 200) };
const PROGRAM = 'fn main() {\n    let sum = (1 + 2) % 7;\n}';
const open = (fragment) => decodeLink(`https://docs.example/boxlens/#${fragment}`);
const present = (record) => fc.record(record, { requiredKeys: [], noNullPrototype: true });

const source = fc.string({ unit: 'binary', maxLength: 300 });
const size = fc.oneof(fc.integer({ min: 1 }), fc.constantFrom(1024, 2 ** 23, 2 ** 40));
const settings = present({
  profile: fc.constantFrom('debug', 'release'),
  stack: size,
  heapLimit: fc.option(size, { nil: undefined }),
  oom: fc.constantFrom('abort', 'panic'),
  stepIntoLibrary: fc.boolean(),
  runAnyway: fc.boolean(),
}).filter((fields) => Object.keys(fields).length > 0);
const count = fc.integer({ min: 1, max: 5000 });
const position = fc.oneof(
  fc.constant({ kind: 'end' }),
  count.map((step) => ({ kind: 'step', step })),
  fc.tuple(count, count).map(([line, nth]) => ({ kind: 'line', line, nth })),
);
const view = present({
  source,
  settings,
  position,
  lesson: fc.constantFrom('box-overflow', 'vec-growth'),
  comparison: present({ source, settings, position }),
  embed: fc.constant(true),
  theme: fc.constantFrom('light', 'dark'),
  autoplay: fc.constant(true),
  readonly: fc.constant(true),
});

test('every view survives the round trip', () => {
  fc.assert(
    fc.property(view, (state) => {
      expect(open(encodeLink(state))).toEqual({ ok: true, state, notices: [] });
    }),
    SEED,
  );
});

test('any text gives a view or a message', () => {
  const key = fc.constantFrom('v', 'z', 'z2', 'code', 'stack', 'heap', 'line', 'step', 'embed', 'edition');
  const value = fc.oneof(fc.string({ unit: 'binary' }), fc.base64String());
  fc.assert(
    fc.property(fc.array(fc.tuple(key, value)), (pairs) => {
      const link = open(pairs.map((pair) => pair.join('=')).join('&'));
      expect(link.ok ? link.state : link.message).toBeTruthy();
    }),
    SEED,
  );
});

describe('a link that cannot be opened says why', () => {
  test('cut off anywhere in its source', () => {
    const fragment = encodeLink({ source: PROGRAM.repeat(3), embed: true });
    for (let end = fragment.indexOf('z=') + 2; end < fragment.length; end += 1) {
      const message = expect.stringContaining('cut off');
      expect(open(fragment.slice(0, end))).toEqual({ ok: false, message, state: { embed: true } });
    }
  });

  test('from a newer version', () => {
    expect(open('v=2&z=AAAA').message).toContain('newer version');
  });

  test('inflating past the source limit', () => {
    const bomb = deflateRawSync(Buffer.alloc(2 ** 26, 'a')).toString('base64url');
    expect(open(`z=${bomb}`).message).toContain('256 KiB');
  });
});

describe('a link that other programs have touched', () => {
  const state = { source: PROGRAM, settings: { stack: 2 ** 21 } };
  const fragment = encodeLink(state);
  test.each([
    ['a full stop', `${fragment}.`],
    ['a bracket and a comma', `${fragment}),`],
    ['an encoded bracket', `${fragment}%3E`],
    ['HTML escaping', fragment.replaceAll('&', '&amp;')],
    ['encoding as a whole', encodeURIComponent(fragment)],
    ['wrapping', `${fragment.slice(0, 30)}%0D%0A${fragment.slice(30)}`],
    ['a full stop after a setting', `code=${encodeURIComponent(PROGRAM)}&stack=2+mb.`],
    ['a bracket after plain code', `stack=2MiB&code=${encodeURIComponent(PROGRAM)}).`],
    ['plain code encoded twice', `stack=2MiB&code=${encodeURIComponent(encodeURIComponent(PROGRAM))}`],
    ['form encoding', String(new URLSearchParams({ stack: '2MiB', code: PROGRAM }))],
    ['no encoding at all', `stack=2MiB&code=${PROGRAM}`],
  ])('opens after %s', (_, touched) => {
    expect(open(touched)).toEqual({ ok: true, state, notices: [] });
  });

  test.each(['run(|| {})', 'let a = 1; // Done;.'])('keeps the own ending of %s', (code) => {
    expect(open(`code=${encodeURIComponent(code)}`).state.source).toBe(code);
  });
});

test("the Playground's form opens, with a notice for another edition", () => {
  const link = decodeLink('https://docs.example/?version=stable&mode=release&edition=2021&code=fn+main%28%29+%7B%7D');
  expect(link.state).toEqual({ source: 'fn main() {}', settings: { profile: 'release' } });
  expect(link.notices).toEqual([expect.stringContaining('runs it as edition 2024')]);
});

test('a bad setting is named and ignored, and an unknown key is ignored', () => {
  const notices = [expect.stringContaining('stack=lots')];
  expect(open('code=1&stack=lots&colour=red')).toEqual({ ok: true, state: { source: '1' }, notices });
});

test('the iframe keeps its title and address as text', () => {
  const html = embedHtml(linkUrl('https://docs.example/"><b>/?old#older', { embed: true }), { title: '"><script>' });
  expect(html.match(/[<>]/g)).toEqual(['<', '>', '<', '>']);
  expect(html).toContain('/#v=1&amp;embed=1"');
});
