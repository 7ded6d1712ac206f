// The allocator: its limit, its log, its totals, and the rules for freeing.
import type { Cpu } from './cpu';
import type { Block } from './memory/block';
import { copyRange, fillRange } from './memory/bulk';
import { History } from './memory/history';
import { countBytes, describeOwner, type Memory } from './memory/memory';
import { type AllocatorCall, UndefinedBehavior } from './outcome';
import { EARLY_ALLOCATIONS, EXTRA_FUEL, LARGEST_ALLOCATION } from './settings';

export interface HeapRequest {
  readonly size: number;
  readonly align: number;
  /** False for `System` used directly, which is neither logged nor limited. */
  readonly isGlobal: boolean;
}

export class Heap {
  liveBytes = 0;
  liveBlocks = 0;
  peakBytes = 0;
  allocations = 0;
  /** The part of `liveBytes` that the heap limit counts. */
  globalBytes = 0;
  calls = new History<AllocatorCall>();

  fork(): Heap {
    return Object.assign(new Heap(), this, { calls: this.calls.fork() });
  }

  account(block: Block, change: 1 | -1): void {
    this.liveBytes += change * block.size;
    this.liveBlocks += change;
    this.peakBytes = Math.max(this.peakBytes, this.liveBytes);
    if (block.owner.kind === 'heap' && block.owner.isGlobal) this.globalBytes += change * block.size;
  }
}

const GLOBAL_OWNER = { kind: 'heap', isGlobal: true } as const;
const SYSTEM_OWNER = { kind: 'heap', isGlobal: false } as const;

/** Gives the new block's address, or 0. */
export function allocate(cpu: Cpu, request: HeapRequest, isZeroed: boolean): number {
  if (request.size === 0) throw new UndefinedBehavior('other', 'the allocator was asked for a block of 0 bytes');
  const block = grant(cpu, request, 0);
  if (!block) return 0;
  if (isZeroed) fillRange(cpu.memory, block.address, block.size, 0);
  cpu.heap.account(block, 1);
  cpu.heap.allocations++;
  log(cpu, request, { op: 'alloc', size: block.size });
  cpu.observer.allocate?.(block);
  return block.address;
}

/** Gives the block's new address, or 0 with the old block untouched. The block always moves. */
export function reallocate(cpu: Cpu, address: number, request: HeapRequest, size: number): number {
  const old = blockToFree(cpu.memory, address, request);
  if (size === 0) throw new UndefinedBehavior('other', 'a block was reallocated to 0 bytes');
  const block = grant(cpu, { ...request, size }, old.size);
  if (!block) return 0;
  copyRange(cpu.memory, old.address, block.address, Math.min(old.size, size));
  cpu.memory.free(old);
  cpu.heap.account(old, -1);
  cpu.heap.account(block, 1);
  log(cpu, request, { op: 'realloc', from: old.size, size });
  cpu.observer.reallocate?.(old, block);
  return block.address;
}

export function deallocate(cpu: Cpu, address: number, request: HeapRequest): void {
  const block = blockToFree(cpu.memory, address, request);
  cpu.memory.free(block);
  cpu.heap.account(block, -1);
  log(cpu, request, { op: 'free', size: block.size });
  cpu.observer.free?.(block);
}

/** `released` is the size of the block that the new one replaces. */
function grant(cpu: Cpu, request: HeapRequest, released: number): Block | undefined {
  const { size, align, isGlobal } = request;
  cpu.fuel -= cpu.heap.allocations < EARLY_ALLOCATIONS ? EXTRA_FUEL.allocation : EXTRA_FUEL.lateAllocation;
  const limit = cpu.settings.heapLimit ?? Number.POSITIVE_INFINITY;
  const isOverLimit = isGlobal && size > released && cpu.heap.globalBytes - released + size > limit;
  if (!isOverLimit && Math.max(size, align) <= LARGEST_ALLOCATION) {
    return cpu.memory.allocate(size, align, isGlobal ? GLOBAL_OWNER : SYSTEM_OWNER);
  }
  log(cpu, request, { op: 'fail', size });
  cpu.observer.allocationFailure?.(size);
  return undefined;
}

function log(cpu: Cpu, request: HeapRequest, call: AllocatorCall): void {
  if (request.isGlobal && cpu.settings.logsAllocations) cpu.heap.calls.push(call);
}

function blockToFree(memory: Memory, address: number, { size, align, isGlobal }: HeapRequest): Block {
  const block = memory.blockAt(address);
  const owner = block?.owner;
  const isHeap = block !== undefined && owner?.kind === 'heap';
  const isSameBlock = isHeap && block.address === address && block.size === size && block.align === align;
  if (isSameBlock && owner.isGlobal === isGlobal) return block;
  const culprit = { address, size };
  const badFree = (message: string): UndefinedBehavior => new UndefinedBehavior('bad-free', message, culprit);
  if (address === 0) throw new UndefinedBehavior('null', 'a null pointer was freed', culprit);
  if (!block && memory.room(address) < 0) {
    if (memory.freedBlockAt(address)) throw new UndefinedBehavior('dangling', 'a heap block was freed twice', culprit);
    const message = `a pointer to ${memory.describeGone(address)} was freed`;
    throw memory.wasLocal(address) ? new UndefinedBehavior('dangling', message, culprit) : badFree(message);
  }
  if (!isHeap) throw badFree(`${describeOwner(block)} was freed as if it were a heap block`);
  if (block.address !== address) throw badFree('a pointer that is not the start of its heap block was freed');
  if (isSameBlock) throw badFree('a heap block was freed by another allocator than the one that made it');
  const made = `${countBytes(block.size)} aligned to ${block.align}`;
  throw badFree(`a heap block of ${made} was freed as ${countBytes(size)} aligned to ${align}`);
}
