// Finds the points at which each lifetime is in use: those from which a local that holds it may yet be read or dropped.
import type { LocalId } from '../ir';
import { type Access, overwritesLocal, type Subject } from './accesses';
import { type Point, walkBackward } from './flow';
import type { Initialization } from './initialization';
import { NO_POINTS, type PointSet, pointSetOf, union } from './point-sets';
import type { BodyRegions } from './regions/body-constraints';
import { regionsUsedByDrop } from './regions/drop-regions';
import { type Region, regionsIn } from './regions/region-type';

interface LiveRange {
  readonly beforeUse: PointSet;
  readonly beforeDrop: PointSet;
  readonly dropRegions: ReadonlySet<Region>;
}

const NO_REGIONS: ReadonlySet<Region> = new Set();

/** Works on demand: most locals never hold a borrow that anything could conflict with. */
export class Liveness {
  private readonly holders = new Map<Region, LocalId>();
  private readonly ranges = new Map<LocalId, LiveRange>();

  constructor(
    private readonly subject: Subject,
    private readonly regions: BodyRegions,
    private readonly initialization: Initialization,
  ) {
    for (const [local, type] of regions.locals.entries()) {
      for (const region of regionsIn(type)) this.holders.set(region, local);
    }
  }

  pointsOf(region: Region): PointSet {
    const local = this.holders.get(region);
    if (local === undefined) return NO_POINTS;
    const { beforeUse, beforeDrop, dropRegions } = this.rangeOf(local);
    return dropRegions.has(region) ? union([beforeUse, beforeDrop]) : beforeUse;
  }

  /** Every region of the local that holds this one. */
  heldWith(region: Region): Region[] {
    const local = this.holders.get(region);
    return local === undefined ? [] : regionsIn(this.regions.locals[local]);
  }

  /** Whether the access is one that keeps the region alive. */
  isUseOf(region: Region, access: Access): boolean {
    const { local } = access.place;
    if (this.holders.get(region) !== local || overwritesLocal(access)) return false;
    return !isDropOfLocal(access) || this.rangeOf(local).dropRegions.has(region);
  }

  private rangeOf(local: LocalId): LiveRange {
    let range = this.ranges.get(local);
    if (!range) {
      range = this.computeRange(local);
      this.ranges.set(local, range);
    }
    return range;
  }

  private computeRange(local: LocalId): LiveRange {
    const { body, flow, owner, accessesOf } = this.subject;
    const pointsWhere = (test: (access: Access) => boolean): Point[] =>
      accessesOf[local].filter(test).map(({ point }) => point);
    const overwrites = new Set(pointsWhere(overwritesLocal));
    const uses = pointsWhere((access) => !overwritesLocal(access) && !isDropOfLocal(access));
    const beforeUse = this.pointsBefore(uses, (point) => !overwrites.has(point));

    const mayBeFull = (point: Point): boolean => this.initialization.mayBeFullAfter(flow.blockAt[point], local);
    const drops = pointsWhere(isDropOfLocal).filter(mayBeFull);
    if (drops.length === 0) return { beforeUse, beforeDrop: NO_POINTS, dropRegions: NO_REGIONS };
    const { ty, span } = body.locals[local];
    const dropRegions = regionsUsedByDrop(ty, this.regions.locals[local], owner, this.regions.solver, {
      kind: 'other',
      span,
    });
    if (dropRegions.size === 0) return { beforeUse, beforeDrop: NO_POINTS, dropRegions };
    // A value that has been moved away is not the one that is dropped.
    const holdsDroppedValue = (point: Point): boolean =>
      !overwrites.has(point) && (point !== flow.blockAt[point].last || mayBeFull(point));
    return { beforeUse, beforeDrop: this.pointsBefore(drops, holdsDroppedValue), dropRegions };
  }

  private pointsBefore(ends: readonly Point[], passes: (point: Point) => boolean): PointSet {
    const points = new Set(ends);
    walkBackward(this.subject.flow, ends, (point) => {
      if (points.has(point) || !passes(point)) return false;
      points.add(point);
      return true;
    });
    return pointSetOf(points);
  }
}

export function isDropOfLocal({ kind, place }: Access): boolean {
  return (kind === 'drop' || kind === 'replace') && place.projections.length === 0;
}
