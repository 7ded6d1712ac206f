// Reports moves out of places that must not be left empty: E0507, E0508 and E0509.
import type { Diagnostic } from '../source/diagnostic';
import { spanText } from '../source/span';
import { typeName } from '../types';
import { type Access, type Subject, scrutineeSpan } from './accesses';
import { adviceForStuckValue } from './advice';
import { immovableDepth } from './move-paths';
import { baseType, captureAt, quotePlace } from './places';
import { lenderOf, pointerSource } from './pointer-source';

export function checkIllegalMoves(subject: Subject): Diagnostic[] {
  const errors: Diagnostic[] = [];
  for (const accesses of subject.accessesAt) {
    for (const access of accesses) {
      const depth = access.kind === 'move' ? immovableDepth(subject.body, access.place) : -1;
      if (depth >= 0) errors.push(illegalMoveError(subject, access, depth));
    }
  }
  return errors;
}

function illegalMoveError(subject: Subject, access: Access, depth: number): Diagnostic {
  const { body } = subject;
  const { place } = access;
  const base = baseType(body, place, depth);
  const span = isIntoBinding(subject, access) ? scrutineeSpan(subject, access) : access.span;
  const lender = lenderOf(subject, place, depth);
  // In `shared.consume()` the text names the smart pointer, and it is the value inside that is moved.
  const isPointerNamed = lender !== undefined && /^\w+$/.test(spanText(span));
  const start = `${isPointerNamed ? 'the value in ' : ''}${quotePlace(body, place, span)} cannot be moved out`;
  const common = {
    span,
    related: span === access.span ? [] : [{ span: access.span, message: 'moved into this binding' }],
    help: adviceForStuckValue(place.ty, base, lender),
  };
  if (place.projections[depth].kind === 'deref') {
    const reason = captureAt(body, place)
      ? 'the closure that captured it may be called again'
      : `it is ${pointerSource(subject, place, depth)}`;
    const target = place.projections[depth].ty.kind;
    return {
      ...common,
      code: target === 'array' || target === 'slice' ? 'E0508' : 'E0507',
      message: `${start}, because ${reason}`,
    };
  }
  if (base.kind === 'adt') {
    return {
      ...common,
      code: 'E0509',
      message: `${start}, because the \`Drop\` impl of \`${typeName(base)}\` needs every field`,
    };
  }
  return { ...common, code: 'E0508', message: `${start}, because that would leave a hole in the ${base.kind}` };
}

function isIntoBinding({ body, flow }: Subject, { point }: Access): boolean {
  const step = flow.steps[point];
  const target = step.kind === 'assign' ? body.locals[step.place.local] : undefined;
  return target?.role === 'variable' && step.span.start <= target.span.start && target.span.end <= step.span.end;
}
