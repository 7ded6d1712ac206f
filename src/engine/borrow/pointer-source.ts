// Says in the user's terms what a dereference in the IR stands for: a reference, a static, `Rc`, an index.
import type { LocalId, Place, Statement, Terminator } from '../ir';
import type { Definition } from '../resolve';
import { type Ty, typeName } from '../types';
import type { Subject } from './accesses';
import { baseType } from './places';

/** The step that gives a temporary its value. */
function definingStep({ body, flow, accessesOf }: Subject, local: LocalId): Statement | Terminator | undefined {
  if (body.locals[local].role !== 'temporary') return undefined;
  const assignment = accessesOf[local].find(({ kind }) => kind === 'assign');
  return assignment && flow.steps[assignment.point];
}

/** The `static` whose address a temporary holds. */
export function staticBehind(subject: Subject, local: LocalId): Definition | undefined {
  const step = definingStep(subject, local);
  if (step?.kind !== 'assign' || step.value.kind !== 'use' || step.value.operand.kind !== 'constant') return undefined;
  const { value } = step.value.operand;
  return value.kind === 'static-address' ? value.definition : undefined;
}

/** The type whose `Deref` or `Index` impl gave the reference that projection number `depth` goes through. */
export function lenderOf(subject: Subject, place: Place, depth: number): Ty | undefined {
  const step = depth === 0 ? definingStep(subject, place.local) : undefined;
  if (step?.kind !== 'call' || (step.origin !== 'deref' && step.origin !== 'index')) return undefined;
  const receiver = step.args[0].kind === 'constant' ? step.args[0].ty : step.args[0].place.ty;
  return receiver.kind === 'ref' ? receiver.pointee : receiver;
}

/** Completes "it is …" for a place whose projection number `depth` is a dereference. */
export function pointerSource(subject: Subject, place: Place, depth: number): string {
  const item = depth === 0 ? staticBehind(subject, place.local) : undefined;
  if (item) return `in the static \`${item.name}\``;
  const lender = lenderOf(subject, place, depth);
  if (lender) return `only lent by the \`${typeName(lender)}\` that holds it`;
  const pointer = baseType(subject.body, place, depth);
  if (pointer.kind === 'ref') return pointer.mutable ? 'behind a `&mut` reference' : 'behind a `&` reference';
  return pointer.kind === 'ptr' && pointer.mutable ? 'behind a `*mut` pointer' : 'behind a `*const` pointer';
}
