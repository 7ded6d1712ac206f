// What names stand for: crates, the definitions in them, and the resolution of a path.
import type { Diagnostic } from '../source/diagnostic';
import type { Span } from '../source/span';
import type { Expression, Local, Path, Type } from '../syntax/ast';
import type {
  Attribute,
  ConstantItem,
  EnumItem,
  Field,
  FieldShape,
  FunctionItem,
  GenericParameter,
  ImplItem,
  StructItem,
  TraitItem,
  TypeAliasItem,
  Variant,
} from '../syntax/items';
import type { NameTable } from './name-table';
import type { Scope } from './scope';

export interface Crate {
  /** `core`, `alloc`, `std`, a bundled crate, or `main` for the snippet. */
  readonly name: string;
  readonly isUser: boolean;
  readonly root: ModuleDefinition;
  /** What `#![feature(…)]` turns on. */
  readonly features: readonly string[];
}

/** Definitions are compared by reference. The library's live as long as the process; the user's, for one run. */
interface DefinitionBase {
  /** Unique among all definitions that are alive. */
  readonly id: number;
  /** Empty for an impl. */
  readonly name: string;
  /** The whole item, from its visibility or keyword on. */
  readonly span: Span;
  readonly crate: Crate;
  readonly isUser: boolean;
  /**
   * The module, enum, trait or impl that holds it, or the function or constant in whose body it stands.
   * Generics are inherited only from an enum, a trait or an impl.
   */
  readonly parent: Definition | undefined;
  readonly attributes: readonly Attribute[];
  /** The module inside which it may be named; absent when it is public. See `isVisibleFrom`. */
  readonly visibleIn: ModuleDefinition | undefined;
  /** What names mean inside it. Of no use outside name resolution. */
  readonly scope: Scope;
}

export interface ModuleDefinition extends DefinitionBase {
  readonly kind: 'module';
  readonly table: NameTable;
}

// Reading `item`, `fields` or `variants` resolves the paths in the signature, once. They hold no macros.

export interface FunctionDefinition extends DefinitionBase {
  readonly kind: 'function';
  readonly item: FunctionItem;
  readonly hasBody: boolean;
  /** Resolved on first reading, along with the patterns of any parameters. */
  readonly body: Expression;
}

export interface FieldDefinition {
  readonly name: string;
  readonly index: number;
  readonly type: Type;
  readonly span: Span;
  readonly visibleIn: ModuleDefinition | undefined;
  readonly syntax: Field;
}

export interface StructDefinition extends DefinitionBase {
  readonly kind: 'struct' | 'union';
  readonly item: StructItem;
  readonly shape: FieldShape;
  readonly fields: readonly FieldDefinition[];
}

export interface EnumDefinition extends DefinitionBase {
  readonly kind: 'enum';
  readonly item: EnumItem;
  readonly variants: readonly VariantDefinition[];
}

export interface VariantDefinition extends DefinitionBase {
  readonly kind: 'variant';
  readonly parent: EnumDefinition;
  /** `item.discriminant` is resolved. */
  readonly item: Variant;
  readonly index: number;
  readonly shape: FieldShape;
  readonly fields: readonly FieldDefinition[];
}

export interface TraitDefinition extends DefinitionBase {
  readonly kind: 'trait';
  readonly item: TraitItem;
  /** In source order. */
  readonly members: readonly MemberDefinition[];
}

export interface ImplDefinition extends DefinitionBase {
  readonly kind: 'impl';
  readonly item: ImplItem;
  readonly trait: TraitDefinition | undefined;
  readonly members: readonly MemberDefinition[];
}

/** A free alias, or an associated type when its parent is a trait or an impl. */
export interface TypeAliasDefinition extends DefinitionBase {
  readonly kind: 'typeAlias';
  readonly item: TypeAliasItem;
}

export interface ConstantDefinition extends DefinitionBase {
  readonly kind: 'const' | 'static';
  readonly item: ConstantItem;
  readonly hasBody: boolean;
  /** Resolved on first reading, along with the patterns of any parameters. */
  readonly body: Expression;
}

