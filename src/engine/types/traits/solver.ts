// Proves trait bounds and works out associated types, one step at a time, as rustc's selection does.
import type { Definition, ImplDefinition, TraitDefinition } from '../../resolve/definitions';
import { LimitError } from '../../source/diagnostic';
import { arenaOf, memoize } from '../arena';
import {
  isUnknown,
  mapArguments,
  mapPredicate,
  predicateInputs,
  resolve,
  resolveIfKnown,
  shallow,
  substitute,
} from '../fold';
import { argumentsKey, ERROR, flagsOf, freshVariable, projectionTy, tupleTy } from '../intern';
import { genericsOf } from '../items/generics';
import { implementedTrait, typeOf } from '../items/lowering';
import { determiningPredicates, ownPredicates } from '../items/predicates';
import { declaringTrait, findTypeMember, findValueMember, knownTraitName, traitGoal } from '../known';
import { bodyServices } from '../late-bound';
import {
  type GenericArguments,
  HAS_ERROR,
  HAS_OPAQUE,
  HAS_PARAMETER,
  HAS_PROJECTION,
  HAS_VARIABLE,
  type OpaqueTy,
  type Predicate,
  type ProjectionTy,
  type TraitReference,
  type Ty,
} from '../ty';
import { declaredCallSignature, type Normalizer, type Reduction, reduceAutoTrait, reduceBuiltin } from './builtin';
import { declaredFacts, type Environment, emptyEnvironment } from './environment';
import { findImpls } from './impls';
import { refinedOpaque } from './refinement';
import { mayInstantiateAll, Unifier } from './unifier';

export const MAX_TRAIT_DEPTH = 128;

export function traitRecursionLimit(): LimitError {
  return new LimitError(`${MAX_TRAIT_DEPTH} nested trait bounds`, undefined);
}

export type Verdict = 'yes' | 'maybe' | 'no';

export interface ImplSelection {
  readonly impl: ImplDefinition;
  readonly args: GenericArguments;
}

/** Why a trait is implemented. `goals` are left over from matching; an impl's own bounds are not among them. */
type Selection =
  | { readonly source: ImplSelection | 'assumed' | 'builtin'; readonly goals: readonly Predicate[] }
  | 'ambiguous'
  | 'failed';

export function freshArguments(definition: Definition): Ty[] {
  return genericsOf(definition).parameters.map(() => freshVariable());
}

/** That the type implements the trait, with whatever other arguments. */
export function implementsGoal(trait: TraitDefinition, ty: Ty): Predicate {
  return traitGoal(trait, [ty, ...freshArguments(trait).slice(1)]);
}

export class Solver implements Normalizer {
  readonly unifier = new Unifier();
  private readonly openChoices: string[] = [];

  constructor(
    readonly environment: Environment,
    private depth = 0,
  ) {}

  /** Whether the goals can hold. Binds nothing. */
  evaluate(goals: readonly Predicate[]): Verdict {
    return this.unifier.probe(() => this.solve(goals));
  }

  /** Proves what it can, and keeps the bindings. */
  solve(goals: readonly Predicate[]): Verdict {
    let pending = goals;
    while (pending.length > 0) {
      const boundBefore = this.unifier.trail.length;
      const stuck: Predicate[] = [];
      for (const goal of pending) if (!this.solveInto(goal, stuck)) return 'no';
      if (stuck.length > 0 && this.unifier.trail.length === boundBefore) return 'maybe';
      pending = stuck;
    }
    return 'yes';
  }

  private solveInto(goal: Predicate, stuck: Predicate[]): boolean {
    const reduction = this.reduce(goal);
    if (reduction === 'ambiguous') stuck.push(goal);
    if (typeof reduction === 'string') return reduction === 'ambiguous';
    return reduction.length === 0 || this.deeper(() => reduction.every((nested) => this.solveInto(nested, stuck)));
  }

  private deeper<Result>(action: () => Result): Result {
    if (++this.depth > MAX_TRAIT_DEPTH) throw traitRecursionLimit();
    const result = action();
    this.depth--;
    return result;
  }

  /** One step towards a normalized goal. */
  reduce(goal: Predicate): Reduction {
    const { noteCount } = this.unifier;
    const reduction = this.reduceAndNote(goal);
    // The goals found on the way are dropped, so nothing that counts on them may be kept.
    if (typeof reduction === 'string') this.unifier.forgetNotes(noteCount);
    return reduction;
  }

