// Lowers an expression to a place or to an operand, making a temporary where it is neither.
import type { Span } from '../../source/span';
import {
  type Expression,
  type ExpressionOf,
  genericsOf,
  isCopy,
  isPlace,
  isSized,
  type Literal,
  needsDrop,
  pointerTy,
  referenceTy,
  type Ty,
  USIZE,
} from '../../types';
import type { Constant, Operand, Place } from '../body';
import { constantOperand, copyOf, derefPlace, fieldPlace, isWholeLocal, moveOf, project, use } from '../places';
import { promotedConstant } from '../promoted';
import { isOuterVariable } from './captures';
import { type Lowering, locationAt } from './lowering';
import { isEmptyArray, isPromotable } from './promotion';

export function lowerPlace(lowering: Lowering, expression: Expression): Place {
  const { graph } = lowering;
  switch (expression.kind) {
    case 'variable':
      return lowering.variables.placeOf(expression);
    case 'static': {
      const { definition, ty, span } = expression;
      const isMutable = definition.kind === 'static' && definition.item.isMutable;
      const addressTy = isMutable ? pointerTy(ty, true) : referenceTy(ty, false);
      return behindConstant(lowering, { kind: 'static-address', definition }, addressTy, span);
    }
    case 'field':
      return fieldPlace(lowerPlace(lowering, expression.base), 0, expression.index, expression.ty);
    case 'deref': {
      const { operand } = expression;
      if (isPlace(operand) || operand.ty.kind === 'adt')
        return derefPlace(lowerPlace(lowering, operand), expression.ty);
      const pointer = graph.temporary(operand.ty, operand.span);
      lowering.into(pointer, operand);
      return derefPlace(pointer, expression.ty);
    }
    case 'index':
      return indexInto(lowering, lowerPlace(lowering, expression.base), expression);
    default:
      return scopedTemporary(lowering, expression);
  }
}

/** Like `lowerPlace`, but a constant operand of the borrow goes to static memory. */
export function lowerBorrowedPlace(lowering: Lowering, expression: Expression, mutable: boolean): Place {
  if (expression.kind === 'field') {
    return fieldPlace(lowerBorrowedPlace(lowering, expression.base, mutable), 0, expression.index, expression.ty);
  }
  if (expression.kind === 'index') {
    return indexInto(lowering, lowerBorrowedPlace(lowering, expression.base, mutable), expression);
  }
  const promoted = promote(lowering, expression, mutable);
  if (!promoted) return lowerPlace(lowering, expression);
  return behindConstant(lowering, promoted, referenceTy(expression.ty, mutable), expression.span);
}

/** The constant that stands for a borrow of the expression, if it is promoted. */
function promote(lowering: Lowering, expression: Expression, mutable: boolean): Constant | undefined {
  if (isPlace(expression)) return undefined;
  const isStatic = lowering.extended.get(expression) === 'static';
  if (!isStatic && ((mutable && !isEmptyArray(expression.ty)) || !isPromotable(expression, lowering))) return undefined;
  return promotedConstant(lowering.constantBody.bind(undefined, expression));
}

function behindConstant({ graph }: Lowering, address: Constant, addressTy: Ty, span: Span): Place {
  const pointer = graph.temporary(addressTy, span);
  graph.assign(pointer, use(constantOperand(address, addressTy, span)), span);
  return derefPlace(pointer);
}

function indexInto(lowering: Lowering, base: Place, { index, ty, span }: ExpressionOf<'index'>): Place {
  const { graph } = lowering;
  let position = index.kind === 'variable' && !index.variable.mutable ? lowerPlace(lowering, index) : undefined;
  if (!position || !isWholeLocal(position) || isOuterVariable(position)) {
    position = graph.temporary(USIZE, index.span);
    lowering.into(position, index);
  }
  const length =
    base.ty.kind === 'array'
      ? constantOperand({ kind: 'parameter', parameter: base.ty.length }, USIZE, span)
      : graph.compute({ kind: 'length', place: base }, USIZE, span);
  const unwind = lowering.scopes.unwindTarget();
  const target = graph.addBlock();
  const location = locationAt(lowering, span);
  graph.terminate(
    { kind: 'bounds-check', index: copyOf(position, index.span), length, target, unwind, location, span },
    target,
  );
  return project(base, { kind: 'index', local: position.local, ty });
}

/** A temporary that can be borrowed, and that lasts to the end of its statement or of the scope it is extended to. */
export function scopedTemporary(lowering: Lowering, expression: Expression): Place {
  const { graph, scopes } = lowering;
  const { ty, span } = expression;
  const extended = lowering.extended.get(expression);
  const scope = extended === undefined || extended === 'static' ? scopes.temporaryScope : extended;
  const place = graph.addLocal({ ty, role: 'temporary', span, scoped: true, isDeferred: extended !== undefined });
  graph.push({ kind: 'storage-live', local: place.local, span });
  scopes.scheduleStorage(scope, place);
  lowering.into(place, expression);
  if (needsDrop(ty, lowering.owner)) scopes.scheduleDrop(scope, place);
  return place;
}

