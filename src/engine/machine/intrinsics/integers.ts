// Intrinsics over every integer type.
import { layoutOf } from '../../layout';
import { convertNumber } from '../compile/casts';
import { scalarValue } from '../compile/values';
import { putAscii } from '../memory/bulk';
import { Codec, type Scalar, toScalar } from '../memory/scalar';
import { readBytes } from '../memory/scan';
import {
  codecOf,
  exactDifference,
  exactProduct,
  exactSum,
  fits,
  type IntegerOperator,
  type IntegerType,
  integerTypeOf,
  type Operation,
  saturate,
  unsignedBits,
  wrap,
  wrappingOperation,
} from '../numbers';
import { fieldOffsets } from '../variants';
import { chargeFor, type Intrinsic, type Intrinsics } from './call';

function binary(make: (type: IntegerType) => Operation): Intrinsic {
  return (call) => {
    const [left, right] = [call.scalar(0), call.scalar(1)];
    const operate = make(integerTypeOf(call.types[0]));
    return call.gives((cpu) => operate(left(cpu), right(cpu)));
  };
}

function wrapping(operator: IntegerOperator): Intrinsic {
  return binary((type) => wrappingOperation(operator, type));
}

function saturating(exact: Operation): Intrinsic {
  return binary((type) => (left, right) => saturate(exact(left, right), type));
}

function withOverflow(exact: Operation): Intrinsic {
  return (call) => {
    const [left, right] = [call.scalar(0), call.scalar(1)];
    const type = integerTypeOf(call.types[0]);
    const layout = layoutOf(call.resultType);
    const [firstOffset, secondOffset] = fieldOffsets(layout, 0);
    let hasOverflowed = false;
    const first = scalarValue(codecOf(call.types[0]), (cpu) => {
      const result = exact(left(cpu), right(cpu));
      hasOverflowed = !fits(result, type);
      return wrap(result, type);
    });
    const second = scalarValue(Codec.U8, () => (hasOverflowed ? 1 : 0));
    return { kind: 'pair', size: layout.size, first, second, firstOffset, secondOffset };
  };
}

/** An intrinsic that is simplest on the binary digits of its argument, all `T::BITS` of them. */
function onDigits(operate: (digits: string, type: IntegerType) => Scalar): Intrinsic {
  return (call) => {
    const read = call.scalar(0);
    const type = integerTypeOf(call.types[0]);
    return call.gives((cpu) => operate(unsignedBits(read(cpu), type).toString(2).padStart(type.bits, '0'), type));
  };
}

function fromDigits(groups: readonly string[], type: IntegerType): Scalar {
  return wrap(BigInt(`0b${groups.join('')}`), type);
}

function rotating(direction: 1 | -1): Intrinsic {
  return binary((type) => (value, amount) => {
    const count = (Number(amount) * direction) & (type.bits - 1);
    if (type.bits === 32) return wrap((Number(value) << count) | (Number(value) >>> (32 - count)), type);
    const bits = unsignedBits(value, type);
    return wrap((bits << BigInt(count)) | (bits >> BigInt(type.bits - count)), type);
  });
}

/** FNV-1a, with a finishing mix so that the low bits depend on every byte. */
function hashBytes(state: Scalar, bytes: Uint8Array): number {
  let hash = (typeof state === 'number' ? state : Number(BigInt.asUintN(32, state ^ (state >> 32n)))) ^ 0x811c9dc5;
  for (const byte of bytes) hash = Math.imul(hash ^ byte, 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return (hash ^ (hash >>> 13)) >>> 0;
}

export const INTEGER_INTRINSICS: Intrinsics = {
  wrapping_add: wrapping('add'),
  wrapping_sub: wrapping('sub'),
  wrapping_mul: wrapping('mul'),
  wrapping_shl: wrapping('shl'),
  wrapping_shr: wrapping('shr'),
  add_with_overflow: withOverflow(exactSum),
  sub_with_overflow: withOverflow(exactDifference),
  mul_with_overflow: withOverflow(exactProduct),
  saturating_add: saturating(exactSum),
  saturating_sub: saturating(exactDifference),
  saturating_mul: saturating(exactProduct),
  count_ones: onDigits((digits) => digits.replaceAll('0', '').length),
  leading_zeros: onDigits((digits) => `${digits}1`.indexOf('1')),
  trailing_zeros: onDigits((digits) => digits.length - 1 - digits.lastIndexOf('1')),
  swap_bytes: onDigits((digits, type) => fromDigits((digits.match(/.{8}/g) ?? []).reverse(), type)),
  reverse_bits: onDigits((digits, type) => fromDigits([...digits].reverse(), type)),
  rotate_left: rotating(1),
  rotate_right: rotating(-1),
  cast: ({ site, types: [from, to] }) => convertNumber(site.values[0], from, to),
  integer_to_text(call) {
    const [read, radix, isUppercase, buffer] = [call.scalar(0), call.scalar(1), call.flag(2), call.word(3)];
    const type = integerTypeOf(call.types[0]);
    return call.gives((cpu) => {
      const value = read(cpu);
      const base = Number(radix(cpu));
      const digits = (value >= 0 ? value : base === 10 ? -value : toScalar(unsignedBits(value, type))).toString(base);
      putAscii(cpu.memory, buffer(cpu), isUppercase(cpu) ? digits.toUpperCase() : digits);
      return digits.length;
    });
  },
  hash_bytes(call) {
    const [state, address, length] = [call.scalar(0), call.word(1), call.word(2)];
    return call.gives((cpu) => {
      chargeFor(cpu, 8 * length(cpu));
      return hashBytes(state(cpu), readBytes(cpu.memory, address(cpu), length(cpu)));
    });
  },
};
