// The geometry of the timeline: stack and heap bytes over the steps, with a mark for each event.
import type { StepKind, TimelinePoint } from '../../engine';
import { STEP_KINDS } from '../step-kinds';

export const PLOT_HEIGHT = 58;
export const BASELINE = 36;
const TOP = 3;
/** Anything above zero shows, however small beside the peak. */
const LEAST_HEIGHT = 2;
const LETTER_WIDTH = 6.2;
const CLOSEST_MARKS = 9;

type Series = 'stack' | 'heap';

export interface Mark {
  readonly step: number;
  readonly x: number;
  readonly kind: StepKind;
  readonly isLabelled: boolean;
}

export interface Plot {
  readonly stackArea: string;
  readonly heapLine: string;
  /** Absent when the limit is far above anything that the run used. */
  readonly limitY: number | undefined;
  readonly marks: readonly Mark[];
}

export function stepX(step: number, stepCount: number, width: number): number {
  return ((step + 0.5) / stepCount) * width;
}

export function plot(points: readonly TimelinePoint[], stepCount: number, stackLimit: number, width: number): Plot {
  const peakOf = (of: Series): number => Math.max(1, ...points.map((point) => point[of]));
  const showsLimit = peakOf('stack') * 4 >= stackLimit;
  const shared = Math.max(peakOf('stack'), peakOf('heap'), stackLimit);
  // Near the limit the two are on one scale. Far from it each has its own, or the smaller would be a flat line.
  const ownScale = (of: Series, other: Series): number => peakOf(of) * (peakOf(of) < peakOf(other) ? 1.7 : 1);
  const scales = showsLimit
    ? { stack: shared, heap: shared }
    : { stack: ownScale('stack', 'heap'), heap: ownScale('heap', 'stack') };
  const y = (bytes: number, of: Series): number =>
    BASELINE - (bytes === 0 ? 0 : Math.max(LEAST_HEIGHT, (bytes / scales[of]) * (BASELINE - TOP)));
  const stairs = (of: Series): string =>
    points
      .map((point, index) => {
        const right = (((index + 1) / points.length) * width).toFixed(1);
        // The pen is lifted over an empty heap, which would otherwise look like a small one.
        return `V${y(point[of], of).toFixed(1)}${of === 'heap' && point.heap === 0 ? `M${right} ${BASELINE}` : `H${right}`}`;
      })
      .join('');
  return {
    stackArea: `M0 ${BASELINE}${stairs('stack')}V${BASELINE}Z`,
    heapLine: `M0 ${BASELINE}${stairs('heap')}`,
    limitY: showsLimit ? y(stackLimit, 'stack') : undefined,
    marks: marksOf(points, stepCount, width),
  };
}

const PRECEDENCE = ['failure', 'heap', 'moving', 'plain', 'stack'];

/** Where marks or their words would collide, the more notable kind keeps its place. */
function marksOf(points: readonly TimelinePoint[], stepCount: number, width: number): Mark[] {
  const rank = (point: TimelinePoint): number => PRECEDENCE.indexOf(STEP_KINDS[point.kind].tone);
  const reach = (kind: StepKind): number => (STEP_KINDS[kind].word.length * LETTER_WIDTH) / 2 + 4;
  const marks: Mark[] = [];
  for (const { step, kind } of points.toSorted((a, b) => rank(a) - rank(b))) {
    const x = stepX(step, stepCount, width);
    if (marks.some((other) => Math.abs(other.x - x) < CLOSEST_MARKS)) continue;
    const isInside = x - reach(kind) > -12 && x + reach(kind) < width + 12;
    const isClear = marks.every(
      (other) => !other.isLabelled || Math.abs(other.x - x) >= reach(kind) + reach(other.kind),
    );
    marks.push({ step, x, kind, isLabelled: isInside && isClear && stepCount * CLOSEST_MARKS < width });
  }
  return marks;
}
