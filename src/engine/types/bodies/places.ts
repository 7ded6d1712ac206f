// Fields, indexing, dereferencing, borrowing and assignment.
import { closestName, isVisibleFrom } from '../../resolve';
import type * as ast from '../../syntax/ast';
import { numericFamily, shallow } from '../fold';
import { freshVariable, pointerTy, projectionTy, referenceTy, UNIT, USIZE } from '../intern';
import { declaredFieldTypes } from '../items/signatures';
import { associatedTypeOf, knownGoal, knownTrait, methodOf, pointeeOf } from '../known';
import { typeName } from '../names';
import type { Ty } from '../ty';
import type { Expression } from '../typed-tree';
import { isPlace } from '../walk';
import { valueExpectation } from './arguments';
import { applyDerefs, autoderef, autoref, derefTarget, makeMutable, pointerTo } from './autoderef';
import { checkCoerced, coerce } from './coercion';
import type { BodyContext, Expectation } from './context';
import { refuseMissingImpl } from './library-gaps';
import { callKind, errorNode, functionNode, node } from './nodes';
import { probeMethod } from './probe';

interface FoundField {
  readonly index: number;
  readonly ty: Ty;
}

function findField(body: BodyContext, ty: Ty, name: ast.Identifier): FoundField | 'private' | undefined {
  if (ty.kind === 'tuple') {
    const index = Number(name.name);
    return index < ty.args.length ? { index, ty: ty.args[index] } : undefined;
  }
  if (ty.kind !== 'adt' || ty.definition.kind === 'enum') return undefined;
  const field = ty.definition.fields.find((candidate) => candidate.name === name.name);
  if (!field) return undefined;
  if (!isVisibleFrom(field, body.owner, name.span)) return 'private';
  return {
    index: field.index,
    ty: body.inference.instantiate(declaredFieldTypes(ty.definition)[field.index], ty.args, name.span),
  };
}

export function checkField(body: BodyContext, { base: written, name, span }: ast.ExpressionOf<'field'>): Expression {
  const base = body.check(written);
  const baseTy = body.known(base.ty, base.span);
  let isPrivate = false;
  let last = baseTy;
  for (const steps of autoderef(body, baseTy, span)) {
    last = body.known(steps[steps.length - 1], base.span);
    const field = findField(body, last, name);
    if (typeof field === 'object')
      return node({ kind: 'field', base: applyDerefs(body, base, steps), index: field.index }, field.ty, span);
    isPrivate ||= field === 'private';
  }
  if (last.kind === 'error') return errorNode(span);
  const subject = `\`${typeName(baseTy)}\``;
  if (isPrivate) return body.error('E0616', `the field \`${name.name}\` of ${subject} is private`, name.span);
  if (probeMethod(body, baseTy, name))
    return body.error('E0615', `\`${name.name}\` is a method: call it with \`()\``, name.span);
  const isPrimitive = numericFamily(baseTy) || baseTy.kind === 'bool' || baseTy.kind === 'char';
  return body.error(
    isPrimitive ? 'E0610' : 'E0609',
    `${subject} has no field \`${name.name}\``,
    name.span,
    missingFieldHelp(last, name.name),
  );
}

function missingFieldHelp(ty: Ty, name: string): string | undefined {
  if (ty.kind === 'ptr') return `a raw pointer is not followed automatically: write \`(*pointer).${name}\``;
  if (ty.kind !== 'adt' || ty.definition.kind === 'enum') return undefined;
  if (ty.definition.name === 'MaybeUninit')
    return `reach it through a raw pointer: \`&raw mut (*value.as_mut_ptr()).${name}\``;
  const similar = ty.definition.isUser
    ? closestName(
        name,
        ty.definition.fields.map((field) => field.name),
      )
    : undefined;
  return similar && `did you mean \`${similar}\`?`;
}

export function checkOffsetOf(body: BodyContext, { type, fields, span }: ast.ExpressionOf<'offsetOf'>): Expression {
  const container = body.lower(type);
  const path: number[] = [];
  let ty = container;
  for (const name of fields) {
    const field = findField(body, body.known(ty, span), name);
    if (field === 'private') return body.error('E0616', `the field \`${name.name}\` is private`, name.span);
    if (!field) return body.error('E0609', `\`${typeName(ty)}\` has no field \`${name.name}\``, name.span);
    path.push(field.index);
    ty = field.ty;
  }
  return node({ kind: 'offset-of', container, path }, USIZE, span);
}

