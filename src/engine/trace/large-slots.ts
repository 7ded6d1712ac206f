// The slots that take the most room on a stack, and what to call them.
import type { FramePlan, Slot as PlannedSlot } from '../frames';
import type { Frame } from '../machine';
import type { Span } from '../source/span';
import { fieldTypes, type Instance, type Ty, typeName, variantsOf } from '../types';
import { functionName, isUserCode } from './functions';
import type { SlotRole } from './model';
import type { LargeSlot } from './outcome';
import { outlineOf, sizeOf } from './outline';
import { rangeOf, writtenSpan } from './ranges';

const MOST_SLOTS = 8;

/** A frame, or one that was about to be pushed. */
export interface FrameEntry {
  readonly instance: Instance | undefined;
  readonly plan: FramePlan;
  /** The user's call that led to it. */
  readonly entry: Span | undefined;
}

export interface NamedSlot {
  readonly role: SlotRole;
  readonly label: string;
  readonly ty: Ty;
  readonly size: number;
  readonly offset: number;
  /** In the user's text. */
  readonly span: Span | undefined;
  readonly owner: Instance | undefined;
  readonly origin?: LargeSlot['shape']['origin'];
}

export function localRole(plan: FramePlan, local: number): SlotRole {
  const { role, variable } = plan.body.locals[local];
  if (role === 'parameter') return 'argument';
  return variable && !variable.isSynthetic ? 'variable' : 'temporary';
}

/** What a planned slot holds. The frame of an `#[inline(always)]` call is opened into its own slots. */
export function nameSlot(slot: PlannedSlot, { instance, plan, entry }: FrameEntry): NamedSlot[] {
  const { size, offset } = slot;
  const span = writtenSpan(slot.span) ?? entry;
  if (slot.kind === 'merged-call') {
    const callee = { instance: slot.callee, plan: slot.plan, entry: span };
    const inner = slot.plan.slots.flatMap((each) => nameSlot(each, callee));
    return inner.map((each) => ({ ...each, offset: offset + each.offset }));
  }
  const local = slot.kind === 'local' ? plan.body.locals[slot.local] : undefined;
  const owner = slot.kind === 'local' ? (local?.inlined?.callee ?? instance) : slot.owner;
  if (slot.kind === 'local' && isUserCode(owner)) {
    const outline = outlineOf(plan);
    const [label, origin] = [outline.localLabel(slot.local), outline.originOf(slot.local)];
    return [{ role: localRole(plan, slot.local), label, ty: slot.ty, size, offset, span, owner, origin }];
  }
  const written = writtenSpan(slot.span, local?.inlined) ?? entry;
  return [{ role: 'library-copy', label: functionName(owner), ty: slot.ty, size, offset, span: written, owner }];
}

/** Whether the frame lies inside its caller's, whose plan already counts its slots. */
export function isMerged({ caller, stackUsed }: Frame): boolean {
  return caller !== undefined && stackUsed === caller.stackUsed;
}

/** Outermost first. */
export function framesOf(top: Frame | undefined): Frame[] {
  const frames: Frame[] = [];
  for (let frame = top; frame; frame = frame.caller) frames.push(frame);
  return frames.reverse();
}

/** Each function on a stack once, with how many frames it has there. */
export function tallyFrames(top: Frame | undefined, pushed?: FrameEntry): (FrameEntry & { count: number })[] {
  const tally = new Map<FramePlan, FrameEntry & { count: number }>();
  const add = (frame: FrameEntry): void => {
    const known = tally.get(frame.plan);
    if (known) known.count += 1;
    else tally.set(frame.plan, { ...frame, count: 1 });
  };
  let entry: Span | undefined;
  for (const frame of framesOf(top)) {
    entry = writtenSpan(frame.call?.source?.span) ?? entry;
    if (!isMerged(frame)) add({ instance: frame.instance, plan: frame.plan, entry });
  }
  if (pushed) add(pushed);
  return [...tally.values()];
}

/** Largest first; among equals, the user's own before the library's, and the innermost first. */
export function largestSlots(frames: readonly (FrameEntry & { count: number })[]): LargeSlot[] {
  const slots = frames.toReversed().flatMap((frame) => {
    const outline = outlineOf(frame.plan);
    const worthNaming = frame.plan.slots.filter((slot) => slot.kind !== 'local' || outline.isShown(slot.local));
    return worthNaming.flatMap((slot) => nameSlot(slot, frame)).map((slot) => ({ ...slot, count: frame.count }));
  });
  const isOwn = ({ role }: NamedSlot): number => Number(role !== 'library-copy');
  return slots
    .filter((slot) => slot.size > 0 && slot.span && (isOwn(slot) || slot.size >= 1024))
    .sort((a, b) => b.size * b.count - a.size * a.count || isOwn(b) - isOwn(a))
    .slice(0, MOST_SLOTS)
    .map(({ role, label, ty, size, count, owner, span, origin }) => ({
      role,
      label,
      typeName: typeName(ty),
      size,
      count,
      functionName: functionName(owner),
      shape: { origin, ...largestPart(ty) },
      range: span && rangeOf(span),
    }));
}

/** Looks through the library's wrappers for a type of the user's, and names what makes it large. */
function largestPart(ty: Ty): Omit<LargeSlot['shape'], 'origin'> {
  if (ty.kind !== 'adt') return {};
  const variants = variantsOf(ty.definition);
  const fields = variants.flatMap((variant) =>
    fieldTypes(ty, variant.index).map((type, index) => ({ variant, index, type })),
  );
  const largest = fields.sort((a, b) => sizeOf(b.type) - sizeOf(a.type)).at(0);
  if (!largest) return {};
  if (!ty.definition.isUser) return largestPart(largest.type);
  const isEnum = ty.definition.kind === 'enum';
  const name = isEnum ? largest.variant.name : largest.variant.fields[largest.index].name;
  return { largestPart: { owner: ty.definition.name, name, isVariant: isEnum } };
}
