// Loops, `break`, `continue`, `return` and `?`. `while`, `for` and `?` are spelled out with `loop` and `match`.
import { libraryDefinition } from '../../resolve';
import type { Span } from '../../source/span';
import type * as ast from '../../syntax/ast';
import { adtTy, BOOL, NEVER, projectionTy, UNIT } from '../intern';
import { variantsOf } from '../items/signatures';
import { associatedTypeOf, type KnownTrait, knownGoal, knownTrait, methodOf } from '../known';
import { typeName } from '../names';
import type { AdtTy, Ty } from '../ty';
import type { Arm, Expression, ExpressionOf, JumpTarget, Pattern, Variable } from '../typed-tree';
import { autoref } from './autoderef';
import { Branches } from './branches';
import { checkCoerced } from './coercion';
import type { BodyContext, Breakable, Expectation } from './context';
import { callKind, functionNode, implicitCast, node, patternNode, unitNode } from './nodes';
import { checkPattern } from './patterns';

function enter(body: BodyContext, loop: ast.Expression, values?: Branches): Breakable {
  const breakable = { target: { span: loop.span }, values, isLeft: false };
  body.breakables.set(loop, breakable);
  return breakable;
}

function exit(target: JumpTarget, span: Span): Expression {
  return implicitCast('never', node({ kind: 'break', target, value: undefined }, NEVER, span), UNIT);
}

export function checkLoop(body: BodyContext, written: ast.ExpressionOf<'loop'>, expected: Expectation): Expression {
  const values = new Branches(body, expected);
  const breakable = enter(body, written, values);
  const inner = checkCoerced(body, written.body, UNIT);
  body.diverges = !breakable.isLeft;
  return node({ kind: 'loop', body: inner, target: breakable.target, origin: 'loop' }, values.finish(), written.span);
}

export function checkWhile(body: BodyContext, written: ast.ExpressionOf<'while'>): Expression {
  const { span } = written;
  const { target } = enter(body, written);
  const condition = checkCoerced(body, written.condition, BOOL);
  const consequent = checkCoerced(body, written.body, UNIT);
  body.diverges = false;
  const step = node({ kind: 'if', condition, consequent, alternative: exit(target, condition.span) }, UNIT, span);
  return node({ kind: 'loop', body: step, target, origin: 'while' }, UNIT, span);
}

/** A variable that the user cannot name, as a pattern and as an expression. */
function synthetic(body: BodyContext, name: string, ty: Ty, span: Span): { pattern: Pattern; value: Expression } {
  const variable: Variable = { name, span, ty, mutable: true, isSynthetic: true, closure: body.frame.closure };
  const pattern = patternNode({ kind: 'binding', variable, mode: 'value', subpattern: undefined }, ty, span);
  return { pattern, value: node({ kind: 'variable', variable }, ty, span) };
}

function variantArm(ty: AdtTy, name: string, payload: Pattern | undefined, value: Expression, span: Span): Arm {
  const variant = variantsOf(ty.definition).findIndex((candidate) => candidate.name === name);
  const fields = payload ? [{ index: 0, pattern: payload }] : [];
  return { pattern: patternNode({ kind: 'variant', variant, fields }, ty, span), guard: undefined, body: value, span };
}

function associatedType(body: BodyContext, trait: KnownTrait, name: string, selfTy: Ty, span: Span): Ty {
  return body.inference.normalize(projectionTy(associatedTypeOf(knownTrait(trait), name), [selfTy]), span);
}

function traitMethod(body: BodyContext, trait: KnownTrait, name: string, args: readonly Ty[], span: Span): Expression {
  body.inference.require(knownGoal(trait, ...args), span);
  return functionNode(methodOf(knownTrait(trait), name), args, span);
}

