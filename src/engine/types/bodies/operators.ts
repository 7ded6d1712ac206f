// Unary, binary and compound operators: built in on primitives, and calls of trait methods on anything else.
import type { TraitDefinition } from '../../resolve/definitions';
import type { Span } from '../../source/span';
import type * as ast from '../../syntax/ast';
import { numericFamily, shallow } from '../fold';
import { BOOL, ERROR, freshVariable, projectionTy, UNIT } from '../intern';
import { associatedTypeOf, knownTrait, libraryTrait, methodOf, pointeeOf, traitGoal } from '../known';
import { typeName } from '../names';
import type { Ty } from '../ty';
import type { ArithmeticOperator, ComparisonOperator, Expression, ExpressionKind } from '../typed-tree';
import { isPlace } from '../walk';
import { autoref, makeMutable } from './autoderef';
import { checkCoerced, coerce, demand } from './coercion';
import { type BodyContext, type Expectation, firmly } from './context';
import { refuseMissingImpl } from './library-gaps';
import { callKind, errorNode, functionNode, node, rewrite } from './nodes';

type Operator = ArithmeticOperator | ComparisonOperator;

const ARITHMETIC_TRAITS: Record<ArithmeticOperator, string> = {
  '+': 'Add',
  '-': 'Sub',
  '*': 'Mul',
  '/': 'Div',
  '%': 'Rem',
  '&': 'BitAnd',
  '|': 'BitOr',
  '^': 'BitXor',
  '<<': 'Shl',
  '>>': 'Shr',
};
const COMPARISON_METHODS: Record<ComparisonOperator, string> = {
  '==': 'eq',
  '!=': 'ne',
  '<': 'lt',
  '<=': 'le',
  '>': 'gt',
  '>=': 'ge',
};

function isComparison(operator: Operator): operator is ComparisonOperator {
  return operator in COMPARISON_METHODS;
}

function isShift(operator: Operator): boolean {
  return operator === '<<' || operator === '>>';
}

function scalarFamily(ty: Ty): string | undefined {
  const { kind } = shallow(ty);
  return kind === 'bool' || kind === 'char' || kind === 'ptr' || kind === 'fn-ptr' ? kind : numericFamily(ty);
}

/** Whether the machine itself does this operation on such operands. */
function isBuiltin(operator: Operator, left: Ty, right: Ty): boolean {
  const family = scalarFamily(left);
  if (!family || family !== scalarFamily(right)) return false;
  if (isComparison(operator) || family === 'int') return true;
  return family === 'float' ? '+-*/%'.includes(operator) : family === 'bool' && '&|^'.includes(operator);
}

export function checkUnary(
  body: BodyContext,
  { operator, operand: written, span }: ast.ExpressionOf<'unary'>,
  expected: Expectation,
): Expression {
  const { inference } = body;
  const checked = body.check(
    written,
    expected && scalarFamily(expected.ty) ? { ...expected, isFirm: false } : undefined,
  );
  const operand = shallow(checked.ty).kind === 'never' && operator === '!' ? coerce(body, checked, BOOL) : checked;
  const ty = body.known(operand.ty, operand.span);
  if (ty.kind === 'error') return errorNode(span);
  const family = scalarFamily(ty);
  const refuse = (code: string): Expression =>
    body.error(code, `\`${operator}\` does not work on \`${typeName(ty)}\``, span);
  if (operator === '!' && (family === 'int' || family === 'bool'))
    return node({ kind: 'unary', operator, operand }, ty, span);
  if (operator === '-' && (family === 'int' || family === 'float')) {
    if (isUnsigned(ty)) return refuse('E0600');
    if (ty.kind === 'variable') body.deferred.checks.push(() => isUnsigned(shallow(ty)) && refuse('E0277'));
    if (written.kind !== 'literal' || operand.kind !== 'literal')
      return node({ kind: 'unary', operator, operand }, ty, span);
    if (operand.literal.kind === 'int') operand.literal.value = -operand.literal.value;
    else if (operand.literal.kind === 'float') operand.literal.value = -operand.literal.value;
    return node({ kind: 'literal', literal: operand.literal }, ty, span);
  }
  const trait = knownTrait(operator === '-' ? 'Neg' : 'Not');
  if (!requireOperator(body, trait, [ty], span)) return refuse('E0600');
  const callee = functionNode(methodOf(trait, trait.name.toLowerCase()), [ty], span);
  return node(
    callKind(callee, [operand], 'operator'),
    inference.normalize(projectionTy(associatedTypeOf(trait, 'Output'), [ty]), span),
    span,
  );
}

function isUnsigned(ty: Ty): boolean {
  return ty.kind === 'int' && !ty.signed;
}

function requireOperator(body: BodyContext, trait: TraitDefinition, args: readonly Ty[], span: Span): boolean {
  const goal = traitGoal(trait, args);
  const mayHold = body.inference.mayHold(goal);
  if (mayHold) body.inference.require(goal, span);
  else if (body.owner.isUser) refuseMissingImpl(body.inference.solver, goal, span);
  return mayHold;
}

export function checkBinary(body: BodyContext, written: ast.ExpressionOf<'binary'>): Expression {
  const { operator, span } = written;
  if (operator === '&&' || operator === '||') {
    const left = checkCoerced(body, written.left, BOOL);
    const { diverges } = body;
    const right = checkCoerced(body, written.right, BOOL);
    body.diverges = diverges;
    return node({ kind: 'logical', operator, left, right }, BOOL, span);
  }
  const checked = body.check(written.left);
  const left = shallow(checked.ty).kind === 'never' ? coerce(body, checked, freshVariable()) : checked;
  return checkOperation(body, { ...written, operator }, left, (right) => ({ kind: 'binary', operator, left, right }));
}

