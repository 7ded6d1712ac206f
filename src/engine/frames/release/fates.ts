// What can become of a large local in a release build.
import type { LocalId } from '../../ir';
import type { RemovalReason, RetentionReason } from '../plan';

type Fate =
  | { readonly kind: 'elided'; readonly reason: RemovalReason }
  | { readonly kind: 'merged'; readonly into: LocalId }
  | { readonly kind: 'kept'; readonly reason: RetentionReason };

export type Fates = Map<LocalId, Fate>;

/** The local whose memory this one uses. */
export function headOf(local: LocalId, fates: Fates): LocalId {
  let head = local;
  for (let fate = fates.get(head); fate?.kind === 'merged'; fate = fates.get(head)) head = fate.into;
  return head;
}

/** Does nothing, and returns false, if `into` already uses the local's memory. */
export function merge(local: LocalId, into: LocalId, fates: Fates): boolean {
  if (headOf(into, fates) === local) return false;
  fates.set(local, { kind: 'merged', into });
  return true;
}
