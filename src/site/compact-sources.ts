// Stands in for `engine/library/sources.ts` in the embed's worker, and fetches folded bodies as they are needed.
import { SourceFile, type Span } from '../engine/source/span';
import { FOLD_MARK, type Pack, packNameOf, STD_NAMES_PATH } from './library-packs';

/** Filled in by the build. An empty file is folded whole. `folder` is relative to the page. */
declare const COMPACT_LIBRARY: { readonly files: Readonly<Record<string, string>>; readonly folder: string };

/** The worker's name is the page's address. Each pack is a script that sets `libraryPack`. */
declare const self: { readonly name: string; libraryPack: Pack; importScripts(url: string): void };

const { files, folder } = COMPACT_LIBRARY;
const fetched: Record<string, readonly string[]> = {};

export function librarySource(path: string): string | undefined {
  if (!Object.hasOwn(files, path)) return undefined;
  return files[path] || foldedBodies(path)[0];
}

export function pathsExportingMacros(): string[] {
  return Object.keys(files).filter((path) => files[path].includes('#[macro_export]'));
}

export function betweenBraces(braces: Span): Span {
  const { file, start, end } = braces;
  if (!file.text.startsWith(FOLD_MARK, start)) return { ...braces, start: start + 1, end: end - 1 };
  const text = foldedBodies(file.name)[file.text.slice(0, start).split(FOLD_MARK).length - 1];
  return { file: new SourceFile(file.name, text, false), start: 0, end: text.length, expansion: undefined };
}

export function stdNamesText(): string {
  return foldedBodies(STD_NAMES_PATH)[0];
}

/** The engine cannot wait, so this uses the one way in which a worker can load something synchronously. */
function foldedBodies(path: string): readonly string[] {
  if (Object.hasOwn(fetched, path)) return fetched[path];
  try {
    self.importScripts(new URL(`${folder}/${packNameOf(path)}.js`, self.name).href);
  } catch {
    // The engine's caches are now half filled. An error that the page hears of makes it start a new worker.
    const error = new Error('part of its library could not be downloaded');
    reportError(error);
    throw error;
  }
  return Object.assign(fetched, self.libraryPack)[path];
}
