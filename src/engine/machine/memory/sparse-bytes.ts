// The bytes of a large allocation: runs that repeat a pattern, and pages that are made when first written.
import { CONTIGUOUS_LIMIT, lastStartingBy } from './block';
import { Chunk, copyBytes, SHARED } from './chunk';

/** Bytes from `address` up to `end`. The byte at `x` is the chunk's at `x - origin`, modulo its size. */
export interface Extent {
  readonly address: number;
  readonly end: number;
  readonly chunk: Chunk;
  readonly origin: number;
  readonly isMoved: boolean;
}

/** Where a lookup leaves the chunk that it found, beside the offset that it returns. */
interface Cursor {
  chunk: Chunk;
}

const PAGE_SIZE = 4096;
/** A pattern is written out to about this length, so that most reads find their bytes in one piece. */
const PATTERN_LENGTH = 512;

/** Holds bytes gathered from several extents, until the next such read. */
const scratch = new Chunk(CONTIGUOUS_LIMIT, SHARED);

/** A chunk that repeats the `period` bytes at `at`. */
export function patternOf(source: Chunk, at: number, period: number): Chunk {
  let isOneByte = true;
  for (let index = 1; index < period && isOneByte; index++) {
    isOneByte = source.bytes[at + index] === source.bytes[at] && source.flags(at + index) === source.flags(at);
  }
  const shortest = isOneByte ? 1 : period;
  const pattern = new Chunk(shortest * Math.ceil(PATTERN_LENGTH / shortest), SHARED);
  copyBytes(source, at, pattern, 0, shortest);
  pattern.repeat(0, shortest, pattern.size);
  pattern.period = shortest;
  return pattern;
}

export const UNINITIALIZED_PATTERN = patternOf(new Chunk(1, SHARED), 0, 1);

export function runOf(pattern: Chunk, address: number, end: number): Extent {
  return { address, end, chunk: pattern, origin: address, isMoved: false };
}

/** The same bytes `distance` further on, no longer marked as moved. */
export function shifted({ address, end, chunk, origin }: Extent, distance: number): Extent {
  return { address: address + distance, end: end + distance, chunk, origin: origin + distance, isMoved: false };
}

function clipped({ address, end, chunk, origin, isMoved }: Extent, from: number, to: number): Extent {
  return { address: Math.max(address, from), end: Math.min(end, to), chunk, origin, isMoved };
}

export class SparseBytes {
  private recent = 0;

  constructor(
    readonly address: number,
    readonly end: number,
    readonly owner: number,
    /** In order, without gaps. */
    private extents: Extent[] = [runOf(UNINITIALIZED_PATTERN, address, end)],
    /** How many bytes have pages of their own, at most. */
    public writtenBytes = 0,
  ) {}

  clone(owner: number): SparseBytes {
    return new SparseBytes(this.address, this.end, owner, this.extents.slice(), this.writtenBytes);
  }

  get unsharedBytes(): number {
    return this.extents.reduce((sum, { chunk }) => sum + chunk.bytesOwnedBy(this.owner), 0);
  }

  extentAt(address: number): Extent {
    return this.extents[this.indexAt(address)];
  }

  /** Finds at most `CONTIGUOUS_LIMIT` bytes to read. They last until the next lookup. */
  readable(address: number, size: number, cursor: Cursor): number {
    const { end, chunk, origin } = this.extentAt(address);
    const at = chunk.period === 0 ? address - origin : (address - origin) % chunk.size;
    if (address + size <= end && at + size <= chunk.size) {
      cursor.chunk = chunk;
      return at | 0;
    }
    this.gather(address, size, scratch);
    cursor.chunk = scratch;
    return 0;
  }

  /** Finds at most `CONTIGUOUS_LIMIT` bytes to change in place. */
  writable(address: number, size: number, cursor: Cursor): number {
    const extent = this.extentAt(address);
    const isOwned = extent.chunk.owner === this.owner && !extent.isMoved;
    if (isOwned && address + size <= extent.end) {
      cursor.chunk = extent.chunk;
      return (address - extent.origin) | 0;
    }
    const start = isOwned ? address : address - ((address - this.address) % PAGE_SIZE);
    const end = Math.min(this.end, this.address + Math.ceil((address + size - this.address) / PAGE_SIZE) * PAGE_SIZE);
    const page = new Chunk(end - start, this.owner);
    this.gather(start, page.size, page);
    this.replace([runOf(page, start, end)]);
    this.writtenBytes = Math.min(this.writtenBytes + page.size, this.end - this.address);
    cursor.chunk = page;
    return (address - start) | 0;
  }

  /** The extents of a range. Their pages are shared from now on. */
  share(address: number, size: number): Extent[] {
    const end = address + size;
    const shared: Extent[] = [];
    for (let index = this.indexAt(address); this.extents[index]?.address < end; index++) {
      this.extents[index].chunk.owner = SHARED;
      shared.push(clipped(this.extents[index], address, end));
    }
    return shared;
  }

  /** Puts consecutive extents in place of what they cover. */
  replace(extents: readonly Extent[]): void {
    const { address } = extents[0];
    const { end } = extents[extents.length - 1];
    const first = this.indexAt(address);
    const last = this.indexAt(end - 1);
    const before = this.extents[first].address < address ? [clipped(this.extents[first], 0, address)] : [];
    const after = this.extents[last].end > end ? [clipped(this.extents[last], end, this.end)] : [];
    if (extents.length === 1) this.extents.splice(first, last - first + 1, ...before, extents[0], ...after);
    else this.extents = this.extents.slice(0, first).concat(before, extents, after, this.extents.slice(last + 1));
    this.recent = first;
  }

  /** Copies a range to the start of `target`. */
  gather(address: number, size: number, target: Chunk): void {
    for (let done = 0; done < size; ) {
      const { end, chunk, origin, isMoved } = this.extentAt(address + done);
      const at = (address + done - origin) % chunk.size;
      let length = Math.min(size - done, end - address - done);
      if (chunk.period === 1) {
        target.bytes.fill(chunk.bytes[0], done, done + length);
        target.setFlags(done, length, chunk.flags(0));
      } else {
        length = Math.min(length, chunk.size - at);
        copyBytes(chunk, at, target, done, length);
      }
      if (isMoved) target.markMoved(done, length);
      done += length;
    }
  }

  private indexAt(address: number): number {
    const recent = this.extents[this.recent];
    if (address < recent.address || address >= recent.end) {
      this.recent = lastStartingBy(this.extents, this.extents.length, address);
    }
    return this.recent;
  }
}
