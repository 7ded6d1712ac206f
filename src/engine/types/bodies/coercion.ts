// Implicit conversions, each recorded as nodes around the converted expression.
import type { Span } from '../../source/span';
import type * as ast from '../../syntax/ast';
import { findPart, isUnknown, mapSignature, resolve, shallow } from '../fold';
import { ERROR, functionPointerTy, pointerTy } from '../intern';
import { knownGoal, knownTraitName } from '../known';
import { typeName } from '../names';
import { declaredCallSignature } from '../traits/builtin';
import { type FunctionPointerTy, HAS_ERROR, type Predicate, type RawPointerTy, type ReferenceTy, type Ty } from '../ty';
import type { Expression } from '../typed-tree';
import { applyDerefs, autoderef, autoref, makeMutable, referent } from './autoderef';
import { type BodyContext, firmly } from './context';
import { mismatchHelp } from './mismatch-help';
import { adjustment, errorNode, implicitCast } from './nodes';
import { unifyThroughOwnOpaques } from './opaques';

export function checkCoerced(body: BodyContext, expression: ast.Expression, target: Ty): Expression {
  return coerce(body, body.check(expression, firmly(target)), target);
}

/** Reports a mismatch. An argument's `&mut` reborrow is two-phase. */
export function coerce(body: BodyContext, expression: Expression, target: Ty, isArgument = false): Expression {
  const coerced = tryCoerce(body, expression, target, isArgument);
  if (coerced) return coerced;
  reportMismatch(body, expression.ty, target, valueSpan(expression));
  return errorNode(expression.span);
}

/** Where the value of an expression comes from, looking into blocks. */
export function valueSpan(expression: Expression): Span {
  if (expression.kind !== 'block') return expression.span;
  return expression.tail ? valueSpan(expression.tail) : expression.span;
}

export function reportMismatch(body: BodyContext, actual: Ty, expected: Ty, span: Span): void {
  if ((resolve(actual).flags | resolve(expected).flags) & HAS_ERROR) body.hasErrors = true;
  else
    body.error(
      'E0308',
      `expected \`${typeName(expected)}\`, found \`${typeName(actual)}\``,
      span,
      mismatchHelp(body, actual, expected),
    );
  body.inference.unify(actual, ERROR);
}

/** Makes the types equal, with no conversion. */
export function demand(body: BodyContext, actual: Ty, expected: Ty, span: Span): boolean {
  const isEqual = body.inference.unify(actual, expected);
  if (!isEqual) reportMismatch(body, actual, expected, span);
  return isEqual;
}

/** Binds nothing when it fails. */
export function tryCoerce(
  body: BodyContext,
  expression: Expression,
  targetTy: Ty,
  isArgument = false,
): Expression | undefined {
  const { inference } = body;
  const source = inference.settle(expression.ty);
  const target = shallow(targetTy);
  if (source.kind === 'never' && target.kind !== 'never') {
    if (isUnknown(target)) inference.markDiverging(target);
    return implicitCast('never', expression, target);
  }
  if (source === target && !(source.kind === 'ref' && source.mutable)) return expression;
  const unsized = coerceUnsized(body, expression, source, target);
  if (unsized) return unsized;
  if (source.kind === 'ref' && target.kind === 'ref')
    return coerceReference(body, expression, source, target, isArgument);
  if ((source.kind === 'ref' || source.kind === 'ptr') && target.kind === 'ptr')
    return coerceToPointer(body, expression, source, target);
  if (target.kind === 'fn-ptr' && declaredCallSignature(source))
    return coerceToFunctionPointer(body, expression, source, target);
  return unifyThroughOwnOpaques(body, source, target) ? expression : undefined;
}

function coerceReference(
  body: BodyContext,
  expression: Expression,
  source: ReferenceTy,
  target: ReferenceTy,
  isArgument: boolean,
): Expression | undefined {
  if (target.mutable && !source.mutable) return undefined;
  for (const steps of autoderef(body, source, expression.span)) {
    if (steps.length === 1 || !body.inference.unify(steps[steps.length - 1], target.pointee)) continue;
    if (steps.length === 2 && !source.mutable) return expression;
    return autoref(body, applyDerefs(body, expression, steps), target.mutable, isArgument);
  }
  return undefined;
}

