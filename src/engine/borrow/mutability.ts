// Reports writes and mutable borrows that a place does not allow: E0384, E0594 and E0596.
import type { Place } from '../ir';
import type { Diagnostic } from '../source/diagnostic';
import { spanText } from '../source/span';
import type { Expression, Variable } from '../types';
import type { Access, Subject } from './accesses';
import { adviceForReadOnly } from './advice';
import type { Initialization } from './initialization';
import { baseType, captureAt, quotePlace } from './places';
import { lenderOf, pointerSource, staticBehind } from './pointer-source';

/** Why a place cannot be changed. */
type Obstacle =
  | { readonly kind: 'variable'; readonly variable: Variable }
  /** Projection number `depth` goes through a `&` or a `*const`. */
  | { readonly kind: 'pointer'; readonly depth: number };

export function checkMutability(subject: Subject, initialization: Initialization): Diagnostic[] {
  const errors: Diagnostic[] = [];
  const borrowsOfImmutable = new Map<Variable, Access[]>();
  initialization.replay((access, state) => {
    const { kind, place } = access;
    // A closure's own body is checked against the variables that it captures.
    if ((kind !== 'assign' && kind !== 'borrow-mut' && kind !== 'reserve') || access.capture) return;
    const obstacle = findObstacle(subject, place);
    const root = initialization.paths.root(place.local);
    if (!obstacle || (root && !state.mayHaveBeenAssigned(root))) return;
    if (obstacle.kind === 'pointer') errors.push(pointerError(subject, access, obstacle.depth));
    else if (kind === 'assign' && place.projections.length === 0)
      errors.push(reassignmentError(subject, access, obstacle.variable));
    else if (kind === 'assign' || captureAt(subject.body, place))
      errors.push(variableError(subject, [access], obstacle.variable));
    else borrowsOfImmutable.set(obstacle.variable, [...(borrowsOfImmutable.get(obstacle.variable) ?? []), access]);
  });
  for (const [variable, borrows] of borrowsOfImmutable) errors.push(variableError(subject, borrows, variable));
  return errors;
}

function findObstacle(subject: Subject, place: Place): Obstacle | undefined {
  const { body } = subject;
  const captured = captureAt(body, place);
  let needsMutVariable = true;
  for (let depth = place.projections.length - 1; depth >= 0; depth--) {
    if (captured && depth === captured.depth - 1) {
      const { variable } = captured.capture;
      if (needsMutVariable && !variable.mutable && !isBehindMutableReference(captured.capture.place)) {
        return { kind: 'variable', variable };
      }
      needsMutVariable = false;
    }
    const base = baseType(body, place, depth);
    if (place.projections[depth].kind !== 'deref' || (base.kind !== 'ref' && base.kind !== 'ptr')) continue;
    const item = depth === 0 ? staticBehind(subject, place.local) : undefined;
    if (item?.kind === 'static' ? !item.item.isMutable : !base.mutable) return { kind: 'pointer', depth };
    if (base.kind === 'ptr') return undefined;
    needsMutVariable = false;
  }
  const { variable } = body.locals[place.local];
  return needsMutVariable && variable && !variable.mutable && !variable.isSynthetic
    ? { kind: 'variable', variable }
    : undefined;
}

function isBehindMutableReference(place: Expression): boolean {
  if (place.kind === 'field') return isBehindMutableReference(place.base);
  return place.kind === 'deref' && (place.operand.ty.kind !== 'adt' || isBehindMutableReference(place.operand));
}

function declareMutable(variable: Variable): Pick<Diagnostic, 'help' | 'fix'> {
  const help = `Declare it as \`mut ${variable.name}\`.`;
  if (!variable.span.file.isUser || spanText(variable.span) !== variable.name) return { help };
  return {
    help,
    fix: { title: `Make \`${variable.name}\` mutable`, edits: [{ span: variable.span, text: `mut ${variable.name}` }] },
  };
}

function reassignmentError({ accessesOf }: Subject, access: Access, variable: Variable): Diagnostic {
  const first = accessesOf[access.place.local].find((other) => other.kind === 'assign' && other !== access);
  return {
    code: 'E0384',
    message: `\`${variable.name}\` is not declared \`mut\`, so it cannot be assigned a second time`,
    span: access.span,
    related: [
      { span: first && first.point < access.point ? first.span : variable.span, message: 'first given a value here' },
    ],
    ...declareMutable(variable),
  };
}

function refusal({ body }: Subject, { kind, place, span }: Access): { code: string; start: string } {
  return kind === 'assign'
    ? { code: 'E0594', start: `${quotePlace(body, place)} cannot be assigned to` }
    : { code: 'E0596', start: `${quotePlace(body, place, span)} cannot be borrowed as mutable` };
}

/** When one variable is borrowed several times, the fault is put on its declaration. */
function variableError(subject: Subject, accesses: readonly Access[], variable: Variable): Diagnostic {
  const { code, start } = refusal(subject, accesses[0]);
  const isRepeated = accesses.length > 1;
  return {
    code,
    message: `${start}, because \`${variable.name}\` is not declared \`mut\``,
    span: isRepeated ? variable.span : accesses[0].span,
    related: isRepeated
      ? accesses.map(({ span }) => ({ span, message: 'borrowed as mutable here' }))
      : [{ span: variable.span, message: 'declared here' }],
    ...declareMutable(variable),
  };
}

function pointerError(subject: Subject, access: Access, depth: number): Diagnostic {
  const { code, start } = refusal(subject, access);
  const { body } = subject;
  const { place, span } = access;
  if (depth < (captureAt(body, place)?.depth ?? 0) && body.closure?.kind === 'Fn') {
    const message = `${start}, because this closure must be \`Fn\`, which may only read what it captures`;
    return { code, message, span, help: 'Accept an `FnMut` instead, or keep the value in a `Cell` or `RefCell`.' };
  }
  const message = `${start}, because it is ${pointerSource(subject, place, depth)}`;
  if (depth === 0 && staticBehind(subject, place.local))
    return { code, message, span, help: 'A `static` can be changed only through a `Mutex` or an atomic.' };
  const { variable, role } = body.locals[place.local];
  const isNamedReference = depth === 0 && variable?.ty.kind === 'ref';
  const related = isNamedReference ? [{ span: variable.span, message: 'this reference allows only reading' }] : [];
  const help =
    isNamedReference && role === 'parameter'
      ? `Take \`${variable.name}\` as a \`&mut\` reference.`
      : adviceForReadOnly(baseType(body, place, depth), lenderOf(subject, place, depth));
  return { code, message, span, related, help };
}
