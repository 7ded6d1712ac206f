// Acts out one step over the finished picture. It lives for that step only, so it can leave nothing behind.
import { m } from 'framer-motion';
import { type ReactNode, useEffect, useState } from 'react';
import { formatSize } from '../../common/sizes';
import {
  belowHeader,
  type Card,
  CODE,
  centre,
  findNode,
  fitText,
  type Point,
  type Rect,
  shift,
  type Tone,
  textWidth,
} from '../../diagram';
import type { Step } from '../../engine';
import { cssColour, Shapes } from './shapes';

interface Props {
  readonly step: Step;
  readonly cards: readonly Card[];
  readonly earlierCards: readonly Card[];
  readonly sceneWidth: number;
  readonly duration: number;
}

export function StepMotion(props: Props): ReactNode {
  const { step, cards, earlierCards, duration } = props;
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setOver(true), duration * 1500);
    return () => clearTimeout(timer);
  }, [duration]);
  if (isOver) return null;
  const departed = earlierCards.filter((earlier) => !cards.some((card) => card.id === earlier.id));
  return (
    <g data-motion={step.kind} aria-hidden pointerEvents="none">
      {departed.map((card) => (
        <Departure key={card.id} card={card} duration={duration} />
      ))}
      <Event {...props} />
    </g>
  );
}

function areaOf(cards: readonly Card[], node: string | undefined): Rect | undefined {
  const found = findNode(cards, node);
  return found && shift(found.node, found.card);
}

function Event({ step, cards, earlierCards, sceneWidth, duration }: Props): ReactNode {
  const from = areaOf(cards, step.from?.node) ?? areaOf(earlierCards, step.from?.node);
  const to = areaOf(cards, step.to?.node);
  const frame = cards.find((card) => card.id === step.frame);
  switch (step.kind) {
    case 'move':
    case 'copy':
    case 'return': {
      const origin = from ?? earlierCards.findLast((card) => card.kind === 'frame');
      const target = findNode(cards, step.to?.node);
      if (origin && target) {
        const content = shift(belowHeader(target.node), target.card);
        return <Traveller step={step} from={origin} to={content} sceneWidth={sceneWidth} duration={duration} />;
      }
      return <Ring area={to ?? from} tone="moving" spreads={[8, 0]} duration={duration} />;
    }
    case 'initialize':
    case 'write':
    case 'borrow':
      return <Ring area={to} tone="moving" spreads={[7, -2]} duration={duration} />;
    case 'allocate':
      return <Ring area={to} tone="heap" spreads={[-14, 0, 10]} duration={duration} />;
    case 'reallocate':
      return <Growth area={to} share={(step.previousBytes ?? 0) / (step.bytes || 1)} duration={duration} />;
    case 'drop':
      return <Ring area={to} tone="moving" spreads={[0, 7, 0, 7, 0]} duration={duration} />;
    case 'free':
      return <Ring area={to} tone="heap" spreads={[6, 0, -14]} duration={duration} />;
    case 'overflow':
    case 'panic':
    case 'undefined':
      return <Ring area={to ?? frame} tone="failure" spreads={[0, 9, 0, 9, 0]} duration={duration * 1.3} />;
    case 'call':
    case 'allocation-failure':
    case 'print':
    case 'end':
      return null;
  }
}

function Departure({ card, duration }: { readonly card: Card; readonly duration: number }): ReactNode {
  const away = card.kind === 'frame' ? { y: card.y + 44 } : { x: card.x + 22 };
  return (
    <m.g
      initial={{ x: card.x, y: card.y, opacity: 1 }}
      animate={{ ...away, opacity: 0 }}
      transition={{ duration: duration * 0.5, ease: 'easeIn' }}
    >
      <Shapes shapes={card.shapes} />
    </m.g>
  );
}

interface TravellerProps {
  readonly step: Step;
  readonly from: Rect;
  readonly to: Rect;
  readonly sceneWidth: number;
  readonly duration: number;
}

