// The address space: makes and ends allocations, and turns an address into bytes or into undefined behaviour.
import { UndefinedBehavior } from '../outcome';
import {
  ADDRESS_LIMIT,
  type Block,
  type BlockOwner,
  CONTIGUOUS_LIMIT,
  LARGE_ZONE,
  lastStartingBy,
  SMALL_ZONE,
  STACK_ZONE,
} from './block';
import { type Chunk, newEpoch } from './chunk';
import { History } from './history';
import { LargeBlocks } from './large-blocks';
import { SmallBlocks } from './small-blocks';
import { UNINITIALIZED_PATTERN } from './sparse-bytes';
import { isLiveTag, offsetOf, positionOf, StackSegments, tagMatches, tagSize } from './stack-segments';

/** How far before a freed block, or past its end, a pointer is still taken for one of its pointers. */
const FREED_MARGIN = 16;

export class Memory {
  /** The chunk in which the latest lookup found its bytes. */
  chunk: Chunk = UNINITIALIZED_PATTERN;
  /** The latest pointer that wrapping arithmetic took out of its allocation, which its address no longer names. */
  stray: { readonly address: number; readonly origin: number } | undefined = undefined;

  constructor(
    readonly epoch = newEpoch(),
    readonly stack = new StackSegments(epoch),
    readonly small = new SmallBlocks(epoch),
    readonly large = new LargeBlocks(epoch),
    /** Every heap block so far, freed or not, in order of address. */
    private readonly smallHeap = new History<Block>(),
    private readonly largeHeap = new History<Block>(),
  ) {}

  /** A copy that shares every page until it writes to it. The original must not be written again. */
  fork(): Memory {
    const epoch = newEpoch();
    const { stack, small, large, smallHeap, largeHeap } = this;
    const copy = new Memory(
      epoch,
      stack.fork(epoch),
      small.fork(epoch),
      large.fork(epoch),
      smallHeap.fork(),
      largeHeap.fork(),
    );
    copy.stray = this.stray;
    return copy;
  }

  /** Roughly the bytes of the host's memory in use. */
  get footprint(): number {
    return this.stack.footprint + this.small.footprint + this.large.footprint;
  }

  /** The part of `footprint` that has been made or copied since the last fork. */
  get unsharedBytes(): number {
    return this.stack.unsharedBytes + this.small.unsharedBytes + this.large.unsharedBytes;
  }

  /** A block of uninitialized bytes. */
  allocate(size: number, align: number, owner: BlockOwner, isReadOnly = false): Block {
    const isSmall = size <= CONTIGUOUS_LIMIT && align <= CONTIGUOUS_LIMIT;
    const zone = isSmall ? this.small : this.large;
    const id = owner.kind === 'heap' ? this.smallHeap.length + this.largeHeap.length : -1;
    const block: Block = { id, address: zone.place(size, align), size, align, owner, isReadOnly };
    zone.add(block);
    if (id >= 0) (isSmall ? this.smallHeap : this.largeHeap).push(block);
    return block;
  }

  free(block: Block): void {
    (block.address < LARGE_ZONE ? this.small : this.large).remove(block);
  }

  /** The live block that an address is in, or just outside of. Small locals are in none. */
  blockAt(address: number): Block | undefined {
    if (address < SMALL_ZONE || address >= STACK_ZONE) return undefined;
    if (address >= LARGE_ZONE) return this.large.regionAt(address)?.block;
    const page = this.small.pageAt(address);
    return page?.blockAt(address - page.address);
  }

  /** For an address in no live block: the heap block that it was in. */
  freedBlockAt(address: number): Block | undefined {
    const { items, length } = address < LARGE_ZONE ? this.smallHeap : this.largeHeap;
    const block: Block | undefined = items[lastStartingBy(items, length, address + FREED_MARGIN)];
    return block && address < block.address + block.size + FREED_MARGIN ? block : undefined;
  }

  /** For an address in no live or freed block: whether it was made for a local. */
  wasLocal(address: number): boolean {
    if (address < SMALL_ZONE || address >= ADDRESS_LIMIT) return false;
    return address >= STACK_ZONE || (address < LARGE_ZONE ? this.small : this.large).hasReached(address);
  }

  /** The bytes from `address` to the end of its live allocation: negative outside it, or where there is none. */
  room(address: number): number {
    if (address >= STACK_ZONE) {
      const tag = this.liveTagFor(address);
      const offset = offsetOf(address);
      return tag === 0 || offset < 0 ? -1 : tagSize(tag) - offset;
    }
    const block = this.blockAt(address);
    return block && address >= block.address ? block.address + block.size - address : -1;
  }

  /** Throws unless a live allocation holds the whole range. */
  check(address: number, size: number, isWrite: boolean): void {
    if (size > this.room(address) || (isWrite && this.blockAt(address)?.isReadOnly)) {
      throw this.fault(address, size, isWrite ? 'write' : 'read');
    }
  }

