// Lowers blocks, their statements, loops, and the jumps out of them.
import type { Span } from '../../source/span';
import type { Expression, ExpressionOf, Statement } from '../../types';
import type { Place } from '../body';
import { variablesOf } from './alternatives';
import { beginStorage, declareVariable, matchPattern, plainVariable, scheduleValue } from './bindings';
import { assignUnit, lowerScrutinee } from './branches';
import { extendedTemporaries } from './extension';
import { intoWithTemporaries, type Lowering } from './lowering';
import { lowerPlace, scopedTemporary } from './operands';
import type { Exit, Scope } from './scopes';

type Let = Extract<Statement, { kind: 'let' }>;

/** As edition 2024 has it, the temporaries of the tail expression are dropped before the block's variables. */
export function lowerBlock(lowering: Lowering, destination: Place, block: ExpressionOf<'block'>): void {
  const { graph, scopes } = lowering;
  const { statements, tail, target, span } = block;
  const onBreak = target && scopes.exitTo(graph.addBlock());
  if (target && onBreak) lowering.jumps.set(target, { destination, onBreak, onContinue: onBreak });
  const scope = scopes.open(span, false);
  for (const statement of statements) {
    if (statement.kind === 'let') lowerLet(lowering, statement, scope);
    else lowerExpressionStatement(lowering, statement.expression, statement.span);
  }
  if (tail) intoWithTemporaries(lowering, destination, tail);
  else assignUnit(lowering, destination, block);
  scopes.close();
  if (onBreak) graph.goto(onBreak.block, span);
}

function lowerExpressionStatement(lowering: Lowering, expression: Expression, span: Span): void {
  const { scopes, discard } = lowering;
  scopes.open(span, true);
  if (expression.ty === discard.ty) lowering.into(discard, expression);
  else scopedTemporary(lowering, expression);
  scopes.close();
}

function lowerLet(lowering: Lowering, statement: Let, scope: Scope): void {
  const { graph, scopes } = lowering;
  const { pattern, initializer, otherwise, span } = statement;
  if (!initializer) {
    for (const variable of variablesOf(pattern))
      scheduleValue(lowering, scope, reserve(lowering, scope, declareVariable(lowering, variable, true)));
    return;
  }
  for (const expression of extendedTemporaries(initializer, pattern)) lowering.extended.set(expression, scope);
  const variable = otherwise ? undefined : plainVariable(pattern);
  const onFailure = otherwise && lowerElse(lowering, otherwise);
  scopes.open(span, true);
  if (variable) {
    const place = reserve(lowering, scope, declareVariable(lowering, variable, false));
    lowering.into(place, initializer);
    graph.push({ kind: 'inspect', place, cause: 'let', span: pattern.span });
    scheduleValue(lowering, scope, place);
  } else {
    const isRead = pattern.kind !== 'wildcard' && pattern.kind !== 'binding';
    matchPattern(lowering, (isRead ? lowerScrutinee : lowerPlace)(lowering, initializer), pattern, {
      scope,
      scrutinee: initializer.span,
      onFailure,
    });
  }
  scopes.close();
}

function reserve(lowering: Lowering, scope: Scope, place: Place): Place {
  beginStorage(lowering, place);
  lowering.scopes.scheduleStorage(scope, place);
  return place;
}

/** The `else` of a `let` is lowered first, while the variables that it never sees are not yet in scope. */
function lowerElse(lowering: Lowering, otherwise: Expression): Exit {
  const { graph, scopes } = lowering;
  const resumeAt = graph.current;
  const onFailure = scopes.exitTo(graph.addBlock());
  graph.current = onFailure.block;
  intoWithTemporaries(lowering, lowering.discard, otherwise);
  graph.terminate({ kind: 'unreachable', span: otherwise.span }, resumeAt);
  return onFailure;
}

export function lowerLoop(lowering: Lowering, destination: Place, { body, target, span }: ExpressionOf<'loop'>): void {
  const { graph, scopes } = lowering;
  const onContinue = scopes.exitTo(graph.addBlock());
  const onBreak = scopes.exitTo(graph.addBlock());
  lowering.jumps.set(target, { destination, onBreak, onContinue });
  graph.goto(onContinue.block, span);
  intoWithTemporaries(lowering, lowering.discard, body);
  graph.goto(onContinue.block, span, onBreak.block);
}

export function lowerJump(lowering: Lowering, jump: ExpressionOf<'break' | 'continue' | 'return'>): void {
  const { graph, scopes, onReturn } = lowering;
  const jumps =
    jump.kind === 'return'
      ? { destination: graph.returnPlace, onBreak: onReturn, onContinue: onReturn }
      : lowering.jumps.get(jump.target);
  if (!jumps) throw new Error(`\`${jump.kind}\` outside its loop`);
  if (jump.kind !== 'continue') {
    if (jump.value) lowering.into(jumps.destination, jump.value);
    else assignUnit(lowering, jumps.destination, jump);
  }
  const path = scopes.pathTo(jump.kind === 'continue' ? jumps.onContinue : jumps.onBreak);
  graph.goto(path, jump.span, graph.addBlock());
}
