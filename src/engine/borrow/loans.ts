// Follows each borrow for as long as it is in use, and finds the accesses that it forbids.
import type { Access, AccessKind, Subject } from './accesses';
import { type Point, walkForward } from './flow';
import type { Liveness } from './liveness';
import { isPrefix, mayOverlap, pointersTo, type Reach } from './places';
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

export function findConflicts(subject: Subject, regions: BodyRegions, liveness: Liveness): Conflict[] {
  const { constraints } = regions;
  const conflicts: Conflict[] = [];
  for (const [point, region] of regions.borrows) {
    const borrow = subject.accessesAt[point].find(({ kind }) => kind.startsWith('borrow') || kind === 'reserve');
    if (!borrow || !restrictsLocal(subject, borrow)) continue;
    const reached = constraints.reachableFrom(region);
    const escapesTo = [...reached.keys()].find((shorter) => constraints.isUniversal(shorter));
    followLoan(subject, { borrow, reached, escapesTo }, liveness, conflicts);
  }
  return conflicts;
}

/** What lies behind a `&` or a raw pointer does not depend on the local, which can simply be copied. */
function restrictsLocal({ body }: Subject, { place }: Access): boolean {
  return pointersTo(body, place).every((pointer) => pointer.kind === 'ref' && pointer.mutable);
}

function followLoan(subject: Subject, loan: Loan, liveness: Liveness, conflicts: Conflict[]): void {
  const { body, flow, accessesAt, accessesOf } = subject;
  const { borrow } = loan;
  const { local } = borrow.place;
  const ranges =
    loan.escapesTo === undefined
      ? [...new Set([...loan.reached.keys()].flatMap((region) => liveness.pointsOf(region)))]
      : undefined;
  const isLive = (point: Point): boolean => !ranges || ranges.some((range) => range.has(point));
  const activation =
    borrow.kind === 'reserve' ? accessesOf[local].find(({ reservation }) => reservation === borrow) : undefined;
  // Assigning to a reference ends the loans of what it referred to.
  const endsLoan = ({ kind, place }: Access): boolean =>
    (kind === 'assign' || kind === 'storage-dead') && isPrefix(place, borrow.place);
  if (accessesAt[borrow.point].some(endsLoan)) return;

  walkForward(flow, borrow.point, (point) => {
    if (!isLive(point)) return false;
    const step = flow.steps[point];
    if (step.kind === 'return' && pointersTo(body, borrow.place).length === 0) {
      conflicts.push({ loan, access: { kind: 'storage-dead', place: borrow.place, span: step.span, point } });
    }
    const isOnlyReserved =
      borrow.kind === 'reserve' && (!activation || (borrow.point < point && point <= activation.point));
    for (const access of accessesAt[point]) {
      if (access.place.local !== local || access.reservation === borrow) continue;
      const reach = reachAgainst(access, borrow.kind === 'borrow', isOnlyReserved);
      if (!reach || !mayOverlap(body, borrow.place, access.place, reach)) continue;
      // A step reads its operands before it writes, so a loan that it uses up does not stand in the way.
      if (access.kind === 'assign' && !pointsAfter(subject, point).some(isLive)) continue;
      conflicts.push({ loan, access });
    }
    return !accessesAt[point].some(endsLoan);
  });
}

/** How far the access reaches, if it is of a kind that such a loan forbids. */
function reachAgainst({ kind }: Access, isShared: boolean, isOnlyReserved: boolean): Reach | undefined {
  const allowsRead = isShared || (isOnlyReserved && kind !== 'reserve');
  if (kind === 'activate' && !isShared) return undefined;
  return WRITES[kind] ?? (allowsRead ? undefined : READS[kind]);
}

function pointsAfter({ flow }: Subject, point: Point): Point[] {
  const block = flow.blockAt[point];
  return point < block.last ? [point + 1] : block.successors.map(({ first }) => first);
}
