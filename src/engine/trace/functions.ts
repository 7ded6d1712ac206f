// Whose a function is, and what to call it.
import type { FramePlan } from '../frames';
import type { InlinedCall } from '../ir';
import type { Frame } from '../machine';
import type { Definition } from '../resolve';
import type { Span } from '../source/span';
import { type Instance, instantiate, type Ty, typeName, typeOf } from '../types';

/** The library's own machinery, which teaches nothing about memory even when stepping into the library. */
const PLUMBING = /^(core\/fmt|core\/panic|std\/(io|rt|panic|thread))/;

/** Code that the user wrote: not a shim, drop glue or what a derive made. */
export function isUserCode(instance: Instance | undefined): boolean {
  if (instance?.kind === 'closure') return instance.closure.span.file.isUser;
  if (instance?.kind !== 'item' || instance.definition.kind !== 'function') return false;
  return instance.definition.isUser && instance.definition.span.expansion?.macroName !== 'derive';
}

export function isPlumbing({ plan }: Frame): boolean {
  return PLUMBING.test(plan.body.span.file.name);
}

/** The type that a method belongs to. */
export function selfTypeOf(instance: Instance | undefined): Ty | undefined {
  if (instance?.kind !== 'item') return undefined;
  const { parent } = instance.definition;
  if (parent?.kind === 'trait') return instance.args[0];
  return parent?.kind === 'impl' ? instantiate(typeOf(parent), instance.args) : undefined;
}

function ownerName(definition: Definition, self: Ty | undefined): string | undefined {
  if (definition.parent?.kind === 'trait') return definition.parent.name;
  if (!self) return undefined;
  if (self.kind === 'adt') return self.definition.name;
  return { ptr: 'ptr', slice: 'slice', array: 'array', str: 'str' }[self.kind as string];
}

/** Short, as people say it: `main`, `Box::new`, `main::{closure}`. */
export function functionName(instance: Instance | undefined): string {
  switch (instance?.kind) {
    case 'item':
    case 'intrinsic':
    case 'virtual': {
      const owner = ownerName(instance.definition, selfTypeOf(instance));
      return owner ? `${owner}::${instance.definition.name}` : instance.definition.name;
    }
    case 'closure':
      return `${instance.closure.owner.name}::{closure}`;
    case 'drop-glue':
      return `drop_in_place::<${typeName(instance.ty)}>`;
    case 'constructor':
      return instance.ty.definition.name;
    case 'clone-shim':
      return 'clone';
    case 'call-shim':
    case 'closure-pointer-shim':
      return 'call';
    default:
      return 'constant';
  }
}

/** What the user wrote to reach library code at `span`: a macro such as `vec!`, or a call that was inlined. */
export function entryName(span: Span, inlined: InlinedCall | undefined): string | undefined {
  if (inlined && !isUserCode(inlined.callee)) {
    return entryName(inlined.callSite, inlined.parent) ?? functionName(inlined.callee);
  }
  let name: string | undefined;
  for (let at = span; !at.file.isUser && at.expansion; at = at.expansion.callSite) name = `${at.expansion.macroName}!`;
  return name;
}

const inlinedCalls = new WeakMap<FramePlan, Map<unknown, InlinedCall | undefined>>();

/** In release: the inlined function from inside which a frame was called. */
export function inlinedCaller({ caller, call }: Frame): InlinedCall | undefined {
  if (!caller) return undefined;
  const { plan } = caller;
  const calls =
    inlinedCalls.get(plan) ?? new Map(plan.body.blocks.map(({ terminator, inlined }) => [terminator, inlined]));
  inlinedCalls.set(plan, calls);
  return calls.get(call?.source);
}

/** The outermost of the library frames on top of the user's code, if `top` is one of them. */
export function libraryEntry(top: Frame | undefined): Frame | undefined {
  if (!top || isUserCode(top.instance)) return undefined;
  let frame = top;
  while (frame.caller && !isUserCode(frame.caller.instance)) frame = frame.caller;
  return frame.caller ? frame : undefined;
}
