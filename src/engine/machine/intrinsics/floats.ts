// Intrinsics over `f32` and `f64`.
import type { Cpu } from '../cpu';
import { store } from '../memory/scalar';
import { codecOf } from '../numbers';
import type { IntrinsicCall, Intrinsics } from './call';
import { binaryParts, floatFromText, floatToText } from './float-text';

type FloatFunction = (first: number, second: number) => number;

function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

function copySign(magnitude: number, sign: number): number {
  return isNegative(sign) ? -Math.abs(magnitude) : Math.abs(magnitude);
}

function roundTiesEven(value: number): number {
  const rounded = Math.round(value);
  return copySign(rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded, value);
}

/** `min` and `max` pass over a NaN. */
function ignoringNan(choose: FloatFunction): FloatFunction {
  return (first, second) => (Number.isNaN(first) ? second : Number.isNaN(second) ? first : choose(first, second));
}

/** Those that JavaScript names differently, or defines differently. The rest are `Math`'s own. */
const FUNCTIONS: Readonly<Record<string, FloatFunction>> = {
  exp2: (value) => 2 ** value,
  exp_m1: Math.expm1,
  ln: Math.log,
  ln_1p: Math.log1p,
  round: (value) => copySign(Math.round(Math.abs(value)), value),
  round_ties_even: roundTiesEven,
  powf: (base, power) =>
    base === 1 || (base === -1 && Math.abs(power) === Number.POSITIVE_INFINITY) ? 1 : base ** power,
  copysign: copySign,
  min: ignoringNan(Math.min),
  max: ignoringNan(Math.max),
};

function functionNamed(name: string): FloatFunction {
  const found: unknown = FUNCTIONS[name] ?? Reflect.get(Math, name);
  if (typeof found !== 'function') throw new Error(`the library asks for an unknown float function \`${name}\``);
  return found as FloatFunction;
}

function fusedMultiplyAdd(first: number, second: number, addend: number): number {
  const plain = first * second + addend;
  if (!Number.isFinite(plain) || first * second === 0 || addend === 0) return plain;
  const [a, b, c] = [first, second, addend].map(binaryParts);
  const exponent = Math.min(a.exponent + b.exponent, c.exponent);
  const product = (a.mantissa * b.mantissa) << BigInt(a.exponent + b.exponent - exponent);
  const sum = product + (c.mantissa << BigInt(c.exponent - exponent));
  // Reading decimal text rounds correctly, at any exponent.
  return exponent >= 0 ? Number(sum << BigInt(exponent)) : Number(`${sum * 5n ** BigInt(-exponent)}e${exponent}`);
}

function floatArgument(call: IntrinsicCall, argument: number): (cpu: Cpu) => number {
  const read = call.scalar(argument);
  return (cpu) => Number(read(cpu));
}

export const FLOAT_INTRINSICS: Intrinsics = {
  float_unary(call) {
    const [name, value] = [call.text(0), floatArgument(call, 1)];
    return call.gives((cpu) => functionNamed(name(cpu))(value(cpu), 0));
  },
  float_binary(call) {
    const [name, first, second] = [call.text(0), floatArgument(call, 1), floatArgument(call, 2)];
    return call.gives((cpu) => functionNamed(name(cpu))(first(cpu), second(cpu)));
  },
  float_mul_add(call) {
    const [first, second, addend] = [0, 1, 2].map((argument) => floatArgument(call, argument));
    return call.gives((cpu) => fusedMultiplyAdd(first(cpu), second(cpu), addend(cpu)));
  },
  float_to_text(call) {
    const [value, precision, isExponential] = [floatArgument(call, 0), call.scalar(1), call.flag(2)];
    const isSingle = call.stride === 4;
    return call.givesText((cpu) => floatToText(value(cpu), isSingle, Number(precision(cpu)), isExponential(cpu)));
  },
  float_from_text(call) {
    const [text, result] = [call.text(0), call.word(1)];
    return call.givesWhether((cpu) => {
      const value = floatFromText(text(cpu));
      if (value === undefined) return false;
      const at = cpu.memory.writable(result(cpu), call.stride);
      store(cpu.memory.chunk, at, codecOf(call.types[0]), value);
      return true;
    });
  },
};