  private reduceAndNote(goal: Predicate): Reduction {
    if (goal.kind === 'projection') {
      const goals: Predicate[] = [];
      const value = this.project(goal.projection, goals);
      if (typeof value === 'string') return value;
      return this.unifier.unify(value, goal.ty) ? goals : 'failed';
    }
    if (isUnknown(goal.args[0])) return 'ambiguous';
    const reference = { trait: goal.trait, args: resolveIfKnown(goal.args) };
    const flags = flagsOf(reference.args);
    if (flags & HAS_ERROR) return [];
    if (!(flags & HAS_VARIABLE)) return this.holdsWithoutVariables(reference, flags) ? [] : 'failed';
    // Once a goal has been reduced, what was left of it is already waiting. Without this, each adapter in an
    // iterator chain would prove the whole chain again.
    const key = goal.trait.id + argumentsKey(reference.args);
    if (this.unifier.recall(key)) return [];
    const reduction = this.reduceTrait(reference);
    this.unifier.note(key, reference.args[0]);
    return reduction;
  }

  /** As `reduce`, but past the cache, so that the steps of a failure show. */
  reduceTrait(reference: TraitReference): Reduction {
    const selection = this.select(reference);
    if (typeof selection === 'string') return selection;
    const { source } = selection;
    if (typeof source === 'string') return selection.goals;
    const goals = [...selection.goals];
    this.instantiatePredicates(ownPredicates(source.impl), source.args, goals);
    return goals;
  }

  /** Adds the predicates to `goals`, substituted and normalized. */
  instantiatePredicates(predicates: readonly Predicate[], args: GenericArguments, goals: Predicate[]): void {
    for (const predicate of predicates)
      goals.push(mapPredicate(predicate, (ty) => this.normalize(substitute(ty, args), goals)));
  }

  /** A question that mentions no parameter has the same answer everywhere, so its cache is shared. */
  private environmentFor(subject: Definition, args: GenericArguments, flags: number): Environment {
    return flags & HAS_PARAMETER
      ? this.environment
      : emptyEnvironment(arenaOf(subject, args), this.environment.revealsOpaques);
  }

  private holdsWithoutVariables(reference: TraitReference, flags: number): boolean {
    const { trait, args } = reference;
    const environment = this.environmentFor(trait, args, flags);
    const key = trait.id + argumentsKey(args);
    const known = environment.verdicts.get(key);
    if (known !== undefined) return known;
    // A proof that needs itself succeeds for the structural traits, and fails for the rest.
    environment.verdicts.set(key, trait.item.isAuto || knownTraitName(trait) === 'Sized');
    let verdict: boolean;
    try {
      const solver = new Solver(environment, this.depth);
      const reduction = solver.reduceTrait(reference);
      verdict =
        typeof reduction === 'string'
          ? reduction === 'ambiguous'
          : solver.deeper(() => solver.solve(reduction)) !== 'no';
    } finally {
      environment.verdicts.delete(key);
    }
    environment.verdicts.set(key, verdict);
    return verdict;
  }

  /** The one written impl for a reference without variables, with all its arguments worked out. */
  selectImpl(reference: TraitReference): ImplSelection | undefined {
    const selection = this.select(reference);
    if (typeof selection === 'string' || typeof selection.source === 'string') return undefined;
    const { impl, args } = selection.source;
    const goals = [...selection.goals];
    this.instantiatePredicates(determiningPredicates(impl), args, goals);
    this.solve(goals);
    return { impl, args: args.map(resolve) };
  }

  private select(reference: TraitReference): Selection {
    const { trait, args } = reference;
    const goals: Predicate[] = [];
    const assumed = this.matchAssumption(trait, args, goals);
    if (assumed) return assumed === 'ambiguous' ? assumed : { source: 'assumed', goals };
    const builtin = reduceBuiltin(this, reference);
    if (builtin) return typeof builtin === 'string' ? builtin : { source: 'builtin', goals: [...goals, ...builtin] };

    let impls = findImpls(this.environment.arena, trait, args[0], (impl) => mayApply(impl, args));
    if (impls.length === 0 && trait.item.isAuto) {
      const parts = reduceAutoTrait(this, trait, shallow(args[0]));
      return typeof parts === 'string' ? parts : { source: 'builtin', goals: [...goals, ...parts] };
    }
    if (impls.length > 1) impls = this.winnowOnce(impls, reference);
    if (impls.length > 1 && flagsOf(args) & HAS_VARIABLE) return 'ambiguous';
    const source = impls.length > 0 && !impls[0].item.isNegative && this.matchImpl(impls[0], args, goals);
    return source ? { source, goals } : 'failed';
  }

