// Follows each borrow for as long as it is in use, and finds the accesses that it forbids.
import { type Access, type AccessKind, isBorrow, type Subject } from './accesses';
import type { Extents } from './extents';
import { earliestAfter, type Point, pointsAfter, walkForward } from './flow';
import { isPrefix, mayOverlap, pointersTo, type Reach } from './places';
import { ALL_POINTS, contains, eventsWithin, type PointSet } from './point-sets';
import type { BodyRegions } from './regions/body-constraints';
import type { Outlives } from './regions/constraints';
import type { Region } from './regions/region-type';

export interface Loan {
  readonly borrow: Access;
  /** The regions that the borrow must outlive. */
  readonly reached: ReadonlyMap<Region, Outlives | undefined>;
  /** The first of them that outlasts the call, if any does. */
  readonly escapesTo: Region | undefined;
}

export interface Conflict {
  readonly loan: Loan;
  readonly access: Access;
}

const READS: Partial<Record<AccessKind, Reach>> = {
  copy: 'deep',
  borrow: 'deep',
  discriminant: 'shallow',
  reserve: 'deep',
};

const WRITES: Partial<Record<AccessKind, Reach>> = {
  move: 'deep',
  'borrow-mut': 'deep',
  activate: 'deep',
  assign: 'shallow',
  replace: 'drop',
  drop: 'drop',
  'storage-dead': 'drop',
};

export function findConflicts(subject: Subject, { borrows, constraints }: BodyRegions, extents: Extents): Conflict[] {
  const conflicts: Conflict[] = [];
  for (const [point, region] of borrows) {
    const borrow = subject.accessesAt[point].find(isBorrow);
    if (!borrow || !restrictsLocal(subject, borrow)) continue;
    const forbidden = forbiddenAccesses(subject, borrow, extents.of(region));
    if (forbidden.length === 0) continue;
    const reached = constraints.reachableFrom(region);
    const escapesTo = [...reached.keys()].find((shorter) => constraints.isUniversal(shorter));
    const loan = { borrow, reached, escapesTo };
    for (const access of forbidden) conflicts.push({ loan, access });
  }
  return conflicts;
}

/** What lies behind a `&` or a raw pointer does not depend on the local, which can simply be copied. */
function restrictsLocal({ body }: Subject, { place }: Access): boolean {
  return pointersTo(body, place).every((pointer) => pointer.kind === 'ref' && pointer.mutable);
}

function forbiddenAccesses(subject: Subject, borrow: Access, extent: PointSet): Access[] {
  const { body, flow, accessesOf, activations } = subject;
  const isLive = (point: Point): boolean => contains(extent, point);
  const activation = activations.get(borrow);
  const earliest = earliestAfter(flow, borrow.point);
  const suspects = eventsWithin(extent, accessesOf[borrow.place.local]).filter((access) => {
    const reach = access.point < earliest ? undefined : reachAgainst(access, borrow, activation);
    if (!reach || !mayOverlap(body, borrow.place, access.place, reach)) return false;
    // A step reads its operands before it writes, so a loan that it uses up does not stand in the way.
    return access.kind !== 'assign' || pointsAfter(flow, access.point).some(isLive);
  });
  const outlastsOwner = extent === ALL_POINTS && pointersTo(body, borrow.place).length === 0;
  // Nearly every loan of a correct program ends here, with no walk over the graph.
  if (suspects.length === 0 && !outlastsOwner) return [];

  const inForce = pointsInForce(subject, borrow, isLive);
  const exits = outlastsOwner ? [...inForce].filter((point) => flow.steps[point].kind === 'return') : [];
  return [
    ...suspects.filter(({ point }) => inForce.has(point)),
    ...exits.map(
      (point): Access => ({ kind: 'storage-dead', place: borrow.place, span: flow.steps[point].span, point }),
    ),
  ];
}

/** A loan ends where its lifetime does, or where a reference that it goes through is given a new value. */
function pointsInForce({ flow, accessesAt }: Subject, borrow: Access, isLive: (point: Point) => boolean): Set<Point> {
  const endsLoan = ({ kind, place }: Access): boolean =>
    (kind === 'assign' || kind === 'storage-dead') && isPrefix(place, borrow.place);
  const points = new Set<Point>();
  if (accessesAt[borrow.point].some(endsLoan)) return points;
  walkForward(flow, borrow.point, (point) => {
    if (!isLive(point)) return false;
    points.add(point);
    return !accessesAt[point].some(endsLoan);
  });
  return points;
}

/** How far the access reaches, if it is of a kind that the borrow forbids. */
function reachAgainst({ kind, point }: Access, borrow: Access, activation: Point | undefined): Reach | undefined {
  if (borrow.kind === 'borrow') return WRITES[kind];
  // A clash between two mutable borrows is reported where the second is reserved.
  if (kind === 'activate') return undefined;
  const isOnlyReserved =
    borrow.kind === 'reserve' && (activation === undefined || (borrow.point < point && point <= activation));
  return WRITES[kind] ?? (isOnlyReserved && kind !== 'reserve' ? undefined : READS[kind]);
}
