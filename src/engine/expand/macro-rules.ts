// A `macro_rules!` definition, and the reading of its rules into matchers and templates.
import type { Span } from '../source/span';
import { syntaxError } from '../syntax/errors';
import {
  type FragmentKind,
  type Group,
  isFragment,
  type MacroOrigin,
  type Token,
  type TokenTree,
} from '../syntax/tokens';

export interface Repetition<Element> {
  readonly kind: 'repetition';
  readonly span: Span;
  readonly elements: readonly Element[];
  readonly separator: Token | undefined;
  readonly operator: '*' | '+' | '?';
}

export type Matcher =
  | { readonly kind: 'token'; readonly token: TokenTree }
  | { readonly kind: 'group'; readonly group: Group; readonly elements: readonly Matcher[] }
  | { readonly kind: 'variable'; readonly name: string; readonly fragment: FragmentKind }
  | Repetition<Matcher>;

export type Template =
  | { readonly kind: 'token'; readonly token: Token }
  | { readonly kind: 'group'; readonly group: Group }
  | { readonly kind: 'variable'; readonly dollar: Token; readonly name: Token }
  | Repetition<Template>;

export interface Rule {
  readonly matchers: readonly Matcher[];
  readonly body: Group;
}

const FRAGMENT_KIND = /^(?:block|expr|ident|item|lifetime|literal|meta|pat|pat_param|path|stmt|tt|ty|vis)$/;

export class MacroRules implements MacroOrigin {
  readonly kind = 'macroRules';
  private parsed: readonly Rule[] | undefined;

  constructor(
    readonly name: string,
    readonly crateName: string,
    private readonly definition: () => Group,
  ) {}

  /** Throws a CompileError when the definition is malformed. */
  rules(): readonly Rule[] {
    this.parsed ??= parseRules(this.definition());
    return this.parsed;
  }
}

function parseRules({ trees, span }: Group): Rule[] {
  const rules: Rule[] = [];
  for (let index = 0; index === 0 || index < trees.length; index += 4) {
    const [pattern, arrow, body, separator] = trees.slice(index, index + 4);
    if (pattern?.kind !== 'group' || arrow?.text !== '=>' || body?.kind !== 'group') {
      throw syntaxError('a macro rule is written `(pattern) => { expansion }`', pattern?.span ?? span);
    }
    if (separator && separator.text !== ';') throw syntaxError('macro rules are separated by `;`', separator.span);
    rules.push({ matchers: parseMatchers(pattern.trees), body });
  }
  return rules;
}

function parseMatchers(trees: readonly TokenTree[]): Matcher[] {
  const matchers: Matcher[] = [];
  for (let index = 0; index < trees.length; index++) {
    const tree = trees[index];
    const next = trees.at(index + 1);
    if (tree.kind === 'group' && !isFragment(tree)) {
      matchers.push({ kind: 'group', group: tree, elements: parseMatchers(tree.trees) });
    } else if (tree.text === '$' && next?.kind === 'group') {
      const repetition = parseRepetition(trees, index + 1, parseMatchers(next.trees));
      matchers.push(repetition);
      index += repetition.separator ? 3 : 2;
    } else if (tree.text === '$' && next) {
      matchers.push({ kind: 'variable', name: next.text, fragment: fragmentKind(trees, index + 1) });
      index += 3;
    } else {
      matchers.push({ kind: 'token', token: tree });
    }
  }
  return matchers;
}

function fragmentKind(trees: readonly TokenTree[], nameIndex: number): FragmentKind {
  const written = trees[nameIndex + 1]?.text === ':' ? trees.at(nameIndex + 2)?.text : undefined;
  if (written === 'expr_2021') return 'expr';
  if (written && FRAGMENT_KIND.test(written)) return written as FragmentKind;
  const { text, span } = trees[nameIndex];
  throw syntaxError(`\`$${text}\` needs a kind, such as \`:expr\`, \`:ty\`, \`:ident\` or \`:tt\``, span);
}

function parseRepetition<Element>(
  trees: readonly TokenTree[],
  groupIndex: number,
  elements: Element[],
): Repetition<Element> {
  const [{ span }, first, second] = trees.slice(groupIndex, groupIndex + 3);
  const isOperator = (text: string | undefined): text is '*' | '+' | '?' =>
    text === '*' || text === '+' || text === '?';
  if (isOperator(first?.text))
    return { kind: 'repetition', span, elements, separator: undefined, operator: first.text };
  if (first?.kind !== 'group' && isOperator(second?.text)) {
    return { kind: 'repetition', span, elements, separator: first, operator: second.text };
  }
  throw syntaxError('`$(…)` must be followed by `*`, `+` or `?`', span);
}

const templates = new WeakMap<Group, readonly Template[]>();

/** The elements of one group of a rule's body. Groups inside it are read when their turn comes. */
export function templateOf(group: Group): readonly Template[] {
  const known = templates.get(group);
  if (known) return known;
  const { trees } = group;
  const elements: Template[] = [];
  for (let index = 0; index < trees.length; index++) {
    const tree = trees[index];
    const next = trees.at(index + 1);
    if (tree.kind === 'group') {
      elements.push({ kind: 'group', group: tree });
    } else if (tree.text === '$' && next?.kind === 'group' && next.text === '(') {
      const repetition = parseRepetition(trees, index + 1, [...templateOf(next)]);
      elements.push(repetition);
      index += repetition.separator ? 3 : 2;
    } else if (tree.text === '$' && next?.kind === 'identifier') {
      elements.push({ kind: 'variable', dollar: tree, name: next });
      index++;
    } else {
      elements.push({ kind: 'token', token: tree });
    }
  }
  templates.set(group, elements);
  return elements;
}
