import { expect, test } from 'vitest';
import type { TimelinePoint } from '../../engine';
import { plot } from './plot';

function points(count: number, stack: number): TimelinePoint[] {
  return Array.from({ length: count }, (_, step) => ({
    step,
    kind: step === count - 1 ? 'panic' : 'move',
    stack,
    heap: 0,
  }));
}

test('the limit is drawn only when the stack comes near it', () => {
  expect(plot(points(3, 10), 3, 1000, 600).limitY).toBeUndefined();
  expect(plot(points(3, 500), 3, 1000, 600).limitY).toBeDefined();
});

test('crowded marks thin out, and a failure keeps its place', () => {
  const { marks } = plot(points(300, 10), 300, 1000, 600);
  expect(marks.length).toBeLessThan(70);
  expect(marks).toContainEqual(expect.objectContaining({ step: 299, kind: 'panic' }));
});
