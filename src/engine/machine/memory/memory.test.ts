import { describe, expect, it } from 'vitest';
import { UndefinedBehavior } from '../outcome';
import { copyRange, deinitializeRange, fillRange, markRangeMoved, repeatElement, swapRanges } from './bulk';
import { INITIALIZED, MOVED } from './chunk';
import { Memory } from './memory';
import { Codec, load, store } from './scalar';
import { findFlag, firstDifference, runLength } from './scan';

const HEAP = { kind: 'heap', isGlobal: true } as const;
const UNINITIALIZED = -1;

function seeded(seed: number): (below: number) => number {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

function contents(memory: Memory, address: number, size: number): Int16Array {
  return Int16Array.from({ length: size }, (_, index) => {
    const at = memory.readable(address + index, 1);
    return memory.chunk.flags(at) & INITIALIZED ? memory.chunk.bytes[at] : UNINITIALIZED;
  });
}

function faultOf(access: () => unknown): string | undefined {
  try {
    access();
  } catch (error) {
    if (error instanceof UndefinedBehavior) return error.kind;
    throw error;
  }
  return undefined;
}

/** Makes one random change to a block and to a plain array that models it. */
function mutate(memory: Memory, address: number, model: Int16Array, random: (below: number) => number): void {
  const size = 1 + random(random(2) === 0 ? 40 : model.length / 2);
  const [from, to] = [random(model.length - size), random(model.length - size)];
  const action = random(7);
  if (action === 0) {
    const byte = random(256);
    fillRange(memory, address + to, size, byte);
    model.fill(byte, to, to + size);
  } else if (action === 1) {
    deinitializeRange(memory, address + to, size);
    model.fill(UNINITIALIZED, to, to + size);
  } else if (action === 2) {
    copyRange(memory, address + from, address + to, size);
    model.copyWithin(to, from, from + size);
  } else if (action === 3) {
    const count = Math.floor((model.length - to) / size);
    repeatElement(memory, address + to, size, count);
    for (let index = 1; index < count; index++) model.copyWithin(to + index * size, to, to + size);
  } else if (action === 4 && Math.abs(from - to) >= size) {
    swapRanges(memory, address + from, address + to, size);
    const held = model.slice(from, from + size);
    model.copyWithin(from, to, to + size).set(held, to);
  } else if (action === 5) {
    markRangeMoved(memory, address + to, size);
  } else {
    const at = memory.writable(address + to, 1);
    model[to] = random(256);
    store(memory.chunk, at, Codec.U8, model[to]);
  }
}

describe('memory', () => {
  it.each([1000, 30_000])('agrees with a plain array of %i bytes, and so do its checkpoints', (size) => {
    const random = seeded(size);
    let memory = new Memory();
    const { address } = memory.allocate(size, 1, HEAP);
    const model = new Int16Array(size).fill(UNINITIALIZED);
    const checkpoints: [Memory, Int16Array][] = [];
    for (let step = 1; step <= 400; step++) {
      mutate(memory, address, model, random);
      const start = random(size / 2);
      const rest = model.subarray(start);
      expect(findFlag(memory, address + start, rest.length, INITIALIZED, false)).toBe(rest.indexOf(UNINITIALIZED));
      const difference = rest.findIndex((byte, index) => byte !== model[index]);
      expect(firstDifference(memory, address, address + start, rest.length)).toBe(difference);
      if (step % 20 !== 0) continue;
      checkpoints.push([memory, model.slice()]);
      memory = memory.fork();
    }
    for (const [frozen, expected] of checkpoints) {
      expect(contents(frozen, address, size).findIndex((byte, index) => byte !== expected[index])).toBe(-1);
    }
  });

  it('fills, moves and compares a gigabyte without real memory', () => {
    const memory = new Memory();
    const size = 2 ** 30;
    const [first, second] = [size, size + 8].map((length) => memory.allocate(length, 8, HEAP).address);
    const at = memory.writable(first, 4);
    store(memory.chunk, at, Codec.U32, 0x01020304);
    repeatElement(memory, first, 4, size / 4);
    copyRange(memory, first, second + 8, size);
    markRangeMoved(memory, first, size);
    expect(firstDifference(memory, first, second + 8, size)).toBe(-1);
    expect(runLength(memory, second + 8, 4, size / 4)).toBe(size / 4);
    expect(findFlag(memory, first, size, MOVED, false)).toBe(-1);
    expect(findFlag(memory, second, size, MOVED, true)).toBe(-1);
    expect(memory.footprint).toBeLessThan(2 ** 16);
  });

  it.each([24, 100_000])('tells the faults of a block of %i bytes apart', (size) => {
    const memory = new Memory();
    const block = memory.allocate(size, 8, HEAP);
    memory.allocate(size, 8, HEAP);
    expect(faultOf(() => memory.readable(block.address + size - 8, 8))).toBeUndefined();
    expect(faultOf(() => memory.readable(block.address + size, 1))).toBe('out-of-bounds');
    expect(faultOf(() => memory.writable(block.address - 8, 8))).toBe('out-of-bounds');
    expect(faultOf(() => memory.readable(0, 8))).toBe('null');
    memory.free(block);
    expect(faultOf(() => memory.readable(block.address, 1))).toBe('dangling');
    expect(memory.freedBlockAt(block.address + 8)).toBe(block);
  });

  it('lets go of pages whose blocks are all freed', () => {
    const memory = new Memory();
    for (let count = 0; count < 10_000; count++) memory.free(memory.allocate(1000, 8, HEAP));
    expect(memory.footprint).toBeLessThan(2 ** 17);
  });

  it.each([
    [Codec.I8, -128],
    [Codec.U32, 2 ** 32 - 1],
    [Codec.I64, -(2 ** 53) + 1],
    [Codec.I64, -(2n ** 53n)],
    [Codec.U64, 2 ** 53 - 1],
    [Codec.U64, 2n ** 64n - 1n],
    [Codec.I128, -5],
    [Codec.U128, 2n ** 127n + 1n],
    [Codec.F64, -0],
  ])('reads back what it stored (codec %i, %s)', (codec, value) => {
    const memory = new Memory();
    const at = memory.writable(memory.allocate(16, 16, HEAP).address, 16);
    store(memory.chunk, at, codec, value);
    expect(load(memory.chunk, at, codec)).toBe(value);
  });
});
