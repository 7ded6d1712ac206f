// The keys that step through a run from anywhere but a text field.
import { useEffect } from 'react';
import type { StepKind } from '../../engine';
import type { Pane } from '../../state/pane';
import { type PaneState, stepCountOf } from '../../state/pane-model';
import { useWorkspace } from '../../state/workspace';

export const SPEEDS = [0.5, 1, 2, 4, 16];
export const ALLOCATIONS: readonly StepKind[] = ['allocate', 'reallocate', 'allocation-failure'];
export const DROPS: readonly StepKind[] = ['drop', 'free'];

function changeSpeed(pane: PaneState, by: number): void {
  pane.setSpeed(SPEEDS[SPEEDS.indexOf(pane.speed) + by] ?? pane.speed);
}

const KEYS: Readonly<Record<string, (pane: PaneState) => void>> = {
  ArrowLeft: (pane) => pane.stepBy(-1),
  ArrowRight: (pane) => pane.stepBy(1),
  Home: (pane) => pane.goTo(0),
  End: (pane) => pane.goTo(stepCountOf(pane) - 1),
  ' ': (pane) => pane.togglePlay(),
  a: (pane) => pane.goToNext(ALLOCATIONS),
  d: (pane) => pane.goToNext(DROPS),
  '+': (pane) => changeSpeed(pane, 1),
  '-': (pane) => changeSpeed(pane, -1),
  Escape: (pane) => pane.select(undefined),
};

const HAS_ITS_OWN_KEYS =
  'input:not([type=range], [type=checkbox]), textarea, select, .monaco-editor, [role=dialog], [role=menu], [role=separator]';

/** In a comparison, the keys go to the side that has the focus. */
function paneAround(target: Element): Pane {
  const { pane, comparison } = useWorkspace.getState();
  return comparison && target.closest('[data-side=B]') ? comparison.pane : pane;
}

function onKeyDown(event: KeyboardEvent): void {
  const { target, key } = event;
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || !(target instanceof Element)) return;
  if (!Object.hasOwn(KEYS, key) || target.closest(HAS_ITS_OWN_KEYS)) return;
  if (key === ' ' && target.closest('button, summary, [type=checkbox]')) return;
  if (key !== 'Escape') event.preventDefault();
  KEYS[key](paneAround(target).getState());
}

export function useStepShortcuts(): void {
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
