// Writes token trees from a template of Rust text.
import { SourceFile, type Span } from '../source/span';
import { lex } from '../syntax/lexer';
import { quoteString } from '../syntax/literals';
import { Group, type Mark, type TokenTree } from '../syntax/tokens';

/** Trees, any nesting of lists of them, or the text of one identifier or integer. */
export type Quoted = TokenTree | string | readonly Quoted[];
export type Quote = (template: TemplateStringsArray, ...values: Quoted[]) => TokenTree[];

const lexed = new WeakMap<TemplateStringsArray, readonly TokenTree[]>();

/** A template tag whose own tokens get `span` and `mark`. */
export function quoteAt(span: Span, mark: Mark): Quote {
  function append(value: Quoted, output: TokenTree[]): void {
    if (typeof value === 'string')
      output.push({ kind: /^\d/.test(value) ? 'integer' : 'identifier', text: value, span, mark });
    else if ('kind' in value) output.push(value);
    else for (const each of value) append(each, output);
  }

  function fill(trees: readonly TokenTree[], values: Quoted[]): TokenTree[] {
    const output: TokenTree[] = [];
    for (const tree of trees) {
      if (tree.kind === 'group') output.push(new Group(tree.text, span, fill(tree.trees, values)));
      else if (tree.text === '$') append(values.shift() ?? [], output);
      else output.push({ kind: tree.kind, text: tree.text, span, mark });
    }
    return output;
  }

  return (template, ...values) => {
    const trees = lexed.get(template) ?? lex(new SourceFile('template', template.join(' $ '), false));
    lexed.set(template, trees);
    return fill(trees, values);
  };
}

export function stringToken(value: string, span: Span): TokenTree {
  return { kind: 'string', text: quoteString(value), span, mark: undefined };
}
