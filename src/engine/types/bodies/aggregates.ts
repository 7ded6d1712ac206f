// Tuples, arrays, struct literals and ranges.
import { closestName, isVisibleFrom, libraryDefinition } from '../../resolve';
import type { FieldDefinition } from '../../resolve/definitions';
import type * as ast from '../../syntax/ast';
import { shallow } from '../fold';
import { adtTy, arrayTy, constTy, freshVariable, tupleTy, USIZE } from '../intern';
import { declaredFieldTypes, type VariantLike, variantIndex } from '../items/signatures';
import { knownGoal } from '../known';
import type { Ty } from '../ty';
import type { Expression, FieldValue } from '../typed-tree';
import { checkAfterError, checkArgument, expectedInputs } from './arguments';
import { Branches } from './branches';
import { checkCoerced } from './coercion';
import { type BodyContext, type Expectation, firmly } from './context';
import { callKind, errorNode, functionNode, node } from './nodes';
import { resolveStruct } from './paths';
import { inherentCandidates } from './probe';

export function checkTuple(
  body: BodyContext,
  { elements: written, span }: ast.ExpressionOf<'tuple'>,
  expected: Expectation,
): Expression {
  const wanted = expected?.isFirm ? body.inference.settle(expected.ty) : undefined;
  const wantedElements = wanted?.kind === 'tuple' && wanted.args.length === written.length ? wanted.args : undefined;
  const elements = written.map((element, index) =>
    wantedElements ? checkCoerced(body, element, wantedElements[index]) : body.check(element),
  );
  return node({ kind: 'tuple', elements }, tupleTy(elements.map(({ ty }) => ty)), span);
}

function expectedElement(body: BodyContext, expected: Expectation): Ty | undefined {
  const wanted = expected && body.inference.settle(expected.ty);
  return wanted?.kind === 'array' || wanted?.kind === 'slice' ? wanted.element : undefined;
}

export function checkArray(
  body: BodyContext,
  { elements: written, span }: ast.ExpressionOf<'array'>,
  expected: Expectation,
): Expression {
  const wanted = expectedElement(body, expected);
  const branches = new Branches(body, wanted && firmly(wanted));
  const elements: Expression[] = [];
  for (const [index, element] of written.entries()) {
    branches.add(body.check(element, branches.expectation ?? (branches.merged && firmly(branches.merged))), (value) => {
      elements[index] = value;
    });
  }
  const elementTy = written.length > 0 ? branches.finish() : (wanted ?? freshVariable());
  return node({ kind: 'array', elements }, arrayTy(elementTy, constTy(BigInt(written.length), body.owner)), span);
}

export function checkRepeat(body: BodyContext, written: ast.ExpressionOf<'repeat'>, expected: Expectation): Expression {
  const elementTy = expectedElement(body, expected) ?? freshVariable();
  const length = body.lowering.constant(written.length, USIZE);
  const element = checkCoerced(body, written.element, elementTy);
  if (body.owner.isUser && element.kind !== 'constant' && element.kind !== 'const-block') {
    body.deferred.checks.push(() => {
      const count = shallow(length);
      if (count.kind !== 'const' || count.value > 1n)
        body.inference.require(knownGoal('Copy', elementTy), element.span);
    });
  }
  return node({ kind: 'repeat', element }, arrayTy(elementTy, length), written.span);
}

export function checkRange(
  body: BodyContext,
  { start, end, isInclusive, span }: ast.ExpressionOf<'range'>,
  expected: Expectation,
): Expression {
  const shape = start ? (end ? '' : 'From') : end ? 'To' : 'Full';
  const definition = libraryDefinition(`core::ops::Range${shape}${isInclusive ? 'Inclusive' : ''}`);
  const ends = [start, end].filter((bound) => bound !== undefined);
  const ty = adtTy(definition, ends.length > 0 ? [freshVariable()] : []);
  const [wanted] = expectedInputs(body, { inputs: ty.args, output: ty }, expected);
  const values = ends.map((bound) => checkArgument(body, bound, ty.args[0], wanted));
  if (isInclusive && start) {
    const [{ member }] = inherentCandidates(body, ty, 'new');
    return node(callKind(functionNode(member, ty.args, span), values, 'operator'), ty, span);
  }
  const fields = values.map((value, index) => ({ index, value }));
  return node({ kind: 'adt', variant: 0, fields, base: undefined, form: 'range' }, ty, span);
}

export function similarFieldHelp(variant: VariantLike, name: string): string | undefined {
  const similar = closestName(
    name,
    variant.fields.map((field) => field.name),
  );
  return similar && `did you mean \`${similar}\`?`;
}

export function fieldList(fields: readonly FieldDefinition[]): string {
  return fields.map(({ name }) => `\`${name}\``).join(', ');
}

export function checkStruct(body: BodyContext, written: ast.ExpressionOf<'struct'>, expected: Expectation): Expression {
  const { path, span } = written;
  const use = resolveStruct(body, path);
  if (!use) {
    checkAfterError(
      body,
      written.fields.map(({ value }) => value),
    );
    return errorNode(span);
  }
  const { variant, ty } = use;
  body.inference.requireBounds(variant, ty.args, path.span);
  const inputs = declaredFieldTypes(variant).map((field) => body.inference.instantiate(field, ty.args, span));
  const wanted = expectedInputs(body, { inputs, output: ty }, expected);
  const remaining = new Map(variant.fields.map((field) => [field.name, field]));
  const fields: FieldValue[] = [];
  for (const { name, value } of written.fields) {
    const field = remaining.get(name.name);
    remaining.delete(name.name);
    if (field) {
      if (!isVisibleFrom(field, body.owner, name.span))
        body.error('E0451', `the field \`${name.name}\` is private`, name.span);
      fields.push({ index: field.index, value: checkArgument(body, value, inputs[field.index], wanted[field.index]) });
      continue;
    }
    if (variant.fields.some((known) => known.name === name.name))
      body.error('E0062', `\`${name.name}\` is given twice`, name.span);
    else {
      const code = variant.kind === 'variant' ? 'E0559' : 'E0560';
      body.error(
        code,
        `\`${variant.name}\` has no field \`${name.name}\``,
        name.span,
        similarFieldHelp(variant, name.name),
      );
    }
    checkAfterError(body, [value]);
  }
  const base = written.base && checkCoerced(body, written.base, ty);
  if (fields.length === written.fields.length) checkOmittedFields(body, written, variant, [...remaining.values()]);
  return node({ kind: 'adt', variant: variantIndex(variant), fields, base, form: 'braces' }, ty, span);
}

function checkOmittedFields(
  body: BodyContext,
  { base, fields, path }: ast.ExpressionOf<'struct'>,
  variant: VariantLike,
  omitted: readonly FieldDefinition[],
): void {
  const hidden = omitted.filter((field) => !isVisibleFrom(field, body.owner, path.span));
  if (variant.kind === 'union') {
    if (fields.length !== 1) body.error('E0784', 'a union is made from exactly one field', path.span);
  } else if (base && variant.kind === 'variant') body.error('E0436', '`..base` works only on a struct', base.span);
  else if (hidden.length > 0) {
    body.error(
      base && 'E0451',
      `\`${variant.name}\` has private fields, so it cannot be built here`,
      base?.span ?? path.span,
    );
  } else if (!base && omitted.length > 0)
    body.error('E0063', `\`${variant.name}\` also needs ${fieldList(omitted)}`, path.span);
}
