// The library's Rust text, by path: `core/lib.rs`, `alloc/vec/mod.rs`, `smallvec/lib.rs`.
// The embed's build replaces this module with `src/site/compact-sources.ts`.
import type { Span } from '../source/span';
import stdNames from './std-names.json?raw';

const files = import.meta.glob<string>('./**/*.rs', { query: '?raw', import: 'default', eager: true });

export function librarySource(path: string): string | undefined {
  return files[`./${path}`];
}

export function libraryPaths(): string[] {
  return Object.keys(files).map((path) => path.slice(2));
}

export function pathsExportingMacros(): string[] {
  return libraryPaths().filter((path) => librarySource(path)?.includes('#[macro_export]'));
}

/** Where to read what stands between a pair of braces, given their span. */
export function betweenBraces(braces: Span): Span {
  return { ...braces, start: braces.start + 1, end: braces.end - 1 };
}

/** The JSON that `scripts/index-std.mjs` writes. */
export function stdNamesText(): string {
  return stdNames;
}
