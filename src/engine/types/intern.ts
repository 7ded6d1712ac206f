// Makes types. One without inference variables is made only once, so that `===` compares it.
import type {
  AdtDefinition,
  Definition,
  PrimitiveName,
  TraitDefinition,
  TypeAliasDefinition,
} from '../resolve/definitions';
import { LimitError } from '../source/diagnostic';
import { type Arena, arenaOf, freshId, LIBRARY_ARENA } from './arena';
import {
  type AdtTy,
  type ClosureTy,
  type DynShape,
  type DynTy,
  type FloatTy,
  type FunctionItemTy,
  type GenericArguments,
  HAS_ERROR,
  HAS_OPAQUE,
  HAS_PARAMETER,
  HAS_PROJECTION,
  HAS_VARIABLE,
  type IntegerName,
  type IntegerTy,
  type Opaque,
  type OpaqueTy,
  type ParameterTy,
  type ProjectionTy,
  type Signature,
  type Ty,
  type TyHeader,
  type VariableTy,
} from './ty';
import type { Closure } from './typed-tree';

const MAX_TYPE_DEPTH = 256;
export const MAX_TYPE_WEIGHT = 1 << 16;
const LARGEST_SHARED_CONSTANT = 32n;
const NO_ARGUMENTS: GenericArguments = [];

/** The low bits of a tag. The rest say which definition, closure, length or mutability. */
enum Family {
  Leaf,
  Adt,
  Tuple,
  Array,
  Slice,
  Reference,
  Pointer,
  FunctionItem,
  FunctionPointer,
  Closure,
  Dyn,
  Projection,
  Opaque,
}

function tagOf(family: Family, detail: number): number {
  return detail * 16 + family;
}

export function typeWeightLimit(): LimitError {
  return new LimitError(`types of ${MAX_TYPE_WEIGHT} parts`, undefined);
}

export function argumentsKey(args: GenericArguments): string {
  let key = '';
  for (const ty of args) key += `,${ty.id}`;
  return key;
}

export function flagsOf(types: GenericArguments): number {
  let flags = 0;
  for (const ty of types) flags |= ty.flags;
  return flags;
}

function intern<Made extends Ty>(
  tag: number,
  args: GenericArguments,
  ownFlags: number,
  ownArena: Arena,
  fields: Omit<Made, keyof TyHeader>,
): Made {
  let flags = ownFlags;
  let arena = ownArena;
  let weight = 1;
  let depth = 0;
  for (const ty of args) {
    flags |= ty.flags;
    weight += ty.weight;
    if (ty.depth > depth) depth = ty.depth;
    if (ty.arena !== LIBRARY_ARENA) arena = ty.arena;
  }
  const key = flags & HAS_VARIABLE ? undefined : tag + argumentsKey(args);
  const known = key && arena.types.get(key);
  if (known) return known as Made;
  if (depth >= MAX_TYPE_DEPTH) throw new LimitError(`types nested ${MAX_TYPE_DEPTH} deep`, undefined);
  if (weight > MAX_TYPE_WEIGHT) throw typeWeightLimit();
  const ty = { id: freshId(), tag, flags, weight, depth: depth + 1, arena, args, ...fields } as Made;
  if (key) arena.types.set(key, ty);
  return ty;
}

function leaf<Made extends Ty>(fields: Omit<Made, keyof TyHeader>, flags = 0, arena = LIBRARY_ARENA): Made {
  const id = freshId();
  return { id, tag: tagOf(Family.Leaf, id), flags, weight: 1, depth: 1, arena, args: NO_ARGUMENTS, ...fields } as Made;
}

function integer(name: IntegerName, bits: IntegerTy['bits']): IntegerTy {
  return leaf<IntegerTy>({ kind: 'int', name, bits, signed: name.startsWith('i') });
}

