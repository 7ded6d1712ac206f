// Patterns, with default binding modes made explicit.
import { isVisibleFrom } from '../../resolve';
import type { Span } from '../../source/span';
import type * as ast from '../../syntax/ast';
import { numericFamily, shallow } from '../fold';
import { arrayTy, constTy, ERROR, freshVariable, referenceTy, sliceTy, tupleTy, U8 } from '../intern';
import { declaredFieldTypes } from '../items/signatures';
import { knownGoal } from '../known';
import { typeName } from '../names';
import type { Ty } from '../ty';
import type { Expression, FieldPattern, Pattern, PatternOf, Variable } from '../typed-tree';
import { subpatterns } from '../walk';
import { fieldList, similarFieldHelp } from './aggregates';
import { makeMutable } from './autoderef';
import { demand } from './coercion';
import { constantPattern, rangePattern } from './constant-patterns';
import { type BodyContext, hint } from './context';
import { patternNode } from './nodes';
import { itemValue, resolveItem, resolveStruct, type VariantUse, variantUse } from './paths';

type Mode = PatternOf<'binding'>['mode'];

/** A pattern against a value that is already checked. A `ref mut` in it needs that place to be writable. */
export function checkPatternOn(body: BodyContext, pattern: ast.Pattern, scrutinee: Expression): Pattern {
  const checked = checkPattern(body, pattern, scrutinee.ty);
  if (borrowsMutably(checked)) makeMutable(body, scrutinee);
  return checked;
}

function borrowsMutably(pattern: Pattern): boolean {
  return (pattern.kind === 'binding' && pattern.mode === 'ref-mut') || subpatterns(pattern).some(borrowsMutably);
}

/** With the type written after it, which the borrow checker wants for its lifetimes. */
export function annotate(pattern: Pattern, annotation: ast.Type | undefined): Pattern {
  if (annotation && pattern.kind === 'binding' && pattern.mode === 'value') pattern.variable.annotation = annotation;
  return pattern;
}

export function checkPattern(body: BodyContext, pattern: ast.Pattern, expected: Ty, mode: Mode = 'value'): Pattern {
  const { span } = pattern;
  const through = (check: (ty: Ty, innerMode: Mode) => Pattern): Pattern =>
    throughReferences(body, expected, mode, span, check);
  switch (pattern.kind) {
    case 'wildcard':
    case 'rest':
      return patternNode({ kind: 'wildcard' }, expected, span);
    case 'binding':
      return checkBinding(body, pattern, expected, mode);
    case 'or': {
      const alternatives = pattern.alternatives.map((alternative) => checkPattern(body, alternative, expected, mode));
      return patternNode({ kind: 'or', alternatives }, expected, span);
    }
    case 'reference':
      return checkReference(body, pattern, expected, mode);
    case 'literal':
      return checkValue(body, body.check(pattern.value), expected);
    case 'range':
      return through((ty) => checkRange(body, pattern, ty));
    case 'path':
      return checkPath(body, pattern, expected);
    case 'tuple':
      return through((ty, innerMode) => checkTuple(body, pattern, ty, innerMode));
    case 'tupleStruct':
      return through((ty, innerMode) => checkTupleStruct(body, pattern, ty, innerMode));
    case 'struct':
      return through((ty, innerMode) => checkStruct(body, pattern, ty, innerMode));
    case 'slice':
      return through((ty, innerMode) => checkSlice(body, pattern, ty, innerMode));
    case 'macro':
      throw new Error('a macro in a pattern was not expanded');
  }
}

/** Looks through references, except for the innermost `kept` of them. */
function throughReferences(
  body: BodyContext,
  expected: Ty,
  mode: Mode,
  span: Span,
  check: (ty: Ty, mode: Mode) => Pattern,
  kept = 0,
): Pattern {
  const ty = body.inference.settle(expected);
  if (ty.kind !== 'ref' || (kept > 0 && referenceDepth(ty) <= kept)) return check(ty, mode);
  const innerMode = ty.mutable && mode !== 'ref' ? 'ref-mut' : 'ref';
  return patternNode(
    { kind: 'deref', subpattern: throughReferences(body, ty.pointee, innerMode, span, check, kept) },
    ty,
    span,
  );
}

