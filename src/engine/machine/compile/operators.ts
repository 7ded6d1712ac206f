// The built-in unary and binary operators, wrapping and checked.
import type { BinaryOperator, BinaryRvalue, ComparisonOperator, UnaryRvalue } from '../../ir';
import { layoutOf, POINTER_SIZE } from '../../layout';
import type { Cpu } from '../cpu';
import { Codec, type Scalar } from '../memory/scalar';
import {
  exactDifference,
  exactProduct,
  exactSum,
  fits,
  floatOperation,
  type IntegerType,
  integerTypeOf,
  wrap,
  wrappingOperation,
} from '../numbers';
import type { BodyContext } from './context';
import { compileOperand, compileScalar, typeOfOperand } from './operands';
import { type Reader, readerOf } from './values';

/** Gives the result, or the message of the panic that takes its place. */
type CheckedReader = (cpu: Cpu) => Scalar | string;

const COMPARISONS: Record<ComparisonOperator, (left: Reader, right: Reader) => Reader> = {
  eq: (left, right) => (cpu) => (left(cpu) === right(cpu) ? 1 : 0),
  ne: (left, right) => (cpu) => (left(cpu) !== right(cpu) ? 1 : 0),
  lt: (left, right) => (cpu) => (left(cpu) < right(cpu) ? 1 : 0),
  le: (left, right) => (cpu) => (left(cpu) <= right(cpu) ? 1 : 0),
  gt: (left, right) => (cpu) => (left(cpu) > right(cpu) ? 1 : 0),
  ge: (left, right) => (cpu) => (left(cpu) >= right(cpu) ? 1 : 0),
};

function isComparison(operator: BinaryOperator): operator is ComparisonOperator {
  return operator in COMPARISONS;
}

export function compileBinary(context: BodyContext, { operator, left, right }: BinaryRvalue): Reader {
  const ty = typeOfOperand(left);
  if (isComparison(operator)) {
    const { size } = layoutOf(ty);
    const [first, second] = [left, right].map((operand): Reader => {
      if (size === 0) return () => 0;
      if (ty.kind === 'int' || size <= POINTER_SIZE) return compileScalar(context, operand);
      const pointer = compileOperand(context, operand);
      const [address, metadata] = [0, POINTER_SIZE].map((offset) => readerOf(pointer, Codec.Pointer, offset));
      return (cpu) => (BigInt(address(cpu)) << 64n) | BigInt(metadata(cpu));
    });
    return COMPARISONS[operator](first, second);
  }
  const first = compileScalar(context, left);
  const second = compileScalar(context, right);
  const operate =
    ty.kind === 'float' ? floatOperation(operator, ty.bits) : wrappingOperation(operator, integerTypeOf(ty));
  return (cpu) => operate(first(cpu), second(cpu));
}

export function compileUnary(context: BodyContext, { operator, operand }: UnaryRvalue): Reader {
  const ty = typeOfOperand(operand);
  const read = compileScalar(context, operand);
  if (ty.kind === 'float') return (cpu) => -read(cpu);
  if (ty.kind === 'bool') return (cpu) => (read(cpu) === 0 ? 1 : 0);
  const type = integerTypeOf(ty);
  const minuend = operator === 'neg' ? 0 : -1;
  return (cpu) => wrap(exactDifference(minuend, read(cpu)), type);
}

export function compileChecked(context: BodyContext, rvalue: BinaryRvalue | UnaryRvalue): CheckedReader {
  if (rvalue.kind === 'unary') {
    const type = integerTypeOf(typeOfOperand(rvalue.operand));
    const read = compileScalar(context, rvalue.operand);
    return (cpu) => orOverflow(exactDifference(0, read(cpu)), type, 'attempt to negate with overflow');
  }
  const { operator } = rvalue;
  const type = integerTypeOf(typeOfOperand(rvalue.left));
  const left = compileScalar(context, rvalue.left);
  const right = compileScalar(context, rvalue.right);
  switch (operator) {
    case 'add':
      return (cpu) => orOverflow(exactSum(left(cpu), right(cpu)), type, 'attempt to add with overflow');
    case 'sub':
      return (cpu) => orOverflow(exactDifference(left(cpu), right(cpu)), type, 'attempt to subtract with overflow');
    case 'mul':
      return (cpu) => orOverflow(exactProduct(left(cpu), right(cpu)), type, 'attempt to multiply with overflow');
    case 'div':
    case 'rem':
      return checkedDivision(operator, type, left, right);
    case 'shl':
    case 'shr': {
      const shift = wrappingOperation(operator, type);
      const message = `attempt to shift ${operator === 'shl' ? 'left' : 'right'} with overflow`;
      return (cpu) => {
        const value = left(cpu);
        const count = right(cpu);
        return count >= 0 && count < type.bits ? shift(value, count) : message;
      };
    }
    default:
      return compileBinary(context, rvalue);
  }
}

function orOverflow(value: Scalar, type: IntegerType, message: string): Scalar | string {
  return fits(value, type) ? value : message;
}

const DIVISION_MESSAGES = {
  div: { byZero: 'attempt to divide by zero', overflow: 'attempt to divide with overflow' },
  rem: {
    byZero: 'attempt to calculate the remainder with a divisor of zero',
    overflow: 'attempt to calculate the remainder with overflow',
  },
};

function checkedDivision(operator: 'div' | 'rem', type: IntegerType, left: Reader, right: Reader): CheckedReader {
  const divide = wrappingOperation(operator, type);
  const { byZero, overflow } = DIVISION_MESSAGES[operator];
  return (cpu) => {
    const dividend = left(cpu);
    const divisor = right(cpu);
    if (divisor === 0) return byZero;
    return divisor === -1 && dividend === type.min ? overflow : divide(dividend, divisor);
  };
}
