// Turns an operand into a value: the location of a place, or a constant.
import type { Constant, Operand } from '../../ir';
import { layoutOf, POINTER_SIZE } from '../../layout';
import { anonymousConstantInstance, isFreeze, resolveInstance, type Ty } from '../../types';
import { type Image, imageOfBytes, imageOfText, type Target } from '../constant-pool';
import { SHARED } from '../memory/chunk';
import { load, toScalar } from '../memory/scalar';
import { codecOf, integerTypeOf, wrap } from '../numbers';
import type { BodyContext } from './context';
import { readPlace } from './places';
import { isOutOfLine } from './storage';
import {
  type AddressReader,
  constantValue,
  memoryValue,
  NOTHING,
  pointerValue,
  type Reader,
  readerOf,
  type Value,
} from './values';

export function typeOfOperand(operand: Operand): Ty {
  return operand.kind === 'constant' ? operand.ty : operand.place.ty;
}

export function compileOperand(context: BodyContext, operand: Operand): Value {
  return operand.kind === 'constant'
    ? compileConstant(context, operand.value, operand.ty)
    : readPlace(context, operand.place);
}

/** For an operand that is a number, a `bool`, a `char` or a thin pointer. */
export function compileScalar(context: BodyContext, operand: Operand): Reader {
  return readerOf(compileOperand(context, operand), codecOf(typeOfOperand(operand)));
}

/** Code outlives runs, so it remembers an address only for as long as the memory that gave it. */
export function addressOfTarget(target: Target): AddressReader {
  let epoch = SHARED;
  let address = 0;
  return (cpu) => {
    if (epoch !== cpu.memory.epoch) {
      address = cpu.constants.addressOf(target, cpu.memory);
      epoch = cpu.memory.epoch;
    }
    return address;
  };
}

/** A `&'static str`. */
export function textValue(text: string): Value {
  const image = imageOfText(text);
  return pointerValue(addressOfTarget(image), () => image.size);
}

function compileConstant({ linker }: BodyContext, constant: Constant, ty: Ty): Value {
  switch (constant.kind) {
    case 'integer':
      return constantValue(codecOf(ty), wrap(toScalar(constant.value), integerTypeOf(ty)));
    case 'float':
      return constantValue(codecOf(ty), layoutOf(ty).size === 4 ? Math.fround(constant.value) : constant.value);
    case 'string':
      return textValue(constant.value);
    case 'bytes': {
      const image = imageOfBytes(constant.value);
      return pointerValue(addressOfTarget(image), layoutOf(ty).size > POINTER_SIZE ? () => image.size : undefined);
    }
    case 'zero-sized':
      return NOTHING;
    case 'item':
      return valueOfImage(linker.evaluator.ofInstance(resolveInstance(constant.definition, constant.args)), ty);
    case 'block':
      return valueOfImage(linker.evaluator.ofInstance(anonymousConstantInstance(constant.constant, constant.args)), ty);
    case 'static-address':
      return pointerValue(addressOfTarget({ kind: 'static', definition: constant.definition }), undefined);
    case 'promoted': {
      const image = linker.evaluator.ofPromoted(constant.body);
      const isMutable = ty.kind === 'ref' && (ty.mutable || !isFreeze(ty.pointee));
      return pointerValue(addressOfTarget(isMutable ? { ...image, isMutable } : image), undefined);
    }
    case 'parameter':
    case 'offset-of':
      throw new Error(`a constant of kind \`${constant.kind}\` outlived monomorphization`);
  }
}

function valueOfImage(image: Image, ty: Ty): Value {
  const { size, bytes, pointers } = image;
  if (size === 0) return NOTHING;
  if (pointers.length > 0 || isOutOfLine(layoutOf(ty))) return memoryValue(addressOfTarget(image), size);
  const { chunk } = bytes[0];
  if (ty.kind === 'int' || ty.kind === 'bool') return constantValue(codecOf(ty), load(chunk, 0, codecOf(ty)));
  return { kind: 'bytes', size, chunk, offset: 0 };
}
