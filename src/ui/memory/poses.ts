// Where the lasting parts of the diagram are at an instant: cards, the bars of gauges, and arrows.
import { easeOut } from 'framer-motion';
import { type Arrow, type Bar, type Card, cardsOf, type Point, type Rect, shift } from '../../diagram';
import { type Stage, tween } from './stage';

/** Where a card comes from and goes to, from its place. */
export const WINGS: Readonly<Record<Card['kind'], Point>> = {
  frame: { x: 0, y: 44 },
  block: { x: 22, y: 0 },
  refusal: { x: 0, y: 70 },
  'more-blocks': { x: 0, y: 0 },
  static: { x: 0, y: 0 },
};
/** The underside of the heap's gauge. */
const HEAP_LIMIT_Y = 42;

export interface Pose extends Point {
  readonly opacity: number;
}

export function cardPose(card: Card, stage: Stage | undefined): Pose {
  if (!stage) return { x: card.x, y: card.y, opacity: 1 };
  const { time } = stage;
  const before = cardsOf(stage.earlier.sections).find((other) => other.id === card.id);
  const from = before ?? shift(card, WINGS[card.kind]);
  const glide = (start: number, end: number): number => tween(time, [0, 0.35], [start, end], easeOut);
  const pose = { x: glide(from.x, card.x), y: glide(from.y, card.y), opacity: glide(before ? 1 : 0, 1) };
  if (card.kind !== 'refusal') return pose;
  // A refused request rises to the limit at the top of the heap, and bounces off.
  const ceiling = Math.max(Math.min(card.y - 22, HEAP_LIMIT_Y), card.y - 160);
  return {
    ...pose,
    opacity: tween(time, [0, 0.1], [0, 1]),
    y: tween(time, [0, 1], [from.y, ceiling, card.y + 26, card.y - 8, card.y]),
  };
}

/** What lies past the limit starts to grow only when the rest has reached it. */
export function barPose(bar: Bar, stage: Stage | undefined): Rect {
  if (!stage) return bar;
  const length = bar.axis === 'x' ? 'width' : 'height';
  const before = stage.earlier.sections.flatMap((section) => section.bars).find((other) => other.id === bar.id);
  const span = bar.isExcess ? ([0.35, 0.75] as const) : ([0, 0.4] as const);
  return { ...bar, [length]: tween(stage.time, span, [before?.[length] ?? 0, bar[length]]) };
}

/** A new arrow waits for the value that holds its pointer to arrive. */
export function arrowOpacity(arrow: Arrow, stage: Stage | undefined): number {
  const isSame = (other: Arrow): boolean =>
    other.pointer.id === arrow.pointer.id && other.toCard.id === arrow.toCard.id;
  return !stage || stage.earlier.arrows.some(isSame) ? 1 : tween(stage.time, [0.4, 0.75], [0, 1]);
}
