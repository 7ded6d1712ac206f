// Intrinsics that answer questions about types.
import { layoutOf } from '../../layout';
import { hasTrivialClone, needsDrop, qualifiedTypeName, type Ty } from '../../types';
import { discriminantOf, selectByVariant } from '../compile/enums';
import { textValue } from '../compile/operands';
import { memoryValue } from '../compile/values';
import { alignOfValue, sizeOfValue } from '../unsized';
import type { Intrinsic, Intrinsics } from './call';

function isPrimitive(ty: Ty): boolean {
  if (ty.kind === 'array') return isPrimitive(ty.element);
  if (ty.kind === 'tuple') return ty.args.every(isPrimitive);
  if (ty.kind === 'ptr') return layoutOf(ty.pointee).sized;
  return ty.kind === 'int' || ty.kind === 'float' || ty.kind === 'bool' || ty.kind === 'char';
}

function measuring(measure: typeof sizeOfValue, ofSized: 'size' | 'align'): Intrinsic {
  return (call) => {
    const [ty] = call.types;
    if (layoutOf(ty).sized) return call.givesConstant(layoutOf(ty)[ofSized]);
    const metadata = call.metadata(0);
    return call.gives((cpu) => measure(cpu.symbols, ty, metadata(cpu)));
  };
}

export const TYPE_INTRINSICS: Intrinsics = {
  size_of: (call) => call.givesConstant(call.stride),
  align_of: (call) => call.givesConstant(layoutOf(call.types[0]).align),
  size_of_val: measuring(sizeOfValue, 'size'),
  align_of_val: measuring(alignOfValue, 'align'),
  type_id: (call) => call.givesConstant(call.types[0].id),
  type_name: (call) => textValue(qualifiedTypeName(call.types[0])),
  same_type: (call) => call.givesConstant(call.types[0] === call.types[1]),
  needs_drop: (call) => call.givesConstant(needsDrop(call.types[0])),
  has_trivial_clone: (call) => call.givesConstant(hasTrivialClone(call.types[0])),
  is_primitive: (call) => call.givesConstant(isPrimitive(call.types[0])),
  discriminant_value(call) {
    const [ty] = call.types;
    const value = memoryValue(call.word(0), call.stride);
    return call.gives(selectByVariant(value, ty, (variant) => discriminantOf(ty, variant)));
  },
};
