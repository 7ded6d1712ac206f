// The children of a node of the typed tree, in the order in which they are evaluated.
import type { Expression, Pattern } from './typed-tree';

/** Does not enter the body of a closure or of a `const` block. */
export function forEachChild(
  expression: Expression,
  visit: (child: Expression) => void,
  visitPattern?: (pattern: Pattern) => void,
): void {
  const maybe = (child: Expression | undefined): void => child && visit(child);
  switch (expression.kind) {
    case 'field':
      visit(expression.base);
      break;
    case 'deref':
    case 'unary':
    case 'cast':
      visit(expression.operand);
      break;
    case 'index':
      visit(expression.base);
      visit(expression.index);
      break;
    case 'call':
      visit(expression.callee);
      for (const argument of expression.args) visit(argument);
      break;
    case 'binary':
    case 'logical':
      visit(expression.left);
      visit(expression.right);
      break;
    case 'assign':
    case 'compound-assign':
      visit(expression.value);
      visit(expression.target);
      break;
    case 'borrow':
    case 'raw-borrow':
      visit(expression.place);
      break;
    case 'tuple':
    case 'array':
      for (const element of expression.elements) visit(element);
      break;
    case 'repeat':
      visit(expression.element);
      break;
    case 'adt':
      for (const field of expression.fields) visit(field.value);
      maybe(expression.base);
      break;
    case 'block':
      for (const statement of expression.statements) {
        if (statement.kind === 'expression') visit(statement.expression);
        else {
          maybe(statement.initializer);
          visitPattern?.(statement.pattern);
          maybe(statement.otherwise);
        }
      }
      maybe(expression.tail);
      break;
    case 'if':
      visit(expression.condition);
      visit(expression.consequent);
      maybe(expression.alternative);
      break;
    case 'let':
      visit(expression.scrutinee);
      visitPattern?.(expression.pattern);
      break;
    case 'match':
      visit(expression.scrutinee);
      for (const arm of expression.arms) {
        visitPattern?.(arm.pattern);
        maybe(arm.guard);
        visit(arm.body);
      }
      break;
    case 'loop':
      visit(expression.body);
      break;
    case 'break':
    case 'return':
      maybe(expression.value);
      break;
    default:
  }
}

export function subpatterns(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case 'binding':
    case 'deref':
      return pattern.subpattern ? [pattern.subpattern] : [];
    case 'fields':
    case 'variant':
      return pattern.fields.map((field) => field.pattern);
    case 'slice':
      return [...pattern.prefix, ...(pattern.rest ? [pattern.rest] : []), ...pattern.suffix];
    case 'or':
      return pattern.alternatives;
    default:
      return [];
  }
}

export function isPlace({ kind }: Expression): boolean {
  return kind === 'variable' || kind === 'static' || kind === 'field' || kind === 'deref' || kind === 'index';
}
