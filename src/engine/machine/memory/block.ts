// One allocation, and the ranges of addresses that the machine hands out.
import type { LocalId } from '../../ir';
import type { Definition } from '../../resolve/definitions';
import type { Ty } from '../../types';
import type { Frame } from '../frame';

export type BlockOwner =
  /** `isGlobal` is false for `System` used directly. */
  | { readonly kind: 'heap'; readonly isGlobal: boolean }
  /** A local that is too large to lie among its frame's other locals. */
  | { readonly kind: 'local'; readonly frame: Frame; readonly local: LocalId }
  | { readonly kind: 'static'; readonly definition: Definition; readonly ty: Ty }
  /** A literal, or a constant that something points at. */
  | { readonly kind: 'constant' }
  /** The runtime's own records, thread-local storage among them. */
  | { readonly kind: 'runtime' };

/** No address is used twice in a run, so an address is its own provenance. */
export interface Block {
  /** Counts heap blocks from 0 in order of allocation, the same in a replay; -1 for other owners. */
  readonly id: number;
  readonly address: number;
  readonly size: number;
  readonly align: number;
  readonly owner: BlockOwner;
  readonly isReadOnly: boolean;
}

/** Functions and vtables, which have no bytes. */
export const SYMBOL_ZONE = 0x1000_0000_0000;
/** Blocks of up to `CONTIGUOUS_LIMIT` bytes, packed into pages. */
export const SMALL_ZONE = 0x1555_0000_0000;
export const LARGE_ZONE = 0x2000_0000_0000;
export const STACK_ZONE = 0x4000_0000_0000;
export const ADDRESS_LIMIT = 0x8000_0000_0000;

/** Any range of up to this many bytes can be seen as one stretch of a chunk. */
export const CONTIGUOUS_LIMIT = 4096;

/** The index of the last of the first `count` items that starts at or before `address`, or -1. */
export function lastStartingBy(items: readonly { readonly address: number }[], count: number, address: number): number {
  let low = -1;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (items[middle].address <= address) low = middle;
    else high = middle - 1;
  }
  return low;
}
