// An item's bounds and `where` clauses, with their lifetimes.
import { lifetimeNames } from '../../checks';
import type { Definition, TypeAliasDefinition } from '../../resolve';
import type { Bound, TraitBound, Type } from '../../syntax/ast';
import type { GenericParameter } from '../../syntax/items';
import {
  genericsOf,
  genericsSyntax,
  type Opaque,
  opaqueBounds,
  type Predicate,
  predicatesOf,
  type Ty,
} from '../../types';
import {
  annotate,
  annotateCall,
  boundTrait,
  lifetimeArguments,
  lifetimeIn,
  supertraitLifetime,
  typeArguments,
  type WrittenScope,
  writtenCall,
} from './annotate';
import { containerOf, declarationOf } from './declarations';
import { HIGHER_RANKED, isCallTrait, type Region, type RegionType, STATIC, UNKNOWN } from './region-type';

/** `args[0]: trait<regions…, args[1…]>`. */
export interface TraitUse {
  readonly trait: Definition;
  readonly erased: readonly Ty[];
  readonly args: readonly RegionType[];
  readonly regions: readonly Region[];
}

/** With `associated`, the bound also says that this associated type is `value`. */
export interface TraitBoundUse extends TraitUse {
  readonly associated?: TypeAliasDefinition;
  readonly value?: RegionType;
}

interface DeclaredBounds {
  /** `'longer: 'shorter`. */
  readonly regions: readonly { readonly longer: Region; readonly shorter: Region }[];
  /** `T: 'shorter`, by the index of `T`. */
  readonly types: readonly { readonly parameter: number; readonly shorter: Region }[];
  /** Only those that can tie one lifetime to another. */
  readonly traits: readonly TraitBoundUse[];
  /** False if some outlives bound is on a type other than a parameter, and so is missing from `types`. */
  readonly isComplete: boolean;
}

/** One bound as it is written, on a type parameter or on some other type. */
interface WrittenBound {
  readonly subject: number | Type;
  readonly bound: Bound;
  readonly binder: readonly GenericParameter[];
}

const cache = new WeakMap<Definition, DeclaredBounds>();

/** Those of an enclosing impl or trait are included. */
export function declaredBounds(item: Definition): DeclaredBounds {
  let bounds = cache.get(item);
  if (!bounds) {
    bounds = readBounds(item);
    cache.set(item, bounds);
  }
  return bounds;
}

/** What an `impl Trait` result says about its associated types, in terms of its function's parameters. */
export function boundsOfOpaque(opaque: Opaque): TraitBoundUse[] {
  const { scope, outputScope = scope } = declarationOf(opaque.owner);
  const subject: Type = { kind: 'infer', span: opaque.span };
  const written = opaque.bounds.map((bound) => ({ subject, bound, binder: [] }));
  return opaqueBounds(opaque).flatMap((predicate) =>
    predicate.kind === 'projection' ? annotatePredicate(predicate, written, outputScope) : [],
  );
}

function readBounds(item: Definition): DeclaredBounds {
  const { scope } = declarationOf(item);
  const { onTypes, onLifetimes } = writtenBounds(item);
  const regionOf = (bound: Bound): Region[] =>
    bound.kind === 'lifetime' ? [lifetimeIn(scope, bound.lifetime, bound.span)] : [];
  const regions = onLifetimes.flatMap(({ name, bound }) => {
    return regionOf(bound).map((shorter) => ({ longer: scope.named.get(name) ?? UNKNOWN, shorter }));
  });
  const types = onTypes.flatMap(({ subject, bound }) => {
    return typeof subject === 'number' ? regionOf(bound).map((shorter) => ({ parameter: subject, shorter })) : [];
  });
  let isComplete = !onTypes.some(mayBoundOtherType);
  const predicates = predicatesOf(item);
  for (const predicate of predicates) {
    if (predicate.kind !== 'trait' || predicate.trait.kind !== 'trait') continue;
    const shorter = supertraitLifetime(predicate.trait);
    const [subject] = predicate.args;
    if (shorter === STATIC && subject.kind === 'param') types.push({ parameter: subject.index, shorter });
    else if (shorter !== undefined) isComplete = false;
  }
  const traits = predicates.flatMap((predicate) => annotatePredicate(predicate, onTypes, scope));
  return { regions, types, traits, isComplete };
}

/** As `T::Item: 'a` and `T: Iterator<Item: 'a>` do. */
function mayBoundOtherType({ subject, bound }: WrittenBound): boolean {
  if (bound.kind !== 'trait') return typeof subject !== 'number';
  return bound.path.segments.at(-1)?.generics?.constraints.some(({ bounds }) => bounds.length > 0) === true;
}