function referenceDepth(ty: Ty): number {
  const outer = shallow(ty);
  return outer.kind === 'ref' ? 1 + referenceDepth(outer.pointee) : 0;
}

/** Declares the variables of a pattern that has no meaning, so that their uses give no further errors. */
function abandon(body: BodyContext, parts: readonly ast.Pattern[], span: Span): Pattern {
  body.hasErrors = true;
  for (const part of parts) checkPattern(body, part, ERROR);
  return patternNode({ kind: 'wildcard' }, ERROR, span);
}

function refuseUnderImplicitBorrow(body: BodyContext, written: string, span: Span): void {
  const help = 'match the outer reference with `&` as well, or leave this out';
  body.error(undefined, `\`${written}\` cannot be written where the pattern already borrows implicitly`, span, help);
}

function checkBinding(body: BodyContext, pattern: ast.PatternOf<'binding'>, expected: Ty, defaultMode: Mode): Pattern {
  const { local, byReference, span } = pattern;
  if (defaultMode !== 'value' && (byReference || local.isMutable))
    refuseUnderImplicitBorrow(body, byReference ? 'ref' : 'mut', span);
  const mode = byReference ? (byReference === 'mutable' ? 'ref-mut' : 'ref') : defaultMode;
  const ty = mode === 'value' ? expected : referenceTy(expected, mode === 'ref-mut');
  let variable: Variable | undefined = body.variables.get(local);
  if (variable) demand(body, ty, variable.ty, span);
  else {
    variable = {
      name: local.name,
      span: local.span,
      ty,
      mutable: local.isMutable,
      isSynthetic: false,
      closure: body.frame.closure,
    };
    body.variables.set(local, variable);
    if (body.owner.isUser) body.inference.require(knownGoal('Sized', ty), span);
  }
  const subpattern = pattern.subpattern?.kind === 'rest' ? undefined : pattern.subpattern;
  return patternNode(
    {
      kind: 'binding',
      variable,
      mode,
      subpattern: subpattern && checkPattern(body, subpattern, expected, defaultMode),
    },
    expected,
    span,
  );
}

function checkReference(
  body: BodyContext,
  { target, isMutable, span }: ast.PatternOf<'reference'>,
  expected: Ty,
  mode: Mode,
): Pattern {
  const pointee = freshVariable();
  const ty = referenceTy(pointee, isMutable);
  if (!demand(body, ty, body.inference.settle(expected), span)) return abandon(body, [target], span);
  if (mode !== 'value') refuseUnderImplicitBorrow(body, '&', span);
  return patternNode({ kind: 'deref', subpattern: checkPattern(body, target, pointee) }, ty, span);
}

/** A literal or a named constant. */
function checkValue(body: BodyContext, value: Expression, expected: Ty): Pattern {
  const { span } = value;
  const check = (ty: Ty): Pattern => {
    const isByteSlice =
      value.kind === 'literal' &&
      value.literal.kind === 'bytes' &&
      ty.kind === 'ref' &&
      shallow(ty.pointee).kind === 'slice';
    demand(body, isByteSlice ? referenceTy(sliceTy(U8), false) : value.ty, ty, span);
    return value.kind === 'literal'
      ? patternNode({ kind: 'literal', literal: value.literal }, ty, span)
      : constantPattern(body, value);
  };
  return throughReferences(body, expected, 'value', span, check, referenceDepth(value.ty));
}

function checkRange(body: BodyContext, pattern: ast.PatternOf<'range'>, ty: Ty): Pattern {
  const [low, high] = [pattern.start, pattern.end].map((end) => {
    const value = end && body.check(end, numericFamily(ty) && hint(ty));
    if (!value) return undefined;
    const { kind } = shallow(value.ty);
    if (value.kind === 'variable') body.error('E0080', 'a variable cannot be the end of a range pattern', value.span);
    else if (numericFamily(value.ty) || kind === 'char' || kind === 'error') demand(body, value.ty, ty, value.span);
    else body.error('E0029', 'a range pattern works only on numbers and `char`', value.span);
    return value;
  });
  return rangePattern(body, low, high, pattern.isInclusive, ty, pattern.span);
}

