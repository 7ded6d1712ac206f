// Arithmetic on Rust's numbers. Doubles do the work wherever they are exact, and bigints the rest.
import type { ArithmeticOperator } from '../ir';
import { layoutOf } from '../layout';
import type { Ty } from '../types';
import { Codec, integerCodec, type Scalar, toScalar } from './memory/scalar';

export interface IntegerType {
  readonly bits: number;
  readonly signed: boolean;
  readonly min: Scalar;
  readonly max: Scalar;
  /** The part of the range that numbers cover. */
  readonly low: number;
  readonly high: number;
}

export type IntegerOperator = ArithmeticOperator | 'and' | 'or' | 'xor';
export type Operation = (left: Scalar, right: Scalar) => Scalar;

const WORD = 2 ** 32;
const integerTypes: IntegerType[] = [];

/** For a number, `bool`, `char` or thin pointer. */
export function codecOf(ty: Ty): Codec {
  if (ty.kind === 'int') return integerCodec(ty.bits / 8, ty.signed);
  if (ty.kind === 'float') return ty.bits === 32 ? Codec.F32 : Codec.F64;
  return ty.kind === 'bool' ? Codec.U8 : ty.kind === 'char' ? Codec.U32 : Codec.Pointer;
}

/** `bool`, `char` and thin pointers count as unsigned integers of their size. */
export function integerTypeOf(ty: Ty): IntegerType {
  const codec = codecOf(ty);
  if (integerTypes[codec]) return integerTypes[codec];
  const bits = layoutOf(ty).size * 8;
  const signed = ty.kind === 'int' && ty.signed;
  const min = toScalar(signed ? -(1n << BigInt(bits - 1)) : 0n);
  const max = toScalar((1n << BigInt(signed ? bits - 1 : bits)) - 1n);
  const low = Math.max(Number(min), -Number.MAX_SAFE_INTEGER);
  integerTypes[codec] = { bits, signed, min, max, low, high: Math.min(Number(max), Number.MAX_SAFE_INTEGER) };
  return integerTypes[codec];
}

export function fits(value: Scalar, type: IntegerType): boolean {
  return typeof value === 'number' ? type.low <= value && value <= type.high : type.min <= value && value <= type.max;
}

/** The value of the type that has the same low bits. */
export function wrap(value: Scalar, type: IntegerType): Scalar {
  const { bits, signed } = type;
  if (typeof value === 'number') {
    if (type.low <= value && value <= type.high) return value;
    const spare = 32 - bits;
    if (spare >= 0) return signed ? (value << spare) >> spare : (value << spare) >>> spare;
  }
  return toScalar(signed ? BigInt.asIntN(bits, BigInt(value)) : BigInt.asUintN(bits, BigInt(value)));
}

export function saturate(value: Scalar, type: IntegerType): Scalar {
  return fits(value, type) ? value : value < 0 ? type.min : type.max;
}

/** The bits of a value, as an unsigned number. */
export function unsignedBits(value: Scalar, type: IntegerType): bigint {
  return BigInt.asUintN(type.bits, BigInt(value));
}

function isExact(result: number): boolean {
  return Math.abs(result) <= Number.MAX_SAFE_INTEGER;
}

export function exactSum(left: Scalar, right: Scalar): Scalar {
  if (typeof left === 'number' && typeof right === 'number' && isExact(left + right)) return left + right;
  return toScalar(BigInt(left) + BigInt(right));
}

export function exactDifference(left: Scalar, right: Scalar): Scalar {
  if (typeof left === 'number' && typeof right === 'number' && isExact(left - right)) return left - right;
  return toScalar(BigInt(left) - BigInt(right));
}

// Adding 0 turns the -0 that doubles can give into 0.
export function exactProduct(left: Scalar, right: Scalar): Scalar {
  if (typeof left === 'number' && typeof right === 'number' && isExact(left * right)) return left * right + 0;
  return toScalar(BigInt(left) * BigInt(right));
}

/** The divisor must not be 0. */
function exactQuotient(left: Scalar, right: Scalar): Scalar {
  if (typeof left === 'number' && typeof right === 'number') return Math.trunc(left / right) + 0;
  return toScalar(BigInt(left) / BigInt(right));
}

