// Reads the lifetimes of a declared type from its syntax, by walking the syntax and the erased type side by side.
import { lifetimeNames } from '../../checks';
import type { Definition, ImplDefinition, TraitDefinition, TypeAliasDefinition } from '../../resolve';
import type { Span } from '../../source/span';
import type { Bound, Identifier, Path, TraitBound, Type, TypeOf } from '../../syntax/ast';
import type { GenericParameter } from '../../syntax/items';
import {
  type AdtTy,
  type DynTy,
  genericsOf,
  genericsSyntax,
  HAS_PROJECTION,
  type OpaqueTy,
  type ProjectionTy,
  type Ty,
} from '../../types';
import {
  type CallSignature,
  callTypesOf,
  HIGHER_RANKED,
  holdsRegions,
  isHigherRanked,
  newCallable,
  partsOf,
  type Region,
  type RegionType,
  STATIC,
  UNKNOWN,
} from './region-type';

/** What lifetimes and names mean at the place where a type is written. */
export interface WrittenScope {
  readonly named: ReadonlyMap<string, Region>;
  /** Gives the lifetime for one that is left out or written `'_`. */
  readonly elided: (span: Span) => Region;
  /** Told of every lifetime that is written or left out, for the elision rules. */
  readonly onLifetime?: (region: Region) => void;
  /** Told of the bounds of each `impl Trait` among a function's inputs. */
  readonly onImplTrait?: (parameter: number, bounds: readonly Bound[]) => void;
  /** What `Self` stands for in an impl, or in a struct or enum. */
  readonly selfType?: RegionType;
  /** The scope of the enclosing impl, in which its associated types are written. */
  readonly impl?: { readonly definition: ImplDefinition; readonly scope: WrittenScope };
  /** In the expansion of a type alias, the syntax given for each of its type parameters. */
  readonly aliasArguments?: ReadonlyMap<
    GenericParameter,
    { readonly type: Type | undefined; readonly scope: WrittenScope }
  >;
  /** In a result type, how many lifetimes the function has. */
  readonly lifetimeCount?: number;
  /** In a body, the bound of a `dyn` is inferred where a signature would make it `'static`. */
  readonly isInBody?: boolean;
}

/**
 * `objectBound` is the lifetime that a `dyn` here gets by default. Without syntax, or where it does not line up
 * with the type, lifetimes are unknown but type parameters are still found.
 */
export function annotate(syntax: Type | undefined, ty: Ty, scope: WrittenScope, objectBound = STATIC): RegionType {
  if (!holdsRegions(ty) && !(ty.flags & HAS_PROJECTION)) return undefined;
  if (ty.kind === 'param') {
    if (syntax?.kind === 'impl') scope.onImplTrait?.(ty.index, syntax.bounds);
    return { ty, regions: [], parts: [] };
  }
  if (syntax?.kind === 'path') return annotatePath(syntax.path, ty, scope, objectBound);
  if (syntax?.kind === 'reference' && ty.kind === 'ref') {
    const region = lifetimeIn(scope, syntax.lifetime, syntax.span);
    return { ty, regions: [region], parts: [annotate(syntax.target, ty.pointee, scope, region)] };
  }
  if (syntax?.kind === 'dyn' && ty.kind === 'dyn') return annotateObject(syntax, ty, scope, objectBound);
  if (syntax?.kind === 'impl' && ty.kind === 'opaque') return annotateOpaque(syntax, ty, scope);
  if (syntax?.kind === 'function' && ty.kind === 'fn-ptr') {
    return { ty, regions: [], parts: [], callable: newCallable(annotateCall(syntax, ty, scope)) };
  }
  const written = syntax ? writtenParts(syntax) : [];
  const parts = ty.kind === 'projection' ? ty.args : partsOf(ty);
  return { ty, regions: [], parts: parts.map((part, index) => annotate(written[index], part, scope)) };
}

interface WrittenCall {
  readonly binder: readonly GenericParameter[];
  readonly parameters: readonly (Type | undefined)[];
  readonly result: Type | undefined;
}

/** The parameters and result of a bound such as `Fn(&str) -> &str`. */
export function writtenCall({ path, binder }: TraitBound): WrittenCall {
  const [tuple] = typeArguments(path);
  const result = path.segments.at(-1)?.generics?.constraints.at(0)?.type;
  return { binder, parameters: tuple?.kind === 'tuple' ? tuple.elements : [], result };
}

