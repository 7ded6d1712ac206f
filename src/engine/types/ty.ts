// Types as the later phases see them: interned (compare with ===), with lifetimes erased.
import type {
  AdtDefinition,
  Definition,
  FunctionDefinition,
  IntegerName,
  TraitDefinition,
  TypeAliasDefinition,
} from '../resolve/definitions';
import type { Span } from '../source/span';
import type { Bound } from '../syntax/ast';
import type { Arena } from './arena';
import type { Closure } from './typed-tree';

export type { IntegerName };

/** Bits of `Ty.flags`: what a type holds anywhere inside it. A type with none of them is concrete. */
export const HAS_PARAMETER = 1;
export const HAS_VARIABLE = 2;
/** An associated type that has yet to be worked out. */
export const HAS_PROJECTION = 4;
export const HAS_OPAQUE = 8;
export const HAS_ERROR = 16;

export interface TyHeader {
  /** Unique in the process. */
  readonly id: number;
  readonly flags: number;
  /** Equal for two types exactly when they differ at most in `args`. */
  readonly tag: number;
  /** The number of nodes in the type when written out in full. */
  readonly weight: number;
  readonly depth: number;
  readonly arena: Arena;
  /** Every type directly inside this one. For a named type, its generic arguments. */
  readonly args: GenericArguments;
}

/**
 * Arguments for an item's type and const parameters, lifetimes left out: first those of its trait
 * (`Self` at index 0) or impl, then its own, then one for each `impl Trait` among its inputs.
 */
export type GenericArguments = readonly Ty[];

export interface PrimitiveTy extends TyHeader {
  readonly kind: 'bool' | 'char' | 'str' | 'never';
}

export interface IntegerTy extends TyHeader {
  readonly kind: 'int';
  readonly name: IntegerName;
  readonly bits: 8 | 16 | 32 | 64 | 128;
  readonly signed: boolean;
}

export interface FloatTy extends TyHeader {
  readonly kind: 'float';
  readonly name: 'f32' | 'f64';
  readonly bits: 32 | 64;
}

/** A struct, enum or union. */
export interface AdtTy extends TyHeader {
  readonly kind: 'adt';
  readonly definition: AdtDefinition;
}

/** Its elements are `args`. */
export interface TupleTy extends TyHeader {
  readonly kind: 'tuple';
}

export interface ArrayTy extends TyHeader {
  readonly kind: 'array';
  readonly element: Ty;
  /** A `ConstTy` once the type is concrete; `arrayLength` reads it. */
  readonly length: Ty;
}

export interface SliceTy extends TyHeader {
  readonly kind: 'slice';
  readonly element: Ty;
}

export interface ReferenceTy extends TyHeader {
  readonly kind: 'ref';
  readonly pointee: Ty;
  readonly mutable: boolean;
}

export interface RawPointerTy extends TyHeader {
  readonly kind: 'ptr';
  readonly pointee: Ty;
  readonly mutable: boolean;
}

/** The zero-sized type of one function, or of the constructor of a tuple struct or variant. */
export interface FunctionItemTy extends TyHeader {
  readonly kind: 'fn-item';
  readonly definition: Definition;
}

export interface Signature {
  readonly inputs: readonly Ty[];
  readonly output: Ty;
  readonly isUnsafe: boolean;
}

export interface FunctionPointerTy extends TyHeader, Signature {
  readonly kind: 'fn-ptr';
}

/** `args` are those of the function that holds the closure. Its fields are its captures. */
export interface ClosureTy extends TyHeader {
  readonly kind: 'closure';
  readonly closure: Closure;
}

/** What a trait object is made of, apart from types. Interned. */
export interface DynShape {
  readonly id: number;
  readonly arena: Arena;
  readonly principal: TraitDefinition | undefined;
  /** The associated types that the object fixes, such as `Item`. */
  readonly associatedTypes: readonly TypeAliasDefinition[];
  readonly autoTraits: readonly TraitDefinition[];
}

/** `args` are the principal trait's without `Self`, then one for each of `shape.associatedTypes`. */
export interface DynTy extends TyHeader {
  readonly kind: 'dyn';
  readonly shape: DynShape;
}

/** A type or const parameter. Only in generic bodies and signatures. */
export interface ParameterTy extends TyHeader {
  readonly kind: 'param';
  readonly index: number;
  readonly name: string;
}

/** `<args[0] as Trait<…>>::Name`. Only in generic bodies and signatures. */
export interface ProjectionTy extends TyHeader {
  readonly kind: 'projection';
  /** The associated type as the trait declares it. */
  readonly definition: TypeAliasDefinition;
}

/** One `impl Trait` in the result type of a function. */
export interface Opaque {
  readonly id: number;
  readonly owner: FunctionDefinition;
  readonly span: Span;
  readonly bounds: readonly Bound[];
}

/** `args` are the owner's. `instantiate` replaces it with the type behind it. */
export interface OpaqueTy extends TyHeader {
  readonly kind: 'opaque';
  readonly opaque: Opaque;
}

/** The value of a const argument or an array length: an integer, or a `bool` or `char` as its number. */
export interface ConstTy extends TyHeader {
  readonly kind: 'const';
  readonly value: bigint;
}

/** An unknown during inference. It never leaves this folder. */
export interface VariableTy extends TyHeader {
  readonly kind: 'variable';
  readonly family: 'any' | 'int' | 'float';
  value: Ty | undefined;
}

/** Stands where a mistake has been reported. A program that has one is never run. */
export interface ErrorTy extends TyHeader {
  readonly kind: 'error';
}

export type Ty =
  | PrimitiveTy
  | IntegerTy
  | FloatTy
  | AdtTy
  | TupleTy
  | ArrayTy
  | SliceTy
  | ReferenceTy
  | RawPointerTy
  | FunctionItemTy
  | FunctionPointerTy
  | ClosureTy
  | DynTy
  | ParameterTy
  | ProjectionTy
  | OpaqueTy
  | ConstTy
  | VariableTy
  | ErrorTy;

/** `args[0]: trait<args[1…]>`. */
export interface TraitReference {
  readonly trait: TraitDefinition;
  readonly args: GenericArguments;
}

/** One fact that a `where` clause or a bound demands. */
export type Predicate =
  | ({ readonly kind: 'trait' } & TraitReference)
  | { readonly kind: 'projection'; readonly projection: ProjectionTy; readonly ty: Ty };

export function isUnion(ty: Ty): boolean {
  return ty.kind === 'adt' && ty.definition.kind === 'union';
}
