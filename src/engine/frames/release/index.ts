// A release frame. Inlining rewrites the body; the other passes only decide which of its locals take memory.
// So a release run prints, drops and fails exactly as the code says, whatever the estimate of its stack.

import { type Body, isLarge, type LocalId } from '../../ir';
import { layoutOf } from '../../layout';
import type { Instance } from '../../types';
import { FrameBuilder, framelessPlan } from '../frame-builder';
import type { CopyNote, FramePlan, Home } from '../plan';
import { escapingLocals } from './escapes';
import { Facts } from './facts';
import { type Fates, headOf } from './fates';
import { decideFates } from './forwarding';
import { hasLargeLocal, withCalleesInlined } from './inline-policy';
import { type SlotClass, shareSlots } from './sharing';
import { hasFrameOfItsOwn, smallFrameBytes } from './small-frames';
import { Traffic } from './traffic';

export function releasePlan(instance: Instance): FramePlan {
  const body = withCalleesInlined(instance);
  const isOwnFrame = hasFrameOfItsOwn(instance, body);
  const frameless = framelessPlan(body);
  if (!isOwnFrame && !hasLargeLocal(body)) return frameless;

  const homes = frameless.homes.map(
    (home, local): Home => (home.kind === 'none' && isLarge(body.locals[local].ty) ? { kind: 'elided' } : home),
  );
  const traffic = new Traffic(new Facts(body));
  const escaping = escapingLocals(body, traffic.steps);
  const fates = decideFates(traffic, escaping);
  const frame = new FrameBuilder();
  const place = (local: LocalId, offset?: number): number => {
    const { ty, span } = body.locals[local];
    const { size, align } = layoutOf(ty);
    const slot = { kind: 'local', local, ty, size, span } as const;
    const start = offset === undefined ? frame.add(slot, align) : frame.addAt(slot, offset);
    homes[local] = { kind: 'slot', offset: start };
    return start;
  };
  for (const [largest, ...others] of shareSlots(slotClasses(body, fates, homes), traffic)) {
    const offset = place(largest.local);
    for (const { local } of others) place(local, offset);
  }
  frame.addLibraryCopies(instance, 'release', body.span);
  const notes = notesOn(body, fates);
  if (!isOwnFrame && frame.slots.length === 0) return { ...frameless, homes, notes };
  for (const local of escaping) {
    if (homes[local].kind === 'none' && layoutOf(body.locals[local].ty).size > 0) place(local);
  }
  frame.reserve(smallFrameBytes(instance, body, traffic.facts.usages), 1);
  return { ...frameless, homes, size: frame.size, slots: frame.slots, notes };
}

/** Also gives each merged local its home. */
function slotClasses(body: Body, fates: Fates, homes: Home[]): SlotClass[] {
  const members = new Map<LocalId, LocalId[]>();
  for (const [local, { kind }] of fates) if (kind === 'kept') members.set(local, [local]);
  for (const [local, { kind }] of fates) {
    if (kind !== 'merged') continue;
    const head = headOf(local, fates);
    if (fates.get(head)?.kind === 'elided') continue;
    homes[local] = { kind: 'merged', local: head };
    members.get(head)?.push(local);
  }
  return [...members].map(([local, merged]) => ({
    local,
    members: merged,
    size: layoutOf(body.locals[local].ty).size,
  }));
}

function notesOn(body: Body, fates: Fates): CopyNote[] {
  return [...fates].map(([local, fate]): CopyNote => {
    const { ty, span } = body.locals[local];
    const value = { span, ty, size: layoutOf(ty).size };
    if (fate.kind === 'kept') return { ...value, fate: 'kept', reason: fate.reason, local };
    return { ...value, fate: 'removed', reason: fate.kind === 'merged' ? 'shares-slot' : fate.reason };
  });
}
