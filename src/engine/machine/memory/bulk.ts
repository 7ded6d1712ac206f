// Changes to ranges of any length. What they cost follows the bytes that differ, not the length.
import { LimitError } from '../../source/diagnostic';
import { CONTIGUOUS_LIMIT } from './block';
import { Chunk, copyBytes, INITIALIZED, moveBytes, SHARED } from './chunk';
import type { Memory } from './memory';
import { type Extent, patternOf, runOf, SparseBytes, shifted, UNINITIALIZED_PATTERN } from './sparse-bytes';

/** An element up to this size can become the pattern of a run. */
const LONGEST_PATTERN = 2 ** 20;
const EXTENT_LIMIT = 2 ** 20;
/** Extents that are shorter than this on average are cheaper to copy out than to share. */
const SHORTEST_SHARED = 512;

const bytePatterns: Chunk[] = [];

/** Bytes taken out of memory, as extents from address 0. They never change. */
export type Bytes = readonly Extent[];

export function bytesOf(chunk: Chunk): Bytes {
  return chunk.size === 0 ? [] : [runOf(chunk, 0, chunk.size)];
}

export function takeBytes(memory: Memory, address: number, size: number): Bytes {
  if (size === 0) return [];
  if (size > CONTIGUOUS_LIMIT) {
    memory.check(address, size, false);
    const extents = memory.large.bytesAt(address).share(address, size);
    return extents.map((extent) => shifted(extent, -address));
  }
  const at = memory.readable(address, size);
  const chunk = new Chunk(size, SHARED);
  copyBytes(memory.chunk, at, chunk, 0, size);
  return bytesOf(chunk);
}

/** Writes to a range that is known to be in a live block, which may be read-only. */
export function putBytes(memory: Memory, address: number, bytes: Bytes): void {
  if (bytes.length === 0) return;
  const size = bytes[bytes.length - 1].end;
  if (size <= CONTIGUOUS_LIMIT) {
    const at = memory.initializable(address, size);
    copyBytes(bytes[0].chunk, 0, memory.chunk, at, size);
    return;
  }
  const extents = bytes.length * SHORTEST_SHARED > size ? bytesOf(flatten(bytes)) : bytes;
  memory.large.writableBytesAt(address).replace(extents.map((extent) => shifted(extent, address)));
}

function flatten(bytes: Bytes): Chunk {
  const chunk = new Chunk(bytes[bytes.length - 1].end, SHARED);
  new SparseBytes(0, chunk.size, SHARED, [...bytes]).gather(0, chunk.size, chunk);
  return chunk;
}

/** The ranges may overlap. */
export function copyRange(memory: Memory, from: number, to: number, size: number): void {
  if (size === 0) return;
  if (size > CONTIGUOUS_LIMIT) {
    const bytes = takeBytes(memory, from, size);
    memory.check(to, size, true);
    putBytes(memory, to, bytes);
    return;
  }
  const fromAt = memory.readable(from, size);
  const source = memory.chunk;
  const toAt = memory.writable(to, size);
  const startsInside = source === memory.chunk && fromAt < toAt && toAt < fromAt + size;
  (startsInside ? moveBytes : copyBytes)(source, fromAt, memory.chunk, toAt, size);
}

const held = new Chunk(CONTIGUOUS_LIMIT, SHARED);

export function swapRanges(memory: Memory, first: number, second: number, size: number): void {
  if (size === 0) return;
  if (size > CONTIGUOUS_LIMIT) {
    const bytes = takeBytes(memory, first, size);
    copyRange(memory, second, first, size);
    memory.check(second, size, true);
    putBytes(memory, second, bytes);
    return;
  }
  const firstAt = memory.readable(first, size);
  copyBytes(memory.chunk, firstAt, held, 0, size);
  copyRange(memory, second, first, size);
  const secondAt = memory.writable(second, size);
  copyBytes(held, 0, memory.chunk, secondAt, size);
}

export function fillRange(memory: Memory, address: number, size: number, byte: number): void {
  if (size > CONTIGUOUS_LIMIT) {
    bytePatterns[byte] ??= patternOf(Chunk.of(Uint8Array.of(byte)), 0, 1);
    putRun(memory, address, size, bytePatterns[byte]);
  } else if (size > 0) {
    const at = memory.writable(address, size);
    memory.chunk.bytes.fill(byte, at, at + size);
    memory.chunk.setFlags(at, size, INITIALIZED);
  }
}

export function deinitializeRange(memory: Memory, address: number, size: number): void {
  if (size > CONTIGUOUS_LIMIT) {
    putRun(memory, address, size, UNINITIALIZED_PATTERN);
  } else if (size > 0) {
    const at = memory.writable(address, size);
    memory.chunk.setFlags(at, size, 0);
  }
}

export function markRangeMoved(memory: Memory, address: number, size: number): void {
  if (size > CONTIGUOUS_LIMIT) {
    const bytes = memory.large.writableBytesAt(address);
    bytes.replace(bytes.share(address, size).map((extent) => ({ ...extent, isMoved: true })));
  } else if (size > 0) {
    const at = memory.writable(address, size);
    memory.chunk.markMoved(at, size);
  }
}

/** Makes `count` elements out of the one that is already at `address`. */
export function repeatElement(memory: Memory, address: number, stride: number, count: number): void {
  const size = stride * count;
  if (size <= stride) return;
  if (size <= CONTIGUOUS_LIMIT) {
    const at = memory.writable(address, size);
    memory.chunk.repeat(at, stride, size);
    return;
  }
  const element = takeBytes(memory, address, stride);
  const { chunk, origin } = element[0];
  memory.check(address, size, true);
  if (element.length === 1 && chunk.period > 0 && stride % chunk.period === 0) {
    putBytes(memory, address, [{ address: 0, end: size, chunk, origin, isMoved: false }]);
  } else if (stride <= LONGEST_PATTERN && (stride <= CONTIGUOUS_LIMIT || element.length * count > SHORTEST_SHARED)) {
    putRun(memory, address, size, patternOf(flatten(element), 0, stride));
  } else {
    if (element.length * count > EXTENT_LIMIT) throw new LimitError('a million pieces in one array', undefined);
    const copies = Array.from({ length: count }, (_, index) => element.map((part) => shifted(part, index * stride)));
    putBytes(memory, address, copies.flat());
  }
}

function putRun(memory: Memory, address: number, size: number, pattern: Chunk): void {
  memory.check(address, size, true);
  putBytes(memory, address, [runOf(pattern, 0, size)]);
}

/** Writes 1 to `CONTIGUOUS_LIMIT` ASCII characters. */
export function putAscii(memory: Memory, address: number, text: string): void {
  const at = memory.writable(address, text.length);
  for (let index = 0; index < text.length; index++) memory.chunk.bytes[at + index] = text.charCodeAt(index);
  memory.chunk.setFlags(at, text.length, INITIALIZED);
}
