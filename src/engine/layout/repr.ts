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
  /** Set when a hint was left out for being unknown, or for a figure that is no alignment. */
  readonly invalid?: 'hint' | 'alignment';
}

const MAX_ALIGN = 2 ** 29;

export function reprOf(adt: Definition): Repr {
  return attributeArguments(adt.attributes, 'repr').reduce(withHint, {});
}

function withHint(repr: Repr, hint: string): Repr {
  if (hint === 'C') return { ...repr, c: true };
  if (hint === 'transparent') return { ...repr, transparent: true };
  const integer = /^([iu])(8|16|32|64|128|size)$/.exec(hint);
  if (integer) {
    return { ...repr, int: { size: integer[2] === 'size' ? 8 : Number(integer[2]) / 8, signed: integer[1] === 'i' } };
  }
  const [name, figure] = hint.replaceAll('_', '').split(/[()]/);
  if (name === 'packed') return withAlignment(repr, 'pack', Number(figure ?? 1));
  if (name === 'align') return withAlignment(repr, 'align', Number(figure));
  return hint === 'Rust' ? repr : { ...repr, invalid: 'hint' };
}

function withAlignment(repr: Repr, key: 'pack' | 'align', bytes: number): Repr {
  const isValid = bytes >= 1 && bytes <= MAX_ALIGN && (bytes & (bytes - 1)) === 0;
  return isValid ? { ...repr, [key]: Math.max(bytes, repr[key] ?? 1) } : { ...repr, invalid: 'alignment' };
}

/** The bounds in `#[boxlens::valid_range(LO, HI)]`, by which the library declares a niche. */
export function declaredValidRange(adt: Definition): bigint[] {
  return attributeArguments(adt.attributes, 'boxlens::valid_range').map((bound) => BigInt(bound.replaceAll('_', '')));
}
