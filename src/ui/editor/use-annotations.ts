// A pane's annotations, in layers that change at different rates.
import { useMemo } from 'react';
import { usePane } from '../pane-context';
import { type Annotation, changeAnnotations, hintAnnotations, runAnnotations, stepAnnotations } from './annotations';

/** A layer is `undefined` while the source is ahead of what is known about it. */
export type AnnotationLayers = Readonly<
  Record<'hints' | 'run' | 'changes' | 'step', readonly Annotation[] | undefined>
>;

export function useAnnotations(comparedWith: string | undefined): AnnotationLayers {
  const source = usePane((pane) => pane.source);
  const run = usePane((pane) => (pane.run?.source === pane.source ? pane.run : undefined));
  const hints = usePane((pane) => (run ? pane.hints : undefined));
  const step = usePane((pane) => (run && pane.picture?.run === run ? pane.picture.snapshot.step : undefined));
  const lit = usePane((pane) => (run ? pane.litRange : undefined));
  return {
    hints: useMemo(() => hints && hintAnnotations(hints, run?.settings.profile === 'release'), [hints, run]),
    run: useMemo(() => run && runAnnotations(run.summary), [run]),
    changes: useMemo(
      () => (comparedWith === undefined ? [] : changeAnnotations(source, comparedWith)),
      [source, comparedWith],
    ),
    step: useMemo(() => (run ? stepAnnotations(run.summary, step, lit) : []), [run, step, lit]),
  };
}
