// A thread's stack: the frames worth showing, with the rest folded.
import type { Frame as MachineFrame, MachineOutcome, ThreadView } from '../../machine';
import type { Span } from '../../source/span';
import { functionName, isPlumbing, isUserCode } from '../functions';
import { framesOf, isMerged } from '../large-slots';
import type { FoldedFrames, Frame, NodeId, Slot, ThreadStack } from '../model';
import { outlineOf } from '../outline';
import { rangeOf, writtenRange, writtenSpan } from '../ranges';
import { hasSource, isHeavy, PASSING_CALL_BYTES } from '../recording/sites';
import { reservedSlots, type SlotContext, slotsOf } from './slots';

/** Beyond this many frames, the middle of the stack is folded. */
const MOST_FRAMES = 9;
const OUTER_FRAMES = 3;
const INNER_FRAMES = 3;
const NAMES_PER_FOLD = 3;

export const OVERFLOW_FRAME: NodeId = 'f-overflow';

export type OverflowOutcome = Extract<MachineOutcome, { kind: 'stack-overflow' }>;

export interface StackContext extends SlotContext {
  readonly stepsIntoLibrary: boolean;
  /** Set on the step that overflows. */
  readonly overflow: OverflowOutcome | undefined;
}

export function frameId(frame: MachineFrame): NodeId {
  return `f${frame.id}`;
}

function startOf(frame: MachineFrame): number {
  return frame.caller?.stackUsed ?? 0;
}

export function threadStack(thread: ThreadView, context: StackContext): ThreadStack {
  const all = framesOf(thread.frame);
  // The runtime's frames under `main` are left out.
  const first = all.findIndex(({ instance }) => isUserCode(instance));
  const frames = first < 0 ? [] : all.slice(first);
  const hasSteps = (frame: MachineFrame): boolean =>
    isUserCode(frame.instance) || (context.stepsIntoLibrary && hasSource(frame.instance) && !isPlumbing(frame));
  const candidates = frames.filter((frame) => hasSteps(frame) || isHeavy(frame));
  const shown =
    candidates.length > MOST_FRAMES
      ? [...candidates.slice(0, OUTER_FRAMES), ...candidates.slice(-INNER_FRAMES)]
      : candidates;

  const items: (Frame | FoldedFrames)[] = [];
  let next = first;
  for (const frame of shown) {
    if (frame.index > next) items.push(fold(all.slice(next, frame.index)));
    const span = all[frame.index + 1]?.call?.source?.span ?? thread.span;
    items.push(showFrame(frame, span, hasSteps(frame), thread.isUnwinding, context));
    next = frame.index + 1;
  }
  // The few small frames of a library call in progress would only flicker in and out.
  const rest = first >= 0 && next < all.length ? fold(all.slice(next)) : undefined;
  const isRestShown = context.overflow || context.stepsIntoLibrary || (rest?.size ?? 0) >= PASSING_CALL_BYTES;
  if (rest && isRestShown) items.push(rest);

  const used = rest && !isRestShown ? rest.depth : (thread.frame?.stackUsed ?? 0);
  const overflow = context.overflow?.thread === thread.id ? context.overflow : undefined;
  if (overflow) items.push(unfitFrame(overflow, used));
  const { id, isRunning, stackLimit: limit } = thread;
  const name = thread.name || `thread ${id}`;
  return { id, name, isRunning, limit, used: overflow?.needed ?? used, frames: items };
}

function fold(frames: readonly MachineFrame[]): FoldedFrames {
  const instances = [...new Set(frames.map(({ instance }) => instance))];
  const own = instances.filter(isUserCode);
  const names = [...new Set((own.length > 0 ? own : instances).slice(0, NAMES_PER_FOLD).map(functionName))];
  const depth = startOf(frames[0]);
  const size = frames[frames.length - 1].stackUsed - depth;
  return {
    kind: 'folded',
    id: `${frameId(frames[0])}+`,
    names,
    isLibrary: own.length === 0,
    count: frames.length,
    depth,
    size,
  };
}

function foldedBytes(size: number, slots: readonly Slot[]): number {
  return Math.max(0, size - slots.reduce((sum, { reserved }) => sum + reserved, 0));
}

function entrySpan(frame: MachineFrame): Span | undefined {
  for (let at: MachineFrame | undefined = frame; at; at = at.caller) {
    const span = writtenSpan(at.call?.source?.span);
    if (span) return span;
  }
  return undefined;
}

function showFrame(
  frame: MachineFrame,
  span: Span | undefined,
  hasSteps: boolean,
  isUnwinding: boolean,
  context: SlotContext,
): Frame {
  const { instance, plan } = frame;
  const depth = startOf(frame);
  const size = frame.stackUsed - depth;
  const own = slotsOf(frame, { instance, plan, entry: entrySpan(frame) }, hasSteps, context);
  // The caller's frame holds, and already shows, the bytes of a frame that is merged into it.
  const slots = isMerged(frame) ? own.map((slot) => ({ ...slot, reserved: 0 })) : own;
  const isLibrary = !isUserCode(instance);
  const range = isLibrary ? span && rangeOf(span) : writtenRange(span);
  const name = functionName(instance);
  return {
    kind: 'frame',
    id: frameId(frame),
    name,
    isLibrary,
    range,
    depth,
    size,
    fits: true,
    isUnwinding,
    slots,
    foldedBytes: foldedBytes(size, slots),
  };
}

function unfitFrame({ instance, plan, needed, span }: OverflowOutcome, depth: number): Frame {
  const isLibrary = !isUserCode(instance);
  const isWanted = (local: number): boolean => outlineOf(plan).isShown(local);
  const all = reservedSlots(OVERFLOW_FRAME, { instance, plan, entry: writtenSpan(span) }, needed, isWanted);
  const slots = all.filter(
    ({ role, reserved }) => role === 'variable' || role === 'argument' || reserved * 20 > plan.size,
  );
  const size = needed - depth;
  return {
    kind: 'frame',
    id: OVERFLOW_FRAME,
    name: functionName(instance),
    isLibrary,
    depth,
    size,
    fits: false,
    isUnwinding: false,
    slots,
    foldedBytes: foldedBytes(size, slots),
  };
}