function coerceToPointer(
  body: BodyContext,
  expression: Expression,
  source: ReferenceTy | RawPointerTy,
  target: RawPointerTy,
): Expression | undefined {
  if ((target.mutable && !source.mutable) || !body.inference.unify(source.pointee, target.pointee)) return undefined;
  if (source.kind === 'ref') return rawReborrow(body, expression, target.mutable);
  return source.mutable === target.mutable ? expression : implicitCast('pointer', expression, target);
}

export function rawReborrow(body: BodyContext, reference: Expression, mutable: boolean): Expression {
  const place = referent(reference);
  if (mutable) makeMutable(body, place);
  return adjustment({ kind: 'raw-borrow', mutable, place }, pointerTy(place.ty, mutable), reference);
}

/** The function pointer that a function item, function pointer or closure would become. */
export function functionPointerFor(body: BodyContext, ty: Ty, span: Span): Ty | undefined {
  const signature = declaredCallSignature(ty);
  return signature && functionPointerTy(mapSignature(signature, (part) => body.inference.normalize(part, span)));
}

function coerceToFunctionPointer(
  body: BodyContext,
  expression: Expression,
  source: Ty,
  target: FunctionPointerTy,
): Expression | undefined {
  const pointer = functionPointerFor(body, source, expression.span);
  if (
    pointer?.kind !== 'fn-ptr' ||
    (pointer.isUnsafe && !target.isUnsafe) ||
    pointer.args.length !== target.args.length
  )
    return undefined;
  if (!body.inference.solver.unifier.unifyAll(pointer.args, target.args)) return undefined;
  if (source.kind === 'fn-ptr')
    return source.isUnsafe === target.isUnsafe ? expression : implicitCast('pointer', expression, target);
  if (source.kind === 'closure') {
    body.deferred.closures.get(source.closure)?.push(() => {
      if (source.closure.captures.length === 0) return;
      body.error('E0308', 'a closure that captures variables cannot become a function pointer', expression.span);
    });
  }
  return implicitCast('reify', expression, target);
}

function coerceUnsized(body: BodyContext, expression: Expression, source: Ty, target: Ty): Expression | undefined {
  const arePointers =
    (source.kind === 'ref' || source.kind === 'ptr') && (target.kind === 'ref' || target.kind === 'ptr');
  if (!arePointers && (source.kind !== 'adt' || source.tag !== target.tag)) return undefined;
  const hasParameterBound = (): boolean => body.inference.solver.environment.assumptions.some(isUnsizingGoal);
  const mayBeUnsized = (part: Ty): boolean =>
    part.kind === 'dyn' || part.kind === 'slice' || (part.kind === 'param' && hasParameterBound());
  if (!findPart(target, mayBeUnsized) || resolve(source) === resolve(target)) return undefined;
  const goals = body.inference.solver.unifier.attempt(() => proveUnsizing(body, source, target));
  if (!goals) return undefined;
  for (const goal of goals) body.inference.require(goal, expression.span);
  return implicitCast('unsize', reborrowAs(body, expression, source, target), target);
}

/** Gives a pointer the target's kind and mutability, so that the cast only has to add metadata. */
function reborrowAs(body: BodyContext, expression: Expression, source: Ty, target: Ty): Expression {
  if (source.kind !== 'ref') return expression;
  if (target.kind === 'ptr') return rawReborrow(body, expression, target.mutable);
  return target.kind === 'ref' && source.mutable ? autoref(body, referent(expression), target.mutable) : expression;
}

function isUnsizingGoal(goal: Predicate): boolean {
  const name = goal.kind === 'trait' ? knownTraitName(goal.trait) : undefined;
  return name === 'CoerceUnsized' || name === 'Unsize';
}

/** Decides by the shape of the types alone. The other bounds that it meets are left to prove, or to be reported. */
function proveUnsizing(body: BodyContext, source: Ty, target: Ty): Predicate[] | undefined {
  const remaining: Predicate[] = [];
  const queue = [knownGoal('CoerceUnsized', source, target)];
  for (const goal of queue) {
    if (goal.kind !== 'trait' || !isUnsizingGoal(goal)) {
      remaining.push(goal);
      continue;
    }
    const [from, to] = goal.args.map(shallow);
    if (isUnknown(from)) {
      if (to.kind !== 'dyn' || !body.inference.isKnownSized(from)) return undefined;
      remaining.push(goal);
      continue;
    }
    if (from.kind === 'dyn' && from.tag === to.tag) return undefined;
    const reduction = body.inference.solver.reduceTrait({ trait: goal.trait, args: goal.args.map(resolve) });
    if (typeof reduction === 'string') return undefined;
    queue.push(...reduction);
  }
  return remaining;
}
