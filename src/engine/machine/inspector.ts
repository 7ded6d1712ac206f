// Looks at a paused machine. Nothing here changes it, and bad pointers give empty answers instead of errors.
import type { LocalId, Place } from '../ir';
import { layoutOf, POINTER_SIZE } from '../layout';
import type { Span } from '../source/span';
import { arrayLength, type Ty } from '../types';
import type { Cpu } from './cpu';
import type { Frame } from './frame';
import { type Block, CONTIGUOUS_LIMIT, STACK_ZONE } from './memory/block';
import { type Chunk, INITIALIZED, MOVED } from './memory/chunk';
import { Codec, codecSize, integerCodec, load, loadWord, type Scalar } from './memory/scalar';
import { type ByteSource, findFlag, runLength } from './memory/scan';
import { isLiveTag, offsetOf, positionOf, tagMatches } from './memory/stack-segments';
import { UndefinedBehavior } from './outcome';
import type { NamedSymbol } from './symbols';
import { offsetOfField, sizeOfValue } from './unsized';
import { NO_VARIANT, tagTableOf, variantOfTag } from './variants';

export interface ThreadView {
  readonly id: number;
  readonly name: string;
  readonly stackLimit: number;
  readonly isRunning: boolean;
  readonly isFinished: boolean;
  readonly isUnwinding: boolean;
  /** Its top frame, and where that is. A lower frame is at its callee's `call.span`. */
  readonly frame: Frame | undefined;
  readonly span: Span | undefined;
}

export type LocalScope = 'ahead' | 'inside' | 'ended';

/** An `offset` may lie a little outside the local or block. */
export type Pointee =
  | {
      readonly kind: 'local';
      readonly frame: Frame;
      readonly local: LocalId;
      readonly offset: number;
      readonly isLive: boolean;
    }
  | { readonly kind: 'block'; readonly block: Block; readonly offset: number; readonly isLive: boolean }
  /** A local of a call that has returned, or an earlier life of one. */
  | { readonly kind: 'dead-local' }
  | NamedSymbol
  | { readonly kind: 'none' };

interface PlaceAddress {
  readonly address: number;
  readonly metadata?: number;
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Reads small locals whether or not they are live or can be pointed at. */
class LenientSource implements ByteSource {
  chunk: Chunk;

  constructor(private readonly cpu: Cpu) {
    this.chunk = cpu.chunk;
  }

  get large(): ByteSource['large'] {
    return this.cpu.memory.large;
  }

  holds(address: number, size: number): boolean {
    if (address < STACK_ZONE) return size <= this.cpu.memory.room(address);
    const segment = this.cpu.memory.stack.at(positionOf(address));
    const at = positionOf(address) - (segment?.position ?? 0) + offsetOf(address);
    return segment !== undefined && at >= 0 && at + size <= segment.chunk.size && size <= CONTIGUOUS_LIMIT;
  }

  readable(address: number, size: number): number {
    const { memory } = this.cpu;
    const segment = address >= STACK_ZONE ? memory.stack.at(positionOf(address)) : undefined;
    const at = segment ? positionOf(address) - segment.position + offsetOf(address) : memory.readable(address, size);
    this.chunk = segment ? segment.chunk : memory.chunk;
    return at;
  }
}

export class Inspector {
  private readonly source: LenientSource;

  constructor(private readonly cpu: Cpu) {
    this.source = new LenientSource(cpu);
  }

  threads(): ThreadView[] {
    const { cpu } = this;
    return cpu.scheduler.threads.map((thread) => {
      const { id, name, stackLimit, isFinished } = thread;
      const isRunning = thread === cpu.thread;
      const { frame, current } = isRunning ? cpu : thread;
      const isUnwinding = thread.panic?.payload !== undefined;
      return { id, name, stackLimit, isRunning, isFinished, isUnwinding, frame, span: current.span };
    });
  }

