// Reports moves out of places that must not be left empty: E0507, E0508 and E0509.
import type { Diagnostic } from '../source/diagnostic';
import type { Span } from '../source/span';
import { typeName } from '../types';
import type { Access, Subject } from './accesses';
import { immovableDepth } from './move-paths';
import { baseType, captureAt, isPrefix, quotePlace } from './places';
import { pointerSource } from './pointer-source';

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
  const span = matchedSpan(subject, access) ?? access.span;
  const start = `${quotePlace(body, place, span)} cannot be moved out`;
  const common = {
    span,
    related: span === access.span ? [] : [{ span: access.span, message: 'moved into this binding' }],
    help: `\`${typeName(place.ty)}\` is not \`Copy\`. Borrow it with \`&\`, clone it, or swap something in with \`std::mem::replace\`.`,
  };
  if (place.projections[depth].kind === 'deref') {
    const reason = captureAt(body, place)
      ? 'the closure that captured it may be called again'
      : `it is ${pointerSource(subject, place, depth)}`;
    return { ...common, code: 'E0507', message: `${start}, because ${reason}` };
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

/** For a move into a pattern's binding, the expression that the pattern is matched against. */
function matchedSpan({ body, flow, accessesOf }: Subject, access: Access): Span | undefined {
  const step = flow.steps[access.point];
  if (step.kind !== 'assign' || body.locals[step.place.local].span.start !== step.span.start) return undefined;
  if (body.locals[step.place.local].role !== 'variable') return undefined;
  const isScrutinee = ({ kind, point, place }: Access): boolean =>
    kind === 'mention' && point < access.point && isPrefix(place, access.place);
  return accessesOf[access.place.local].findLast(isScrutinee)?.span;
}
