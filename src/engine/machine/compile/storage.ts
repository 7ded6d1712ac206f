// Where the machine keeps each local of a function. This is apart from the modelled frame, which only counts bytes.
import type { Body, LocalId } from '../../ir';
import { alignUp, type Layout, layoutOf, POINTER_SIZE } from '../../layout';
import { INLINE_ALIGN_LIMIT, INLINE_SIZE_LIMIT, SLOT_ALIGN } from '../memory/stack-segments';

/** Bytes past the end of every frame, where the functions that are inlined into it keep their locals. */
export const RED_ZONE_SIZE = 768;

export interface LocalStorage {
  /**
   * An `inline` local lies at `offset` in the frame. For the others, their address does: an `owned` one has a block
   * that the frame allocates, and a `lent` one is a parameter or a result in memory that the caller chose.
   */
  readonly kind: 'inline' | 'owned' | 'lent';
  readonly offset: number;
  readonly size: number;
  readonly align: number;
}

export interface Storage {
  /** Where its locals end, from the base of the frame. */
  readonly size: number;
  readonly locals: readonly LocalStorage[];
  readonly owned: readonly LocalId[];
  /** The offsets of the locals that the code compiled so far can tag. Leaving the frame clears them. */
  readonly tagged: number[];
}

/** Whether values of this layout are passed and returned by address, and kept in blocks of their own. */
export function isOutOfLine(layout: Layout): boolean {
  return layout.size > INLINE_SIZE_LIMIT || (layout.align > INLINE_ALIGN_LIMIT && layout.size > 0);
}

/** An inlined body starts where its host's locals end, and shares the host's `tagged`. */
export function planStorage(body: Body, start = 0, tagged: number[] = []): Storage {
  const owned: LocalId[] = [];
  let end = start;
  const locals = body.locals.map(({ ty }, local): LocalStorage => {
    const layout = layoutOf(ty);
    const { size, align } = layout;
    const offset = end;
    if (!isOutOfLine(layout)) {
      end += alignUp(Math.max(size, 1), SLOT_ALIGN);
      return { kind: 'inline', offset, size, align };
    }
    end += POINTER_SIZE;
    if (local <= body.parameterCount) return { kind: 'lent', offset, size, align };
    owned.push(local);
    return { kind: 'owned', offset, size, align };
  });
  return { size: end, locals, owned, tagged };
}

export function noteTagged(storage: Storage, offset: number): void {
  if (!storage.tagged.includes(offset)) storage.tagged.push(offset);
}
