// The few functions of the C library that a program can declare in an `extern` block and call.
import type { CallTerminator } from '../../ir';
import { layoutOf } from '../../layout';
import type { Ty } from '../../types';
import { typeOfOperand } from '../compile/operands';
import type { Cpu } from '../cpu';
import { allocate, deallocate } from '../heap';
import { readBytes } from '../memory/scan';
import { integerTypeOf, wrap } from '../numbers';
import { chargeFor, does, type Intrinsic } from './call';

const MALLOC_ALIGN = 16;

/** `malloc(0)` gives a block too, which can be freed. */
function systemBlock(cpu: Cpu, size: number, isZeroed: boolean): number {
  return allocate(cpu, { size: Math.max(size, 1), align: MALLOC_ALIGN, isGlobal: false }, isZeroed);
}

const absolute: Intrinsic = (call) => {
  const read = call.scalar(0);
  const type = integerTypeOf(call.resultType);
  return call.gives((cpu) => wrap(read(cpu) < 0 ? -read(cpu) : read(cpu), type));
};

/** By name, and the sizes of the parameters and the result. */
const FUNCTIONS: Readonly<Record<string, Intrinsic>> = {
  'abs(4) 4': absolute,
  'labs(8) 8': absolute,
  'malloc(8) 8'(call) {
    const size = call.word(0);
    return call.gives((cpu) => systemBlock(cpu, size(cpu), false));
  },
  'calloc(8,8) 8'(call) {
    const [count, size] = [call.word(0), call.word(1)];
    return call.gives((cpu) => systemBlock(cpu, count(cpu) * size(cpu), true));
  },
  'free(8) 0'(call) {
    const pointer = call.word(0);
    return does((cpu) => {
      const address = pointer(cpu);
      const { size, align } = cpu.memory.blockAt(address) ?? { size: 1, align: MALLOC_ALIGN };
      if (address !== 0) deallocate(cpu, address, { size, align, isGlobal: false });
    });
  },
  'strlen(8) 8'(call) {
    const pointer = call.word(0);
    return call.gives((cpu) => {
      const start = pointer(cpu);
      let length = 0;
      while (readBytes(cpu.memory, start + length, 1)[0] !== 0) length++;
      chargeFor(cpu, 128 * length);
      return length;
    });
  },
};

/** Undefined for any other function, or for one of these that is declared with other types. */
export function foreignFunction(name: string, { args, destination }: CallTerminator): Intrinsic | undefined {
  const describe = (ty: Ty): number | string => {
    const { size } = layoutOf(ty);
    return ty.kind === 'int' || ty.kind === 'ptr' || ty.kind === 'ref' || size === 0 ? size : ty.kind;
  };
  return FUNCTIONS[`${name}(${args.map(typeOfOperand).map(describe).join()}) ${describe(destination.ty)}`];
}