/** Evaluates operands from left to right, inside `ScopeStack.withOperands`. */
export function lowerOperands(lowering: Lowering, expressions: readonly Expression[]): Operand[] {
  const lastEffect = expressions.findLastIndex((expression) => !isQuiet(expression));
  return expressions.map((expression, index) => lowerOperand(lowering, expression, index >= lastEffect));
}

/** With `isReadNext`, nothing runs before the operand is spent, so a scalar can be read where it is. */
export function lowerOperand(lowering: Lowering, expression: Expression, isReadNext: boolean): Operand {
  const { graph, scopes, owner } = lowering;
  const { ty, span } = expression;
  const constant = constantOf(lowering, expression);
  if (constant) return constantOperand(constant, ty, span);
  const isPassThrough = isPlace(expression);
  if (isPassThrough) {
    if (isReadNext && isScalar(ty) && !readsThroughBorrow(lowering, expression))
      return copyOf(lowerPlace(lowering, expression), span);
    if (isMovedInPlace(lowering, expression)) return moveOf(lowerPlace(lowering, expression), span);
  }
  const place = graph.addLocal({ ty, role: 'temporary', span, scoped: false, isPassThrough });
  lowering.into(place, expression);
  if (needsDrop(ty, owner)) scopes.scheduleDrop(scopes.innermost, place);
  return moveOf(place, span);
}

/** Reading late would keep the reference alive longer than the borrow checker allows. */
function readsThroughBorrow({ owner }: Lowering, expression: Expression): boolean {
  let root: Expression = expression;
  while (root.kind === 'field' || root.kind === 'index') root = root.base;
  return owner.isUser && root.kind === 'deref';
}

/**
 * An unsized value cannot have a temporary. The library's variables get none either: the real library
 * is optimized before it is shipped, and the copies that remain in it are declared on its functions.
 */
function isMovedInPlace({ owner }: Lowering, expression: Expression): boolean {
  if (expression.kind === 'deref') return !isScalar(expression.ty) && !isSized(expression.ty, owner);
  if (owner.isUser) return false;
  let root: Expression = expression;
  while (root.kind === 'field') root = root.base;
  return root.kind === 'variable' && !isCopy(expression.ty, owner);
}

/** Copies or moves, as the place's type demands. */
export function consume({ owner }: Lowering, place: Place, span: Span): Operand {
  return isScalar(place.ty) || isCopy(place.ty, owner) ? copyOf(place, span) : moveOf(place, span);
}

export function constantOf(lowering: Lowering, expression: Expression): Constant | undefined {
  switch (expression.kind) {
    case 'literal':
      return literalConstant(expression.literal);
    case 'function':
      return { kind: 'zero-sized' };
    case 'tuple':
      return expression.elements.length === 0 ? { kind: 'zero-sized' } : undefined;
    case 'constant':
      return { kind: 'item', definition: expression.definition, args: expression.args };
    case 'const-parameter':
      return { kind: 'parameter', parameter: expression.parameter };
    case 'const-block':
      return { kind: 'block', constant: expression.constant, args: genericsOf(lowering.owner).identity };
    case 'offset-of':
      return { kind: 'offset-of', container: expression.container, path: expression.path };
    case 'borrow': {
      const reborrowed = reborrowedValue(expression);
      return reborrowed ? constantOf(lowering, reborrowed) : promote(lowering, expression.place, expression.mutable);
    }
    default:
      return undefined;
  }
}

/** For `&*value` where `value` is a fresh reference of the same type, that value. */
export function reborrowedValue({ place, ty }: ExpressionOf<'borrow'>): Expression | undefined {
  if (place.kind !== 'deref' || place.operand.ty !== ty) return undefined;
  return place.operand.kind === 'borrow' || place.operand.kind === 'literal' ? place.operand : undefined;
}

export function literalConstant(literal: Literal): Constant {
  switch (literal.kind) {
    case 'int':
      return { kind: 'integer', value: literal.value };
    case 'float':
      return { kind: 'float', value: literal.value };
    case 'str':
      return { kind: 'string', value: literal.value };
    case 'bytes':
      return { kind: 'bytes', value: literal.value };
  }
}

export function isScalar(ty: Ty): boolean {
  switch (ty.kind) {
    case 'int':
    case 'bool':
    case 'char':
    case 'float':
    case 'ptr':
    case 'fn-ptr':
      return true;
    case 'ref':
      return !ty.mutable;
    default:
      return false;
  }
}

/** Whether evaluating the expression surely leaves every variable as it was. */
function isQuiet(expression: Expression): boolean {
  switch (expression.kind) {
    case 'literal':
    case 'function':
    case 'constant':
    case 'const-parameter':
      return true;
    case 'unary':
    case 'cast':
      return isQuiet(expression.operand);
    case 'binary':
      return isQuiet(expression.right) && isQuiet(expression.left);
    case 'borrow':
      return !expression.mutable && isQuietPlace(expression.place);
    default:
      return isScalar(expression.ty) && isQuietPlace(expression);
  }
}

export function isQuietPlace(expression: Expression): boolean {
  switch (expression.kind) {
    case 'variable':
    case 'static':
      return true;
    case 'field':
      return isQuietPlace(expression.base);
    case 'deref':
      return isQuietPlace(expression.operand);
    case 'index':
      return isQuiet(expression.index) && isQuietPlace(expression.base);
    default:
      return false;
  }
}
