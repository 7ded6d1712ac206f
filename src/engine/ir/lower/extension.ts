// Temporary lifetime extension: which temporaries of `let x = &temporary();` live as long as the variable.
import { type Expression, type ExpressionOf, type Pattern, subpatterns } from '../../types';

/** The expressions of an initializer whose temporaries are extended. The rules are about syntax alone. */
export function extendedTemporaries(initializer: Expression, pattern?: Pattern): Expression[] {
  const found: Expression[] = [];
  if (pattern && bindsByReference(pattern)) extendPlace(initializer, found);
  findExtendingBorrows(initializer, found);
  return found;
}

function findExtendingBorrows(adjusted: Expression | undefined, found: Expression[]): void {
  if (!adjusted) return;
  const expression = withoutAdjustments(adjusted);
  switch (expression.kind) {
    case 'borrow':
    case 'raw-borrow':
      findExtendingBorrows(expression.place, found);
      extendPlace(expression.place, found);
      break;
    case 'cast':
      findExtendingBorrows(expression.operand, found);
      break;
    case 'tuple':
    case 'array':
      for (const element of expression.elements) findExtendingBorrows(element, found);
      break;
    case 'adt':
      for (const { value } of expression.fields) findExtendingBorrows(value, found);
      break;
    case 'block':
      findExtendingBorrows(expression.tail, found);
      break;
    case 'if':
      findExtendingBorrows(expression.consequent, found);
      findExtendingBorrows(expression.alternative, found);
      break;
    case 'match':
      for (const { body } of expression.arms) findExtendingBorrows(body, found);
      break;
    case 'call':
      if (isFormatArguments(expression)) for (const argument of expression.args) findExtendingBorrows(argument, found);
      break;
  }
}

/** `let arguments = format_args!(…)` keeps what it borrows alive, although it expands to calls. */
function isFormatArguments({ callee }: ExpressionOf<'call'>): boolean {
  return callee.ty.kind === 'fn-item' && callee.span.expansion?.macroName === 'format_args';
}

/** Extends the temporary that a place expression is part of. */
function extendPlace(place: Expression, found: Expression[]): void {
  for (let current: Expression | undefined = place; current; current = placeOperand(current)) found.push(current);
}

function placeOperand(expression: Expression): Expression | undefined {
  switch (expression.kind) {
    case 'field':
    case 'index':
      return expression.base;
    case 'deref':
      return expression.operand;
    case 'borrow':
    case 'raw-borrow':
      return expression.place;
    case 'cast':
      return expression.isAdjustment ? expression.operand : undefined;
    case 'call':
      return expression.origin === 'deref' || expression.origin === 'index' ? expression.args[0] : undefined;
    default:
      return undefined;
  }
}

function withoutAdjustments(expression: Expression): Expression {
  let current = expression;
  while (current.isAdjustment) {
    const inner = placeOperand(current);
    if (!inner) break;
    current = inner;
  }
  return current;
}

function bindsByReference(pattern: Pattern): boolean {
  if (pattern.kind === 'binding') return pattern.mode !== 'value';
  return pattern.kind !== 'deref' && subpatterns(pattern).some(bindsByReference);
}