/** A signature inside a type or bound. It numbers its own higher-ranked lifetimes, and has its own elision. */
export function annotateCall(
  { binder, parameters, result }: WrittenCall,
  erased: { readonly inputs: readonly Ty[]; readonly output: Ty | undefined },
  outer: WrittenScope,
): CallSignature {
  let next = HIGHER_RANKED;
  const named = new Map([...outer.named].filter(([, region]) => !isHigherRanked(region)));
  for (const { name } of binder) named.set(name.name, next--);
  const seen = new Set<Region>();
  const scope: WrittenScope = { ...outer, named, elided: () => next--, onLifetime: (region) => seen.add(region) };
  const inputs = erased.inputs.map((ty, index) => annotate(parameters[index], ty, scope));
  const [elided] = seen.size === 1 ? seen : [UNKNOWN];
  return { inputs, output: erased.output && annotate(result, erased.output, { ...scope, elided: () => elided }) };
}

function writtenParts(syntax: Type): readonly Type[] {
  if (syntax.kind === 'tuple') return syntax.elements;
  if (syntax.kind === 'pointer') return [syntax.target];
  return syntax.kind === 'array' || syntax.kind === 'slice' ? [syntax.element] : [];
}

export function lifetimeIn(scope: WrittenScope, lifetime: Identifier | undefined, span: Span): Region {
  const name = lifetime?.name ?? "'_";
  const region = name === "'_" ? scope.elided(span) : name === "'static" ? STATIC : (scope.named.get(name) ?? UNKNOWN);
  scope.onLifetime?.(region);
  return region;
}

/** The lifetimes that a path gives to the lifetime parameters of the item it names. */
export function lifetimeArguments(path: Path, item: Definition, scope: WrittenScope): Region[] {
  const written = path.segments.at(-1)?.generics?.lifetimes ?? [];
  return lifetimeNames(item).map((_, index) => lifetimeIn(scope, written[index], path.span));
}

export function typeArguments(path: Path): (Type | undefined)[] {
  const written = path.segments.at(-1)?.generics?.arguments ?? [];
  return written.map((argument) => (argument.kind === 'type' ? argument.type : undefined));
}

function annotatePath(path: Path, ty: Ty, scope: WrittenScope, objectBound: Region): RegionType {
  const target = path.resolution?.target;
  const isWhole = path.resolution?.length === path.segments.length;
  if (target?.kind === 'selfType' && isWhole) return scope.selfType ?? annotate(undefined, ty, scope);
  if (target?.kind === 'selfType' && scope.impl && path.segments.length === 2) {
    const member = scope.impl.definition.members.find(({ name }) => name === path.segments[1].name);
    const isExpanded = ty.kind !== 'projection' || ty.definition.name !== member?.name;
    if (member?.kind === 'typeAlias' && isExpanded) return annotateAlias(path, member, ty, scope, scope.impl.scope);
  }
  const given =
    target?.kind === 'genericParameter' && isWhole ? scope.aliasArguments?.get(target.parameter) : undefined;
  if (given) return annotate(given.type, ty, given.scope, objectBound);
  const named = target?.kind === 'definition' && isWhole ? target.definition : undefined;
  if (named?.kind === 'typeAlias' && named.parent?.kind !== 'trait') {
    return annotateAlias(path, named, ty, scope, { named: new Map(), elided: () => UNKNOWN });
  }
  if (ty.kind === 'adt' && ty.definition === named) return annotateAdt(path, ty, scope);
  return ty.kind === 'projection' ? annotateProjection(path, ty, scope) : annotate(undefined, ty, scope);
}

function annotateAlias(
  path: Path,
  alias: TypeAliasDefinition,
  ty: Ty,
  scope: WrittenScope,
  home: WrittenScope,
): RegionType {
  const regions = lifetimeArguments(path, alias, scope);
  const named = new Map([...home.named, ...lifetimeNames(alias).map((name, index) => [name, regions[index]] as const)]);
  const written = typeArguments(path);
  const aliasArguments = new Map(
    typeParameters(alias).map((parameter, index) => [parameter, { type: written[index], scope }]),
  );
  return annotate(alias.item.type, ty, { named, aliasArguments, selfType: home.selfType, elided: () => UNKNOWN });
}

function typeParameters(item: Definition): GenericParameter[] {
  return genericsSyntax(item).parameters.filter(({ kind }) => kind !== 'lifetime');
}

function annotateAdt(path: Path, ty: AdtTy, scope: WrittenScope): RegionType {
  const regions = lifetimeArguments(path, ty.definition, scope);
  const written = typeArguments(path);
  // `Ref<'a, dyn Trait>` means `dyn Trait + 'a`, since `Ref` declares `T: 'a`.
  const objectBound = regions.length > 0 ? UNKNOWN : STATIC;
  return { ty, regions, parts: ty.args.map((part, index) => annotate(written[index], part, scope, objectBound)) };
}

