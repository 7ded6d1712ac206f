// Entering and leaving frames, by return and by unwinding.
import { RETURN_LOCAL } from '../ir';
import { POINTER_SIZE } from '../layout';
import { LimitError } from '../source/diagnostic';
import type { Span } from '../source/span';
import type { Code, Instruction } from './compile/code';
import { RED_ZONE_SIZE } from './compile/storage';
import type { Cpu } from './cpu';
import { Frame } from './frame';
import { allocateLocal, freeLocal } from './locals';
import type { Chunk } from './memory/chunk';
import { Codec, type Scalar, store } from './memory/scalar';
import { Halt } from './outcome';
import { CALL_DEPTH_LIMIT, EXTRA_FUEL } from './settings';

/** Reserves the callee's frame. The caller stays active, to put the arguments in `chunkOf` the frame. */
export function openFrame(cpu: Cpu, code: Code, call: Instruction, location: Span | undefined): Frame {
  const caller = cpu.frame;
  const { size } = code.storage;
  let depth = code.plan.size;
  let stackUsed = depth;
  let index = 0;
  let base = 0;
  if (caller) {
    const { mergedOffset } = call;
    depth = mergedOffset === undefined ? caller.stackUsed + depth : caller.depth - mergedOffset;
    stackUsed = mergedOffset === undefined ? depth : caller.stackUsed;
    index = caller.index + 1;
    base = caller.base + caller.code.storage.size + call.redZoneUsed;
  }
  if (stackUsed > cpu.thread.stackLimit || index > CALL_DEPTH_LIMIT) throw refuseFrame(cpu, code, stackUsed);
  let { segment } = cpu;
  if (!caller || base + size + RED_ZONE_SIZE > segment.chunk.size) {
    segment = cpu.memory.stack.acquire(size + RED_ZONE_SIZE);
    base = 0;
  }
  if (code.isTracked) segment.clear(base, size);
  cpu.fuel -= EXTRA_FUEL.frame;
  const { tally, thread } = cpu;
  const frame = new Frame(tally.frames++, code, caller, call, index, depth, stackUsed, segment.id, base, location);
  if (stackUsed > thread.peakStack) {
    thread.peakStack = stackUsed;
    thread.peakFrame = frame;
  }
  return frame;
}

function refuseFrame(cpu: Cpu, { instance, plan }: Code, needed: number): Error {
  const { id, name, stackLimit: limit } = cpu.thread;
  if (needed <= limit) return new LimitError('2.5 million nested calls', undefined);
  cpu.thread.peakStack = needed;
  cpu.output.report(`\nthread '${name || '<unknown>'}' has overflowed its stack\n`);
  cpu.output.report('fatal runtime error: stack overflow, aborting\n');
  return new Halt({ kind: 'stack-overflow', thread: id, instance, plan, needed, limit, span: cpu.userSpan() });
}

export function chunkOf(cpu: Cpu, frame: Frame): Chunk {
  return frame.segment === cpu.segment.id ? cpu.chunk : cpu.memory.stack.get(frame.segment).chunk;
}

/** Gives the first instruction of a frame that has its arguments. */
export function enterFrame(cpu: Cpu, frame: Frame): Instruction {
  const { code } = frame;
  const { owned } = code.storage;
  cpu.activate(frame);
  for (let index = 0; index < owned.length; index++) allocateLocal(cpu, owned[index]);
  if (code.isObserved) {
    cpu.current = code.header;
    cpu.observer.enter?.(frame);
  }
  return code.header.next;
}

/** Calls a function whose parameters are made of 8-byte words. `result` is where a large result is to go. */
export function callWithWords(
  cpu: Cpu,
  code: Code,
  call: Instruction,
  words: readonly Scalar[],
  location?: Span,
  result?: number,
): Instruction {
  const frame = openFrame(cpu, code, call, location);
  const chunk = chunkOf(cpu, frame);
  const { locals } = code.storage;
  if (result !== undefined) store(chunk, frame.base + locals[RETURN_LOCAL].offset, Codec.Pointer, result);
  for (let index = 0; index < words.length; index++) {
    store(chunk, frame.base + locals[1].offset + index * POINTER_SIZE, Codec.Pointer, words[index]);
  }
  return enterFrame(cpu, frame);
}

function closeFrame(cpu: Cpu, frame: Frame): void {
  const { owned, tagged } = frame.code.storage;
  const { tags } = cpu.segment;
  for (let index = 0; index < owned.length; index++) freeLocal(cpu, owned[index]);
  for (let index = 0; index < tagged.length; index++) tags[(frame.base + tagged[index]) >> 3] = 0;
  if (frame.base === 0) cpu.memory.stack.release(frame.segment);
  cpu.activate(frame.caller);
  cpu.current = frame.call;
}

export function returnToCaller(cpu: Cpu): Instruction {
  const { top: frame, chunk } = cpu;
  const { call } = frame;
  if (!frame.caller) cpu.beforeLastReturn?.();
  closeFrame(cpu, frame);
  call.receive?.(cpu, chunk, frame.base);
  if (frame.code.isObserved) cpu.observer.leave?.(frame, false);
  return call.next;
}

/** Leaves the running frame because a panic is passing through it. */
export function unwindToCaller(cpu: Cpu): Instruction {
  const frame = cpu.top;
  closeFrame(cpu, frame);
  if (frame.code.isObserved) cpu.observer.leave?.(frame, true);
  return unwindAt(cpu, frame.call);
}

/** Where the run goes on when a panic comes out of an instruction of the running frame. */
export function unwindAt(cpu: Cpu, instruction: Instruction): Instruction {
  const { thread } = cpu;
  if (instruction.recover) {
    instruction.recover(cpu, thread.panic?.payload ?? 0);
    thread.panic = thread.panic?.outer;
    cpu.observer.caught?.();
    return instruction.next;
  }
  if (cpu.frame && !instruction.block?.isCleanup) return instruction.unwind ?? cpu.frame.code.unwindExit;
  const message = cpu.frame ? 'a destructor panicked while another panic was unwinding' : 'a panic was never caught';
  throw new Halt({ kind: 'abort', message, span: thread.latestPanic?.span ?? cpu.userSpan() });
}