function remainder(left: Scalar, right: Scalar): Scalar {
  if (typeof left === 'number' && typeof right === 'number') return (left % right) + 0;
  return toScalar(BigInt(left) % BigInt(right));
}

/** `narrow` works on 32 bits, so a number is taken in two halves. */
function bitwise(narrow: (a: number, b: number) => number, wide: (a: bigint, b: bigint) => bigint): Operation {
  return (left, right) => {
    if (typeof left === 'number' && typeof right === 'number') {
      const result = narrow(Math.floor(left / WORD), Math.floor(right / WORD)) * WORD + (narrow(left, right) >>> 0);
      if (isExact(result)) return result;
    }
    return toScalar(wide(BigInt(left), BigInt(right)));
  };
}

const BITWISE = {
  and: bitwise(
    (a, b) => a & b,
    (a, b) => a & b,
  ),
  or: bitwise(
    (a, b) => a | b,
    (a, b) => a | b,
  ),
  xor: bitwise(
    (a, b) => a ^ b,
    (a, b) => a ^ b,
  ),
};

const POWERS_OF_TWO = Array.from({ length: 128 }, (_, power) => 2 ** power);

function shiftCount(count: Scalar, type: IntegerType): number {
  return (typeof count === 'number' ? count : Number(BigInt.asUintN(8, count))) & (type.bits - 1);
}

/** The operation as it is without overflow checks: results wrap, and shifts mask their count. */
export function wrappingOperation(operator: IntegerOperator, type: IntegerType): Operation {
  switch (operator) {
    case 'add':
      return (left, right) => wrap(exactSum(left, right), type);
    case 'sub':
      return (left, right) => wrap(exactDifference(left, right), type);
    case 'mul':
      if (type.bits <= 32) return (left, right) => wrap(Math.imul(Number(left), Number(right)), type);
      return (left, right) => wrap(exactProduct(left, right), type);
    case 'div':
      return (left, right) => wrap(exactQuotient(left, right), type);
    case 'rem':
      return remainder;
    case 'shl':
      return (left, right) => {
        const count = shiftCount(right, type);
        if (typeof left !== 'number') return wrap(left << BigInt(count), type);
        const shifted = type.bits <= 32 ? left << count : left * POWERS_OF_TWO[count];
        return wrap(isExact(shifted) ? shifted : BigInt(shifted), type);
      };
    case 'shr':
      return (left, right) => {
        const count = shiftCount(right, type);
        return typeof left === 'number' ? Math.floor(left / POWERS_OF_TWO[count]) : toScalar(left >> BigInt(count));
      };
    default:
      return BITWISE[operator];
  }
}

export function floatOperation(operator: IntegerOperator, bits: 32 | 64): Operation {
  const round = bits === 32 ? Math.fround : Number;
  switch (operator) {
    case 'add':
      return (left, right) => round(Number(left) + Number(right));
    case 'sub':
      return (left, right) => round(Number(left) - Number(right));
    case 'mul':
      return (left, right) => round(Number(left) * Number(right));
    case 'div':
      return (left, right) => round(Number(left) / Number(right));
    case 'rem':
      return (left, right) => Number(left) % Number(right);
    default:
      throw new Error(`floats have no \`${operator}\``);
  }
}

/** What `as` does between two primitive types. */
export function numericCast(from: Ty, to: Ty): (value: Scalar) => Scalar {
  if (to.kind === 'float') return to.bits === 32 ? toSingle : Number;
  const type = integerTypeOf(to);
  if (from.kind !== 'float') return (value) => wrap(value, type);
  return (value) => {
    const whole = Math.trunc(Number(value)) + 0;
    if (Number.isNaN(whole)) return 0;
    return saturate(isExact(whole) || !Number.isFinite(whole) ? whole : BigInt(whole), type);
  };
}

/** Rounds once: a bigint keeps a sticky bit for all that a double would round away. */
function toSingle(value: Scalar): number {
  if (typeof value === 'number') return Math.fround(value);
  const magnitude = value < 0n ? -value : value;
  const dropped = BigInt(magnitude.toString(2).length - 53);
  const kept = magnitude >> dropped;
  const sticky = kept << dropped === magnitude ? 0n : 1n;
  return Math.fround(Number((kept | sticky) << dropped) * (value < 0n ? -1 : 1));
}
