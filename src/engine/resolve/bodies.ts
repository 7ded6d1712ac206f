// Resolves the expressions and statements of a body, expanding macros on the way.
import { unit } from '../expand/build';
import { LimitError } from '../source/diagnostic';
import type { Block, Expression, ExpressionOf, Identifier, Pattern, StatementOf } from '../syntax/ast';
import type { Item } from '../syntax/items';
import { BodyState } from './body-state';
import { collectBlock, type ScopedStatement } from './collect';
import { desugarDestructuring } from './destructuring';
import { resolveJump } from './jumps';
import { expandExpression, insideExpansion } from './macro-calls';
import { PatternResolver } from './patterns';
import type { ConstantPlace, Scope } from './scope';
import { resolveGenericArguments, resolvePath, resolveType, withBinder } from './types';

/** Later phases recurse over what is resolved here, and a worker's stack is small. */
const MAX_DEPTH = 400;

type BodyScope = Scope & { readonly body: BodyState };

export function resolveBody(item: Item, scope: Scope): Expression {
  if ((item.kind === 'const' || item.kind === 'static') && item.value) return resolveConstant(item.value, scope);
  if (item.kind !== 'function' || !item.parseBody) throw new Error(`\`${scope.owner.name}\` has no body`);
  const inner = enterBody(scope);
  bindParameters(item.parameters, inner);
  return resolveExpression(scope.crate.reporter.attempt(item.parseBody) ?? unit(item.span), inner);
}

export function resolveConstant(value: Expression, scope: Scope, place: ConstantPlace = 'other'): Expression {
  if (value.kind === 'literal' || value.kind === 'underscore') return value;
  return resolveExpression(value, enterBody(scope, mayBeBareParameter(value) ? 'other' : place));
}

/** `N` or `{ N }`, which is allowed wherever a constant is. */
function mayBeBareParameter(value: Expression): boolean {
  if (value.kind !== 'block')
    return (
      value.kind === 'macro' || (value.kind === 'path' && value.path.segments.length === 1 && !value.path.selfType)
    );
  const [only] = value.statements;
  return (
    value.statements.length === 1 &&
    (only.kind === 'macro' || (only.kind === 'expression' && mayBeBareParameter(only.expression)))
  );
}

export function enterBody(scope: Scope, place?: ConstantPlace): BodyScope {
  return { ...scope, body: new BodyState(scope.owner, scope.body, place) };
}

/** `scope` again, with the body that it is known to have. */
function inBody(scope: Scope, body: BodyState): BodyScope {
  return { ...scope, body };
}

function resolveExpression(expression: Expression, scope: BodyScope): Expression {
  if (++scope.body.depth > MAX_DEPTH)
    throw new LimitError(`${MAX_DEPTH} levels of nested expressions`, expression.span);
  const resolved = resolveNode(expression, scope);
  scope.body.depth--;
  return resolved;
}

function resolveAll(expressions: Expression[], scope: BodyScope): void {
  for (let index = 0; index < expressions.length; index++)
    expressions[index] = resolveExpression(expressions[index], scope);
}

function resolveNode(node: Expression, scope: BodyScope): Expression {
  const { reporter, resolver } = scope.crate;
  switch (node.kind) {
    case 'literal':
      break;
    case 'path':
      resolvePath(node.path, 'value', scope);
      break;
    case 'unary':
    case 'borrow':
    case 'try':
    case 'cast':
      node.operand = resolveExpression(node.operand, scope);
      if (node.kind === 'cast') node.type = resolveType(node.type, scope);
      if (node.kind === 'try') scope.body.usesTry ||= !scope.body.isInClosure;
      break;
    case 'assign':
    case 'binary':
    case 'compoundAssign': {
      const desugared = node.kind === 'assign' ? desugarDestructuring(node, scope) : undefined;
      if (desugared) return resolveNode(desugared, scope);
      node.left = resolveExpression(node.left, scope);
      node.right = resolveExpression(node.right, scope);
      break;
    }
    case 'call':
      if (node.callee.kind === 'path') resolvePath(node.callee.path, 'callee', scope);
      else node.callee = resolveExpression(node.callee, scope);
      resolveAll(node.arguments, scope);
      break;
    case 'methodCall':
      node.receiver = resolveExpression(node.receiver, scope);
      if (node.method.generics) resolveGenericArguments(node.method.generics, scope);
      resolveAll(node.arguments, scope);
      break;
    case 'field':
    case 'index':
      node.base = resolveExpression(node.base, scope);
      if (node.kind === 'index') node.index = resolveExpression(node.index, scope);
      break;
    case 'range':
      node.start &&= resolveExpression(node.start, scope);
      node.end &&= resolveExpression(node.end, scope);
      break;
    case 'tuple':
    case 'array':
      resolveAll(node.elements, scope);
      break;
    case 'repeat':
      node.element = resolveExpression(node.element, scope);
      node.length = resolver.constant(node.length, scope, 'repeat');
      break;
    case 'struct':
      resolvePath(node.path, 'struct', scope);
      for (const field of node.fields) field.value = resolveExpression(field.value, scope);
      node.base &&= resolveExpression(node.base, scope);
      if (node.hasRest)
        reporter.error('E0797', '`..` needs a value after it to take the other fields from', node.span, 'later');
      break;
    case 'offsetOf':
      node.type = resolveType(node.type, scope);
      break;
    case 'constBlock':
      resolver.constant(node.block, scope);
      break;
    case 'let':
      reporter.error(
        undefined,
        '`let` is a statement; as a test it stands only in an `if` or a `while`, joined by `&&`',
        node.span,
        'expansion',
      );
      return resolveCondition(node, scope);
    case 'underscore':
      reporter.error(
        undefined,
        '`_` is not a value; it can stand only in a pattern or on the left of `=`',
        node.span,
        'later',
      );
      break;
    case 'macro':
      return resolveNode(expandExpression(node, scope), inBody(insideExpansion(node, scope), scope.body));
    default:
      resolveControlFlow(node, scope);
  }
  return node;
}

