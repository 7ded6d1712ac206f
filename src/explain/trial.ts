// Extra runs, made to check a claim before it is shown.
import { BOUNDLESS_STACK, type Settings } from '../common/settings';
import { Run, type RunSummary, type Task } from '../engine';

/** About a second's worth of instructions. A trial that needs more tells us nothing. */
const TRIAL_WORK = 60_000_000;

export function* trial(source: string, settings: Settings): Task<RunSummary> {
  const run = new Run(source, { ...settings, stepIntoLibrary: false });
  yield* run.proceed(TRIAL_WORK);
  return run.summary();
}

const roomyRuns = new WeakMap<Run, RunSummary>();

/** What the program does when no stack is too small. */
export function* givenRoom(run: Run): Task<RunSummary> {
  const own = run.summary();
  if (own.outcome.kind !== 'stack-overflow') return own;
  const roomy = roomyRuns.get(run) ?? (yield* trial(run.source, { ...run.settings, stack: BOUNDLESS_STACK }));
  roomyRuns.set(run, roomy);
  return roomy;
}

/** Whether the program came to an end of its own. */
export function hasFinished({ outcome }: RunSummary): boolean {
  return outcome.kind === 'exit' || outcome.kind === 'panic';
}
