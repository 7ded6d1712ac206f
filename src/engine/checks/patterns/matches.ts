// Reports a `match` that misses values (E0004), and a pattern that can fail where it must not (E0005).
import type { Diagnostic } from '../../source/diagnostic';
import type { Expression, ExpressionOf, Pattern, TypedBody } from '../../types';
import { expressionsOf, letStatementsOf } from '../walk';
import { findUnmatched, type Witness } from './coverage';
import { witnessText } from './witness-text';

const MAX_LISTED = 3;

export function checkPatterns(body: TypedBody): Diagnostic[] {
  const { owner } = body;
  const refutable = (pattern: Pattern, where: string, help?: string): Diagnostic[] => {
    const missed = pattern.kind === 'binding' && !pattern.subpattern ? [] : findUnmatched(pattern.ty, [pattern], owner);
    if (missed.length === 0) return [];
    return [
      {
        code: 'E0005',
        message: `the pattern of ${where} must always match, and this one misses ${list(missed)}`,
        span: pattern.span,
        help,
      },
    ];
  };
  const nonExhaustive = ({ scrutinee, arms }: ExpressionOf<'match'>): Diagnostic[] => {
    const patterns = arms.filter(({ guard }) => !guard).map(({ pattern }) => pattern);
    const missed = findUnmatched(arms[0]?.pattern.ty ?? scrutinee.ty, patterns, owner);
    if (missed.length === 0) return [];
    const guardNote = patterns.length < arms.length ? ' An arm with an `if` guard does not count.' : '';
    const help = `Add the missing arms, or end with \`_ => …\`.${guardNote}`;
    return [{ code: 'E0004', message: `this \`match\` has no arm for ${list(missed)}`, span: scrutinee.span, help }];
  };
  const inExpression = (expression: Expression): Diagnostic[] => {
    if (expression.kind === 'closure')
      return expression.closure.body.parameters.flatMap((pattern) => refutable(pattern, 'a parameter'));
    if (expression.kind !== 'match') return [];
    if (expression.origin === 'match') return nonExhaustive(expression);
    const item = expression.origin === 'for-next' ? expression.arms[1].pattern : undefined;
    return item?.kind === 'variant' ? refutable(item.fields[0].pattern, 'a `for` loop') : [];
  };
  const letHelp = 'Use `if let`, or `let … else { … }`, to say what happens otherwise.';
  return [
    ...body.parameters.flatMap((pattern) => refutable(pattern, 'a parameter')),
    ...letStatementsOf(body).flatMap(({ pattern, otherwise }) =>
      otherwise ? [] : refutable(pattern, 'a `let`', letHelp),
    ),
    ...expressionsOf(body).flatMap(inExpression),
  ];
}

function list(witnesses: readonly Witness[]): string {
  const texts = witnesses.slice(0, MAX_LISTED).map((witness) => `\`${witnessText(witness)}\``);
  if (witnesses.length > MAX_LISTED) texts.push(`${witnesses.length - MAX_LISTED} more`);
  return texts.length === 1 ? texts[0] : `${texts.slice(0, -1).join(', ')} or ${texts.at(-1)}`;
}
