// A position among token trees: what every parsing function reads from.
import { type CompileError, type Diagnostic, LimitError, UnsupportedError } from '../source/diagnostic';
import { type Span, spanLine } from '../source/span';
import type { Block, Expression, Identifier } from './ast';
import { joinSpans, spanAfter, syntaxError } from './errors';
import type { Attribute } from './items';
import { MAX_NESTING } from './lexer';
import { CLOSING_BRACKETS, type Delimiter, type Group, isFragment, type Token, type TokenTree } from './tokens';

/** Applies `cfg` and `cfg_attr`. Returns nothing when what the attributes stand on is turned off. */
export type Configure = (attributes: readonly Attribute[]) => readonly Attribute[] | undefined;

export interface ParseContext {
  readonly configure: Configure;
  /** Only the extent of the syntax is wanted, so blocks are not entered and nothing is unsupported. */
  readonly isSkipping: boolean;
  /** The productions through which the grammar refers back to itself. */
  readonly expression: (cursor: Cursor, allowsStruct?: boolean) => Expression;
  readonly statementExpression: (cursor: Cursor) => { expression: Expression; isBlockLike: boolean };
  readonly block: (cursor: Cursor) => Block;
}

const KEYWORDS: ReadonlySet<string> = new Set(
  `_ as async await break const continue crate dyn else enum extern false fn for if impl in let loop match mod move mut
  pub ref return self Self static struct super trait true type unsafe use where while
  abstract become box do final gen macro override priv try typeof unsized virtual yield`.split(/\s+/),
);

export function isName(tree: TokenTree | undefined): boolean {
  return tree?.kind === 'identifier' && !KEYWORDS.has(tree.text);
}

export function identifierOf(token: Token): Identifier {
  const { text } = token;
  return { name: text[1] === '#' ? text.slice(2) : text, span: token.span, mark: token.mark };
}

export class Cursor {
  /** The current tree. After `eatPrefix` it is the remainder of a token. */
  tree: TokenTree | undefined;
  /** The current token's text or group's delimiter; empty at the end. */
  text = '';
  index = 0;
  private previous: Span;

  constructor(
    readonly trees: readonly TokenTree[],
    /** The span of the whole run, brackets included. */
    private readonly outer: Span,
    public context: ParseContext,
    private depth = 0,
    private readonly delimiter?: Delimiter,
  ) {
    this.previous = outer;
    this.moveTo(0, trees[0]);
  }

  moveTo(index: number, tree: TokenTree | undefined): void {
    this.index = index;
    this.tree = tree;
    this.text = tree ? tree.text : '';
  }

  atEnd(): boolean {
    return this.tree === undefined;
  }

  at(text: string): boolean {
    return this.text === text;
  }

  atKind(kind: TokenTree['kind']): boolean {
    return this.tree?.kind === kind;
  }

  peek(distance = 1): TokenTree | undefined {
    return this.trees[this.index + distance];
  }

  peekIs(text: string, distance = 1): boolean {
    return this.peek(distance)?.text === text;
  }

  /** The current tree's span, or at the end that of the closing bracket. */
  get span(): Span {
    if (this.tree) return this.tree.span;
    if (this.delimiter) return { ...this.outer, start: this.outer.end - 1 };
    return this.previous;
  }

  spanFrom(start: Span): Span {
    return joinSpans(start, this.previous);
  }

  advance(): void {
    if (this.tree) this.previous = this.tree.span;
    this.moveTo(this.index + 1, this.trees[this.index + 1]);
  }

  eat(text: string): boolean {
    if (this.text !== text) return false;
    this.advance();
    return true;
  }

  /** Eats one punctuation character, even as the start of a longer token such as `>>` or `&&`. */
  eatPrefix(character: string): boolean {
    const { tree } = this;
    if (tree?.kind !== 'punctuation' || tree.text[0] !== character) return false;
    if (tree.text.length === 1) return this.eat(character);
    const middle = tree.span.start + 1;
    this.previous = { ...tree.span, end: middle };
    this.moveTo(this.index, { ...tree, text: tree.text.slice(1), span: { ...tree.span, start: middle } });
    return true;
  }