function writtenBounds(item: Definition): { onTypes: WrittenBound[]; onLifetimes: { name: string; bound: Bound }[] } {
  const onTypes: WrittenBound[] = [];
  const onLifetimes: { name: string; bound: Bound }[] = [];
  const names = genericsOf(item).parameters.map(({ name }) => name);
  const addAll = (subject: number | Type, bounds: readonly Bound[], binder: readonly GenericParameter[] = []): void => {
    for (const bound of bounds) onTypes.push({ subject, bound, binder });
  };
  for (const owner of [containerOf(item), item]) {
    if (!owner) continue;
    const { parameters, predicates } = genericsSyntax(owner);
    for (const parameter of parameters) {
      const { name } = parameter.name;
      if (parameter.kind === 'lifetime') onLifetimes.push(...parameter.bounds.map((bound) => ({ name, bound })));
      if (parameter.kind === 'type') addAll(names.lastIndexOf(name), parameter.bounds);
    }
    for (const predicate of predicates) {
      if (predicate.kind === 'lifetime') {
        onLifetimes.push(...predicate.bounds.map((bound) => ({ name: predicate.lifetime.name, bound })));
        continue;
      }
      const { type } = predicate;
      const isName = type.kind === 'path' && type.path.segments.length === 1 && !type.path.selfType;
      const index = isName ? names.lastIndexOf(type.path.segments[0].name) : -1;
      addAll(index >= 0 ? index : type, predicate.bounds, predicate.binder);
    }
  }
  for (const [index, bounds] of declarationOf(item).implTraits ?? []) addAll(index, bounds);
  return { onTypes, onLifetimes };
}

function annotatePredicate(
  predicate: Predicate,
  written: readonly WrittenBound[],
  outer: WrittenScope,
): TraitBoundUse[] {
  const associated = predicate.kind === 'projection' ? predicate.projection.definition : undefined;
  const trait = predicate.kind === 'trait' ? predicate.trait : associated?.parent;
  const erased = predicate.kind === 'trait' ? predicate.args : predicate.projection.args;
  if (!trait || (!associated && erased.length === 1 && lifetimeNames(trait).length === 0)) return [];

  const source = findSource(written, erased[0], (bound) =>
    associated ? constraintIn(bound, associated) !== undefined : boundTrait(bound) === trait,
  );
  const bound = source?.bound;
  const subject = typeof source?.subject === 'object' ? source.subject : undefined;
  if (source && isCallTrait(trait) && erased[1].kind === 'tuple') {
    const call = { ...writtenCall(source.bound), binder: [...source.binder, ...source.bound.binder] };
    const types = { inputs: erased[1].args, output: predicate.kind === 'projection' ? predicate.ty : undefined };
    const { inputs, output } = annotateCall(call, types, outer);
    const args = [annotate(subject, erased[0], outer), { ty: erased[1], regions: [], parts: inputs }];
    return [{ trait, erased, args, regions: [], associated, value: output }];
  }
  const named = new Map(outer.named);
  for (const { name } of [...(source?.binder ?? []), ...(bound?.binder ?? [])]) named.set(name.name, HIGHER_RANKED);
  const scope: WrittenScope = { ...outer, named };
  // An associated type may belong to a supertrait of the trait that is written, with arguments of its own.
  const isAsWritten = bound !== undefined && boundTrait(bound) === trait;
  const syntax = [subject, ...(isAsWritten ? typeArguments(bound.path) : [])];
  const args = erased.map((ty, index) => annotate(syntax[index], ty, scope));
  const regions = isAsWritten ? lifetimeArguments(bound.path, trait, scope) : [];
  const valueSyntax = bound && associated && constraintIn(bound, associated);
  const value = predicate.kind === 'projection' ? annotate(valueSyntax, predicate.ty, scope) : undefined;
  return [{ trait, erased, args, regions, associated, value }];
}

/** The one written bound that a predicate can have come from. */
function findSource(
  written: readonly WrittenBound[],
  subject: Ty,
  matches: (bound: TraitBound) => boolean,
): (WrittenBound & { readonly bound: TraitBound }) | undefined {
  const found = written.flatMap(({ bound, ...rest }) => {
    const isSameSubject = subject.kind === 'param' ? rest.subject === subject.index : typeof rest.subject === 'object';
    return bound.kind === 'trait' && isSameSubject && matches(bound) ? [{ ...rest, bound }] : [];
  });
  return found.length === 1 ? found[0] : undefined;
}

function constraintIn({ path }: TraitBound, associated: Definition): Type | undefined {
  return path.segments.at(-1)?.generics?.constraints.find(({ name }) => name.name === associated.name)?.type;
}
