// Finds the place in the user's code that a stack of frames is at.
import { type Span, userSpan } from '../source/span';
import type { Instance } from '../types';
import type { Instruction } from './compile/code';
import type { Frame } from './frame';

/** `instruction` is the one that `frame` is running. */
export function userSpanAt(instruction: Instruction, frame: Frame): Span | undefined {
  return spanWithin(instruction, frame) ?? callerSpanOf(frame) ?? undefined;
}

/** Every frame passed keeps the answer, or dropping a long list would search the whole stack at each link. */
function callerSpanOf(top: Frame): Span | null {
  let last = top;
  while (last.callerSpan === undefined) {
    last.callerSpan = last.caller ? spanWithin(last.call, last.caller) : null;
    if (last.callerSpan === undefined && last.caller) last = last.caller;
  }
  for (let frame = top; frame !== last && frame.caller; frame = frame.caller) frame.callerSpan = last.callerSpan;
  return last.callerSpan;
}

function spanWithin({ span, block }: Instruction, { instance }: Frame): Span | undefined {
  let found = span && isHandwritten(block?.inlined?.callee ?? instance) ? userSpan(span) : undefined;
  for (let call = block?.inlined; call && !found; call = call.parent) {
    if (isHandwritten(call.parent?.callee ?? instance)) found = userSpan(call.callSite);
  }
  return found;
}

/** Drop glue, shims and derived methods borrow the span of a definition, which is not where the program is. */
function isHandwritten(instance: Instance | undefined): boolean {
  if (!instance) return true;
  return instance.kind === 'item'
    ? instance.definition.span.expansion?.macroName !== 'derive'
    : isWritten(instance.kind);
}

/** Whether instances of this kind have a body in some source file. */
export function isWritten(kind: Instance['kind']): boolean {
  return kind === 'item' || kind === 'closure' || kind === 'anonymous-constant';
}
