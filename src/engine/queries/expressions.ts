// Walks typed bodies.
import type { Expression, Pattern, TypedBody } from '../types';

function parts(node: Expression): readonly (Expression | undefined)[] {
  switch (node.kind) {
    case 'field':
      return [node.base];
    case 'deref':
    case 'unary':
    case 'cast':
      return [node.operand];
    case 'index':
      return [node.base, node.index];
    case 'call':
      return [node.callee, ...node.args];
    case 'binary':
    case 'logical':
      return [node.left, node.right];
    case 'assign':
    case 'compound-assign':
      return [node.target, node.value];
    case 'borrow':
    case 'raw-borrow':
      return [node.place];
    case 'tuple':
    case 'array':
      return node.elements;
    case 'repeat':
      return [node.element];
    case 'adt':
      return [...node.fields.map(({ value }) => value), node.base];
    case 'closure':
      return [node.closure.body.value];
    case 'block':
      return [
        ...node.statements.flatMap((each) =>
          each.kind === 'let' ? [each.initializer, each.otherwise] : each.expression,
        ),
        node.tail,
      ];
    case 'if':
      return [node.condition, node.consequent, node.alternative];
    case 'let':
      return [node.scrutinee];
    case 'match':
      return [node.scrutinee, ...node.arms.flatMap(({ guard, body }) => [guard, body])];
    case 'loop':
      return [node.body];
    case 'break':
    case 'return':
      return [node.value];
    default:
      return [];
  }
}

/** An expression and everything in it, closures included, each before its parts. */
export function expressionsIn(root: Expression): Expression[] {
  const found = [root];
  for (const node of found) for (const part of parts(node)) if (part) found.push(part);
  return found;
}

function subpatterns(pattern: Pattern): readonly (Pattern | undefined)[] {
  switch (pattern.kind) {
    case 'binding':
    case 'deref':
      return [pattern.subpattern];
    case 'fields':
    case 'variant':
      return pattern.fields.map((field) => field.pattern);
    case 'slice':
      return [...pattern.prefix, pattern.rest, ...pattern.suffix];
    case 'or':
      return pattern.alternatives;
    default:
      return [];
  }
}

function ownPatterns(node: Expression): readonly Pattern[] {
  if (node.kind === 'block') return node.statements.flatMap((each) => (each.kind === 'let' ? each.pattern : []));
  if (node.kind === 'match') return node.arms.map(({ pattern }) => pattern);
  if (node.kind === 'closure') return node.closure.body.parameters;
  return node.kind === 'let' ? [node.pattern] : [];
}

export function patternsIn(body: TypedBody): Pattern[] {
  const found = [...body.parameters, ...expressionsIn(body.value).flatMap(ownPatterns)];
  for (const pattern of found) for (const part of subpatterns(pattern)) if (part) found.push(part);
  return found;
}