  localAddress(frame: Frame, local: LocalId): number {
    const { kind, offset } = frame.code.storage.locals[local];
    const segment = this.cpu.memory.stack.get(frame.segment);
    return kind === 'inline' ? segment.addressOf(frame.base + offset) : loadWord(segment.chunk, frame.base + offset);
  }

  localScope(frame: Frame, local: LocalId): LocalScope {
    const { code, plan } = frame;
    if (!code.isTracked || !plan.body.locals[local].scoped) return 'inside';
    const tag = this.cpu.memory.stack.get(frame.segment).tags[(frame.base + code.storage.locals[local].offset) >> 3];
    if (tag === 0) return local <= plan.body.parameterCount ? 'inside' : 'ahead';
    return isLiveTag(tag) ? 'inside' : 'ended';
  }

  /** Undefined if a pointer or an index on the way cannot be read. */
  placeAddress(frame: Frame, place: Place): PlaceAddress | undefined {
    let ty = frame.plan.body.locals[place.local].ty;
    let address: number | undefined = this.localAddress(frame, place.local);
    let metadata: number | undefined;
    for (const projection of place.projections) {
      const { size, sized } = layoutOf(projection.ty);
      const length: number = ty.kind === 'array' ? arrayLength(ty) : (metadata ?? 0);
      if (projection.kind === 'deref') {
        metadata = sized ? undefined : this.pointer(address + POINTER_SIZE);
        address = this.pointer(address);
      } else if (projection.kind === 'field') {
        address += this.fieldOffset(ty, projection.variant, projection.index, metadata);
      } else if (projection.kind === 'index') {
        const index = this.pointer(this.localAddress(frame, projection.local));
        address = index === undefined ? undefined : address + index * size;
      } else if (projection.kind === 'element') {
        address += (projection.fromEnd ? length - projection.offset : projection.offset) * size;
      } else if (ty.kind === 'array' || ty.kind === 'slice') {
        address += projection.skipStart * layoutOf(ty.element).size;
        metadata = length - projection.skipStart - projection.skipEnd;
      }
      if (address === undefined) return undefined;
      ty = projection.ty;
    }
    return { address, metadata: layoutOf(ty).sized ? undefined : metadata };
  }

  pointee(address: number): Pointee {
    const { memory, symbols } = this.cpu;
    if (address >= STACK_ZONE && memory.wasLocal(address)) return this.smallLocalAt(address);
    const live = memory.blockAt(address);
    const block = live ?? memory.freedBlockAt(address);
    if (!block) return symbols.at(address) ?? { kind: memory.wasLocal(address) ? 'dead-local' : 'none' };
    const { owner } = block;
    const offset = address - block.address;
    if (owner.kind === 'local') return { kind: 'local', frame: owner.frame, local: owner.local, offset, isLive: true };
    return { kind: 'block', block, offset, isLive: live !== undefined };
  }

  /** At most `limit` of them: the oldest small ones, and the oldest large ones, in order of allocation. */
  liveHeapBlocks(limit: number): Block[] {
    const { small, large } = this.cpu.memory;
    const blocks = large
      .liveBlocks()
      .filter(({ owner }) => owner.kind === 'heap')
      .slice(0, limit);
    for (const block of small.liveBlocks()) {
      if (blocks.length >= limit) break;
      if (block.owner.kind === 'heap') blocks.push(block);
    }
    return blocks.sort((first, second) => first.id - second.id);
  }

  /** The statics that the run has needed so far. */
  statics(): Block[] {
    return this.cpu.constants.staticAddresses().flatMap((address) => this.cpu.memory.blockAt(address) ?? []);
  }

  /** Of raw bytes: padding counts as uninitialized, and so does memory that is gone. */
  state(address: number, size: number): 'initialized' | 'partial' | 'uninitialized' | 'moved' {
    if (size === 0) return 'initialized';
    if (!this.source.holds(address, size)) return 'uninitialized';
    const has = (flag: number, isSet: boolean): boolean => findFlag(this.source, address, size, flag, isSet) >= 0;
    if (has(MOVED, true)) return has(MOVED, false) ? 'partial' : 'moved';
    if (!has(INITIALIZED, false)) return 'initialized';
    return has(INITIALIZED, true) ? 'partial' : 'uninitialized';
  }

