// Hands out the bytes of one frame, from its lowest address up.
import { alignUp } from '../layout';
import type { Slot } from './plan';

const STACK_ALIGNMENT = 16;
const RETURN_ADDRESS_BYTES = 8;

type Unplaced<Placed> = Placed extends Slot ? Omit<Placed, 'offset'> : never;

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
