// Takes patterns apart: the variables that one declares, and the plain patterns that its or-patterns stand for.
import { LimitError } from '../../source/diagnostic';
import { type Pattern, subpatterns, type Variable } from '../../types';

const MOST_ALTERNATIVES = 4096;
const MOST_COPIES_OF_A_GUARD = 32;

/** In the order of declaration. */
export function variablesOf(pattern: Pattern, found: Variable[] = []): Variable[] {
  if (pattern.kind === 'binding') found.push(pattern.variable);
  for (const part of pattern.kind === 'or' ? pattern.alternatives.slice(0, 1) : subpatterns(pattern))
    variablesOf(part, found);
  return found;
}

/**
 * Patterns that together match the same values in the same order, and whose remaining or-patterns bind nothing.
 * A guard is tried once for every way of matching, so before one, every or-pattern is taken apart if that is affordable.
 */
export function alternativesOf(pattern: Pattern, hasGuard: boolean): Pattern[] {
  if (hasGuard && countWays(pattern, () => true) <= MOST_COPIES_OF_A_GUARD) return expand(pattern, () => true);
  const bindsVariables = (choice: Pattern): boolean => variablesOf(choice).length > 0;
  if (countWays(pattern, bindsVariables) > MOST_ALTERNATIVES) {
    throw new LimitError(`${MOST_ALTERNATIVES} combinations of or-patterns that bind variables`, pattern.span);
  }
  return expand(pattern, bindsVariables);
}

type ChoiceFilter = (choice: Pattern) => boolean;

function countWays(pattern: Pattern, isExpanded: ChoiceFilter): number {
  if (pattern.kind !== 'or')
    return subpatterns(pattern).reduce((product, part) => product * countWays(part, isExpanded), 1);
  return isExpanded(pattern) ? pattern.alternatives.reduce((sum, choice) => sum + countWays(choice, isExpanded), 0) : 1;
}

function expand(pattern: Pattern, isExpanded: ChoiceFilter): Pattern[] {
  if (countWays(pattern, isExpanded) === 1) return [pattern];
  if (pattern.kind === 'or') return pattern.alternatives.flatMap((choice) => expand(choice, isExpanded));
  let combinations: Pattern[][] = [[]];
  for (const part of subpatterns(pattern)) {
    const choices = expand(part, isExpanded);
    combinations = combinations.flatMap((chosen) => choices.map((choice) => [...chosen, choice]));
  }
  return combinations.map((parts) => withParts(pattern, parts));
}

function withParts(pattern: Pattern, parts: readonly Pattern[]): Pattern {
  switch (pattern.kind) {
    case 'binding':
    case 'deref':
      return { ...pattern, subpattern: parts[0] };
    case 'fields':
    case 'variant':
      return { ...pattern, fields: pattern.fields.map(({ index }, position) => ({ index, pattern: parts[position] })) };
    case 'slice': {
      const prefix = parts.slice(0, pattern.prefix.length);
      const suffix = parts.slice(parts.length - pattern.suffix.length);
      return { ...pattern, prefix, rest: pattern.rest && parts[prefix.length], suffix };
    }
    default:
      return pattern;
  }
}
