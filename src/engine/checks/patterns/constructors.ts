// The ways to build a value of a type, split just finely enough for the patterns at hand to tell them apart.
import type { Definition } from '../../resolve';
import { hasAttribute } from '../../syntax/attributes';
import { fieldTypes, isUninhabited, type Ty, variantsOf } from '../../types';

export type Constructor =
  /** The only form of a struct, tuple or reference. */
  | { readonly kind: 'single' }
  | { readonly kind: 'variant'; readonly index: number }
  /** Inclusive. Also for `bool` and `char`. */
  | { readonly kind: 'range'; readonly low: bigint; readonly high: bigint }
  /** With `isOpen`, any number of elements may stand between the prefix and the suffix. */
  | { readonly kind: 'slice'; readonly prefix: number; readonly suffix: number; readonly isOpen: boolean }
  /** One of values too many to list, such as strings. Only a wildcard covers them all. */
  | { readonly kind: 'unlisted' };

type Range = Extract<Constructor, { kind: 'range' }>;

export function rangesOf(ty: Ty): Range[] {
  const range = (low: bigint, high: bigint): Range => ({ kind: 'range', low, high });
  if (ty.kind === 'bool') return [range(0n, 1n)];
  if (ty.kind === 'char') return [range(0n, 0xd7ffn), range(0xe000n, 0x10ffffn)];
  if (ty.kind !== 'int') return [];
  const count = 1n << BigInt(ty.bits);
  return [ty.signed ? range(-count / 2n, count / 2n - 1n) : range(0n, count - 1n)];
}

/** Patterns may not rely on the width of `usize` and `isize`, so these reach one value further. */
export function matchableRanges(ty: Ty): Range[] {
  const ranges = rangesOf(ty);
  if (ty.kind !== 'int' || !ty.name.endsWith('size')) return ranges;
  return [{ kind: 'range', low: ranges[0].low - (ty.signed ? 1n : 0n), high: ranges[0].high + 1n }];
}

/** Every value of the type falls under exactly one result, and each of `seen` covers a result wholly or not at all. */
export function splitConstructors(ty: Ty, seen: readonly Constructor[], scope: Definition): Constructor[] {
  switch (ty.kind) {
    case 'bool':
    case 'char':
    case 'int':
      return matchableRanges(ty).flatMap((range) => splitRange(range, seen));
    case 'array':
    case 'slice':
      return splitLengths(ty, seen);
    case 'never':
      return [];
    case 'ref':
    case 'tuple':
      return [{ kind: 'single' }];
    case 'adt': {
      const { definition } = ty;
      if (definition.kind !== 'enum') return [{ kind: 'single' }];
      const variants = variantsOf(definition)
        .filter(({ index }) => !fieldTypes(ty, index, scope).some((field) => isUninhabited(field, scope)))
        .map(({ index }): Constructor => ({ kind: 'variant', index }));
      const mayGrow = !definition.isUser && hasAttribute(definition.attributes, 'non_exhaustive');
      return mayGrow ? [...variants, { kind: 'unlisted' }] : variants;
    }
    default:
      return [{ kind: 'unlisted' }];
  }
}

function splitRange({ low, high }: Range, seen: readonly Constructor[]): Range[] {
  const edges = seen.flatMap((range) => (range.kind === 'range' ? [range.low, range.high + 1n] : []));
  const starts = [...new Set([low, ...edges.filter((edge) => low < edge && edge <= high)])].sort((a, b) =>
    Number(a - b),
  );
  return starts.map((start, index) => ({ kind: 'range', low: start, high: (starts[index + 1] ?? high + 1n) - 1n }));
}

/** Past the longest pattern, all lengths look alike. */
function splitLengths(ty: Ty, seen: readonly Constructor[]): Constructor[] {
  let [prefix, suffix, longestClosed] = [0, 0, -1];
  for (const slice of seen) {
    if (slice.kind !== 'slice') continue;
    if (slice.isOpen) [prefix, suffix] = [Math.max(prefix, slice.prefix), Math.max(suffix, slice.suffix)];
    else longestClosed = Math.max(longestClosed, slice.prefix);
  }
  prefix = Math.max(prefix, longestClosed + 1 - suffix);
  const open: Constructor = { kind: 'slice', prefix, suffix, isOpen: true };
  const closed = (length: number): Constructor => ({ kind: 'slice', prefix: length, suffix: 0, isOpen: false });
  if (ty.kind !== 'array') return [...Array.from({ length: prefix + suffix }, (_, length) => closed(length)), open];
  return [ty.length.kind === 'const' && ty.length.value <= prefix + suffix ? closed(Number(ty.length.value)) : open];
}

/** Whether a pattern with the constructor `written` matches the values of the split constructor `part`. */
export function covers(written: Constructor, part: Constructor): boolean {
  if (written.kind === 'variant' && part.kind === 'variant') return written.index === part.index;
  if (written.kind === 'range' && part.kind === 'range') return written.low <= part.low && part.high <= written.high;
  if (written.kind === 'slice' && part.kind === 'slice') {
    const [needed, length] = [written.prefix + written.suffix, part.prefix + part.suffix];
    return written.isOpen ? needed <= length : !part.isOpen && needed === length;
  }
  return written.kind === 'single';
}

export function constructorFields(ty: Ty, part: Constructor, scope: Definition): readonly Ty[] {
  if (part.kind === 'slice') return Array.from({ length: part.prefix + part.suffix }, () => ty.args[0]);
  if (part.kind === 'variant') return fieldTypes(ty, part.index, scope);
  if (part.kind !== 'single') return [];
  return ty.kind === 'ref' ? [ty.pointee] : fieldTypes(ty, 0, scope);
}
