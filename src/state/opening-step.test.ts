import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../common/settings';
import { runProgram, type StepKind } from '../engine';
import { mostTellingStep } from './opening-step';

function opensOn(body: string, heapLimit?: number): StepKind {
  const run = runProgram(`fn main() { ${body} }`, { ...DEFAULT_SETTINGS, heapLimit });
  const trace = run.trace!;
  return trace.snapshot(mostTellingStep({ summary: run.summary(), timeline: trace.timeline() })).step.kind;
}

test('a run that goes well opens before it tidies up', () => {
  expect(opensOn('let b = Box::new(1); println!("{b}");')).toBe('print');
});

test('a run that goes wrong opens where it does', () => {
  expect(opensOn('let a = [1u8; 9 << 20];')).toBe('overflow');
  expect(opensOn('let b = Box::new([1u8; 64]);', 8)).toBe('allocation-failure');
});

test('a leak opens at the end, where it shows', () => {
  expect(opensOn('Box::leak(Box::new(1));')).toBe('end');
});
