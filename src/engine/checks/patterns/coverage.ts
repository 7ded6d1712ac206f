// Finds values that no pattern of a list matches, by Maranget's algorithm.
import type { Definition } from '../../resolve';
import { isUninhabited, type Literal, type Pattern, type Ty } from '../../types';
import { type Constructor, constructorFields, covers, matchableRanges, splitConstructors } from './constructors';

/** A value that is not matched. Without a constructor, any value of its type will do. */
export interface Witness {
  readonly ty: Ty;
  readonly form?: Constructor;
  readonly fields: readonly Witness[];
}

/** A pattern reduced to what matters for coverage. Undefined is a wildcard, and an array is a list of alternatives. */
type Shape = { readonly form: Constructor; readonly fields: readonly Shape[] } | readonly Shape[] | undefined;
type Row = readonly Shape[];

/** The search is exponential at worst. Past this much work, the patterns are taken to be exhaustive. */
const MAX_STEPS = 200_000;

export function findUnmatched(ty: Ty, patterns: readonly Pattern[], scope: Definition): Witness[] {
  let steps = 0;

  /** Each result has one witness for each column. */
  const search = (types: readonly Ty[], given: readonly Row[]): Witness[][] => {
    steps += given.length;
    if (steps > MAX_STEPS || given.some((row) => row.every((shape) => shape === undefined))) return [];
    if (types.length === 0) return [[]];
    const [first, ...rest] = types;
    if (isUninhabited(first, scope)) return [];
    const rows = given.flatMap(expandAlternatives);
    const seen = rows.flatMap(([head]) => (head && 'form' in head ? [head.form] : []));
    const parts = splitConstructors(first, seen, scope);
    const missing = parts.filter((part) => !seen.some((written) => covers(written, part)));
    if (missing.length > 0) {
      const wildcardRows = rows.filter(([head]) => head === undefined).map((row) => row.slice(1));
      const tail = search(rest, wildcardRows).at(0);
      if (!tail) return [];
      const isNested = first !== ty || rest.length > 0;
      if (seen.length === 0 && isNested) return [[{ ty: first, fields: [] }, ...tail]];
      const anyOf = (form: Constructor): Witness[] =>
        constructorFields(first, form, scope).map((field) => ({ ty: field, fields: [] }));
      return missing.map((form) => [{ ty: first, form, fields: anyOf(form) }, ...tail]);
    }
    for (const form of parts) {
      const fields = constructorFields(first, form, scope);
      const found = search(
        [...fields, ...rest],
        rows.flatMap((row) => specialize(row, form, fields.length)),
      );
      if (found.length > 0)
        return found.map((row) => [
          { ty: first, form, fields: row.slice(0, fields.length) },
          ...row.slice(fields.length),
        ]);
    }
    return [];
  };

  return search(
    [ty],
    patterns.map((pattern) => [shapeOf(pattern)]),
  ).map(([witness]) => witness);
}

function expandAlternatives(row: Row): Row[] {
  const [head] = row;
  return head && !('form' in head)
    ? head.flatMap((alternative) => expandAlternatives([alternative, ...row.slice(1)]))
    : [row];
}

/** The row for the values built with `form`, with its first column opened into that constructor's fields. */
function specialize([head, ...rest]: Row, form: Constructor, arity: number): Row[] {
  if (!head || !('form' in head)) return [[...Array.from({ length: arity }, () => undefined), ...rest]];
  if (!covers(head.form, form)) return [];
  const suffix = head.form.kind === 'slice' ? head.form.suffix : 0;
  const leading = head.fields.length - suffix;
  const fields = Array.from({ length: arity }, (_, index) => {
    return index < leading
      ? head.fields[index]
      : index >= arity - suffix
        ? head.fields[index - arity + head.fields.length]
        : undefined;
  });
  return [[...fields, ...rest]];
}

const UNLISTED: Shape = { form: { kind: 'unlisted' }, fields: [] };

function shapeOf(pattern: Pattern): Shape {
  switch (pattern.kind) {
    case 'wildcard':
      return undefined;
    case 'binding':
      return pattern.subpattern && shapeOf(pattern.subpattern);
    case 'deref':
      return { form: { kind: 'single' }, fields: [shapeOf(pattern.subpattern)] };
    case 'fields':
    case 'variant': {
      const fields: Shape[] = [];
      for (const field of pattern.fields) fields[field.index] = shapeOf(field.pattern);
      return {
        form: pattern.kind === 'variant' ? { kind: 'variant', index: pattern.variant } : { kind: 'single' },
        fields,
      };
    }
    case 'literal':
      return literalShape(pattern.literal);
    case 'constant':
      // Its value is not known here, so it gets the benefit of the doubt.
      return undefined;
    case 'range': {
      const ranges = matchableRanges(pattern.ty);
      if (ranges.length === 0) return UNLISTED;
      const low = BigInt(pattern.low ?? ranges[0].low);
      const high =
        pattern.high === undefined
          ? ranges[ranges.length - 1].high
          : BigInt(pattern.high) - (pattern.isInclusive ? 0n : 1n);
      return { form: { kind: 'range', low, high }, fields: [] };
    }
    case 'slice': {
      const { prefix, suffix, rest } = pattern;
      const form: Constructor = {
        kind: 'slice',
        prefix: prefix.length,
        suffix: suffix.length,
        isOpen: rest !== undefined,
      };
      return { form, fields: [...prefix, ...suffix].map(shapeOf) };
    }
    case 'or':
      return pattern.alternatives.map(shapeOf);
  }
}

function literalShape(literal: Literal): Shape {
  const integer = (value: bigint): Shape => ({ form: { kind: 'range', low: value, high: value }, fields: [] });
  if (literal.kind === 'int') return integer(literal.value);
  if (literal.kind === 'float') return UNLISTED;
  if (literal.kind === 'str') return { form: { kind: 'single' }, fields: [UNLISTED] };
  const form: Constructor = { kind: 'slice', prefix: literal.value.length, suffix: 0, isOpen: false };
  return {
    form: { kind: 'single' },
    fields: [{ form, fields: [...literal.value].map((byte) => integer(BigInt(byte))) }],
  };
}
