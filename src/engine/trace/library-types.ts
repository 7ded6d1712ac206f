// The only place that knows the private fields of the library's types, so that views need not.
import { libraryName } from '../checks';
import { layoutOf } from '../layout';
import type { Inspector } from '../machine';
import { type AdtTy, arrayLength, fieldTypes, STR, sliceTy, type Ty, variantsOf } from '../types';
import type { Field, PointerRole } from './model';

/** Shown as the one thing inside them. */
const WRAPPERS = /^(MaybeUninit|ManuallyDrop|UnsafeCell|Cell|Pin|NonNull|NonZero|Atomic\w*)$/;

/** Where the parts of a pointer are, as offsets into the value that holds it. */
export interface PointerShape {
  readonly role: PointerRole;
  readonly pointee: Ty;
  /** The address. For a wide pointer that is no buffer, the length or vtable follows it. */
  readonly address: number;
  /**
   * For a growable buffer. A ring's elements start at `head` and wrap round. A table's buckets are followed by
   * a byte for each, whose top bit is clear when it is full.
   */
  readonly buffer?: {
    readonly length: number;
    readonly capacity: number;
    readonly head?: number;
    readonly isTable?: boolean;
  };
}

interface Member {
  readonly offset: number;
  readonly ty: Ty;
}

function member(ty: AdtTy, name: string): Member | undefined {
  const { shape } = layoutOf(ty);
  const index = variantsOf(ty.definition)[0]?.fields.findIndex((field) => field.name === name) ?? -1;
  if (index < 0 || (shape.kind !== 'struct' && shape.kind !== 'union')) return undefined;
  return { offset: shape.kind === 'struct' ? shape.offsets[index] : 0, ty: fieldTypes(ty)[index] };
}

/** The type inside a wrapper that has the same bytes. */
export function wrappedType(ty: Ty): Ty | undefined {
  const name = libraryName(ty);
  if (ty.kind === 'adt' && /^(Hash|BTree)Set$/.test(name)) return fieldTypes(ty)[0];
  return WRAPPERS.test(name) ? fieldTypes(ty).at(-1) : undefined;
}

export function pointerShape(ty: Ty): PointerShape | undefined {
  if (ty.kind === 'ref') return { role: ty.mutable ? 'borrow-mut' : 'borrow', pointee: ty.pointee, address: 0 };
  if (ty.kind === 'ptr') return { role: 'raw', pointee: ty.pointee, address: 0 };
  if (ty.kind !== 'adt') return undefined;
  switch (libraryName(ty)) {
    case 'Box':
      return smartPointer(ty, 'owning') ?? around(ty);
    case 'Rc':
    case 'Arc':
      return smartPointer(ty, 'counted');
    case 'Weak':
      return smartPointer(ty, 'weak');
    case 'Vec':
      return vector(ty) ?? around(ty);
    case 'String': {
      const bytes = around(ty);
      return bytes && { ...bytes, pointee: STR };
    }
    case 'Table':
      return table(ty);
    case 'HashMap':
    case 'BinaryHeap':
      return around(ty);
    case 'VecDeque':
      return ring(ty);
    default:
      return undefined;
  }
}

function smartPointer(ty: AdtTy, role: PointerRole): PointerShape | undefined {
  const pointer = member(ty, 'ptr');
  return pointer && libraryName(pointer.ty) === 'NonNull'
    ? { role, pointee: pointer.ty.args[0], address: pointer.offset }
    : undefined;
}

function vector(ty: AdtTy): PointerShape | undefined {
  const [pointer, length, capacity] = ['ptr', 'len', 'cap'].map((name) => member(ty, name));
  if (!pointer || !length || !capacity) return undefined;
  const buffer = { length: length.offset, capacity: capacity.offset };
  return { role: 'owning', pointee: sliceTy(ty.args[0]), address: pointer.offset, buffer };
}

