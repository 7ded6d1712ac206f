// A stretch of bytes, each with flags that say whether it is initialized, moved from, or part of a pointer.

export const INITIALIZED = 1;
/** Only a mark for the picture and for ownership mistakes: a moved-from byte keeps its value. Copies drop it. */
export const MOVED = 2;
/** Lets constant evaluation find the pointers in a value. */
export const POINTER = 4;

const EVERY_BYTE = 0x01010101;
export const INITIALIZED_WORD = INITIALIZED * EVERY_BYTE;
export const POINTER_WORD = (INITIALIZED | POINTER) * EVERY_BYTE;
const UNMOVED_WORD = ~(MOVED * EVERY_BYTE);

/** Up to this length a loop beats the typed array's own bulk operations. */
export const SHORT = 96;

/** The owner of a chunk that nobody may change in place. */
export const SHARED = 0;
let lastEpoch = SHARED;

/** Memory changes in place only what its current epoch owns; a checkpoint starts a new epoch, and so freezes it all. */
export function newEpoch(): number {
  return ++lastEpoch;
}

export class Chunk {
  /** The values, then as many bytes of flags. */
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** Nonzero when the content repeats with this period, so that the chunk can stand for a longer run. */
  period = 0;

  constructor(
    readonly size: number,
    public owner: number,
  ) {
    const buffer = new ArrayBuffer(size * 2);
    this.bytes = new Uint8Array(buffer);
    this.view = new DataView(buffer);
  }

  static of(values: Uint8Array): Chunk {
    const chunk = new Chunk(values.length, SHARED);
    chunk.bytes.set(values);
    chunk.setFlags(0, values.length, INITIALIZED);
    return chunk;
  }

  clone(owner: number): Chunk {
    const copy = new Chunk(this.size, owner);
    copy.bytes.set(this.bytes);
    return copy;
  }

  /** The real memory that it takes, if `epoch` owns it; otherwise 0. */
  bytesOwnedBy(epoch: number): number {
    return this.owner === epoch ? this.bytes.length : 0;
  }

  flags(at: number): number {
    return this.bytes[this.size + at];
  }

  setFlags(at: number, length: number, flags: number): void {
    const start = this.size + at;
    if (length > SHORT) this.bytes.fill(flags, start, start + length);
    else for (let index = start; index < start + length; index++) this.bytes[index] = flags;
  }

  markMoved(at: number, length: number): void {
    const { view } = this;
    const end = this.size + at + length;
    let index = this.size + at;
    for (; index + 4 <= end; index += 4) view.setInt32(index, view.getInt32(index, true) | ~UNMOVED_WORD, true);
    for (; index < end; index++) this.bytes[index] |= MOVED;
  }

  /** The distance from `at` to the first byte whose `flag` is as `isSet` says, or -1. */
  findFlag(at: number, length: number, flag: number, isSet: boolean): number {
    const start = this.size + at;
    const wanted = isSet ? flag : 0;
    const mask = flag * EVERY_BYTE;
    const unwantedWord = isSet ? 0 : mask;
    let index = 0;
    while (index + 4 <= length && (this.view.getInt32(start + index, true) & mask) === unwantedWord) index += 4;
    for (; index < length; index++) if ((this.bytes[start + index] & flag) === wanted) return index;
    return -1;
  }

  isInitialized(at: number, length: number): boolean {
    const { view } = this;
    const start = this.size + at;
    if (length === 8) {
      return (view.getInt32(start, true) & view.getInt32(start + 4, true) & INITIALIZED_WORD) === INITIALIZED_WORD;
    }
    if (length === 1) return (view.getUint8(start) & INITIALIZED) !== 0;
    if (length === 4) return (view.getInt32(start, true) & INITIALIZED_WORD) === INITIALIZED_WORD;
    return this.findFlag(at, length, INITIALIZED, false) < 0;
  }

  /** Repeats the `period` bytes at `at` until `length` bytes are covered. */
  repeat(at: number, period: number, length: number): void {
    for (let done = period; done < length; done *= 2)
      copyBytes(this, at, this, at + done, Math.min(done, length - done));
  }
}

/** Copies values and flags. If the ranges overlap, the destination must not start inside the source. */
export function copyBytes(from: Chunk, fromAt: number, to: Chunk, toAt: number, length: number): void {
  if (length > SHORT) {
    moveBytes(from, fromAt, to, toAt, length);
    return;
  }
  const source = from.view;
  const target = to.view;
  const sourceFlags = fromAt + from.size;
  const targetFlags = toAt + to.size;
  let index = 0;
  for (; index + 4 <= length; index += 4) {
    target.setInt32(toAt + index, source.getInt32(fromAt + index, true), true);
    target.setInt32(targetFlags + index, source.getInt32(sourceFlags + index, true) & UNMOVED_WORD, true);
  }
  for (; index < length; index++) {
    target.setUint8(toAt + index, source.getUint8(fromAt + index));
    target.setUint8(targetFlags + index, source.getUint8(sourceFlags + index) & ~MOVED);
  }
}

/** `copyBytes` for the commonest length, 8. */
export function copyWord(from: Chunk, fromAt: number, to: Chunk, toAt: number): void {
  const source = from.view;
  const target = to.view;
  const sourceFlags = fromAt + from.size;
  const targetFlags = toAt + to.size;
  target.setInt32(toAt, source.getInt32(fromAt, true), true);
  target.setInt32(toAt + 4, source.getInt32(fromAt + 4, true), true);
  target.setInt32(targetFlags, source.getInt32(sourceFlags, true) & UNMOVED_WORD, true);
  target.setInt32(targetFlags + 4, source.getInt32(sourceFlags + 4, true) & UNMOVED_WORD, true);
}

/** Like `copyBytes`, for ranges that may overlap in any way. */
export function moveBytes(from: Chunk, fromAt: number, to: Chunk, toAt: number, length: number): void {
  const sourceFlags = fromAt + from.size;
  const targetFlags = toAt + to.size;
  if (from === to) {
    to.bytes.copyWithin(toAt, fromAt, fromAt + length);
    to.bytes.copyWithin(targetFlags, sourceFlags, sourceFlags + length);
  } else {
    to.bytes.set(from.bytes.subarray(fromAt, fromAt + length), toAt);
    to.bytes.set(from.bytes.subarray(sourceFlags, sourceFlags + length), targetFlags);
  }
  const { view } = to;
  const end = targetFlags + length;
  let index = targetFlags;
  for (; index + 4 <= end; index += 4) view.setInt32(index, view.getInt32(index, true) & UNMOVED_WORD, true);
  for (; index < end; index++) to.bytes[index] &= ~MOVED;
}
