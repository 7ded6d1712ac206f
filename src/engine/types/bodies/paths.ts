// What a path in an expression or a pattern names, with its generic arguments.
import { type Definition, resolutionOf } from '../../resolve/definitions';
import type { Span } from '../../source/span';
import type { Path, PathSegment } from '../../syntax/ast';
import { shallow } from '../fold';
import { adtTy, freshVariable, functionItemTy } from '../intern';
import { constParameterTy, parameterFor, typeOf } from '../items/lowering';
import { isVariantLike, type VariantLike, variantIndex } from '../items/signatures';
import { declaringTrait } from '../known';
import { typeName } from '../names';
import type { AdtTy, GenericArguments, Predicate, Ty } from '../ty';
import type { Expression } from '../typed-tree';
import type { BodyContext } from './context';
import { reportAmbiguousMember, reportMissingMember } from './member-errors';
import { errorNode, node } from './nodes';
import { candidateArguments, declaredSelf, probeAssociatedItem } from './probe';

export interface ItemUse {
  readonly definition: Definition;
  readonly args: GenericArguments;
}

export interface VariantUse {
  readonly variant: VariantLike;
  readonly ty: AdtTy;
}

/** The inherited arguments, then those written on the segment or left to infer. */
export function segmentArguments(
  body: BodyContext,
  definition: Definition,
  inherited: GenericArguments,
  segment: PathSegment,
): Ty[] {
  const args = body.lowering.arguments(definition, inherited, segment, 'value');
  return segment.generics ? args.map((ty) => body.inference.normalize(ty, segment.span)) : args;
}

function prefixType(body: BodyContext, path: Path, count: number): Ty {
  return body.inference.settle(body.inference.normalize(body.lowering.pathPrefix(path, count, 'value'), path.span));
}

/** For a path that is not a variable or a const parameter. Nothing after an error. */
export function resolveItem(body: BodyContext, path: Path): ItemUse | undefined {
  const { target, length } = resolutionOf(path);
  const { segments } = path;
  const last = segments[segments.length - 1];
  if (length < segments.length) return resolveAssociated(body, prefixType(body, path, segments.length - 1), last);
  if (target.kind !== 'definition') {
    const ty = prefixType(body, path, length);
    if (ty.kind === 'adt' && ty.definition.kind === 'struct' && ty.definition.shape !== 'named') return ty;
    body.error(undefined, '`Self` is a value only for a tuple struct or a unit struct', path.span);
    return undefined;
  }
  const { definition } = target;
  const previous = segments.at(-2);
  if (definition.kind === 'variant') {
    return { definition, args: segmentArguments(body, definition.parent, [], previous?.generics ? previous : last) };
  }
  const trait = declaringTrait(definition);
  if (!trait) return { definition, args: segmentArguments(body, definition, [], last) };
  const selfTy = path.selfType ? body.lower(path.selfType) : freshVariable();
  const traitArguments = body.lowering
    .arguments(trait, [selfTy], previous, 'value')
    .map((ty) => body.inference.normalize(ty, path.span));
  return { definition, args: segmentArguments(body, definition, traitArguments, last) };
}

function findVariant(ty: Ty, name: string): VariantLike | undefined {
  return ty.kind === 'adt' && ty.definition.kind === 'enum'
    ? ty.definition.variants.find((variant) => variant.name === name)
    : undefined;
}

function resolveAssociated(body: BodyContext, selfTy: Ty, segment: PathSegment): ItemUse | undefined {
  const variant = findVariant(selfTy, segment.name);
  if (variant) return { definition: variant, args: selfTy.args };
  const candidates = selfTy.kind === 'error' ? [] : probeAssociatedItem(body, selfTy, segment);
  if (candidates.length !== 1) {
    if (candidates.length === 0) reportMissingMember(body, [selfTy], segment, 'associated item');
    else reportAmbiguousMember(body, candidates, segment);
    return undefined;
  }
  const [candidate] = candidates;
  const inherited = candidateArguments(candidate, candidate.container);
  body.inference.unify(body.inference.instantiate(declaredSelf(candidate), inherited, segment.span), selfTy);
  return { definition: candidate.member, args: segmentArguments(body, candidate.member, inherited, segment) };
}

export function variantUse({ definition, args }: ItemUse): VariantUse | undefined {
  if (!isVariantLike(definition)) return undefined;
  return { variant: definition, ty: adtTy(definition.kind === 'variant' ? definition.parent : definition, args) };
}

/** For the path before `{` in a literal or a pattern. Nothing after an error. */
export function resolveStruct(body: BodyContext, path: Path): VariantUse | undefined {
  const { target, length } = resolutionOf(path);
  const count = path.segments.length;
  if (target.kind === 'definition' && target.definition.kind === 'variant') {
    const item = resolveItem(body, path);
    return item && variantUse(item);
  }
  if (length < count) {
    const base = prefixType(body, path, count - 1);
    const name = path.segments[count - 1];
    const variant = findVariant(base, name.name);
    if (variant && base.kind === 'adt') return { variant, ty: base };
    if (target.kind === 'definition' && target.definition.kind === 'enum') {
      body.error('E0599', `\`${target.definition.name}\` has no variant \`${name.name}\``, name.span);
      return undefined;
    }
  }
  const ty = shallow(prefixType(body, path, count));
  if (ty.kind === 'adt' && ty.definition.kind !== 'enum') return { variant: ty.definition, ty };
  if (ty.kind === 'error') body.hasErrors = true;
  else body.error('E0071', `\`${typeName(ty)}\` is not a struct or a variant`, path.span);
  return undefined;
}

/** `blame` says which argument of a call to point at when one of the item's bounds is not met. */
export function checkPath(
  body: BodyContext,
  path: Path,
  span: Span,
  blame?: (callee: Definition, bound: Predicate) => Span | undefined,
): Expression {
  const { target, length } = resolutionOf(path);
  if (target.kind === 'local') {
    const variable = body.variables.get(target.local);
    if (variable) return node({ kind: 'variable', variable }, variable.ty, span);
    return body.error('E0435', `\`${target.local.name}\` is a variable, but a constant is needed here`, span);
  }
  if (target.kind === 'genericParameter' && length === path.segments.length) {
    const parameter = parameterFor(target);
    return node({ kind: 'const-parameter', parameter: parameter.ty }, constParameterTy(parameter), span);
  }
  const item = resolveItem(body, path);
  if (!item) return errorNode(span);
  if (length === path.segments.length && !path.selfType && declaringTrait(item.definition)) body.traitPaths.add(span);
  body.inference.requireBounds(item.definition, item.args, span, blame && ((bound) => blame(item.definition, bound)));
  return itemValue(body, item, span);
}

export function itemValue(body: BodyContext, item: ItemUse, span: Span): Expression {
  const { definition, args } = item;
  if (definition.kind === 'const' || definition.kind === 'static') {
    const ty = body.inference.instantiate(typeOf(definition), args, span);
    return node(
      definition.kind === 'const' ? { kind: 'constant', definition, args } : { kind: 'static', definition },
      ty,
      span,
    );
  }
  const use = variantUse(item);
  if (use?.variant.shape === 'unit') {
    return node(
      { kind: 'adt', variant: variantIndex(use.variant), fields: [], base: undefined, form: 'unit' },
      use.ty,
      span,
    );
  }
  if (use?.variant.shape === 'named')
    return body.error('E0533', `\`${definition.name}\` has named fields: write them in braces`, span);
  return node({ kind: 'function' }, functionItemTy(definition, args), span);
}
