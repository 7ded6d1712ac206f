// What is known of each heap block from the moment it was allocated.
import type { Block, Frame } from '../../machine';
import type { Span } from '../../source/span';
import type { Instance, Ty } from '../../types';
import { inlinedCaller, isUserCode, selfTypeOf } from '../functions';
import { contentsOf } from '../library-types';
import type { NodeId } from '../model';
import { sizeOf } from '../outline';

/** How far down the stack to look for the container that asked for a block. */
const DEEPEST_OWNER = 12;

export interface BlockRecord {
  /** The id of the first block in its line of reallocations, so that a growing block stays one shape. */
  readonly lineage: number;
  readonly allocatedAt: number;
  freedAt: number | undefined;
  isReplaced: boolean;
  readonly span: Span | undefined;
  /** What it was allocated for. A pointer to it may know better. */
  readonly ty: Ty | undefined;
}

const contents = new WeakMap<Instance, Ty | undefined>();

function contentsFor(instance: Instance | undefined): Ty | undefined {
  if (!instance) return undefined;
  if (!contents.has(instance)) {
    const self = selfTypeOf(instance);
    contents.set(instance, self && contentsOf(self));
  }
  return contents.get(instance);
}

function fits(ty: Ty, size: number): boolean {
  if (ty.kind === 'slice') return size % sizeOf(ty.element) === 0;
  return ty.kind === 'str' || sizeOf(ty) === size;
}

/** The innermost container decides, but a `String` knows more than the `Vec<u8>` inside it. */
function intendedType(top: Frame | undefined, size: number): Ty | undefined {
  let found: Ty | undefined;
  const consider = (instance: Instance | undefined): void => {
    const ty = contentsFor(instance);
    if (ty && fits(ty, size) && (!found || ty.kind === 'str')) found = ty;
  };
  let frame = top;
  for (let step = 0; step < DEEPEST_OWNER && frame && !isUserCode(frame.instance); step += 1) {
    consider(frame.instance);
    for (let inlined = inlinedCaller(frame); inlined; inlined = inlined.parent) consider(inlined.callee);
    frame = frame.caller;
  }
  return found;
}

export class BlockHistory {
  private readonly records: BlockRecord[] = [];

  of(block: Block): BlockRecord | undefined {
    return this.records[block.id];
  }

  /** A block that a reallocation has left behind needs an id apart from its successor's. */
  nodeId(block: Block, isLive: boolean): NodeId {
    const record = this.of(block);
    return !isLive && record?.isReplaced ? `old${block.id}` : `h${record?.lineage ?? block.id}`;
  }

  allocated(
    block: Block,
    before: Block | undefined,
    step: number,
    top: Frame | undefined,
    span: Span | undefined,
  ): void {
    const previous = before && this.of(before);
    if (previous) Object.assign(previous, { freedAt: step, isReplaced: true });
    const ty = previous?.ty ?? intendedType(top, block.size);
    const lineage = previous?.lineage ?? block.id;
    this.records[block.id] = { lineage, allocatedAt: step, freedAt: undefined, isReplaced: false, span, ty };
  }

  freed(block: Block, step: number): void {
    const record = this.of(block);
    if (record) record.freedAt = step;
  }
}