function checkPath(body: BodyContext, { path, span }: ast.PatternOf<'path'>, expected: Ty): Pattern {
  const item = resolveItem(body, path);
  if (!item) return abandon(body, [], span);
  const use = variantUse(item);
  if (use?.variant.shape === 'unit') {
    return throughReferences(body, expected, 'value', span, (ty) => {
      demand(body, use.ty, ty, span);
      return variantPattern(use, [], span);
    });
  }
  if (item.definition.kind !== 'const') {
    body.error('E0533', `\`${item.definition.name}\` is not a constant or a variant without fields`, span);
    return abandon(body, [], span);
  }
  body.inference.requireBounds(item.definition, item.args, span);
  return checkValue(body, itemValue(body, item, span), expected);
}

function variantPattern({ variant, ty }: VariantUse, fields: readonly FieldPattern[], span: Span): Pattern {
  return patternNode(
    variant.kind === 'variant' ? { kind: 'variant', variant: variant.index, fields } : { kind: 'fields', fields },
    ty,
    span,
  );
}

/** Nothing when the count does not fit. */
function checkPositional(
  body: BodyContext,
  elements: readonly ast.Pattern[],
  types: readonly Ty[],
  mode: Mode,
): FieldPattern[] | undefined {
  const rest = elements.findIndex(({ kind }) => kind === 'rest');
  if (rest < 0 ? elements.length !== types.length : elements.length - 1 > types.length) return undefined;
  return elements.flatMap((element, position) => {
    if (position === rest) return [];
    const index = rest >= 0 && position > rest ? types.length - (elements.length - position) : position;
    return [{ index, pattern: checkPattern(body, element, types[index], mode) }];
  });
}

function checkTuple(body: BodyContext, { elements, span }: ast.PatternOf<'tuple'>, expected: Ty, mode: Mode): Pattern {
  const hasRest = elements.some(({ kind }) => kind === 'rest');
  const known = hasRest ? body.known(expected, span) : expected;
  const fits =
    known.kind === 'tuple' &&
    (hasRest ? known.args.length >= elements.length - 1 : known.args.length === elements.length);
  const ty = fits ? known : tupleTy(elements.map(() => freshVariable()));
  const fields = demand(body, ty, known, span) && checkPositional(body, elements, ty.args, mode);
  return fields ? patternNode({ kind: 'fields', fields }, ty, span) : abandon(body, elements, span);
}

function fieldTypesOf(body: BodyContext, { variant, ty }: VariantUse, span: Span): Ty[] {
  return declaredFieldTypes(variant).map((field) => body.inference.instantiate(field, ty.args, span));
}

function checkTupleStruct(
  body: BodyContext,
  { path, elements, span }: ast.PatternOf<'tupleStruct'>,
  expected: Ty,
  mode: Mode,
): Pattern {
  const item = resolveItem(body, path);
  const use = item && variantUse(item);
  if (item && use?.variant.shape !== 'tuple') {
    body.error(
      use?.variant.shape === 'named' ? 'E0769' : 'E0164',
      `\`${item.definition.name}\` is not a tuple struct or a tuple variant`,
      span,
    );
  }
  if (use?.variant.shape !== 'tuple' || !demand(body, use.ty, expected, span)) return abandon(body, elements, span);
  const fields = checkPositional(body, elements, fieldTypesOf(body, use, span), mode);
  if (fields) return variantPattern(use, fields, span);
  const { name, fields: declared } = use.variant;
  body.error(
    'E0023',
    `\`${name}\` has ${declared.length} field${declared.length === 1 ? '' : 's'}, but this pattern has ${elements.length}`,
    elements[0]?.span ?? span,
  );
  return abandon(body, elements, span);
}

