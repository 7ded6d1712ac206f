// The syntax tree of items, their generics and their attributes.
import type { Span } from '../source/span';
import type { Block, Bound, Expression, Identifier, MacroCall, Path, Pattern, Type } from './ast';
import type { Group, TokenTree } from './tokens';

/** `#[name]`, `#[name(input)]` or `#[name = input]`. `attributes.ts` reads them. */
export interface Attribute {
  /** The whole path: `repr`, `boxlens::copies`. */
  readonly name: string;
  readonly span: Span;
  readonly input: readonly TokenTree[];
}

export type Visibility =
  | { readonly kind: 'private' | 'public' }
  /** `pub(crate)`, `pub(super)`, `pub(self)` and `pub(in path)`. */
  | { readonly kind: 'restricted'; readonly path: Path };

export interface Generics {
  readonly parameters: readonly GenericParameter[];
  readonly predicates: readonly WherePredicate[];
}

/** Known by reference. Argument-position `impl Trait` is not listed: it stays an `impl` type in the signature. */
export type GenericParameter =
  | { readonly kind: 'lifetime'; readonly name: Identifier; readonly bounds: readonly Bound[] }
  | { readonly kind: 'type'; readonly name: Identifier; readonly bounds: readonly Bound[]; default: Type | undefined }
  | { readonly kind: 'const'; readonly name: Identifier; type: Type; default: Expression | undefined };

export type WherePredicate =
  | { readonly kind: 'lifetime'; readonly lifetime: Identifier; readonly bounds: readonly Bound[] }
  | {
      readonly kind: 'type';
      readonly binder: readonly GenericParameter[];
      type: Type;
      readonly bounds: readonly Bound[];
    };

export interface ItemHead {
  /** Starts after the attributes, at the visibility or the keyword. */
  span: Span;
  readonly attributes: readonly Attribute[];
  readonly visibility: Visibility;
}

interface NamedItem extends ItemHead {
  readonly name: Identifier;
}

export interface FunctionItem extends NamedItem {
  readonly kind: 'function';
  readonly generics: Generics;
  readonly isConst: boolean;
  /** Also true of a function in an `extern` block that is not marked `safe`. */
  readonly isUnsafe: boolean;
  readonly abi: string | undefined;
  /** The first parameter is `self`. `&mut self` is spelled out as the pattern `self` and the type `&mut Self`. */
  readonly hasSelf: boolean;
  readonly parameters: readonly Parameter[];
  result: Type | undefined;
  /** Parses the body. Later phases call `bodyOf(definition)` instead. */
  readonly parseBody: (() => Block) | undefined;
}

export interface Parameter {
  readonly span: Span;
  /** Resolved along with the body. */
  pattern: Pattern;
  type: Type;
}

export interface Field {
  readonly span: Span;
  readonly attributes: readonly Attribute[];
  readonly visibility: Visibility;
  readonly name: Identifier;
  type: Type;
}

export type FieldShape = 'named' | 'tuple' | 'unit';

export interface StructItem extends NamedItem {
  readonly kind: 'struct' | 'union';
  readonly generics: Generics;
  readonly shape: FieldShape;
  readonly fields: readonly Field[];
}

export interface Variant extends NamedItem {
  readonly kind: 'variant';
  readonly shape: FieldShape;
  readonly fields: readonly Field[];
  discriminant: Expression | undefined;
}

export interface EnumItem extends NamedItem {
  readonly kind: 'enum';
  readonly generics: Generics;
  readonly variants: readonly Variant[];
}

export interface TraitItem extends NamedItem {
  readonly kind: 'trait';
  readonly generics: Generics;
  readonly isUnsafe: boolean;
  readonly isAuto: boolean;
  readonly supertraits: readonly Bound[];
  readonly parseMembers: () => Item[];
}

export interface ImplItem extends ItemHead {
  readonly kind: 'impl';
  readonly generics: Generics;
  readonly isUnsafe: boolean;
  readonly isNegative: boolean;
  /** Written by `#[derive]`. */
  readonly isDerived: boolean;
  readonly trait: Path | undefined;
  selfType: Type;
  readonly parseMembers: () => Item[];
}

/** A free alias, or an associated type. */
export interface TypeAliasItem extends NamedItem {
  readonly kind: 'typeAlias';
  readonly generics: Generics;
  readonly bounds: readonly Bound[];
  type: Type | undefined;
}

export interface ConstantItem extends NamedItem {
  readonly kind: 'const' | 'static';
  readonly isMutable: boolean;
  type: Type;
  /** Unresolved. Later phases call `bodyOf(definition)` instead. */
  readonly value: Expression | undefined;
}

export interface ModuleItem extends NamedItem {
  readonly kind: 'module';
  /** Absent in `mod name;`. */
  readonly parseMembers: (() => Item[]) | undefined;
}

/** One leaf of a `use` tree. `extern crate a as b` is `use ::a as b`. */
export interface Import {
  readonly span: Span;
  readonly isGlobal: boolean;
  readonly segments: readonly Identifier[];
  /** The name that it binds, which may be `_`. Absent in a glob. */
  readonly name: Identifier | undefined;
  /** `use a::{self}` brings in only the module or type. */
  readonly isTypeOnly: boolean;
}

export interface UseItem extends ItemHead {
  readonly kind: 'use';
  readonly isExternCrate: boolean;
  readonly imports: readonly Import[];
}

interface ExternBlockItem extends ItemHead {
  readonly kind: 'externBlock';
  readonly members: readonly Item[];
}

export interface MacroRulesItem extends NamedItem {
  readonly kind: 'macroRules';
  readonly rules: Group;
}

interface MacroCallItem extends ItemHead {
  readonly kind: 'macro';
  readonly call: MacroCall;
}

export type Item =
  | FunctionItem
  | StructItem
  | EnumItem
  | TraitItem
  | ImplItem
  | TypeAliasItem
  | ConstantItem
  | ModuleItem
  | UseItem
  | ExternBlockItem
  | MacroRulesItem
  | MacroCallItem;
