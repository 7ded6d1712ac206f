// Lays out an enum both with a tag of its own and with the tag hidden in a niche, and keeps the better.
import { type Abi, alignUp, type Layout, maxUnsigned, type Scalar, type Tag, type VariantLayout } from './layout';
import type { Repr } from './repr';
import {
  fullScalar,
  isWeightless,
  isZeroSized,
  NEVER_LAYOUT,
  nicheOf,
  reserveNiche,
  spareValues,
  uninitScalar,
} from './scalars';
import { pairAbi, type StructLayout, structLayout } from './structs';

interface VariantInput {
  readonly fields: readonly Layout[];
  readonly discriminant: bigint;
}

const INTEGER_SIZES = [1, 2, 4, 8, 16];

export function enumLayout(variants: readonly VariantInput[], repr: Repr): Layout {
  const present = variants.filter((variant) => repr.c || !isAbsent(variant));
  const tagIsFixed = repr.c || repr.int !== undefined;
  if (present.length === 0 || (present.length === 1 && !tagIsFixed)) return untaggedLayout(variants, present[0], repr);
  const tagged = taggedLayout(variants, repr);
  const filled = tagIsFixed ? undefined : nicheFillingLayout(variants, repr);
  if (!filled) return tagged;
  if (filled.size !== tagged.size) return filled.size < tagged.size ? filled : tagged;
  return spareValues(filled.niche) > spareValues(tagged.niche) ? filled : tagged;
}

function isUninhabited({ fields }: VariantInput): boolean {
  return fields.some((field) => field.uninhabited);
}

/** A variant that cannot exist still needs room for its other fields, which may be written before a panic. */
function isAbsent(variant: VariantInput): boolean {
  return isUninhabited(variant) && variant.fields.every(isWeightless);
}

function placeVariant(variant: VariantInput, offsets: readonly number[]): VariantLayout {
  return { ...variant, offsets, uninhabited: isUninhabited(variant) };
}

function untaggedLayout(variants: readonly VariantInput[], only: VariantInput | undefined, repr: Repr): Layout {
  const body = only && structLayout(only.fields, repr, { kind: 'sized' });
  const placed = variants.map((variant) =>
    placeVariant(variant, body && variant === only ? body.shape.offsets : variant.fields.map(() => 0)),
  );
  const onlyVariant = only ? variants.indexOf(only) : 0;
  return { ...(body ?? NEVER_LAYOUT), shape: { kind: 'enum', variants: placed, tag: undefined, onlyVariant } };
}

function withTag(variants: VariantLayout[], tag: Tag, size: number, align: number, abi: Abi): Layout {
  return {
    size,
    align,
    sized: true,
    uninhabited: variants.every((variant) => variant.uninhabited),
    abi,
    shape: { kind: 'enum', variants, tag, onlyVariant: 0 },
    niche: nicheOf(tag.scalar, tag.offset),
  };
}

function largest(bodies: readonly StructLayout[], measure: 'size' | 'align'): number {
  return bodies.reduce((most, body) => Math.max(most, body[measure]), 0);
}

/** The largest variant keeps its own layout, and the others fit before or after its niche. */
function nicheFillingLayout(variants: readonly VariantInput[], repr: Repr): Layout | undefined {
  const bodies = variants.map(({ fields }) => structLayout(fields, repr, { kind: 'sized' }));
  const largestSize = largest(bodies, 'size');
  const untaggedVariant = bodies.findLastIndex((body) => body.size === largestSize);
  const host = bodies[untaggedVariant];
  const needsTag = (variant: VariantInput, index: number): boolean => index !== untaggedVariant && !isAbsent(variant);
  const firstVariant = variants.findIndex(needsTag);
  const lastVariant = variants.findLastIndex(needsTag);
  const reserved = host.niche && reserveNiche(host.niche, BigInt(lastVariant - firstVariant + 1));
  if (!host.niche || !reserved) return undefined;

  const { offset } = host.niche;
  const { scalar, start: nicheStart } = reserved;
  const align = largest(bodies, 'align');
  const size = alignUp(host.size, align);
  const placed: VariantLayout[] = [];
  for (const [index, body] of bodies.entries()) {
    const shift = body === host || body.size <= offset ? 0 : alignUp(offset + scalar.size, body.align);
    if (shift + body.size > size) return undefined;
    const offsets = body.shape.offsets.map((fieldOffset) => fieldOffset + shift);
    placed.push(placeVariant(variants[index], offsets));
  }
  const hostIsAll = align === host.align && bodies.every((body) => body === host || body.size === 0);
  const abi = hostIsAll ? abiWithNicheTag(host.abi, scalar, offset) : ({ kind: 'memory' } as const);
  const tag: Tag = { kind: 'niche', offset, scalar, untaggedVariant, firstVariant, lastVariant, nicheStart };
  return withTag(placed, tag, size, align, abi);
}

function abiWithNicheTag(abi: Abi, tag: Scalar, offset: number): Abi {
  switch (abi.kind) {
    case 'scalar':
      return { kind: 'scalar', scalar: tag };
    case 'pair':
      return offset === 0
        ? { ...abi, first: tag, second: uninitScalar(abi.second) }
        : { ...abi, first: uninitScalar(abi.first), second: tag };
    case 'memory':
      return abi;
  }
}

