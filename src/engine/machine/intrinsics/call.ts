// One call of an intrinsic, as its definition sees it while it is compiled.
import { layoutOf, POINTER_SIZE } from '../../layout';
import type { GenericArguments, Ty } from '../../types';
import type { Run } from '../compile/code';
import type { CallSite } from '../compile/context';
import { typeOfOperand } from '../compile/operands';
import {
  type AddressReader,
  constantValue,
  pointerValue,
  type Reader,
  readerOf,
  scalarValue,
  type Value,
  wordReaderOf,
} from '../compile/values';
import { imageOfText } from '../constant-pool';
import type { Cpu } from '../cpu';
import type { Scalar } from '../memory/scalar';
import { readBytes, readText } from '../memory/scan';
import { codecOf } from '../numbers';

/** Gives the result, or else an instruction that writes any result itself. */
export type Intrinsic = (call: IntrinsicCall) => Value | Run;
export type Intrinsics = Readonly<Record<string, Intrinsic>>;

export class IntrinsicCall {
  constructor(
    readonly site: CallSite,
    readonly types: GenericArguments,
  ) {}

  get resultType(): Ty {
    return this.site.call.destination.ty;
  }

  /** The size of the first type argument. */
  get stride(): number {
    return layoutOf(this.types[0]).size;
  }

  scalar(argument: number): Reader {
    return readerOf(this.site.values[argument], codecOf(typeOfOperand(this.site.call.args[argument])));
  }

  /** A `usize`, or the address in any pointer. */
  word(argument: number): AddressReader {
    return wordReaderOf(this.site.values[argument]);
  }

  /** The length or vtable in a pointer to the first type argument, or 0 if it is thin. */
  metadata(argument: number): AddressReader {
    return layoutOf(this.types[0]).sized ? () => 0 : this.length(argument);
  }

  /** The length of a `&[T]` or a `&str`. */
  length(argument: number): AddressReader {
    return wordReaderOf(this.site.values[argument], POINTER_SIZE);
  }

  flag(argument: number): (cpu: Cpu) => boolean {
    const read = this.scalar(argument);
    return (cpu) => read(cpu) !== 0;
  }

  bytes(argument: number): (cpu: Cpu) => Uint8Array {
    const address = this.word(argument);
    const length = this.length(argument);
    return (cpu) => readBytes(cpu.memory, address(cpu), length(cpu));
  }

  text(argument: number): (cpu: Cpu) => string {
    const operand = this.site.call.args[argument];
    if (operand.kind === 'constant' && operand.value.kind === 'string') {
      const { value } = operand.value;
      return () => value;
    }
    const address = this.word(argument);
    const length = this.length(argument);
    return (cpu) => readText(cpu.memory, address(cpu), length(cpu));
  }

  /** A result that is a number or a thin pointer. */
  gives(read: Reader): Value {
    return scalarValue(codecOf(this.resultType), read);
  }

  givesWhether(test: (cpu: Cpu) => boolean): Value {
    return this.gives((cpu) => (test(cpu) ? 1 : 0));
  }

  givesConstant(value: Scalar | boolean): Value {
    return constantValue(codecOf(this.resultType), typeof value === 'boolean' ? Number(value) : value);
  }

  /** A `&'static str` in fresh memory. */
  givesText(make: (cpu: Cpu) => string): Value {
    let length = 0;
    const address: Reader = (cpu) => {
      const image = imageOfText(make(cpu));
      length = image.size;
      return cpu.constants.place(image, cpu.memory);
    };
    return pointerValue(address, () => length);
  }
}

/** An intrinsic that has an effect and no result. */
export function does(effect: (cpu: Cpu) => void): Run {
  return (cpu) => {
    effect(cpu);
    return undefined;
  };
}

/** Makes bulk work cost fuel, so that a loop of it also ends in time. Runs make most long ranges cheap. */
export function chargeFor(cpu: Cpu, bytes: number): void {
  cpu.fuel -= Math.min(bytes, 2 ** 16) >> 7;
}
