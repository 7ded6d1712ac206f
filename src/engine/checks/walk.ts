// Walks over typed expressions and patterns.
import {
  type Expression,
  type FunctionItemTy,
  forEachChild,
  type Pattern,
  type Statement,
  subpatterns,
  type TypedBody,
} from '../types';

/** The expressions directly inside one, in the order they run. A closure's body counts as inside it. */
export function childrenOf(expression: Expression): readonly Expression[] {
  if (expression.kind === 'closure') return [expression.closure.body.value];
  const children: Expression[] = [];
  forEachChild(expression, (child) => children.push(child));
  return children;
}

/** The expression and all inside it, each before its children, but not inside those that `enters` refuses. */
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
  if (expression.kind === 'closure') return expression.closure.body.parameters;
  const patterns: Pattern[] = [];
  forEachChild(
    expression,
    () => undefined,
    (pattern) => patterns.push(pattern),
  );
  return patterns;
}

/** The pattern and all inside it. */
export function patternsWithin(pattern: Pattern): Pattern[] {
  return [pattern, ...subpatterns(pattern).flatMap(patternsWithin)];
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
