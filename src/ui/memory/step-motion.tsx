// Acts out one step over the finished picture: each kind of event has a motion of its own.
import { easeIn } from 'framer-motion';
import type { ReactNode } from 'react';
import { formatSize } from '../../common/sizes';
import {
  belowHeader,
  type Card,
  CODE,
  type Colour,
  cardsOf,
  centre,
  findNode,
  fitText,
  inset,
  type Rect,
  type Scene,
  shift,
  textWidth,
} from '../../diagram';
import type { Step, StepKind } from '../../engine';
import { cardPose, WINGS } from './poses';
import { cssColour, Shapes } from './shapes';
import { type Stage, tween } from './stage';

/** An outline around what the step touched, which passes through `spreads`: distances outside it. */
interface Pulse {
  readonly colour: Colour;
  readonly spreads: number[];
}

const SETTLE: Pulse = { colour: 'movingMid', spreads: [8, -2] };
const ALARM: Pulse = { colour: 'failure', spreads: [0, 9, 0, 9, 0] };
const PULSES: Readonly<Partial<Record<StepKind, Pulse>>> = {
  initialize: SETTLE,
  write: SETTLE,
  borrow: SETTLE,
  move: SETTLE,
  copy: SETTLE,
  allocate: { colour: 'heap', spreads: [-14, 0, 10] },
  drop: { colour: 'movingMid', spreads: [0, 7, 0, 7, 0] },
  free: { colour: 'heap', spreads: [6, 0, -14] },
  overflow: ALARM,
  panic: ALARM,
  undefined: ALARM,
};
const TRAVELLING: ReadonlySet<StepKind> = new Set(['move', 'copy', 'return']);

interface Props {
  readonly step: Step;
  readonly scene: Scene;
  readonly stage: Stage;
}

export function StepMotion({ step, scene, stage }: Props): ReactNode {
  const cards = cardsOf(scene.sections);
  const departed = cardsOf(stage.earlier.sections).filter((earlier) => !cards.some((card) => card.id === earlier.id));
  const gone = tween(stage.time, [0, 0.4], [0, 1], easeIn);
  return (
    <g data-motion={step.kind} aria-hidden pointerEvents="none">
      {departed.map(({ id, kind, x, y, shapes }) => (
        <g key={id} transform={`translate(${x + gone * WINGS[kind].x} ${y + gone * WINGS[kind].y})`} opacity={1 - gone}>
          <Shapes shapes={shapes} />
        </g>
      ))}
      <StepEvent step={step} scene={scene} stage={stage} />
    </g>
  );
}

function areaOf(cards: readonly Card[], node: string | undefined): Rect | undefined {
  const found = findNode(cards, node);
  return found && shift(found.node, found.card);
}

function StepEvent({ step, scene, stage }: Props): ReactNode {
  const { time, earlier } = stage;
  const cards = cardsOf(scene.sections).map((card) => ({ ...card, ...cardPose(card, stage) }));
  const earlierCards = cardsOf(earlier.sections);
  const from = areaOf(cards, step.from?.node) ?? areaOf(earlierCards, step.from?.node);
  const target = findNode(cards, step.to?.node);
  // A value with no slot of its own to leave comes out of the frame that was running.
  const origin = from ?? earlierCards.findLast((card) => card.kind === 'frame');
  if (TRAVELLING.has(step.kind) && origin && target) {
    const to = shift(belowHeader(target.node), target.card);
    return <Traveller step={step} from={origin} to={to} sceneWidth={scene.width} time={time} />;
  }
  const area = areaOf(cards, step.to?.node) ?? from ?? cards.find((card) => card.id === step.frame);
  if (!area) return null;
  if (step.kind === 'reallocate')
    return <Growth area={area} share={(step.previousBytes ?? 0) / (step.bytes || 1)} time={time} />;
  const pulse = PULSES[step.kind];
  if (!pulse) return null;
  const outline = inset(area, -tween(time, [0, 0.9], pulse.spreads));
  return <Patch area={outline} stroke={pulse.colour} opacity={tween(time, [0, 0.9], [0, 1, 1, 0])} />;
}

interface TravellerProps {
  readonly step: Step;
  readonly from: Rect;
  readonly to: Rect;
  readonly sceneWidth: number;
  readonly time: number;
}

/** The value on its way. A moved one drains out of its source; a copy peels off and leaves the source as it was. */
function Traveller({ step, from, to, sceneWidth, time }: TravellerProps): ReactNode {
  const isCopy = step.kind === 'copy';
  const label = fitText(step.text ?? step.typeName ?? '', Math.min(260, sceneWidth - 60), CODE);
  const caption = `${isCopy ? 'copy of ' : ''}${formatSize(step.bytes)}`;
  const width = Math.max(textWidth(label, CODE), textWidth(caption, CODE)) + 24;
  const along = (axis: 'x' | 'y'): number => tween(time, [0.15, 0.8], [centre(from)[axis], centre(to)[axis]]);
  const x = Math.max(width / 2, Math.min(along('x'), sceneWidth - width / 2));
  const notArrived = tween(time, [0.8, 1], [1, 0]);
  return (
    <>
      {!isCopy && <Patch area={inset(from, 2)} fill="movingMid" opacity={tween(time, [0, 0.5], [0.6, 0])} />}
      <Patch area={inset(to, 2)} fill="surface" opacity={0.9 * notArrived} />
      <g
        className="traveller"
        transform={`translate(${x} ${along('y')})`}
        opacity={tween(time, [0, 0.12], [0, 1]) * notArrived}
      >
        <rect x={-width / 2} y={-23} width={width} height={46} rx={8} strokeDasharray={isCopy ? '5 3' : undefined} />
        <text y={-3} className="value">
          {label}
        </text>
        <text y={14}>{caption}</text>
      </g>
    </>
  );
}

/** The old block's share of the new one stretches, or shrinks, to fill it. */
function Growth({ area, share, time }: { area: Rect; share: number; time: number }): ReactNode {
  const width = tween(time, [0.1, 0.8], [Math.max(20, area.width * Math.min(share, 1.08)), area.width]);
  return <Patch area={{ ...area, width }} fill="heapMid" stroke="heap" opacity={tween(time, [0, 1], [0.6, 0.5, 0])} />;
}

function Patch({
  area,
  fill,
  stroke,
  opacity,
}: {
  area: Rect;
  fill?: Colour;
  stroke?: Colour;
  opacity: number;
}): ReactNode {
  const { x, y, width, height } = area;
  const paint = { fill: fill ? cssColour(fill) : 'none', stroke: stroke && cssColour(stroke), opacity };
  return <rect {...{ x, y, width, height }} {...paint} rx={7} strokeWidth={2.5} />;
}
