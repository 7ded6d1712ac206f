// Layouts made of one or two scalars, and the arithmetic of their niches.
import { alignUp, type Layout, maxUnsigned, type Niche, type Scalar } from './layout';

/** A scalar of which every bit pattern is valid. */
export function fullScalar(kind: Scalar['kind'], size: number, signed = false): Scalar {
  return { kind, size, signed, validStart: 0n, validEnd: maxUnsigned(size), mayBeUninit: false };
}

/** The same scalar as part of a union: any bits, or none. */
export function uninitScalar(scalar: Scalar): Scalar {
  return { ...fullScalar(scalar.kind, scalar.size, scalar.signed), mayBeUninit: true };
}

/** How many bit patterns of the niche no value uses. */
export function spareValues(niche: Niche | undefined): bigint {
  if (!niche) return 0n;
  const { validStart, validEnd, size } = niche.scalar;
  return BigInt.asUintN(size * 8, validStart - validEnd - 1n);
}

export function nicheOf(scalar: Scalar, offset: number): Niche | undefined {
  const niche = { offset, scalar };
  return spareValues(niche) > 0n ? niche : undefined;
}

/**
 * Takes `count` spare values from one end of the valid range, and returns the first with the widened scalar.
 * The end is chosen so that zero gets used where it can be, since testing for zero is cheapest.
 */
export function reserveNiche(niche: Niche, count: bigint): { start: bigint; scalar: Scalar } | undefined {
  if (count > spareValues(niche)) return undefined;
  const { scalar } = niche;
  const { validStart, validEnd } = scalar;
  const wrap = (value: bigint): bigint => BigInt.asUintN(scalar.size * 8, value);
  const extendedEnd = wrap(validEnd + count);
  const startIsNearerZero = validStart <= maxUnsigned(scalar.size) - validEnd;
  const endOvershootsZero = extendedEnd >= 1n && extendedEnd <= validStart;
  if (validStart <= validEnd && (startIsNearerZero ? count <= validStart : endOvershootsZero)) {
    const start = wrap(validStart - count);
    return { start, scalar: { ...scalar, validStart: start } };
  }
  return { start: wrap(validEnd + 1n), scalar: { ...scalar, validEnd: extendedEnd } };
}

export function scalarLayout(scalar: Scalar): Layout {
  return {
    size: scalar.size,
    align: scalar.size,
    sized: true,
    uninhabited: false,
    abi: { kind: 'scalar', scalar },
    shape: { kind: 'primitive' },
    niche: nicheOf(scalar, 0),
  };
}

export function pairLayout(first: Scalar, second: Scalar): Layout {
  const align = Math.max(first.size, second.size);
  const secondOffset = alignUp(first.size, second.size);
  const firstNiche = nicheOf(first, 0);
  const secondNiche = nicheOf(second, secondOffset);
  return {
    size: alignUp(secondOffset + second.size, align),
    align,
    sized: true,
    uninhabited: false,
    abi: { kind: 'pair', first, second, secondOffset },
    shape: { kind: 'primitive' },
    niche: spareValues(secondNiche) > spareValues(firstNiche) ? secondNiche : firstNiche,
  };
}

export const NEVER_LAYOUT: Layout = {
  size: 0,
  align: 1,
  sized: true,
  uninhabited: true,
  abi: { kind: 'memory' },
  shape: { kind: 'primitive' },
  niche: undefined,
};

export function isZeroSized(layout: Layout): boolean {
  return layout.sized && layout.size === 0;
}

/** Takes no room and asks for no alignment, so it cannot move any other field. */
export function isWeightless(layout: Layout): boolean {
  return isZeroSized(layout) && layout.align === 1;
}
