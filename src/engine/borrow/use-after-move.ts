// Reports uses of places that have been moved out of (E0382) or never given a value (E0381).
import type { Place } from '../ir';
import type { Diagnostic, RelatedSpan } from '../source/diagnostic';
import { isUnion } from '../types';
import { type Access, overwritesLocal, reportedSpan, type Subject } from './accesses';
import { adviceAfterMove } from './advice';
import { walkBackward } from './flow';
import type { Initialization, InitializationState } from './initialization';
import type { MovePath, MovePaths } from './move-paths';
import { baseType, hasOwnDestructor, isPrefix, prefixOf, quotePlace } from './places';

/** A use of a path that may be empty. */
interface EmptyUse {
  readonly access: Access;
  readonly path: MovePath;
  /** Only a part of the used place is empty. */
  readonly isPartial: boolean;
}

export function checkUsesOfEmptyPlaces(subject: Subject, initialization: Initialization): Diagnostic[] {
  const { paths } = initialization;
  // As in rustc, one move gives one error, and a later use replaces it unless that is of the same place or an owner.
  const errors = new Map<string, { place: Place; diagnostic: Diagnostic }>();
  initialization.replay((access, state) => {
    if (subject.body.locals[access.place.local].role === 'temporary') return;
    const use = findEmptyUse(subject, paths, access, state);
    if (!use) return;
    const moves = movesBefore(subject, paths, use);
    const key = `${access.place.local}:${moves.map(({ point }) => point)}`;
    const earlier = errors.get(key);
    if (earlier && (moves.length === 0 || isPrefix(access.place, earlier.place))) return;
    const diagnostic = moves.length > 0 ? movedError(subject, use, moves) : unassignedError(subject, use, paths, state);
    errors.set(key, { place: access.place, diagnostic });
  });
  return [...errors.values()].map(({ diagnostic }) => diagnostic);
}

function findEmptyUse(
  subject: Subject,
  paths: MovePaths,
  access: Access,
  state: InitializationState,
): EmptyUse | undefined {
  const needed = placeNeededBy(subject, access);
  const found = needed && paths.closest(needed.place);
  if (!needed || !found) return undefined;
  if (state.mayBeEmpty(found.path)) return { access, path: found.path, isPartial: false };
  if (!needed.whole) return undefined;
  // An index may name any element, so the whole array has to be there.
  const next = needed.place.projections.at(found.depth);
  const parts = !next || next.kind === 'index' ? [found.path] : paths.covering(needed.place);
  const path = firstEmpty(parts, state);
  return path && { access, path, isPartial: true };
}

function firstEmpty(paths: Iterable<MovePath>, state: InitializationState): MovePath | undefined {
  for (const path of paths) {
    const empty = state.mayBeEmpty(path) ? path : firstEmpty(path.children.values(), state);
    if (empty) return empty;
  }
  return undefined;
}

/** The place that must hold a value for the access, and whether all its parts must. */
function placeNeededBy({ body }: Subject, { kind, place }: Access): { place: Place; whole: boolean } | undefined {
  switch (kind) {
    case 'copy':
    case 'move':
    case 'borrow':
    case 'borrow-mut':
    case 'reserve':
      return { place, whole: true };
    case 'discriminant':
    case 'length':
      return { place, whole: false };
    case 'assign': {
      const depth = place.projections.length - 1;
      if (depth < 0) return undefined;
      const owner = baseType(body, place, depth);
      return isUnion(owner) ? undefined : { place: prefixOf(body, place, depth), whole: hasOwnDestructor(owner) };
    }
    default:
      return undefined;
  }
}

/** The moves that can have emptied the path, with no assignment between them and the use. */
function movesBefore(
  { flow, accessesAt, accessesOf }: Subject,
  paths: MovePaths,
  { access, path }: EmptyUse,
): Access[] {
  const moves = new Set<Access>();
  const passes = (other: Access): boolean => {
    if (other.place.local !== access.place.local) return true;
    if (overwritesLocal(other)) return false;
    if (other.kind !== 'move' && other.kind !== 'assign') return true;
    if (!paths.covering(other.place).some(({ index, end }) => index <= path.index && path.index < end)) return true;
    if (other.kind === 'move') moves.add(other);
    return false;
  };
  const sameStep = accessesAt[access.point];
  if (sameStep.slice(0, sameStep.indexOf(access)).toReversed().every(passes)) {
    walkBackward(flow, [access.point], (point) => accessesAt[point].toReversed().every(passes));
  }
  const sorted = [...moves].sort((a, b) => a.point - b.point);
  // A variable that starts out empty is blamed on that, and not on a move in the previous turn of a loop.
  const onlyRoundLoop = sorted.every((move) => move.point > access.point || move === access);
  const lastOverwrite = accessesOf[access.place.local].findLast(
    (other) => other.point < access.point && overwritesLocal(other),
  );
  return onlyRoundLoop && lastOverwrite?.kind === 'storage-live' ? [] : sorted;
}

function verbFor({ kind }: Access): string {
  return kind === 'assign' ? 'assigned to' : 'used';
}

function movedError(subject: Subject, { access, isPartial }: EmptyUse, moves: readonly Access[]): Diagnostic {
  const { body } = subject;
  const moved = moves[0].place;
  const movedName = quotePlace(body, moved);
  const message = isPartial
    ? `${quotePlace(body, access.place)} is ${verbFor(access)} here, but part of it has been moved out`
    : `${movedName} is ${verbFor(access)} here, but its value has been moved`;
  const related: RelatedSpan[] = moves.map((move) => {
    const where = move.capture ? 'moved into this closure' : 'moved here';
    const isEarlierTurn = move === access || move.point > access.point;
    return { span: move.span, message: isEarlierTurn ? `${where}, in an earlier turn of the loop` : where };
  });
  const help = adviceAfterMove(movedName, moved.ty);
  return { code: 'E0382', message, span: reportedSpan(subject, access), related, help };
}

function unassignedError(
  { body }: Subject,
  { access }: EmptyUse,
  paths: MovePaths,
  state: InitializationState,
): Diagnostic {
  const { local } = access.place;
  const root = paths.root(local);
  const name = quotePlace(body, prefixOf(body, access.place, 0));
  const problem = root && state.mayHaveBeenAssigned(root) ? 'on some paths it has no value yet' : 'it has no value yet';
  const isWrite = access.kind === 'assign' || access.kind === 'length';
  return {
    code: 'E0381',
    message: `${isWrite ? `part of ${name}` : name} is ${verbFor(access)} here, but ${problem}`,
    span: access.span,
    related: [{ span: body.locals[local].span, message: 'declared here without a value' }],
    help: isWrite ? `A variable cannot be filled piece by piece. Give ${name} a whole value first.` : undefined,
  };
}
