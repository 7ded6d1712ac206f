// Decides, once for each function, which of its instructions are steps.
import type { FramePlan } from '../../frames';
import {
  type CallTerminator,
  type InlinedCall,
  isIndirect,
  type Place,
  RETURN_LOCAL,
  type Rvalue,
  type Statement,
  type Terminator,
} from '../../ir';
import type { Frame, SiteContext, SitePolicy } from '../../machine';
import { type Span, spanLine } from '../../source/span';
import type { Instance } from '../../types';
import { entryName, isPlumbing, isUserCode } from '../functions';
import { isMerged } from '../large-slots';
import type { StepKind } from '../model';
import { LARGE_BYTES, type Outline, outlineOf, sizeOf, type Transfer } from '../outline';
import { writtenSpan } from '../ranges';

/** A library frame of this size holds a large value, and is shown even when the library's steps are not. */
const HEAVY_FRAME_BYTES = 1024;

/** The frames of a library call in progress are left out of the picture while they add up to less than this. */
export const PASSING_CALL_BYTES = 4096;

export interface Site {
  /** Absent for a call that has no effect to show, unless it prints. */
  readonly kind: StepKind | undefined;
  readonly span: Span;
  /** The user's text behind `span`, and its line. Absent in the library. */
  readonly written: Span | undefined;
  readonly line: number | undefined;
  /** What is written or dropped. */
  readonly target: Place;
  /** What is moved, copied or borrowed; for a call that writes, what it was lent. */
  readonly source?: Place;
  /** The field of a literal that `source` becomes. */
  readonly field?: number;
  readonly isMutable?: boolean;
  /** Set for a call, whose step comes when it has returned. */
  readonly call?: CallTerminator;
  /** The library macro or inlined library function that does the work. */
  readonly actor: string | undefined;
}

type Effect = Pick<Site, 'kind' | 'target' | 'source' | 'field' | 'isMutable' | 'call'>;

function policy(hasSites: (instance: Instance) => boolean): SitePolicy<Site> {
  return {
    observes: (instance: Instance, plan: FramePlan): boolean =>
      hasSites(instance) || instance.kind === 'drop-glue' || plan.size >= HEAVY_FRAME_BYTES,
    classify: (instruction, context) => (hasSites(context.instance) ? classify(instruction, context) : undefined),
  };
}

export function hasSource(instance: Instance | undefined): boolean {
  return instance?.kind === 'closure' || (instance?.kind === 'item' && instance.definition.kind === 'function');
}

/** A frame that is merged into its caller's reserves nothing of its own, so it is never heavy. */
export function isHeavy(frame: Frame): boolean {
  return frame.plan.size >= HEAVY_FRAME_BYTES && !isMerged(frame) && !isPlumbing(frame);
}

export const USER_STEPS = policy(isUserCode);
export const LIBRARY_STEPS = policy(hasSource);

function classify(instruction: Statement | Terminator, { instance, plan, block }: SiteContext): Site | undefined {
  const { inlined } = plan.body.blocks[block];
  const { span } = instruction;
  const actor = isUserCode(instance) ? entryName(span, inlined) : undefined;
  const effect = effectOf(instruction, plan, actor !== undefined, inlined);
  if (!effect) return undefined;
  const written = writtenSpan(span, inlined);
  const { kind, target, source, field, isMutable, call } = effect;
  return { kind, span, written, line: written && spanLine(written), target, source, field, isMutable, call, actor };
}

function effectOf(
  instruction: Statement | Terminator,
  plan: FramePlan,
  isLibraryText: boolean,
  inlined: InlinedCall | undefined,
): Effect | undefined {
  const outline = outlineOf(plan);
  switch (instruction.kind) {
    case 'assign':
    case 'checked-assign': {
      const { place, value } = instruction;
      const isOwnWrite = isIndirect(place) && (!isLibraryText || sizeOf(place.ty) >= LARGE_BYTES);
      return outline.isShown(place.local) || isOwnWrite ? assignment(place, value, plan, instruction.span) : undefined;
    }
    case 'drop': {
      const { place } = instruction;
      const isShown = outline.isShown(place.local) || (isIndirect(place) && !(isLibraryText && inlined));
      return isShown ? { kind: 'drop', target: place } : undefined;
    }
    case 'call':
      return { ...callEffect(instruction, plan, outline), call: instruction };
    default:
      return undefined;
  }
}

/** A first value for a variable or temporary, as opposed to a change. */
function writeKind({ local, projections }: Place, plan: FramePlan, span: Span): 'initialize' | 'write' {
  if (projections.length > 0) return 'write';
  return plan.body.locals[local].variable?.mutable && !outlineOf(plan).isFirstWrite(local, span)
    ? 'write'
    : 'initialize';
}

function assignment(target: Place, value: Rvalue, plan: FramePlan, span: Span): Effect | undefined {
  const outline = outlineOf(plan);
  const moved = (transfer: Transfer): Effect => ({ kind: transfer.kind, target, source: transfer.place });
  const borrowed = outline.borrowed(value);
  if (borrowed) {
    const isMutable = (target.ty.kind === 'ref' || target.ty.kind === 'ptr') && target.ty.mutable;
    return { kind: 'borrow', target, source: borrowed, isMutable };
  }
  if (value.kind === 'use' || (value.kind === 'cast' && value.cast === 'unsize')) {
    const transfer = outline.transfer(value.operand);
    if (transfer) return moved(transfer);
  }
  if (value.kind === 'aggregate') {
    const [transfer] = outline.notableTransfers(value.fields);
    if (transfer) return { ...moved(transfer), field: transfer.position };
  }
  // A small result shows at the return.
  if (target.local === RETURN_LOCAL && sizeOf(target.ty) < LARGE_BYTES) return undefined;
  return { kind: writeKind(target, plan, span), target };
}

function callEffect(call: CallTerminator, plan: FramePlan, outline: Outline): Effect {
  const { destination: target, args } = call;
  const [transfer] = outline.notableTransfers(args);
  if (transfer) return { kind: transfer.kind, target, source: transfer.place };
  const isSmallResult = target.local === RETURN_LOCAL && sizeOf(target.ty) < LARGE_BYTES;
  if (outline.isShown(target.local) && !isSmallResult) return { kind: writeKind(target, plan, call.span), target };
  // A call that returns a pointer only finds a place. The write, if any, comes next.
  if (call.origin === 'for' || target.ty.kind === 'ref' || target.ty.kind === 'ptr') return { kind: undefined, target };
  for (const operand of args) {
    const ty = operand.kind === 'constant' ? operand.ty : operand.place.ty;
    const source = outline.borrowed({ kind: 'use', operand });
    if (ty.kind === 'ptr' && ty.mutable && sizeOf(target.ty) === 0) return { kind: 'write', target, source };
    if (ty.kind === 'ref' && ty.mutable && source && outline.isShown(source.local))
      return { kind: 'write', target, source };
  }
  return { kind: undefined, target };
}
