// Finds the signature of a function pointer or a `dyn Fn`, whose higher-ranked lifetimes cannot be inferred like others.
// A written type has one. An inferred type takes it from the types that its values come from, or go to.
import type { Constraints } from './constraints';
import { type Callable, type CallSignature, isHigherRanked, type Region, type RegionType } from './region-type';

/** Notes that values of one type go where the other is expected. */
export function linkCallables(source: Callable | undefined, target: Callable | undefined): void {
  if (!source || !target) return;
  source.targets.push(target);
  target.sources.push(source);
}

/** Among the `sources`, a signature that promises at least what the true one does. Among the `targets`, at most. */
export function nearestSignature(start: Callable, direction: 'sources' | 'targets'): CallSignature | undefined {
  const reached = new Set([start]);
  for (const callable of reached) {
    if (callable.written) return callable.written;
    for (const next of callable[direction]) reached.add(next);
  }
  return undefined;
}

/** The signature for one call, with a new region for each higher-ranked lifetime. */
export function signatureForCall({ inputs, output }: CallSignature, constraints: Constraints): CallSignature {
  const chosen = new Map<Region, Region>();
  const choose = (region: Region): Region => {
    if (!isHigherRanked(region)) return region;
    const choice = chosen.get(region) ?? constraints.newRegion();
    chosen.set(region, choice);
    return choice;
  };
  const replace = (type: RegionType): RegionType =>
    type && { ...type, regions: type.regions.map(choose), parts: type.parts.map(replace) };
  return { inputs: inputs.map(replace), output: replace(output) };
}
