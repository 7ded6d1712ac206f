// Follows each refused allocation to see what came of it.
import type { Span } from '../../source/span';
import { typeName } from '../../types';
import type { StepKind } from '../model';
import type { AllocationFailure } from '../outcome';
import { writtenRange } from '../ranges';
import type { Cause } from './stepper';

const MOST_FAILURES = 3;
const MOST_DROPS = 8;

interface Followed extends AllocationFailure {
  consequence: AllocationFailure['consequence'];
  readonly dropped: string[];
}

export class FailureLog {
  private readonly failures: Followed[] = [];
  private open: Followed | undefined;
  /** The height of the stack at which the failed call was made. */
  private height = 0;

  constructor(private readonly unwindsOnFailure: boolean) {}

  get isFollowing(): boolean {
    return this.open !== undefined;
  }

  refused(step: number, size: number, span: Span | undefined, height: number): void {
    this.open = { step, size, range: writtenRange(span), consequence: 'returned', dropped: [] };
    this.height = height;
    // The last failure is the one that may end the run, so it always has a place.
    this.failures[Math.min(this.failures.length, MOST_FAILURES - 1)] = this.open;
  }

  step(kind: StepKind, cause: Cause): void {
    const { open } = this;
    if (!open) return;
    if (kind === 'panic' && this.unwindsOnFailure) open.consequence = 'unwound';
    if (kind !== 'drop' || open.dropped.length >= MOST_DROPS) return;
    if (!('event' in cause)) open.dropped.push(typeName(cause.target.ty));
    else if (cause.event === 'glue') open.dropped.push(typeName(cause.ty));
  }

  /** The failed call has returned, or its panic was caught, when the stack is no higher than where it was made. */
  settled(height: number, isUnwinding: boolean): void {
    if (!isUnwinding && height <= this.height) this.open = undefined;
  }

  list(hasAborted: boolean): AllocationFailure[] {
    const last = this.failures.at(-1);
    return this.failures.map((failure) =>
      hasAborted && failure === last ? { ...failure, consequence: 'aborted' } : failure,
    );
  }
}
