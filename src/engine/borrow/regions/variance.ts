// Finds how a struct or enum may be converted along each of its parameters, from the way its fields use them.
import { lifetimeNames } from '../../checks';
import type { Definition } from '../../resolve';
import { genericsOf } from '../../types';
import { declaredFields } from './declarations';
import { type RegionNode, type RegionType, STATIC } from './region-type';

/** `free` ties nothing together. It also stands for a use in a function signature, which is not tracked. */
export type Variance = 'free' | 'covariant' | 'invariant';

interface Variances {
  readonly regions: Variance[];
  readonly parts: Variance[];
}

const cache = new WeakMap<Definition, Variances>();

/** The variance of an `inner` position that lies inside an `outer` one. */
export function within(outer: Variance, inner: Variance): Variance {
  if (outer === 'free' || inner === 'free') return 'free';
  return outer === 'covariant' ? inner : 'invariant';
}

export function regionVariance({ ty }: RegionNode, index: number): Variance {
  return ty.kind === 'adt' ? variancesOf(ty.definition).regions[index] : 'covariant';
}

export function partVariance({ ty }: RegionNode, index: number): Variance {
  if (ty.kind === 'adt') return variancesOf(ty.definition).parts[index];
  if (ty.kind === 'ref') return ty.mutable ? 'invariant' : 'covariant';
  return ty.kind === 'dyn' || ty.kind === 'projection' ? 'invariant' : 'covariant';
}

/** A recursive type sees its own variances as far as they have been found, which errs towards accepting. */
function variancesOf(adt: Definition): Variances {
  const known = cache.get(adt);
  if (known) return known;
  const start: Variance = adt.isUser ? 'free' : adt.name === 'UnsafeCell' ? 'invariant' : 'covariant';
  const variances = { regions: lifetimeNames(adt).map(() => start), parts: genericsOf(adt).identity.map(() => start) };
  cache.set(adt, variances);
  for (const field of declaredFields(adt).flat()) noteUses(field, 'covariant', variances);
  return variances;
}

function noteUses(type: RegionType, variance: Variance, found: Variances): void {
  if (!type || variance === 'free') return;
  if (type.ty.kind === 'param') strengthen(found.parts, type.ty.index, variance);
  for (const [index, region] of type.regions.entries()) {
    if (region > STATIC) strengthen(found.regions, region - 1, within(variance, regionVariance(type, index)));
  }
  for (const [index, part] of type.parts.entries()) noteUses(part, within(variance, partVariance(type, index)), found);
}

function strengthen(variances: Variance[], index: number, variance: Variance): void {
  if (variance !== 'free' && variances[index] !== 'invariant') variances[index] = variance;
}
