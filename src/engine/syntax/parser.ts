// Ties the parts of the grammar together, and starts a parse.
import type { Span } from '../source/span';
import { type Configure, Cursor } from './cursor';
import { parseExpression, parseStatementExpression } from './parse-expressions';
import { parseBlock } from './parse-statements';
import type { TokenTree } from './tokens';

export function cursorOver(trees: readonly TokenTree[], span: Span, configure: Configure, isSkipping = false): Cursor {
  return new Cursor(trees, span, {
    configure,
    isSkipping,
    expression: parseExpression,
    statementExpression: parseStatementExpression,
    block: parseBlock,
  });
}

/** Runs one production, such as `parseItems` or `parseType`, which must consume all of `trees`. */
export function parseAll<Node>(
  trees: readonly TokenTree[],
  span: Span,
  configure: Configure,
  parse: (cursor: Cursor) => Node,
): Node {
  const cursor = cursorOver(trees, span, configure);
  const node = parse(cursor);
  cursor.expectEnd();
  return node;
}
