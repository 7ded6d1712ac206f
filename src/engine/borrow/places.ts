// Questions about places: which overlap, what they lie behind, and what the user calls them.
import type { Body, Place, Projection } from '../ir';
import { type Span, spanText } from '../source/span';
import { type Capture, hasDestructor, isBox, isUnion, type Ty, variantsOf } from '../types';

/** The local that holds a closure's environment. */
export const ENVIRONMENT_LOCAL = 1;
const MAX_QUOTED_LENGTH = 40;

/** The type that projection number `depth` is applied to. */
export function baseType(body: Body, place: Place, depth: number): Ty {
  return depth === 0 ? body.locals[place.local].ty : place.projections[depth - 1].ty;
}

export function prefixOf(body: Body, place: Place, length: number): Place {
  return { local: place.local, projections: place.projections.slice(0, length), ty: baseType(body, place, length) };
}

/** Whether the type has a `Drop` impl that sees all of its fields. `Box` is built in, so it does not count. */
export function hasOwnDestructor(ty: Ty): boolean {
  return ty.kind === 'adt' && !isBox(ty) && hasDestructor(ty.definition);
}

/** The types of the references and raw pointers that the place is reached through, from its local outward. */
export function pointersTo(body: Body, place: Place): Ty[] {
  return place.projections.flatMap((projection, depth) => {
    const base = baseType(body, place, depth);
    return projection.kind === 'deref' && !isBox(base) ? [base] : [];
  });
}

function isSameStep(a: Projection, b: Projection): boolean {
  if (a.kind === 'field' && b.kind === 'field') return a.index === b.index && a.variant === b.variant;
  if (a.kind === 'element' && b.kind === 'element') return a.offset === b.offset && a.fromEnd === b.fromEnd;
  return a.kind === 'deref' && b.kind === 'deref';
}

/** Whether `place` is certainly `prefix` or something reached from it. */
export function isPrefix(prefix: Place, place: Place): boolean {
  if (prefix.local !== place.local || prefix.projections.length > place.projections.length) return false;
  return prefix.projections.every((projection, depth) => isSameStep(projection, place.projections[depth]));
}

/** How far an access reaches: the place's own bytes, all that can be reached from it, or what dropping it touches. */
export type Reach = 'shallow' | 'deep' | 'drop';

/** Whether an access to one place may touch a borrowed place with the same local. */
export function mayOverlap(body: Body, borrowed: Place, accessed: Place, reach: Reach): boolean {
  for (const [depth, projection] of borrowed.projections.entries()) {
    const base = baseType(body, borrowed, depth);
    if (depth < accessed.projections.length) {
      const other = accessed.projections[depth];
      if (isUnion(base) && !isSameStep(projection, other)) return true;
      if (areDisjoint(projection, other, base)) return false;
    } else if (reach === 'drop' && hasOwnDestructor(base)) {
      return true;
    } else if (projection.kind === 'deref' && (reach === 'shallow' || (reach === 'drop' && !isBox(base)))) {
      return false;
    }
  }
  return true;
}

function areDisjoint(a: Projection, b: Projection, base: Ty): boolean {
  if (a.kind === 'subslice' && b.kind === 'element') return areDisjoint(b, a, base);
  if (a.kind === 'element' && b.kind === 'subslice') {
    if (a.fromEnd) return a.offset <= b.skipEnd;
    return a.offset < b.skipStart || a.offset >= knownLength(base) - b.skipEnd;
  }
  if (a.kind === 'subslice' && b.kind === 'subslice') {
    return Math.max(a.skipStart, b.skipStart) + Math.max(a.skipEnd, b.skipEnd) >= knownLength(base);
  }
  return a.kind !== 'index' && b.kind !== 'index' && !isSameStep(a, b);
}

/** Infinite for a slice, and for an array whose length is a parameter. */
export function knownLength(ty: Ty): number {
  return ty.kind === 'array' && ty.length.kind === 'const' ? Number(ty.length.value) : Number.POSITIVE_INFINITY;
}

/** In a closure's body, the capture that the place lies in, and how many projections lead to the captured place. */
export function captureAt(body: Body, place: Place): { capture: Capture; depth: number } | undefined {
  if (!body.closure || place.local !== ENVIRONMENT_LOCAL) return undefined;
  const fieldDepth = body.locals[ENVIRONMENT_LOCAL].ty.kind === 'ref' ? 1 : 0;
  const field = place.projections.at(fieldDepth);
  if (field?.kind !== 'field') return undefined;
  const capture = body.closure.captures[field.index];
  return { capture, depth: fieldDepth + (capture.mode === 'value' ? 1 : 2) };
}

/** The place as the user would write it, such as `self.items[_]`, or undefined for a temporary. */
export function placeName(body: Body, place: Place): string | undefined {
  const captured = captureAt(body, place);
  const variable = captured?.capture.variable ?? body.locals[place.local].variable;
  if (!variable || variable.isSynthetic) return undefined;
  let name = captured?.capture.path.length ? spanText(captured.capture.place.span) : variable.name;
  let stars = '';
  for (let depth = captured?.depth ?? 0; depth < place.projections.length; depth++) {
    const projection = place.projections[depth];
    stars = projection.kind === 'deref' ? `${stars}*` : '';
    if (projection.kind === 'field') name += `.${fieldName(baseType(body, place, depth), projection)}`;
    else if (projection.kind !== 'deref') name += '[_]';
  }
  return stars + name;
}

function fieldName(base: Ty, { variant, index }: Extract<Projection, { kind: 'field' }>): string {
  return base.kind === 'adt' ? variantsOf(base.definition)[variant].fields[index].name : String(index);
}

/** Words for a place in a message: its name, or else the text that `span` covers if that is short. */
export function quotePlace(body: Body, place: Place, span?: Span): string {
  const text = placeName(body, place) ?? (span?.file.isUser ? spanText(span) : '');
  return text !== '' && text.length <= MAX_QUOTED_LENGTH && !text.includes('\n') ? `\`${text}\`` : 'this value';
}