export type MemberDefinition = FunctionDefinition | TypeAliasDefinition | ConstantDefinition;
export type AdtDefinition = StructDefinition | EnumDefinition;
export type BodyOwner = FunctionDefinition | ConstantDefinition;

export type Definition =
  ModuleDefinition | AdtDefinition | VariantDefinition | TraitDefinition | ImplDefinition | MemberDefinition;

export type IntegerName = `${'i' | 'u'}${8 | 16 | 32 | 64 | 128 | 'size'}`;
export type PrimitiveName = IntegerName | 'f32' | 'f64' | 'bool' | 'char' | 'str';

export type PathTarget =
  | { readonly kind: 'local'; readonly local: Local }
  /** A struct or variant as a value is its constructor. `Trait::item` and `<T as Trait>::item` are the trait's member. */
  | { readonly kind: 'definition'; readonly definition: Definition }
  | { readonly kind: 'primitive'; readonly name: PrimitiveName }
  | { readonly kind: 'genericParameter'; readonly parameter: GenericParameter; readonly owner: Definition }
  /** `Self`: a type, or as a whole value path the constructor of the impl's struct. */
  | { readonly kind: 'selfType'; readonly owner: ImplDefinition | TraitDefinition | AdtDefinition }
  /** `<T>::item`: no segment is resolved, and the base is `path.selfType`. */
  | { readonly kind: 'qualified' };

export interface PathResolution {
  readonly target: PathTarget;
  /**
   * How many leading segments name the target. The rest need types: `Vec::new`, `T::Item`, `Self::Variant`.
   * `Enum::Variant` is resolved whole, and its generic arguments may stand on either segment.
   */
  readonly length: number;
}

declare module '../syntax/ast' {
  interface Path {
    resolution?: PathResolution;
  }
}

export function resolutionOf(path: Path): PathResolution {
  if (!path.resolution) throw new Error(`unresolved path \`${path.segments.map(({ name }) => name).join('::')}\``);
  return path.resolution;
}

/**
 * The outermost constructor of a type, by which impls are filed: a struct, enum or union, the principal trait
 * of a `dyn`, a primitive, or a family. `function` is function pointers, and `()` is a `tuple`.
 */
export type TypeHead =
  | AdtDefinition
  | TraitDefinition
  | PrimitiveName
  | 'reference'
  | 'pointer'
  | 'slice'
  | 'array'
  | 'tuple'
  | 'function'
  | 'never';

export interface ImplIndex {
  /** Impls without a trait. Given a `member`, the library may leave out those that cannot have it, and stay unread. */
  inherent(head: TypeHead, member?: string): readonly ImplDefinition[];
  /**
   * The impls of `trait` for types with this head, then the blanket ones. For a `reference`, pass the head of
   * what it refers to, so that `impl Add for &u8` is found without expanding the macros of every other number.
   */
  ofTrait(trait: TraitDefinition, head: TypeHead, referent?: TypeHead): readonly ImplDefinition[];
  /** Only `impl<T> Trait for T`: for closures, function items, parameters and other types without a head. */
  blanket(trait: TraitDefinition): readonly ImplDefinition[];
  /** Every impl of `trait`. On the library this expands every deferred macro that may hold one. */
  all(trait: TraitDefinition): readonly ImplDefinition[];
}

/** The snippet, with every signature and body resolved. When there are diagnostics, no later phase may run. */
export interface UserCrate extends Crate {
  readonly diagnostics: readonly Diagnostic[];
  /** Every definition, with members, variants, derived impls and the items inside bodies. */
  readonly definitions: readonly Definition[];
  /** The user's impls only. */
  readonly impls: ImplIndex;
  /** The snippet's `main`, or the one made for a fragment or for its tests. Absent only when there are diagnostics. */
  readonly main: FunctionDefinition | undefined;
  /** The static marked `#[global_allocator]`. */
  readonly globalAllocator: ConstantDefinition | undefined;
}
