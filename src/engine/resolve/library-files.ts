// Reads the library's files: the items of a module, and exported macros, which are found without parsing anything else.
import { BUILTIN_MACROS } from '../expand/builtin-macros';
import { Configuration } from '../expand/configuration';
import { MacroRules } from '../expand/macro-rules';
import { librarySource, pathsExportingMacros } from '../library/sources';
import { SourceFile, type Span } from '../source/span';
import { findAttribute } from '../syntax/attributes';
import { lexGroupAt } from '../syntax/lexer';
import { stringValue } from '../syntax/literals';
import type { ModuleDefinition } from './definitions';
import { STANDARD_CRATES } from './library-gaps';
import { libraryError } from './reporter';
import type { Macro } from './scope';

/** The library is compiled once for all runs, as the real one is: without debug assertions. */
export const LIBRARY_CONFIGURATION = new Configuration({ debugAssertions: false, test: false });

const EXPORTED_MACRO = /#\[macro_export\][\s\S]*?macro_rules! (\w+) /g;

const files = new Map<string, SourceFile>();
const macrosByCrate = new Map<string, ReadonlyMap<string, Macro>>();

export function libraryFile(path: string): SourceFile | undefined {
  const text = files.has(path) ? undefined : librarySource(path);
  if (text !== undefined) files.set(path, new SourceFile(path, text, false));
  return files.get(path);
}

export function openedLibraryPaths(): string[] {
  return [...files.keys()];
}

export function wholeFile(file: SourceFile): Span {
  return { file, start: 0, end: file.text.length, expansion: undefined };
}

/** The file of a module that is declared as `mod name;`, by Rust's rules. */
export function moduleFile({ name, attributes, span: declaration }: ModuleDefinition): SourceFile {
  const path = stringValue(findAttribute(attributes, 'path')?.input[1]);
  const declaring = declaration.file.name;
  const folder = declaring.replace(/\/(?:lib|mod)\.rs$|\.rs$/, '');
  const candidates = path ? [relativeTo(declaring, path)] : [`${folder}/${name}.rs`, `${folder}/${name}/mod.rs`];
  const file = candidates.map(libraryFile).find((candidate) => candidate !== undefined);
  if (!file) throw libraryError(`there is no file ${candidates.join(' or ')}`, declaration);
  return file;
}

function relativeTo(file: string, path: string): string {
  const segments = file.split('/').slice(0, -1);
  for (const segment of path.split('/')) {
    if (segment === '..') segments.pop();
    else segments.push(segment);
  }
  return segments.join('/');
}

export function exportedMacro(crateName: string, name: string): Macro | undefined {
  if (!STANDARD_CRATES.includes(crateName)) return exportedMacros(crateName).get(name);
  return (
    BUILTIN_MACROS.get(name) ?? STANDARD_CRATES.map((each) => exportedMacros(each).get(name)).find((macro) => macro)
  );
}

function exportedMacros(crateName: string): ReadonlyMap<string, Macro> {
  const known = macrosByCrate.get(crateName);
  if (known) return known;
  const macros = new Map<string, Macro>();
  for (const path of pathsExportingMacros()) {
    const file = path.startsWith(`${crateName}/`) ? libraryFile(path) : undefined;
    if (!file) continue;
    for (const { 0: header, 1: name, index } of file.text.matchAll(EXPORTED_MACRO)) {
      macros.set(name, new MacroRules(name, crateName, () => lexGroupAt(file, index + header.length)));
    }
  }
  macrosByCrate.set(crateName, macros);
  return macros;
}
