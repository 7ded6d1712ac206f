// What a library call did, found by comparing the scenes before and after it.
import type { Ty } from '../../types';
import { wrappedType } from '../library-types';
import type { Scene } from '../scene/scene';
import type { ValueNode } from '../scene/values';

/** The nodes that hold something new, those on the heap first. Within a value, parts come before the whole. */
function newNodes(before: Scene, after: Scene): ValueNode[] {
  const old = new Map(before.nodes.map(({ value, extent }) => [value.id, `${extent} ${value.summary}`]));
  const changed = after.nodes.filter(
    ({ value, extent }) =>
      value.kind !== 'vacant' && value.state !== 'uninitialized' && old.get(value.id) !== `${extent} ${value.summary}`,
  );
  const isOnHeap = ({ value }: ValueNode): number => Number(value.id.startsWith('h'));
  return changed.sort((a, b) => isOnHeap(b) - isOnHeap(a));
}

function holds(outer: Ty | undefined, ty: Ty): boolean {
  return outer !== undefined && (outer === ty || holds(wrappedType(outer), ty));
}

/** Where a value of this type has appeared. */
export function arrivedNode(before: Scene, after: Scene, ty: Ty): ValueNode | undefined {
  return newNodes(before, after).find((node) => holds(node.ty, ty));
}

/** The smallest node that holds every change within the first slot or block that changed. */
export function changedNode(before: Scene, after: Scene): ValueNode | undefined {
  const changed = newNodes(before, after);
  const root = changed.at(0)?.value.id.split('/')[0];
  const inRoot = changed.filter(({ value }) => value.id.split('/')[0] === root);
  const isInside = (inner: ValueNode, outer: ValueNode): boolean =>
    `${inner.value.id}/`.startsWith(`${outer.value.id}/`);
  const leaves = inRoot.filter((node) => !inRoot.some((other) => other !== node && isInside(other, node)));
  const holders = inRoot.filter((node) => leaves.every((leaf) => isInside(leaf, node)));
  // A run that fills its whole array is better named as the array.
  return holders.findLast(({ extent }) => extent === holders[0].extent) ?? leaves.at(0);
}

/** The size of a changed node if all of it was written, and 0 when that cannot be told. */
export function writtenBytes(before: Scene, { value, extent }: ValueNode): number {
  const old = before.nodes.find((node) => node.value.id === value.id)?.value;
  const wasBlank = old === undefined || old.state === 'uninitialized';
  return value.kind === 'scalar' || (wasBlank && value.state === 'initialized') ? extent : 0;
}
