// Constant propagation: the locals whose value is known, the pointers whose target is known, and the blocks that can run.

import {
  type BinaryOperator,
  type BlockId,
  type Body,
  branchTaken,
  type CallTerminator,
  COMPARISONS,
  ENTRY_BLOCK,
  evaluate,
  intrinsicName,
  isLarge,
  isWholeLocal,
  type LocalId,
  type Operand,
  operandTy,
  type Place,
  type Projection,
  type Rvalue,
  successors,
  type Terminator,
  testedOperand,
  type Usage,
  usagesOf,
} from '../../ir';
import { layoutOf } from '../../layout';
import { arrayLength, isFreeze, pointeeOf, type Ty } from '../../types';
import { programOrder } from './order';

/** Bytes inside a local. Without an offset, a position that is only known at run time. */
export interface Location {
  readonly local: LocalId;
  readonly offset: number | undefined;
}

type KnownValue =
  | { readonly kind: 'number'; readonly value: bigint }
  /** Into a large local. `length` is that of a slice. */
  | { readonly kind: 'address'; readonly location: Location; readonly length?: number };

const OPERATIONS: Partial<Record<BinaryOperator, (left: bigint, right: bigint) => bigint | boolean | undefined>> = {
  ...COMPARISONS,
  add: (left, right) => left + right,
  sub: (left, right) => left - right,
  mul: (left, right) => left * right,
  div: (left, right) => (right === 0n ? undefined : left / right),
  rem: (left, right) => (right === 0n ? undefined : left % right),
  and: (left, right) => left & right,
  or: (left, right) => left | right,
};

export class Facts {
  /** In the order of the program's text. */
  readonly reachable: BlockId[] = [];
  readonly usages: readonly Usage[];
  private readonly values = new Map<LocalId, KnownValue>();
  private readonly definitions = new Map<LocalId, Rvalue>();

  constructor(readonly body: Body) {
    this.usages = usagesOf(body);
    const isReached = new Set([ENTRY_BLOCK]);
    for (const block of programOrder(body)) {
      if (!isReached.has(block)) continue;
      const { statements, terminator } = body.blocks[block];
      this.reachable.push(block);
      for (const statement of statements)
        if (statement.kind === 'assign') this.define(statement.place, statement.value);
      if (terminator.kind === 'checked-assign') this.define(terminator.place, terminator.value);
      if (terminator.kind === 'call') this.learn(terminator.destination, this.resultOf(terminator));
      for (const next of this.successorsOf(terminator)) isReached.add(next);
    }
  }

  valueOf(operand: Operand): KnownValue | undefined {
    if (operand.kind === 'constant') return numberOf(evaluate(operand));
    return isWholeLocal(operand.place) ? this.values.get(operand.place.local) : undefined;
  }

  numberOf(operand: Operand): bigint | undefined {
    const known = this.valueOf(operand);
    return known?.kind === 'number' ? known.value : undefined;
  }

  /** The one value that a local is ever given. */
  definitionOf(place: Place): Rvalue | undefined {
    return isWholeLocal(place) ? this.definitions.get(place.local) : undefined;
  }

  /** Whether the place lies in a static or a promoted value that can never change. */
  isConstantMemory({ local, projections, ty }: Place): boolean {
    const pointer = this.definitions.get(local);
    if (pointer?.kind !== 'use' || pointer.operand.kind !== 'constant' || pointer.operand.ty.kind !== 'ref')
      return false;
    return projections.findLastIndex(({ kind }) => kind === 'deref') === 0 && isFreeze(ty);
  }

  holdsAddress(place: Place): boolean {
    return isWholeLocal(place) && this.values.get(place.local)?.kind === 'address';
  }

  /** Where a place lies, unless it is behind a pointer to who knows where. */
  locate({ local, projections }: Place): Location | undefined {
    let location: Location = { local, offset: 0 };
    let ty = this.body.locals[local].ty;
    for (const [index, projection] of projections.entries()) {
      if (projection.kind === 'deref') {
        const pointer = index === 0 ? this.values.get(local) : undefined;
        if (pointer?.kind !== 'address') return undefined;
        location = pointer.location;
      } else {
        location = displace(location, this.offsetOf(projection, ty));
      }
      ty = projection.ty;
    }
    return location;
  }

  successorsOf(terminator: Terminator): BlockId[] {
    if (terminator.kind !== 'if' && terminator.kind !== 'switch') return successors(terminator);
    const value = this.numberOf(testedOperand(terminator));
    return value === undefined ? successors(terminator) : [branchTaken(terminator, value)];
  }

