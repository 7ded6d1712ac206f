// Gives each arrow a lane in the gap beside the cards, so that arrows which run side by side can be told apart.
import type { Arrow } from './scene';

/** The gap that a column keeps at its right for arrows between its own cards. */
export const LOOP_ROOM = 36;
const FIRST_LANE = 15;
const LANE_WIDTH = 6;

interface Passage {
  readonly arrow: Omit<Arrow, 'lane'>;
  /** The left edge of the gap that it runs in, and that gap's width. */
  readonly gap: number;
  readonly room: number;
  readonly top: number;
  readonly bottom: number;
}

function passageOf(arrow: Omit<Arrow, 'lane'>): Passage {
  const { fromCard, toCard, pointer, target } = arrow;
  const [left, right] = fromCard.x <= toCard.x ? [fromCard, toCard] : [toCard, fromCard];
  const gap = left.x + left.width;
  const ends = [fromCard.y + pointer.y, toCard.y + (target.portY ?? target.y)];
  return {
    arrow,
    gap,
    room: left.x === right.x ? LOOP_ROOM : right.x - gap - 10,
    top: Math.min(...ends),
    bottom: Math.max(...ends),
  };
}

/** Short arrows choose first, so that long ones pass outside them. When the lanes run out they are shared. */
export function assignLanes(arrows: readonly Omit<Arrow, 'lane'>[]): Arrow[] {
  const placed: (Passage & { lane: number })[] = [];
  for (const passage of arrows.map(passageOf).sort((a, b) => a.bottom - a.top - (b.bottom - b.top))) {
    const beside = placed.filter(
      (other) => other.gap === passage.gap && other.top < passage.bottom + 6 && passage.top < other.bottom + 6,
    );
    const lanes = lanesFor(passage);
    const free = lanes.find((lane) => beside.every((other) => other.lane !== lane));
    placed.push({ ...passage, lane: free ?? lanes[beside.length % lanes.length] });
  }
  return placed.map(({ arrow, lane }) => ({ ...arrow, lane }));
}

/** In order of preference: a loop hugs its column, and an arrow that crosses keeps to the middle. */
function lanesFor({ arrow, room }: Passage): number[] {
  const count = Math.max(1, Math.floor((room - FIRST_LANE) / LANE_WIDTH) + 1);
  const lanes = Array.from({ length: count }, (_, index) => FIRST_LANE + index * LANE_WIDTH);
  if (arrow.fromCard.x === arrow.toCard.x) return lanes;
  const middle = room / 2 + 5;
  return lanes.sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle));
}
