// What real std has, by name. `scripts/index-std.mjs` writes the data from the installed documentation.
import { stdNamesText } from '../library/sources';
import type { TraitDefinition, TypeHead } from './definitions';

/** Each value is a list of words. In a module's list, a re-export starts with `=`. */
type Table = Readonly<Record<string, string>>;

interface Names {
  readonly macros: string;
  readonly modules: Table;
  readonly types: Table;
  readonly traits: Table;
}

let parsed: Names | undefined;

/** Only a program with an error or a gap needs them. */
function names(): Names {
  parsed ??= JSON.parse(stdNamesText()) as Names;
  return parsed;
}

function wordsAt(table: Table, key: string): string[] {
  return Object.hasOwn(table, key) ? table[key].split(' ') : [];
}

function modulesCalled(name: string): string[] {
  if (name === 'std') return [''];
  if (name === 'rust_2024') return ['prelude::v1', 'prelude::rust_2021', 'prelude::rust_2024'];
  return Object.keys(names().modules).filter((path) => path === name || path.endsWith(`::${name}`));
}

export function isRealStdModule(name: string): boolean {
  return modulesCalled(name).length > 0 || wordsAt(names().modules, '').includes(name);
}

/** Modules are known by their last segment, since ours may sit at another private path than std's. The root is `std`. */
export function realStdModuleHas(module: string, name: string): boolean {
  const words = modulesCalled(module).flatMap((path) => wordsAt(names().modules, path));
  return words.includes(name) || words.includes(`=${name}`);
}

/** The paths of the items called `name`, shortest first. */
export function realStdPathsOf(name: string): string[] {
  const modules = Object.keys(names().modules).filter(
    (path) => !path.startsWith('prelude') && wordsAt(names().modules, path).includes(name),
  );
  return modules.sort((a, b) => a.length - b.length).map((path) => ['std', path, name].filter(Boolean).join('::'));
}

export function realStdMacros(): string[] {
  return names().macros.split(' ');
}

export function realStdTraitHas(trait: string, name: string): boolean {
  return wordsAt(names().traits, trait).includes(name);
}

function wordsOfType(head: TypeHead): string[] {
  if (typeof head === 'string') return wordsAt(names().types, head);
  if (head.isUser) return [];
  return head.kind === 'trait' ? wordsAt(names().traits, head.name) : wordsAt(names().types, head.name);
}

/**
 * Whether the type has such a method, function or constant in real std, of its own or through a trait that is
 * implemented for it by name. For a trait, whether it is a member.
 */
export function realStdHasMember(head: TypeHead, name: string): boolean {
  return wordsOfType(head).some((word) => word === name || realStdTraitHas(word, name));
}

/**
 * Whether real std implements the trait for some type with this head. `argument`, the head of the trait's first
 * argument, narrows the question for the conversion, comparison and collection traits.
 */
export function realStdHasImpl(trait: TraitDefinition, head: TypeHead, argument?: TypeHead): boolean {
  if (trait.isUser || (typeof argument === 'object' && argument.isUser)) return false;
  const argumentName = typeof argument === 'object' ? argument.name : argument;
  return wordsOfType(head).includes(argumentName ? `${trait.name}<${argumentName}>` : trait.name);
}

/** Whether the index knows a type by this name. It does not know the library's private types, or the bundled crates'. */
export function isRealStdType(head: TypeHead): boolean {
  return wordsOfType(head).length > 0;
}
