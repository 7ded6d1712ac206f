// Questions about ranges of any length. They leap over runs, so a filled gigabyte is as quick as a small array.
import { UndefinedBehavior } from '../outcome';
import { CONTIGUOUS_LIMIT, LARGE_ZONE, STACK_ZONE } from './block';
import { Chunk, copyBytes, INITIALIZED, MOVED, SHARED, SHORT } from './chunk';
import type { Memory } from './memory';
import type { Extent } from './sparse-bytes';

/** What it takes to look at bytes. */
export type ByteSource = Pick<Memory, 'readable' | 'chunk' | 'large'>;

const SHORT_TEXT = 12;
const held = new Chunk(CONTIGUOUS_LIMIT, SHARED);
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

function extentAt(memory: ByteSource, address: number): Extent | undefined {
  return address >= LARGE_ZONE && address < STACK_ZONE ? memory.large.bytesAt(address).extentAt(address) : undefined;
}

/** How many elements from `address` on are known to be equal without looking at them. At least 1. */
export function knownRepeats(memory: Memory, address: number, stride: number): number {
  const extent = extentAt(memory, address);
  if (!extent || extent.chunk.period === 0 || stride % extent.chunk.period !== 0) return 1;
  return Math.max(1, Math.floor((extent.end - address) / stride));
}

/** The distance to the first byte whose `flag` is as `isSet` says, or -1. */
export function findFlag(memory: ByteSource, address: number, size: number, flag: number, isSet: boolean): number {
  for (let done = 0; done < size; ) {
    const extent = extentAt(memory, address + done);
    const stretch = Math.min(size - done, extent ? extent.end - address - done : size);
    if (flag === MOVED && extent?.isMoved) {
      if (isSet) return done;
      done += stretch;
      continue;
    }
    const period = extent?.chunk.period || stretch;
    const length = Math.min(stretch, period, CONTIGUOUS_LIMIT);
    const at = memory.readable(address + done, length);
    const found = memory.chunk.findFlag(at, length, flag, isSet);
    if (found >= 0) return done + found;
    done += length === period ? stretch : length;
  }
  return -1;
}

export function requireInitialized(memory: Memory, address: number, size: number): void {
  if (size === 0) return;
  memory.check(address, size, false);
  const found = findFlag(memory, address, size, INITIALIZED, false);
  if (found < 0) return;
  throw new UndefinedBehavior('uninit', 'uninitialized memory was read', { address: address + found, size: 1 });
}

/** The distance to the first byte at which two ranges differ in value or in being initialized, or -1. */
export function firstDifference(memory: ByteSource, left: number, right: number, size: number): number {
  for (let done = 0; done < size; ) {
    const length = Math.min(size - done, CONTIGUOUS_LIMIT);
    const leftAt = memory.readable(left + done, length);
    copyBytes(memory.chunk, leftAt, held, 0, length);
    const at = memory.readable(right + done, length);
    const { chunk } = memory;
    for (let index = 0; index < length; index++) {
      const isInitialized = held.flags(index) & INITIALIZED;
      if (isInitialized !== (chunk.flags(at + index) & INITIALIZED)) return done + index;
      if (isInitialized && held.bytes[index] !== chunk.bytes[at + index]) return done + index;
    }
    done += length < CONTIGUOUS_LIMIT ? length : Math.max(length, agreement(memory, left + done, right + done));
  }
  return -1;
}

/** For two ranges whose first `CONTIGUOUS_LIMIT` bytes are equal: how many bytes must then be equal. */
function agreement(memory: ByteSource, left: number, right: number): number {
  const first = extentAt(memory, left);
  const second = extentAt(memory, right);
  if (!first || !second) return 0;
  const periods = [first.chunk.period, second.chunk.period];
  const bothRepeat = periods[0] > 0 && periods[1] > 0 && periods[0] + periods[1] <= CONTIGUOUS_LIMIT;
  const areShared = first.chunk === second.chunk && left - first.origin === right - second.origin;
  return bothRepeat || areShared ? Math.min(first.end - left, second.end - right) : 0;
}

/** How many of the `count` elements from `address` on are equal to the first. */
export function runLength(memory: ByteSource, address: number, stride: number, count: number): number {
  if (stride === 0 || count <= 1) return count;
  const difference = firstDifference(memory, address, address + stride, stride * (count - 1));
  return difference < 0 ? count : Math.floor(difference / stride) + 1;
}

/** A copy of bytes that must all be initialized. */
export function readBytes(memory: Memory, address: number, size: number): Uint8Array {
  requireInitialized(memory, address, size);
  const bytes = new Uint8Array(size);
  for (let done = 0; done < size; done += CONTIGUOUS_LIMIT) {
    const length = Math.min(size - done, CONTIGUOUS_LIMIT);
    const at = memory.readable(address + done, length);
    const source = memory.chunk.bytes;
    if (length > SHORT) bytes.set(source.subarray(at, at + length), done);
    else for (let index = 0; index < length; index++) bytes[done + index] = source[at + index];
  }
  return bytes;
}

export function readText(memory: Memory, address: number, size: number): string {
  return decodeText(readBytes(memory, address, size));
}

/** Short ASCII text, the commonest kind, is not worth a call of the host's decoder. */
export function decodeText(bytes: Uint8Array): string {
  let text = '';
  while (text.length < bytes.length) {
    const byte = bytes[text.length];
    if (byte >= 0x80 || bytes.length > SHORT_TEXT) return decoder.decode(bytes);
    text += String.fromCharCode(byte);
  }
  return text;
}
