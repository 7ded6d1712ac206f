// Draws bytes in use to scale against a limit: upright beside the frames, or level above a column.
import { formatSize } from '../common/sizes';
import type { Colour, Tone } from './palette';
import type { Bar, Drawing } from './scene';
import { line, path, type Rect, rect, type Shape, text } from './shapes';
import { NOTE, textWidth } from './text';

/** The width that an upright gauge takes: its figures, its track and the ribbons to the frames. */
export const GAUGE_WIDTH = 104;
const TRACK_LEFT = 58;
const TRACK_WIDTH = 16;
const METER_HEIGHT = 38;
const THINNEST_BAR = 2;
const FIGURE_CLEARANCE = 15;

export interface Extent {
  readonly id: string;
  readonly start: number;
  readonly size: number;
  readonly fill: Colour;
}

export interface Gauge {
  readonly extents: readonly Extent[];
  readonly used: number;
  readonly limit: number;
  /** The bytes that its whole length stands for. */
  readonly scale: number;
  /** The most ever in use. */
  readonly peak?: number;
}

interface Stretch {
  readonly id: string;
  readonly from: number;
  readonly length: number;
  readonly isExcess?: boolean;
  readonly fill: Colour;
}

/** The extents in pixels, and over them in red whatever lies past the limit. */
function stretches({ extents, used, limit, scale }: Gauge, length: number): Stretch[] {
  const pixels = (bytes: number): number => (bytes / scale) * length;
  const within = extents
    .filter((extent) => extent.size > 0)
    .map(({ id, start, size, fill }) => ({
      id,
      fill,
      from: pixels(start),
      length: Math.max(THINNEST_BAR, pixels(size) - 1),
    }));
  const excess = used - limit;
  if (excess <= 0 || extents.length === 0) return within;
  return [
    ...within,
    {
      id: `${extents[0].id}:excess`,
      fill: 'failure',
      isExcess: true,
      from: pixels(limit),
      length: Math.max(5, pixels(excess)),
    },
  ];
}

/** `cards` are the frames that the extents stand for, in the same order. */
export function uprightGauge(
  gauge: Gauge,
  top: number,
  length: number,
  cards: readonly (Rect & { tone: Tone })[],
): Partial<Drawing> {
  const at = (bytes: number): number => top + (bytes / gauge.scale) * length;
  const limitY = at(gauge.limit);
  const track = { x: TRACK_LEFT, y: top, width: TRACK_WIDTH, height: limitY - top };
  const right = TRACK_LEFT + TRACK_WIDTH;
  const ribbons = gauge.extents.map((extent, index) =>
    ribbon(right, at(extent.start), at(extent.start + extent.size), cards[index]),
  );
  const bars = stretches(gauge, length).map(
    ({ id, from, length: height, fill, isExcess = false }): Bar => ({
      ...track,
      id,
      isExcess,
      axis: 'y',
      fill,
      y: top + from,
      height,
    }),
  );
  const marks = [
    line({ x: TRACK_LEFT - 5, y: limitY }, { x: right + 5, y: limitY }, { stroke: 'ink', strokeWidth: 2 }),
  ];
  const taken: number[] = [];
  const addFigure = (words: string, y: number, fill: Colour, bold = false): boolean => {
    if (taken.some((other) => Math.abs(other - y) < FIGURE_CLEARANCE - 2)) return false;
    taken.push(y);
    marks.push(text(words, { x: TRACK_LEFT - 8, y }, { size: 11.5, bold, fill, align: 'end' }));
    return true;
  };
  const { used } = gauge;
  const isOver = used > gauge.limit;
  addFigure(formatSize(gauge.limit), limitY, 'ink', true);
  addFigure(
    isOver && formatSize(used) === formatSize(gauge.limit) ? `+${formatSize(used - gauge.limit)}` : formatSize(used),
    Math.max(at(used), isOver ? limitY + FIGURE_CLEARANCE : top + 4),
    isOver ? 'failure' : 'stack',
    true,
  );
  addFigure('limit', limitY - FIGURE_CLEARANCE + 1, 'muted');
  if (
    gauge.peak !== undefined &&
    gauge.peak < gauge.limit &&
    addFigure('peak', Math.max(top + 4, at(gauge.peak)), 'muted')
  ) {
    marks.push(
      line({ x: TRACK_LEFT, y: at(gauge.peak) }, { x: right, y: at(gauge.peak) }, { stroke: 'stack', dashed: true }),
    );
  }
  const backdrop = [...ribbons, rect(track, { fill: 'surface', stroke: 'outline' }, 2)];
  return { backdrop, bars, marks, bottom: top + length + FIGURE_CLEARANCE + 8 };
}

/** A band that widens from a frame's true extent on the gauge to its card. */
function ribbon(x: number, top: number, bottom: number, card: Rect & { tone: Tone }): Shape {
  const middle = (x + card.x) / 2;
  const [cardTop, cardBottom] = [card.y + 5, card.y + card.height - 5];
  const upper = `M${x} ${top}C${middle} ${top} ${middle} ${cardTop} ${card.x + 1} ${cardTop}`;
  const lower = `V${cardBottom}C${middle} ${cardBottom} ${middle} ${bottom + 1} ${x} ${bottom + 1}Z`;
  return path(upper + lower, { fill: card.tone === 'failure' ? 'failureMid' : 'stackMid', opacity: 0.3 });
}

export function levelGauge(gauge: Gauge, { x, y, width }: Omit<Rect, 'height'>): Partial<Drawing> & { bottom: number } {
  const limitX = x + (gauge.limit / gauge.scale) * width;
  const track = { x, y: y + 2, width: limitX - x, height: 10 };
  const bars = stretches(gauge, width - 2).map(
    ({ id, from, length, fill, isExcess = false }): Bar => ({
      ...track,
      id,
      isExcess,
      axis: 'x',
      fill,
      x: x + from,
      width: length,
    }),
  );
  const words = `limit ${formatSize(gauge.limit)}`;
  const labelX = Math.max(x + textWidth(words, NOTE), limitX);
  const marks = [
    line({ x: limitX - 1, y: y - 2 }, { x: limitX - 1, y: y + 16 }, { stroke: 'ink', strokeWidth: 2 }),
    text(words, { x: labelX, y: y + 25 }, { ...NOTE, fill: 'ink', align: 'end' }),
  ];
  return { backdrop: [rect(track, { fill: 'surface', stroke: 'outline' }, 2)], bars, marks, bottom: y + METER_HEIGHT };
}
