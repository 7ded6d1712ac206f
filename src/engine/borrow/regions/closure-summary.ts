// What a closure's body demands of the lifetimes in its captures and signature, for the body that creates it.
import type { Diagnostic } from '../../source/diagnostic';
import { blame, type Cause, type Constraints, type Outlives } from './constraints';
import { isHigherRanked, type Region, type RegionType, regionsIn, STATIC, UNKNOWN, zipRegions } from './region-type';

/** The types that a closure shares with the code around it. */
interface ClosureInterface {
  /** The closure's own type, whose parts are its captures. */
  readonly environment: RegionType;
  readonly inputs: readonly RegionType[];
  readonly output: RegionType;
}

/** In the regions of the closure's body. */
export interface ClosureSummary extends ClosureInterface {
  readonly demands: readonly Outlives[];
}

function typesOf({ environment, inputs, output }: ClosureInterface): RegionType[] {
  return [environment, output, ...inputs];
}

export function summarize(shared: ClosureInterface, constraints: Constraints): ClosureSummary {
  const regions = new Set(typesOf(shared).flatMap((type) => regionsIn(type)));
  const demands: Outlives[] = [];
  for (const longer of regions) {
    const reached = constraints.reachableFrom(longer, true);
    for (const shorter of reached.keys()) {
      if (shorter === longer || (shorter !== STATIC && !regions.has(shorter))) continue;
      demands.push({ longer, shorter, cause: blame(reached, shorter) });
    }
  }
  return { ...shared, demands };
}

/**
 * Imposes a closure's demands on one use of it. Each use gets its own copy, as if the closure were generic.
 * Returns an error if the closure lets out a reference that it is lent for one call only.
 */
export function applySummary(
  summary: ClosureSummary,
  use: ClosureInterface,
  constraints: Constraints,
): Diagnostic | undefined {
  const outer = new Map<Region, Region>([[STATIC, STATIC]]);
  const given = typesOf(use);
  for (const [index, type] of typesOf(summary).entries())
    zipRegions(type, given[index], (inner, region) => outer.set(inner, region));
  let leak: Cause | undefined;
  for (const { longer, shorter, cause } of summary.demands) {
    const target = outer.get(shorter);
    if (isHigherRanked(outer.get(longer) ?? UNKNOWN) && target !== undefined && target >= STATIC) leak ??= cause;
    constraints.outlives(outer.get(longer), target, {
      kind: cause.kind === 'return' ? 'other' : cause.kind,
      span: cause.span,
    });
  }
  if (!leak) return undefined;
  const { kind, span } = leak;
  return kind === 'return'
    ? {
        message: 'this closure returns a reference into its argument, which is lent only while the closure runs',
        span,
        help: 'Return an owned value, for example with `.clone()`.',
      }
    : { code: 'E0521', message: 'a reference that the closure is lent for one call escapes from it here', span };
}
