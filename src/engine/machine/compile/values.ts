// Where a value is or how it is computed, and the closures that read it, write it and point at it.
import { POINTER_SIZE } from '../../layout';
import { type Ty, typeName } from '../../types';
import type { Cpu } from '../cpu';
import { borrowInline } from '../locals';
import { CONTIGUOUS_LIMIT } from '../memory/block';
import { copyRange, deinitializeRange } from '../memory/bulk';
import { type Chunk, copyBytes, copyWord } from '../memory/chunk';
import { Codec, codecSize, load, loadWord, type Scalar, store } from '../memory/scalar';
import { INLINE_ALIGN_LIMIT } from '../memory/stack-segments';
import { UndefinedBehavior } from '../outcome';
import { invalidValue, isPlainData, validateAt, validatorOf } from '../validity';
import { type Effect, sequence } from './code';
import { type LocalStorage, noteTagged, type Storage } from './storage';

export type Reader = (cpu: Cpu) => Scalar;
export type AddressReader = (cpu: Cpu) => number;
/** Puts a value of at most `CONTIGUOUS_LIMIT` bytes at `at` in `chunk`. */
export type Writer = (cpu: Cpu, chunk: Chunk, at: number) => void;

interface LocationBase {
  readonly size: number;
  /** When set, reading the whole value checks that it is one of this type. */
  readonly checkedAs: Ty | undefined;
}

/** In the running frame, at `offset` from its base. */
interface LocalValue extends LocationBase {
  readonly kind: 'local';
  readonly offset: number;
  /** The local that it is part of, and the frame that has that local. */
  readonly slot: LocalStorage;
  readonly storage: Storage;
}

/** At `offset` from an address. */
export interface MemoryValue extends LocationBase {
  readonly kind: 'memory';
  readonly pointer: AddressReader;
  readonly offset: number;
  /** What an access demands of the address. 1 where the language guarantees the alignment. */
  readonly align: number;
  /** The length or vtable of an unsized place. */
  readonly metadata: Reader | undefined;
}

export type Location = LocalValue | MemoryValue;

interface ScalarValue {
  readonly kind: 'scalar';
  readonly size: number;
  readonly codec: Codec;
  readonly read: Reader;
  /** Set when it is known while compiling. */
  readonly constant?: Scalar;
}

export interface Part {
  readonly offset: number;
  readonly value: Value;
}

export type Value =
  | Location
  | ScalarValue
  /** A small constant without pointers. */
  | { readonly kind: 'bytes'; readonly size: number; readonly chunk: Chunk; readonly offset: number }
  /** Written part by part, in order. */
  | { readonly kind: 'parts'; readonly size: number; readonly parts: readonly Part[] }
  /** Two scalars that are both read before either is written. */
  | {
      readonly kind: 'pair';
      readonly size: number;
      readonly first: ScalarValue;
      readonly second: ScalarValue;
      readonly firstOffset: number;
      readonly secondOffset: number;
    }
  | { readonly kind: 'uninitialized'; readonly size: number };

export const NOTHING: Value = { kind: 'parts', size: 0, parts: [] };

export function scalarValue(codec: Codec, read: Reader): ScalarValue {
  return { kind: 'scalar', size: codecSize(codec), codec, read, constant: undefined };
}

export function constantValue(codec: Codec, constant: Scalar): ScalarValue {
  return { kind: 'scalar', size: codecSize(codec), codec, read: () => constant, constant };
}

/** A thin pointer, or a wide one if there is `metadata`. */
export function pointerValue(address: Reader, metadata: Reader | undefined): Value {
  const first = scalarValue(Codec.Pointer, address);
  if (!metadata) return first;
  const second = scalarValue(Codec.Pointer, metadata);
  return { kind: 'pair', size: 2 * POINTER_SIZE, first, second, firstOffset: 0, secondOffset: POINTER_SIZE };
}

export function memoryValue(pointer: AddressReader, size: number, align = 1, checkedAs?: Ty): MemoryValue {
  return { kind: 'memory', size, checkedAs, pointer, offset: 0, align, metadata: undefined };
}

export function subLocation<Kind extends Location>(location: Kind, offset: number, size: number): Kind;
export function subLocation(location: Location, offset: number, size: number): Location {
  const moved = { size, checkedAs: undefined, offset: location.offset + offset };
  if (location.kind === 'local') return { ...location, ...moved };
  let { align } = location;
  while (offset % align !== 0) align /= 2;
  return { ...location, ...moved, align };
}

