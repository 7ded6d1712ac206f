// Large allocations, each with sparse bytes of its own.
import { alignUp } from '../../layout';
import { LimitError } from '../../source/diagnostic';
import { type Block, LARGE_ZONE, lastStartingBy, STACK_ZONE } from './block';
import { SparseBytes } from './sparse-bytes';

/** Unused bytes on each side of a block, so that a pointer just outside it is still known to be its pointer. */
const MARGIN = 4096;

interface Region {
  /** Where its margin starts. */
  readonly address: number;
  readonly block: Block;
  readonly bytes: SparseBytes;
}

export class LargeBlocks {
  private recent = 0;

  constructor(
    private readonly epoch: number,
    /** The live ones, in order of address. */
    private readonly regions: Region[] = [],
    private next = LARGE_ZONE,
  ) {}

  fork(epoch: number): LargeBlocks {
    return new LargeBlocks(epoch, this.regions.slice(), this.next);
  }

  get footprint(): number {
    return this.regions.reduce((sum, { bytes }) => sum + bytes.writtenBytes * 2, 0);
  }

  get unsharedBytes(): number {
    return this.regions.reduce((sum, { bytes }) => sum + (bytes.owner === this.epoch ? bytes.unsharedBytes : 0), 0);
  }

  /** Whether the address has been handed out, to a block that may since have gone. */
  hasReached(address: number): boolean {
    return address < this.next;
  }

  /** The address that the next block will get. */
  place(size: number, align: number): number {
    const address = alignUp(this.next + MARGIN, Math.max(align, MARGIN));
    if (address + size + MARGIN > STACK_ZONE) throw new LimitError('32 TiB allocated in one run', undefined);
    return address;
  }

  /** Takes in a block at the address that `place` gave. */
  add(block: Block): void {
    const { address, size } = block;
    this.regions.push({
      address: address - MARGIN,
      block,
      bytes: new SparseBytes(address, address + size, this.epoch),
    });
    this.next = address + size + MARGIN;
  }

  remove(block: Block): void {
    this.regions.splice(lastStartingBy(this.regions, this.regions.length, block.address), 1);
  }

  regionAt(address: number): Region | undefined {
    const { regions } = this;
    if (this.recent < regions.length && covers(regions[this.recent], address)) return regions[this.recent];
    const index = lastStartingBy(regions, regions.length, address);
    if (index < 0 || !covers(regions[index], address)) return undefined;
    this.recent = index;
    return regions[index];
  }

  /** For an address in a live block. */
  bytesAt(address: number): SparseBytes {
    const region = this.regionAt(address);
    if (!region) throw new Error('a live block has no bytes');
    return region.bytes;
  }

  /** For an address in a live block. */
  writableBytesAt(address: number): SparseBytes {
    const bytes = this.bytesAt(address);
    if (bytes.owner === this.epoch) return bytes;
    const copy = bytes.clone(this.epoch);
    const { address: start, block } = this.regions[this.recent];
    this.regions[this.recent] = { address: start, block, bytes: copy };
    return copy;
  }

  liveBlocks(): Block[] {
    return this.regions.map(({ block }) => block);
  }
}

function covers(region: Region, address: number): boolean {
  return region.address <= address && address < region.bytes.end + MARGIN;
}
