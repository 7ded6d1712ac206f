// Finds the points that each lifetime covers: those at which it, or any lifetime that it must outlive, is in use.
import type { Point } from './flow';
import type { Liveness } from './liveness';
import { ALL_POINTS, contains, type PointSet, union } from './point-sets';
import type { Constraints } from './regions/constraints';
import type { Region } from './regions/region-type';

/** A region on the path of the search. `low` is the earliest open region that it is known to reach. */
interface Visit {
  readonly region: Region;
  readonly position: number;
  low: number;
  nextEdge: number;
}

/** Regions that outlive each other share one extent. Tarjan's search finds each such group once, on demand. */
export class Extents {
  private readonly known = new Map<Region, PointSet>();

  constructor(
    private readonly constraints: Constraints,
    readonly liveness: Liveness,
  ) {}

  /** `ALL_POINTS` for a lifetime that outlasts the call. */
  of(region: Region): PointSet {
    if (this.constraints.isUniversal(region)) return ALL_POINTS;
    return this.known.get(region) ?? this.search(region);
  }

  /** Whether a local keeps the region alive at the point. One that is only on its way out of the call does not count. */
  isHeldAt(region: Region, point: Point): boolean {
    const { liveness } = this;
    return (
      contains(liveness.pointsOf(region), point) &&
      liveness.heldWith(region).some((other) => this.of(other) !== ALL_POINTS)
    );
  }

  private search(start: Region): PointSet {
    const { constraints, known } = this;
    const open: Region[] = [];
    const positions = new Map<Region, number>();
    const enter = (region: Region): Visit => {
      const position = open.push(region) - 1;
      positions.set(region, position);
      return { region, position, low: position, nextEdge: 0 };
    };
    const path = [enter(start)];
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const next = constraints.edgesFrom(visit.region).at(visit.nextEdge++)?.shorter;
      if (next === undefined) {
        path.pop();
        if (visit.low === visit.position) this.close(open.splice(visit.position));
        else path[path.length - 1].low = Math.min(path[path.length - 1].low, visit.low);
      } else if (!known.has(next) && !constraints.isUniversal(next)) {
        const position = positions.get(next);
        if (position === undefined) path.push(enter(next));
        else visit.low = Math.min(visit.low, position);
      }
    }
    return this.of(start);
  }

  /** Whatever the group must outlive, apart from its own members, is known by now. */
  private close(group: readonly Region[]): void {
    const parts: PointSet[] = [];
    for (const region of group) {
      for (const { shorter } of this.constraints.edgesFrom(region)) {
        const extent = this.constraints.isUniversal(shorter) ? ALL_POINTS : this.known.get(shorter);
        if (extent) parts.push(extent);
      }
    }
    if (!parts.includes(ALL_POINTS)) for (const region of group) parts.push(this.liveness.pointsOf(region));
    const extent = union(parts);
    for (const region of group) this.known.set(region, extent);
  }
}