/** The node's regions are the associated type's own lifetime arguments, and its parts are `ty.args`. */
function annotateProjection(path: Path, ty: ProjectionTy, scope: WrittenScope): RegionType {
  const inner = { ...scope, onLifetime: undefined };
  const isOfSelf = path.resolution?.target.kind === 'selfType' && path.segments.length === 2;
  const parts = ty.args.map((part, index) => {
    if (index === 0 && isOfSelf && scope.selfType) return scope.selfType;
    return annotate(index === 0 ? path.selfType : undefined, part, inner, UNKNOWN);
  });
  return { ty, regions: lifetimeArguments(path, ty.definition, scope), parts };
}

function writtenBound(bounds: readonly Bound[], scope: WrittenScope): Region | undefined {
  const bound = bounds.find(({ kind }) => kind === 'lifetime');
  return bound?.kind === 'lifetime' ? lifetimeIn(scope, bound.lifetime, bound.span) : undefined;
}

function annotateObject(syntax: TypeOf<'dyn'>, ty: DynTy, scope: WrittenScope, objectBound: Region): RegionType {
  const { principal, associatedTypes } = ty.shape;
  const declared = principal?.kind === 'trait' ? supertraitLifetime(principal) : undefined;
  const fallback = scope.isInBody && objectBound === STATIC ? UNKNOWN : objectBound;
  const constraints = syntax.bounds.flatMap((bound) => {
    return bound.kind === 'trait' ? (bound.path.segments.at(-1)?.generics?.constraints ?? []) : [];
  });
  const parts = partsOf(ty).map((part, index) => {
    return annotate(constraints.find(({ name }) => name.name === associatedTypes[index].name)?.type, part, scope);
  });
  const erased = callTypesOf(ty);
  const call = syntax.bounds.find((bound) => boundTrait(bound) === principal);
  const callable =
    erased && call?.kind === 'trait' ? newCallable(annotateCall(writtenCall(call), erased, scope)) : undefined;
  return { ty, regions: [writtenBound(syntax.bounds, scope) ?? declared ?? fallback], parts, callable };
}

/** An `impl Trait` holds every lifetime of its function, unless a bound or a `use<…>` list says less. */
function annotateOpaque(syntax: TypeOf<'impl'>, ty: OpaqueTy, scope: WrittenScope): RegionType {
  const all = Array.from({ length: scope.lifetimeCount ?? 0 }, (_, index) => index + 1);
  const bound = writtenBound(syntax.bounds, scope);
  if (bound !== undefined) {
    // The bound comes last, after a place for each lifetime of the function.
    return { ty, regions: [...all.map((region) => (region === bound ? region : UNKNOWN)), bound], parts: [] };
  }
  const list = syntax.bounds.find(({ kind }) => kind === 'use');
  const listed = list?.kind === 'use' ? list.captures.filter(({ name }) => name.startsWith("'")) : undefined;
  const kept = listed?.map((lifetime) => lifetimeIn(scope, lifetime, lifetime.span)) ?? all;
  const regions = [...all.map((region) => (kept.includes(region) ? region : UNKNOWN)), UNKNOWN];
  return { ty, regions, parts: genericsOf(ty.opaque.owner).identity.map((part) => annotate(undefined, part, scope)) };
}

const supertraitLifetimes = new WeakMap<TraitDefinition, Region | undefined>();

/** `STATIC` for a trait that demands `'static` of its implementors, as `Any` does; `UNKNOWN` for another lifetime. */
export function supertraitLifetime(trait: TraitDefinition): Region | undefined {
  if (supertraitLifetimes.has(trait)) return supertraitLifetimes.get(trait);
  supertraitLifetimes.set(trait, undefined);
  const whereSelf = trait.item.generics.predicates.flatMap((predicate) => {
    const isSelf =
      predicate.kind === 'type' &&
      predicate.type.kind === 'path' &&
      predicate.type.path.segments.at(-1)?.name === 'Self';
    return isSelf ? predicate.bounds : [];
  });
  const regions = [...trait.item.supertraits, ...whereSelf].map((bound) => {
    if (bound.kind === 'lifetime') return bound.lifetime.name === "'static" ? STATIC : UNKNOWN;
    const parent = boundTrait(bound);
    return parent && supertraitLifetime(parent);
  });
  const region = regions.includes(STATIC) ? STATIC : regions.find((found) => found !== undefined);
  supertraitLifetimes.set(trait, region);
  return region;
}

export function boundTrait(bound: Bound): TraitDefinition | undefined {
  const target = bound.kind === 'trait' ? bound.path.resolution?.target : undefined;
  return target?.kind === 'definition' && target.definition.kind === 'trait' ? target.definition : undefined;
}
