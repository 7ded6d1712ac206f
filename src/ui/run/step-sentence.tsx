// The one sentence on the step on show, which screen readers announce.
import type { ReactNode } from 'react';
import { isStale } from '../../state/pane-model';
import { usePane } from '../pane-context';
import { Prose } from '../prose';
import { STEP_KINDS } from '../step-kinds';

export function StepSentence(): ReactNode {
  const picture = usePane((pane) => pane.picture);
  const isLeftOver = usePane(isStale);
  const isRushing = usePane((pane) => pane.isPlaying && pane.speed > 2);
  const kind = picture && STEP_KINDS[picture.snapshot.step.kind];
  return (
    <p
      className="step-sentence"
      aria-live={isRushing ? 'off' : 'polite'}
      aria-atomic
      data-step={picture && picture.snapshot.step.index + 1}
    >
      {isLeftOver && <span className="muted">This is the last version that ran.</span>}
      {picture && kind && !isLeftOver && (
        <>
          <span className="badge" data-tone={kind.tone}>
            {kind.word}
          </span>{' '}
          <span>
            <Prose>{picture.sentence}</Prose>
          </span>
        </>
      )}
    </p>
  );
}
