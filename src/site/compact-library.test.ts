// The engine must behave the same on the compact edition of the library, even with every body folded away.
import { beforeAll, expect, test, vi } from 'vitest';
import { libraryPaths, librarySource, stdNamesText } from '../engine/library/sources';
import { SourceFile } from '../engine/source/span';
import { runSnippet } from '../engine/testing';
import { compactFile } from './compact-library';
import { packNameOf, STD_NAMES_PATH } from './library-packs';

const programs = import.meta.glob<string>('../../e2e/programs/{language,heap}/*.rs', {
  query: '?raw',
  import: 'default',
  eager: true,
});
/** Set COMPACT_STRIDE to 1 to run them all. */
const sample = Object.entries(programs).filter((_, index) => index % Number(process.env.COMPACT_STRIDE ?? 8) === 0);

const folded: Record<string, readonly string[]> = { [STD_NAMES_PATH]: [stdNamesText()] };
let isOnline = true;
let runCompact: typeof runSnippet;

function importScripts(url: string): void {
  if (!isOnline) throw new Error('NetworkError');
  const entries = Object.entries(folded).filter(
    ([path]) => url === `https://example.test/site/packs/${packNameOf(path)}.js`,
  );
  Object.assign(self, { libraryPack: Object.fromEntries(entries) });
}

beforeAll(async () => {
  const files: Record<string, string> = {};
  for (const path of libraryPaths()) {
    ({ text: files[path], folded: folded[path] } = compactFile(
      new SourceFile(path, librarySource(path) ?? '', false),
      () => false,
    ));
  }
  vi.stubGlobal('COMPACT_LIBRARY', { files, folder: 'packs' });
  vi.stubGlobal('self', { name: 'https://example.test/site/index.html', importScripts });
  vi.resetModules();
  vi.doMock('../engine/library/sources', () => import('./compact-sources'));
  runCompact = (await import('../engine/testing')).runSnippet;
}, 120_000);

test.each(sample)('%s', { timeout: 60_000 }, (_, source) => {
  const [compact, complete] = [runCompact(source), runSnippet(source)].map(({ outcome, stdout, totals }) => [
    outcome.kind,
    stdout,
    totals,
  ]);
  expect(compact).toEqual(complete);
});

test("a gap is still told from a typo by std's names", () => {
  expect(runCompact('use std::net::TcpStream;').outcome.kind).toBe('unsupported');
  expect(runCompact('use std::nett::TcpStream;').outcome.kind).toBe('compile-error');
});

test('a pack that cannot be fetched is reported to the page, which replaces the worker', () => {
  const reportError = vi.fn();
  vi.stubGlobal('reportError', reportError);
  isOnline = false;
  expect(() => runCompact('bytemuck::zeroed_vec::<u8>(1);')).toThrow('could not be downloaded');
  expect(reportError).toHaveBeenCalled();
});
