// The picture of the step on show, laid out for the room it has.
import { type KeyboardEvent, type ReactNode, type RefObject, useEffect, useMemo, useRef } from 'react';
import { cardsOf, findNode, type LayoutOptions, layOut, type Scene, shift } from '../../diagram';
import type { Step } from '../../engine';
import { isStale, type Picture } from '../../state/pane-model';
import { type Size, useSize } from '../hooks';
import { usePane, usePaneName } from '../pane-context';
import { ArrowView } from './arrow-view';
import { FaultBoundary } from './fault-boundary';
import { pointedNode } from './pointed-node';
import { SectionView } from './section-view';
import { Shapes } from './shapes';
import { type Stage, useStepClock } from './stage';
import { StepMotion } from './step-motion';

const STEP_SECONDS = 1.1;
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
          <SceneView picture={picture} size={size} scroller={scrolls ? frame : undefined} stackScale={stackScale} />
        </FaultBoundary>
      )}
      {!picture && <EmptyDiagram words={hasNoSteps ? 'nothing has run' : 'starting…'} />}
    </div>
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
  const { snapshot, run } = picture;
  const zoom = Math.max(1, Math.min(MOST_ZOOM, size.width / WIDEST_SCENE));
  const width = Math.min(WIDEST_SCENE, size.width);
  const gaugeLength = scroller ? Math.max(140, Math.min(400, size.height / zoom - 56)) : 210;
  const { peakStack } = run.summary.totals;
  const isEstimate = run.settings.profile === 'release';
  const options: LayoutOptions = useMemo(
    () => ({ width, gaugeLength, peakStack, stackScale: stackScale ?? peakStack, isEstimate }),
    [width, gaugeLength, peakStack, stackScale, isEstimate],
  );
  const scene = useMemo(() => layOut(snapshot, options), [snapshot, options]);
  const stage = useStage(picture, options);
  const lit = usePane((pane) => pointedNode(snapshot, pane.pointedCode));
  useScrollTo(
    scroller,
    useMemo(() => focusOf(scene, snapshot.step), [scene, snapshot]),
    zoom,
  );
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
          <ArrowView key={arrow.pointer.id} arrow={arrow} stage={stage} />
        ))}
        <Shapes shapes={scene.legend} />
      </g>
      {stage && <StepMotion step={snapshot.step} scene={scene} stage={stage} />}
    </svg>
  );
}

function useStage({ cameFrom }: Picture, options: LayoutOptions): Stage | undefined {
  const speed = usePane((pane) => (pane.isPlaying ? pane.speed : Math.min(pane.speed, 1)));
  const earlier = useMemo(() => cameFrom && layOut(cameFrom, options), [cameFrom, options]);
  const time = useStepClock(cameFrom, STEP_SECONDS / speed);
  return earlier && time !== undefined ? { time, earlier } : undefined;
}

/** What a step touched, or failing that the innermost frame. A refusal is shown together with the heap's limit. */
function focusOf(scene: Scene, step: Step): { readonly y: number; readonly height: number } | undefined {
  const cards = cardsOf(scene.sections);
  const refusal = cards.find((card) => card.kind === 'refusal');
  if (refusal) return { y: 0, height: refusal.y + refusal.height };
  const found = findNode(cards, step.to?.node);
  if (found) return shift(found.node, found.card);
  return cards.find((card) => card.id === step.frame) ?? cards.findLast((card) => card.kind === 'frame');
}

/** Brings an area into view, by scrolling the diagram and never the page. */
function useScrollTo(scroller: SceneProps['scroller'], area: ReturnType<typeof focusOf>, zoom: number): void {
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
