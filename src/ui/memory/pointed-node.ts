// Finds the memory behind the code that the mouse is over.
import type { NodeId, Snapshot } from '../../engine';
import type { CodePoint } from '../../state/pane-model';
import { innermostAt } from '../editor/ranges';

/** A variable of that name in the innermost frame that has one, or else what the code there made. */
export function pointedNode(snapshot: Snapshot, point: CodePoint | undefined): NodeId | undefined {
  if (!point) return undefined;
  const slots = snapshot.threads.flatMap((thread) =>
    thread.frames.flatMap((frame) => (frame.kind === 'frame' ? frame.slots : [])),
  );
  const made = innermostAt([...slots, ...snapshot.heap.blocks], point);
  const named = slots.filter((slot) => slot.role !== 'temporary' && slot.label === point.word);
  const variable = named.find((slot) => slot === made) ?? named.findLast((slot) => slot.scope === 'inside');
  return (variable ?? made)?.id;
}
