// Where frames keep their small locals, and how a pointer to one of those knows its bounds and its lifetime.
//
// Stack storage is used again by later calls, so such a pointer cannot be a plain position. From the top, its bits
// are a generation, the position of the local, and an offset within the local. Beside each local that can be
// pointed at lies a tag with its generation, its size and whether it is live. An access needs the two to agree.
import { LimitError } from '../../source/diagnostic';
import { STACK_ZONE } from './block';
import { Chunk } from './chunk';

/** A local that is larger, or more aligned, gets a block of its own. */
export const INLINE_SIZE_LIMIT = 256;
export const INLINE_ALIGN_LIMIT = 64;
/** Locals start at multiples of this, and have one tag each. */
export const SLOT_ALIGN = 8;

const SEGMENT_SIZE = 16384;
const SEGMENT_LIMIT = 16384;
const OFFSET_RANGE = 512;
/** Added to the offset, so that a pointer a little before a local still names that local. */
const OFFSET_BIAS = 128;
const GENERATION_UNIT = 2 ** 34;
const GENERATION_MASK = 0xfff;

const TAG_SIZE_MASK = 0x1ff;
const TAG_LIVE = 0x200;
/** Keeps the tag of a local that has been in scope apart from 0, the tag of one that has not. */
const TAG_USED = 0x400;
const TAG_GENERATION_SHIFT = 11;

export function liveTag(generation: number, size: number): number {
  // Generations count down, so that deeper calls tend to have lower addresses, as on a real stack.
  return ((~generation & GENERATION_MASK) << TAG_GENERATION_SHIFT) | TAG_USED | TAG_LIVE | size;
}

export function endedTag(tag: number): number {
  return tag & ~TAG_LIVE;
}

export function isLiveTag(tag: number): boolean {
  return (tag & TAG_LIVE) !== 0;
}

export function tagSize(tag: number): number {
  return tag & TAG_SIZE_MASK;
}

/** Whether a pointer was made for the life of a local that the tag describes. */
export function tagMatches(tag: number, address: number): boolean {
  return tag >> TAG_GENERATION_SHIFT === (((address - STACK_ZONE) / GENERATION_UNIT) | 0);
}

/** The position of the local that a pointer names, among all segments. */
export function positionOf(address: number): number {
  return (((address - STACK_ZONE) / OFFSET_RANGE) & (GENERATION_UNIT / OFFSET_RANGE - 1)) * SLOT_ALIGN;
}

/** How far into its local a pointer points. */
export function offsetOf(address: number): number {
  return (address & (OFFSET_RANGE - 1)) - OFFSET_BIAS;
}

export class Segment {
  constructor(
    readonly id: number,
    readonly chunk: Chunk,
    readonly tags = new Int32Array(chunk.size / SLOT_ALIGN),
    readonly position = id * SEGMENT_SIZE,
  ) {}

  /** Makes the locals in a range uninitialized, and such that none has been in scope. */
  clear(at: number, size: number): void {
    const { view, size: flagsAt } = this.chunk;
    for (let slot = at; slot < at + size; slot += SLOT_ALIGN) {
      this.tags[slot >> 3] = 0;
      view.setFloat64(flagsAt + slot, 0);
    }
  }

  /** A pointer to the local that starts at `at`. */
  addressOf(at: number): number {
    const generation = this.tags[at >> 3] >> TAG_GENERATION_SHIFT;
    return STACK_ZONE + generation * GENERATION_UNIT + (this.position + at) * (OFFSET_RANGE / SLOT_ALIGN) + OFFSET_BIAS;
  }
}

export class StackSegments {
  constructor(
    private readonly epoch: number,
    /** A segment made for one huge frame takes several consecutive entries. */
    private readonly segments: Segment[] = [],
    private readonly spare: number[] = [],
  ) {}

  fork(epoch: number): StackSegments {
    return new StackSegments(epoch, this.segments.slice(), this.spare.slice());
  }

  get footprint(): number {
    return this.segments.length * SEGMENT_SIZE * 2.5;
  }

  get unsharedBytes(): number {
    return this.segments.reduce((sum, { chunk }) => sum + chunk.bytesOwnedBy(this.epoch), 0);
  }

  acquire(size: number): Segment {
    const index = this.spare.findLastIndex((id) => this.segments[id].chunk.size >= size);
    if (index >= 0) return this.writable(this.spare.splice(index, 1)[0]);
    const count = Math.max(1, Math.ceil(size / SEGMENT_SIZE));
    if (this.segments.length + count > SEGMENT_LIMIT) throw new LimitError('256 MiB of small locals', undefined);
    return this.install(new Segment(this.segments.length, new Chunk(count * SEGMENT_SIZE, this.epoch)));
  }

  release(id: number): void {
    this.spare.push(id);
  }

  get(id: number): Segment {
    return this.segments[id];
  }

  at(position: number): Segment | undefined {
    const id = (position / SEGMENT_SIZE) | 0;
    return id < this.segments.length ? this.segments[id] : undefined;
  }

  writable(id: number): Segment {
    const segment = this.segments[id];
    if (segment.chunk.owner === this.epoch) return segment;
    return this.install(new Segment(id, segment.chunk.clone(this.epoch), segment.tags.slice()));
  }

  private install(segment: Segment): Segment {
    for (let part = 0; part < segment.chunk.size / SEGMENT_SIZE; part++) this.segments[segment.id + part] = segment;
    return segment;
  }
}
