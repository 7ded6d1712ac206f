// Lowers the expressions that compute one value from operands: operators, borrows, casts and aggregates.
import type { Span } from '../../source/span';
import { type Capture, type Expression, type ExpressionOf, fieldTypes, isUnion, needsDrop } from '../../types';
import type { BinaryOperator, BinaryRvalue, CastKind, Operand, Place, Rvalue } from '../body';
import { constantOperand, fieldPlace, use } from '../places';
import { type Lowering, locationAt } from './lowering';
import {
  constantOf,
  consume,
  isQuietPlace,
  lowerBorrowedPlace,
  lowerOperand,
  lowerOperands,
  lowerPlace,
  reborrowedValue,
} from './operands';
import { isEmptyArray } from './promotion';

const BINARY_OPERATORS: Record<ExpressionOf<'binary'>['operator'], BinaryOperator> = {
  '+': 'add',
  '-': 'sub',
  '*': 'mul',
  '/': 'div',
  '%': 'rem',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '<<': 'shl',
  '>>': 'shr',
  '==': 'eq',
  '!=': 'ne',
  '<': 'lt',
  '<=': 'le',
  '>': 'gt',
  '>=': 'ge',
};
const CHECKED_OPERATORS = new Set(['add', 'sub', 'mul', 'div', 'rem', 'shl', 'shr', 'neg']);

type ValueExpression = ExpressionOf<
  'unary' | 'binary' | 'borrow' | 'raw-borrow' | 'cast' | 'tuple' | 'array' | 'repeat' | 'adt' | 'closure'
>;

export function lowerValue(lowering: Lowering, destination: Place, expression: ValueExpression): void {
  const value = lowering.scopes.withOperands(expression.span, () => rvalueOf(lowering, expression));
  store(lowering, destination, value, expression.span);
}

/** The value is evaluated before the place. The place's old value is dropped last, just before it is overwritten. */
export function lowerAssignment(lowering: Lowering, { target, value, span }: ExpressionOf<'assign'>): void {
  const { graph, scopes } = lowering;
  const { rvalue, place } = scopes.withOperands(span, () => ({
    rvalue: assignedValue(lowering, value, isQuietPlace(target)),
    place: lowerPlace(lowering, target),
  }));
  if (needsDrop(target.ty, lowering.owner)) {
    // Even when the destructor panics, the place must not be left without a value.
    const unwind = scopes.cleanupBlock(scopes.unwindTarget(), span);
    graph.blocks[unwind].statements.push({ kind: 'assign', place, value: rvalue, span });
    const next = graph.addBlock();
    graph.terminate({ kind: 'drop', place, target: next, unwind, isReplace: true, span: target.span }, next);
  }
  graph.assign(place, rvalue, span);
}

/** Arrays and tuples are built straight in the assigned place, from operands that cannot overlap it. */
function assignedValue(lowering: Lowering, value: Expression, isReadNext: boolean): Rvalue {
  if (value.kind === 'repeat' && !isEmptyArray(value.ty))
    return { kind: 'repeat', operand: isolatedOperand(lowering, value.element) };
  if (value.kind === 'array' || value.kind === 'tuple')
    return aggregate(value.elements.map((element) => isolatedOperand(lowering, element)));
  return use(value.ty.kind === 'int' ? lowerOperand(lowering, value, isReadNext) : isolatedOperand(lowering, value));
}

/** An operand that no later write can change. */
function isolatedOperand(lowering: Lowering, expression: Expression): Operand {
  return lowerOperand(lowering, expression, false);
}

export function lowerCompoundAssignment(
  lowering: Lowering,
  { operator, target, value, span }: ExpressionOf<'compound-assign'>,
): void {
  const right = lowerOperand(lowering, value, isQuietPlace(target));
  const place = lowerPlace(lowering, target);
  store(lowering, place, binary(BINARY_OPERATORS[operator], consume(lowering, place, span), right), span);
}

export function binary(operator: BinaryOperator, left: Operand, right: Operand): BinaryRvalue {
  return { kind: 'binary', operator, left, right };
}

function store(lowering: Lowering, place: Place, value: Rvalue, span: Span): void {
  const { graph } = lowering;
  if (
    (value.kind !== 'binary' && value.kind !== 'unary') ||
    place.ty.kind !== 'int' ||
    !CHECKED_OPERATORS.has(value.operator)
  ) {
    graph.assign(place, value, span);
    return;
  }
  const unwind = lowering.scopes.unwindTarget();
  const target = graph.addBlock();
  graph.terminate(
    { kind: 'checked-assign', place, value, target, unwind, location: locationAt(lowering, span), span },
    target,
  );
}

