// Which variant the tag of an enum stands for.
import { encodeTag, type Layout } from '../layout';
import { type Codec, integerCodec, type Scalar, toScalar } from './memory/scalar';

export const NO_VARIANT = -1;

export interface TagTable {
  readonly offset: number;
  readonly codec: Codec;
  readonly variants: ReadonlyMap<Scalar, number>;
  /** What any other tag stands for: the variant that holds the niche, or `NO_VARIANT`. */
  readonly otherwise: number;
}

const tables = new WeakMap<Layout, TagTable>();

/** For a value without a tag, the one variant that it can be. */
export function tagTableOf(layout: Layout): TagTable | number {
  const { shape } = layout;
  if (shape.kind !== 'enum') return 0;
  const { tag } = shape;
  if (!tag) return shape.onlyVariant;
  const known = tables.get(layout);
  if (known) return known;
  const variants = new Map<Scalar, number>();
  shape.variants.forEach(({ uninhabited }, variant) => {
    const bits = uninhabited ? undefined : encodeTag(tag, shape.variants, variant);
    if (bits !== undefined) variants.set(toScalar(bits), variant);
  });
  const otherwise = tag.kind === 'niche' ? tag.untaggedVariant : NO_VARIANT;
  const table = { offset: tag.offset, codec: integerCodec(tag.scalar.size, false), variants, otherwise };
  tables.set(layout, table);
  return table;
}

export function variantOfTag(table: TagTable, tag: Scalar): number {
  return table.variants.get(tag) ?? table.otherwise;
}

/** Where the fields of a struct, tuple, closure, union or enum variant start. */
export function fieldOffsets({ shape }: Layout, variant: number): readonly number[] {
  if (shape.kind === 'struct') return shape.offsets;
  if (shape.kind === 'enum') return shape.variants[variant].offsets;
  return shape.kind === 'union' ? shape.fields.map(() => 0) : [];
}