/** The value on its way. A moved one drains out of its source; a copy peels off and leaves the source as it was. */
function Traveller({ step, from, to, sceneWidth, duration }: TravellerProps): ReactNode {
  const isCopy = step.kind === 'copy';
  const label = fitText(step.text ?? step.typeName ?? '', Math.min(260, sceneWidth - 60), CODE);
  const caption = `${isCopy ? 'copy of ' : ''}${formatSize(step.bytes)}`;
  const width = Math.max(textWidth(label, CODE), textWidth(caption, CODE)) + 24;
  const place = (area: Rect): Point => ({
    x: Math.max(width / 2, Math.min(centre(area).x, sceneWidth - width / 2)),
    y: centre(area).y,
  });
  const [start, end] = [place(from), place(to)];
  return (
    <>
      {!isCopy && <Wash area={from} fill="movingMid" opacities={[0.6, 0]} duration={duration * 0.6} />}
      <Wash area={to} fill="surface" opacities={[0.9, 0.9, 0.9, 0]} duration={duration * 1.2} />
      <m.g
        className="traveller"
        initial={{ ...start, opacity: 0 }}
        animate={{ ...end, opacity: [0, 1, 1, 1, 1, 1, 1, 0] }}
        transition={{
          delay: duration * 0.2,
          duration: duration * 0.8,
          ease: 'easeInOut',
          opacity: { duration: duration * 1.3 },
        }}
      >
        <rect x={-width / 2} y={-23} width={width} height={46} rx={8} strokeDasharray={isCopy ? '5 3' : undefined} />
        <text y={-3} className="value">
          {label}
        </text>
        <text y={14}>{caption}</text>
      </m.g>
    </>
  );
}

function Wash({
  area,
  fill,
  opacities,
  duration,
}: {
  area: Rect;
  fill: 'surface' | 'movingMid';
  opacities: number[];
  duration: number;
}): ReactNode {
  return (
    <m.rect
      x={area.x + 2}
      y={area.y + 2}
      width={Math.max(0, area.width - 4)}
      height={Math.max(0, area.height - 4)}
      rx={6}
      fill={cssColour(fill)}
      initial={{ opacity: opacities[0] }}
      animate={{ opacity: opacities }}
      transition={{ duration }}
    />
  );
}

/** An outline that passes through `spreads`, each a distance outside the area, and fades. */
function Ring({
  area,
  tone,
  spreads,
  duration,
}: {
  area: Rect | undefined;
  tone: Exclude<Tone, 'plain'>;
  spreads: number[];
  duration: number;
}): ReactNode {
  if (!area) return null;
  const outlines = spreads.map((by) => outline(area, Math.max(by, 4 - Math.min(area.width, area.height) / 2)));
  return (
    <m.path
      fill="none"
      stroke={cssColour(tone === 'moving' ? 'movingMid' : tone)}
      strokeWidth={2.5}
      strokeLinejoin="round"
      initial={{ d: outlines[0], opacity: 0 }}
      animate={{ d: outlines, opacity: [0, 1, 1, 0] }}
      transition={{ duration }}
    />
  );
}

/** The old block's share of the new one stretches to fill it. */
function Growth({ area, share, duration }: { area: Rect | undefined; share: number; duration: number }): ReactNode {
  if (!area) return null;
  const before = outline({ ...area, width: Math.max(20, area.width * Math.min(share, 1.08)) }, 0);
  return (
    <m.path
      fill={cssColour('heapMid')}
      stroke={cssColour('heap')}
      initial={{ d: before, opacity: 0.6 }}
      animate={{ d: outline(area, 0), opacity: [0.6, 0.5, 0] }}
      transition={{ duration: duration * 1.1 }}
    />
  );
}

function outline({ x, y, width, height }: Rect, spread: number): string {
  const [left, top, right, bottom] = [x - spread, y - spread, x + width + spread, y + height + spread];
  const corners = [
    [left, top + 6, left, top, left + 6, top],
    [right - 6, top, right, top, right, top + 6],
    [right, bottom - 6, right, bottom, right - 6, bottom],
    [left + 6, bottom, left, bottom, left, bottom - 6],
  ];
  return `${corners.map(([fromX, fromY, ...curve], index) => `${index === 0 ? 'M' : 'L'} ${fromX} ${fromY} Q ${curve.join(' ')}`).join(' ')} Z`;
}
