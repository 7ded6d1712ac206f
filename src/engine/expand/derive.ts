// Turns `#[derive(…)]` into ordinary impls. Their methods, from `derived-methods.ts`, are written when first needed.
import { UnsupportedError } from '../source/diagnostic';
import type { Span } from '../source/span';
import type { Bound, GenericArguments, Identifier, Type } from '../syntax/ast';
import { argumentTrees, hasAttribute } from '../syntax/attributes';
import { closestName } from '../syntax/closest-name';
import { joinSpans, syntaxError } from '../syntax/errors';
import type { EnumItem, GenericParameter, Generics, ImplItem, StructItem, WherePredicate } from '../syntax/items';
import { parseItems } from '../syntax/parse-items';
import { makePath, plainSegment } from '../syntax/parse-types';
import { parseAll } from '../syntax/parser';
import type { TokenTree } from '../syntax/tokens';
import { copySyntax, typesWithin } from '../syntax/traverse';
import { generatedSpan, libraryPath } from './build';
import { DERIVABLE_TRAITS, DeriveInput } from './derived-methods';

export function deriveImpls(item: StructItem | EnumItem): ImplItem[] {
  const paths = item.attributes.flatMap((attribute) => (attribute.name === 'derive' ? argumentTrees(attribute) : []));
  const isCopy = paths.some((path) => path.at(-1)?.text === 'Copy');
  return paths.filter((path) => path.length > 0).map((path) => deriveImpl(item, path, isCopy));
}

function deriveImpl(item: StructItem | EnumItem, path: readonly TokenTree[], isCopy: boolean): ImplItem {
  const { text: name, span: nameSpan } = path[path.length - 1];
  const span = generatedSpan('derive', joinSpans(path[0].span, nameSpan));
  const trait = DERIVABLE_TRAITS.get(name);
  if (!trait) throw unknownDeriveError(name, span);
  if (item.kind === 'union' && name !== 'Clone' && name !== 'Copy' && name !== 'Eq') {
    throw syntaxError(`\`${name}\` cannot be derived for a union`, span);
  }
  const isDefaultVariant = name === 'Default' && item.kind === 'enum';
  if (isDefaultVariant && !item.variants.some((variant) => hasAttribute(variant.attributes, 'default'))) {
    throw syntaxError('to derive `Default` for an enum, mark one unit variant `#[default]`', span, {
      code: 'E0665',
    });
  }
  const bounds = (): Bound[] =>
    isDefaultVariant ? [] : [{ kind: 'trait', span, path: libraryPath(trait.path, span), isMaybe: false, binder: [] }];
  return {
    kind: 'impl',
    span,
    attributes: [],
    visibility: { kind: 'private' },
    generics: boundedGenerics(item, bounds),
    isUnsafe: false,
    isNegative: false,
    isDerived: true,
    trait: libraryPath(trait.path, span),
    selfType: namedType(
      { ...item.name, span: generatedSpan('derive', item.name.span) },
      argumentsFor(item.generics.parameters, span),
    ),
    parseMembers: () =>
      parseAll(trait.methods(new DeriveInput(item, span, isCopy)), span, (attributes) => attributes, parseItems),
  };
}

function unknownDeriveError(name: string, span: Span): Error {
  const derivable = [...DERIVABLE_TRAITS.keys()];

  if (!closestName(name, derivable) && !/^(?:Display|Drop|Add|From|Iterator|Send|Sync)$/.test(name)) {
    return new UnsupportedError(`\`#[derive(${name})]\`, which is not one of the standard derives`, span);
  }
  return syntaxError(`\`${name}\` cannot be derived`, span, { help: `These can: ${derivable.join(', ')}.` });
}

/** The type's generics, with the trait required of each type parameter and of each `T::Item` in a field. */
function boundedGenerics(item: StructItem | EnumItem, bounds: () => Bound[]): Generics {
  if (item.generics.parameters.length === 0)
    return item.generics.predicates.length ? copySyntax(item.generics) : item.generics;
  const { parameters, predicates } = copySyntax(item.generics);
  const fields = item.kind === 'enum' ? item.variants.flatMap((variant) => variant.fields) : item.fields;
  const projections = fields
    .flatMap((field) => typesWithin(field.type))
    .filter(
      (type) =>
        type.kind === 'path' &&
        type.path.segments.length > 1 &&
        parameters.some(({ name }) => name.name === type.path.segments[0].name),
    )
    .map((type): WherePredicate => ({ kind: 'type', binder: [], type: copySyntax(type), bounds: bounds() }));
  const bounded = parameters.map((parameter): GenericParameter => {
    if (parameter.kind === 'lifetime') return parameter;
    if (parameter.kind === 'const') return { ...parameter, default: undefined };
    return { ...parameter, bounds: [...parameter.bounds, ...bounds()], default: undefined };
  });
  return { parameters: bounded, predicates: [...predicates, ...projections] };
}

function argumentsFor(parameters: readonly GenericParameter[], span: Span): GenericArguments | undefined {
  if (parameters.length === 0) return undefined;
  return {
    span,
    lifetimes: parameters.filter(({ kind }) => kind === 'lifetime').map(({ name }) => name),
    arguments: parameters
      .filter(({ kind }) => kind !== 'lifetime')
      .map(({ name }) => ({ kind: 'type', type: namedType(name) })),
    constraints: [],
    isParenthesized: false,
  };
}

function namedType(name: Identifier, generics?: GenericArguments): Type {
  return { kind: 'path', span: name.span, path: makePath(name.span, [plainSegment(name, generics)]) };
}
