// Parses the expressions that need no precedence: literals, paths, brackets, control flow and closures.
import type { Span } from '../source/span';
import type { ClosureParameter, Expression, ExpressionOf, FieldInitializer, Identifier, MatchArm, Path } from './ast';
import { parseAttributed, parseInnerAttributes, parseOuterAttributes } from './attributes';
import type { Cursor } from './cursor';
import { parseFieldName, parsePattern, parseSinglePattern } from './parse-patterns';
import {
  atMacroInput,
  makePath,
  parseBinder,
  parseMacroInput,
  parsePath,
  parseResultType,
  parseSignedLiteral,
  parseType,
  plainSegment,
  startsLiteral,
  startsPath,
} from './parse-types';

const EXPRESSION_STARTS: ReadonlySet<string> = new Set(
  `( [ - ! * & && | || .. ..= # _ $expr $block async box break const continue for if let loop match move return static
  try unsafe while yield`.split(/\s+/),
);

export function startsExpression(cursor: Cursor, allowsStruct = true): boolean {
  if (cursor.at('{')) return allowsStruct;
  if (cursor.at('$ty')) return cursor.peekIs('::');
  return EXPRESSION_STARTS.has(cursor.text) || startsPath(cursor) || startsLiteral(cursor) || cursor.atKind('lifetime');
}

/** An element of an array, a tuple or an argument list, which `cfg` may turn off. */
export function parseElement(cursor: Cursor): Expression | undefined {
  return cursor.at('#')
    ? parseAttributed(cursor, (inner) => inner.context.expression(inner))
    : cursor.context.expression(cursor);
}

export function parseOperand(cursor: Cursor, allowsStruct: boolean): Expression {
  const start = cursor.span;
  switch (cursor.text) {
    case '(':
      return cursor.within('(', (inner) => parseParenthesized(inner, start));
    case '[':
      return cursor.within('[', (inner) => parseArray(inner, start));
    case '{':
    case '$block':
      return cursor.context.block(cursor);
    case '$expr':
      return cursor.within('$expr', cursor.context.expression);
    case 'unsafe':
      cursor.advance();
      return { ...cursor.context.block(cursor), span: cursor.spanFrom(start), isUnsafe: true };
    case 'const': {
      cursor.advance();
      const block = cursor.context.block(cursor);
      return { kind: 'constBlock', span: cursor.spanFrom(start), block };
    }
    case 'if':
      return parseIf(cursor);
    case 'match':
      return parseMatch(cursor);
    case 'for':
      return cursor.peekIs('<') ? parseClosure(cursor, allowsStruct) : parseLoop(cursor, start, undefined);
    case 'loop':
    case 'while':
      return parseLoop(cursor, start, undefined);
    case 'break':
    case 'continue':
    case 'return':
      return parseJump(cursor, allowsStruct);
    case '|':
    case '||':
    case 'move':
      return parseClosure(cursor, allowsStruct);
    case 'async':
    case 'try':
      return parseUnsupportedBlock(cursor, allowsStruct);
    case 'yield':
    case 'become':
    case 'static':
      cursor.unsupported(`\`${cursor.text}\` in an expression`);
      cursor.advance();
      return startsExpression(cursor) ? cursor.context.expression(cursor) : { kind: 'underscore', span: start };
    case '_':
      cursor.advance();
      return { kind: 'underscore', span: start };
    default:
      return parseNamedOperand(cursor, allowsStruct);
  }
}

function parseNamedOperand(cursor: Cursor, allowsStruct: boolean): Expression {
  const start = cursor.span;
  if (startsPath(cursor)) {
    const path = parsePath(cursor, 'value');
    if (atMacroInput(cursor)) return parseMacroInput(cursor, path);
    return allowsStruct && cursor.at('{') ? parseStruct(cursor, path) : { kind: 'path', span: path.span, path };
  }
  const label = cursor.eatLifetime();
  if (!label) return parseSignedLiteral(cursor, 'an expression');
  cursor.expect(':');
  if (!cursor.at('{') && !cursor.at('$block')) return parseLoop(cursor, start, label);
  return { ...cursor.context.block(cursor), span: cursor.spanFrom(start), label };
}

function parseUnsupportedBlock(cursor: Cursor, allowsStruct: boolean): Expression {
  const keyword = cursor.token();
  if (cursor.at('move') && cursor.peekIs('{')) cursor.advance();
  const isBlock = cursor.at('{') || keyword.text === 'try';
  const expression = isBlock ? cursor.context.block(cursor) : parseClosure(cursor, allowsStruct);
  cursor.unsupported(`\`${keyword.text}\` ${isBlock ? 'blocks' : 'closures'}`, keyword.span);
  return expression;
}

function parseParenthesized(cursor: Cursor, span: Span): Expression {
  const elements = cursor.separated(parseElement);
  if (elements.length !== 1 || cursor.trees.at(-1)?.text === ',') return { kind: 'tuple', span, elements };
  elements[0].span = span;
  return elements[0];
}

function parseArray(cursor: Cursor, span: Span): Expression {
  const element = cursor.atEnd() ? undefined : parseElement(cursor);
  if (element && cursor.eat(';')) return { kind: 'repeat', span, element, length: cursor.context.expression(cursor) };
  if (!cursor.atEnd()) cursor.expect(',');
  const others = cursor.separated(parseElement);
  return { kind: 'array', span, elements: element ? [element, ...others] : others };
}

