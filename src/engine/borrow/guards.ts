// Reports a match guard that changes the value being matched (E0510).
import { descendants, expressionsOf } from '../checks';
import type { Diagnostic } from '../source/diagnostic';
import type { Expression, ExpressionOf, TypedBody } from '../types';

export function checkGuards(body: TypedBody): Diagnostic[] {
  return expressionsOf(body).flatMap((expression) => (expression.kind === 'match' ? checkMatch(expression) : []));
}

/** Only a plain variable that some arm tests is protected here; rustc also protects each tested part of a place. */
function checkMatch({ scrutinee, arms }: ExpressionOf<'match'>): Diagnostic[] {
  const isTested = arms.some(({ pattern: { kind } }) => kind === 'variant' || kind === 'literal' || kind === 'range');
  if (scrutinee.kind !== 'variable' || !isTested) return [];
  const { variable } = scrutinee;
  const changesVariable = (expression: Expression): boolean => {
    const place = changedPlace(expression);
    return place?.kind === 'variable' && place.variable === variable;
  };
  return arms
    .flatMap(({ guard }) => (guard ? descendants(guard).filter(changesVariable) : []))
    .map(({ span }) => ({
      code: 'E0510',
      message: `a guard cannot change \`${variable.name}\` while it is being matched`,
      span,
      related: [{ span: scrutinee.span, message: 'matched here' }],
    }));
}

function changedPlace(expression: Expression): Expression | undefined {
  if (expression.kind === 'assign' || expression.kind === 'compound-assign') return expression.target;
  return expression.kind === 'borrow' && expression.mutable ? expression.place : undefined;
}