  private offsetOf(projection: Exclude<Projection, { kind: 'deref' }>, container: Ty): number | undefined {
    if (projection.kind === 'field') return fieldOffset(container, projection.variant, projection.index);
    const stride = container.kind === 'array' || container.kind === 'slice' ? layoutOf(container.element).size : 0;
    if (projection.kind === 'subslice') return projection.skipStart * stride;
    if (projection.kind === 'element') return projection.fromEnd ? undefined : projection.offset * stride;
    const index = this.values.get(projection.local);
    return index?.kind === 'number' ? Number(index.value) * stride : undefined;
  }

  private isWrittenOnce(place: Place): boolean {
    const { writes, isMutated } = this.usages[place.local];
    return isWholeLocal(place) && writes === 1 && !isMutated;
  }

  private define(place: Place, value: Rvalue): void {
    if (!this.isWrittenOnce(place)) return;
    this.definitions.set(place.local, value);
    this.learn(place, this.compute(value, place.ty));
  }

  /** A pointer that is itself borrowed can be read where these facts do not look. */
  private learn(place: Place, value: KnownValue | undefined): void {
    if (!value || !this.isWrittenOnce(place) || (value.kind === 'address' && this.usages[place.local].isBorrowed))
      return;
    this.values.set(place.local, value);
  }

  private compute(value: Rvalue, ty: Ty): KnownValue | undefined {
    switch (value.kind) {
      case 'use':
        return this.valueOf(value.operand);
      case 'borrow':
      case 'raw-borrow': {
        const location = this.locate(value.place);
        if (!location || !isLarge(this.body.locals[location.local].ty)) return undefined;
        return { kind: 'address', location, length: this.lengthOf(value.place) };
      }
      case 'length':
        return numberOf(this.lengthOf(value.place));
      case 'cast': {
        const known = this.valueOf(value.operand);
        if (known?.kind === 'number') return value.cast === 'numeric' ? numberIn(ty, known.value) : undefined;
        return value.cast === 'pointer' || (value.cast === 'unsize' && pointeeOf(ty)?.kind === 'slice')
          ? known
          : undefined;
      }
      case 'binary': {
        const left = this.numberOf(value.left);
        const right = this.numberOf(value.right);
        const result =
          left === undefined || right === undefined ? undefined : OPERATIONS[value.operator]?.(left, right);
        return result === undefined ? undefined : numberIn(ty, BigInt(result));
      }
      default:
        return undefined;
    }
  }

  private lengthOf({ local, projections, ty }: Place): number | undefined {
    if (ty.kind === 'array') return arrayLength(ty);
    const pointer = projections.length === 1 && ty.kind === 'slice' ? this.values.get(local) : undefined;
    return pointer?.kind === 'address' ? pointer.length : undefined;
  }

  private resultOf(call: CallTerminator): KnownValue | undefined {
    const name = intrinsicName(call);
    const pointer = name !== undefined && call.args.length > 0 ? this.valueOf(call.args[0]) : undefined;
    if (pointer?.kind !== 'address')
      return name === 'cast' && pointer ? numberIn(call.destination.ty, pointer.value) : undefined;
    if (name === 'metadata') return numberOf(pointer.length);
    if (name !== 'offset' && name !== 'offset_add') return undefined;
    const count = this.numberOf(call.args[1]);
    const distance = count === undefined ? undefined : Number(count) * pointeeSize(call.args[0]);
    return { kind: 'address', location: displace(pointer.location, distance) };
  }
}

export function pointeeSize(pointer: Operand): number {
  const pointee = pointeeOf(operandTy(pointer));
  return pointee ? layoutOf(pointee).size : 0;
}

export function displace({ local, offset }: Location, distance: number | undefined): Location {
  return { local, offset: offset === undefined || distance === undefined ? undefined : offset + distance };
}

/** Of a field, or of an element when the container is an array. */
export function fieldOffset(container: Ty, variant: number, index: number): number {
  const { shape } = layoutOf(container);
  if (shape.kind === 'struct') return shape.offsets[index];
  if (shape.kind === 'array') return shape.element.size * index;
  return shape.kind === 'enum' ? shape.variants[variant].offsets[index] : 0;
}

function numberOf(value: bigint | number | undefined): KnownValue | undefined {
  return value === undefined ? undefined : { kind: 'number', value: BigInt(value) };
}

function numberIn(ty: Ty, value: bigint): KnownValue | undefined {
  if (ty.kind === 'int') return numberOf(ty.signed ? BigInt.asIntN(ty.bits, value) : BigInt.asUintN(ty.bits, value));
  return ty.kind === 'bool' || ty.kind === 'char' || (ty.kind === 'float' && value === 0n)
    ? numberOf(value)
    : undefined;
}
