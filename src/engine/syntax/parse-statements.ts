// Parses blocks and the statements in them.
import type { Span } from '../source/span';
import type { Block, Expression, Statement } from './ast';
import { parseAttributed, parseInnerAttributes } from './attributes';
import type { Cursor } from './cursor';
import { syntaxError } from './errors';
import type { Attribute } from './items';
import { continueExpression, parseExpression, parseStatementExpression } from './parse-expressions';
import { parseItem, startsItem } from './parse-items';
import { parsePattern } from './parse-patterns';
import { isSegment, parseMacroInput, parsePath, parseType } from './parse-types';
import type { Group } from './tokens';

export function makeBlock(span: Span, statements: Statement[], tail?: Expression): Block {
  return { kind: 'block', span, label: undefined, isUnsafe: false, statements, tail };
}

/** The block's last expression stays among its statements, until name resolution has expanded their macros. */
export function parseBlock(cursor: Cursor): Block {
  if (cursor.at('$block')) return cursor.within('$block', parseBlock);
  if (cursor.context.isSkipping) return makeBlock(cursor.group('{').span, []);
  const { tree, span } = cursor;
  const statements = cursor.within('{', parseStatements);
  if (tree?.kind === 'group' && span.file.isUser && !span.expansion) rejectDanglingDocComment(tree);
  return makeBlock(span, statements);
}

/** Comments leave no token, so this reads the text between a block's last token and its `}`. */
function rejectDanglingDocComment({ trees, span }: Group): void {
  const gapStart = trees.at(-1)?.span.end ?? span.start + 1;
  const gap = span.file.text.slice(gapStart, span.end);
  const offset = gap.includes('/*') ? -1 : gap.search(/(?<=^[ \t]*)\/\/\/(?!\/)/m);
  if (offset < 0) return;
  const marker = { ...span, start: gapStart + offset, end: gapStart + offset + 3 };
  throw syntaxError('a `///` comment documents what follows it, and nothing does', marker, {
    code: 'E0585',
    fix: { title: 'Use `//`', edits: [{ span: marker, text: '//' }] },
  });
}

export function parseStatements(cursor: Cursor): Statement[] {
  const statements: Statement[] = [];
  parseInnerAttributes(cursor);
  while (!cursor.atEnd()) {
    if (cursor.eat(';')) continue;
    const statement = parseAttributed(cursor, parseStatement);
    if (statement) statements.push(statement);
  }
  return statements;
}

/** A macro's `stmt` argument, which has no semicolon of its own. */
export function parseBareStatement(cursor: Cursor): Statement | undefined {
  return parseAttributed(cursor, (_, attributes) => parseStatement(cursor, attributes, true));
}

function parseStatement(cursor: Cursor, attributes: readonly Attribute[], isBare = false): Statement | undefined {
  const start = cursor.span;
  if (cursor.at('$stmt')) {
    const statement = cursor.within('$stmt', parseBareStatement);
    const isOpen = statement?.kind === 'expression' || statement?.kind === 'macro';
    return isOpen && !isBare ? { ...statement, hasSemicolon: cursor.eat(';') } : statement;
  }
  if (cursor.at('let')) return parseLet(cursor, isBare);
  if (startsItem(cursor)) {
    const item = parseItem(cursor, attributes);
    return item && { kind: 'item', span: item.span, item };
  }
  if (!startsMacroCall(cursor)) {
    const { expression, isBlockLike } = parseStatementExpression(cursor);
    return expressionStatement(cursor, start, expression, isBlockLike, isBare);
  }
  const call = parseMacroInput(cursor, parsePath(cursor, 'value'));
  const isWhole = cursor.atEnd() || cursor.at(';') || (call.input.text === '{' && !cursor.at('.') && !cursor.at('?'));
  if (!isWhole) return expressionStatement(cursor, start, continueExpression(cursor, start, call), false, isBare);
  const hasSemicolon = !isBare && cursor.eat(';');
  return { kind: 'macro', span: cursor.spanFrom(start), call, hasSemicolon, attributes };
}

function expressionStatement(
  cursor: Cursor,
  start: Span,
  expression: Expression,
  isBlockLike: boolean,
  isBare: boolean,
): Statement {
  const hasSemicolon = !isBare && cursor.eat(';');
  if (!hasSemicolon && !isBare && !isBlockLike && !cursor.atEnd()) cursor.expectTerminator(';');
  return { kind: 'expression', span: cursor.spanFrom(start), expression, hasSemicolon };
}

function startsMacroCall(cursor: Cursor): boolean {
  let distance = cursor.at('::') ? 1 : 0;
  while (isSegment(cursor.peek(distance)) && cursor.peekIs('::', distance + 1)) distance += 2;
  return (
    isSegment(cursor.peek(distance)) && cursor.peekIs('!', distance + 1) && cursor.peek(distance + 2)?.kind === 'group'
  );
}

function parseLet(cursor: Cursor, isBare: boolean): Statement {
  const start = cursor.span;
  cursor.expect('let');
  const pattern = parsePattern(cursor);
  const type = cursor.eat(':') ? parseType(cursor) : undefined;
  const initializer = cursor.eat('=') ? parseExpression(cursor) : undefined;
  const otherwise = initializer && cursor.eat('else') ? parseBlock(cursor) : undefined;
  if (!isBare) cursor.expectTerminator(';');
  return { kind: 'let', span: cursor.spanFrom(start), pattern, type, initializer, otherwise };
}
