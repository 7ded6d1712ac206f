// The unknowns of one body, and the trait bounds that wait on them.
import type { Definition } from '../../resolve/definitions';
import type { Span } from '../../source/span';
import { findPart, isUnknown, mapPredicate, predicateInputs, shallow, substitute } from '../fold';
import { ERROR, F64, freshVariable, I32, NEVER } from '../intern';
import { predicatesOf } from '../items/predicates';
import { knownGoal, knownTraitName } from '../known';
import { isPlainlySized } from '../traits/builtin';
import type { Environment } from '../traits/environment';
import { MAX_TRAIT_DEPTH, Solver, traitRecursionLimit } from '../traits/solver';
import { type GenericArguments, HAS_PROJECTION, HAS_VARIABLE, type Predicate, type Ty, type VariableTy } from '../ty';

export interface Obligation {
  readonly goal: Predicate;
  readonly span: Span;
  /** The obligation whose impl asked for this one. */
  readonly parent: Obligation | undefined;
  readonly depth: number;
  /** Counts up from the start of the body. */
  readonly order: number;
}

export class Inference {
  readonly solver: Solver;
  /** Those that could not be decided yet. */
  readonly stalled = new Set<Obligation>();
  private ready: Obligation[] = [];
  private readonly watchers = new Map<VariableTy, Obligation[]>();
  /** How much of the trail has been looked at for variables with watchers. */
  private wokenUpTo = 0;
  private obligationCount = 0;
  private readonly numbers: VariableTy[] = [];
  private readonly diverging: Ty[] = [];

  constructor(
    environment: Environment,
    private readonly onFailure: (obligation: Obligation) => void,
  ) {
    this.solver = new Solver(environment);
  }

  unify(left: Ty, right: Ty): boolean {
    return this.solver.unifier.unify(left, right);
  }

  numberVariable(family: 'int' | 'float'): Ty {
    const variable = freshVariable(family);
    this.numbers.push(variable);
    return variable;
  }

  /** A `!` was turned into this type, so it is `!` unless something says otherwise. */
  markDiverging(ty: Ty): void {
    this.diverging.push(ty);
  }

  require(goal: Predicate, span: Span, parent?: Obligation): void {
    if (goal.kind === 'trait' && knownTraitName(goal.trait) === 'Sized' && isPlainlySized(shallow(goal.args[0])))
      return;
    this.ready.push({
      goal,
      span,
      parent,
      depth: parent ? parent.depth + 1 : 0,
      order: parent?.order ?? this.obligationCount++,
    });
  }

  /** Requires the bounds of an item. `blame` gives the place to point at for one of them, as declared. */
  requireBounds(
    definition: Definition,
    args: GenericArguments,
    span: Span,
    blame?: (bound: Predicate) => Span | undefined,
  ): void {
    for (const bound of predicatesOf(definition)) {
      const blamed = blame?.(bound) ?? span;
      this.require(
        mapPredicate(bound, (ty) => this.instantiate(ty, args, blamed)),
        blamed,
      );
    }
  }

  /** Requires what the type's parts demand of their arguments. */
  requireWellFormed(ty: Ty, span: Span): void {
    if (ty.kind === 'adt') this.requireBounds(ty.definition, ty.args, span);
    else if (ty.kind === 'array' || ty.kind === 'slice') this.require(knownGoal('Sized', ty.element), span);
    for (const argument of ty.args) this.requireWellFormed(argument, span);
  }

  normalize(ty: Ty, span: Span): Ty {
    if (!(ty.flags & HAS_PROJECTION)) return ty;
    const goals: Predicate[] = [];
    const normalized = this.solver.normalize(ty, goals);
    for (const goal of goals) this.require(goal, span);
    return normalized;
  }

  instantiate(ty: Ty, args: GenericArguments, span: Span): Ty {
    return this.normalize(substitute(ty, args), span);
  }

  mayHold(goal: Predicate): boolean {
    return this.solver.evaluate([goal]) !== 'no';
  }

  /** The type with all that can be known about it by now. */
  settle(ty: Ty): Ty {
    if (ty.flags & HAS_VARIABLE) this.solvePending();
    return shallow(ty);
  }

  isKnownSized(unknown: Ty): boolean {
    return this.goalsAbout(unknown).some((goal) => goal.kind === 'trait' && knownTraitName(goal.trait) === 'Sized');
  }

  /** The undecided goals whose `Self` is this unknown, as of the last `solvePending`. */
  goalsAbout(unknown: Ty): Predicate[] {
    const ty = shallow(unknown);
    const watching = (ty.kind === 'variable' && this.watchers.get(ty)) || [];
    return watching.map(({ goal }) => goal).filter((goal) => shallow(predicateInputs(goal)[0]) === ty);
  }

  /** Works on every obligation that is new, or whose unknowns have changed. Never call it inside a probe. */
  solvePending(): void {
    for (this.wake(); this.ready.length > 0; this.wake()) {
      const batch = this.ready;
      this.ready = [];
      for (const obligation of batch) this.process(obligation);
    }
  }

  /** For when closures have been completed, which binds no variable. */
  retryStalled(): void {
    for (const obligation of this.stalled) this.ready.push(obligation);
    this.stalled.clear();
    this.solvePending();
  }

  /** Gives `i32`, `f64` and `!` to the unknowns that have such a default. */
  applyDefaults(): void {
    this.solvePending();
    for (const variable of this.numbers.splice(0)) {
      if (shallow(variable).kind === 'variable') this.unify(variable, variable.family === 'int' ? I32 : F64);
    }
    this.solvePending();
    for (const ty of this.diverging.splice(0)) if (isUnknown(ty)) this.unify(ty, NEVER);
    this.solvePending();
  }

  private wake(): void {
    const { trail } = this.solver.unifier;
    for (; this.wokenUpTo < trail.length; this.wokenUpTo++) {
      const watching = this.watchers.get(trail[this.wokenUpTo]);
      if (watching) for (const obligation of watching) if (this.stalled.delete(obligation)) this.ready.push(obligation);
    }
  }

  private process(obligation: Obligation): void {
    if (obligation.depth > MAX_TRAIT_DEPTH) throw traitRecursionLimit();
    const { goal, span } = obligation;
    const reduction = this.solver.reduce(goal);
    if (reduction === 'ambiguous') this.stall(obligation);
    else if (reduction !== 'failed') for (const nested of reduction) this.require(nested, span, obligation);
    else {
      this.onFailure(obligation);
      if (goal.kind === 'projection') this.unify(goal.ty, ERROR);
    }
  }

  private stall(obligation: Obligation): void {
    this.stalled.add(obligation);
    const inputs = predicateInputs(obligation.goal);
    const watch = (part: Ty): boolean => {
      if (part.kind !== 'variable') return false;
      const watching = this.watchers.get(part);
      if (watching) watching.push(obligation);
      else this.watchers.set(part, [obligation]);
      return false;
    };
    for (const ty of isUnknown(inputs[0]) ? [inputs[0]] : inputs) if (ty.flags & HAS_VARIABLE) findPart(ty, watch);
  }
}
