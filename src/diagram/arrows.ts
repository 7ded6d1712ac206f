// Connects pointers to what they point at, and routes each arrow from wherever its two cards are.
import { narrowCell } from './elements';
import { assignLanes } from './lanes';
import type { Colour } from './palette';
import { type Arrow, type ArrowStyle, type Card, findNode } from './scene';
import { centre, coordinates, type Point, path, type Shape, shift, text } from './shapes';
import { NOTE, textWidth } from './text';

const WIDEST_TURN = 20;

interface Look {
  readonly name: string;
  readonly colour: Colour;
  readonly weight: number;
  readonly owns: boolean;
}

/** Owners are solid with a filled head; all others are dashed with an open one. */
const LOOKS: Readonly<Record<ArrowStyle, Look>> = {
  owning: { name: 'owns', colour: 'ink', weight: 1.6, owns: true },
  counted: { name: 'shares ownership', colour: 'heap', weight: 1.6, owns: true },
  borrow: { name: 'borrows', colour: 'stack', weight: 1.4, owns: false },
  'borrow-mut': { name: 'borrows mutably', colour: 'keyword', weight: 2.2, owns: false },
  weak: { name: 'weak', colour: 'heap', weight: 1.2, owns: false },
  raw: { name: 'raw pointer', colour: 'muted', weight: 1.2, owns: false },
  dangling: { name: 'dangles', colour: 'failure', weight: 1.8, owns: false },
};

export function arrowColour(style: ArrowStyle): Colour {
  return LOOKS[style].colour;
}

export function connect(cards: readonly Card[]): Arrow[] {
  const arrows = cards.flatMap((fromCard) =>
    fromCard.pointers.flatMap((pointer) => {
      const found = findNode(cards, pointer.target);
      if (!found) return [];
      const { covers } = pointer;
      const cells = covers && found.node.id === pointer.target ? (found.node.cells ?? []) : [];
      const covered = cells.flatMap((cell) => (covers && narrowCell(cell, covers.from, covers.count)) ?? []);
      return [{ pointer, fromCard, toCard: found.card, target: found.node, covered }];
    }),
  );
  return assignLanes(arrows);
}

export interface Route {
  readonly shaft: string;
  readonly head: string;
}

/** The arrow's paths when its cards' corners are at `from` and `to`, as they may be in mid-motion. */
export function route(arrow: Arrow, from: Point = arrow.fromCard, to: Point = arrow.toCard): Route {
  const { fromCard, toCard } = arrow;
  const direction = Math.sign(toCard.x - fromCard.x);
  const start = shift(arrow.pointer, from);
  // A pointer's dot is at the right of its row, so to go left the arrow runs underneath the row.
  const exit = direction < 0 ? { x: from.x, y: start.y + 13 } : { x: from.x + fromCard.width, y: start.y };
  const departure = direction < 0 ? 'v8q0 5 -5 5' : '';
  const landing = land(arrow, to, direction > 0 ? 1 : -1);
  const entry = { x: direction > 0 ? to.x - 6 : to.x + toCard.width + 6, y: landing.y };
  const laneX = (direction < 0 ? toCard.x + toCard.width : fromCard.x + fromCard.width) + arrow.lane;
  const crossing = throughLane(exit, laneX, entry);
  const cover = arrow.covered.map(
    (cell) => `M${coordinates(shift({ x: cell.x, y: cell.y + cell.height + 3 }, to))}h${Math.round(cell.width)}`,
  );
  return {
    shaft: `M${coordinates(start)}${departure}L${coordinates(exit)}${crossing}${landing.approach}`,
    head: landing.head + cover.join(''),
  };
}

/** Level from `exit`, along the lane, and level again to `entry`, with rounded turns. */
function throughLane(exit: Point, laneX: number, entry: Point): string {
  const rise = entry.y - exit.y;
  const turn = Math.sign(rise) * Math.min(WIDEST_TURN, Math.abs(rise) / 2);
  const beforeLane = (end: Point): string =>
    coordinates({ x: laneX + Math.max(-WIDEST_TURN, Math.min(WIDEST_TURN, end.x - laneX)), y: end.y });
  const onLane = (y: number): string => coordinates({ x: laneX, y });
  const into = `L${beforeLane(exit)}Q${onLane(exit.y)} ${onLane(exit.y + turn)}`;
  return `${into}L${onLane(entry.y - turn)}Q${onLane(entry.y)} ${beforeLane(entry)}`;
}

/** The last stretch: straight into the side of a row, or along a lane and down onto a cell. `heading` is along x. */
function land(arrow: Arrow, corner: Point, heading: 1 | -1): { y: number; approach: string; head: string } {
  const { target, covered } = arrow;
  if (covered.length === 0 && target.portY !== undefined) {
    const tip = shift({ x: heading > 0 ? target.x : target.x + target.width, y: target.portY }, corner);
    return { y: tip.y, approach: `L${coordinates(tip)}`, head: arrowHead(tip, { x: heading, y: 0 }) };
  }
  const cell = shift(covered[0] ?? target, corner);
  const tip = { x: Math.min(centre(cell).x, cell.x + 10), y: cell.y };
  const y = tip.y - 12;
  const turn = `L${coordinates({ x: tip.x - 5 * heading, y })}q${5 * heading} 0 ${5 * heading} 5`;
  return { y, approach: `${turn}L${coordinates(tip)}`, head: arrowHead(tip, { x: 0, y: 1 }) };
}

function arrowHead(tip: Point, heading: Point): string {
  const barb = (side: number): string =>
    coordinates({ x: tip.x - 7 * heading.x + side * heading.y, y: tip.y - 7 * heading.y + side * heading.x });
  return `M${barb(3.5)}L${coordinates(tip)}L${barb(-3.5)}`;
}

export function arrowShapes(style: ArrowStyle, { shaft, head }: Route): [shaft: Shape, head: Shape] {
  const { colour, weight, owns } = LOOKS[style];
  return [
    path(shaft, { stroke: colour, strokeWidth: weight, dashed: !owns }),
    path(head, { stroke: colour, strokeWidth: owns ? 1 : 1.6, fill: owns ? colour : undefined }),
  ];
}

/** A key to the kinds of arrow in the picture. */
export function legend(arrows: readonly Arrow[], corner: Point, width: number): { shapes: Shape[]; bottom: number } {
  const styles = (Object.keys(LOOKS) as ArrowStyle[]).filter((style) =>
    arrows.some((arrow) => arrow.pointer.style === style),
  );
  const shapes: Shape[] = [];
  let { x, y } = corner;
  for (const style of styles) {
    const entryWidth = 32 + textWidth(LOOKS[style].name, NOTE);
    if (x + entryWidth > width) [x, y] = [corner.x, y + 20];
    const tip = { x: x + 26, y: y + 20 };
    shapes.push(
      ...arrowShapes(style, { shaft: `M${coordinates(tip)}h-26`, head: arrowHead(tip, { x: 1, y: 0 }) }),
      text(LOOKS[style].name, { x: tip.x + 6, y: tip.y }, { ...NOTE, fill: 'muted' }),
    );
    x += entryWidth + 14;
  }
  return { shapes, bottom: styles.length > 0 ? y + 30 : y };
}
