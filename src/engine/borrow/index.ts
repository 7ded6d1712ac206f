// The door of move and borrow checking, which runs on the built IR of the user's bodies.
// Whatever it cannot follow it leaves unconstrained, so a gap lets a wrong program run and never rejects a right one.

import { inSourceOrder } from '../checks';
import { builtBody, RETURN_LOCAL } from '../ir';
import type { Diagnostic } from '../source/diagnostic';
import type { Closure, TypedBody } from '../types';
import { subjectOf } from './accesses';
import { conflictErrors } from './conflict-errors';
import { checkConstantDrops } from './constant-drops';
import { Extents } from './extents';
import { checkGuards } from './guards';
import { checkIllegalMoves } from './illegal-moves';
import { Initialization } from './initialization';
import { Liveness } from './liveness';
import { findConflicts } from './loans';
import { checkMutability } from './mutability';
import { ENVIRONMENT_LOCAL } from './places';
import { environmentType, inferRegions } from './regions/body-constraints';
import { type ClosureSummary, summarize } from './regions/closure-summary';
import { checkSignature } from './signature-errors';
import { checkUsesOfEmptyPlaces } from './use-after-move';

export { checkItemLifetimes } from './item-lifetimes';

/**
 * In rustc's order. Every diagnostic is an ownership error: the program is well typed, and can be run to see what
 * goes wrong.
 */
export function checkOwnership(typed: TypedBody): Diagnostic[] {
  const errors = checkBody(typed, undefined, new Map());
  const distinct = new Map(errors.map((error) => [`${error.code}:${error.span.file.name}:${error.span.start}`, error]));
  return [...distinct.values()];
}

/** Closures are checked first, since the body that creates one has to meet what it demands. */
function checkBody(
  typed: TypedBody,
  closure: Closure | undefined,
  summaries: Map<Closure, ClosureSummary>,
): Diagnostic[] {
  const inClosures = typed.closures.flatMap((inner) => checkBody(inner.body, inner, summaries));
  const subject = subjectOf(builtBody(typed, closure), typed);
  const initialization = new Initialization(subject);
  const regions = inferRegions(subject, summaries);
  if (closure) {
    const inputs = regions.locals.slice(ENVIRONMENT_LOCAL + 1, subject.body.parameterCount + 1);
    const shared = { environment: environmentType(regions), inputs, output: regions.locals[RETURN_LOCAL] };
    summaries.set(closure, summarize(shared, regions.constraints));
  }
  const liveness = new Liveness(subject, regions, initialization);
  const extents = new Extents(regions.constraints, liveness);
  const conflicts = conflictErrors(subject, findConflicts(subject, regions, extents), extents);
  const inGuards = closure ? [] : checkGuards(typed);
  const own = [
    ...checkSignature(subject, regions),
    ...conflicts,
    ...inGuards.filter((error) => !conflicts.some(({ span }) => span.start === error.span.start)),
    ...checkUsesOfEmptyPlaces(subject, initialization),
    ...checkMutability(subject, initialization),
    ...checkIllegalMoves(subject),
    ...checkConstantDrops(subject, initialization),
  ];
  return [...inClosures, ...regions.solver.errors, ...inSourceOrder(own)];
}