export function checkCompoundAssignment(body: BodyContext, written: ast.ExpressionOf<'compoundAssign'>): Expression {
  const { operator } = written;
  const target = body.check(written.left);
  if (!isPlace(target) && target.kind !== 'error')
    body.error('E0067', 'this is not something that can be assigned to', written.operatorSpan);
  const result = checkOperation(body, written, target, (value) => ({
    kind: 'compound-assign',
    operator,
    target,
    value,
  }));
  makeMutable(body, target);
  return result;
}

interface Operation {
  readonly kind: 'binary' | 'compoundAssign';
  readonly operator: Operator;
  readonly operatorSpan: Span;
  readonly right: ast.Expression;
  readonly span: Span;
}

function operatorMethod({ kind, operator }: Operation): { trait: TraitDefinition; name: string } {
  if (isComparison(operator)) {
    return {
      trait: knownTrait(operator === '==' || operator === '!=' ? 'PartialEq' : 'PartialOrd'),
      name: COMPARISON_METHODS[operator],
    };
  }
  const name = ARITHMETIC_TRAITS[operator];
  if (kind === 'binary') return { trait: libraryTrait(`core::ops::${name}`), name: name.toLowerCase() };
  return { trait: libraryTrait(`core::ops::${name}Assign`), name: `${name.toLowerCase()}_assign` };
}

function withoutReference(ty: Ty): Ty {
  const outer = shallow(ty);
  return outer.kind === 'ref' && !outer.mutable ? outer.pointee : outer;
}

/** Most operations are on two primitives, and never need to look at a trait. */
function checkOperation(
  body: BodyContext,
  operation: Operation,
  left: Expression,
  builtin: (right: Expression) => ExpressionKind,
): Expression {
  const { operator, span } = operation;
  const leftTy = body.inference.settle(left.ty);
  const compares = isComparison(operator);
  if (!scalarFamily(leftTy)) return checkOverloaded(body, operation, left, undefined, builtin);
  let right = body.check(operation.right, compares ? { ty: leftTy, isFirm: false } : undefined);
  const rightTy = body.inference.settle(right.ty);
  if (rightTy.kind === 'never' || (compares && (leftTy.kind === 'ptr' || leftTy.kind === 'fn-ptr')))
    right = coerce(body, right, leftTy);
  if (!isBuiltin(operator, leftTy, right.ty)) return checkOverloaded(body, operation, left, right, builtin);
  if (!isShift(operator)) demand(body, right.ty, leftTy, right.span);
  return node(builtin(right), compares ? BOOL : operation.kind === 'binary' ? leftTy : UNIT, span);
}

function checkOverloaded(
  body: BodyContext,
  operation: Operation,
  left: Expression,
  checkedRight: Expression | undefined,
  builtin: (right: Expression) => ExpressionKind,
): Expression {
  const { inference } = body;
  const { operator, operatorSpan, span } = operation;
  const { trait, name } = operatorMethod(operation);
  const args = [left.ty, freshVariable()];
  const isImplemented = requireOperator(body, trait, args, operatorSpan);
  const written = checkedRight ?? body.check(operation.right, firmly(inference.settle(args[1])));
  if (shallow(left.ty).kind === 'error' || shallow(written.ty).kind === 'error') {
    inference.unify(args[1], ERROR);
    return errorNode(span);
  }
  if (!isImplemented) return reportMissingOperator(body, operation, left.ty, written.ty, trait);
  const right = coerce(body, written, inference.settle(args[1]));

  const compares = isComparison(operator);
  const hasOutput = operation.kind === 'binary' && !compares;
  const output = hasOutput && inference.normalize(projectionTy(associatedTypeOf(trait, 'Output'), args), operatorSpan);
  const resultTy = output || (compares ? BOOL : UNIT);
  const operands = hasOutput
    ? [left, right]
    : [autoref(body, left, !compares, true), compares ? autoref(body, right, false) : right];
  // `&1 + 2` goes through an impl, but its types follow the built-in rule, even before the number type is known.
  const [leftValue, rightValue] = [left, right].map(({ ty }) => withoutReference(inference.settle(ty)));
  if (isBuiltin(operator, leftValue, rightValue)) {
    if (!isShift(operator)) demand(body, rightValue, leftValue, right.span);
    if (hasOutput) inference.unify(resultTy, leftValue);
  }
  const call = node(
    callKind(functionNode(methodOf(trait, name), args, operatorSpan), operands, 'operator'),
    resultTy,
    span,
  );
  body.deferred.checks.push(() => isBuiltin(operator, left.ty, right.ty) && rewrite(call, builtin(right)));
  return call;
}

function reportMissingOperator(
  body: BodyContext,
  { kind, operator, operatorSpan, span }: Operation,
  left: Ty,
  right: Ty,
  trait: TraitDefinition,
): Expression {
  const isAssignment = kind === 'compoundAssign';
  const message = `\`${operator}${isAssignment ? '=' : ''}\` does not work on \`${typeName(left)}\` and \`${typeName(right)}\``;
  const pointee = pointeeOf(shallow(left));
  const help =
    pointee && scalarFamily(pointee)
      ? 'reach the value with `*`'
      : `\`${typeName(left)}\` does not implement \`${trait.name}\``;
  return body.error(isAssignment ? 'E0368' : 'E0369', message, isAssignment ? span : operatorSpan, help);
}
