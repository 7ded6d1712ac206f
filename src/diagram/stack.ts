// Lays out each thread's stack: its frames as cards, and a gauge of their true sizes.
import { formatCount, formatSize } from '../common/sizes';
import type { FoldedFrames, Frame, Slot, ThreadStack } from '../engine';
import { CARD_GAP, CardBuilder, type CardContext, type Header } from './card';
import { type Column, HEADING_HEIGHT, heading, placeholder } from './column';
import { type Gauge, levelGauge, uprightGauge } from './gauges';
import type { Tone } from './palette';
import { addRow, type Row } from './rows';
import { type Card, type Drawing, joinDrawings, type Section } from './scene';
import { LARGE_BYTES } from './values';

const SHORTEST_GAUGE = 110;
const NARROWEST_WITH_FULL_TAGS = 310;
const MOST_UNFOLDED_SLOTS = 8;

export interface StackOptions {
  /** The length of an upright gauge, or `undefined` for a level one. */
  readonly gaugeLength: number | undefined;
  /** The main thread's peak, and the bytes that its gauge stands for at least. */
  readonly peak: number | undefined;
  readonly scale: number;
  readonly isEstimate: boolean;
}

export function stackSection(
  threads: readonly ThreadStack[],
  column: Column,
  context: CardContext,
  options: StackOptions,
): Section {
  const drawings: Drawing[] = [];
  for (const thread of threads) {
    const y = drawings.length === 0 ? column.y : drawings[drawings.length - 1].bottom + CARD_GAP;
    const own = thread === threads[0] ? options : { ...options, peak: undefined, scale: 0 };
    const gaugeLength = options.gaugeLength && (threads.length > 1 ? SHORTEST_GAUGE : options.gaugeLength);
    drawings.push(threadDrawing(thread, threads.length > 1, { ...column, y }, context, { ...own, gaugeLength }));
  }
  if (threads.length === 0) {
    drawings.push(
      joinDrawings([{ marks: heading('Stack', 'stack', ['empty'], column), bottom: column.y + HEADING_HEIGHT }]),
    );
  }
  return { name: 'Stack', ...joinDrawings(drawings) };
}

function threadDrawing(
  thread: ThreadStack,
  isOneOfMany: boolean,
  column: Column,
  context: CardContext,
  options: StackOptions,
): Drawing {
  const scale = Math.max(thread.limit, thread.used, options.scale, 1);
  // The frames that are large enough to see alternate in shade.
  const visible = thread.frames.filter((frame) => frame.size * 100 >= scale);
  const gauge: Gauge = {
    extents: thread.frames.map((frame) => ({
      id: frame.id,
      start: frame.depth,
      size: frame.size,
      fill: visible.indexOf(frame) % 2 === 1 ? 'stackMid' : 'stack',
    })),
    used: thread.used,
    limit: thread.limit,
    scale,
    peak: options.peak,
  };
  const top = column.y + HEADING_HEIGHT;
  const level = options.gaugeLength === undefined ? levelGauge(gauge, { ...column, y: top }) : undefined;
  let y = level?.bottom ?? top;
  const cards = thread.frames.map((frame): Card & { tone: Tone } => {
    const isActive = thread.isRunning && frame === thread.frames.at(-1);
    const builder =
      frame.kind === 'frame'
        ? frameCard(frame, thread, isActive, column.width, context)
        : foldedCard(frame, column.width, context);
    const card = builder.finish(frame.id, 'frame', { x: column.x, y });
    y += card.height + CARD_GAP;
    return { ...card, tone: builder.header.tone };
  });
  const marks = heading('Stack', 'stack', captions(thread, isOneOfMany, options.isEstimate), column);
  const upright = options.gaugeLength === undefined ? undefined : uprightGauge(gauge, top, options.gaugeLength, cards);
  return joinDrawings([
    level ?? {},
    upright ?? {},
    { marks, cards, bottom: y },
    cards.length === 0 ? placeholder('no frames', { ...column, y }) : {},
  ]);
}

function captions(thread: ThreadStack, isOneOfMany: boolean, isEstimate: boolean): string[] {
  const [used, limit] = [formatSize(thread.used), formatSize(thread.limit)];
  const excess = thread.used - thread.limit;
  const figures = excess > 0 ? `${formatSize(excess)} over its ${limit}` : `${used} of ${limit}`;
  const usage = isEstimate ? `${figures}, estimated` : figures;
  if (!isOneOfMany) return [`${usage} · grows downward`, usage];
  const name = `${thread.name}${thread.isRunning ? ' (running)' : ''}`;
  return [`${name} · ${usage}`, `${thread.name} · ${usage}`];
}