type ControlFlow = ExpressionOf<
  'block' | 'if' | 'match' | 'loop' | 'while' | 'for' | 'break' | 'continue' | 'return' | 'closure'
>;

function resolveControlFlow(node: ControlFlow, scope: BodyScope): void {
  const { body } = scope;
  const variables = body.enter();
  const jumpTargets = body.jumpTargets.length;
  const openTarget = (label: Identifier | undefined): number => body.jumpTargets.push({ node, label });
  switch (node.kind) {
    case 'block':
      if (node.label) openTarget(node.label);
      resolveBlock(node, scope);
      break;
    case 'if':
      node.condition = resolveCondition(node.condition, scope);
      resolveBlock(node.consequence, scope);
      body.leave(variables);
      node.otherwise &&= resolveExpression(node.otherwise, scope);
      break;
    case 'match':
      node.scrutinee = resolveExpression(node.scrutinee, scope);
      for (const arm of node.arms) {
        arm.pattern = bindPattern(arm.pattern, scope);
        arm.guard &&= resolveCondition(arm.guard, scope);
        arm.body = resolveExpression(arm.body, scope);
        body.leave(variables);
      }
      break;
    case 'loop':
    case 'while':
    case 'for':
      if (node.kind === 'for') {
        node.iterable = resolveExpression(node.iterable, scope);
        node.pattern = bindPattern(node.pattern, scope);
      }
      openTarget(node.label);
      if (node.kind === 'while') node.condition = resolveCondition(node.condition, scope);
      resolveBlock(node.body, scope);
      break;
    case 'break':
    case 'continue':
    case 'return':
      if (node.kind !== 'return') resolveJump(node, body.jumpTargets, scope.crate.reporter);
      else if (body.place && !body.isInClosure)
        scope.crate.reporter.error('E0572', '`return` can be used only inside a function', node.span, 'later');
      if (node.kind !== 'continue') node.value &&= resolveExpression(node.value, scope);
      break;
    case 'closure':
      openTarget(undefined);
      resolveClosure(node, inBody(withBinder(node.binder, scope), body));
      break;
  }
  body.jumpTargets.length = jumpTargets;
  body.leave(variables);
}

function resolveClosure(closure: ExpressionOf<'closure'>, scope: BodyScope): void {
  for (const parameter of closure.parameters) parameter.type &&= resolveType(parameter.type, scope);
  closure.result &&= resolveType(closure.result, scope);
  bindParameters(closure.parameters, scope);
  closure.body = resolveExpression(closure.body, scope);
}

/** Leaves the variables of its `let`s in scope. */
function resolveCondition(condition: Expression, scope: BodyScope): Expression {
  if (condition.kind === 'let') {
    condition.scrutinee = resolveExpression(condition.scrutinee, scope);
    condition.pattern = bindPattern(condition.pattern, scope);
    return condition;
  }
  if (condition.kind !== 'binary' || condition.operator !== '&&' || scope.body.depth >= MAX_DEPTH)
    return resolveExpression(condition, scope);
  scope.body.depth++;
  condition.left = resolveCondition(condition.left, scope);
  condition.right = resolveCondition(condition.right, scope);
  scope.body.depth--;
  return condition;
}

function bindPattern(pattern: Pattern, scope: BodyScope): Pattern {
  const resolver = new PatternResolver();
  const resolved = resolver.resolve(pattern, scope);
  resolver.declareIn(scope.body, scope);
  return resolved;
}

function bindParameters(parameters: readonly { pattern: Pattern }[], scope: BodyScope): void {
  const resolver = new PatternResolver(true);
  for (const parameter of parameters) parameter.pattern = resolver.resolve(parameter.pattern, scope);
  resolver.declareIn(scope.body, scope);
}

function resolveBlock(block: Block, scope: BodyScope): void {
  resolveStatements(block, collectBlock(block.statements, scope), scope.body);
}

/** Fills `block` with the statements, and makes a last one without a semicolon its tail. */
export function resolveStatements(block: Block, statements: readonly ScopedStatement[], body: BodyState): void {
  const variables = body.enter();
  block.statements = statements.map(({ statement, scope }) => {
    if (statement.kind === 'let') resolveLet(statement, inBody(scope, body));
    else statement.expression = resolveExpression(statement.expression, inBody(scope, body));
    return statement;
  });
  body.leave(variables);
  const last = block.statements.at(-1);
  if (last?.kind !== 'expression' || last.hasSemicolon) return;
  block.tail = last.expression;
  block.statements.pop();
}

function resolveLet(statement: StatementOf<'let'>, scope: BodyScope): void {
  statement.type &&= resolveType(statement.type, scope);
  statement.initializer &&= resolveExpression(statement.initializer, scope);
  if (statement.otherwise) resolveExpression(statement.otherwise, scope);
  statement.pattern = bindPattern(statement.pattern, scope);
}
