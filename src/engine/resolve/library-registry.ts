// Keeps track of the library's definitions, and reads only as much of it as a question about impls or traits needs.
import { spanText } from '../source/span';
import type { ImplItem } from '../syntax/items';
import type { Definition, ImplDefinition, ImplIndex, ModuleDefinition, TraitDefinition, TypeHead } from './definitions';
import { ImplTable } from './impl-table';
import { declaresMember, type ImplKey } from './library-outline';
import { definitionPath } from './modules';
import type { Registry } from './scope';
import { hasMember, recordBlock } from './traits-in-scope';

/** An item that has not been parsed. Reading it, which may be done twice, adds its definitions to the registry. */
export interface Unread {
  /** Every name that it declares or implements occurs in this. */
  readonly text: string;
  readonly isRead: boolean;
  /** Whether it may be or write a trait or an impl with such a member. */
  mayDeclare(member: string): boolean;
  read(): unknown;
}

/** Names come from snippets too, and what is remembered about them must not pile up over a long session. */
export const MAX_REMEMBERED_NAMES = 1024;

/** Modules whose every impl involves a type of their own, so that they can stay closed until one of those is named. */
const SELF_CONTAINED =
  /^(?:alloc::collections::(?:binary_heap|btree|linked_list|vec_deque)|std::(?:collections::hash|sync::\w+|time|test_harness)|core::sync::atomic)$/;

const ANY_HEAD = '*';
const INHERENT_IMPL = /^\s*impl\b(?![^{]*\sfor\s)/m;

export class LibraryRegistry implements Registry, ImplIndex {
  readonly addBlock = recordBlock;
  private readonly table = new ImplTable();
  private readonly definitions: Definition[] = [];
  private readonly traits: TraitDefinition[] = [];
  private readonly unopened: ModuleDefinition[] = [];
  private readonly unfiled: [ImplDefinition, ImplItem][] = [];
  private readonly implsByTrait = new Map<string, { head: string | undefined; item: Unread }[]>();
  private readonly callsByHead = new Map<string, Unread[]>();
  private readonly traitOffers: Unread[] = [];
  private readonly inherentOffers = new Map<string | undefined, Unread[]>();
  private readonly traitsByMember = new Map<string, TraitDefinition[]>();
  /** The trait and head names for which everything has been read. */
  private readonly answered = new Set<string>();

  constructor(private openStandardCrates: (() => void) | undefined) {}

  addDefinition(definition: Definition): void {
    this.definitions.push(definition);
    if (definition.kind === 'module' && mayHoldImpls(definition) && !SELF_CONTAINED.test(definitionPath(definition)))
      this.unopened.push(definition);
    if (definition.kind !== 'trait') return;
    this.traits.push(definition);
    // One that the outline did not offer, from a macro or an inline module, may change an earlier answer.
    this.traitsByMember.clear();
  }

  addImpl(impl: ImplDefinition, syntax: ImplItem): void {
    this.definitions.push(impl);
    this.unfiled.push([impl, syntax]);
  }

  /** A newly opened file may change any earlier answer. */
  forgetAnswers(): void {
    this.answered.clear();
    this.inherentOffers.clear();
    this.traitsByMember.clear();
  }

  offerImpl({ trait, head }: ImplKey, item: Unread): void {
    append(this.implsByTrait, trait, { head, item });
  }

  /** `heads` are those of `#[boxlens::impls]`. A call without any may hold impls for any type. */
  offerMacroCall(heads: readonly string[], item: Unread): void {
    for (const head of heads.length > 0 ? heads : [ANY_HEAD])
      append(this.callsByHead, head === 'fn' ? 'function' : head, item);
  }

  offerTrait(item: Unread): void {
    this.traitOffers.push(item);
  }

  inherent(head: TypeHead, member?: string): readonly ImplDefinition[] {
    this.openModules();
    const name = nameOf(head);
    const offers = this.inherentOffers.get(name) ?? this.offersWithoutTrait(name);
    this.inherentOffers.set(name, offers);
    for (const item of offers) if (!item.isRead && (member === undefined || item.mayDeclare(member))) item.read();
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
    const known = this.traitsByMember.get(name);
    if (known) return known;

    for (const item of this.traitOffers) if (!item.isRead && item.mayDeclare(name)) item.read();
    const traits = this.traits.filter(
      (trait) => (trait.span.expansion || declaresMember(spanText(trait.span), name)) && hasMember(trait, name),
    );
    if (this.traitsByMember.size < MAX_REMEMBERED_NAMES) this.traitsByMember.set(name, traits);
    return traits;
  }

  /** Reads all that is left. */
  everything(): readonly Definition[] {
    this.openModules();
    for (const definition of this.definitions) if (definition.kind === 'module') void definition.table;
    for (const { item } of [...this.implsByTrait.values()].flat()) item.read();
    for (const call of [...this.callsByHead.values()].flat()) call.read();
    for (const definition of this.definitions) if (definition.kind === 'module') definition.table.read(undefined);
    return this.definitions;
  }

  private offersWithoutTrait(head: string | undefined): Unread[] {
    const impls = (this.implsByTrait.get('') ?? []).filter((offer) => offer.head === head).map(({ item }) => item);
    const calls = [ANY_HEAD, head ?? ''].flatMap((key) => this.callsByHead.get(key) ?? []);
    return [...impls, ...calls.filter(({ text }) => INHERENT_IMPL.test(text))];
  }

  private readImpls(trait: string, head: TypeHead | undefined): void {
    this.openModules();
    const name = nameOf(head);
    if (!this.isNew(`${trait} for ${name}`)) return;
    for (const offer of this.implsByTrait.get(trait) ?? []) {
      if (offer.head === name || offer.head === undefined) offer.item.read();
    }
    this.readCalls(trait, ANY_HEAD);
    if (name) this.readCalls(trait, name);
  }

  private readCalls(trait: string, head: string): void {
    for (const call of this.callsByHead.get(head) ?? []) if (!call.isRead && call.text.includes(trait)) call.read();
  }

  private isNew(question: string): boolean {
    const { size } = this.answered;
    return this.answered.add(question).size > size;
  }

  private openModules(): void {
    this.openStandardCrates?.();
    this.openStandardCrates = undefined;
    for (let module = this.unopened.pop(); module; module = this.unopened.pop()) void module.table;
  }

  /** Filing an impl looks names up, which may read more of them. */
  private filed(): ImplTable {
    if (this.unfiled.length === 0) return this.table;
    for (const [impl, syntax] of this.unfiled.splice(0)) this.table.add(impl, syntax);
    return this.filed();
  }
}

/** False for an inline module of a file without any, such as `f64::consts`. */
function mayHoldImpls({ span, parent }: ModuleDefinition): boolean {
  return !parent || span.file.text[span.end - 1] === ';' || /\b(?:impl|trait)\b/.test(span.file.text);
}

/** The library has no impl that is specific to a type of the user's. */
function nameOf(head: TypeHead | undefined): string | undefined {
  if (typeof head !== 'object') return head;
  return head.isUser ? undefined : head.name;
}

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
