// Chooses the step that a run opens on.
import type { StepKind } from '../engine';
import type { LinkPosition } from '../link';
import type { EngineSession, RunReport } from '../worker';

const WINDING_UP: ReadonlySet<StepKind> = new Set(['drop', 'free', 'return', 'end']);

/** Where a run went wrong or leaked; otherwise its last step before it tidies up, when the most is there to see. */
export function mostTellingStep({ summary, timeline }: Pick<RunReport, 'summary' | 'timeline'>): number {
  const last = summary.stepCount - 1;
  if (summary.outcome.kind === 'alloc-abort')
    return timeline.findLast((point) => point.kind === 'allocation-failure')?.step ?? last;
  if (summary.outcome.kind !== 'exit' || summary.totals.leakedBytes > 0) return last;
  const peakHeap = Math.max(0, ...timeline.map((point) => point.heap));
  return timeline.findLast((point) => !WINDING_UP.has(point.kind) && (point.heap > 0 || peakHeap === 0))?.step ?? last;
}

/** The step that a position names, if the run has it. */
export async function stepAt(
  position: LinkPosition,
  report: RunReport,
  session: EngineSession,
): Promise<number | undefined> {
  const last = report.summary.stepCount - 1;
  switch (position.kind) {
    case 'end':
      return last;
    case 'step':
      return Math.max(0, Math.min(position.step - 1, last));
    case 'line':
      return session.query('findStep', { by: 'position', position: { line: position.line, nth: position.nth } });
  }
}
