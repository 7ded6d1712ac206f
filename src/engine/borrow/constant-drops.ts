// Reports a destructor that would have to run at compile time (E0493).
import type { LocalId, Operand } from '../ir';
import type { Diagnostic } from '../source/diagnostic';
import { hasDestructor, needsDrop, typeName } from '../types';
import type { Subject } from './accesses';
import type { Initialization } from './initialization';

export function checkConstantDrops(subject: Subject, initialization: Initialization): Diagnostic[] {
  const { body, owner } = subject;
  if (body.closure || (owner.kind === 'function' && !owner.item.isConst)) return [];
  const owning = localsThatMayOwn(subject);
  const errors: Diagnostic[] = [];
  initialization.replay(({ kind, place, span }, state) => {
    if ((kind !== 'drop' && kind !== 'replace') || !needsDrop(place.ty, owner)) return;
    const isBehindPointer = place.projections.some((projection) => projection.kind === 'deref');
    const root = initialization.paths.root(place.local);
    if (!isBehindPointer && (!owning.has(place.local) || (root && !state.mayBePartlyFull(root)))) return;
    errors.push({
      code: 'E0493',
      message: `a \`${typeName(place.ty)}\` is dropped here, and its destructor cannot run at compile time`,
      span: place.projections.length === 0 ? body.locals[place.local].span : span,
      help: 'Return the value, take it by reference, or leave out `const`.',
    });
  });
  return errors;
}

/** rustc goes by the value where it can see it, so `None` may be dropped whatever its type. */
function localsThatMayOwn({ body, flow, owner }: Subject): Set<LocalId> {
  const owning = new Set(body.locals.flatMap(({ role }, local) => (role === 'parameter' ? [local] : [])));
  const mayOwn = (operand: Operand): boolean =>
    operand.kind === 'move' && owning.has(operand.place.local) && needsDrop(operand.place.ty, owner);
  for (const step of flow.steps) {
    if (step.kind === 'call') owning.add(step.destination.local);
    if (step.kind !== 'assign') continue;
    const { place, value } = step;
    const hasOwn = place.ty.kind === 'adt' && hasDestructor(place.ty.definition);
    if (
      value.kind === 'aggregate' ? hasOwn || value.fields.some(mayOwn) : value.kind === 'use' && mayOwn(value.operand)
    )
      owning.add(place.local);
  }
  return owning;
}
