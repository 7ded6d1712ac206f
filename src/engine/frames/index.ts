// The door of frame layout: which values of a function really take stack, in debug and in release.
import { type Body, instanceBody, type Profile } from '../ir';
import type { Instance } from '../types';
import { debugPlan } from './debug';
import type { FramePlan } from './plan';
import { releasePlan } from './release';

export type * from './plan';

const plans: Record<Profile, WeakMap<Instance, FramePlan>> = { debug: new WeakMap(), release: new WeakMap() };
const promotedPlans = new WeakMap<Body, FramePlan>();
const inProgress = new Set<Instance>();

/** For any instance but an `intrinsic` or `virtual` one. Cached, so a plan is fit to be a WeakMap key. */
export function framePlan(instance: Instance, profile: Profile): FramePlan {
  const known = plans[profile].get(instance);
  if (known) return known;
  inProgress.add(instance);
  try {
    const planOf = (callee: Instance): FramePlan | undefined =>
      inProgress.has(callee) ? undefined : framePlan(callee, profile);
    const plan =
      profile === 'debug' ? debugPlan(instanceBody(instance, profile), instance, planOf) : releasePlan(instance);
    plans[profile].set(instance, plan);
    return plan;
  } finally {
    inProgress.delete(instance);
  }
}

/** For the body of a `promoted` constant. Cached. */
export function promotedPlan(body: Body): FramePlan {
  const plan = promotedPlans.get(body) ?? debugPlan(body, undefined, () => undefined);
  promotedPlans.set(body, plan);
  return plan;
}
