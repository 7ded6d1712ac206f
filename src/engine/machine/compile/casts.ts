// Casts and coercions.
import type { CastKind } from '../../ir';
import { layoutOf, POINTER_SIZE } from '../../layout';
import { fieldTypes, resolveCallable, type Ty, unsizedTails } from '../../types';
import { Codec } from '../memory/scalar';
import { codecOf, integerTypeOf, numericCast } from '../numbers';
import { fieldOffsets } from '../variants';
import { addressOfTarget } from './operands';
import { lengthOf } from './places';
import { constantValue, partOf, pointerValue, type Reader, readerOf, scalarValue, type Value } from './values';

export function compileCast(cast: CastKind, value: Value, from: Ty, to: Ty): Value {
  switch (cast) {
    case 'numeric':
    case 'pointer-to-address':
    case 'address-to-pointer':
      return convertNumber(value, from, to);
    case 'pointer':
      return partOf(value, 0, layoutOf(to).size);
    case 'unsize':
      return unsize(value, from, to);
    case 'function-pointer':
      if (from.kind === 'fn-ptr') return value;
      return pointerValue(addressOfTarget({ kind: 'function', instance: resolveCallable(from) }), undefined);
  }
}

export function convertNumber(value: Value, from: Ty, to: Ty): Value {
  const convert = numericCast(from, to);
  if (value.kind === 'scalar' && value.constant !== undefined)
    return constantValue(codecOf(to), convert(value.constant));
  const read = readerOf(value, codecOf(from));
  return scalarValue(codecOf(to), isWidening(from, to) ? read : (cpu) => convert(read(cpu)));
}

function isWidening(from: Ty, to: Ty): boolean {
  if (from.kind === 'float' || to.kind === 'float') return false;
  const source = integerTypeOf(from);
  const target = integerTypeOf(to);
  return target.min <= source.min && source.max <= target.max;
}

/** A smart pointer is rebuilt field by field around the raw pointer that grows. */
function unsize(value: Value, from: Ty, to: Ty): Value {
  if (from === to) return value;
  if (from.kind === 'ref' || from.kind === 'ptr') {
    return pointerValue(readerOf(value, Codec.Pointer), newMetadata(value, from, to));
  }
  const sourceOffsets = fieldOffsets(layoutOf(from), 0);
  const targetOffsets = fieldOffsets(layoutOf(to), 0);
  const targets = fieldTypes(to);
  const parts = fieldTypes(from).flatMap((source, index) => {
    const { size } = layoutOf(source);
    if (size === 0) return [];
    const field = unsize(partOf(value, sourceOffsets[index], size), source, targets[index]);
    return [{ offset: targetOffsets[index], value: field }];
  });
  return { kind: 'parts', size: layoutOf(to).size, parts };
}

function newMetadata(pointer: Value, from: Ty, to: Ty): Reader {
  const { source, target } = unsizedTails(from, to);
  if (source.kind === 'dyn' || source === target) return readerOf(pointer, Codec.Pointer, POINTER_SIZE);
  if (target.kind === 'dyn' || source.kind !== 'array') return addressOfTarget({ kind: 'vtable', ty: source });
  return lengthOf(pointer, source);
}
