// The bar that steps through a run.
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount } from '../../common/sizes';
import { isAtEnd, stepCountOf } from '../../state/pane-model';
import { IconButton } from '../icon-button';
import { usePane, usePaneActions } from '../pane-context';
import { Timeline } from './timeline';

/** `children` are further controls, which go after the timeline. */
export function Transport({ children }: { readonly children?: ReactNode }): ReactNode {
  const { goTo, stepBy, togglePlay } = usePaneActions();
  const stepCount = usePane(stepCountOf);
  const isPlaying = usePane((pane) => pane.isPlaying);
  // Buttons that reach an end stay focusable, so that the keyboard does not lose its place.
  const isFirst = usePane((pane) => pane.stepIndex === 0 || stepCount === 0);
  const isLast = usePane(isAtEnd);
  const PlayIcon = isPlaying ? Pause : Play;
  return (
    <div className="transport">
      <div className="transport-buttons">
        <IconButton
          icon={ChevronFirst}
          label="Go to the start"
          shortcut="Home"
          data-spent={isFirst}
          onClick={() => goTo(0)}
        />
        <IconButton
          icon={ChevronLeft}
          label="Previous step"
          shortcut="←"
          data-spent={isFirst}
          onClick={() => stepBy(-1)}
        />
        <button
          type="button"
          className="button primary play"
          title="Space"
          disabled={stepCount < 2}
          onClick={togglePlay}
        >
          <PlayIcon size={14} fill="currentColor" aria-hidden />
          {isPlaying ? 'Pause' : 'Play'}
        </button>
        <IconButton icon={ChevronRight} label="Next step" shortcut="→" data-spent={isLast} onClick={() => stepBy(1)} />
        <IconButton
          icon={ChevronLast}
          label="Go to the end"
          shortcut="End"
          data-spent={isLast}
          onClick={() => goTo(stepCount - 1)}
        />
      </div>
      <StepCounter />
      <Timeline />
      {children}
    </div>
  );
}

function StepCounter(): ReactNode {
  const stepIndex = usePane((pane) => pane.stepIndex);
  const stepCount = usePane(stepCountOf);
  const total = formatCount(stepCount);
  return (
    <div className="step-counter" style={{ minWidth: `${total.length * 2 + 7}ch` }}>
      <p>{stepCount > 0 ? `Step ${formatCount(stepIndex + 1)} of ${total}` : 'No steps'}</p>
      <p className="plot-key" aria-hidden>
        <span data-tone="stack">stack</span>
        <span data-tone="heap">heap</span>
      </p>
    </div>
  );
}
