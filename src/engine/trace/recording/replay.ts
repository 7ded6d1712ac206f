// Rebuilds the machine's state at a step, by running on from the checkpoint before it.
import type { Frame } from '../../machine';
import type { LinePosition, StepKind } from '../model';
import { CHECKPOINT_WORK, emitEnding, type Recording } from './recording';
import type { Cause, StepperState } from './stepper';

/** A step, with the machine paused just after it. */
export interface Moment {
  readonly index: number;
  readonly kind: StepKind;
  readonly cause: Cause;
  readonly position: LinePosition | undefined;
  readonly thread: number;
  /** The top frame when it happened. A call or a drop has already pushed another. */
  readonly frame: Frame | undefined;
  readonly isUnwinding: boolean;
  /** How many steps of each kind and on each line there have been, this one included. */
  readonly kinds: Readonly<Record<StepKind, number>>;
  readonly lines: readonly number[];
  readonly dropped: StepperState['dropped'];
}

/** A count that rises by one at each step of some sort. */
export type Counter = (state: Pick<Moment, 'kinds' | 'lines'> & { readonly count: number }) => number;

/** Goes to the step at which `counter` becomes `target`, if the run has one. */
export function replayTo(recording: Recording, counter: Counter, target: number): Moment | undefined {
  const { machine } = recording;
  if (target < 1 || target > counter(recording.frontier.state)) return undefined;
  const waypoint = recording.waypoints.latestWhere((state) => counter(state) < target);
  if (!waypoint) return undefined;
  let moment: Moment | undefined;
  const stepper = recording.watch(waypoint, {
    step(kind, cause, line) {
      const { state } = stepper;
      if (moment || counter(state) < target) return;
      moment = {
        index: state.count - 1,
        kind,
        cause,
        position: line === undefined ? undefined : { line, nth: state.lines[line] },
        thread: machine.thread,
        frame: machine.frame,
        isUnwinding: machine.isUnwinding,
        kinds: { ...state.kinds },
        lines: [...state.lines],
        dropped: state.dropped,
      };
      machine.pause();
    },
  });
  while (!moment) {
    const outcome = machine.run(CHECKPOINT_WORK);
    if (!outcome) continue;
    emitEnding(stepper, outcome);
    if (!moment) throw new Error('a replay ended before the step that it was looking for');
  }
  return moment;
}
