// The slots of one frame, with their values.
import type { LocalId } from '../../ir';
import type { Frame, Inspector } from '../../machine';
import { needsDrop, typeName } from '../../types';
import { isUserCode } from '../functions';
import { type FrameEntry, localRole, type NamedSlot, nameSlot } from '../large-slots';
import type { MemoryState, NodeId, Slot, Value } from '../model';
import { LARGE_BYTES, outlineOf, sizeOf } from '../outline';
import { rangeOf, writtenSpan } from '../ranges';
import type { Moment } from '../recording/replay';
import { type ValueReader, vacant } from './values';

const MOST_SLOTS = 48;

/** Slots to read from elsewhere, or to show empty, because the step comes before a move that the machine has made. */
export type Redirects = ReadonlyMap<NodeId, number | 'empty'>;

export interface SlotContext {
  readonly inspector: Inspector;
  readonly reader: ValueReader;
  readonly moment: Moment;
  readonly redirects: Redirects;
  /** Addresses that the step touches, whose slots stay in view even when they are spent. */
  readonly focus: readonly number[];
}

export function slotId(frame: Frame, local: LocalId): NodeId {
  return `s${frame.id}.${local}`;
}

/** A slot with no value to read: one of the library's copies, or any slot of a frame that did not fit. */
function reservedSlot(id: NodeId, { role, label, ty, size, span }: NamedSlot, depth: number): Slot {
  const value = vacant({ id, typeName: typeName(ty), size, offset: 0 }, 'uninitialized', 'reserved');
  return { id, role, label, range: span && rangeOf(span), reserved: size, depth, scope: 'ahead', value };
}

export function reservedSlots(
  id: NodeId,
  frame: FrameEntry,
  end: number,
  isWanted: (local: LocalId) => boolean,
): Slot[] {
  return frame.plan.slots
    .filter((slot) => (slot.kind === 'local' ? isWanted(slot.local) : slot.size >= LARGE_BYTES))
    .flatMap((slot) => nameSlot(slot, frame).filter(({ size }) => slot.kind === 'local' || size >= LARGE_BYTES))
    .map((slot, index) => reservedSlot(`${id}.r${index}`, slot, end - slot.offset - slot.size));
}

/** `hasSteps` is false for a library frame that is shown only for its large values. */
export function slotsOf(frame: Frame, entry: FrameEntry, hasSteps: boolean, context: SlotContext): Slot[] {
  const { locals } = frame.plan.body;
  const outline = outlineOf(frame.plan);
  const isHeld = (local: LocalId): boolean =>
    sizeOf(locals[local].ty) >= LARGE_BYTES && frame.plan.homes[local].kind === 'slot';
  const shown = [...locals.keys()].filter((local) => outline.isShown(local) && (hasSteps || isHeld(local)));
  const order = (local: LocalId): number =>
    locals[local].role === 'return' ? Infinity : locals[local].role === 'parameter' ? -1 : 0;
  const slots = shown
    .sort((a, b) => order(a) - order(b) || a - b)
    .flatMap((local) => localSlot(frame, local, entry, context) ?? []);
  return [...withinLimit(slots), ...reservedSlots(`s${frame.id}`, entry, frame.depth, () => false)];
}

/** In a very long function, the small variables that are out of scope make way, and then the oldest. */
function withinLimit(slots: readonly Slot[]): readonly Slot[] {
  if (slots.length <= MOST_SLOTS) return slots;
  return slots.filter(({ scope, reserved }) => scope === 'inside' || reserved >= LARGE_BYTES).slice(-MOST_SLOTS);
}

function localSlot(frame: Frame, id: LocalId, { entry }: FrameEntry, context: SlotContext): Slot | undefined {
  const { plan } = frame;
  const local = plan.body.locals[id];
  const home = plan.homes[id];
  const size = sizeOf(local.ty);
  const isLarge = size >= LARGE_BYTES;
  const address = context.inspector.localAddress(frame, id);
  // A large result or argument that is the caller's own memory is shown there, once.
  const holder = context.inspector.pointee(address);
  const isElsewhere = isLarge && home.kind === 'caller' && (holder.kind !== 'local' || holder.frame !== frame);
  if (isElsewhere && local.role === 'return') return undefined;

  const role = localRole(plan, id);
  const scope = context.inspector.localScope(frame, id);
  const isSpent =
    scope !== 'inside' ||
    context.inspector.state(address, size) === 'uninitialized' ||
    context.inspector.isMoved(address);
  const isTouched = context.focus.includes(address) || context.redirects.has(slotId(frame, id));
  if (role === 'temporary' && isSpent && !isTouched && !(isLarge && home.kind === 'slot')) return undefined;

  const label = outlineOf(plan).localLabel(id);
  const span = writtenSpan(local.span, local.inlined) ?? entry;
  const isOwn = isUserCode(local.inlined?.callee ?? frame.instance) || !isLarge || role !== 'temporary';
  return {
    id: slotId(frame, id),
    role: isOwn ? role : 'library-copy',
    label,
    range: span && rangeOf(span),
    reserved: home.kind === 'slot' ? size : 0,
    depth: home.kind === 'slot' ? frame.depth - home.offset - size : frame.depth - plan.size,
    scope,
    note: homeNote(home.kind, local.role === 'return', size),
    value: slotValue(frame, id, label, context),
  };
}

function homeNote(home: string, isResult: boolean, size: number): string | undefined {
  if (size < LARGE_BYTES || home === 'slot') return undefined;
  if (home === 'caller') return isResult ? "in the caller's slot" : 'passed by address';
  return home === 'merged' ? 'shares a slot' : 'takes no stack';
}

function slotValue(
  frame: Frame,
  id: LocalId,
  label: string,
  { inspector, reader, moment, redirects }: SlotContext,
): Value {
  const { ty, role, variable } = frame.plan.body.locals[id];
  const size = sizeOf(ty);
  const spot = { id: slotId(frame, id), address: inspector.localAddress(frame, id), ty, label: variable && label };
  const empty = (state: MemoryState, summary?: string): Value => reader.emptyRoot(spot, size, state, summary);
  const redirect = redirects.get(spot.id);
  if (typeof redirect === 'number') return reader.displacedRoot(spot, redirect);
  const scope = inspector.localScope(frame, id);
  if (redirect === 'empty' || scope === 'ahead') return empty('uninitialized', 'not yet set');
  const isDropped = moment.dropped.get(frame)?.includes(id) === true;
  if (scope === 'ended') return isDropped || !needsDrop(ty) ? empty('dropped', 'out of scope') : empty('moved');
  const state = size === 0 ? 'initialized' : inspector.state(spot.address, size);
  if (state === 'moved') return empty(isDropped ? 'dropped' : 'moved');
  if (state === 'uninitialized' && role !== 'parameter')
    return empty(state, size >= LARGE_BYTES ? undefined : 'not yet set');
  const value = reader.root(spot);
  // An owner whose block has just been freed is in the last moment of its drop.
  return isDropped && value.kind === 'pointer' && value.status === 'dangling' ? empty('dropped') : value;
}
