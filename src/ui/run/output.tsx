// What the program has printed up to the step on show.
import { type ReactNode, useEffect, useRef } from 'react';
import { isAtEnd, isStale, type PaneData, stepCountOf } from '../../state/pane-model';
import { usePane, usePaneActions, usePaneName } from '../pane-context';

export function Output(): ReactNode {
  const chunks = usePane((pane) => (isStale(pane) ? undefined : pane.picture?.snapshot.output));
  const hasMore = usePane(printsLater);
  const stepCount = usePane(stepCountOf);
  const { goTo } = usePaneActions();
  const scroller = useRef<HTMLPreElement>(null);
  useEffect(() => {
    if (chunks) scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  }, [chunks]);
  return (
    <section className="output" aria-label={usePaneName('Output')}>
      <p className="panel-title">
        Output
        {hasMore && (
          <button type="button" className="link" onClick={() => goTo(stepCount - 1)}>
            Show all
          </button>
        )}
      </p>
      <pre
        ref={scroller}
        tabIndex={chunks?.length ? 0 : undefined}
        data-placeholder={hasMore ? 'Nothing printed yet.' : 'Nothing printed.'}
      >
        {chunks?.map((chunk, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a chunk has no identity but its place.
          <span key={index} className={chunk.stream}>
            {chunk.text}
          </span>
        ))}
      </pre>
    </section>
  );
}

function printsLater(pane: PaneData): boolean {
  if (!pane.picture || isAtEnd(pane)) return false;
  const { snapshot, run } = pane.picture;
  const printed = snapshot.output.reduce((sum, chunk) => sum + chunk.text.length, 0);
  return printed < run.summary.stdout.length + run.summary.stderr.length;
}
