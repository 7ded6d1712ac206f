// Sets of points kept as runs.
import { describe, expect, it } from 'vitest';
import { ALL_POINTS, contains, eventsWithin, pointSetOf, union } from './point-sets';

describe('point sets', () => {
  it('joins runs that touch or overlap', () => {
    expect(union([pointSetOf([10, 2, 1]), pointSetOf([3, 9, 10, 11]), pointSetOf([10])])).toEqual([
      { first: 1, last: 3 },
      { first: 9, last: 11 },
    ]);
    expect(union([pointSetOf([1]), ALL_POINTS])).toBe(ALL_POINTS);
  });

  it('finds the events within a set', () => {
    const set = pointSetOf([1, 2, 5]);
    const events = [0, 2, 2, 3, 5, 6].map((point) => ({ point }));
    expect(eventsWithin(set, events).map(({ point }) => point)).toEqual([2, 2, 5]);
    expect([0, 1, 3, 5, 6].filter((point) => contains(set, point))).toEqual([1, 5]);
  });
});
