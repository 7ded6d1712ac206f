// Takes patterns apart: the variables that one declares, and the plain patterns that its or-patterns stand for.
import { LimitError } from '../../source/diagnostic';
import type { Pattern, Variable } from '../../types';

const MOST_ALTERNATIVES = 4096;

/** In the order of declaration. */
export function variablesOf(pattern: Pattern, found: Variable[] = []): Variable[] {
  if (pattern.kind === 'binding') found.push(pattern.variable);
  for (const part of pattern.kind === 'or' ? pattern.alternatives.slice(0, 1) : partsOf(pattern))
    variablesOf(part, found);
  return found;
}

/** Patterns that together match the same values in the same order, and whose remaining or-patterns bind nothing. */
export function alternativesOf(pattern: Pattern): Pattern[] {
  if (!hasBindingChoice(pattern)) return [pattern];
  if (pattern.kind === 'or') return pattern.alternatives.flatMap(alternativesOf);
  let combinations: Pattern[][] = [[]];
  for (const part of partsOf(pattern)) {
    const choices = alternativesOf(part);
    if (combinations.length * choices.length > MOST_ALTERNATIVES) {
      throw new LimitError(`${MOST_ALTERNATIVES} combinations of or-patterns that bind variables`, pattern.span);
    }
    combinations = combinations.flatMap((chosen) => choices.map((choice) => [...chosen, choice]));
  }
  return combinations.map((parts) => withParts(pattern, parts));
}

function hasBindingChoice(pattern: Pattern): boolean {
  return pattern.kind === 'or' ? variablesOf(pattern).length > 0 : partsOf(pattern).some(hasBindingChoice);
}

function partsOf(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case 'binding':
    case 'deref':
      return pattern.subpattern ? [pattern.subpattern] : [];
    case 'fields':
    case 'variant':
      return pattern.fields.map((field) => field.pattern);
    case 'slice':
      return [...pattern.prefix, ...(pattern.rest ? [pattern.rest] : []), ...pattern.suffix];
    default:
      return [];
  }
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
