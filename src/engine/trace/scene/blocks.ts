// The heap blocks and statics of a snapshot. Bytes have no type, so each block takes its type from what points at it.
import type { Block, Inspector } from '../../machine';
import { isSized, sliceTy, type Ty, U8 } from '../../types';
import type { HeapBlock, StaticItem } from '../model';
import { sizeOf } from '../outline';
import { rangeOf } from '../ranges';
import type { BlockHistory } from '../recording/block-history';
import type { Pointer } from './pointers';
import type { Spot, ValueReader } from './values';

const MOST_STATICS = 12;

export interface BlockContext {
  readonly inspector: Inspector;
  readonly reader: ValueReader;
  readonly history: BlockHistory;
  readonly stepIndex: number;
  readonly hasExited: boolean;
  readonly limit: number;
}

function isOwner({ value }: Pointer): boolean {
  return value.role === 'owning' || value.role === 'counted' || value.role === 'weak';
}

/** Reads a block as a `ty`, or as many of them as fit. */
function fill(block: Block, ty: Ty): Pick<Spot, 'ty' | 'metadata'> | undefined {
  if (ty.kind === 'str') return { ty, metadata: block.size };
  if (isSized(ty) && sizeOf(ty) === block.size) return { ty };
  const element = ty.kind === 'slice' ? ty.element : ty;
  const count = block.size / sizeOf(element);
  return Number.isInteger(count) ? { ty: sliceTy(element), metadata: count } : undefined;
}

export class BlockCollector {
  private readonly heap = new Map<number, HeapBlock>();
  private readonly statics = new Map<number, StaticItem>();
  /** For each block's address, the pointer that knows the most about it. */
  private readonly claims = new Map<number, Pointer>();
  private readonly reached: Block[] = [];
  private pointersSeen = 0;

  constructor(private readonly context: BlockContext) {}

  /** Shows the step's own blocks, then what the stack leads to, then whatever else is live, up to the limit. */
  collect(subjects: readonly Block[]): { blocks: HeapBlock[]; statics: StaticItem[] } {
    const { inspector, limit } = this.context;
    for (const block of inspector.statics())
      if (block.owner.kind === 'static' && block.owner.definition.isUser) this.add(block);
    this.followPointers(limit - subjects.length);
    for (const block of subjects) this.add(block);
    this.followPointers(limit);
    for (const block of inspector.liveHeapBlocks(limit)) {
      if (this.heap.size < limit) this.add(block);
      this.followPointers(limit);
    }
    const age = ({ id }: HeapBlock): number => Number(/\d+/.exec(id));
    return { blocks: [...this.heap.values()].sort((a, b) => age(a) - age(b)), statics: [...this.statics.values()] };
  }

  private followPointers(limit: number): void {
    const { reader, inspector } = this.context;
    for (;;) {
      for (const pointer of reader.pointers.slice(this.pointersSeen)) {
        const target = inspector.pointee(pointer.pointee.address);
        if (target.kind !== 'block') continue;
        const known = this.claims.get(target.block.address);
        if (target.offset === 0 && (!known || (isOwner(pointer) && !isOwner(known))))
          this.claims.set(target.block.address, pointer);
        // A borrow may be seen before the owner, which is deeper in the heap and knows the whole block.
        if (isOwner(pointer))
          this.reached.splice(this.reached.findLastIndex((block) => this.isOwned(block)) + 1, 0, target.block);
        else this.reached.push(target.block);
      }
      this.pointersSeen = reader.pointers.length;
      const block = this.reached.shift();
      if (!block) return;
      if (block.owner.kind !== 'heap' || this.heap.size < limit) this.add(block);
    }
  }

  private isOwned(block: Block): boolean {
    const claim = this.claims.get(block.address);
    return claim !== undefined && isOwner(claim);
  }

  private add(block: Block): void {
    const { address, owner } = block;
    if (this.heap.has(address) || this.statics.has(address)) return;
    if (owner.kind === 'heap') this.heap.set(address, this.heapBlock(block));
    else if ((owner.kind === 'static' || owner.kind === 'constant') && this.statics.size < MOST_STATICS) {
      const id = `g${address.toString(36)}`;
      const name = owner.kind === 'static' ? owner.definition.name : undefined;
      const typed = owner.kind === 'static' ? { ty: owner.ty } : this.typeOf(block, undefined);
      const value = this.context.reader.root({ ...typed, id, address, label: name });
      this.statics.set(address, { id, label: name ?? 'literal', value });
    }
  }

  private typeOf(block: Block, intended: Ty | undefined): Omit<Spot, 'id' | 'address'> {
    const claim = this.claims.get(block.address);
    const isWhole = claim?.pointeeSize === block.size;
    if (claim && isOwner(claim) && (isWhole || claim.pointee.usage)) return claim.pointee;
    const guess =
      (intended && fill(block, intended)) ?? (isWhole ? claim.pointee : claim && fill(block, claim.pointee.ty));
    return guess ?? { ty: sliceTy(U8), metadata: block.size };
  }

  private heapBlock(block: Block): HeapBlock {
    const { inspector, reader, history, stepIndex, hasExited } = this.context;
    const target = inspector.pointee(block.address);
    const isLive = target.kind === 'block' && target.isLive;
    const record = history.of(block);
    const spot = { ...this.typeOf(block, record?.ty), id: history.nodeId(block, isLive), address: block.address };
    const liveStatus = hasExited ? 'leaked' : 'live';
    return {
      id: spot.id,
      size: block.size,
      status: isLive ? liveStatus : 'freed',
      allocatedAt: record?.allocatedAt,
      freedAt: record?.freedAt !== undefined && record.freedAt <= stepIndex ? record.freedAt : undefined,
      range: record?.span && rangeOf(record.span),
      value: isLive ? reader.root(spot) : reader.emptyRoot(spot, block.size, 'freed'),
    };
  }
}
