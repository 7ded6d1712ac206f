// Splits a library file into its top-level items without lexing it, so that each can be parsed when it is needed.
// This relies on rustfmt's layout, in which only an item or an attribute starts a line with a letter or `#[`.
import type { SourceFile } from '../source/span';

export interface OutlineEntry {
  /** `use`, `impl`, `struct`, `macro_rules!` and so on; for a macro call, `!`. */
  readonly keyword: string;
  /** What it declares, or the macro that it calls. */
  readonly name: string;
  /** Offsets of the first attribute, of the item itself, and of the next entry. */
  readonly start: number;
  readonly itemStart: number;
  end: number;
}

/** What an impl is filed under: the last names of its trait and its self type, or a `TypeHead` family. */
export interface ImplKey {
  /** Empty for an inherent impl. */
  readonly trait: string;
  /** Absent when the self type may be a parameter. */
  readonly head: string | undefined;
}

const ENTRY =
  /\n(?:#\[|(?:pub(?:\([^)]*\))? )?(?:(?:unsafe|auto|const(?= (?:fn|unsafe) )|extern "C") )*(?:(use|impl)\b|(fn|struct|enum|union|trait|type|const|static|mod|macro_rules!) (?:mut )?(\w+)|(?:\w+::)*(\w+)!))/g;
const MEMBER_KEYWORD = /(?:fn|const|type) $/;
const INNERMOST_GENERICS = /<[^<>]*>/g;
const IMPL_HEADER = /impl\s+(?:!?(?:\w*::)*(\w+)\s+for\s+)?(?:dyn )?(?:\w*::)*(\[[^[\];]*;|\w+|.)/;
const FAMILIES: Readonly<Record<string, string>> = {
  '&': 'reference',
  '*': 'pointer',
  '(': 'tuple',
  '[': 'slice',
  '!': 'never',
  fn: 'function',
};

export function outlineOf({ text }: SourceFile): OutlineEntry[] {
  const entries: OutlineEntry[] = [];
  let previous: OutlineEntry | undefined;
  let start = -1;
  ENTRY.lastIndex = 0;
  for (let match = ENTRY.exec(text); match; match = ENTRY.exec(text)) {
    const itemStart = match.index + 1;
    if (start < 0) start = itemStart;
    if (match[0] === '\n#[') continue;
    if (previous) previous.end = start;
    previous = {
      keyword: match[1] ?? match[2] ?? '!',
      name: match[3] ?? match[4] ?? '',
      start,
      itemStart,
      end: text.length,
    };
    entries.push(previous);
    start = -1;
  }
  return entries;
}

export function implKeyOf({ text }: SourceFile, { itemStart }: OutlineEntry): ImplKey {
  const header = text.slice(itemStart, text.indexOf('{', itemStart));
  let plain = header.replaceAll('->', '');
  for (let before = ''; plain !== before; plain = plain.replace(INNERMOST_GENERICS, '')) before = plain;
  const [, trait = '', type = ''] = IMPL_HEADER.exec(plain) ?? [];
  if (type.endsWith(';')) return { trait, head: 'array' };
  const mayBeParameter =
    trait !== '' && (header.includes(`<${type}`) || header.includes(`, ${type}`) || header.includes(`  ${type}`));
  return { trait, head: FAMILIES[type] ?? (mayBeParameter ? undefined : type) };
}

/** The arguments of an entry's `#[name(…)]` attributes. */
export function outlineArguments({ text }: SourceFile, { start, itemStart }: OutlineEntry, name: string): string[] {
  if (start === itemStart) return [];
  const [, ...lists] = text.slice(start, itemStart).split(`#[${name}(`);
  return lists.flatMap((list) => list.slice(0, list.indexOf(')')).match(/\w+/g) ?? []);
}

/** Each new name that an import gives, with the original one. */
export function renamesIn({ text }: SourceFile, entries: readonly OutlineEntry[]): [string, string][] {
  const imports = entries
    .filter(({ keyword }) => keyword === 'use')
    .map(({ itemStart }) => text.slice(itemStart, text.indexOf(';', itemStart)));
  return [...imports.join().matchAll(/(\w+) as (\w+)/g)].map(([, original, renamed]) => [renamed, original]);
}

/** Whether the text of a trait or an impl declares `name`. A member that a macro call in it writes is not seen. */
export function declaresMember(text: string, name: string): boolean {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    if (MEMBER_KEYWORD.test(text.slice(Math.max(at - 6, 0), at)) && !/\w/.test(text.charAt(at + name.length)))
      return true;
  }
  return false;
}
