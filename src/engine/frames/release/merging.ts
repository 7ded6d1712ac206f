// Merges kept locals that are copies of each other: a result with the place it is returned to, a copy with its original.
import { type LocalId, RETURN_LOCAL } from '../../ir';
import { type Fates, merge } from './fates';
import { copiedLocal, type Origins } from './pieces';
import type { LocalTraffic, Traffic, Transfer } from './traffic';

export function mergeCopies(traffic: Traffic, escaping: ReadonlySet<LocalId>, origins: Origins, fates: Fates): void {
  for (const [local, fate] of fates) {
    const uses = traffic.locals.get(local);
    if (fate.kind !== 'kept' || !uses) continue;
    const destination = returnedTo(local, uses, traffic);
    if (destination === RETURN_LOCAL) fates.set(local, { kind: 'elided', reason: 'built-in-place' });
    else if (destination !== undefined && fates.get(destination)?.kind === 'kept') merge(local, destination, fates);
    else if (!escaping.has(local)) {
      const original = originalOf(local, uses, traffic, origins);
      if (original !== undefined && !escaping.has(original)) merge(local, original, fates);
    }
  }
}

/** rustc builds a returned variable where the caller wants it, unless the variable is both borrowed and changed. */
function returnedTo(local: LocalId, uses: LocalTraffic, traffic: Traffic): LocalId | undefined {
  if (uses.isBorrowed && traffic.facts.usages[local].isMutated) return undefined;
  const returned = uses.outgoing.find((copy) => isReturn(copy, local, traffic));
  return returned && uses.touches.every((touch) => touch <= returned.position) ? returned.to?.local : undefined;
}

function isReturn({ to, size, position }: Transfer, local: LocalId, traffic: Traffic): boolean {
  const { locals } = traffic.facts.body;
  const { code } = traffic.steps[position];
  if (!to || code.kind !== 'assign' || code.value.kind !== 'use' || size !== traffic.sizeOf(local)) return false;
  const { inlined } = locals[local];
  return to.local === RETURN_LOCAL || (inlined !== undefined && locals[to.local].inlined === inlined.parent);
}

/** The local of which this one is a whole copy, if the two never need to hold different things. */
function originalOf(local: LocalId, uses: LocalTraffic, traffic: Traffic, origins: Origins): LocalId | undefined {
  const pieces = origins.piecesOf(uses);
  const original = pieces.length === 1 ? copiedLocal(pieces[0].source) : undefined;
  const originalUses = original === undefined ? undefined : traffic.locals.get(original);
  if (original === undefined || !originalUses) return undefined;
  const [{ size, position }] = pieces;
  if (size !== traffic.sizeOf(original) || size !== traffic.sizeOf(local)) return undefined;
  const conflicting = uses.writes.length === 1 ? originalUses.writes : originalUses.touches;
  return conflicting.every((touch) => touch <= position) ? original : undefined;
}
