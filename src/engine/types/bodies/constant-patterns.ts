// Named constants and range ends in patterns, which get their values once inference is over.
import { UnsupportedError } from '../../source/diagnostic';
import type { Span } from '../../source/span';
import { resolve } from '../fold';
import { type Instance, resolveInstance } from '../instances';
import { flagsOf } from '../intern';
import { bodyServices } from '../late-bound';
import { instantiate } from '../queries';
import { type GenericArguments, HAS_PARAMETER, type Ty } from '../ty';
import type { Expression, Pattern, PatternKind } from '../typed-tree';
import type { BodyContext } from './context';
import { fitLiteral } from './literals';
import { patternNode, rewrite } from './nodes';

export function constantPattern(body: BodyContext, value: Expression): Pattern {
  const pattern = patternNode({ kind: 'constant', value }, value.ty, value.span);
  body.deferred.patterns.push(() => {
    const parts = takeApart(body, value);
    if (parts) rewrite(pattern, parts);
  });
  return pattern;
}

export function rangePattern(
  body: BodyContext,
  low: Expression | undefined,
  high: Expression | undefined,
  isInclusive: boolean,
  ty: Ty,
  span: Span,
): Pattern {
  const pattern: Pattern = patternNode({ kind: 'range', low: undefined, high: undefined, isInclusive }, ty, span);
  body.deferred.patterns.push(() => {
    const [from, to] = [low, high].map((end) => end && rangeEnd(body, end));
    rewrite(pattern, { kind: 'range', low: from, high: to, isInclusive });
    if (from === undefined || to === undefined || (isInclusive ? from <= to : from < to)) return;
    body.error(isInclusive ? 'E0030' : 'E0579', 'this range is empty: its start must come before its end', span);
  });
  return pattern;
}

function rangeEnd(body: BodyContext, end: Expression): bigint | number | undefined {
  end.ty = resolve(end.ty);
  if (end.kind === 'literal') fitLiteral(end.literal, end.ty);
  const parts = takeApart(body, end);
  if (parts?.kind === 'literal' && (parts.literal.kind === 'int' || parts.literal.kind === 'float'))
    return parts.literal.value;
  if (body.hasErrors) return undefined;
  throw new UnsupportedError('a computed floating-point constant as the end of a range pattern', end.span);
}

function takeApart(body: BodyContext, value: Expression): PatternKind | undefined {
  const args = value.kind === 'constant' ? value.args.map(resolve) : [];
  if (value.kind !== 'const-parameter' && !(flagsOf(args) & HAS_PARAMETER)) {
    return patternFor(value.kind === 'constant' ? { ...value, args } : value, [], value.span, new Set());
  }
  body.error('E0158', 'a constant in a pattern cannot depend on generic parameters', value.span);
  return undefined;
}

/** The pattern that matches what this constant expression makes, if it is made of literals and constructors alone. */
function patternFor(
  value: Expression,
  args: GenericArguments,
  span: Span,
  open: ReadonlySet<Instance>,
): Pattern | undefined {
  const ty = instantiate(value.ty, args);
  const all = (parts: readonly Expression[]): Pattern[] | undefined => {
    const patterns = parts.map((part) => patternFor(part, args, span, open));
    return patterns.every((pattern) => pattern !== undefined) ? patterns : undefined;
  };
  switch (value.kind) {
    case 'literal':
      return patternNode({ kind: 'literal', literal: value.literal }, ty, span);
    case 'constant': {
      const instance = resolveInstance(
        value.definition,
        value.args.map((argument) => instantiate(argument, args)),
      );
      if (ty.kind === 'int' || ty.kind === 'bool' || ty.kind === 'char') {
        return patternNode(
          { kind: 'literal', literal: { kind: 'int', value: bodyServices().constantValue(instance) } },
          ty,
          span,
        );
      }
      if (instance.kind !== 'item' || open.has(instance)) return undefined;
      return patternFor(
        bodyServices().typedBody(instance.definition).value,
        instance.args,
        span,
        new Set([...open, instance]),
      );
    }
    case 'tuple': {
      const fields = all(value.elements)?.map((pattern, index) => ({ index, pattern }));
      return fields && patternNode({ kind: 'fields', fields }, ty, span);
    }
    case 'array': {
      const prefix = all(value.elements);
      return prefix && patternNode({ kind: 'slice', prefix, rest: undefined, suffix: [] }, ty, span);
    }
    case 'adt': {
      const fields = all(value.fields.map((field) => field.value))?.map((pattern, at) => ({
        index: value.fields[at].index,
        pattern,
      }));
      if (!fields || value.base || ty.kind !== 'adt') return undefined;
      return patternNode(
        ty.definition.kind === 'enum'
          ? { kind: 'variant', variant: value.variant, fields }
          : { kind: 'fields', fields },
        ty,
        span,
      );
    }
    default:
      return undefined;
  }
}
