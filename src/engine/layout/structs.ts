// Places the fields of a struct, tuple, closure, union or enum variant, in the order rustc picks.
import { type Abi, alignUp, type Layout, type Niche, type Scalar } from './layout';
import type { Repr } from './repr';
import { fullScalar, isZeroSized, nicheOf, pairLayout, spareValues, uninitScalar } from './scalars';

export interface StructLayout extends Layout {
  readonly shape: Extract<Layout['shape'], { kind: 'struct' }>;
}

type StructKind =
  | { readonly kind: 'sized' }
  /** Another instance of the type may end in an unsized field, so the last field stays last. */
  | { readonly kind: 'maybeUnsized' }
  /** An enum variant, after its tag. */
  | { readonly kind: 'prefixed'; readonly size: number; readonly align: number };

/** Which end of the struct its largest niche is pushed towards. */
type NicheBias = 'start' | 'end';

const MEMORY: Abi = { kind: 'memory' };

export function structLayout(fields: readonly Layout[], repr: Repr, kind: StructKind): StructLayout {
  const layout = biasedLayout(fields, repr, kind, 'start');
  if (kind.kind === 'maybeUnsized' || !layout.niche || fields.length < 2) return layout;
  const roomBefore = layout.niche.offset;
  const roomAfter = layout.size - roomBefore - layout.niche.scalar.size;
  if (roomBefore === 0 || roomAfter === 0) return layout;
  // A niche in the middle leaves little room on either side for the other variants of an enclosing enum.
  const other = biasedLayout(fields, repr, kind, 'end');
  return (other.niche?.offset ?? 0) > Math.max(roomBefore, roomAfter) ? other : layout;
}

function biasedLayout(fields: readonly Layout[], repr: Repr, kind: StructKind, bias: NicheBias): StructLayout {
  const offsets = fields.map(() => 0);
  let align = kind.kind === 'prefixed' ? kind.align : 1;
  let end = kind.kind === 'prefixed' ? alignUp(kind.size, kind.align) : 0;
  let niche: Niche | undefined;
  for (const index of memoryOrder(fields, repr, kind, bias)) {
    const field = fields[index];
    const fieldAlign = packedAlign(field, repr);
    offsets[index] = alignUp(end, fieldAlign);
    end = offsets[index] + field.size;
    align = Math.max(align, fieldAlign);
    if (!field.niche) continue;
    const gain = spareValues(field.niche) - spareValues(niche);
    if (gain > 0n || (gain === 0n && bias === 'end')) {
      niche = { offset: offsets[index] + field.niche.offset, scalar: field.niche.scalar };
    }
  }
  align = Math.max(align, repr.align ?? 1);
  const layout: StructLayout = {
    size: alignUp(end, align),
    align,
    sized: fields.every((field) => field.sized),
    uninhabited: fields.some((field) => field.uninhabited),
    abi: MEMORY,
    shape: { kind: 'struct', offsets, fields },
    niche,
  };
  return layout.sized ? { ...layout, abi: structAbi(layout, repr) } : layout;
}

function packedAlign(field: Layout, repr: Repr): number {
  return Math.min(field.align, repr.pack ?? field.align);
}

/** The indices of the fields, from the lowest address to the highest. */
function memoryOrder(fields: readonly Layout[], repr: Repr, kind: StructKind, bias: NicheBias): number[] {
  const order = fields.map((_, index) => index);
  if (repr.c || repr.int || fields.length < 2) return order;
  const tail = kind.kind === 'maybeUnsized' ? order.splice(-1) : [];
  const movable = fields.slice(0, order.length);
  const groups = alignmentGroups(movable, repr, bias);
  const spare = movable.map((field) => spareValues(field.niche));
  const bySpareValues = (a: number, b: number): number => Number(spare[a] - spare[b]);
  if (kind.kind === 'prefixed') {
    order.sort((a, b) => groups[a] - groups[b] || bySpareValues(a, b));
  } else if (bias === 'start') {
    const head = (index: number): number => fields[index].niche?.offset ?? 0;
    order.sort((a, b) => groups[b] - groups[a] || bySpareValues(b, a) || head(a) - head(b));
  } else {
    const rest = (index: number): number => bytesAfterNiche(fields[index]);
    order.sort((a, b) => groups[b] - groups[a] || bySpareValues(a, b) || rest(b) - rest(a));
  }
  return [...order, ...tail];
}

function bytesAfterNiche({ size, niche }: Layout): number {
  return niche ? size - niche.offset - niche.scalar.size : 0;
}

