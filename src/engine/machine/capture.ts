// Takes a finished constant out of the machine that made it, along with everything that it points at.
import { POINTER_SIZE } from '../layout';
import type { Image, Target } from './constant-pool';
import type { Cpu } from './cpu';
import { STACK_ZONE, SYMBOL_ZONE } from './memory/block';
import { takeBytes } from './memory/bulk';
import { POINTER } from './memory/chunk';
import { loadWord } from './memory/scalar';
import { findFlag, knownRepeats } from './memory/scan';
import { INLINE_ALIGN_LIMIT, offsetOf } from './memory/stack-segments';

interface Range {
  readonly address: number;
  readonly size: number;
  readonly align: number;
}

/** `isMutable` also covers the temporaries that the value points at, as in `static mut X: &mut [u8] = &mut [1]`. */
export function captureImage(cpu: Cpu, root: Range, isMutable: boolean): Image {
  const { memory } = cpu;
  const captured = new Map<number, Image>();

  function capture({ address, size, align }: Range): Image {
    const known = captured.get(address);
    if (known) return known;
    const pointers: Image['pointers'][number][] = [];
    const image: Image = { kind: 'image', size, align, bytes: takeBytes(memory, address, size), pointers, isMutable };
    captured.set(address, image);
    for (let offset = nextPointer(address, size, 0); offset >= 0; ) {
      const at = memory.readable(address + offset, POINTER_SIZE);
      const pointee = resolve(loadWord(memory.chunk, at));
      if (pointee) pointers.push({ offset, ...pointee });
      const words = pointee ? 1 : knownRepeats(memory, address + offset, POINTER_SIZE);
      offset = nextPointer(address, size, offset + words * POINTER_SIZE);
    }
    return image;
  }

  function nextPointer(address: number, size: number, from: number): number {
    const found = findFlag(memory, address + from, size - from, POINTER, true);
    return found < 0 || from + found + POINTER_SIZE > size ? -1 : from + found;
  }

  /** Undefined for a pointer that is only a number, such as that of an empty `Vec`. */
  function resolve(pointer: number): { target: Target; addend: number } | undefined {
    if (pointer < SYMBOL_ZONE) return undefined;
    const symbol = cpu.symbols.at(pointer);
    if (symbol) return { target: symbol, addend: 0 };
    const range = rangeAround(pointer);
    return (
      range && { target: cpu.constants.targetAt(range.address) ?? capture(range), addend: pointer - range.address }
    );
  }

  function rangeAround(pointer: number): Range | undefined {
    if (pointer < STACK_ZONE) return memory.blockAt(pointer);
    const address = pointer - offsetOf(pointer);
    const size = memory.room(address);
    return size < 0 ? undefined : { address, size, align: INLINE_ALIGN_LIMIT };
  }

  return capture(root);
}
