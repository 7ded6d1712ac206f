// Walks over typed expressions and patterns.
import type { Expression, FunctionItemTy, Pattern, Statement, TypedBody } from '../types';

/** The expressions directly inside one, in the order they run. A closure's body counts as inside it. */
export function childrenOf(expression: Expression): readonly Expression[] {
  return optionalChildren(expression).filter((child) => child !== undefined);
}

function optionalChildren(expression: Expression): readonly (Expression | undefined)[] {
  switch (expression.kind) {
    case 'field':
      return [expression.base];
    case 'deref':
    case 'unary':
    case 'cast':
      return [expression.operand];
    case 'index':
      return [expression.base, expression.index];
    case 'call':
      return [expression.callee, ...expression.args];
    case 'binary':
    case 'logical':
      return [expression.left, expression.right];
    case 'assign':
    case 'compound-assign':
      return [expression.value, expression.target];
    case 'borrow':
    case 'raw-borrow':
      return [expression.place];
    case 'tuple':
    case 'array':
      return expression.elements;
    case 'repeat':
      return [expression.element];
    case 'adt':
      return [...expression.fields.map(({ value }) => value), expression.base];
    case 'closure':
      return [expression.closure.body.value];
    case 'block':
      return [...expression.statements.flatMap(statementParts), expression.tail];
    case 'if':
      return [expression.condition, expression.consequent, expression.alternative];
    case 'let':
      return [expression.scrutinee];
    case 'match':
      return [expression.scrutinee, ...expression.arms.flatMap(({ guard, body }) => [guard, body])];
    case 'loop':
      return [expression.body];
    case 'break':
    case 'return':
      return [expression.value];
    default:
      return [];
  }
}

function statementParts(statement: Statement): (Expression | undefined)[] {
  return statement.kind === 'let' ? [statement.initializer, statement.otherwise] : [statement.expression];
}

/** The expression and all inside it, each before its children, leaving out what is inside those that `enters` refuses. */
export function descendants(root: Expression, enters: (expression: Expression) => boolean = () => true): Expression[] {
  const found: Expression[] = [];
  const waiting = [root];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    found.push(next);
    if (!enters(next)) continue;
    const children = childrenOf(next);
    for (let index = children.length - 1; index >= 0; index--) waiting.push(children[index]);
  }
  return found;
}

const expressionLists = new WeakMap<TypedBody, readonly Expression[]>();

/** Every expression of a body and of its closures. Cached, since each check wants it. */
export function expressionsOf(body: TypedBody): readonly Expression[] {
  const list = expressionLists.get(body) ?? descendants(body.value);
  expressionLists.set(body, list);
  return list;
}

export function letStatementsOf(body: TypedBody): Extract<Statement, { kind: 'let' }>[] {
  const statements = expressionsOf(body).flatMap((expression) =>
    expression.kind === 'block' ? expression.statements : [],
  );
  return statements.filter((statement) => statement.kind === 'let');
}

/** The patterns that stand directly in an expression. */
export function patternsIn(expression: Expression): readonly Pattern[] {
  switch (expression.kind) {
    case 'block':
      return expression.statements.flatMap((statement) => (statement.kind === 'let' ? [statement.pattern] : []));
    case 'let':
      return [expression.pattern];
    case 'match':
      return expression.arms.map(({ pattern }) => pattern);
    case 'closure':
      return expression.closure.body.parameters;
    default:
      return [];
  }
}

/** The pattern and all inside it. */
export function subpatternsOf(pattern: Pattern): Pattern[] {
  return [pattern, ...innerPatterns(pattern).flatMap(subpatternsOf)];
}

function innerPatterns(pattern: Pattern): readonly Pattern[] {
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

/** The function that an expression calls by name, with its generic arguments. */
export function calledFunction(expression: Expression): FunctionItemTy | undefined {
  return expression.kind === 'call' && expression.callee.ty.kind === 'fn-item' ? expression.callee.ty : undefined;
}

/** Whether the user wrote it, as opposed to a macro of the library or a derive. */
export function isWrittenByUser({ span }: Expression): boolean {
  return span.file.isUser && span.expansion?.macroName !== 'derive';
}

/** The variable, static or value that a place is a part of, going through fields and array indices only. */
export function rootOfPlace(place: Expression): Expression {
  return place.kind === 'field' || place.kind === 'index' ? rootOfPlace(place.base) : place;
}