/** A field is sorted as if aligned to the largest power of two that divides its size: `[u8; 4]` goes with `u32`. */
function alignmentGroups(fields: readonly Layout[], repr: Repr, bias: NicheBias): number[] {
  if (repr.pack !== undefined) return fields.map((field) => packedAlign(field, repr));
  let largestAlign = 1;
  let mostSpare = 0n;
  for (const field of fields) {
    largestAlign = Math.max(largestAlign, field.align);
    if (spareValues(field.niche) > mostSpare) mostSpare = spareValues(field.niche);
  }
  return fields.map((field) => {
    const group = largestPowerOfTwoDividing(Math.max(field.size, field.align));
    if (mostSpare === 0n) return group;
    if (bias === 'start') return Math.min(group, largestAlign);
    return spareValues(field.niche) === mostSpare ? field.align : group;
  });
}

function largestPowerOfTwoDividing(value: number): number {
  let power = 1;
  while (value % (power * 2) === 0) power *= 2;
  return power;
}

/** A struct that is nothing but one or two scalars is held like them. */
function structAbi({ shape, size, align }: StructLayout, repr: Repr): Abi {
  const parts = shape.fields
    .map((field, index) => ({ field, offset: shape.offsets[index] }))
    .filter(({ field }) => !isZeroSized(field))
    .sort((a, b) => a.offset - b.offset);
  if (parts.length === 0 || parts.length > 2 || parts[0].offset !== 0) return MEMORY;
  const first = parts[0].field;
  if (parts.length === 1) {
    const fillsStruct = first.size === size && first.align === align;
    return fillsStruct && !(repr.c && first.abi.kind === 'scalar') ? first.abi : MEMORY;
  }
  const second = parts[1].field;
  if (first.abi.kind !== 'scalar' || second.abi.kind !== 'scalar') return MEMORY;
  return pairAbi(first.abi.scalar, second.abi.scalar, parts[1].offset, { size, align });
}

/** The pair ABI, if two scalars at these offsets are all there is to a value of this size and alignment. */
export function pairAbi(first: Scalar, second: Scalar, offset: number, whole: Pick<Layout, 'size' | 'align'>): Abi {
  const { abi, size, align } = pairLayout(first, second);
  const matches = abi.kind === 'pair' && abi.secondOffset === offset && size === whole.size && align === whole.align;
  return matches ? abi : MEMORY;
}

function mapScalars(abi: Abi, change: (scalar: Scalar) => Scalar): Abi {
  switch (abi.kind) {
    case 'scalar':
      return { kind: 'scalar', scalar: change(abi.scalar) };
    case 'pair':
      return { ...abi, first: change(abi.first), second: change(abi.second) };
    case 'memory':
      return abi;
  }
}

/** `UnsafeCell` lends no niche: a write through a shared reference must never change an enclosing enum's variant. */
export function withoutNiches(layout: Layout): Layout {
  const abi = mapScalars(layout.abi, ({ kind, size, signed, mayBeUninit }) => ({
    ...fullScalar(kind, size, signed),
    mayBeUninit,
  }));
  return { ...layout, abi, niche: undefined };
}

/** Narrows the first scalar of a wrapper such as `NonNull`. An end past the scalar's width means its maximum. */
export function withValidRange(layout: Layout, start: bigint, end: bigint): Layout {
  if (layout.abi.kind === 'memory') return layout;
  const old = layout.abi.kind === 'scalar' ? layout.abi.scalar : layout.abi.first;
  const scalar = { ...old, validStart: start, validEnd: end < old.validEnd ? end : old.validEnd };
  const abi: Abi = layout.abi.kind === 'scalar' ? { kind: 'scalar', scalar } : { ...layout.abi, first: scalar };
  const niche = nicheOf(scalar, 0);
  return { ...layout, abi, niche: spareValues(niche) >= spareValues(layout.niche) ? niche : layout.niche };
}

export function unionLayout(fields: readonly Layout[], repr: Repr): Layout {
  const align = Math.max(repr.align ?? 1, ...fields.map((field) => packedAlign(field, repr)));
  const parts = fields.filter((field) => !isZeroSized(field));
  const heldAlike = (field: Layout): boolean => field.align === align && abiKey(field.abi) === abiKey(parts[0].abi);
  return {
    size: alignUp(Math.max(0, ...fields.map((field) => field.size)), align),
    align,
    sized: true,
    uninhabited: false,
    abi: !repr.c && parts.length > 0 && parts.every(heldAlike) ? mapScalars(parts[0].abi, uninitScalar) : MEMORY,
    shape: { kind: 'union', fields },
    niche: undefined,
  };
}

function abiKey(abi: Abi): string {
  if (abi.kind === 'memory') return '';
  const scalars = abi.kind === 'scalar' ? [abi.scalar] : [abi.first, abi.second];
  return scalars.map(({ kind, size, signed }) => `${kind}${size}${signed}`).join();
}
