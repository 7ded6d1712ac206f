// Intrinsics that read, write, copy and check memory.
import { layoutOf } from '../../layout';
import { fieldTypes, type Ty, typeName } from '../../types';
import { sequence } from '../compile/code';
import { dropCall } from '../compile/drops';
import { checkedReferent } from '../compile/places';
import { countCopies } from '../compile/tracking';
import {
  type AddressReader,
  addressOf,
  assignment,
  type MemoryValue,
  memoryValue,
  NOTHING,
  requireAligned,
} from '../compile/values';
import type { Cpu } from '../cpu';
import { copyRange, fillRange, repeatElement, swapRanges } from '../memory/bulk';
import { INITIALIZED } from '../memory/chunk';
import type { Memory } from '../memory/memory';
import { findFlag, firstDifference, readBytes, requireInitialized, runLength } from '../memory/scan';
import { INLINE_SIZE_LIMIT } from '../memory/stack-segments';
import { UndefinedBehavior } from '../outcome';
import { validateAt } from '../validity';
import { fieldOffsets } from '../variants';
import { chargeFor, does, type Intrinsic, type IntrinsicCall, type Intrinsics } from './call';

/** The `T` behind an argument. */
function pointee(call: IntrinsicCall, argument: number): MemoryValue {
  const [ty] = call.types;
  const { size, align } = layoutOf(ty);
  return memoryValue(call.word(argument), size, align, ty);
}

function byteCount(call: IntrinsicCall, argument: number): AddressReader {
  const count = call.word(argument);
  const { stride } = call;
  return (cpu) => count(cpu) * stride;
}

/** An intrinsic over two ranges of `count` values. */
function onTwoRanges(operate: typeof copyRange, mayOverlap: boolean): Intrinsic {
  return (call) => {
    const [first, second, size] = [call.word(0), call.word(1), byteCount(call, 2)];
    const { align } = layoutOf(call.types[0]);
    return does((cpu) => {
      const from = first(cpu);
      const to = second(cpu);
      const bytes = size(cpu);
      if (bytes === 0) return;
      operate(cpu.memory, from, to, bytes);
      requireAligned(from, align, bytes);
      requireAligned(to, align, bytes);
      if (!mayOverlap && Math.abs(from - to) < bytes) {
        const message = 'the ranges given to `copy_nonoverlapping` overlap';
        throw new UndefinedBehavior('other', message, { address: to, size: bytes });
      }
      cpu.tally.bytesCopied += bytes;
      chargeFor(cpu, bytes);
    });
  };
}

function isZero(memory: Memory, address: number, ty: Ty): boolean {
  const layout = layoutOf(ty);
  const { size, shape } = layout;
  if (size === 0) return true;
  if (ty.kind === 'array' && shape.kind === 'array') {
    return (
      isZero(memory, address, ty.element) && runLength(memory, address, shape.element.size, shape.count) === shape.count
    );
  }
  if (shape.kind === 'struct') {
    return fieldTypes(ty).every((field, index) => isZero(memory, address + fieldOffsets(layout, 0)[index], field));
  }
  if (findFlag(memory, address, size, INITIALIZED, false) >= 0) return false;
  return readBytes(memory, address, 1)[0] === 0 && runLength(memory, address, 1, size) === size;
}

function compareBytes(cpu: Cpu, left: number, right: number, length: number): number {
  const { memory } = cpu;
  requireInitialized(memory, left, length);
  requireInitialized(memory, right, length);
  const difference = firstDifference(memory, left, right, length);
  chargeFor(cpu, 8 * (difference < 0 ? length : difference));
  if (difference < 0) return 0;
  const byteAt = (address: number): number => {
    const at = memory.readable(address, 1);
    return memory.chunk.bytes[at];
  };
  return Math.sign(byteAt(left + difference) - byteAt(right + difference));
}

export const MEMORY_INTRINSICS: Intrinsics = {
  transmute({ site: { context, values, destination }, types: [from, to] }) {
    if (layoutOf(from).size !== layoutOf(to).size) {
      throw new UndefinedBehavior(
        'other',
        `\`${typeName(from)}\` was transmuted to \`${typeName(to)}\`, which has another size`,
      );
    }
    const write = assignment(destination, values[0]);
    const address = addressOf(destination);
    const checkReferent =
      context.isUserCode && to.kind === 'ref' ? checkedReferent(destination, to.pointee) : undefined;
    return does((cpu) => {
      write(cpu);
      validateAt(cpu.memory, address(cpu), to);
      checkReferent?.(cpu);
    });
  },
  forget: () => NOTHING,
  black_box: (call) => call.site.values[0],
  read(call) {
    const read = assignment(call.site.destination, pointee(call, 0));
    const { stride } = call;
    if (stride <= INLINE_SIZE_LIMIT) return read;
    return does((cpu) => {
      read(cpu);
      cpu.tally.bytesCopied += stride;
    });
  },
  write(call) {
    const { context, call: terminator, values } = call.site;
    return sequence([assignment(pointee(call, 0), values[1]), ...countCopies(context, terminator.args, undefined)]);
  },
  copy: onTwoRanges(copyRange, true),
  copy_nonoverlapping: onTwoRanges(copyRange, false),
  swap: onTwoRanges(swapRanges, true),
  write_bytes(call) {
    const [destination, byte, size] = [call.word(0), call.scalar(1), byteCount(call, 2)];
    const { align } = layoutOf(call.types[0]);
    return does((cpu) => {
      fillRange(cpu.memory, destination(cpu), size(cpu), Number(byte(cpu)));
      requireAligned(destination(cpu), align, size(cpu));
      chargeFor(cpu, size(cpu));
    });
  },
  fill(call) {
    const [destination, value, count] = [call.word(0), call.word(1), call.word(2)];
    const { stride } = call;
    return does((cpu) => {
      if (count(cpu) === 0) return;
      copyRange(cpu.memory, value(cpu), destination(cpu), stride);
      repeatElement(cpu.memory, destination(cpu), stride, count(cpu));
      chargeFor(cpu, stride * count(cpu));
    });
  },
  compare_bytes(call) {
    const [left, right, length] = [call.word(0), call.word(1), call.word(2)];
    return call.gives((cpu) => compareBytes(cpu, left(cpu), right(cpu), length(cpu)));
  },
  is_zero(call) {
    const address = call.word(0);
    return call.givesWhether((cpu) => isZero(cpu.memory, address(cpu), call.types[0]));
  },
  assert_initialized(call) {
    const [ty] = call.types;
    const [address, metadata] = [call.word(0), call.metadata(0)];
    return does((cpu) => {
      if (ty.kind === 'slice') validateAt(cpu.memory, address(cpu), ty.element, metadata(cpu));
      else if (ty.kind === 'str') requireInitialized(cpu.memory, address(cpu), metadata(cpu));
      else if (layoutOf(ty).sized) validateAt(cpu.memory, address(cpu), ty);
    });
  },
  drop_in_place(call) {
    const [ty] = call.types;
    const { context, instruction } = call.site;
    return dropCall(context.linker, instruction, ty, call.word(0), layoutOf(ty).sized ? undefined : call.metadata(0));
  },
};
