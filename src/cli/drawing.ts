// Runs a program and draws one of its steps.
import type { Settings } from '../common/settings';
import { renderSvg } from '../diagram';
import { finish, runProgram } from '../engine';
import { describeStep, verdictOf, verdictSentence } from '../explain';
import type { LinkPosition } from '../link';

export type Drawing =
  { readonly svg: string; readonly sentence: string; readonly stepCount: number } | { readonly fault: string };

/** A position that the run does not have gives its last step. */
export function drawStep(source: string, settings: Settings, position: LinkPosition): Drawing {
  const run = runProgram(source, settings);
  const { trace, stepCount } = run;
  if (!trace || stepCount === 0) return { fault: verdictSentence(finish(verdictOf(run))) };
  let index = stepCount - 1;
  if (position.kind === 'step') index = Math.min(index, position.step - 1);
  if (position.kind === 'line') index = trace.findStep({ by: 'position', position }) ?? index;
  const snapshot = trace.snapshot(index);
  const sentence = describeStep(snapshot);
  return { svg: renderSvg(snapshot, { sentence, isEstimate: settings.profile === 'release' }), sentence, stepCount };
}
