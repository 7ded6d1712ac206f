// Reads the attributes that shape the layout of a struct, enum or union.
import type { Definition } from '../resolve';
import { attributeArguments } from '../syntax/attributes';

/** What `#[repr]` asks for. */
export interface Repr {
  readonly c?: boolean;
  readonly transparent?: boolean;
  readonly int?: { readonly size: number; readonly signed: boolean };
  readonly pack?: number;
  readonly align?: number;
}

export function reprOf(adt: Definition): Repr {
  return attributeArguments(adt.attributes, 'repr').reduce(withHint, {});
}

function withHint(repr: Repr, hint: string): Repr {
  if (hint === 'C') return { ...repr, c: true };
  if (hint === 'transparent') return { ...repr, transparent: true };
  const integer = /^([iu])(\d+|size)$/.exec(hint);
  if (integer) {
    return { ...repr, int: { size: integer[2] === 'size' ? 8 : Number(integer[2]) / 8, signed: integer[1] === 'i' } };
  }
  const [name, figure] = hint.replaceAll('_', '').split(/[()]/);
  if (name === 'packed') return { ...repr, pack: Number(figure ?? 1) };
  if (name === 'align') return { ...repr, align: Math.max(Number(figure), repr.align ?? 1) };
  return repr;
}

/** The bounds in `#[boxlens::valid_range(LO, HI)]`, by which the library declares a niche. */
export function declaredValidRange(adt: Definition): bigint[] {
  return attributeArguments(adt.attributes, 'boxlens::valid_range').map((bound) => BigInt(bound.replaceAll('_', '')));
}
