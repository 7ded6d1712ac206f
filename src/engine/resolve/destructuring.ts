// Rewrites `(a, b) = value` as `{ let (x, y) = value; a = x; b = y; }`.
import { freshMark } from '../expand/build';
import type { Expression, ExpressionOf, Pattern, Statement } from '../syntax/ast';
import { nameExpression } from '../syntax/parse-operands';
import { bindingPattern } from '../syntax/parse-patterns';
import { makeBlock } from '../syntax/parse-statements';
import { walkPath } from './lookup';
import type { Scope } from './scope';

/** Returns nothing for an ordinary assignment. */
export function desugarDestructuring(
  { left, right, span }: ExpressionOf<'assign'>,
  scope: Scope,
): Expression | undefined {
  const assignments: Statement[] = [];

  function patternFor(target: Expression): Pattern {
    const shape = shapeOf(target, scope, patternFor);
    if (shape) return shape;
    const name = { name: 'assigned', span: target.span, mark: freshMark() };
    const expression: Expression = { kind: 'assign', span: target.span, left: target, right: nameExpression(name) };
    assignments.push({ kind: 'expression', span: target.span, expression, hasSemicolon: true });
    return bindingPattern(name);
  }

  const pattern = shapeOf(left, scope, patternFor);
  if (!pattern) return undefined;
  return makeBlock(span, [
    { kind: 'let', span, pattern, type: undefined, initializer: right, otherwise: undefined },
    ...assignments,
  ]);
}

/** The pattern that takes a value apart as `target` does; nothing when `target` is a place. */
function shapeOf(target: Expression, scope: Scope, patternFor: (part: Expression) => Pattern): Pattern | undefined {
  const { span } = target;
  const elementFor = (part: Expression): Pattern =>
    part.kind === 'range' && !part.start && !part.end ? { kind: 'rest', span: part.span } : patternFor(part);
  switch (target.kind) {
    case 'underscore':
      return { kind: 'wildcard', span };
    case 'tuple':
    case 'array':
      return { kind: target.kind === 'tuple' ? 'tuple' : 'slice', span, elements: target.elements.map(elementFor) };
    case 'struct': {
      const fields = target.fields.map(({ name, value }) => ({ name, pattern: patternFor(value) }));
      return { kind: 'struct', span, path: target.path, fields, hasRest: target.hasRest };
    }
    case 'call': {
      if (target.callee.kind !== 'path') return undefined;
      const { path } = target.callee;
      const { entity, length } = walkPath(path, 'value', scope);
      const isConstructor =
        length === path.segments.length && (entity?.kind === 'struct' || entity?.kind === 'variant');
      const isSelf = path.segments.length === 1 && path.segments[0].name === 'Self';
      return isConstructor || isSelf
        ? { kind: 'tupleStruct', span, path, elements: target.arguments.map(elementFor) }
        : undefined;
    }
    default:
      return undefined;
  }
}
