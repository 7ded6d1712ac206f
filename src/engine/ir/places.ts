// Making and comparing places and operands.
import type { Span } from '../source/span';
import { pointeeOf, type Ty, typeName } from '../types';
import type { Constant, LocalId, Operand, Place, Projection, Rvalue } from './body';

const NO_PROJECTIONS: readonly Projection[] = [];
const ZERO_SIZED: Constant = { kind: 'zero-sized' };

export function localPlace(local: LocalId, ty: Ty): Place {
  return { local, projections: NO_PROJECTIONS, ty };
}

export function project(place: Place, projection: Projection): Place {
  return { local: place.local, projections: [...place.projections, projection], ty: projection.ty };
}

export function fieldPlace(place: Place, variant: number, index: number, ty: Ty): Place {
  return project(place, { kind: 'field', variant, index, ty });
}

export function derefPlace(place: Place, ty: Ty | undefined = pointeeOf(place.ty)): Place {
  if (!ty) throw new Error(`\`${typeName(place.ty)}\` has no built-in dereference`);
  return project(place, { kind: 'deref', ty });
}

/** `base` followed by further projections. */
export function extendPlace(base: Place, projections: readonly Projection[]): Place {
  if (projections.length === 0) return base;
  const { ty } = projections[projections.length - 1];
  return { local: base.local, projections: [...base.projections, ...projections], ty };
}

export function isWholeLocal(place: Place): boolean {
  return place.projections.length === 0;
}

/** Whether the place lies behind a pointer, and so outside its local. */
export function isIndirect(place: Place): boolean {
  return place.projections.some(({ kind }) => kind === 'deref');
}

export function sameProjection(first: Projection, second: Projection): boolean {
  switch (first.kind) {
    case 'deref':
      return second.kind === 'deref';
    case 'field':
      return second.kind === 'field' && first.variant === second.variant && first.index === second.index;
    case 'index':
      return second.kind === 'index' && first.local === second.local;
    case 'element':
      return second.kind === 'element' && first.offset === second.offset && first.fromEnd === second.fromEnd;
    case 'subslice':
      return second.kind === 'subslice' && first.skipStart === second.skipStart && first.skipEnd === second.skipEnd;
  }
}

export function samePlace(first: Place, second: Place): boolean {
  return (
    first.local === second.local &&
    first.projections.length === second.projections.length &&
    first.projections.every((projection, index) => sameProjection(projection, second.projections[index]))
  );
}

export function copyOf(place: Place, span: Span): Operand {
  return { kind: 'copy', place, span };
}

export function moveOf(place: Place, span: Span): Operand {
  return { kind: 'move', place, span };
}

export function constantOperand(value: Constant, ty: Ty, span: Span): Operand {
  return { kind: 'constant', value, ty, span };
}

export function integerOperand(value: bigint | number, ty: Ty, span: Span): Operand {
  return constantOperand({ kind: 'integer', value: BigInt(value) }, ty, span);
}

export function zeroSizedOperand(ty: Ty, span: Span): Operand {
  return constantOperand(ZERO_SIZED, ty, span);
}

export function operandTy(operand: Operand): Ty {
  return operand.kind === 'constant' ? operand.ty : operand.place.ty;
}

export function use(operand: Operand): Rvalue {
  return { kind: 'use', operand };
}
