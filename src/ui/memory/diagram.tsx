// The picture of the step on show, laid out for the room it has.
import { LazyMotion, useReducedMotion } from 'framer-motion';
import {
  Fragment,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { type Card, cardsOf, findNode, type LayoutOptions, layOut, shift } from '../../diagram';
import type { Step } from '../../engine';
import { isStale, type Picture } from '../../state/pane-model';
import { type Size, useSize } from '../hooks';
import { usePane, usePaneName } from '../pane-context';
import { ArrowView } from './arrow-view';
import { FaultBoundary } from './fault-boundary';
import { pointedNode } from './pointed-node';
import { SectionView } from './section-view';
import { Shapes } from './shapes';
import { CardPositions, motionKit, type Stage } from './stage';

const STEP_SECONDS = 0.8;
/** In more room than this the picture is magnified, as on a projector. */
const WIDEST_SCENE = 940;
const MOST_ZOOM = 1.5;

interface Props {
  /** Whether it has a height of its own to fill and scroll in, or is as tall as its picture. */
  readonly scrolls: boolean;
  /** The bytes that the gauge stands for at least, when it shares its scale with another. */
  readonly stackScale?: number;
}

export function Diagram({ scrolls, stackScale }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const picture = usePane((pane) => pane.picture);
  const isDimmed = usePane((pane) => isStale(pane) || pane.progress !== undefined);
  const hasNoSteps = usePane((pane) => pane.run !== undefined);
  return (
    <div
      className="diagram"
      ref={frame}
      data-scrolls={scrolls}
      data-stale={isDimmed || undefined}
      tabIndex={scrolls ? 0 : undefined}
    >
      {picture && size.width > 0 && (
        <FaultBoundary subject={picture}>
          <MotionProvider stillKey={`${size.width} ${stackScale} ${picture.snapshot.step.index}`}>
            <SceneView picture={picture} size={size} scroller={scrolls ? frame : undefined} stackScale={stackScale} />
          </MotionProvider>
        </FaultBoundary>
      )}
      {!picture && <EmptyDiagram words={hasNoSteps ? 'nothing has run' : 'starting…'} />}
    </div>
  );
}

/** Without its features, framer-motion draws things once and never again, so each still picture is mounted afresh. */
function MotionProvider({
  stillKey,
  children,
}: {
  readonly stillKey: string;
  readonly children: ReactNode;
}): ReactNode {
  const kit = motionKit.useLoaded();
  const isPlaying = usePane((pane) => pane.isPlaying);
  useEffect(() => {
    if (isPlaying) motionKit.load();
  }, [isPlaying]);
  return kit ? (
    <LazyMotion features={kit.domAnimation}>{children}</LazyMotion>
  ) : (
    <Fragment key={stillKey}>{children}</Fragment>
  );
}

function EmptyDiagram({ words }: { readonly words: string }): ReactNode {
  const names = { stack: usePaneName('Stack'), heap: usePaneName('Heap') };
  return (
    <div className="empty-diagram">
      <section aria-label={names.stack} data-tone="stack">
        <b>Stack</b>
        <p>{words}</p>
      </section>
      <section aria-label={names.heap} data-tone="heap">
        <b>Heap</b>
        <p>{words}</p>
      </section>
    </div>
  );
}

interface SceneProps {
  readonly picture: Picture;
  readonly size: Size;
  readonly scroller: RefObject<HTMLElement | null> | undefined;
  readonly stackScale: number | undefined;
}

function SceneView({ picture, size, scroller, stackScale }: SceneProps): ReactNode {
  const { snapshot, cameFrom, run } = picture;
  const zoom = Math.max(1, Math.min(MOST_ZOOM, size.width / WIDEST_SCENE));
  const width = Math.min(WIDEST_SCENE, size.width);
  const gaugeLength = scroller ? Math.max(140, Math.min(400, size.height / zoom - 56)) : 210;
  const { peakStack } = run.summary.totals;
  const options: LayoutOptions = useMemo(
    () => ({ width, gaugeLength, peakStack, stackScale: stackScale ?? peakStack }),
    [width, gaugeLength, peakStack, stackScale],
  );
  const scene = useMemo(() => layOut(snapshot, options), [snapshot, options]);
  const cards = useMemo(() => cardsOf(scene.sections), [scene]);
  const kit = motionKit.useLoaded();
  const stage = useStage(cards, kit !== undefined && cameFrom !== undefined);
  const earlierCards = useMemo(
    () => (cameFrom && stage.isActing ? cardsOf(layOut(cameFrom, options).sections) : undefined),
    [cameFrom, options, stage.isActing],
  );
  const lit = usePane((pane) => pointedNode(snapshot, pane.pointedCode));
  useScrollToStep(scroller, cards, snapshot.step, zoom);
  return (
    // biome-ignore lint/a11y/noSvgWithoutTitle: a title would be a tooltip over all of it; its regions have the names.
    <svg
      width={width * zoom}
      height={scene.height * zoom}
      viewBox={`0 0 ${width} ${scene.height}`}
      onKeyDown={moveFocus}
    >
      {scene.sections.map((section) => (
        <SectionView key={section.name} section={section} stage={stage} lit={lit} />
      ))}
      <g aria-hidden pointerEvents="none">
        {scene.arrows.map((arrow) => (
          <ArrowView key={`${arrow.pointer.id} ${arrow.toCard.id}`} arrow={arrow} stage={stage} />
        ))}
        <Shapes shapes={scene.legend} />
      </g>
      {kit && earlierCards && (
        <kit.StepMotion
          key={snapshot.step.index}
          step={snapshot.step}
          cards={cards}
          earlierCards={earlierCards}
          sceneWidth={width}
          duration={stage.duration}
        />
      )}
    </svg>
  );
}

function useStage(cards: readonly Card[], isNextStep: boolean): Stage {
  const [positions] = useState(() => new CardPositions());
  const isStill = useReducedMotion() === true;
  const speed = usePane((pane) => (pane.isPlaying ? pane.speed : Math.min(pane.speed, 1)));
  useEffect(() => positions.keepOnly(cards), [positions, cards]);
  return { positions, duration: isStill ? 0 : STEP_SECONDS / speed, isActing: isNextStep && !isStill };
}

/** Brings what a step touched into view, by scrolling the diagram and never the page. */
function useScrollToStep(scroller: SceneProps['scroller'], cards: readonly Card[], step: Step, zoom: number): void {
  const found = findNode(cards, step.to?.node);
  const area = found
    ? shift(found.node, found.card)
    : cards.find((card) => card.id === step.frame || card.kind === 'refusal');
  const top = area && area.y * zoom;
  const height = (area?.height ?? 0) * zoom;
  useEffect(() => {
    const element = scroller?.current;
    if (!element || top === undefined) return;
    const showingBottom = top + height + 20 - element.clientHeight;
    element.scrollTo({ top: Math.min(Math.max(element.scrollTop, showingBottom), top - 40) });
  }, [scroller, top, height]);
}

function moveFocus(event: KeyboardEvent<SVGElement>): void {
  const offset = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (offset === undefined) return;
  event.preventDefault();
  const nodes = [...event.currentTarget.querySelectorAll<SVGElement>('.node')];
  nodes[nodes.indexOf(event.target as SVGElement) + offset]?.focus();
}
