// Sorts diagnostics as rustc does within one body or one phase.
import type { Diagnostic } from '../source/diagnostic';
import { userSpan } from '../source/span';

export function bySourceOrder(a: Diagnostic, b: Diagnostic): number {
  return (userSpan(a.span)?.start ?? 0) - (userSpan(b.span)?.start ?? 0);
}

export function inSourceOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted(bySourceOrder);
}
