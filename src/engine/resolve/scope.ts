// What names mean at one place in the code, and the crate that the place belongs to.
import type { ExpansionBudget } from '../expand/budget';
import type { BuiltinMacro } from '../expand/builtin-macros';
import type { Configuration } from '../expand/configuration';
import type { MacroRules } from '../expand/macro-rules';
import type { Expression } from '../syntax/ast';
import type { GenericParameter, Item, Variant } from '../syntax/items';
import type { BodyState } from './body-state';
import type {
  Crate,
  Definition,
  ImplDefinition,
  ModuleDefinition,
  PrimitiveName,
  TraitDefinition,
} from './definitions';
import type { NameTable } from './name-table';
import type { Reporter } from './reporter';

export type Namespace = 'type' | 'value' | 'macro';
export type Macro = MacroRules | BuiltinMacro;
/** What a name in a module can stand for. */
export type Entity = Definition | Macro | { readonly kind: 'primitive'; readonly name: PrimitiveName };

/** One layer of names. A chain of them ends at a module, and does not go on into the module's parent. */
export type Rib = { readonly parent: Rib | undefined } & (
  | { readonly kind: 'items'; readonly table: NameTable }
  | { readonly kind: 'generics'; readonly parameters: readonly GenericParameter[]; readonly owner: Definition }
  /** The edge of an item inside a body, past which generic parameters and `Self` cannot be used. */
  | { readonly kind: 'boundary' }
);

/** The `macro_rules!` definitions that come earlier in the text, latest first. */
export interface TextualMacros {
  readonly macro: MacroRules;
  readonly parent: TextualMacros | undefined;
}

export interface Scope {
  readonly crate: CrateContext;
  readonly module: ModuleDefinition;
  /** The innermost definition. */
  readonly owner: Definition;
  readonly rib: Rib;
  readonly macros: TextualMacros | undefined;
  /** How many macro expansions deep the code is. */
  readonly macroDepth: number;
  /** The body around this place. For a nested item or a constant its variables are out of reach. */
  readonly body: BodyState | undefined;
}

export interface CrateContext extends Crate {
  readonly configuration: Configuration;
  readonly budget: ExpansionBudget;
  readonly reporter: Reporter;
  readonly environment: Environment;
  readonly resolver: Resolver;
  readonly registry: Registry;
  /** The crates that `extern crate` names, and the macros that it brings in with `#[macro_use]`. */
  readonly globals: NameTable;
  recursionLimit: number;
}

/** The library, as a crate sees it. */
export interface Environment {
  crateRoot(name: string): ModuleDefinition | undefined;
  /** A `#[macro_export]` macro of a library crate. `core`, `alloc` and `std` share theirs, and the built-in ones. */
  exportedMacro(crateName: string, name: string): Macro | undefined;
  /** Fills a module that is declared as `mod name;` from its file, and returns the macros that are defined at its end. */
  openModule(scope: Scope): TextualMacros | undefined;
  traitsWithMember(name: string): readonly TraitDefinition[];
}

/** In a type a constant may use no generic parameter; as the length in `[x; n]`, only type parameters. */
export type ConstantPlace = 'type' | 'repeat' | 'other';

/** The later stages of resolution, through which items and expressions hold each other. */
export interface Resolver {
  signature(syntax: Item | Variant, scope: Scope): void;
  /** Resolves an expression that is evaluated at compile time, such as the length of an array. */
  constant(value: Expression, scope: Scope, place?: ConstantPlace): Expression;
  body(syntax: Item, scope: Scope): Expression;
}

/** Hears of each definition as it is collected. */
export interface Registry {
  addDefinition(definition: Definition): void;
  /** The table of a block in the body of `owner`. */
  addBlock(table: NameTable, owner: Definition): void;
  addImpl(impl: ImplDefinition, syntax: Extract<Item, { kind: 'impl' }>): void;
  traitsWithMember(name: string): readonly TraitDefinition[];
}

export function isDefinition(entity: Entity): entity is Definition {
  return 'id' in entity;
}

export function withRib(scope: Scope, rib: Rib, owner = scope.owner): Scope {
  const { crate, module, macros, macroDepth, body } = scope;
  return { crate, module, owner, rib, macros, macroDepth, body };
}

export function withGenerics(scope: Scope, parameters: readonly GenericParameter[], owner = scope.owner): Scope {
  return withRib(scope, { kind: 'generics', parameters, owner, parent: scope.rib }, owner);
}
