// Reports a match guard that changes its arm's variables, or a part of the matched value that is tested or bound.
import { descendants, expressionsOf, patternsWithin } from '../checks';
import type { Diagnostic } from '../source/diagnostic';
import { spanText } from '../source/span';
import {
  type Arm,
  type Expression,
  type ExpressionOf,
  type Pattern,
  type TypedBody,
  type Variable,
  variantsOf,
} from '../types';

/** A variable, then the fields and dereferences that lead from it to a place. */
type Path = readonly (Variable | number | 'deref')[];

interface Part {
  readonly path: Path;
  readonly role: 'tested' | 'bound';
}

export function checkGuards(body: TypedBody): Diagnostic[] {
  return expressionsOf(body).flatMap((expression) =>
    expression.kind === 'match' ? [...expression.arms.flatMap(checkBindings), ...checkMatch(expression)] : [],
  );
}

/** A guard sees its arm's variables through shared references, since the arm may yet be passed over. */
function checkBindings({ pattern, guard }: Arm): Diagnostic[] {
  if (!guard) return [];
  const variables = patternsWithin(pattern).flatMap((part) => (part.kind === 'binding' ? [part.variable] : []));
  return changesIn(guard).flatMap(({ change: { kind, span }, changed }): Diagnostic[] => {
    const variable = variables.find((bound) => bound === changed[0]);
    if (!variable) return [];
    const message = `a guard can read \`${variable.name}\` but not change it, since its arm has not been chosen yet`;
    return [{ code: kind === 'borrow' ? 'E0596' : 'E0594', message, span, help: 'Move the test into the arm.' }];
  });
}

function changesIn(guard: Expression): { change: Expression; changed: Path }[] {
  return descendants(guard).flatMap((change) => {
    const place = changedPlace(change);
    const changed = place && pathOf(place);
    return changed ? [{ change, changed }] : [];
  });
}

function checkMatch({ scrutinee, arms }: ExpressionOf<'match'>): Diagnostic[] {
  const root = arms.some(({ guard }) => guard) ? pathOf(scrutinee) : undefined;
  if (!root) return [];
  const parts = arms.map(({ pattern }) => partsOf(pattern, root));
  const tested = parts.flat().filter(({ role }) => role === 'tested');
  return arms.flatMap(({ guard }, index) =>
    (guard ? changesIn(guard) : []).flatMap(({ change, changed }): Diagnostic[] => {
      const isChanged = ({ path }: Part): boolean => changed.every((step, depth) => step === path[depth]);
      const isBound = parts[index].some((part) => part.role === 'bound' && isChanged(part));
      if (!isBound && !tested.some(isChanged)) return [];
      return [
        {
          code: isBound ? (change.kind === 'borrow' ? 'E0502' : 'E0506') : 'E0510',
          message: `a guard cannot change \`${spanText(scrutinee.span)}\` while it is being matched`,
          span: change.span,
          related: [{ span: scrutinee.span, message: 'matched here' }],
          help: 'Match on a copy, or move the test into the arm.',
        },
      ];
    }),
  );
}

function pathOf(place: Expression): Path | undefined {
  if (place.kind === 'variable') return [place.variable];
  if (place.kind !== 'field' && place.kind !== 'deref') return undefined;
  if (place.kind === 'deref' && place.operand.ty.kind === 'ptr') return undefined;
  const base = pathOf(place.kind === 'field' ? place.base : place.operand);
  return base && [...base, place.kind === 'field' ? place.index : 'deref'];
}

function partsOf(pattern: Pattern, path: Path): Part[] {
  switch (pattern.kind) {
    case 'binding':
      return pattern.mode === 'value' ? [{ path, role: 'bound' }] : [];
    case 'fields':
    case 'variant': {
      const inner = pattern.fields.flatMap((field) => partsOf(field.pattern, [...path, field.index]));
      const isTested = pattern.ty.kind === 'adt' && variantsOf(pattern.ty.definition).length > 1;
      return isTested ? [{ path, role: 'tested' }, ...inner] : inner;
    }
    case 'deref':
      return partsOf(pattern.subpattern, [...path, 'deref']);
    case 'or':
      return pattern.alternatives.flatMap((alternative) => partsOf(alternative, path));
    case 'literal':
    case 'constant':
    case 'range':
      return [{ path, role: 'tested' }];
    case 'wildcard':
    case 'slice':
      return [];
  }
}

function changedPlace(expression: Expression): Expression | undefined {
  if (expression.kind === 'assign' || expression.kind === 'compound-assign') return expression.target;
  return expression.kind === 'borrow' && expression.mutable ? expression.place : undefined;
}