  expect(text: string): void {
    if (!this.eat(text)) throw this.expected(`\`${text}\``);
  }

  /** For a `;` or `,` that ends a line: when it is missing, the error stands where it belongs. */
  expectTerminator(text: ';' | ','): void {
    if (this.eat(text)) return;
    const gap = spanAfter(this.previous);
    const isLineEnd = spanLine(this.span) > spanLine(gap);
    throw syntaxError(`expected \`${text}\`, found ${this.found()}`, isLineEnd ? gap : this.span, {
      fix: isLineEnd || this.atEnd() ? { title: `Add \`${text}\``, edits: [{ span: gap, text }] } : undefined,
    });
  }

  expectEnd(): void {
    if (this.tree) throw this.expected(this.delimiter ? `\`${CLOSING_BRACKETS[this.delimiter]}\`` : 'nothing more');
  }

  /** Takes the current token, which the caller has checked to be one. */
  token(): Token {
    const { tree } = this;
    if (!tree || tree.kind === 'group') throw this.expected('a token');
    this.advance();
    return tree;
  }

  name(): Identifier {
    if (!isName(this.tree)) throw this.expected('a name');
    return identifierOf(this.token());
  }

  eatLifetime(): Identifier | undefined {
    return this.atKind('lifetime') ? identifierOf(this.token()) : undefined;
  }

  /** Takes a group with the given delimiter, or with any bracket. */
  group(delimiter?: Delimiter): Group {
    const { tree } = this;
    if (tree?.kind !== 'group' || (delimiter ? tree.text !== delimiter : isFragment(tree))) {
      throw this.expected(delimiter ? `\`${delimiter}\`` : '`(`, `[` or `{`');
    }
    this.advance();
    return tree;
  }

  inside(group: Group): Cursor {
    return new Cursor(group.trees, group.span, this.context, this.depth, isFragment(group) ? undefined : group.text);
  }

  /** Takes a group, all of which `parse` must consume. */
  within<Result>(delimiter: Delimiter, parse: (inner: Cursor) => Result): Result {
    const inner = this.inside(this.group(delimiter));
    const result = inner.nested(parse);
    inner.expectEnd();
    return result;
  }

  /** Takes a group of comma-separated elements. `parse` returns nothing for one that is turned off. */
  list<Element>(delimiter: Delimiter, parse: (inner: Cursor) => Element | undefined): Element[] {
    return this.within(delimiter, (inner) => inner.separated(parse));
  }

  /** Comma-separated elements, up to the end. */
  separated<Element>(parse: (cursor: Cursor) => Element | undefined): Element[] {
    const elements: Element[] = [];
    while (this.tree) {
      const element = parse(this);
      if (element !== undefined) elements.push(element);
      if (this.tree) this.expect(',');
    }
    return elements;
  }

  /** Every recursive production passes through here, so that no input can exhaust the JavaScript stack. */
  nested<Result>(parse: (cursor: Cursor) => Result): Result {
    if (++this.depth > 2 * MAX_NESTING) throw new LimitError(`${MAX_NESTING} levels of nesting`, this.span);
    const result = parse(this);
    this.depth--;
    return result;
  }

  /** Passes over syntax whose tree is not wanted. */
  skip(parse: (cursor: Cursor) => unknown): undefined {
    const { context } = this;
    this.context = { ...context, isSkipping: true };
    parse(this);
    this.context = context;
  }

  unsupported(feature: string, span = this.span): void {
    if (!this.context.isSkipping) throw new UnsupportedError(feature, span);
  }

  expected(what: string, details?: Partial<Diagnostic>): CompileError {
    return syntaxError(`expected ${what}, found ${this.found()}`, this.span, details);
  }

  private found(): string {
    const { tree, delimiter } = this;
    if (!tree) return delimiter ? `\`${CLOSING_BRACKETS[delimiter]}\`` : 'the end of the code';
    if (isFragment(tree)) return `a macro's \`${tree.text.slice(1)}\` argument`;
    if (tree.kind === 'string') return 'a string';
    return `${KEYWORDS.has(tree.text) ? 'the keyword ' : ''}\`${tree.text}\``;
  }
}
