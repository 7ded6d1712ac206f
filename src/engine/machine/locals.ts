// The storage of the running frame's locals: their addresses, and the start and end of their lives.
import type { LocalId } from '../ir';
import { noteTagged } from './compile/storage';
import type { Cpu } from './cpu';
import { deinitializeRange } from './memory/bulk';
import { Codec, loadWord, store } from './memory/scalar';
import { endedTag, liveTag } from './memory/stack-segments';

/** A pointer to the inline local at `offset`, which must be among the frame's tagged ones. */
export function borrowInline(cpu: Cpu, offset: number, size: number): number {
  const at = cpu.base + offset;
  const { segment } = cpu;
  if (segment.tags[at >> 3] === 0) segment.tags[at >> 3] = liveTag(cpu.top.id, size);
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

export function beginLife(cpu: Cpu, local: LocalId): void {
  const frame = cpu.top;
  const { kind, offset, size } = frame.code.storage.locals[local];
  const at = cpu.base + offset;
  const { tags } = cpu.segment;
  // A second life, in a loop, takes a new generation, so that pointers from the first stay dangling.
  const generation = tags[at >> 3] === 0 ? frame.id : cpu.tally.frames++;
  tags[at >> 3] = liveTag(generation, kind === 'inline' ? size : 0);
  if (kind === 'inline') {
    cpu.chunk.setFlags(at, size, 0);
  } else if (kind === 'owned') {
    const address = loadWord(cpu.chunk, at);
    if (cpu.memory.blockAt(address)) deinitializeRange(cpu.memory, address, size);
    else allocateLocal(cpu, local);
  }
}

export function endLife(cpu: Cpu, local: LocalId): void {
  const { kind, offset } = cpu.top.code.storage.locals[local];
  const { tags } = cpu.segment;
  const index = (cpu.base + offset) >> 3;
  tags[index] = endedTag(tags[index]);
  if (kind === 'owned') freeLocal(cpu, local);
}
