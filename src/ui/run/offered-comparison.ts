// The comparison that best fits the main pane: its lesson's, or else a checked rewrite.
import { useStore } from 'zustand';
import { type ComparisonRequest, useWorkspace } from '../../state/workspace';

export interface OfferedComparison {
  readonly label: string;
  readonly request: ComparisonRequest;
}

export function useOfferedComparison(): OfferedComparison | undefined {
  const pane = useWorkspace((state) => state.pane);
  const lesson = useWorkspace((state) => state.lesson);
  const isUnedited = useStore(pane, (state) => state.source === lesson?.source);
  const rewrite = useStore(pane, (state) => (state.run?.source === state.source ? state.advice?.rewrite : undefined));
  if (isUnedited && lesson?.comparison) {
    const { label, source, settings } = lesson.comparison;
    return { label, request: { source, settings } };
  }
  if (!rewrite) return undefined;
  return {
    label: 'Compare with the fix',
    request: { source: rewrite.source, title: rewrite.title, explanation: rewrite.explanation },
  };
}
