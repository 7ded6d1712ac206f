// Intrinsics that move pointers and take them apart.
import { layoutOf, POINTER_SIZE } from '../../layout';
import { USIZE } from '../../types';
import { partOf, pointerValue } from '../compile/values';
import type { Memory } from '../memory/memory';
import { exactDifference, exactProduct, exactSum, integerTypeOf, wrap } from '../numbers';
import { UndefinedBehavior } from '../outcome';
import type { Intrinsic, Intrinsics } from './call';

const offsetInBounds: Intrinsic = (call) => {
  const [pointer, count] = [call.scalar(0), call.scalar(1)];
  const { stride } = call;
  return call.gives((cpu) => {
    const start = pointer(cpu);
    const distance = Number(count(cpu)) * stride;
    if (distance === 0) return start;
    const { memory } = cpu;
    const address = Number(start);
    const room = memory.room(address);
    const staysInside =
      distance > 0 ? distance <= room : room >= 0 && memory.room(address + distance) === room - distance;
    if (!staysInside) throw memory.fault(address, distance, 'offset');
    return address + distance;
  });
};

function noteIfStray(memory: Memory, start: number, address: number): void {
  const origin = memory.stray?.address === start ? memory.stray.origin : start;
  const room = memory.room(origin);
  if (room >= 0 && memory.room(address) !== room - (address - origin)) memory.stray = { address, origin };
}

export const POINTER_INTRINSICS: Intrinsics = {
  offset: offsetInBounds,
  offset_add: offsetInBounds,
  wrapping_offset(call) {
    const [pointer, count] = [call.scalar(0), call.scalar(1)];
    const { stride } = call;
    const word = integerTypeOf(USIZE);
    return call.gives((cpu) => {
      const start = pointer(cpu);
      const result = wrap(exactSum(start, exactProduct(count(cpu), stride)), word);
      noteIfStray(cpu.memory, Number(start), Number(result));
      return result;
    });
  },
  offset_from(call) {
    const [pointer, origin] = [call.scalar(0), call.scalar(1)];
    const { stride } = call;
    return call.gives((cpu) => {
      const start = origin(cpu);
      const distance = Number(exactDifference(pointer(cpu), start));
      if (distance === 0) return 0;
      const room = cpu.memory.room(Math.min(Number(start), Number(start) + distance));
      if (Math.abs(distance) <= room && distance % stride === 0) return distance / stride;
      const message = '`offset_from` was given pointers that are not to elements of one live allocation';
      throw new UndefinedBehavior('out-of-bounds', message, { address: Number(start), size: stride });
    });
  },
  metadata(call) {
    const isThin = layoutOf(call.types[0]).sized;
    return isThin ? call.givesConstant(0) : partOf(call.site.values[0], POINTER_SIZE, POINTER_SIZE);
  },
  from_raw_parts: (call) => pointerValue(call.scalar(0), layoutOf(call.types[0]).sized ? undefined : call.scalar(1)),
};