/** A type whose first field is the pointer that it stands for. */
function around(ty: AdtTy): PointerShape | undefined {
  const inner = member(ty, variantsOf(ty.definition)[0].fields[0].name);
  const shape = inner && pointerShape(inner.ty);
  if (!inner || !shape) return undefined;
  const { offset } = inner;
  const buffer = shape.buffer && {
    ...shape.buffer,
    length: offset + shape.buffer.length,
    capacity: offset + shape.buffer.capacity,
  };
  return { ...shape, address: offset + shape.address, buffer };
}

function table(ty: AdtTy): PointerShape | undefined {
  const [entries, length, buckets] = ['entries', 'len', 'buckets'].map((name) => member(ty, name));
  if (!entries || !length || !buckets) return undefined;
  const buffer = { length: length.offset, capacity: buckets.offset, isTable: true };
  return { role: 'owning', pointee: sliceTy(entries.ty.args[0]), address: entries.offset, buffer };
}

function ring(ty: AdtTy): PointerShape | undefined {
  const [head, length, storage] = ['head', 'len', 'buf'].map((name) => member(ty, name));
  if (!head || !length || storage?.ty.kind !== 'adt') return undefined;
  const [pointer, capacity] = [member(storage.ty, 'ptr'), member(storage.ty, 'cap')];
  if (!pointer || !capacity) return undefined;
  const buffer = { length: length.offset, capacity: storage.offset + capacity.offset, head: head.offset };
  return { role: 'owning', pointee: sliceTy(ty.args[0]), address: storage.offset + pointer.offset, buffer };
}

/** A `SmallVec` is an array with spare room until it spills, and from then on a pointer like a `Vec`'s. */
export type SmallVecView =
  | { readonly spilled: PointerShape }
  | { readonly elements: Ty; readonly offset: number; readonly length: number; readonly capacity: number };

export function smallVecView(inspector: Inspector, ty: Ty, address: number): SmallVecView | undefined {
  if (ty.kind !== 'adt' || libraryName(ty) !== 'SmallVec') return undefined;
  const [array] = ty.args;
  const [capacity, data] = [member(ty, 'capacity'), member(ty, 'data')];
  const variant = data && inspector.variant(address + data.offset, data.ty);
  if (array.kind !== 'array' || !capacity || !data || variant === undefined) return undefined;
  const offsetOf = (field: number): number => data.offset + inspector.fieldOffset(data.ty, variant, field, undefined);
  const elements = sliceTy(array.element);
  if (variant === 1) {
    const buffer = { length: offsetOf(1), capacity: capacity.offset };
    return { spilled: { role: 'owning', pointee: elements, address: offsetOf(0), buffer } };
  }
  const length = Number(inspector.integer(address + capacity.offset, 8, false) ?? 0);
  return { elements, offset: offsetOf(0), length, capacity: arrayLength(array) };
}

/** What a container keeps in the block that it allocates. */
export function contentsOf(ty: Ty): Ty | undefined {
  return ty.kind === 'adt' ? pointerShape(ty)?.pointee : undefined;
}

/** The block of an `Rc` or `Arc`: two counts, then the value. */
export function isCountedBlock(ty: Ty): boolean {
  return /^(Rc|Arc)Inner$/.test(libraryName(ty));
}

/** Restates the counters of `Rc`, `Arc` and `RefCell` as their public methods report them. */
export function asDocumented(ty: Ty, fields: readonly Field[]): readonly Field[] {
  const [first, second] = fields.map(({ value }) => (value.kind === 'scalar' ? Number(value.summary) : Number.NaN));
  const restate = (at: number, summary: string): Field[] =>
    fields.map((field, index) => (index === at ? { ...field, value: { ...field.value, summary } } : field));
  // The owners together hold one weak reference, which `weak_count` leaves out.
  if (isCountedBlock(ty) && first > 0 && second > 0) return restate(1, String(second - 1));
  if (libraryName(ty) !== 'RefCell' || Number.isNaN(first)) return fields;
  return restate(0, first < 0 ? 'mutable' : first > 0 ? `${first} shared` : 'none');
}
