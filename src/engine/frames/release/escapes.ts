// What the optimizer cannot see through: addresses that reach opaque code, and calls that may change memory.

import {
  type Body,
  type CallTerminator,
  calleeOf,
  instanceBody,
  intrinsicName,
  isIndirect,
  isLarge,
  type LocalId,
  operandTy,
  type Place,
  visitAccesses,
} from '../../ir';
import { type Layout, layoutOf } from '../../layout';
import { definitionPath } from '../../resolve';
import type { Instance } from '../../types';
import { inlineHint } from '../declarations';

import type { Step } from './traffic';

const DEEPEST_PURE_CALL = 5;
const IMPURE_INTRINSIC = /^(black_box|write|copy|swap|fill|drop_in_place|(re|de)?allocate|thread_|catch_unwind|flush_)/;

/** The locals whose address may reach formatting, `black_box`, an indirect call or a function that is never inlined. */
export function escapingLocals(body: Body, steps: readonly Step[]): Set<LocalId> {
  const carried = new Map<LocalId, Set<LocalId>>();
  const escaping = new Set<LocalId>();
  for (const { code } of steps) {
    if (code.kind !== 'assign' && code.kind !== 'call') continue;
    const addresses = new Set<LocalId>();
    visitAccesses(code, (place, access) => {
      if (access === 'write' || access === 'result') return;
      if (access.endsWith('borrow') && !isIndirect(place)) addresses.add(place.local);
      if (access.endsWith('borrow') || mayHoldAddress(layoutOf(place.ty)))
        for (const local of carried.get(place.local) ?? []) addresses.add(local);
    });
    if (code.kind === 'call' && intrinsicName(code) === 'black_box' && isLarge(code.destination.ty))
      addresses.add(code.destination.local);
    if (addresses.size === 0) continue;
    const destination: Place = code.kind === 'call' ? code.destination : code.place;
    const isExposed =
      code.kind === 'call' ? isOpaque(code) : code.value.kind === 'cast' && code.value.cast === 'pointer-to-address';
    if (isExposed) for (const local of addresses) escaping.add(local);
    if (mayHoldAddress(layoutOf(body.locals[destination.local].ty)))
      carried.set(destination.local, new Set([...addresses, ...(carried.get(destination.local) ?? [])]));
  }
  return escaping;
}

const holdsPointers = new WeakMap<Layout, boolean>();

export function mayHoldAddress(layout: Layout): boolean {
  const { abi, shape } = layout;
  if (shape.kind === 'primitive')
    return abi.kind === 'pair' || (abi.kind === 'scalar' && abi.scalar.kind === 'pointer');
  if (shape.kind === 'dyn') return true;
  if (shape.kind === 'array' || shape.kind === 'slice') return mayHoldAddress(shape.element);
  const fields = shape.kind === 'enum' ? shape.variants.flatMap((variant) => variant.fields) : shape.fields;
  const answer = holdsPointers.get(layout) ?? fields.some(mayHoldAddress);
  holdsPointers.set(layout, answer);
  return answer;
}

function isOpaque(call: CallTerminator): boolean {
  const callee = calleeOf(call);
  if (!callee || callee.kind === 'virtual' || inlineHint(callee) === 'never') return true;
  const ty = operandTy(call.callee);
  return (
    ty.kind === 'fn-item' &&
    (ty.definition.name === 'black_box' || /^(core|alloc)::fmt|^std::io/.test(definitionPath(ty.definition)))
  );
}

const purity = new WeakMap<Instance, boolean>();

/** Whether a call that returns may have written to memory, or called the allocator. */
export function mayChangeMemory(call: CallTerminator, depth = 0): boolean {
  if (call.target === undefined) return false;
  const intrinsic = intrinsicName(call);
  if (intrinsic !== undefined) return IMPURE_INTRINSIC.test(intrinsic);
  const callee = calleeOf(call);
  if (!callee || callee.kind === 'virtual' || callee.kind === 'intrinsic' || depth > DEEPEST_PURE_CALL) return true;
  if (purity.has(callee)) return !purity.get(callee);
  const changesMemory = instanceBody(callee, 'release').blocks.some(
    ({ statements, terminator, isCleanup }) =>
      !isCleanup &&
      (statements.some((statement) => statement.kind === 'assign' && isIndirect(statement.place)) ||
        terminator.kind === 'drop' ||
        (terminator.kind === 'call' && mayChangeMemory(terminator, depth + 1))),
  );
  // Deeper down, the answer may only mean that the search was cut short.
  if (depth === 0 || !changesMemory) purity.set(callee, !changesMemory);
  return changesMemory;
}