function taggedLayout(variants: readonly VariantInput[], repr: Repr): Layout {
  const [start, end] = discriminantRange(variants, repr);
  const smallest = repr.int ?? smallestInteger(start, end, repr.c ? 4 : 1);
  const fields = variants.flatMap((variant) => variant.fields);
  const prefixAlign = repr.c
    ? fields.reduce((most, field) => Math.max(most, field.align), smallest.size)
    : smallest.size;
  const prefix = { kind: 'prefixed', size: smallest.size, align: prefixAlign } as const;
  const bodies = variants.map((variant) => structLayout(variant.fields, repr, prefix));
  const align = largest(bodies, 'align');
  const size = alignUp(largest(bodies, 'size'), align);

  // The tag grows into the padding that every variant would leave after it.
  const firstAlign = bodies.reduce((least, body) => Math.min(least, firstFieldAlign(body)), Number.POSITIVE_INFINITY);
  const mayWiden = !repr.c && !repr.int && INTEGER_SIZES.includes(firstAlign);
  const tagSize = mayWiden ? Math.max(firstAlign, smallest.size) : smallest.size;
  const placed = variants.map((variant, index) => {
    const offsets = bodies[index].shape.offsets.map((offset) => Math.max(offset, tagSize));
    return placeVariant(variant, offsets);
  });
  const scalar: Scalar = {
    ...fullScalar('int', tagSize, smallest.signed),
    validStart: BigInt.asUintN(tagSize * 8, start),
    validEnd: BigInt.asUintN(tagSize * 8, end),
  };
  return withTag(placed, { kind: 'direct', offset: 0, scalar }, size, align, taggedAbi(placed, scalar, size, align));
}

function firstFieldAlign({ shape: { fields, offsets } }: StructLayout): number {
  let first: number | undefined;
  for (const [index, field] of fields.entries()) {
    if (isWeightless(field)) continue;
    const isEarlier = first === undefined || (offsets[index] - offsets[first] || field.align - fields[first].align) < 0;
    if (isEarlier) first = index;
  }
  return first === undefined ? Number.POSITIVE_INFINITY : fields[first].align;
}

/** The shortest range that holds every discriminant in use. It may wrap round, to leave the widest gap as a niche. */
function discriminantRange(variants: readonly VariantInput[], repr: Repr): [bigint, bigint] {
  const values = variants
    .filter((variant) => repr.c || !isUninhabited(variant))
    .map((variant) => variant.discriminant)
    .sort((a, b) => Number(a - b));
  if (values.length === 0) return [0n, 0n];
  const { size, signed } = repr.int ?? { size: 8, signed: true };
  const highest = signed ? maxUnsigned(size) >> 1n : maxUnsigned(size);
  const last = values[values.length - 1];
  let range: [bigint, bigint] = [values[0], last];
  let widestGap = BigInt.asUintN(128, highest - (last - values[0]));
  for (let index = values.length - 1; index > 0; index--) {
    const gap = values[index] - values[index - 1];
    if (gap <= widestGap) continue;
    widestGap = gap;
    range = [values[index], values[index - 1]];
  }
  return range;
}

function smallestInteger(start: bigint, end: bigint, atLeast: number): { size: number; signed: boolean } {
  const signed = start < 0n || end < 0n;
  const truncate = signed ? BigInt.asIntN : BigInt.asUintN;
  const fits = (size: number): boolean => truncate(size * 8, start) === start && truncate(size * 8, end) === end;
  return { size: Math.max(INTEGER_SIZES.find(fits) ?? 16, atLeast), signed };
}

/** A tag alone is a scalar. It makes a pair with a payload that is the same kind of scalar in every variant. */
function taggedAbi(variants: readonly VariantLayout[], tag: Scalar, size: number, align: number): Abi {
  if (tag.size === size) return { kind: 'scalar', scalar: tag };
  const memory: Abi = { kind: 'memory' };
  let payload: { scalar: Scalar; offset: number } | undefined;
  let mayBeUninit = false;
  for (const { fields, offsets } of variants) {
    const parts = fields.filter((field) => !isZeroSized(field));
    if (parts.length === 0) {
      mayBeUninit = true;
      continue;
    }
    const { abi } = parts[0];
    if (parts.length > 1 || abi.kind !== 'scalar') return memory;
    const offset = offsets[fields.indexOf(parts[0])];
    if (payload && (payload.offset !== offset || !shareRegister(payload.scalar, abi.scalar))) return memory;
    if (!payload || abi.scalar.kind === 'pointer') payload = { scalar: abi.scalar, offset };
    mayBeUninit ||= abi.scalar.mayBeUninit;
  }
  if (!payload) return memory;
  const second = { ...uninitScalar(payload.scalar), mayBeUninit };
  return pairAbi(tag, second, payload.offset, { size, align });
}

function shareRegister(a: Scalar, b: Scalar): boolean {
  return a.size === b.size && (a.kind === 'float') === (b.kind === 'float');
}
