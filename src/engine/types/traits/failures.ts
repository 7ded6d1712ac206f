// Traces a bound that is not met down to its cause.
import { resolve } from '../fold';
import { genericsOf } from '../items/generics';
import { declaringTrait, traitGoal } from '../known';
import type { Predicate, TraitReference } from '../ty';
import { MAX_TRAIT_DEPTH, type Solver } from './solver';

export function traitReferenceOf(goal: Predicate): TraitReference | undefined {
  if (goal.kind === 'trait') return { trait: goal.trait, args: goal.args.map(resolve) };
  const { definition, args } = goal.projection;
  const trait = declaringTrait(definition);
  return trait && { trait, args: args.slice(0, genericsOf(definition).parentCount).map(resolve) };
}

/** The goal, then each bound that fails in the only impl that fits the one before. Call it inside a probe. */
export function failureChain(solver: Solver, goal: Predicate): Predicate[] {
  const chain = [goal];
  for (const cause of chain) {
    const next = chain.length < MAX_TRAIT_DEPTH ? failingPart(solver, cause) : undefined;
    if (next) chain.push(next);
  }
  return chain;
}

function failingPart(solver: Solver, goal: Predicate): Predicate | undefined {
  const reference = traitReferenceOf(goal);
  if (!reference) return undefined;
  const parts =
    goal.kind === 'projection' ? [traitGoal(reference.trait, reference.args)] : solver.reduceTrait(reference);
  return typeof parts === 'string' ? undefined : parts.find((part) => solver.solve([part]) === 'no');
}
