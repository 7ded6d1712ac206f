// Dereferencing, whether written or implied, and borrowing the places that it gives.
import { LimitError } from '../../source/diagnostic';
import type { Span } from '../../source/span';
import { isUnknown, shallow } from '../fold';
import { projectionTy, referenceTy } from '../intern';
import { associatedTypeOf, isBox, knownGoal, knownTrait, methodOf, traitGoal } from '../known';
import type { Ty } from '../ty';
import type { Expression, ExpressionOf } from '../typed-tree';
import type { BodyContext } from './context';
import { adjustment, callKind, functionNode } from './nodes';

const MAX_DEREFERENCES = 128;

/** The type behind a reference, a `Box` or a `Deref` impl. Not behind a raw pointer, which is never followed implicitly. */
export function derefTarget(body: BodyContext, pointer: Ty, span: Span): Ty | undefined {
  const ty = shallow(pointer);
  if (ty.kind === 'ref' || isBox(ty)) return shallow(ty.args[0]);
  if (ty.kind !== 'adt' && ty.kind !== 'param' && ty.kind !== 'projection' && ty.kind !== 'opaque' && ty.kind !== 'dyn')
    return undefined;
  if (!body.inference.mayHold(knownGoal('Deref', ty))) return undefined;
  const target = projectionTy(associatedTypeOf(knownTrait('Deref'), 'Target'), [ty]);
  return body.inference.settle(body.inference.normalize(target, span));
}

/** The type, then each type that dereferencing leads to. */
export function* autoderef(body: BodyContext, start: Ty, span: Span): Generator<readonly Ty[]> {
  const steps: Ty[] = [];
  for (let ty: Ty | undefined = shallow(start); ty; ty = isUnknown(ty) ? undefined : derefTarget(body, ty, span)) {
    if (steps.push(ty) > MAX_DEREFERENCES) throw new LimitError(`${MAX_DEREFERENCES} automatic dereferences`, span);
    yield steps;
  }
}

/** Dereferences `expression`, whose type is `steps[0]`, until it has the last type of `steps`. */
export function applyDerefs(body: BodyContext, expression: Expression, steps: readonly Ty[]): Expression {
  let place = expression;
  for (const target of steps.slice(1)) {
    place = adjustment({ kind: 'deref', operand: pointerTo(body, place, target) }, target, place);
  }
  return place;
}

/** The expression itself if a built-in `*` works on it, or else the call of its `deref`. */
export function pointerTo(body: BodyContext, expression: Expression, target: Ty): Expression {
  const ty = shallow(expression.ty);
  if (ty.kind === 'ref' || ty.kind === 'ptr' || isBox(ty)) return expression;
  body.inference.require(knownGoal('Deref', ty), expression.span);
  const callee = functionNode(methodOf(knownTrait('Deref'), 'deref'), [ty], expression.span);
  return adjustment(
    callKind(callee, [autoref(body, expression, false)], 'deref'),
    referenceTy(target, false),
    expression,
  );
}

export function autoref(body: BodyContext, place: Expression, mutable: boolean, allowsTwoPhase = false): Expression {
  if (mutable) makeMutable(body, place);
  const isTwoPhase = mutable && allowsTwoPhase;
  return adjustment({ kind: 'borrow', mutable, place, isTwoPhase }, referenceTy(place.ty, mutable), place);
}

/** `*reference`, as an adjustment. */
export function referent(reference: Expression): Expression {
  return adjustment({ kind: 'deref', operand: reference }, shallow(reference.ty).args[0], reference);
}

/** A place is first built to be read. For a write, each `deref` and `index` call in it becomes its `_mut` twin. */
export function makeMutable(body: BodyContext, place: Expression): void {
  if (place.kind === 'field' || place.kind === 'index') makeMutable(body, place.base);
  if (place.kind !== 'deref') return;
  const { operand } = place;
  if (operand.kind === 'call' && (operand.origin === 'deref' || operand.origin === 'index'))
    switchToMutable(body, operand, place.ty);
  else if (shallow(operand.ty).kind !== 'ptr') makeMutable(body, operand);
}

/** Where there is no such twin the call stays, and the borrow checker reports the write. */
function switchToMutable(body: BodyContext, call: ExpressionOf<'call'>, target: Ty): void {
  const [receiver] = call.args;
  const trait = knownTrait(call.origin === 'deref' ? 'DerefMut' : 'IndexMut');
  const goal = traitGoal(trait, call.callee.ty.args);
  if (receiver.kind !== 'borrow' || receiver.mutable || !body.inference.mayHold(goal)) return;
  body.inference.require(goal, call.span);
  call.callee = functionNode(methodOf(trait, `${call.origin}_mut`), call.callee.ty.args, call.callee.span);
  call.args[0] = autoref(body, receiver.place, true);
  call.ty = referenceTy(target, true);
}
