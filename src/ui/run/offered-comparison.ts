// The comparison that best fits the main pane: its lesson's, or else a checked rewrite.
import { useStore } from 'zustand';
import type { Lesson } from '../../lessons/model';
import type { Program } from '../../state/pane-model';
import { type ComparisonRequest, differences, useWorkspace } from '../../state/workspace';

export interface OfferedComparison {
  readonly label: string;
  readonly request: ComparisonRequest;
}

/** A lesson's comparison is for its own code, and for settings that the reader has not already made the same. */
function isWorthComparing({ source, comparison }: Lesson, program: Program): boolean {
  if (!comparison || program.source !== source) return false;
  const changes = differences({ ...program.settings, ...comparison.settings }, program.settings);
  return comparison.source !== undefined || Object.keys(changes).length > 0;
}

export function useOfferedComparison(): OfferedComparison | undefined {
  const pane = useWorkspace((state) => state.pane);
  const lesson = useWorkspace((state) => state.lesson);
  const fitsLesson = useStore(pane, (state) => lesson !== undefined && isWorthComparing(lesson, state));
  const rewrite = useStore(pane, (state) => (state.run?.source === state.source ? state.advice?.rewrite : undefined));
  if (fitsLesson && lesson?.comparison) {
    const { label, source, settings } = lesson.comparison;
    return { label, request: { source, settings } };
  }
  if (!rewrite) return undefined;
  return {
    label: 'Compare with the fix',
    request: { source: rewrite.source, title: rewrite.title, explanation: rewrite.explanation },
  };
}
