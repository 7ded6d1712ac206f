// Keeps track of the library's definitions, and reads only as much of it as a question about impls or traits needs.
import type { ImplItem } from '../syntax/items';
import type { Definition, ImplDefinition, ImplIndex, ModuleDefinition, TraitDefinition, TypeHead } from './definitions';
import { ImplTable } from './impl-table';
import type { ImplKey } from './library-outline';
import type { Registry } from './scope';
import { hasMember, recordBlock } from './traits-in-scope';

/** An item that has not been parsed. Reading it, which may be done twice, adds its definitions to the registry. */
export interface Unread {
  readonly text: string;
  read(): unknown;
}

interface MacroCallOffer {
  readonly item: Unread;
  /** The words that occur in the call and its macro: a trait that it implements is among them. */
  text: string | undefined;
}

const ANY_HEAD = '*';
const INHERENT_IMPL = /^\s*impl\b(?!.*\bfor\b)/m;

export class LibraryRegistry implements Registry, ImplIndex {
  readonly addBlock = recordBlock;
  private readonly table = new ImplTable();
  private readonly definitions: Definition[] = [];
  private readonly traits: TraitDefinition[] = [];
  private readonly unopened: ModuleDefinition[] = [];
  private readonly unfiled: [ImplDefinition, ImplItem][] = [];
  private readonly implsByTrait = new Map<string, { head: string | undefined; item: Unread }[]>();
  private readonly callsByHead = new Map<string, MacroCallOffer[]>();
  private readonly unreadTraits = new Set<Unread>();
  /** The trait and head names for which everything has been read. */
  private readonly answered = new Set<string>();

  constructor(private openStandardCrates: (() => void) | undefined) {}

  addDefinition(definition: Definition): void {
    this.definitions.push(definition);
    if (definition.kind === 'module') this.unopened.push(definition);
    if (definition.kind === 'trait') this.traits.push(definition);
  }

  addImpl(impl: ImplDefinition, syntax: ImplItem): void {
    this.definitions.push(impl);
    this.unfiled.push([impl, syntax]);
  }

  offerImpl({ trait, head }: ImplKey, item: Unread): void {
    append(this.implsByTrait, trait, { head, item });
  }

  /** `heads` are those of `#[boxlens::impls]`. A call without any may hold impls for any type. */
  offerMacroCall(heads: readonly string[], item: Unread): void {
    const offer = { item, text: undefined };
    for (const head of heads.length > 0 ? heads : [ANY_HEAD])
      append(this.callsByHead, head === 'fn' ? 'function' : head, offer);
  }

  offerTrait(item: Unread): void {
    this.unreadTraits.add(item);
  }

  inherent(head: TypeHead): readonly ImplDefinition[] {
    this.readImpls('', head);
    return this.filed().inherent(head);
  }

  ofTrait(trait: TraitDefinition, head: TypeHead, referent?: TypeHead): readonly ImplDefinition[] {
    if (trait.isUser) return [];
    this.readImpls(trait.name, head);
    if (referent) this.readImpls(trait.name, referent);
    return this.filed().ofTrait(trait, head);
  }

  blanket(trait: TraitDefinition): readonly ImplDefinition[] {
    if (trait.isUser) return [];
    this.readImpls(trait.name, undefined);
    return this.filed().blanket(trait);
  }

  all(trait: TraitDefinition): readonly ImplDefinition[] {
    if (trait.isUser) return [];
    this.openModules();
    if (this.isNew(`all ${trait.name}`)) {
      for (const { item } of this.implsByTrait.get(trait.name) ?? []) item.read();
      for (const head of this.callsByHead.keys()) this.readCalls(trait.name, head);
    }
    return this.filed().all(trait);
  }

  traitsWithMember(name: string): TraitDefinition[] {
    this.openModules();
    const declaration = new RegExp(`(?:fn|const|type) ${name}\\b`);
    for (const item of this.unreadTraits) {
      if (!declaration.test(item.text)) continue;
      this.unreadTraits.delete(item);
      item.read();
    }
    return this.traits.filter((trait) => hasMember(trait, name));
  }

  /** Reads all that is left. */
  everything(): readonly Definition[] {
    this.openModules();
    for (const offers of [...this.implsByTrait.values(), ...this.callsByHead.values()])
      for (const { item } of offers) item.read();
    for (const definition of this.definitions) if (definition.kind === 'module') definition.table.read(undefined);
    return this.definitions;
  }

  private readImpls(trait: string, head: TypeHead | undefined): void {
    this.openModules();
    const name = typeof head === 'object' ? (head.isUser ? undefined : head.name) : head;
    if (!this.isNew(`${trait} for ${name}`)) return;
    for (const offer of this.implsByTrait.get(trait) ?? []) {
      if (offer.head === name || offer.head === undefined) offer.item.read();
    }
    this.readCalls(trait, ANY_HEAD);
    if (name) this.readCalls(trait, name);
  }

  private readCalls(trait: string, head: string): void {
    for (const offer of this.callsByHead.get(head) ?? []) {
      offer.text ??= offer.item.text;
      if (trait ? offer.text.includes(trait) : INHERENT_IMPL.test(offer.text)) offer.item.read();
    }
  }

  private isNew(question: string): boolean {
    const { size } = this.answered;
    return this.answered.add(question).size > size;
  }

  private openModules(): void {
    this.openStandardCrates?.();
    this.openStandardCrates = undefined;
    for (let module = this.unopened.pop(); module; module = this.unopened.pop()) {
      void module.table;
      this.answered.clear();
    }
  }

  /** Filing an impl looks names up, which may read more of them. */
  private filed(): ImplTable {
    if (this.unfiled.length === 0) return this.table;
    for (const [impl, syntax] of this.unfiled.splice(0)) this.table.add(impl, syntax);
    return this.filed();
  }
}

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
