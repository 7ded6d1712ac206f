// What items demand of their parameters, and what follows from a bound.
import type { Definition, TraitDefinition, TypeAliasDefinition } from '../../resolve/definitions';
import { LimitError } from '../../source/diagnostic';
import type { Bound } from '../../syntax/ast';
import { memoize } from '../arena';
import { findPart, predicateInputs, substitutePredicate } from '../fold';
import { argumentsKey, opaqueTy, projectionTy } from '../intern';
import { declaringTrait, knownGoal, traitGoal } from '../known';
import type { DynTy, Opaque, Predicate, Ty } from '../ty';
import {
  boundsOnParameter,
  genericParent,
  genericsOf,
  genericsSyntax,
  inlineBounds,
  isMaybeSized,
  supertraitBounds,
} from './generics';
import { implementedTrait, TypeLowering, typeOf } from './lowering';

const MAX_IMPLIED_BOUNDS = 4096;

/** The item's own bounds, the implied `Sized` ones included. A trait's own is that `Self` implements it. */
export const ownPredicates = memoize((definition: Definition): readonly Predicate[] => {
  const { parameters, parentCount, identity } = genericsOf(definition);
  const lowering = new TypeLowering(definition);
  const predicates = definition.kind === 'trait' ? [traitGoal(definition, identity)] : [];
  for (const parameter of parameters.slice(parentCount)) {
    if (!parameter.syntax || parameter.isConst) continue;
    if (!isMaybeSized(boundsOnParameter(parameter, definition))) predicates.push(knownGoal('Sized', parameter.ty));
    predicates.push(...lowering.bounds(parameter.ty, inlineBounds(parameter)));
  }
  for (const clause of genericsSyntax(definition).predicates) {
    if (clause.kind === 'type') predicates.push(...lowering.bounds(lowering.type(clause.type), clause.bounds));
  }
  return predicates;
});

/** The item's own bounds and its parent's. */
export const predicatesOf: (definition: Definition) => readonly Predicate[] = memoize((definition: Definition) => {
  const parent = genericParent(definition);
  return parent ? [...predicatesOf(parent), ...ownPredicates(definition)] : ownPredicates(definition);
});

/** The bounds that fix those parameters of an impl which its header does not mention, like `B` in `F: Fn() -> B`. */
export const determiningPredicates = memoize((impl: Definition): readonly Predicate[] => {
  const header = implementedTrait(impl)?.args ?? [typeOf(impl)];
  const isHidden = (part: Ty): boolean =>
    part.kind === 'param' && !header.some((ty) => findPart(ty, (mentioned) => mentioned === part));
  return ownPredicates(impl).filter((predicate) => predicate.kind === 'projection' && findPart(predicate.ty, isHidden));
});

export const superPredicates = memoize((trait: TraitDefinition): readonly Predicate[] =>
  new TypeLowering(trait).bounds(genericsOf(trait).identity[0], supertraitBounds(trait)),
);

/** The predicates, and all that their supertraits add. */
export function elaborate(predicates: readonly Predicate[]): Predicate[] {
  const found = new Map<string, Predicate>();
  const add = (predicate: Predicate): void => {
    const subject = predicate.kind === 'trait' ? predicate.trait : predicate.projection.definition;
    const key = subject.id + argumentsKey(predicateInputs(predicate));
    if (!found.has(key)) found.set(key, predicate);
  };
  predicates.forEach(add);
  for (const predicate of found.values()) {
    if (found.size > MAX_IMPLIED_BOUNDS) throw new LimitError(`${MAX_IMPLIED_BOUNDS} implied bounds`, undefined);
    if (predicate.kind !== 'trait') continue;
    for (const above of superPredicates(predicate.trait)) add(substitutePredicate(above, predicate.args));
  }
  return [...found.values()];
}

function boundsOnAlias(owner: Definition, alias: Ty, bounds: readonly Bound[]): Predicate[] {
  const written = new TypeLowering(owner).bounds(alias, bounds);
  return isMaybeSized(bounds) ? written : [knownGoal('Sized', alias), ...written];
}

/** What a trait promises about one of its associated types, in terms of that type's parameters. */
export const associatedTypeBounds = memoize((member: TypeAliasDefinition): readonly Predicate[] => {
  const alias = projectionTy(member, genericsOf(member).identity);
  const trait = declaringTrait(member);
  const inWhereClause = trait
    ? ownPredicates(trait).filter((predicate) => predicateInputs(predicate)[0] === alias)
    : [];
  return elaborate([...boundsOnAlias(member, alias, member.item.bounds), ...inWhereClause]);
});

/** In terms of the owner's parameters. */
export const opaqueBounds = memoize((opaque: Opaque): readonly Predicate[] =>
  elaborate(boundsOnAlias(opaque.owner, opaqueTy(opaque, genericsOf(opaque.owner).identity), opaque.bounds)),
);

/** What `selfTy` must meet to become this trait object. */
export function objectBounds({ shape, args }: DynTy, selfTy: Ty): Predicate[] {
  const autoBounds = shape.autoTraits.map((trait) => traitGoal(trait, [selfTy]));
  if (!shape.principal) return autoBounds;
  const traitArgumentCount = args.length - shape.associatedTypes.length;
  const principal = traitGoal(shape.principal, [selfTy, ...args.slice(0, traitArgumentCount)]);
  const ancestors = shape.associatedTypes.length > 0 ? elaborate([principal]) : [];
  const projections = shape.associatedTypes.flatMap((member, index): Predicate[] => {
    const declaring = ancestors.find((predicate) => predicate.kind === 'trait' && predicate.trait === member.parent);
    if (!declaring) return [];
    return [
      {
        kind: 'projection',
        projection: projectionTy(member, predicateInputs(declaring)),
        ty: args[traitArgumentCount + index],
      },
    ];
  });
  return [principal, ...projections, ...autoBounds];
}

/** What a trait object implements by being one. */
export const objectFacts = memoize((ty: DynTy): readonly Predicate[] => elaborate(objectBounds(ty, ty)));
