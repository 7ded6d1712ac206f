// The first pass over a run. It keeps checkpoints and totals, and nothing for each step.
import { BOUNDLESS_STACK, type Settings } from '../../../common/settings';
import { type Block, Machine, type MachineOutcome, type Program } from '../../machine';
import { type SourceFile, spanLine } from '../../source/span';
import { isUserCode, libraryEntry } from '../functions';
import type { StepKind } from '../model';
import { writtenSpan } from '../ranges';
import { BlockHistory } from './block-history';
import { FailureLog } from './failures';
import { LIBRARY_STEPS, PASSING_CALL_BYTES, type Site, USER_STEPS } from './sites';
import { type Cause, copyState, initialState, type StepListener, Stepper } from './stepper';
import { Timeline } from './timeline';
import { type Waypoint, Waypoints } from './waypoints';

/** Instructions between checkpoints: what a jump to any step may have to replay. */
export const CHECKPOINT_WORK = 250_000;

function endingKind(outcome: MachineOutcome): StepKind {
  if (outcome.kind === 'stack-overflow') return 'overflow';
  return outcome.kind === 'ub' ? 'undefined' : 'end';
}

/** Emits the step that stands for how the run ended. */
export function emitEnding(stepper: Stepper, outcome: MachineOutcome): void {
  const span = outcome.kind === 'exit' || outcome.kind === 'panic' ? undefined : writtenSpan(outcome.span);
  stepper.emit(endingKind(outcome), { event: 'ending' }, span && spanLine(span));
}

export class Recording implements StepListener {
  readonly machine: Machine<Site>;
  readonly timeline = new Timeline();
  readonly blocks = new BlockHistory();
  readonly failures: FailureLog;
  readonly waypoints = new Waypoints();
  /** The furthest that the run has got. Replays move the machine away from it. */
  frontier: Waypoint;
  outcome: MachineOutcome | undefined;
  /** The instructions spent on getting to the frontier. */
  work = 0;
  private stepper: Stepper;

  constructor(
    program: Program,
    file: SourceFile,
    readonly settings: Settings,
    stopsAtMovedValues: boolean,
  ) {
    const { profile, stack: stackLimit, heapLimit, oom, stepIntoLibrary } = settings;
    const leastThreadStack = stackLimit >= BOUNDLESS_STACK ? stackLimit : undefined;
    const machineSettings = {
      leastThreadStack,
      profile,
      stackLimit,
      heapLimit,
      oom,
      stopsAtMovedValues,
      logsAllocations: true,
    };
    this.machine = new Machine(program, machineSettings, stepIntoLibrary ? LIBRARY_STEPS : USER_STEPS);
    this.failures = new FailureLog(oom === 'panic');
    const state = initialState(file.position(file.text.length).line);
    this.frontier = { checkpoint: this.machine.checkpoint(), state };
    this.stepper = this.watch(this.frontier, this);
  }

  get stepCount(): number {
    return this.frontier.state.count;
  }

  /** Takes the machine back to a waypoint, and reports its steps from there to `listener`. */
  watch({ checkpoint, state }: Waypoint, listener: StepListener): Stepper {
    const stepper = new Stepper(this.machine, copyState(state), this.settings.stepIntoLibrary, listener);
    this.machine.restore(checkpoint);
    this.machine.observer = stepper;
    return stepper;
  }

  /** Puts the machine where the run has got to. */
  returnToFrontier(): void {
    if (this.machine.observer !== this.stepper) this.stepper = this.watch(this.frontier, this);
  }

  /** Runs `CHECKPOINT_WORK` more instructions, or to the end. */
  advance(): void {
    this.returnToFrontier();
    this.waypoints.offer(this.frontier);
    this.outcome = this.machine.run(CHECKPOINT_WORK);
    this.work = this.machine.work;
    if (this.outcome) emitEnding(this.stepper, this.outcome);
    this.frontier = { checkpoint: this.machine.checkpoint(), state: copyState(this.stepper.state) };
  }

  step(kind: StepKind, cause: Cause): void {
    const { machine, failures } = this;
    const index = this.stepper.state.count - 1;
    this.timeline.add(index, kind, 'event' in cause ? this.shownStack() : machine.stackUsed, machine.liveHeap);
    if (failures.isFollowing) failures.step(kind, cause);
    if (kind === 'allocation-failure' && 'size' in cause) {
      const caller = libraryEntry(machine.frame)?.caller ?? machine.frame;
      failures.refused(index, cause.size, machine.userSpan(), caller?.index ?? 0);
    }
  }

  allocated(block: Block, before: Block | undefined): void {
    this.blocks.allocated(block, before, this.latestStep(), this.machine.frame, this.machine.userSpan());
  }

  freed(block: Block): void {
    this.blocks.freed(block, this.latestStep());
  }

  settled(): void {
    if (this.failures.isFollowing) this.failures.settled(this.machine.frame?.index ?? 0, this.machine.isUnwinding);
  }

  /** The stack in use as the picture has it. */
  private shownStack(): number {
    if (this.outcome?.kind === 'stack-overflow') return this.outcome.needed;
    const { stackUsed } = this.machine;
    let frame = this.settings.stepIntoLibrary ? undefined : this.machine.frame;
    while (frame && !isUserCode(frame.instance) && stackUsed - frame.stackUsed < PASSING_CALL_BYTES)
      frame = frame.caller;
    return frame && stackUsed - frame.stackUsed < PASSING_CALL_BYTES ? frame.stackUsed : stackUsed;
  }

  private latestStep(): number {
    return Math.max(0, this.stepper.state.count - 1);
  }
}