function parseStruct(cursor: Cursor, path: Path): Expression {
  let base: Expression | undefined;
  let hasRest = false;
  const fields = cursor.list('{', (inner) => {
    if (!inner.eat('..')) return parseAttributed(inner, parseFieldInitializer);
    hasRest = inner.atEnd();
    if (!hasRest) base = inner.context.expression(inner);
    inner.expectEnd();
    return undefined;
  });
  return { kind: 'struct', span: cursor.spanFrom(path.span), path, fields, base, hasRest };
}

function parseFieldInitializer(cursor: Cursor): FieldInitializer {
  const name = parseFieldName(cursor);
  if (cursor.eat(':')) return { name, value: cursor.context.expression(cursor) };
  return { name, value: nameExpression(name) };
}

export function nameExpression(name: Identifier): Expression {
  return { kind: 'path', span: name.span, path: makePath(name.span, [plainSegment(name)]) };
}

/** A loop and not recursion, since `else if` chains can be long. */
function parseIf(cursor: Cursor): Expression {
  const branches: ExpressionOf<'if'>[] = [];
  let otherwise: Expression | undefined;
  while (!otherwise) {
    const span = cursor.span;
    cursor.expect('if');
    const condition = cursor.context.expression(cursor, false);
    branches.push({ kind: 'if', span, condition, consequence: cursor.context.block(cursor), otherwise: undefined });
    if (!cursor.eat('else')) break;
    if (!cursor.at('if')) otherwise = cursor.context.block(cursor);
  }
  branches.forEach((branch, index) => {
    branch.span = cursor.spanFrom(branch.span);
    branch.otherwise = branches.at(index + 1) ?? otherwise;
  });
  return branches[0];
}

function parseMatch(cursor: Cursor): Expression {
  const start = cursor.span;
  cursor.expect('match');
  const scrutinee = cursor.context.expression(cursor, false);
  const arms: MatchArm[] = [];
  cursor.within('{', (inner) => {
    parseInnerAttributes(inner);
    while (!inner.atEnd()) {
      const arm = parseAttributed(inner, parseArm);
      if (arm) arms.push(arm);
    }
  });
  return { kind: 'match', span: cursor.spanFrom(start), scrutinee, arms };
}

function parseArm(cursor: Cursor): MatchArm {
  const start = cursor.span;
  const pattern = parsePattern(cursor);
  const guard = cursor.eat('if') ? cursor.context.expression(cursor) : undefined;
  cursor.expect('=>');
  const { expression: body, isBlockLike } = cursor.context.statementExpression(cursor);
  const span = cursor.spanFrom(start);
  if (isBlockLike || cursor.atEnd()) cursor.eat(',');
  else cursor.expectTerminator(',');
  return { span, pattern, guard, body };
}

function parseLoop(cursor: Cursor, start: Span, label: Identifier | undefined): Expression {
  const { expression, block } = cursor.context;
  if (cursor.eat('loop')) {
    const body = block(cursor);
    return { kind: 'loop', span: cursor.spanFrom(start), label, body };
  }
  if (cursor.eat('while')) {
    const condition = expression(cursor, false);
    const body = block(cursor);
    return { kind: 'while', span: cursor.spanFrom(start), label, condition, body };
  }
  if (!cursor.eat('for')) throw cursor.expected('a loop or a block after the label');
  const pattern = parsePattern(cursor);
  cursor.expect('in');
  const iterable = expression(cursor, false);
  const body = block(cursor);
  return { kind: 'for', span: cursor.spanFrom(start), label, pattern, iterable, body };
}

function parseJump(cursor: Cursor, allowsStruct: boolean): Expression {
  const { text, span: start } = cursor.token();
  const label = text === 'return' || cursor.peekIs(':') ? undefined : cursor.eatLifetime();
  if (text === 'continue') return { kind: 'continue', span: cursor.spanFrom(start), label, target: undefined };
  const value = startsExpression(cursor, allowsStruct) ? cursor.context.expression(cursor, allowsStruct) : undefined;
  const span = cursor.spanFrom(start);
  return text === 'return' ? { kind: 'return', span, value } : { kind: 'break', span, label, target: undefined, value };
}

function parseClosure(cursor: Cursor, allowsStruct: boolean): Expression {
  const start = cursor.span;
  const binder = parseBinder(cursor);
  const isMove = cursor.eat('move');
  if (!cursor.eatPrefix('|')) throw cursor.expected('`|`');
  const parameters: ClosureParameter[] = [];
  while (!cursor.eatPrefix('|')) {
    parseOuterAttributes(cursor);
    const pattern = parseSinglePattern(cursor);
    parameters.push({ pattern, type: cursor.eat(':') ? parseType(cursor) : undefined });
    if (!cursor.eat(',') && cursor.text[0] !== '|') throw cursor.expected('`,` or `|`');
  }
  const headSpan = cursor.spanFrom(start);
  const result = parseResultType(cursor);
  const body = result ? cursor.context.block(cursor) : cursor.context.expression(cursor, allowsStruct);
  return { kind: 'closure', span: cursor.spanFrom(start), isMove, binder, parameters, result, body, headSpan };
}
