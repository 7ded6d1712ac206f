// Keeps track of the library's definitions, and loads only as much of it as a question about impls needs.
import type { Span } from '../source/span';
import type { ImplItem } from '../syntax/items';
import type { Definition, ImplDefinition, ImplIndex, ModuleDefinition, TraitDefinition, TypeHead } from './definitions';
import { ImplTable } from './impl-table';
import type { Registry } from './scope';
import { recordBlock } from './traits-in-scope';

interface DeferredCall {
  /** The file's text, in which the names of the traits that the macro implements must occur. */
  readonly text: string;
  expand: (() => void) | undefined;
}

export class LibraryRegistry implements Registry, ImplIndex {
  readonly addBlock = recordBlock;
  private readonly table = new ImplTable();
  private readonly definitions: Definition[] = [];
  private readonly unloaded: ModuleDefinition[] = [];
  /** Impls that are not in the table yet, by the name of their trait; the inherent ones are under the empty name. */
  private readonly unfiled = new Map<string, { impl: ImplDefinition; syntax: ImplItem }[]>();
  private readonly deferred = new Map<string, DeferredCall[]>();
  /** The questions for which the deferred calls have been expanded. */
  private readonly answered = new Set<string>();

  constructor(private readonly openStandardCrates: () => void) {}

  addDefinition(definition: Definition): void {
    this.definitions.push(definition);
    if (definition.kind === 'module') this.unloaded.push(definition);
  }

  addImpl(impl: ImplDefinition, syntax: ImplItem): void {
    this.definitions.push(impl);
    append(this.unfiled, traitName(impl, syntax), { impl, syntax });
  }

  deferImpls(heads: readonly string[], span: Span, expand: () => void): void {
    const call = { text: span.file.text, expand };
    for (const head of heads) append(this.deferred, head === 'fn' ? 'function' : head.replace('&', ''), call);
    this.answered.clear();
  }

  inherent(head: TypeHead): readonly ImplDefinition[] {
    return this.prepare('', [head]).inherent(head);
  }

  ofTrait(trait: TraitDefinition, head: TypeHead, referent?: TypeHead): readonly ImplDefinition[] {
    return this.prepare(trait.isUser ? undefined : trait.name, referent ? [head, referent] : [head]).ofTrait(
      trait,
      head,
    );
  }

  blanket(trait: TraitDefinition): readonly ImplDefinition[] {
    return this.prepare(trait.isUser ? undefined : trait.name, []).blanket(trait);
  }

  all(trait: TraitDefinition): readonly ImplDefinition[] {
    this.loadModules();
    for (const head of trait.isUser ? [] : this.deferred.keys()) this.expandDeferred(trait.name, head);
    return this.prepare(trait.isUser ? undefined : trait.name, []).all(trait);
  }

  loadedDefinitions(): readonly Definition[] {
    this.loadModules();
    return this.definitions;
  }

  everything(): readonly Definition[] {
    this.loadModules();
    for (const head of this.deferred.keys()) this.expandDeferred('', head);
    return this.definitions;
  }

  /** `name` is absent for a trait of the user's, which the library cannot implement. */
  private prepare(name: string | undefined, heads: readonly TypeHead[]): ImplTable {
    if (name === undefined) return this.table;
    this.loadModules();
    for (const head of heads) {
      if (typeof head === 'string' || !head.isUser)
        this.expandDeferred(name, typeof head === 'string' ? head : head.name);
    }
    const unfiled = this.unfiled.get(name);
    this.unfiled.delete(name);
    for (const { impl, syntax } of unfiled ?? []) this.table.add(impl, syntax);
    return this.table;
  }

  private loadModules(): void {
    if (this.answered.size === 0) this.openStandardCrates();
    for (let module = this.unloaded.pop(); module; module = this.unloaded.pop()) void module.table;
  }

  private expandDeferred(name: string, head: string): void {
    const question = `${name} ${head}`;
    if (this.answered.has(question)) return;
    for (const call of this.deferred.get(head) ?? []) {
      const { expand } = call;
      if (!expand || !call.text.includes(name)) continue;
      call.expand = undefined;
      expand();
    }
    this.answered.add(question);
  }
}

/** The trait's own name, seeing through a `use … as …` in the impl's module. */
function traitName(impl: ImplDefinition, { trait }: ImplItem): string {
  if (!trait) return '';
  const { name } = trait.segments[trait.segments.length - 1];
  const entry = trait.segments.length === 1 ? impl.parent?.scope.module.table.imports.get(name)?.[0] : undefined;
  return entry?.syntax.segments.at(-1)?.name ?? name;
}

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
