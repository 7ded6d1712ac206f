// A debug frame: every local that needs memory has a slot of its own for the whole call.

import {
  type BlockId,
  type Body,
  type CallTerminator,
  calleeOf,
  genericBody,
  intrinsicName,
  isLarge,
  isWholeLocal,
  type Local,
  type LocalId,
  operandTy,
  type Usage,
  usagesOf,
} from '../ir';
import { layoutOf } from '../layout';
import type { Definition } from '../resolve';
import { type Instance, isFreeze } from '../types';
import { isPassedByAddress, livesInCaller } from './abi';
import { copyClasses, libraryClasses } from './copy-classes';
import { extraFrameBytes, inlineHint, isShimOfOurOwn } from './declarations';
import { FrameBuilder, framelessPlan, STACK_ALIGNMENT } from './frame-builder';
import type { FramePlan, Home } from './plan';
import { spillBytes, staysInRegisters } from './spills';

const NO_HOME: Home = { kind: 'none' };
const IN_CALLER: Home = { kind: 'caller' };

/** `planOf` gives the plan of a callee, or nothing while that plan is itself being made. */
export function debugPlan(
  body: Body,
  instance: Instance | undefined,
  planOf: (callee: Instance) => FramePlan | undefined,
): FramePlan {
  if (instance && isShimOfOurOwn(instance)) return framelessPlan(body);
  const frame = new FrameBuilder();
  const usages = usagesOf(body);
  const heads = mergedLocals(body, instance);
  const homes = body.locals.map((local, id): Home => {
    const { ty, span, role } = local;
    if (livesInCaller(local)) return IN_CALLER;
    if (!isUsed(local, usages[id])) return NO_HOME;
    const { size, align } = layoutOf(ty);
    const isInRegisters = staysInRegisters(ty, usages[id]);
    // Debug information needs an address for every variable and parameter, even one that the code keeps in a register.
    if (size === 0 || (isInRegisters && role !== 'variable' && role !== 'parameter')) return NO_HOME;
    if (!isInRegisters && heads[id] !== undefined && heads[id] !== id) return { kind: 'merged', local: heads[id] };
    return { kind: 'slot', offset: frame.add({ kind: 'local', local: id, ty, size, span }, align) };
  });

  if (instance) frame.addLibraryCopies(instance, 'debug', body.span);
  const mergedCalls = new Map<BlockId, number>();
  for (const [block, { terminator }] of body.blocks.entries()) {
    const callee = terminator.kind === 'call' ? alwaysInlinedCallee(terminator) : undefined;
    const plan = callee && planOf(callee);
    if (!callee || !plan) continue;
    const slot = { kind: 'merged-call', callee, plan, size: plan.size, span: terminator.span } as const;
    mergedCalls.set(block, frame.add(slot, STACK_ALIGNMENT));
  }
  frame.reserve(spillBytes(body, usages) + (instance ? extraFrameBytes(instance) : 0), 1);
  return { body, size: frame.size, homes, slots: frame.slots, mergedCalls, notes: [] };
}

/** A temporary that is only ever assigned is removed with its assignments. A call must put its result somewhere. */
function isUsed({ role }: Local, { writes, reads, isMutated, isBorrowed, isCallResult }: Usage): boolean {
  return reads > 0 || isMutated || isBorrowed || isCallResult || (writes > 0 && role !== 'temporary');
}

/** rustc merges locals before it knows a generic function's types, so there a value that may need dropping stays apart. */
function mergedLocals(body: Body, instance: Instance | undefined): LocalId[] {
  const generic = instance && body.span.file.isUser ? genericBody(instance) : undefined;
  if (!instance || !generic) return body.locals.some(({ ty }) => isLarge(ty)) ? libraryClasses(body) : [];
  const heads = copyClasses(generic, (ty) => isFreeze(ty, genericScope(instance)));
  // A callee may change an argument that it gets by address, so a merged local is copied for the call after all.
  for (const { terminator } of body.blocks) {
    if (terminator.kind !== 'call' || intrinsicName(terminator) === 'transmute') continue;
    for (const argument of terminator.args) {
      if (argument.kind === 'constant' || !isWholeLocal(argument.place)) continue;
      if (isPassedByAddress(layoutOf(argument.place.ty))) heads[argument.place.local] = argument.place.local;
    }
  }
  return heads;
}

function genericScope(instance: Instance): Definition | undefined {
  if (instance.kind === 'item') return instance.definition;
  if (instance.kind === 'closure') return instance.closure.owner;
  return instance.kind === 'anonymous-constant' ? instance.constant.owner : undefined;
}

/** A library function's slots matter only when it handles a large type, and finding them means compiling it. */
function alwaysInlinedCallee(call: CallTerminator): Instance | undefined {
  const ty = operandTy(call.callee);
  if (ty.kind !== 'fn-item' || !(ty.definition.isUser || ty.args.some(isLarge))) return undefined;
  const callee = calleeOf(call);
  return callee && inlineHint(callee) === 'always' ? callee : undefined;
}
