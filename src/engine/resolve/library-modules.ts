// Opens a module of the library. Its items stay text until a name, an impl or a trait's member is asked for.
import { MacroRules } from '../expand/macro-rules';
import type { SourceFile } from '../source/span';
import { lex, lexGroupAt } from '../syntax/lexer';
import { parseItems } from '../syntax/parse-items';
import { parseAll } from '../syntax/parser';
import { collectModule } from './collect';
import type { Definition } from './definitions';
import { wholeFile } from './library-files';
import {
  declaresMember,
  implKeyOf,
  type OutlineEntry,
  outlineArguments,
  outlineOf,
  renamesIn,
} from './library-outline';
import { type LibraryRegistry, MAX_REMEMBERED_NAMES, type Unread } from './library-registry';
import type { Scope, TextualMacros } from './scope';

/** The text of each `macro_rules!` definition. */
const macroTexts = new WeakMap<MacroRules, string>();

/** The `use A as B` of a module and its ancestors. Through one, a file of impls can serve several types. */
const renamesByModule = new WeakMap<Definition, ReadonlyMap<string, string>>();

class UnreadItem implements Unread {
  isRead = false;
  private knownText: string | undefined;

  constructor(
    private readonly file: SourceFile,
    readonly entry: OutlineEntry,
    private readonly scope: Scope,
    private readonly macros: TextualMacros | undefined,
  ) {}

  get text(): string {
    this.knownText ??= this.gatherText();
    return this.knownText;
  }

  /** For a macro call this includes the definitions that it can reach. */
  private gatherText(): string {
    const { entry } = this;
    let text = this.file.text.slice(entry.itemStart, entry.end);
    if (entry.keyword !== '!') return text;
    const reachable = new Set<MacroRules>();
    for (let known = -1; known < reachable.size; ) {
      known = reachable.size;
      for (let link = this.macros; link; link = link.parent) {
        if (reachable.has(link.macro) || !text.includes(`${link.macro.name}!`)) continue;
        reachable.add(link.macro);
        text += macroTexts.get(link.macro) ?? '';
      }
    }
    return text;
  }

  mayDeclare(member: string): boolean {
    return this.entry.keyword === '!' ? this.text.includes(member) : declaresMember(this.text, member);
  }

  /** Returns the macros that are defined after it. */
  read(): TextualMacros | undefined {
    if (this.isRead) return this.macros;
    this.isRead = true;
    const { file, entry, scope, macros } = this;
    const { configuration, reporter } = scope.crate;
    const items = reporter.attempt(() =>
      parseAll(lex(file, entry.start, entry.end), wholeFile(file), configuration.configure, parseItems),
    );
    return collectModule(items ?? [], { ...scope, macros });
  }
}

/** Returns the macros that are defined at the end of the file. */
export function openLibraryModule(
  file: SourceFile,
  scope: Scope,
  registry: LibraryRegistry,
): TextualMacros | undefined {
  let { macros } = scope;
  const unread: UnreadItem[] = [];
  const entries = outlineOf(file);
  const { parent } = scope.module;
  const renames = new Map([...((parent && renamesByModule.get(parent)) ?? []), ...renamesIn(file, entries)]);
  renamesByModule.set(scope.module, renames);
  for (const entry of entries) {
    const { keyword, name } = entry;
    if (keyword === 'macro_rules!') {
      const macro = new MacroRules(name, scope.crate.name, () =>
        lexGroupAt(file, file.text.indexOf('{', entry.itemStart)),
      );
      macroTexts.set(macro, file.text.slice(entry.itemStart, entry.end));
      macros = { macro, parent: macros };
      continue;
    }
    const item = new UnreadItem(file, entry, scope, macros);
    if (keyword === 'mod') {
      macros = item.read();
    } else if (keyword === 'impl') {
      const { trait, head } = implKeyOf(file, entry);
      registry.offerImpl({ trait, head }, item);
      if (head && renames.has(head)) registry.offerImpl({ trait, head: renames.get(head) }, item);
    } else if (keyword === '!') {
      const heads = outlineArguments(file, entry, 'boxlens::impls');
      registry.offerMacroCall(heads, item);
      if (heads.length === 0) unread.push(item);
    } else {
      if (keyword === 'trait') registry.offerTrait(item);
      for (const trait of outlineArguments(file, entry, 'derive')) registry.offerImpl({ trait, head: name }, item);
      unread.push(item);
    }
  }
  registry.forgetAnswers();
  scope.module.table.setReader(readerOf(unread));
  return macros;
}

/** Reads the items that may bind a name, or with no name all of them. */
function readerOf(items: readonly UnreadItem[]): (name: string | undefined) => void {
  const asked = new Set<string>();
  return (name) => {
    if (name !== undefined && asked.has(name)) return;
    if (name !== undefined && asked.size < MAX_REMEMBERED_NAMES) asked.add(name);
    for (const item of items) if (!item.isRead && (name === undefined || mayBind(item, name))) item.read();
  };
}

function mayBind(item: UnreadItem, name: string): boolean {
  const { keyword } = item.entry;
  if (keyword !== 'use') return keyword === '!' || item.entry.name === name;
  const { text } = item;
  return text.includes('*') || (text.includes(name) && text.split(/\W+/).includes(name));
}