function checkStruct(body: BodyContext, pattern: ast.PatternOf<'struct'>, expected: Ty, mode: Mode): Pattern {
  const { span } = pattern;
  const use = resolveStruct(body, pattern.path);
  if (!use || !demand(body, use.ty, expected, span))
    return abandon(
      body,
      pattern.fields.map((field) => field.pattern),
      span,
    );
  const { variant } = use;
  const types = fieldTypesOf(body, use, span);
  const fields: FieldPattern[] = [];
  for (const { name, pattern: inner } of pattern.fields) {
    const field = variant.fields.find((candidate) => candidate.name === name.name);
    if (!field) {
      const code = variant.shape === 'tuple' && variant.kind === 'variant' ? 'E0769' : 'E0026';
      body.error(
        code,
        `\`${variant.name}\` has no field \`${name.name}\``,
        name.span,
        similarFieldHelp(variant, name.name),
      );
      abandon(body, [inner], span);
      continue;
    }
    if (fields.some(({ index }) => index === field.index))
      body.error('E0025', `\`${name.name}\` is matched twice`, name.span);
    if (!isVisibleFrom(field, body.owner, name.span))
      body.error('E0451', `the field \`${name.name}\` is private`, name.span);
    fields.push({ index: field.index, pattern: checkPattern(body, inner, types[field.index], mode) });
  }
  if (
    !pattern.hasRest &&
    variant.kind !== 'union' &&
    fields.length === pattern.fields.length &&
    fields.length < types.length
  ) {
    const omitted = variant.fields.filter((field) => !fields.some(({ index }) => index === field.index));
    body.error(
      'E0027',
      `this pattern leaves out ${fieldList(omitted)}`,
      span,
      'end it with `..` to ignore the other fields',
    );
  }
  return variantPattern(use, fields, span);
}

function isRest(pattern: ast.Pattern): boolean {
  return pattern.kind === 'rest' || (pattern.kind === 'binding' && pattern.subpattern?.kind === 'rest');
}

function checkSlice(body: BodyContext, { elements, span }: ast.PatternOf<'slice'>, expected: Ty, mode: Mode): Pattern {
  const restIndex = elements.findIndex(isRest);
  const count = BigInt(restIndex < 0 ? elements.length : elements.length - 1);
  if (restIndex < 0 && expected.kind === 'variable')
    body.inference.unify(expected, arrayTy(freshVariable(), constTy(count, body.owner)));
  const ty = body.known(expected, span);
  if (ty.kind !== 'array' && ty.kind !== 'slice') {
    if (ty.kind !== 'error')
      body.error(
        'E0529',
        `expected an array or a slice, found \`${typeName(ty)}\``,
        span,
        'for a `Vec`, match on `v[..]`',
      );
    return abandon(body, elements, span);
  }
  let restTy: Ty = ty;
  if (ty.kind === 'array') {
    if (restIndex < 0) body.inference.unify(ty.length, constTy(count, body.owner));
    const length = shallow(ty.length);
    if (length.kind !== 'const' || (restIndex < 0 ? length.value !== count : length.value < count)) {
      const code = length.kind !== 'const' ? 'E0730' : restIndex < 0 ? 'E0527' : 'E0528';
      body.error(code, `this pattern has ${count} elements, but the array has ${typeName(length)}`, span);
      return abandon(body, elements, span);
    }
    restTy = arrayTy(ty.element, constTy(length.value - count, body.owner));
  }
  const checked = elements.map((element, index) =>
    checkPattern(body, element, index === restIndex ? restTy : ty.element, mode),
  );
  if (restIndex < 0) return patternNode({ kind: 'slice', prefix: checked, rest: undefined, suffix: [] }, ty, span);
  return patternNode(
    {
      kind: 'slice',
      prefix: checked.slice(0, restIndex),
      rest: checked[restIndex],
      suffix: checked.slice(restIndex + 1),
    },
    ty,
    span,
  );
}
