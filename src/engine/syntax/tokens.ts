// Tokens, and the trees that brackets make of them.
import type { Span } from '../source/span';

/** The hygiene of a name: the macro uses whose own text it came through, latest first. */
export interface Mark {
  readonly macro: MacroOrigin;
  readonly parent: Mark | undefined;
}

/** A macro definition, as far as hygiene and `$crate` need to know it. Compared by reference. */
export interface MacroOrigin {
  readonly crateName: string;
}

type LiteralKind = 'integer' | 'float' | 'char' | 'byte' | 'string' | 'byteString' | 'cString';

/** Keywords are identifiers. Punctuation is as long as it can be, and the parser splits `>>` where it must. */
export interface Token {
  readonly kind: 'identifier' | 'lifetime' | 'punctuation' | LiteralKind;
  /** As written, with any `r#`, quotes and suffix. */
  readonly text: string;
  readonly span: Span;
  readonly mark: Mark | undefined;
}

export type FragmentKind =
  | 'block'
  | 'expr'
  | 'ident'
  | 'item'
  | 'lifetime'
  | 'literal'
  | 'meta'
  | 'pat'
  | 'pat_param'
  | 'path'
  | 'stmt'
  | 'tt'
  | 'ty'
  | 'vis';

/** What opens a group: a bracket, or for the invisible group around a macro's argument, `$expr`, `$ty` and so on. */
export type Delimiter = '(' | '[' | '{' | `$${FragmentKind}`;

export class Group {
  readonly kind = 'group';

  constructor(
    readonly text: Delimiter,
    readonly span: Span,
    /** The library passes a function, so that only the code that is reached is ever lexed or transcribed. */
    private content: readonly TokenTree[] | (() => readonly TokenTree[]),
  ) {}

  get trees(): readonly TokenTree[] {
    if (typeof this.content === 'function') this.content = this.content();
    return this.content;
  }
}

export type TokenTree = Token | Group;

export const CLOSING_BRACKETS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

export function isFragment(tree: TokenTree): boolean {
  return tree.kind === 'group' && tree.text[0] === '$';
}

export function isLiteralToken(tree: TokenTree): boolean {
  const { kind } = tree;
  return kind !== 'identifier' && kind !== 'punctuation' && kind !== 'group' && kind !== 'lifetime';
}

/** The runs of trees between commas, without an empty last one. */
export function splitAtCommas(trees: readonly TokenTree[]): TokenTree[][] {
  const parts: TokenTree[][] = [[]];
  for (const tree of trees) {
    if (tree.text === ',') parts.push([]);
    else parts[parts.length - 1].push(tree);
  }
  if (parts[parts.length - 1].length === 0) parts.pop();
  return parts;
}

/** The trees with every invisible group replaced by what it holds. */
export function withoutFragments(trees: readonly TokenTree[]): TokenTree[] {
  return trees.flatMap((tree) => (tree.kind === 'group' && isFragment(tree) ? withoutFragments(tree.trees) : tree));
}