function rvalueOf(lowering: Lowering, expression: ValueExpression): Rvalue {
  switch (expression.kind) {
    case 'unary':
      return {
        kind: 'unary',
        operator: expression.operator === '-' ? 'neg' : 'not',
        operand: lowerOperand(lowering, expression.operand, true),
      };
    case 'binary': {
      const [left, right] = lowerOperands(lowering, [expression.left, expression.right]);
      return binary(BINARY_OPERATORS[expression.operator], left, right);
    }
    case 'borrow':
      return borrow(lowering, expression);
    case 'raw-borrow':
      return { kind: 'raw-borrow', place: lowerPlace(lowering, expression.place), mutable: expression.mutable };
    case 'cast':
      return cast(lowering, expression);
    case 'tuple':
    case 'array':
      return aggregate(lowerOperands(lowering, expression.elements));
    case 'repeat':
      return repeat(lowering, expression);
    case 'adt':
      return adt(lowering, expression);
    case 'closure':
      return aggregate(
        expression.closure.captures.map((capture) => captureOperand(lowering, capture, expression.closure.headSpan)),
      );
  }
}

function aggregate(fields: readonly Operand[], variant = 0): Rvalue {
  return { kind: 'aggregate', variant, fields };
}

function borrow(lowering: Lowering, expression: ExpressionOf<'borrow'>): Rvalue {
  const { mutable, isTwoPhase, ty, span } = expression;
  const constant = constantOf(lowering, expression);
  if (constant) return use(constantOperand(constant, ty, span));
  const reborrowed = reborrowedValue(expression);
  if (reborrowed?.kind === 'borrow') return borrow(lowering, reborrowed);
  const mutableMode = isTwoPhase ? 'two-phase' : 'mutable';
  return {
    kind: 'borrow',
    place: lowerBorrowedPlace(lowering, expression.place, mutable),
    mode: mutable ? mutableMode : 'shared',
  };
}

function cast(lowering: Lowering, expression: ExpressionOf<'cast'>): Rvalue {
  const { graph } = lowering;
  const converted = (kind: CastKind): Rvalue => ({
    kind: 'cast',
    cast: kind,
    operand: lowerOperand(lowering, expression.operand, true),
  });
  switch (expression.cast) {
    case 'discriminant': {
      const place = graph.temporary(expression.operand.ty, expression.operand.span);
      lowering.into(place, expression.operand);
      return { kind: 'discriminant', place };
    }
    case 'reify':
      return converted('function-pointer');
    case 'identity':
    case 'never':
      return use(lowerOperand(lowering, expression.operand, true));
    default:
      return converted(expression.cast);
  }
}

function repeat(lowering: Lowering, { element, ty, span }: ExpressionOf<'repeat'>): Rvalue {
  const { scopes } = lowering;
  if (!isEmptyArray(ty)) return { kind: 'repeat', operand: lowerOperand(lowering, element, true) };
  // `[value; 0]` evaluates its element and drops it.
  scopes.open(span, false);
  lowerOperand(lowering, element, false);
  scopes.close();
  return aggregate([]);
}

function adt(lowering: Lowering, { fields, base, variant, ty }: ExpressionOf<'adt'>): Rvalue {
  const values = fields.map(({ value }) => value);
  const written = base ? values.map((value) => isolatedOperand(lowering, value)) : lowerOperands(lowering, values);
  if (isUnion(ty)) return aggregate(written, fields[0].index);
  const operands: Operand[] = [];
  fields.forEach(({ index }, position) => {
    operands[index] = written[position];
  });
  if (!base) return aggregate(operands, variant);
  const source = lowerPlace(lowering, base);
  const completed = fieldTypes(ty, variant, lowering.owner).map(
    (fieldTy, index) => operands[index] ?? consume(lowering, fieldPlace(source, variant, index, fieldTy), base.span),
  );
  return aggregate(completed, variant);
}

function captureOperand(lowering: Lowering, { mode, place: expression, ty }: Capture, span: Span): Operand {
  const place = lowerPlace(lowering, expression);
  if (mode === 'value') return consume(lowering, place, expression.span);
  const borrowed: Rvalue = {
    kind: 'borrow',
    place,
    mode: mode === 'shared' ? 'shared' : 'mutable',
    capturedAt: expression.span,
  };
  return lowering.graph.compute(borrowed, ty, span);
}