export const BOOL: Ty = leaf({ kind: 'bool' });
export const CHAR: Ty = leaf({ kind: 'char' });
export const STR: Ty = leaf({ kind: 'str' });
export const NEVER: Ty = leaf({ kind: 'never' });
export const ERROR: Ty = leaf({ kind: 'error' }, HAS_ERROR);
export const UNIT: Ty = tupleTy(NO_ARGUMENTS);
export const U8 = integer('u8', 8);
const U32 = integer('u32', 32);
export const I32 = integer('i32', 32);
export const USIZE = integer('usize', 64);
export const ISIZE = integer('isize', 64);
const F32 = leaf<FloatTy>({ kind: 'float', name: 'f32', bits: 32 });
export const F64 = leaf<FloatTy>({ kind: 'float', name: 'f64', bits: 64 });

/** The most used come first: a search through them often stops early. */
const INTEGERS: Record<IntegerName, IntegerTy> = {
  i32: I32,
  usize: USIZE,
  u8: U8,
  u32: U32,
  u64: integer('u64', 64),
  i64: integer('i64', 64),
  u16: integer('u16', 16),
  i16: integer('i16', 16),
  i8: integer('i8', 8),
  isize: ISIZE,
  u128: integer('u128', 128),
  i128: integer('i128', 128),
};

export const INTEGER_NAMES = Object.keys(INTEGERS) as readonly IntegerName[];

const PRIMITIVES: Record<PrimitiveName, Ty> = { ...INTEGERS, f32: F32, f64: F64, bool: BOOL, char: CHAR, str: STR };

export function integerTy(name: IntegerName): IntegerTy {
  return INTEGERS[name];
}

export function primitiveTy(name: PrimitiveName): Ty {
  return PRIMITIVES[name];
}

export function adtTy(definition: Definition, args: GenericArguments): AdtTy {
  const fields = { kind: 'adt', definition: definition as AdtDefinition } as const;
  return intern<AdtTy>(tagOf(Family.Adt, definition.id), args, 0, arenaOf(definition), fields);
}

function structural<Kind extends Ty['kind']>(
  tag: number,
  args: GenericArguments,
  fields: { kind: Kind } & Omit<Extract<Ty, { kind: Kind }>, keyof TyHeader>,
): Ty {
  return intern<Ty>(tag, args, 0, LIBRARY_ARENA, fields);
}

export function tupleTy(elements: readonly Ty[]): Ty {
  return structural(tagOf(Family.Tuple, elements.length), elements, { kind: 'tuple' });
}

export function arrayTy(element: Ty, length: Ty): Ty {
  return structural(Family.Array, [element, length], { kind: 'array', element, length });
}

export function sliceTy(element: Ty): Ty {
  return structural(Family.Slice, [element], { kind: 'slice', element });
}

export function referenceTy(pointee: Ty, mutable: boolean): Ty {
  return structural(tagOf(Family.Reference, Number(mutable)), [pointee], { kind: 'ref', pointee, mutable });
}

export function pointerTy(pointee: Ty, mutable: boolean): Ty {
  return structural(tagOf(Family.Pointer, Number(mutable)), [pointee], { kind: 'ptr', pointee, mutable });
}

export function functionPointerTy({ inputs, output, isUnsafe }: Signature): Ty {
  const tag = tagOf(Family.FunctionPointer, inputs.length * 2 + Number(isUnsafe));
  return structural(tag, [...inputs, output], { kind: 'fn-ptr', inputs, output, isUnsafe });
}

export function functionItemTy(definition: Definition, args: GenericArguments): Ty {
  const tag = tagOf(Family.FunctionItem, definition.id);
  return intern<FunctionItemTy>(tag, args, 0, arenaOf(definition), { kind: 'fn-item', definition });
}

/** Until its captures are known, a closure counts as holding a variable, which keeps it out of every cache. */
export function closureTy(closure: Closure, args: GenericArguments): ClosureTy {
  const flags = closure.stage === 'complete' ? 0 : HAS_VARIABLE;
  const tag = tagOf(Family.Closure, closure.id);
  return intern<ClosureTy>(tag, args, flags, arenaOf(closure.owner), { kind: 'closure', closure });
}

