// Flattens a run into the record that scripts read.
import type { RunResult } from '../common/result';
import { finish, type Outcome, type Run } from '../engine';
import { findRewrite } from './rewrite';
import { verdictOf, verdictSentence } from './verdict';

export function resultOf(run: Run, listsAllocations: boolean): RunResult {
  const summary = run.summary();
  const { outcome, stdout, stderr } = summary;
  const { peakStack, peakHeap, bytesCopied, leakedBytes } = summary.totals;
  const rewrite = finish(findRewrite(run));
  return {
    outcome: outcome.kind,
    message: verdictSentence(finish(verdictOf(run))),
    stdout,
    stderr,
    ...particulars(outcome),
    peakStack,
    peakHeap,
    bytesCopied,
    leakedBytes,
    ...(listsAllocations && { allocations: run.allocatorCalls() }),
    ...(rewrite && { rewrite: rewrite.source }),
  };
}

function particulars(outcome: Outcome): Partial<RunResult> {
  const line = 'range' in outcome && outcome.range ? { line: outcome.range.line } : {};
  switch (outcome.kind) {
    case 'exit':
      return { exitCode: outcome.exitCode };
    case 'panic':
      return { ...line, panicMessage: outcome.message.split('\n')[0] };
    case 'ub':
      return { ...line, kind: outcome.ubKind };
    case 'compile-error': {
      const [{ range, code }] = outcome.problems;
      return code ? { line: range.line, code } : { line: range.line };
    }
    default:
      return line;
  }
}