/** The `size` bytes at `offset` in a value. A computed value can only be taken apart along its seams. */
export function partOf(value: Value, offset: number, size: number): Value {
  if (offset === 0 && size === value.size) return value;
  if (size === 0) return NOTHING;
  if (value.kind === 'local' || value.kind === 'memory') return subLocation(value, offset, size);
  if (value.kind === 'bytes') return { ...value, offset: value.offset + offset, size };
  if (value.kind === 'uninitialized') return { kind: 'uninitialized', size };
  const part = partsOf(value).find((part) => part.offset <= offset && offset + size <= part.offset + part.value.size);
  if (!part) throw new Error('a computed value was cut across its parts');
  return partOf(part.value, offset - part.offset, size);
}

function partsOf(value: Value): readonly Part[] {
  if (value.kind !== 'pair') return value.kind === 'parts' ? value.parts : [];
  return [
    { offset: value.firstOffset, value: value.first },
    { offset: value.secondOffset, value: value.second },
  ];
}

export function addressOf(location: Location): AddressReader {
  if (location.kind === 'memory') {
    const { pointer, offset } = location;
    return offset === 0 ? pointer : (cpu) => pointer(cpu) + offset;
  }
  const { offset, size, align } = location.slot;
  // Such a local has no bytes, so any aligned address serves.
  if (align > INLINE_ALIGN_LIMIT) return () => align;
  const within = location.offset - offset;
  noteTagged(location.storage, offset);
  return (cpu) => borrowInline(cpu, offset, size) + within;
}

export function requireAligned(address: number, align: number, size: number): void {
  if ((address & (align - 1)) === 0) return;
  const message = `a pointer that must be aligned to ${align} bytes was used at an address that is not`;
  throw new UndefinedBehavior('misaligned', message, { address, size });
}

/** Finds and checks the bytes of a small value: they are at the returned offset in `cpu.memory.chunk`. */
function locator(value: MemoryValue, checkedAs: Ty | undefined): (cpu: Cpu) => number {
  const { pointer, offset, size, align } = value;
  const validate = checkedAs && validatorOf(checkedAs);
  return (cpu) => {
    const address = pointer(cpu) + offset;
    const at = cpu.memory.readable(address, size);
    if (align > 1) requireAligned(address, align, size);
    const flaw = validate?.(cpu.memory.chunk, at);
    if (flaw && checkedAs) throw invalidValue(flaw, typeName(checkedAs), address);
    return at;
  };
}

/** Reads the scalar at `offset` in a value. */
export function readerOf(whole: Value, codec: Codec, offset = 0): Reader {
  const value = partOf(whole, offset, codecSize(codec));
  switch (value.kind) {
    case 'scalar':
      if (value.codec === codec || (isWord(value.codec) && isWord(codec))) return value.read;
      break;
    case 'local': {
      if (value.checkedAs) return memoryReader(inMemory(value), codec);
      const at = value.offset;
      return (cpu) => load(cpu.chunk, cpu.base + at, codec);
    }
    case 'memory':
      return memoryReader(value, codec);
    case 'bytes': {
      const constant = load(value.chunk, value.offset, codec);
      return () => constant;
    }
    default:
  }
  const write = writerOf(value);
  return (cpu) => {
    write(cpu, cpu.spill, 0);
    return load(cpu.spill, 0, codec);
  };
}

function isWord(codec: Codec): boolean {
  return codec === Codec.U64 || codec === Codec.Pointer;
}

/** Reads an address, a length or a count as a plain number. */
export function wordReaderOf(whole: Value, offset = 0): AddressReader {
  const value = partOf(whole, offset, POINTER_SIZE);
  if (value.kind === 'local' && !value.checkedAs) {
    const at = value.offset;
    return (cpu) => loadWord(cpu.chunk, cpu.base + at);
  }
  const read = readerOf(value, Codec.Pointer);
  return (cpu) => {
    const word = read(cpu);
    return typeof word === 'number' ? word : Number(word);
  };
}

function inMemory(location: Location): MemoryValue {
  return location.kind === 'memory' ? location : memoryValue(addressOf(location), location.size, 1, location.checkedAs);
}

function memoryReader(value: MemoryValue, codec: Codec): Reader {
  const { pointer, offset, size, align, checkedAs } = value;
  if (checkedAs && !isPlainData(checkedAs)) {
    const locate = locator(value, checkedAs);
    return (cpu) => {
      const at = locate(cpu);
      return load(cpu.memory.chunk, at, codec);
    };
  }
  return (cpu) => {
    const address = pointer(cpu) + offset;
    const at = cpu.memory.readable(address, size);
    const { chunk } = cpu.memory;
    if (align > 1) requireAligned(address, align, size);
    if (chunk.isInitialized(at, size)) return load(chunk, at, codec);
    const what = checkedAs ? `used as a value of type \`${typeName(checkedAs)}\`` : 'read';
    throw new UndefinedBehavior('uninit', `uninitialized memory was ${what}`, { address, size });
  };
}

