// The type and const parameters of an item, and the bounds written on them, as syntax.
import { type Definition, resolutionOf, type TraitDefinition } from '../../resolve/definitions';
import type { Bound, Path, TraitBound, Type, TypeOf } from '../../syntax/ast';
import type { Generics as GenericsSyntax, GenericParameter as ParameterSyntax } from '../../syntax/items';
import { memoize } from '../arena';
import { parameterTy } from '../intern';
import { findTypeMember } from '../known';
import type { GenericArguments, ParameterTy } from '../ty';

export interface GenericParameter {
  readonly name: string;
  readonly isConst: boolean;
  readonly ty: ParameterTy;
  /** The item that declares it. */
  readonly owner: Definition;
  /** Absent for a trait's `Self`. */
  readonly syntax: Exclude<ParameterSyntax, { kind: 'lifetime' }> | TypeOf<'impl'> | undefined;
}

export interface Generics {
  readonly parameters: readonly GenericParameter[];
  readonly parentCount: number;
  /** Each parameter as its own argument. */
  readonly identity: GenericArguments;
}

const NO_GENERICS: GenericsSyntax = { parameters: [], predicates: [] };

export function genericsSyntax(definition: Definition): GenericsSyntax {
  return 'item' in definition && 'generics' in definition.item ? definition.item.generics : NO_GENERICS;
}

/** The item whose parameters this one inherits. */
export function genericParent({ parent, kind }: Definition): Definition | undefined {
  return kind === 'variant' || parent?.kind === 'trait' || parent?.kind === 'impl' ? parent : undefined;
}

export const genericsOf: (definition: Definition) => Generics = memoize((owner: Definition) => {
  const parent = genericParent(owner);
  const parameters = parent ? [...genericsOf(parent).parameters] : [];
  const parentCount = parameters.length;
  const add = (name: string, syntax: GenericParameter['syntax']): void => {
    const ty = parameterTy(owner, parameters.length, name);
    parameters.push({ name, isConst: syntax?.kind === 'const', ty, owner, syntax });
  };
  if (owner.kind === 'trait') add('Self', undefined);
  for (const syntax of genericsSyntax(owner).parameters) if (syntax.kind !== 'lifetime') add(syntax.name.name, syntax);
  if (owner.kind === 'function') {
    for (const syntax of owner.item.parameters.flatMap(({ type }) => implTypesIn(type))) {
      add(
        `impl ${traitBounds(syntax.bounds)
          .map((bound) => traitOfBound(bound)?.name)
          .join(' + ')}`,
        syntax,
      );
    }
  }
  return { parameters, parentCount, identity: parameters.map(({ ty }) => ty) };
});

function implTypesIn(type: Type | undefined): TypeOf<'impl'>[] {
  switch (type?.kind) {
    case 'impl':
      return [type, ...implTypesInBounds(type.bounds)];
    case 'dyn':
      return implTypesInBounds(type.bounds);
    case 'path':
      return implTypesInPath(type.path);
    case 'reference':
    case 'pointer':
      return implTypesIn(type.target);
    case 'array':
    case 'slice':
      return implTypesIn(type.element);
    case 'tuple':
      return type.elements.flatMap(implTypesIn);
    default:
      return [];
  }
}

function implTypesInBounds(bounds: readonly Bound[]): TypeOf<'impl'>[] {
  return traitBounds(bounds).flatMap(({ path }) => implTypesInPath(path));
}

function implTypesInPath(path: Path): TypeOf<'impl'>[] {
  const { generics } = path.segments[path.segments.length - 1];
  if (!generics) return [];
  return [
    ...generics.arguments.flatMap((argument) => (argument.kind === 'type' ? implTypesIn(argument.type) : [])),
    ...generics.constraints.flatMap(({ type, bounds }) => [...implTypesIn(type), ...implTypesInBounds(bounds)]),
  ];
}

/** Without lifetimes and `?Sized`. */
export function traitBounds(bounds: readonly Bound[]): TraitBound[] {
  return bounds.filter((bound): bound is TraitBound => bound.kind === 'trait' && !bound.isMaybe);
}

export function isMaybeSized(bounds: readonly Bound[]): boolean {
  return bounds.some((bound) => bound.kind === 'trait' && bound.isMaybe);
}

export function traitOfBound({ path }: TraitBound): TraitDefinition | undefined {
  const { target } = resolutionOf(path);
  return target.kind === 'definition' && target.definition.kind === 'trait' ? target.definition : undefined;
}

function namesParameter(type: Type, parameter: GenericParameter): boolean {
  if (type.kind !== 'path' || type.path.segments.length !== 1) return false;
  const { target } = resolutionOf(type.path);
  if (target.kind === 'selfType') return target.owner === parameter.owner && !parameter.syntax;
  return target.kind === 'genericParameter' && target.parameter === parameter.syntax;
}

/** The bounds beside the parameter's name; for `Self`, the supertraits. */
export function inlineBounds({ syntax, owner }: GenericParameter): readonly Bound[] {
  if (!syntax) return owner.kind === 'trait' ? owner.item.supertraits : [];
  return syntax.kind === 'const' ? [] : syntax.bounds;
}

/** Every bound on the parameter that is in force inside `scope`. */
export function boundsOnParameter(parameter: GenericParameter, scope: Definition): Bound[] {
  const bounds = [...inlineBounds(parameter)];
  for (let item: Definition | undefined = scope; item; item = genericParent(item)) {
    for (const predicate of genericsSyntax(item).predicates) {
      if (predicate.kind === 'type' && namesParameter(predicate.type, parameter)) bounds.push(...predicate.bounds);
    }
  }
  return bounds;
}

export const supertraitBounds = memoize((trait: TraitDefinition) =>
  traitBounds(boundsOnParameter(genericsOf(trait).parameters[0], trait)),
);

/** The trait and all above it. */
export const traitAncestry = memoize((trait: TraitDefinition): readonly TraitDefinition[] => {
  const found = new Set([trait]);
  for (const current of found) {
    for (const bound of supertraitBounds(current)) found.add(traitOfBound(bound) ?? current);
  }
  return [...found];
});

export function boundOffersType(bound: TraitBound, name: string): boolean {
  const trait = traitOfBound(bound);
  return trait !== undefined && traitAncestry(trait).some((ancestor) => findTypeMember(ancestor, name));
}
