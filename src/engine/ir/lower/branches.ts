// Lowers conditions, `if` and `match`.
import { BOOL, type Expression, type ExpressionOf } from '../../types';
import type { Operand, Place } from '../body';
import { integerOperand, moveOf, use, zeroSizedOperand } from '../places';
import { matchPattern } from './bindings';
import { intoWithTemporaries, type Lowering } from './lowering';
import { constantOf, isQuietPlace, lowerOperand, lowerPlace } from './operands';
import { type Exit, endOf } from './scopes';

export function assignUnit({ graph, discard }: Lowering, destination: Place, { span }: Expression): void {
  if (destination !== discard && destination.ty === discard.ty)
    graph.assign(destination, use(zeroSizedOperand(discard.ty, span)), endOf(span));
}

/** The variables and temporaries of an `if let` end before the `else` branch starts. */
export function lowerIf(lowering: Lowering, destination: Place, expression: ExpressionOf<'if'>): void {
  const { graph, scopes } = lowering;
  const { condition, consequent, alternative, span } = expression;
  const onFalse = scopes.exitTo(graph.addBlock());
  scopes.open(consequent.span, true);
  lowerCondition(lowering, condition, onFalse);
  intoWithTemporaries(lowering, destination, consequent);
  scopes.close();
  const join = graph.addBlock();
  graph.goto(join, span, onFalse.block);
  if (alternative) intoWithTemporaries(lowering, destination, alternative);
  else assignUnit(lowering, destination, expression);
  graph.goto(join, span);
}

export function lowerLogical(lowering: Lowering, destination: Place, expression: ExpressionOf<'logical'>): void {
  const { graph, scopes } = lowering;
  const { operator, left, right, span } = expression;
  const onFalse = scopes.exitTo(graph.addBlock());
  const join = graph.addBlock();
  lowerCondition(lowering, left, onFalse);
  const finish = (leftValue: boolean): void => {
    if (leftValue === (operator === '&&')) intoWithTemporaries(lowering, destination, right);
    else graph.assign(destination, use(integerOperand(Number(leftValue), BOOL, span)), span);
  };
  finish(true);
  graph.goto(join, span, onFalse.block);
  finish(false);
  graph.goto(join, span);
}

/** Goes on where the condition holds, with the variables of its `let`s in the innermost scope. */
function lowerCondition(lowering: Lowering, condition: Expression, onFalse: Exit): void {
  const { graph, scopes } = lowering;
  const { span } = condition;
  if (condition.kind === 'let') {
    const scope = scopes.innermost;
    matchPattern(lowering, lowerScrutinee(lowering, condition.scrutinee), condition.pattern, {
      scope,
      scrutinee: condition.scrutinee.span,
      onFailure: onFalse,
    });
  } else if (condition.kind === 'logical' && condition.operator === '&&') {
    lowerCondition(lowering, condition.left, onFalse);
    lowerCondition(lowering, condition.right, onFalse);
  } else if (condition.kind === 'logical') {
    const tryRight = scopes.exitTo(graph.addBlock());
    const holds = graph.addBlock();
    lowerCondition(lowering, condition.left, tryRight);
    graph.goto(holds, span, tryRight.block);
    lowerCondition(lowering, condition.right, onFalse);
    graph.goto(holds, span);
  } else if (condition.kind === 'unary') {
    const holds = scopes.exitTo(graph.addBlock());
    lowerCondition(lowering, condition.operand, holds);
    graph.goto(scopes.pathTo(onFalse), span, holds.block);
  } else {
    graph.continueIf(conditionOperand(lowering, condition), scopes.pathTo(onFalse), span);
  }
}

function conditionOperand(lowering: Lowering, condition: Expression): Operand {
  if (isQuietPlace(condition) || constantOf(lowering, condition)) return lowerOperand(lowering, condition, true);
  const result = lowering.graph.temporary(BOOL, condition.span);
  intoWithTemporaries(lowering, result, condition);
  return moveOf(result, condition.span);
}

export function lowerScrutinee(lowering: Lowering, scrutinee: Expression): Place {
  const place = lowerPlace(lowering, scrutinee);
  lowering.graph.push({ kind: 'inspect', place, cause: 'match', span: scrutinee.span });
  return place;
}

/** Arms are tried in order. The scrutinee's temporaries belong to the scope around the match. */
export function lowerMatch(
  lowering: Lowering,
  destination: Place,
  { scrutinee, arms, span }: ExpressionOf<'match'>,
): void {
  const { graph, scopes } = lowering;
  const place = lowerScrutinee(lowering, scrutinee);
  const join = graph.addBlock();
  for (const { pattern, guard: condition, body } of arms) {
    const onFailure = scopes.exitTo(graph.addBlock());
    const scope = scopes.open(body.span, true);
    const guard = condition && ((onFalse: Exit): void => lowerCondition(lowering, condition, onFalse));
    matchPattern(lowering, place, pattern, { scope, scrutinee: scrutinee.span, onFailure, guard });
    intoWithTemporaries(lowering, destination, body);
    scopes.close();
    graph.goto(join, span, onFailure.block);
  }
  graph.terminate({ kind: 'unreachable', span: scrutinee.span }, join);
}
