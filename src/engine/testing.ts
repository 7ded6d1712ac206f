// What the engine's tests share.
import { DEFAULT_SETTINGS, type Settings } from '../common/settings';
import { type RunSummary, runProgram } from '.';

/** Runs a program or a fragment. A fault of our own fails the test with its stack. */
export function runSnippet(source: string, settings: Partial<Settings> = {}): RunSummary {
  const summary = runProgram(source, { ...DEFAULT_SETTINGS, ...settings }).summary();
  if (summary.outcome.kind === 'internal-error') throw new Error(summary.outcome.stack ?? summary.outcome.message);
  return summary;
}
