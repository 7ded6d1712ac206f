// Turns a snapshot into a scene of a given width.
import type { NodeId, PointerValue, Snapshot, Value } from '../engine';
import { connect, legend } from './arrows';
import { CARD_GAP, type CardContext } from './card';
import type { Column } from './column';
import { GAUGE_WIDTH } from './gauges';
import { heapSection, staticSection } from './heap';
import { LOOP_ROOM } from './lanes';
import { cardsOf, lineage, type Scene } from './scene';
import { stackSection } from './stack';
import { allParts } from './values';

const NARROWEST_WITH_GAUGE = 660;
const NARROWEST_WITH_TWO_COLUMNS = 520;
const STACK_SHARE = 0.55;
/** Keeps outlines, which straddle an edge, inside the picture. */
const MARGIN = 2;

export interface LayoutOptions {
  readonly width: number;
  /** The length of the stack's gauge, where there is room for an upright one. */
  readonly gaugeLength?: number;
  /** The main thread's peak over the whole run. */
  readonly peakStack?: number;
  /** The least that the gauge stands for, so that all the steps of a run, or two runs, share one scale. */
  readonly stackScale?: number;
  /** Whether the frames are a guess at what the optimizer would make. */
  readonly isEstimate?: boolean;
}

export function layOut(snapshot: Snapshot, options: LayoutOptions): Scene {
  const { width, gaugeLength = 260, peakStack, stackScale = 0, isEstimate = false } = options;
  const context = cardContext(snapshot, stackScale);
  const columns = columnsFor(width);
  const stack = stackSection(snapshot.threads, columns.stack, context, {
    gaugeLength: width >= NARROWEST_WITH_GAUGE ? gaugeLength : undefined,
    isEstimate,
    peak: peakStack,
    scale: stackScale,
  });
  const heap = heapSection(snapshot.heap, columns.heap ?? { ...columns.stack, y: stack.bottom + CARD_GAP }, context);
  const sections = [stack, heap];
  if (snapshot.statics.length > 0) {
    sections.push(
      staticSection(snapshot.statics, { ...(columns.heap ?? columns.stack), y: heap.bottom + CARD_GAP }, context),
    );
  }
  const cards = cardsOf(sections);
  const arrows = connect(cards);
  const cardsBottom = Math.max(0, ...cards.map((card) => card.y + card.height), heap.bottom - CARD_GAP);
  const key = legend(arrows, { x: columns.stack.x + MARGIN, y: cardsBottom + 2 }, width);
  const height = Math.max(key.bottom, ...sections.map((section) => section.bottom));
  return { width, height: Math.ceil(height), sections, arrows, legend: key.shapes };
}

/** The heap has a column of its own if there is room, and otherwise goes under the stack. */
function columnsFor(width: number): { stack: Column; heap?: Column } {
  if (width < NARROWEST_WITH_TWO_COLUMNS) return { stack: { x: MARGIN, y: 0, width: width - MARGIN - LOOP_ROOM } };
  const left = width >= NARROWEST_WITH_GAUGE ? GAUGE_WIDTH : MARGIN;
  const gutter = Math.round(Math.max(LOOP_ROOM + 12, width * 0.14 - 42));
  const room = width - left - gutter - LOOP_ROOM;
  const stackWidth = Math.round(room * STACK_SHARE);
  return {
    stack: { x: left, y: 0, width: stackWidth },
    heap: { x: left + stackWidth + gutter, y: 0, width: room - stackWidth },
  };
}

function cardContext(snapshot: Snapshot, stackScale: number): CardContext {
  const { step, threads } = snapshot;
  const values = rootValues(snapshot).flatMap(allParts);
  const pointers = values.filter((value) => value.kind === 'pointer');
  const slices = pointers.filter((pointer) => coversPart(pointer, values));
  const present = (id: NodeId | undefined): id is NodeId => id !== undefined;
  const singledOut = [step.from?.node, step.to?.node, ...pointers.map((pointer) => pointer.target)].filter(present);
  const sliced = slices.map((pointer) => pointer.target).filter(present);
  return {
    step,
    slices: new Set(slices.map((pointer) => pointer.id)),
    singledOut: new Set(singledOut),
    opened: new Set([...singledOut.flatMap((id) => lineage(id).slice(1)), ...sliced]),
    scale: Math.max(stackScale, threads[0]?.limit ?? 0, 1),
  };
}

/** Whether a slice covers only some of its target. One that covers it all simply points at it. */
function coversPart({ covers, target }: PointerValue, values: readonly Value[]): boolean {
  const whole = covers && values.find((value) => value.id === target);
  return covers !== undefined && whole !== undefined && 'length' in whole && covers.count < whole.length;
}

function rootValues({ threads, heap, statics }: Snapshot): Value[] {
  const slots = threads.flatMap((thread) =>
    thread.frames.flatMap((frame) => (frame.kind === 'frame' ? frame.slots : [])),
  );
  return [...slots, ...heap.blocks, ...statics].map((holder) => holder.value);
}
