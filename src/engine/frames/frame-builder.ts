// Hands out the bytes of one frame, from its lowest address up.

import type { Body, Profile } from '../ir';
import { alignUp, layoutOf } from '../layout';
import type { Span } from '../source/span';
import type { Instance } from '../types';
import { livesInCaller } from './abi';
import { libraryCopies } from './declarations';
import type { FramePlan, Home, Slot } from './plan';

export const STACK_ALIGNMENT = 16;
const RETURN_ADDRESS_BYTES = 8;

type Unplaced<Placed> = Placed extends Slot ? Omit<Placed, 'offset'> : never;

/** For a function that a real program would not call, because it is inlined or does not exist there. */
export function framelessPlan(body: Body): FramePlan {
  const homes = body.locals.map((local): Home => ({ kind: livesInCaller(local) ? 'caller' : 'none' }));
  return { body, size: 0, homes, slots: [], mergedCalls: new Map(), notes: [] };
}

export class FrameBuilder {
  readonly slots: Slot[] = [];
  private end = 0;
  private alignment = STACK_ALIGNMENT;

  /** Returns the slot's offset. */
  add(slot: Unplaced<Slot>, align: number): number {
    return this.addAt(slot, this.reserve(slot.size, align));
  }

  /** Adds a slot over bytes that have already been handed out. */
  addAt(slot: Unplaced<Slot>, offset: number): number {
    this.slots.push({ ...slot, offset });
    return offset;
  }

  addLibraryCopies(owner: Instance, profile: Profile, span: Span): void {
    for (const ty of libraryCopies(owner, profile)) {
      const { size, align } = layoutOf(ty);
      this.add({ kind: 'library-copy', ty, owner, size, span }, align);
    }
  }

  /** Bytes that hold no value of the program's own, such as spilled registers. */
  reserve(size: number, align: number): number {
    const offset = alignUp(this.end, align);
    this.end = offset + size;
    this.alignment = Math.max(this.alignment, align);
    return offset;
  }

  /** A frame with an over-aligned slot needs room to align itself. */
  get size(): number {
    return alignUp(this.end + RETURN_ADDRESS_BYTES, STACK_ALIGNMENT) + this.alignment - STACK_ALIGNMENT;
  }
}