  /** Finds 1 to `CONTIGUOUS_LIMIT` bytes to read: at the returned offset in `chunk`, until the next lookup. */
  readable(address: number, size: number): number {
    if (address >= STACK_ZONE) return this.locateLocal(address, size, false);
    if (address >= LARGE_ZONE) {
      const bytes = this.large.regionAt(address)?.bytes;
      if (bytes && address >= bytes.address && address + size <= bytes.end) return bytes.readable(address, size, this);
    } else if (address >= SMALL_ZONE) {
      const page = this.small.pageAt(address);
      const at = page ? (address - page.address) | 0 : 0;
      if (page && holds(page.blockAt(at), address, size)) {
        this.chunk = page.chunk;
        return at;
      }
    }
    throw this.fault(address, size, 'read');
  }

  /** Finds 1 to `CONTIGUOUS_LIMIT` bytes to write: at the returned offset in `chunk`. */
  writable(address: number, size: number): number {
    if (address >= STACK_ZONE) return this.locateLocal(address, size, true);
    const block = this.blockAt(address);
    if (!holds(block, address, size) || block?.isReadOnly) throw this.fault(address, size, 'write');
    return this.initializable(address, size);
  }

  /** Like `writable`, for a range that is known to be in a live block, which may be read-only. */
  initializable(address: number, size: number): number {
    if (address >= LARGE_ZONE) return this.large.writableBytesAt(address).writable(address, size, this);
    const page = this.small.writablePage(address);
    this.chunk = page.chunk;
    return (address - page.address) | 0;
  }

  /** What is wrong with a use of a range that no live, suitable allocation holds. */
  fault(address: number, size: number, use: 'read' | 'write' | 'borrow' | 'offset'): UndefinedBehavior {
    const culprit = { address, size: Math.max(size, 1) };
    const action = ACTIONS[use](size);
    if (address === 0) return new UndefinedBehavior('null', `${action} a null pointer`, culprit);
    const origin = this.stray?.address === address ? this.stray.origin : address;
    const block = this.blockAt(origin);
    const tag = origin >= STACK_ZONE ? this.liveTagFor(origin) : 0;
    if (!block && tag === 0) {
      return new UndefinedBehavior('dangling', `${action} a pointer to ${this.describeGone(origin)}`, culprit);
    }
    if (use === 'write' && holds(block, address, size)) {
      return new UndefinedBehavior('other', `${action} a pointer to read-only memory`, culprit);
    }
    const offset = block ? address - block.address : offsetOf(origin) + address - origin;
    const where = `offset ${offset} of ${describeOwner(block)} of ${countBytes(block?.size ?? tagSize(tag))}`;
    return new UndefinedBehavior('out-of-bounds', `${action} a pointer to ${where} goes outside it`, culprit);
  }

  describeGone(address: number): string {
    if (this.freedBlockAt(address)) return 'a heap block that has been freed';
    return this.wasLocal(address) ? 'a local that has gone out of scope' : 'memory that was never allocated';
  }

  /** The tag of the live local that a pointer into the stack was made for, or 0. */
  private liveTagFor(address: number): number {
    const position = positionOf(address);
    const segment = this.stack.at(position);
    const tag = segment ? segment.tags[(position - segment.position) >> 3] : 0;
    return isLiveTag(tag) && tagMatches(tag, address) ? tag : 0;
  }

  private locateLocal(address: number, size: number, isWrite: boolean): number {
    const position = positionOf(address);
    const segment = this.stack.at(position);
    if (segment) {
      const start = position - segment.position;
      const tag = segment.tags[start >> 3];
      const offset = offsetOf(address);
      if (isLiveTag(tag) && tagMatches(tag, address) && offset >= 0 && offset + size <= tagSize(tag)) {
        const { chunk } = segment;
        this.chunk = isWrite && chunk.owner !== this.epoch ? this.stack.writable(segment.id).chunk : chunk;
        return start + offset;
      }
    }
    throw this.fault(address, size, isWrite ? 'write' : 'read');
  }
}

const ACTIONS = {
  read: (size: number): string => `a read of ${countBytes(size)} through`,
  write: (size: number): string => `a write of ${countBytes(size)} through`,
  borrow: (size: number): string => `a reference to ${countBytes(size)} made from`,
  offset: (size: number): string => `an offset of ${countBytes(size)} from`,
};

function holds(block: Block | undefined, address: number, size: number): boolean {
  return block !== undefined && address >= block.address && address + size <= block.address + block.size;
}

export function countBytes(count: number): string {
  return Math.abs(count) === 1 ? `${count} byte` : `${count} bytes`;
}

/** `block` is undefined for a small local. */
export function describeOwner(block: Block | undefined): string {
  const kind = block?.owner.kind ?? 'local';
  if (kind === 'heap') return 'a heap block';
  return kind === 'local' ? 'a local' : 'a static';
}