function frameHeader(frame: Frame, isActive: boolean): Header {
  const named = { title: frame.name, size: formatSize(frame.size) };
  if (!frame.fits) return { ...named, status: 'does not fit', tone: 'failure', border: 'dashed' };
  const border = isActive ? 'strong' : 'quiet';
  if (frame.isUnwinding) return { ...named, status: 'unwinding', tone: 'failure', border };
  return { ...named, tone: frame.isLibrary ? 'plain' : 'stack', border };
}

function frameCard(
  frame: Frame,
  thread: ThreadStack,
  isActive: boolean,
  width: number,
  context: CardContext,
): CardBuilder {
  const card = new CardBuilder(width, frameHeader(frame, isActive), context);
  const { shown, foldedCount } = foldIdleSlots(frame.slots.filter(isWorthARow), context);
  for (const slot of shown) {
    card.divide();
    addRow(card, { ...slotRow(slot, frame.fits ? 0 : excessOf(slot, shown, thread)), tag: tagOf(slot, width) });
    if (slot.note && slot.value.size >= LARGE_BYTES) {
      card.y -= 6;
      card.addNote([slot.note]);
    }
  }
  const rest = frame.slots.reduce((sum, slot) => sum + (shown.includes(slot) ? 0 : slot.reserved), frame.foldedBytes);
  const size = formatSize(rest);
  if (foldedCount > 0) {
    card.divide();
    card.addNote([
      `+ ${size} for ${foldedCount} values not in scope, and bookkeeping`,
      `+ ${foldedCount} values not in scope`,
    ]);
  } else if (rest > 0 && shown.length > 0 && (rest >= LARGE_BYTES || frame.size < LARGE_BYTES)) {
    card.divide();
    card.addNote([`+ ${size} of small temporaries and bookkeeping`, `+ ${size} of bookkeeping`]);
  }
  return card;
}

function isWorthARow(slot: Slot): boolean {
  return slot.role !== 'library-copy' || slot.value.size >= LARGE_BYTES || slot.value.kind !== 'vacant';
}

/** A short function shows all its variables, to make the point that they are reserved from the start. */
function foldIdleSlots(
  slots: readonly Slot[],
  { singledOut }: CardContext,
): { shown: readonly Slot[]; foldedCount: number } {
  const isIdle = (slot: Slot): boolean =>
    slot.scope !== 'inside' && slot.reserved < LARGE_BYTES && !singledOut.has(slot.id);
  const foldedCount = slots.filter(isIdle).length;
  if (slots.length <= MOST_UNFOLDED_SLOTS || foldedCount < 2) return { shown: slots, foldedCount: 0 };
  return { shown: slots.filter((slot) => !isIdle(slot)), foldedCount };
}

function tagOf({ role }: Slot, cardWidth: number): string | undefined {
  if (role === 'temporary') return cardWidth < NARROWEST_WITH_FULL_TAGS ? 'temp' : 'temporary';
  return role === 'library-copy' ? 'copy in' : undefined;
}

/** The order of slots in a frame is the compiler's choice, so the large ones drawn last take the excess. */
function excessOf(slot: Slot, slots: readonly Slot[], thread: ThreadStack): number {
  const below = slots.slice(slots.indexOf(slot) + 1).filter((other) => other.reserved >= LARGE_BYTES);
  return below.reduce((excess, other) => excess - other.reserved, thread.used - thread.limit);
}

/** `excess` is how far the slot reaches past the end of the stack. */
function slotRow(slot: Slot, excess: number): Row {
  const { label, value, range } = slot;
  const row = { label, value, range, depth: 0, isWeightless: slot.reserved === 0 };
  if (excess > 0 && slot.reserved >= LARGE_BYTES) {
    const size = formatSize(Math.min(excess, slot.reserved));
    return { ...row, isAlarming: true, vacancyWords: [`${size} past the end of the stack`, `${size} past the end`] };
  }
  if (value.state !== 'uninitialized') return row;
  if (slot.reserved >= LARGE_BYTES) {
    if (slot.role === 'library-copy')
      return { ...row, vacancyWords: ['a copy inside the standard library', 'reserved'] };
    const words = slot.scope === 'ended' ? 'no longer used, still reserved' : 'reserved, not written yet';
    return { ...row, vacancyWords: slot.scope === 'inside' && slot.role === 'variable' ? [] : [words, 'reserved'] };
  }
  if (slot.scope === 'inside' && value.typeName.includes('MaybeUninit')) return row;
  return { ...row, vacancyWords: slot.scope === 'ended' ? ['out of scope', 'gone'] : ['not set yet', 'not set'] };
}

function foldedCard(frames: FoldedFrames, width: number, context: CardContext): CardBuilder {
  const title = frames.names.join(', ');
  const size = formatSize(frames.size);
  const tone = frames.isLibrary ? 'plain' : 'stack';
  const header: Header = {
    title,
    size: frames.count > 1 ? `× ${formatCount(frames.count)} · ${size}` : size,
    tone,
    border: 'quiet',
  };
  return new CardBuilder(width, header, context);
}
