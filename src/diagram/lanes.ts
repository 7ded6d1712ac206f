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
  readonly course: 'loop' | 'down' | 'up';
}

function passageOf(arrow: Omit<Arrow, 'lane'>): Passage {
  const { fromCard, toCard, pointer, target } = arrow;
  const [left, right] = fromCard.x <= toCard.x ? [fromCard, toCard] : [toCard, fromCard];
  const gap = left.x + left.width;
  const ends = [fromCard.y + pointer.y, toCard.y + (target.portY ?? target.y)];
  return {
    arrow,
    gap,
    room: left.x === right.x ? LOOP_ROOM : right.x - gap - 20,
    course: left.x === right.x ? 'loop' : ends[0] <= ends[1] === (left === fromCard) ? 'down' : 'up',
    top: Math.min(...ends),
    bottom: Math.max(...ends),
  };
}

/**
 * The order in which arrows choose, which keeps them from cutting across each other: short loops go inside long
 * ones, and of two arrows that cross the gap the same way, the one that starts behind turns later.
 */
function turnOf({ course, top, bottom }: Passage): number {
  return { loop: bottom - top, down: top, up: -bottom }[course];
}

export function assignLanes(arrows: readonly Omit<Arrow, 'lane'>[]): Arrow[] {
  const placed: (Passage & { lane: number })[] = [];
  for (const passage of arrows.map(passageOf).sort((a, b) => turnOf(a) - turnOf(b))) {
    const beside = placed.filter(
      (other) => other.gap === passage.gap && other.top < passage.bottom + 6 && passage.top < other.bottom + 6,
    );
    const lanes = lanesFor(passage);
    const free = lanes.filter((lane) => beside.every((other) => other.lane !== lane));
    const isInOrder = (lane: number): boolean =>
      passage.course === 'loop' || beside.every((other) => other.course !== passage.course || lane < other.lane);
    // When the lanes run out they are shared.
    placed.push({ ...passage, lane: free.find(isInOrder) ?? free[0] ?? lanes[beside.length % lanes.length] });
  }
  return placed.map(({ arrow, lane }) => ({ ...arrow, lane }));
}

/** In order of preference: a loop hugs its own column, and an arrow that crosses keeps to the far side. */
function lanesFor({ course, room }: Passage): number[] {
  const count = Math.max(1, Math.floor((room - FIRST_LANE) / LANE_WIDTH) + 1);
  const lanes = Array.from({ length: count }, (_, index) => FIRST_LANE + index * LANE_WIDTH);
  return course === 'loop' ? lanes : lanes.reverse();
}