  /** A choice that hangs on a choice of the same form stays open: `Rc<_>: From<_>` can ask for itself without end. */
  private winnowOnce(impls: ImplDefinition[], { trait, args }: TraitReference): ImplDefinition[] {
    const form = trait.id + args.map(formOf).join();
    if (this.openChoices.includes(form)) return impls;
    this.openChoices.push(form);
    const kept = this.winnow(impls, args);
    this.openChoices.pop();
    return kept;
  }

  /** Keeps the impls whose own bounds can hold. Two are enough to know that the choice is open. */
  private winnow(impls: readonly ImplDefinition[], args: GenericArguments): ImplDefinition[] {
    const kept: ImplDefinition[] = [];
    const enough = flagsOf(args) & HAS_VARIABLE ? 2 : 1;
    for (const impl of impls) {
      const applies = this.unifier.probe(() => {
        const goals: Predicate[] = [];
        const match = this.matchImpl(impl, args, goals);
        if (!match) return false;
        this.instantiatePredicates(ownPredicates(impl), match.args, goals);
        return this.deeper(() => this.solve(goals)) !== 'no';
      });
      if (applies && kept.push(impl) === enough) break;
    }
    return kept;
  }

  private matchImpl(impl: ImplDefinition, actual: GenericArguments, goals: Predicate[]): ImplSelection | undefined {
    const args = freshArguments(impl);
    const header = headerOf(impl).map((ty) => this.normalize(substitute(ty, args), goals));
    return this.unifier.unifyAll(header, actual) ? { impl, args } : undefined;
  }

  /** The bound in scope, or failing that the declared fact, that says this about the trait or associated type. */
  private matchAssumption(
    subject: Definition,
    args: GenericArguments,
    goals: Predicate[],
  ): Predicate | 'ambiguous' | undefined {
    const fits = (inputs: GenericArguments): boolean => this.unifier.probe(() => this.unifier.unifyAll(inputs, args));
    const inScope = this.environment
      .assumptionsAbout(subject)
      .filter((assumption) => fits(predicateInputs(assumption)));
    if (inScope.length > 0) return this.commitToOnly(inScope, args);
    const facts = declaredFacts(args[0], subject);
    if (facts.length === 0) return undefined;
    const normalized = facts.map((fact) =>
      mapPredicate(fact, (ty) => (ty === args[0] ? ty : this.normalize(ty, goals))),
    );
    return this.commitToOnly(
      normalized.filter((fact) => fits(predicateInputs(fact))),
      args,
    );
  }

  private commitToOnly(matches: readonly Predicate[], args: GenericArguments): Predicate | 'ambiguous' | undefined {
    if (matches.length === 0) return undefined;
    const inputs = predicateInputs(matches[0]);
    const differs = (other: Predicate): boolean => predicateInputs(other).some((ty, index) => ty !== inputs[index]);
    if (flagsOf(args) & HAS_VARIABLE && matches.some(differs)) return 'ambiguous';
    this.unifier.unifyAll(inputs, args);
    return matches[0];
  }

  /** Works out the associated types in `ty`. One that cannot be yet becomes a variable, with a goal that will bind it. */
  normalize(ty: Ty, goals: Predicate[]): Ty {
    const { revealsOpaques } = this.environment;
    if (!(ty.flags & (revealsOpaques ? HAS_PROJECTION | HAS_OPAQUE : HAS_PROJECTION))) return ty;
    const outer = mapArguments(ty, (argument) => this.normalize(argument, goals));
    if (outer.kind === 'opaque' && revealsOpaques) return this.reveal(outer, goals);
    if (outer.kind !== 'projection') return outer;
    const nested: Predicate[] = [];
    const value = this.unifier.attempt(() => {
      const projected = this.project(outer, nested);
      return typeof projected === 'string' ? undefined : projected;
    });
    if (value) {
      goals.push(...nested);
      return value;
    }
    const variable = freshVariable();
    goals.push({ kind: 'projection', projection: outer, ty: variable });
    return variable;
  }