export function projectionTy(definition: TypeAliasDefinition, args: GenericArguments): ProjectionTy {
  const tag = tagOf(Family.Projection, definition.id);
  return intern<ProjectionTy>(tag, args, HAS_PROJECTION, arenaOf(definition), { kind: 'projection', definition });
}

export function opaqueTy(opaque: Opaque, args: GenericArguments): OpaqueTy {
  const tag = tagOf(Family.Opaque, opaque.id);
  return intern<OpaqueTy>(tag, args, HAS_OPAQUE, arenaOf(opaque.owner), { kind: 'opaque', opaque });
}

export function dynTy(shape: DynShape, args: GenericArguments): Ty {
  return intern<DynTy>(tagOf(Family.Dyn, shape.id), args, 0, shape.arena, { kind: 'dyn', shape });
}

/** `associatedTypes` must be sorted by id. */
export function dynShape(
  principal: TraitDefinition | undefined,
  associatedTypes: readonly TypeAliasDefinition[],
  unsortedAutoTraits: readonly TraitDefinition[],
): DynShape {
  const autoTraits = [...new Set(unsortedAutoTraits)].sort((left, right) => left.name.localeCompare(right.name));
  const parts = [...(principal ? [principal] : []), ...associatedTypes, ...autoTraits];
  const userPart = parts.find((part) => part.isUser);
  const arena = userPart ? arenaOf(userPart) : LIBRARY_ARENA;
  const key = parts.map((part) => part.id).join();
  const shape = arena.dynShapes.get(key) ?? { id: freshId(), arena, principal, associatedTypes, autoTraits };
  arena.dynShapes.set(key, shape);
  return shape;
}

/**
 * Small values and powers of two are shared with the library, whose signatures name no others. The rest belong to
 * the crate of `writer`, or each length that a user ever typed would keep its types and their code alive for good.
 */
export function constTy(value: bigint, writer?: Definition): Ty {
  const isShared = value >= 0n && (value <= LARGEST_SHARED_CONSTANT || (value & (value - 1n)) === 0n);
  const arena = writer && !isShared ? arenaOf(writer) : LIBRARY_ARENA;
  const key = `=${value}`;
  const ty = arena.types.get(key) ?? leaf<Extract<Ty, { kind: 'const' }>>({ kind: 'const', value }, 0, arena);
  arena.types.set(key, ty);
  return ty;
}

/** A new parameter, distinct from all others. */
export function parameterTy(owner: Definition, index: number, name: string): ParameterTy {
  return leaf<ParameterTy>({ kind: 'param', index, name }, HAS_PARAMETER, arenaOf(owner));
}

export function freshVariable(family: VariableTy['family'] = 'any'): VariableTy {
  const id = freshId();
  const tag = tagOf(Family.Leaf, id);
  const arena = LIBRARY_ARENA;
  return {
    id,
    tag,
    flags: HAS_VARIABLE,
    weight: 1,
    depth: 1,
    arena,
    args: NO_ARGUMENTS,
    kind: 'variable',
    family,
    value: undefined,
  };
}

/** The same constructor around other arguments. */
export function withArguments(ty: Ty, args: GenericArguments): Ty {
  switch (ty.kind) {
    case 'adt':
      return adtTy(ty.definition, args);
    case 'tuple':
      return tupleTy(args);
    case 'array':
      return arrayTy(args[0], args[1]);
    case 'slice':
      return sliceTy(args[0]);
    case 'ref':
      return referenceTy(args[0], ty.mutable);
    case 'ptr':
      return pointerTy(args[0], ty.mutable);
    case 'fn-item':
      return functionItemTy(ty.definition, args);
    case 'fn-ptr':
      return functionPointerTy({ inputs: args.slice(0, -1), output: args[args.length - 1], isUnsafe: ty.isUnsafe });
    case 'closure':
      return closureTy(ty.closure, args);
    case 'dyn':
      return dynTy(ty.shape, args);
    case 'projection':
      return projectionTy(ty.definition, args);
    case 'opaque':
      return opaqueTy(ty.opaque, args);
    default:
      return ty;
  }
}
