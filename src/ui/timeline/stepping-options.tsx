// Speed, jumps, and stepping into the library.
import { SlidersHorizontal } from 'lucide-react';
import type { FormEvent, ReactNode } from 'react';
import { usePane, usePaneActions } from '../pane-context';
import { PopoverButton } from '../shell/popover-button';
import { Segmented } from '../shell/segmented';
import { ALLOCATIONS, DROPS, SPEEDS } from './shortcuts';

export function SteppingOptions(): ReactNode {
  const { setSpeed, goToNext, goToLine, configure } = usePaneActions();
  const speed = usePane((pane) => pane.speed);
  const stepsIntoLibrary = usePane((pane) => pane.settings.stepIntoLibrary);
  const runToLine = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    goToLine(Number(new FormData(event.currentTarget).get('line')));
  };
  const face = (
    <>
      <SlidersHorizontal size={15} aria-hidden />
      <span className="wide-only">Stepping</span>
    </>
  );
  return (
    <PopoverButton title="Stepping options" label="Stepping options" face={face} side="top" align="end">
      <div className="option-row">
        <span>Speed</span>
        <Segmented
          label="Speed"
          value={speed}
          options={SPEEDS.map((value) => ({ value, label: `${value}×` }))}
          onChange={setSpeed}
        />
      </div>
      <label className="option-row">
        Step into the library’s source
        <input
          type="checkbox"
          role="switch"
          aria-checked={stepsIntoLibrary}
          checked={stepsIntoLibrary}
          onChange={(event) => configure({ stepIntoLibrary: event.target.checked })}
        />
      </label>
      <hr />
      <button type="button" className="menu-item" onClick={() => goToNext(ALLOCATIONS)}>
        Jump to the next allocation <kbd>A</kbd>
      </button>
      <button type="button" className="menu-item" onClick={() => goToNext(DROPS)}>
        Jump to the next drop <kbd>D</kbd>
      </button>
      <form className="option-row" onSubmit={runToLine}>
        <label>
          Run to line <input name="line" type="number" min={1} required />
        </label>
        <button type="submit" className="button small">
          Go
        </button>
      </form>
      <hr />
      <p className="small-print">
        <kbd>←</kbd> <kbd>→</kbd> step, <kbd>Space</kbd> plays, <kbd>+</kbd> <kbd>-</kbd> change the speed. In the
        editor, <kbd>Ctrl+Enter</kbd> or a click on a line number runs to that line, and <kbd>Esc</kbd> leaves.
      </p>
    </PopoverButton>
  );
}
