// The lifetimes that items declare: their parameters, and the signatures, impl headers and fields that use them.
import { lifetimeNames } from '../../checks';
import type { Definition, FunctionDefinition, ImplDefinition } from '../../resolve';
import type { Span } from '../../source/span';
import type { Bound, Type } from '../../syntax/ast';
import { fieldTypes, genericsOf, implementedTrait, signatureOf, typeOf } from '../../types';
import { annotate, lifetimeArguments, typeArguments, type WrittenScope } from './annotate';
import { type Region, type RegionType, UNKNOWN } from './region-type';

export interface Lifetime {
  /** Absent when it is left out. */
  readonly name: string | undefined;
  readonly span: Span;
  /** The function parameter in whose type it is left out. */
  readonly parameter?: number;
}

/** In its types, region `n` is `lifetimes[n - 1]`. Those of an enclosing impl or trait come first. */
interface Declaration {
  readonly lifetimes: readonly Lifetime[];
  readonly scope: WrittenScope;
  /** For an impl: its self type, then the other arguments of its trait. For a function: its parameters. */
  readonly inputs: readonly RegionType[];
  readonly output?: RegionType;
  /** For a function, the scope of its result type, where the elision rules apply. */
  readonly outputScope?: WrittenScope;
  /** For an impl, the lifetime arguments of its trait. */
  readonly traitRegions?: readonly Region[];
  /** The bounds of each `impl Trait` parameter, by the index of the type parameter that it stands for. */
  readonly implTraits?: ReadonlyMap<number, readonly Bound[]>;
}

const declarations = new WeakMap<Definition, Declaration>();
const fields = new WeakMap<Definition, RegionType[][]>();

export function declarationOf(item: Definition): Declaration {
  let declaration = declarations.get(item);
  if (!declaration) {
    declaration = declare(item);
    declarations.set(item, declaration);
  }
  return declaration;
}

/** The impl or trait whose generics an item inherits. */
export function containerOf({ parent }: Definition): Definition | undefined {
  return parent?.kind === 'impl' || parent?.kind === 'trait' ? parent : undefined;
}

function declare(item: Definition): Declaration {
  const container = containerOf(item);
  const outer = container && declarationOf(container);
  const lifetimes = [...(outer?.lifetimes ?? [])];
  const named = new Map(outer?.scope.named);
  for (const name of lifetimeNames(item)) named.set(name, lifetimes.push({ name, span: item.span }));
  const scope: WrittenScope = { ...outer?.scope, named, elided: () => UNKNOWN };
  switch (item.kind) {
    case 'function':
      return declareFunction(item, lifetimes, scope);
    case 'impl':
      return declareImpl(item, lifetimes, scope);
    case 'struct':
    case 'union':
    case 'enum': {
      const parts = genericsOf(item).identity.map((part) => annotate(undefined, part, scope));
      const selfType = { ty: typeOf(item), regions: [...named.values()], parts };
      return { lifetimes, scope: { ...scope, selfType }, inputs: [] };
    }
    case 'typeAlias':
      return { lifetimes, scope, inputs: [], output: item.item.type && annotate(item.item.type, typeOf(item), scope) };
    default:
      return { lifetimes, scope, inputs: [] };
  }
}

function declareImpl(impl: ImplDefinition, lifetimes: Lifetime[], scope: WrittenScope): Declaration {
  const header: WrittenScope = { ...scope, elided: (span) => lifetimes.push({ name: undefined, span }) };
  const selfType = annotate(impl.item.selfType, typeOf(impl), header);
  const inner = { ...scope, selfType };
  const withMembers = { ...inner, impl: { definition: impl, scope: inner } };
  const reference = implementedTrait(impl);
  const path = impl.item.trait;
  if (!reference || !path) return { lifetimes, scope: withMembers, inputs: [selfType] };
  const written = typeArguments(path);
  const others = reference.args.slice(1).map((ty, index) => {
    const isDefaultedToSelf = !written[index] && ty === reference.args[0];
    return isDefaultedToSelf ? selfType : annotate(written[index], ty, { ...header, selfType });
  });
  const traitRegions = lifetimeArguments(path, reference.trait, header);
  return { lifetimes, scope: withMembers, inputs: [selfType, ...others], traitRegions };
}

function declareFunction(definition: FunctionDefinition, lifetimes: Lifetime[], scope: WrittenScope): Declaration {
  const { parameters, result, hasSelf } = definition.item;
  const signature = signatureOf(definition);
  const implTraits = new Map<number, readonly Bound[]>();
  const written = parameters.map((): Region[] => []);
  const inputs = parameters.map(({ type }, parameter) =>
    annotate(type, signature.inputs[parameter], {
      ...scope,
      elided: (span) => lifetimes.push({ name: undefined, span, parameter }),
      onLifetime: (region) => written[parameter].push(region),
      onImplTrait: (index, bounds) => implTraits.set(index, bounds),
    }),
  );
  const candidates = new Set(hasSelf && written[0].length > 0 ? written[0].slice(0, 1) : written.flat());
  const [elided] = candidates.size === 1 ? candidates : [UNKNOWN];
  const outputScope = { ...scope, elided: () => elided, lifetimeCount: lifetimes.length };
  return { lifetimes, scope, inputs, output: annotate(result, signature.output, outputScope), outputScope, implTraits };
}

/** The fields of each variant of a struct, union or enum, in terms of its own parameters. */
export function declaredFields(adt: Definition): readonly (readonly RegionType[])[] {
  let variants = fields.get(adt);
  if (!variants) {
    const { scope } = declarationOf(adt);
    variants = writtenFields(adt).map((written, variant) => {
      return fieldTypes(typeOf(adt), variant, adt).map((ty, index) => annotate(written[index].type, ty, scope));
    });
    fields.set(adt, variants);
  }
  return variants;
}

function writtenFields(adt: Definition): (readonly { readonly type: Type }[])[] {
  if (adt.kind === 'enum') return adt.variants.map((variant) => variant.fields);
  return adt.kind === 'struct' || adt.kind === 'union' ? [adt.fields] : [];
}
