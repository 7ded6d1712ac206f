// What may be assumed while solving, and the answers already found under those assumptions.
import type { Definition } from '../../resolve/definitions';
import { type Arena, memoize } from '../arena';
import { shallow, substitutePredicate } from '../fold';
import { associatedTypeBounds, objectFacts, opaqueBounds } from '../items/predicates';
import type { Predicate, Ty } from '../ty';

export class Environment {
  /** Answers for goals without variables. */
  readonly verdicts = new Map<string, boolean>();
  readonly projections = new Map<Ty, Ty>();
  private readonly bySubject = new Map<Definition, Predicate[]>();

  constructor(
    /** Says whose impls count: a library body never sees the user's. */
    readonly arena: Arena,
    readonly assumptions: readonly Predicate[],
    /** Whether an `impl Trait` type is replaced by the one behind it, as it is once checking is over. */
    readonly revealsOpaques: boolean,
  ) {
    for (const assumption of assumptions) {
      const subject = subjectOf(assumption);
      this.bySubject.set(subject, [...this.assumptionsAbout(subject), assumption]);
    }
  }

  /** For a trait or an associated type. */
  assumptionsAbout(subject: Definition): readonly Predicate[] {
    return this.bySubject.get(subject) ?? NONE;
  }
}

const NONE: readonly Predicate[] = [];

export function subjectOf(predicate: Predicate): Definition {
  return predicate.kind === 'trait' ? predicate.trait : predicate.projection.definition;
}

const hidingEnvironment = memoize((arena: Arena) => new Environment(arena, NONE, false));
const revealingEnvironment = memoize((arena: Arena) => new Environment(arena, NONE, true));

/** For types without parameters. */
export function emptyEnvironment(arena: Arena, revealsOpaques: boolean): Environment {
  return revealsOpaques ? revealingEnvironment(arena) : hidingEnvironment(arena);
}

/** What is known of a trait object, an associated type or an `impl Trait` from its declaration. Not normalized. */
export function declaredFacts(selfTy: Ty, subject?: Definition): readonly Predicate[] {
  const ty = shallow(selfTy);
  if (ty.kind !== 'dyn' && ty.kind !== 'opaque' && ty.kind !== 'projection') return NONE;
  const isRelevant = (fact: Predicate): boolean => !subject || subjectOf(fact) === subject;
  if (ty.kind === 'dyn') return objectFacts(ty).filter(isRelevant);
  const declared = ty.kind === 'opaque' ? opaqueBounds(ty.opaque) : associatedTypeBounds(ty.definition);
  const facts = declared.filter(isRelevant).map((fact) => substitutePredicate(fact, ty.args));
  // A bound such as `Iterator<Item: Copy>` on the base speaks of this type too.
  return ty.kind === 'projection' ? [...facts, ...declaredFacts(ty.args[0], subject)] : facts;
}
