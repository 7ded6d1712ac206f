// Matches a macro's input against its rules.
import { CompileError } from '../source/diagnostic';
import type { Span } from '../source/span';
import type { MacroCall } from '../syntax/ast';
import type { Cursor } from '../syntax/cursor';
import { syntaxError } from '../syntax/errors';
import { cursorOver } from '../syntax/parser';
import type { TokenTree } from '../syntax/tokens';
import type { ExpansionBudget } from './budget';
import { takeFragment } from './fragments';
import type { MacroRules, Matcher, Repetition, Rule } from './macro-rules';

/** What a variable matched: one tree, nested in a list for each repetition around it. */
export type Capture = TokenTree | readonly Capture[];
export type Captures = Map<string, Capture>;

interface Position {
  readonly index: number;
  readonly tree: TokenTree | undefined;
}

export function matchRules(
  macro: MacroRules,
  call: MacroCall,
  budget: ExpansionBudget,
): { rule: Rule; captures: Captures } {
  const attempt = new Attempt(call, budget);
  const outer = cursorOver([], call.span, (attributes) => attributes, true);
  for (const rule of macro.rules()) {
    const captures: Captures = new Map();
    if (attempt.matchSequence(rule.matchers, 0, outer.inside(call.input), captures, true)) return { rule, captures };
  }
  throw attempt.failure(macro.name);
}

/** Matching is greedy and backs off, which accepts every input that rustc's matcher does, with the same captures. */
class Attempt {
  private fragmentError: CompileError | undefined;
  private furthest: Span | undefined;

  constructor(
    private readonly call: MacroCall,
    private readonly budget: ExpansionBudget,
  ) {}

  failure(name: string): CompileError {
    return (
      this.fragmentError ??
      syntaxError(`no rule of \`${name}!\` matches these arguments`, this.furthest ?? this.call.span)
    );
  }

  matchSequence(
    matchers: readonly Matcher[],
    from: number,
    cursor: Cursor,
    captures: Captures,
    toEnd: boolean,
  ): boolean {
    for (let index = from; index < matchers.length; index++) {
      const matcher = matchers[index];
      if (matcher.kind === 'repetition') {
        if (toEnd && index === matchers.length - 1 && this.matchTail(matcher, cursor, captures)) return true;
        return this.matchRepetition(matcher, cursor, captures, () =>
          this.matchSequence(matchers, index + 1, cursor, captures, toEnd),
        );
      }
      if (!this.matchOne(matcher, cursor, captures)) return this.fail(cursor);
    }
    return !toEnd || cursor.atEnd() || this.fail(cursor);
  }

  private fail({ tree }: Cursor): false {
    if (tree && tree.span.start >= (this.furthest?.start ?? 0)) this.furthest = tree.span;
    return false;
  }

  private matchOne(matcher: Exclude<Matcher, { kind: 'repetition' }>, cursor: Cursor, captures: Captures): boolean {
    this.budget.spend(1, this.call.span);
    if (matcher.kind === 'token') return cursor.eat(matcher.token.text);
    if (matcher.kind === 'group') {
      if (!cursor.at(matcher.group.text)) return false;
      return this.matchSequence(matcher.elements, 0, cursor.inside(cursor.group()), captures, true);
    }
    try {
      const fragment = takeFragment(cursor, matcher.fragment);
      if (fragment) captures.set(matcher.name, fragment);
      return fragment !== undefined;
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      this.fragmentError ??= error;
      return false;
    }
  }

  /** The short cut for `$($rest:tt)*` at the end of a group, as in every formatting macro. */
  private matchTail(
    { elements, separator, operator }: Repetition<Matcher>,
    cursor: Cursor,
    captures: Captures,
  ): boolean {
    const [only] = elements;
    if (
      !cursor.tree ||
      elements.length !== 1 ||
      only.kind !== 'variable' ||
      only.fragment !== 'tt' ||
      separator ||
      operator === '?'
    )
      return false;
    const rest = cursor.trees.slice(cursor.index);
    rest[0] = cursor.tree;
    captures.set(only.name, rest);
    this.budget.spend(rest.length, this.call.span);
    return true;
  }

  private matchRepetition(
    repetition: Repetition<Matcher>,
    cursor: Cursor,
    captures: Captures,
    matchRest: () => boolean,
  ): boolean {
    const { elements, separator, operator } = repetition;
    const rounds: Captures[] = [];
    const ends: Position[] = [{ index: cursor.index, tree: cursor.tree }];
    while (!cursor.atEnd() && (operator !== '?' || rounds.length === 0)) {
      if (separator && rounds.length > 0 && !cursor.eat(separator.text)) break;
      const round: Captures = new Map();
      if (!this.matchSequence(elements, 0, cursor, round, false) || cursor.index === ends[rounds.length].index) break;
      rounds.push(round);
      ends.push({ index: cursor.index, tree: cursor.tree });
    }
    for (let count = rounds.length; count >= (operator === '+' ? 1 : 0); count--) {
      cursor.moveTo(ends[count].index, ends[count].tree);
      if (!matchRest()) continue;
      rounds.length = count;
      for (const name of variableNames(elements))
        captures.set(
          name,
          rounds.map((round) => round.get(name) ?? []),
        );
      return true;
    }
    return false;
  }
}

function variableNames(matchers: readonly Matcher[]): string[] {
  return matchers.flatMap((matcher) => {
    if (matcher.kind === 'token') return [];
    return matcher.kind === 'variable' ? matcher.name : variableNames(matcher.elements);
  });
}
