// Sizes and offsets that depend on the length or the vtable in a wide pointer.
import { alignUp, layoutOf } from '../layout';
import { fieldTypes, structTail, type Ty } from '../types';
import type { Symbols } from './symbols';
import { fieldOffsets } from './variants';

export function alignOfValue(symbols: Symbols, ty: Ty, metadata: number): number {
  const { sized, align } = layoutOf(ty);
  if (sized || structTail(ty).kind !== 'dyn') return align;
  return Math.max(align, layoutOf(symbols.concreteTypeAt(metadata)).align);
}

export function sizeOfValue(symbols: Symbols, ty: Ty, metadata: number): number {
  const { sized, size, shape } = layoutOf(ty);
  if (sized) return size;
  if (shape.kind === 'slice') return shape.element.size * metadata;
  if (shape.kind === 'dyn') return layoutOf(symbols.concreteTypeAt(metadata)).size;
  const fields = fieldTypes(ty);
  const last = fields.length - 1;
  const end = offsetOfField(symbols, ty, 0, last, metadata) + sizeOfValue(symbols, fields[last], metadata);
  return alignUp(end, alignOfValue(symbols, ty, metadata));
}

export function offsetOfField(symbols: Symbols, ty: Ty, variant: number, index: number, metadata: number): number {
  const offset = fieldOffsets(layoutOf(ty), variant)[index];
  const field = fieldTypes(ty, variant)[index];
  return hasDynTail(field) ? alignUp(offset, alignOfValue(symbols, field, metadata)) : offset;
}

export function hasDynTail(ty: Ty): boolean {
  return !layoutOf(ty).sized && structTail(ty).kind === 'dyn';
}
