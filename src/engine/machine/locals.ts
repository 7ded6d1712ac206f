// The storage of the running frame's locals: their addresses, and the start and end of their lives.
import type { LocalId } from '../ir';
import type { Effect } from './compile/code';
import { noteTagged, type Storage } from './compile/storage';
import type { Cpu } from './cpu';
import { Codec, loadWord, store } from './memory/scalar';
import { endedTag, liveTag } from './memory/stack-segments';

/** A pointer to the inline local at `offset`, which must be among the frame's tagged ones. */
export function borrowInline(cpu: Cpu, offset: number, size: number): number {
  const at = cpu.base + offset;
  const { segment } = cpu;
  const { id, code } = cpu.top;
  // Only a tracked frame's own tags say anything yet. Others may be left over from inlined code.
  const isKept = code.isTracked && offset < code.storage.size && segment.tags[at >> 3] !== 0;
  if (!isKept) segment.tags[at >> 3] = liveTag(id, size);
  return segment.addressOf(at);
}

export function localAddress(cpu: Cpu, local: LocalId): number {
  const { storage } = cpu.top.code;
  const { kind, offset, size } = storage.locals[local];
  if (kind !== 'inline') return loadWord(cpu.chunk, cpu.base + offset);
  noteTagged(storage, offset);
  return borrowInline(cpu, offset, size);
}

/** Gives an owned local a block. */
export function allocateLocal(cpu: Cpu, local: LocalId): void {
  const frame = cpu.top;
  const { offset, size, align } = frame.code.storage.locals[local];
  const { address } = cpu.memory.allocate(size, align, { kind: 'local', frame, local });
  store(cpu.chunk, cpu.base + offset, Codec.Pointer, address);
}

/** Frees the block of an owned local, if it still has one. */
export function freeLocal(cpu: Cpu, local: LocalId): void {
  const block = cpu.memory.blockAt(localAddress(cpu, local));
  if (block) cpu.memory.free(block);
}

export function lifeBeginning(storage: Storage, local: LocalId): Effect {
  const { kind, offset, size } = storage.locals[local];
  noteTagged(storage, offset);
  return (cpu) => {
    const at = cpu.base + offset;
    const { segment } = cpu;
    // A second life, in a loop, takes a new generation, so that pointers from the first stay dangling.
    const isFirst = segment.tags[at >> 3] === 0;
    if (kind === 'inline' && !isFirst) segment.clear(at, size);
    segment.tags[at >> 3] = liveTag(isFirst ? cpu.top.id : cpu.tally.frames++, kind === 'inline' ? size : 0);
    if (kind !== 'owned' || isFirst) return;
    freeLocal(cpu, local);
    allocateLocal(cpu, local);
  };
}

export function lifeEnding(storage: Storage, local: LocalId): Effect {
  const { kind, offset } = storage.locals[local];
  return (cpu) => {
    const { tags } = cpu.segment;
    const index = (cpu.base + offset) >> 3;
    if (kind === 'owned' && tags[index] !== 0) freeLocal(cpu, local);
    tags[index] = endedTag(tags[index]);
  };
}