export function checkFor(body: BodyContext, written: ast.ExpressionOf<'for'>): Expression {
  const iterable = body.check(written.iterable);
  const { span } = iterable;
  const intoIter = traitMethod(body, 'IntoIterator', 'into_iter', [iterable.ty], span);
  const iteratorTy = body.inference.settle(
    associatedType(body, 'IntoIterator', 'IntoIter', body.inference.settle(iterable.ty), span),
  );
  const itemTy = associatedType(body, 'Iterator', 'Item', iteratorTy, span);
  const optionTy = adtTy(libraryDefinition('core::option::Option'), [itemTy]);
  const iterator = synthetic(body, 'iter', iteratorTy, span);
  const nextMethod = traitMethod(body, 'Iterator', 'next', [iteratorTy], span);
  const next = node(callKind(nextMethod, [autoref(body, iterator.value, true)], 'for'), optionTy, span);

  const { target } = enter(body, written);
  const pattern = checkPattern(body, written.pattern, itemTy);
  const inner = checkCoerced(body, written.body, UNIT);
  body.diverges = false;
  const arms = [
    variantArm(optionTy, 'None', undefined, exit(target, span), span),
    variantArm(optionTy, 'Some', pattern, inner, pattern.span),
  ];
  const step = node({ kind: 'match', scrutinee: next, arms, origin: 'for-next' }, UNIT, written.span);
  const loop = node({ kind: 'loop', body: step, target, origin: 'for' }, UNIT, written.span);
  const scrutinee = node(callKind(intoIter, [iterable], 'for'), iteratorTy, span);
  const arm = { pattern: iterator.pattern, guard: undefined, body: loop, span: written.span };
  return node({ kind: 'match', scrutinee, arms: [arm], origin: 'for' }, UNIT, written.span);
}

export function checkTry(body: BodyContext, { operand: written, span }: ast.ExpressionOf<'try'>): Expression {
  const operand = body.check(written);
  const { returnTy } = body.frame;
  if (!returnTy) return body.error('E0572', '`?` works only inside a function', span);
  const operandTy = body.inference.settle(operand.ty);
  const mark = { ...span, start: span.end - 1 };
  const branch = traitMethod(body, 'Try', 'branch', [operandTy], operand.span);
  const output = synthetic(body, 'val', associatedType(body, 'Try', 'Output', operandTy, operand.span), span);
  const residual = synthetic(body, 'residual', associatedType(body, 'Try', 'Residual', operandTy, operand.span), span);
  body.inference.markDiverging(output.value.ty);
  const flowTy = adtTy(libraryDefinition('core::ops::ControlFlow'), [residual.value.ty, output.value.ty]);
  const convert = traitMethod(body, 'FromResidual', 'from_residual', [returnTy, residual.value.ty], mark);
  const leave = node(
    { kind: 'return', value: node(callKind(convert, [residual.value], 'try'), returnTy, span) },
    NEVER,
    span,
  );
  const arms = [
    variantArm(flowTy, 'Continue', output.pattern, output.value, span),
    variantArm(flowTy, 'Break', residual.pattern, implicitCast('never', leave, output.value.ty), span),
  ];
  const scrutinee = node(callKind(branch, [operand], 'try'), flowTy, span);
  return node({ kind: 'match', scrutinee, arms, origin: 'try' }, output.value.ty, span);
}

function targetOf(body: BodyContext, { target }: ast.ExpressionOf<'break' | 'continue'>): Breakable {
  const breakable = target && body.breakables.get(target);
  if (!breakable) throw new Error('a jump has no target');
  return breakable;
}

export function checkBreak(body: BodyContext, written: ast.ExpressionOf<'break'>): Expression {
  const breakable = targetOf(body, written);
  const { target, values } = breakable;
  const result: ExpressionOf<'break'> = node({ kind: 'break', target, value: undefined }, NEVER, written.span);
  values?.add(written.value ? body.check(written.value, values.expectation) : unitNode(written.span), (value) => {
    if (written.value) result.value = value;
  });
  breakable.isLeft = true;
  return result;
}

export function checkContinue(body: BodyContext, written: ast.ExpressionOf<'continue'>): Expression {
  return node({ kind: 'continue', target: targetOf(body, written).target }, NEVER, written.span);
}

export function checkReturn(body: BodyContext, { value, span }: ast.ExpressionOf<'return'>): Expression {
  const { returnTy } = body.frame;
  if (!returnTy) return body.error('E0572', '`return` works only inside a function', span);
  if (!value && !body.inference.unify(returnTy, UNIT))
    body.error('E0069', `this function must return a \`${typeName(returnTy)}\``, span);
  return node({ kind: 'return', value: value && checkCoerced(body, value, returnTy) }, NEVER, span);
}
