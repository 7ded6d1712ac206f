// Expands one call of a `macro_rules!` macro to tokens, marking the macro's own names for hygiene.
import type { Expansion, Span } from '../source/span';
import type { MacroCall } from '../syntax/ast';
import { joinSpans, syntaxError } from '../syntax/errors';
import { Group, isFragment, type Mark, type Token, type TokenTree } from '../syntax/tokens';
import type { ExpansionBudget } from './budget';
import { type MacroRules, type Repetition, type Template, templateOf } from './macro-rules';
import { type Capture, type Captures, matchRules } from './match';

export function expandRules(macro: MacroRules, call: MacroCall, budget: ExpansionBudget, isLazy: boolean): TokenTree[] {
  const { rule, captures } = matchRules(macro, call, budget);
  const expansion = { macroName: macro.name, callSite: call.span };
  return new Transcriber(macro, expansion, budget, isLazy).transcribeGroup(rule.body, captures);
}

function isList(capture: Capture | undefined): capture is readonly Capture[] {
  return Array.isArray(capture);
}

class Transcriber {
  private readonly marks = new Map<Mark | undefined, Mark>();

  constructor(
    private readonly macro: MacroRules,
    private readonly expansion: Expansion,
    private readonly budget: ExpansionBudget,
    /** Leaves what stands between braces until it is read. */
    private readonly isLazy: boolean,
  ) {}

  transcribeGroup(group: Group, captures: Captures): TokenTree[] {
    const output: TokenTree[] = [];
    this.write(templateOf(group), captures, output);
    this.budget.spend(output.length + 1, this.expansion.callSite);
    return output;
  }

  private write(elements: readonly Template[], captures: Captures, output: TokenTree[]): void {
    for (const element of elements) {
      switch (element.kind) {
        case 'token':
          output.push(this.own(element.token));
          break;
        case 'group': {
          const { group } = element;
          const transcribe = (): TokenTree[] => this.transcribeGroup(group, captures);
          output.push(
            new Group(group.text, this.span(group.span), this.isLazy && group.text === '{' ? transcribe : transcribe()),
          );
          break;
        }
        case 'variable':
          this.writeVariable(element.dollar, element.name, captures, output);
          break;
        case 'repetition':
          this.writeRepetition(element, captures, output);
          break;
      }
    }
  }

  private writeVariable(dollar: Token, name: Token, captures: Captures, output: TokenTree[]): void {
    const capture = captures.get(name.text);
    if (name.text === 'crate') {
      output.push({ ...this.own(name), text: '$crate' });
    } else if (!capture) {
      // The variable belongs to a macro that this one defines.
      output.push(this.own(dollar), this.own(name));
    } else if (isList(capture)) {
      throw syntaxError(`\`$${name.text}\` repeats, so it must stand inside \`$(…)*\``, this.span(name.span));
    } else if (capture.kind === 'group' && isFragment(capture)) {
      output.push(new Group(capture.text, this.span(joinSpans(dollar.span, name.span)), capture.trees));
    } else {
      output.push(capture);
    }
  }

  private writeRepetition(
    { elements, separator, span }: Repetition<Template>,
    captures: Captures,
    output: TokenTree[],
  ): void {
    const lists = new Map<string, readonly Capture[]>();
    collectLists(elements, captures, lists);
    const counts = new Set([...lists.values()].map((list) => list.length));
    if (counts.size === 0) throw syntaxError('nothing inside this `$(…)` repeats', this.span(span));
    if (counts.size > 1)
      throw syntaxError('the variables inside this `$(…)` repeat a different number of times', this.span(span));
    const [count] = counts;
    this.budget.spend(count, this.expansion.callSite);
    const round = new Map(captures);
    for (let index = 0; index < count; index++) {
      if (separator && index > 0) output.push(this.own(separator));
      for (const [name, list] of lists) round.set(name, list[index]);
      // A group that is transcribed later must keep the captures of its own round.
      this.write(elements, this.isLazy ? new Map(round) : round, output);
    }
  }

  private own(token: Token): Token {
    const keepsMark = token.kind === 'punctuation' || token.text === '$crate';
    return {
      kind: token.kind,
      text: token.text,
      span: this.span(token.span),
      mark: keepsMark ? token.mark : this.markOver(token.mark),
    };
  }

  private markOver(parent: Mark | undefined): Mark {
    const mark = this.marks.get(parent) ?? { macro: this.macro, parent };
    this.marks.set(parent, mark);
    return mark;
  }

  private span({ file, start, end }: Span): Span {
    return { file, start, end, expansion: this.expansion };
  }
}

/** Finds the variables that drive a repetition. */
function collectLists(elements: readonly Template[], captures: Captures, lists: Map<string, readonly Capture[]>): void {
  for (const element of elements) {
    if (element.kind === 'repetition') collectLists(element.elements, captures, lists);
    else if (element.kind === 'group') collectLists(templateOf(element.group), captures, lists);
    else if (element.kind === 'variable') {
      const capture = captures.get(element.name.text);
      if (isList(capture)) lists.set(element.name.text, capture);
    }
  }
}