export function checkIndex(body: BodyContext, written: ast.ExpressionOf<'index'>): Expression {
  const { inference } = body;
  const { span } = written;
  const base = body.check(written.base);
  const index = body.check(written.index);
  const baseTy = body.known(base.ty, base.span);
  const indexTy = inference.settle(index.ty);
  const isInteger = indexTy === USIZE || (indexTy.kind === 'variable' && indexTy.family === 'int');
  for (const steps of autoderef(body, baseTy, span)) {
    const ty = body.known(steps[steps.length - 1], base.span);
    if (ty.kind === 'error' || indexTy.kind === 'error') return errorNode(span);
    if ((ty.kind === 'array' || ty.kind === 'slice') && isInteger) {
      return node(
        { kind: 'index', base: applyDerefs(body, base, steps), index: coerce(body, index, USIZE) },
        ty.element,
        span,
      );
    }
    const args = [ty, freshVariable()];
    const goal = knownGoal('Index', ...args);
    if (ty.kind === 'ref' || !inference.mayHold(goal)) {
      if (body.owner.isUser) refuseMissingImpl(inference.solver, goal, span);
      continue;
    }
    inference.require(goal, index.span);
    const trait = knownTrait('Index');
    const operands = [
      autoref(body, applyDerefs(body, base, steps), false),
      coerce(body, index, inference.settle(args[1])),
    ];
    const output = inference.normalize(projectionTy(associatedTypeOf(trait, 'Output'), args), index.span);
    const call = node(
      callKind(functionNode(methodOf(trait, 'index'), args, span), operands, 'index'),
      referenceTy(output, false),
      span,
    );
    return node({ kind: 'deref', operand: call }, output, span);
  }
  return body.error(
    'E0608',
    `\`${typeName(baseTy)}\` cannot be indexed`,
    span,
    baseTy.kind === 'tuple' ? 'a tuple has fields: `.0`, `.1`' : undefined,
  );
}

export function checkDeref(body: BodyContext, { operand: written, span }: ast.ExpressionOf<'unary'>): Expression {
  const operand = body.check(written);
  const ty = body.known(operand.ty, operand.span);
  if (ty.kind === 'error') return errorNode(span);
  const target = pointeeOf(ty) ?? derefTarget(body, ty, span);
  if (target) return node({ kind: 'deref', operand: pointerTo(body, operand, target) }, target, span);
  if (body.owner.isUser) refuseMissingImpl(body.inference.solver, knownGoal('Deref', ty), span);
  return body.error('E0614', `\`${typeName(ty)}\` is not a pointer, so \`*\` does not work on it`, span);
}

export function checkBorrow(
  body: BodyContext,
  { operand, isMutable: mutable, isRaw, span }: ast.ExpressionOf<'borrow'>,
  expected: Expectation,
): Expression {
  const wanted = expected?.isFirm ? body.inference.settle(expected.ty) : undefined;
  const place = body.check(
    operand,
    wanted?.kind === 'ref' || wanted?.kind === 'ptr' ? valueExpectation(wanted.pointee) : undefined,
  );
  if (shallow(place.ty).kind === 'error') return errorNode(span);
  if (mutable) makeMutable(body, place);
  if (!isRaw) return node({ kind: 'borrow', mutable, place, isTwoPhase: false }, referenceTy(place.ty, mutable), span);
  if (!isPlace(place)) return body.error('E0745', 'a raw pointer cannot be taken to a temporary', operand.span);
  return node({ kind: 'raw-borrow', mutable, place }, pointerTy(place.ty, mutable), span);
}

export function checkAssignment(body: BodyContext, { left, right, span }: ast.ExpressionOf<'assign'>): Expression {
  const target = body.check(left);
  const value = checkCoerced(body, right, target.ty);
  if (!isPlace(target) && target.kind !== 'error')
    body.error('E0070', 'this is not something that can be assigned to', left.span);
  makeMutable(body, target);
  body.inference.require(knownGoal('Sized', target.ty), left.span);
  return node({ kind: 'assign', target, value }, UNIT, span);
}
