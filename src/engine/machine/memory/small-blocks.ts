// Small allocations, packed one after another into pages that are copied on write and let go when empty.
import { alignUp } from '../../layout';
import { type Block, SMALL_ZONE } from './block';
import { Chunk } from './chunk';

const PAGE_SIZE = 16384;
const GRANULE_BITS = 4;
/** Unused bytes on each side of a block, so that a pointer just outside it is still known to be its pointer. */
const MARGIN = 1 << GRANULE_BITS;
/** Overruns are commoner than underruns, so a block owns this many further bytes after its end. */
const OVERRUN_MARGIN = 32;

class Page {
  constructor(
    readonly address: number,
    readonly chunk: Chunk,
    /** For each granule, an index into `blocks`. */
    readonly granules = new Uint16Array(PAGE_SIZE >> GRANULE_BITS),
    /** A freed block leaves a hole. Index 0 stands for the granules that no block has taken. */
    readonly blocks: (Block | undefined)[] = [undefined],
    public liveBlocks = 0,
  ) {}

  blockAt(at: number): Block | undefined {
    return this.blocks[this.granules[at >> GRANULE_BITS]];
  }
}

export class SmallBlocks {
  constructor(
    private readonly epoch: number,
    private readonly pages: (Page | undefined)[] = [],
    private next = SMALL_ZONE,
    private livePages = 0,
  ) {}

  fork(epoch: number): SmallBlocks {
    return new SmallBlocks(epoch, this.pages.slice(), this.next, this.livePages);
  }

  get footprint(): number {
    return this.livePages * PAGE_SIZE * 2;
  }

  get unsharedBytes(): number {
    return this.pages.reduce((sum, page) => sum + (page?.chunk.bytesOwnedBy(this.epoch) ?? 0), 0);
  }

  /** Whether the address has been handed out, to a block that may since have gone. */
  hasReached(address: number): boolean {
    return address < this.next;
  }

  /** The address that the next block will get. Size and alignment are at most `CONTIGUOUS_LIMIT`. */
  place(size: number, align: number): number {
    const address = alignUp(this.next + MARGIN, align);
    const pageEnd = SMALL_ZONE + this.pages.length * PAGE_SIZE;
    return address + size + OVERRUN_MARGIN + MARGIN <= pageEnd ? address : alignUp(pageEnd + MARGIN, align);
  }

  /** Takes in a block at the address that `place` gave. */
  add(block: Block): void {
    const index = indexOf(block.address);
    if (index === this.pages.length) {
      this.pages.push(new Page(SMALL_ZONE + index * PAGE_SIZE, new Chunk(PAGE_SIZE, this.epoch)));
      this.livePages++;
      if (this.pages[index - 1]?.liveBlocks === 0) this.discard(index - 1);
    }
    const page = this.writablePage(block.address);
    this.next = alignUp(block.address + block.size + OVERRUN_MARGIN, MARGIN);
    const end = (this.next - page.address) >> GRANULE_BITS;
    const start = (block.address - MARGIN - page.address) >> GRANULE_BITS;
    for (let granule = start; granule < end; granule++) page.granules[granule] = page.blocks.length;
    page.blocks.push(block);
    page.liveBlocks++;
  }

  remove(block: Block): void {
    const page = this.writablePage(block.address);
    page.blocks[page.granules[(block.address - page.address) >> GRANULE_BITS]] = undefined;
    const index = indexOf(block.address);
    if (--page.liveBlocks === 0 && index < this.pages.length - 1) this.discard(index);
  }

  pageAt(address: number): Page | undefined {
    const index = indexOf(address);
    return index < this.pages.length ? this.pages[index] : undefined;
  }

  /** For an address in a live block. */
  writablePage(address: number): Page {
    const page = this.pageAt(address);
    if (!page) throw new Error('a live block has no page');
    if (page.chunk.owner === this.epoch) return page;
    const { chunk, granules, blocks, liveBlocks } = page;
    const copy = new Page(page.address, chunk.clone(this.epoch), granules.slice(), blocks.slice(), liveBlocks);
    this.pages[indexOf(address)] = copy;
    return copy;
  }

  *liveBlocks(): Generator<Block> {
    for (const page of this.pages) for (const block of page?.blocks ?? []) if (block) yield block;
  }

  private discard(index: number): void {
    this.pages[index] = undefined;
    this.livePages--;
  }
}

function indexOf(address: number): number {
  return ((address - SMALL_ZONE) / PAGE_SIZE) | 0;
}