  private reveal(ty: OpaqueTy, goals: Predicate[]): Ty {
    const { owner } = ty.opaque;
    const trait = declaringTrait(owner);
    const args = ty.args.map(resolve);
    const traitCount = genericsOf(owner).parentCount;
    const selection = trait && this.selectImpl({ trait, args: args.slice(0, traitCount) });
    const override = selection && findValueMember(selection.impl, owner.name);
    const hidden = override ? refinedOpaque(ty.opaque, override) : bodyServices().hiddenType(ty.opaque);
    if (!hidden) return ty;
    const hiddenArgs = override ? [...selection.args, ...args.slice(traitCount)] : args;
    return this.deeper(() => this.normalize(substitute(hidden, hiddenArgs), goals));
  }

  private project(unresolved: ProjectionTy, goals: Predicate[]): Ty | 'ambiguous' | 'failed' {
    if (isUnknown(unresolved.args[0])) return 'ambiguous';
    const projection =
      unresolved.flags & HAS_VARIABLE
        ? projectionTy(unresolved.definition, resolveIfKnown(unresolved.args))
        : unresolved;
    if (projection.flags & HAS_ERROR) return ERROR;
    if (projection.flags & HAS_VARIABLE) return this.projectWithVariables(projection, goals);

    const environment = this.environmentFor(projection.definition, projection.args, projection.flags);
    const known = environment.projections.get(projection);
    if (known) return known;
    const solver = new Solver(environment, this.depth);
    const nested: Predicate[] = [];
    const value = solver.deeper(() => solver.projectUncached(projection, nested));
    if (typeof value === 'string' || solver.solve(nested) === 'no') return 'failed';
    const resolved = resolve(value);
    if (!(resolved.flags & HAS_VARIABLE)) environment.projections.set(projection, resolved);
    return resolved;
  }

  private projectWithVariables(projection: ProjectionTy, goals: Predicate[]): Ty | 'ambiguous' | 'failed' {
    const key = projection.definition.id + argumentsKey(projection.args);
    const known = this.unifier.recall(key);
    if (known) return known;
    const value = this.deeper(() => this.projectUncached(projection, goals));
    if (typeof value !== 'string') this.unifier.note(key, value);
    return value;
  }

  private projectUncached(projection: ProjectionTy, goals: Predicate[]): Ty | 'ambiguous' | 'failed' {
    const { definition, args } = projection;
    const assumed = this.matchAssumption(definition, args, goals);
    if (assumed === 'ambiguous') return assumed;
    if (assumed?.kind === 'projection')
      return assumed.ty === projection ? projection : this.normalize(assumed.ty, goals);

    const trait = declaringTrait(definition);
    if (!trait) return 'failed';
    const signature = knownTraitName(trait) === 'FnOnce' ? declaredCallSignature(args[0]) : undefined;
    if (signature) {
      const fits = this.unifier.unify(this.normalize(tupleTy(signature.inputs), goals), args[1]);
      return fits ? this.normalize(signature.output, goals) : 'failed';
    }

    const { parentCount } = genericsOf(definition);
    const selection = this.select({ trait, args: args.slice(0, parentCount) });
    if (typeof selection === 'string') return selection;
    goals.push(...selection.goals);
    const { source } = selection;
    if (typeof source === 'string') return projection;
    // The impl's other bounds are proved along with the trait; proving them here too would take exponential time.
    this.instantiatePredicates(determiningPredicates(source.impl), source.args, goals);
    const member = findTypeMember(source.impl, definition.name);
    const value = member
      ? substitute(typeOf(member), [...source.args, ...args.slice(parentCount)])
      : substitute(typeOf(definition), args);
    return this.normalize(value, goals);
  }
}

/** The same for types that differ only in which unknowns they hold. */
function formOf(unresolved: Ty): string {
  const ty = shallow(unresolved);
  if (ty.kind === 'variable') return ty.family;
  return ty.flags & HAS_VARIABLE ? `:${ty.tag}(${ty.args.map(formOf).join()})` : `#${ty.id}`;
}

const isForFunctionPointers = memoize(
  (impl: ImplDefinition) =>
    typeOf(impl).kind === 'param' &&
    ownPredicates(impl).some((bound) => bound.kind === 'trait' && knownTraitName(bound.trait) === 'FnPtr'),
);

/** `impl<F: FnPtr> Debug for F` is ruled out early, or it would be a rival of every other impl of `Debug`. */
function mayApply(impl: ImplDefinition, args: GenericArguments): boolean {
  return (
    mayInstantiateAll(headerOf(impl), args) && (!isForFunctionPointers(impl) || shallow(args[0]).kind === 'fn-ptr')
  );
}

function headerOf(impl: ImplDefinition): GenericArguments {
  return implementedTrait(impl)?.args ?? [];
}