export function writerOf(value: Value): Writer {
  const { size } = value;
  switch (value.kind) {
    case 'scalar': {
      const { codec, read, constant } = value;
      if (constant !== undefined) return (_cpu, chunk, at) => store(chunk, at, codec, constant);
      return (cpu, chunk, at) => store(chunk, at, codec, read(cpu));
    }
    case 'pair': {
      const { first, second, firstOffset, secondOffset } = value;
      return (cpu, chunk, at) => {
        const firstScalar = first.read(cpu);
        store(chunk, at + secondOffset, second.codec, second.read(cpu));
        store(chunk, at + firstOffset, first.codec, firstScalar);
      };
    }
    case 'local': {
      if (value.checkedAs) return writerOf(inMemory(value));
      const { offset } = value;
      if (size === 8) return (cpu, chunk, at) => copyWord(cpu.chunk, cpu.base + offset, chunk, at);
      return (cpu, chunk, at) => copyBytes(cpu.chunk, cpu.base + offset, chunk, at, size);
    }
    case 'memory': {
      if (size === 0) return writerOf(NOTHING);
      const locate = locator(value, value.checkedAs);
      return (cpu, chunk, at) => {
        const from = locate(cpu);
        copyBytes(cpu.memory.chunk, from, chunk, at, size);
      };
    }
    case 'bytes':
      return (_cpu, chunk, at) => copyBytes(value.chunk, value.offset, chunk, at, size);
    case 'uninitialized':
      return (_cpu, chunk, at) => chunk.setFlags(at, size, 0);
    case 'parts': {
      const parts = value.parts.filter((part) => part.value.size > 0);
      const offsets = parts.map((part) => part.offset);
      const writers = parts.map((part) => writerOf(part.value));
      if (parts.length === 1 && offsets[0] === 0) return writers[0];
      return (cpu, chunk, at) => {
        for (let index = 0; index < writers.length; index++) writers[index](cpu, chunk, at + offsets[index]);
      };
    }
  }
}

export function assignment(target: Location, value: Value): Effect {
  const { size, offset } = target;
  if (size === 0) return sequence([]);
  if (target.kind === 'local') return localAssignment(offset, value);
  if (size > CONTIGUOUS_LIMIT) return largeAssignment(target, value);
  const { pointer, align } = target;
  const write = writerOf(value);
  return (cpu) => {
    const address = pointer(cpu) + offset;
    const at = cpu.memory.writable(address, size);
    if (align > 1) requireAligned(address, align, size);
    write(cpu, cpu.memory.chunk, at);
  };
}

function localAssignment(offset: number, value: Value): Effect {
  if (value.kind === 'scalar') {
    const { codec, read } = value;
    return (cpu) => {
      store(cpu.chunk, cpu.base + offset, codec, read(cpu));
    };
  }
  if (value.kind === 'local' && !value.checkedAs) {
    const { offset: from, size } = value;
    if (size === 8) {
      return (cpu) => {
        copyWord(cpu.chunk, cpu.base + from, cpu.chunk, cpu.base + offset);
      };
    }
    return (cpu) => {
      copyBytes(cpu.chunk, cpu.base + from, cpu.chunk, cpu.base + offset, size);
    };
  }
  const write = writerOf(value);
  return (cpu) => {
    write(cpu, cpu.chunk, cpu.base + offset);
  };
}

function largeAssignment(target: MemoryValue, value: Value): Effect {
  const { size, align } = target;
  const to = addressOf(target);
  if (value.kind === 'parts') {
    return sequence(
      value.parts.map((part) => assignment(subLocation(target, part.offset, part.value.size), part.value)),
    );
  }
  if (value.kind !== 'memory') {
    return (cpu) => {
      deinitializeRange(cpu.memory, to(cpu), size);
    };
  }
  const from = addressOf(value);
  return (cpu) => {
    const source = from(cpu);
    const destination = to(cpu);
    cpu.memory.check(source, size, false);
    requireAligned(source, value.align, size);
    if (value.checkedAs) validateAt(cpu.memory, source, value.checkedAs);
    copyRange(cpu.memory, source, destination, size);
    requireAligned(destination, align, size);
  };
}