  isMoved(address: number): boolean {
    return this.state(address, 1) === 'moved';
  }

  integer(address: number, size: number, signed: boolean): bigint | undefined {
    const value = this.scalar(address, integerCodec(size, signed));
    return value === undefined ? undefined : BigInt(value);
  }

  float(address: number, size: number): number | undefined {
    return this.number(address, size === 4 ? Codec.F32 : Codec.F64);
  }

  /** An address or a length. */
  pointer(address: number): number | undefined {
    return this.number(address, Codec.Pointer);
  }

  /** `null` where a byte is uninitialized. */
  bytes(address: number, size: number): (number | null)[] {
    return Array.from({ length: size }, (_, index) => this.number(address + index, Codec.U8) ?? null);
  }

  /** Stops at the first byte that is uninitialized. */
  text(address: number, length: number): string {
    const bytes = this.bytes(address, length);
    const end = bytes.indexOf(null);
    return decoder.decode(Uint8Array.from(end < 0 ? bytes : bytes.slice(0, end), Number));
  }

  /** Undefined if the tag is uninitialized or stands for no variant. 0 for a type that is no enum. */
  variant(address: number, ty: Ty): number | undefined {
    const table = tagTableOf(layoutOf(ty));
    if (typeof table === 'number') return table;
    const tag = this.scalar(address + table.offset, table.codec);
    const variant = tag === undefined ? NO_VARIANT : variantOfTag(table, tag);
    return variant === NO_VARIANT ? undefined : variant;
  }

  /** How many of the `count` elements from `address` on have the same bytes as the first. */
  runLength(address: number, stride: number, count: number): number {
    return this.source.holds(address, stride * count) ? runLength(this.source, address, stride, count) : count;
  }

  /** 0 if the metadata is no vtable where one is needed. */
  sizeOfValue(ty: Ty, metadata = 0): number {
    return orZero(() => sizeOfValue(this.cpu.symbols, ty, metadata));
  }

  fieldOffset(ty: Ty, variant: number, index: number, metadata = 0): number {
    return orZero(() => offsetOfField(this.cpu.symbols, ty, variant, index, metadata));
  }

  private number(address: number, codec: Codec): number | undefined {
    const value = this.scalar(address, codec);
    return value === undefined ? undefined : Number(value);
  }

  private scalar(address: number, codec: Codec): Scalar | undefined {
    const size = codecSize(codec);
    if (!this.source.holds(address, size)) return undefined;
    const at = this.source.readable(address, size);
    return this.source.chunk.isInitialized(at, size) ? load(this.source.chunk, at, codec) : undefined;
  }

  private smallLocalAt(address: number): Pointee {
    const position = positionOf(address);
    const segment = this.cpu.memory.stack.at(position);
    const at = position - (segment?.position ?? 0);
    const frame = segment && this.frameAt(segment.id, at);
    const local = frame?.code.storage.locals.findIndex(({ offset }) => frame.base + offset === at) ?? -1;
    if (!segment || !frame || local < 0 || !tagMatches(segment.tags[at >> 3], address)) return { kind: 'dead-local' };
    return {
      kind: 'local',
      frame,
      local,
      offset: offsetOf(address),
      isLive: this.localScope(frame, local) === 'inside',
    };
  }

  private frameAt(segment: number, at: number): Frame | undefined {
    for (const thread of this.threads()) {
      for (let frame = thread.frame; frame; frame = frame.caller) {
        if (frame.segment === segment && frame.base <= at) return frame;
      }
    }
    return undefined;
  }
}

function orZero(compute: () => number): number {
  try {
    return compute();
  } catch (error) {
    if (error instanceof UndefinedBehavior) return 0;
    throw error;
  }
}
