// Sets of points, kept as runs. Points are numbered along the flow, so a lifetime is nearly always a few long runs.
import type { Point } from './flow';

interface Run {
  readonly first: Point;
  readonly last: Point;
}

/** In order, with a gap between any two runs. */
export type PointSet = readonly Run[];

export const NO_POINTS: PointSet = [];
export const ALL_POINTS: PointSet = [{ first: 0, last: Number.POSITIVE_INFINITY }];

export function pointSetOf(points: Iterable<Point>): PointSet {
  const runs: { first: Point; last: Point }[] = [];
  for (const point of Uint32Array.from(points).sort()) {
    const run = runs.at(-1);
    if (run?.last === point - 1) run.last = point;
    else runs.push({ first: point, last: point });
  }
  return runs;
}

export function union(sets: readonly PointSet[]): PointSet {
  if (sets.includes(ALL_POINTS)) return ALL_POINTS;
  const distinct = [...new Set(sets)].filter((set) => set.length > 0);
  if (distinct.length < 2) return distinct.at(0) ?? NO_POINTS;
  const runs: Run[] = [];
  for (const run of distinct.flat().sort((a, b) => a.first - b.first)) {
    const previous = runs.at(-1);
    if (!previous || previous.last + 1 < run.first) runs.push(run);
    else if (previous.last < run.last) runs[runs.length - 1] = { first: previous.first, last: run.last };
  }
  return runs;
}

export function runAt(set: PointSet, point: Point): Run | undefined {
  const run = set.at(firstWhere(set, ({ last }) => last >= point));
  return run && run.first <= point ? run : undefined;
}

export function contains(set: PointSet, point: Point): boolean {
  return runAt(set, point) !== undefined;
}

/** Those of `events`, which are in order, that happen at one of the points. */
export function eventsWithin<Event extends { readonly point: Point }>(
  set: PointSet,
  events: readonly Event[],
): Event[] {
  if (events.length < set.length) return events.filter(({ point }) => contains(set, point));
  const indexFrom = (start: Point): number => firstWhere(events, ({ point }) => point >= start);
  return set.flatMap(({ first, last }) => events.slice(indexFrom(first), indexFrom(last + 1)));
}

/** A binary search. Returns the length when nothing passes the test. */
function firstWhere<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
