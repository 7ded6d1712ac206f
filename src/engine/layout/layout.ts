// How a value of one type lies in memory on x86-64: plain data, with no knowledge of types.

/** A value that fits a register. Pointers are 8 bytes and carry provenance. */
export interface Scalar {
  readonly kind: 'int' | 'float' | 'pointer';
  readonly size: number;
  readonly signed: boolean;
  /** The valid bit patterns, unsigned and inclusive. The range wraps round when `validStart > validEnd`. */
  readonly validStart: bigint;
  readonly validEnd: bigint;
  /** True inside a union, and where some variant of an enum leaves these bytes unwritten. */
  readonly mayBeUninit: boolean;
}

/** How rustc's back end holds the value: in one register, in two, or only in memory. */
export type Abi =
  | { readonly kind: 'scalar'; readonly scalar: Scalar }
  | { readonly kind: 'pair'; readonly first: Scalar; readonly second: Scalar; readonly secondOffset: number }
  | { readonly kind: 'memory' };

/** A scalar inside a value whose invalid bit patterns an enclosing enum may use as its tag. */
export interface Niche {
  readonly offset: number;
  readonly scalar: Scalar;
}

/** How an enum with several variants records which one it holds. */
export type Tag =
  /** The tag is the variant's discriminant, truncated to the scalar's size. */
  | { readonly kind: 'direct'; readonly offset: number; readonly scalar: Scalar }
  /**
   * Variant `firstVariant + n` is stored as `nicheStart + n` (wrapping), up to `lastVariant`.
   * Any other value is a field of `untaggedVariant`.
   */
  | {
      readonly kind: 'niche';
      readonly offset: number;
      readonly scalar: Scalar;
      readonly untaggedVariant: number;
      readonly firstVariant: number;
      readonly lastVariant: number;
      readonly nicheStart: bigint;
    };

export interface VariantLayout {
  /** From the start of the whole value, in declaration order. */
  readonly offsets: readonly number[];
  readonly fields: readonly Layout[];
  readonly uninhabited: boolean;
  /** What `as` and `mem::discriminant` give; may be negative. */
  readonly discriminant: bigint;
}

export type Shape =
  /** Numbers, `bool`, `char`, `!` and pointers. A wide pointer is a `pair`: address, then length or vtable. */
  | { readonly kind: 'primitive' }
  /** Structs, tuples, closures and function items. Both lists are in declaration order. */
  | { readonly kind: 'struct'; readonly offsets: readonly number[]; readonly fields: readonly Layout[] }
  /** Every field is at offset 0. */
  | { readonly kind: 'union'; readonly fields: readonly Layout[] }
  | { readonly kind: 'array'; readonly element: Layout; readonly count: number }
  /** `[T]` and `str`. */
  | { readonly kind: 'slice'; readonly element: Layout }
  | { readonly kind: 'dyn' }
  /** Has an entry for every declared variant. Without a `tag`, the value is always `onlyVariant`. */
  | {
      readonly kind: 'enum';
      readonly variants: readonly VariantLayout[];
      readonly tag: Tag | undefined;
      readonly onlyVariant: number;
    };

export interface Layout {
  /**
   * In bytes. For an unsized type, `size` and `align` are those of a value whose tail is empty, and a `dyn` tail
   * counts as aligned to 1: its offset must be rounded up to the alignment in the vtable.
   */
  readonly size: number;
  readonly align: number;
  readonly sized: boolean;
  /** No value of the type exists, as for `!` or an empty enum. */
  readonly uninhabited: boolean;
  readonly abi: Abi;
  readonly shape: Shape;
  /** The niche with the most spare values. */
  readonly niche: Niche | undefined;
}

export const POINTER_SIZE = 8;

export function alignUp(offset: number, align: number): number {
  return Math.ceil(offset / align) * align;
}

/** The largest unsigned number that fits in `size` bytes. */
export function maxUnsigned(size: number): bigint {
  return (1n << BigInt(size * 8)) - 1n;
}

/** The unsigned bits to store in the tag for a variant, or undefined for the variant that a niche leaves untagged. */
export function encodeTag(tag: Tag, variants: readonly VariantLayout[], variant: number): bigint | undefined {
  const width = tag.scalar.size * 8;
  if (tag.kind === 'direct') return BigInt.asUintN(width, variants[variant].discriminant);
  if (variant === tag.untaggedVariant) return undefined;
  return BigInt.asUintN(width, tag.nicheStart + BigInt(variant - tag.firstVariant));
}

/** The variant that the unsigned bits of a tag stand for, or undefined when they stand for none. */
export function decodeTag(tag: Tag, variants: readonly VariantLayout[], bits: bigint): number | undefined {
  const width = tag.scalar.size * 8;
  if (tag.kind === 'direct') {
    const variant = variants.findIndex(({ discriminant }) => BigInt.asUintN(width, discriminant) === bits);
    return variant < 0 ? undefined : variant;
  }
  const relative = BigInt.asUintN(width, bits - tag.nicheStart);
  if (relative > BigInt(tag.lastVariant - tag.firstVariant)) return tag.untaggedVariant;
  return tag.firstVariant + Number(relative);
}
