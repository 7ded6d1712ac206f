// Tells the array fills that become one `memset` from those that stay loops.
import { type Operand, operandTy, type Rvalue } from '../../ir';
import { encodeTag, layoutOf } from '../../layout';
import type { Ty } from '../../types';
import type { Facts } from './facts';

/** A byte, or `unknown` for one that is only known at run time. */
export type FillByte = number | 'unknown';

/** The byte that makes up the whole of a value, if there is one. */
export function repeatedByte(facts: Facts, operand: Operand): FillByte | undefined {
  const ty = operandTy(operand);
  const { size } = layoutOf(ty);
  const number = facts.numberOf(operand);
  if (number !== undefined) return byteOfBits(number, size);
  if (operand.kind === 'constant' && operand.value.kind === 'float')
    return Object.is(operand.value.value, 0) ? 0 : undefined;
  const definition = operand.kind === 'constant' ? undefined : facts.definitionOf(operand.place);
  return (definition && byteOfRvalue(facts, definition, ty)) ?? (size === 1 ? 'unknown' : undefined);
}

function byteOfRvalue(facts: Facts, value: Rvalue, ty: Ty): FillByte | undefined {
  if (value.kind === 'use' || value.kind === 'repeat') return repeatedByte(facts, value.operand);
  if (value.kind !== 'aggregate') return undefined;
  const { shape, size } = layoutOf(ty);
  const fields = value.fields.filter((field) => layoutOf(operandTy(field)).size > 0);
  const bytes = fields.map((field) => repeatedByte(facts, field));
  let covered = fields.reduce((total, field) => total + layoutOf(operandTy(field)).size, 0);
  const tag = shape.kind === 'enum' && shape.tag ? encodeTag(shape.tag, shape.variants, value.variant) : undefined;
  if (shape.kind === 'enum' && shape.tag && tag !== undefined) {
    bytes.push(byteOfBits(tag, shape.tag.scalar.size));
    covered += shape.tag.scalar.size;
  }
  // Stores that leave gaps are not recognized as a fill.
  const isUniform =
    covered === size && bytes.every((byte) => byte === bytes[0]) && (bytes.length === 1 || bytes[0] !== 'unknown');
  return isUniform ? bytes[0] : undefined;
}

function byteOfBits(value: bigint, size: number): number | undefined {
  const bits = BigInt.asUintN(size * 8, value);
  const byte = bits & 0xffn;
  return bits === (byte * ((1n << BigInt(size * 8)) - 1n)) / 0xffn ? Number(byte) : undefined;
}
