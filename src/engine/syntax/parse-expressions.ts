// Parses operators by precedence, and the calls, fields and indexes that follow an operand.
import type { Span } from '../source/span';
import type { ArithmeticOperator, BinaryOperator, Expression, Identifier, UnaryOperator } from './ast';
import { parseOuterAttributes } from './attributes';
import type { Cursor } from './cursor';
import { syntaxError } from './errors';
import { parseElement, parseOperand, startsExpression } from './parse-operands';
import { parseFieldName, parsePattern } from './parse-patterns';
import { parseSegment, parseType } from './parse-types';

const ASSIGNMENT = 1;
const RANGE = 2;
const COMPARISON = 5;
const CAST = 12;

const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  [
    '= += -= *= /= %= &= |= ^= <<= >>=',
    '.. ..=',
    '||',
    '&&',
    '== != < <= > >=',
    '|',
    '^',
    '&',
    '<< >>',
    '+ -',
    '* / %',
    'as',
  ].flatMap((operators, index) => operators.split(' ').map((operator): [string, number] => [operator, index + 1])),
);

/** Without `allowsStruct`, as before the block of an `if`, a `{` after a path does not start a struct literal. */
export function parseExpression(cursor: Cursor, allowsStruct = true): Expression {
  return parseOperators(cursor, ASSIGNMENT, allowsStruct);
}

/** At the start of a statement or a match arm, an expression that ends in a block takes no operator after it. */
export function parseStatementExpression(cursor: Cursor): { expression: Expression; isBlockLike: boolean } {
  if (!startsBlockLike(cursor)) return { expression: parseExpression(cursor), isBlockLike: false };
  const start = cursor.span;
  const operand = parseOperand(cursor, true);
  if (!cursor.at('.') && !cursor.at('?')) return { expression: operand, isBlockLike: true };
  return { expression: continueExpression(cursor, start, operand), isBlockLike: false };
}

/** Parses the rest of an expression whose first operand has been read. */
export function continueExpression(cursor: Cursor, start: Span, operand: Expression): Expression {
  return continueOperators(cursor, start, parsePostfix(cursor, start, operand), ASSIGNMENT, true);
}

function startsBlockLike(cursor: Cursor): boolean {
  if (cursor.at('for')) return !cursor.peekIs('<');
  return /^(?:\{|\$block|if|match|loop|while|unsafe|const)$/.test(cursor.text) || cursor.atKind('lifetime');
}

function parseOperators(cursor: Cursor, minimum: number, allowsStruct: boolean): Expression {
  return cursor.nested(() => {
    const start = cursor.span;
    const isRange = cursor.at('..') || cursor.at('..=');
    const left = isRange ? parseRange(cursor, start, undefined, allowsStruct) : parsePrefix(cursor, allowsStruct);
    return continueOperators(cursor, start, left, minimum, allowsStruct);
  });
}

function continueOperators(
  cursor: Cursor,
  start: Span,
  first: Expression,
  minimum: number,
  allowsStruct: boolean,
): Expression {
  let left = first;
  let comparison: Span | undefined;
  for (;;) {
    const precedence = PRECEDENCE.get(cursor.text) ?? 0;
    if (precedence < minimum) return left;
    if (precedence === COMPARISON && comparison) {
      throw syntaxError('comparisons cannot be chained', comparison, {
        help: 'Join two comparisons with `&&`. Generic arguments in an expression need `::<…>`.',
      });
    }
    comparison = precedence === COMPARISON ? cursor.span : undefined;
    left = parseInfix(cursor, start, left, precedence, allowsStruct);
  }
}

function parseInfix(
  cursor: Cursor,
  start: Span,
  left: Expression,
  precedence: number,
  allowsStruct: boolean,
): Expression {
  if (precedence === RANGE) return parseRange(cursor, start, left, allowsStruct);
  const { text, span: operatorSpan } = cursor.token();
  if (precedence === CAST) {
    const type = parseType(cursor, false);
    return { kind: 'cast', span: cursor.spanFrom(start), operand: left, type };
  }
  if (text === '+' && cursor.at('+')) {
    throw syntaxError('Rust has no `++` operator', operatorSpan, { help: 'Write `+= 1`.' });
  }
  const right = parseOperators(cursor, precedence === ASSIGNMENT ? ASSIGNMENT : precedence + 1, allowsStruct);
  const span = cursor.spanFrom(start);
  if (precedence !== ASSIGNMENT)
    return { kind: 'binary', span, operator: text as BinaryOperator, operatorSpan, left, right };
  if (text === '=') return { kind: 'assign', span, left, right };
  return { kind: 'compoundAssign', span, operator: text.slice(0, -1) as ArithmeticOperator, operatorSpan, left, right };
}

function parseRange(cursor: Cursor, from: Span, start: Expression | undefined, allowsStruct: boolean): Expression {
  const operator = cursor.token();
  const isInclusive = operator.text === '..=';
  const end = startsExpression(cursor, allowsStruct) ? parseOperators(cursor, RANGE + 1, allowsStruct) : undefined;
  if (isInclusive && !end) throw syntaxError('a range with `..=` needs an end', operator.span, { code: 'E0586' });
  return { kind: 'range', span: cursor.spanFrom(from), start, end, isInclusive };
}

function parsePrefix(cursor: Cursor, allowsStruct: boolean): Expression {
  if (cursor.at('#')) parseOuterAttributes(cursor);
  const start = cursor.span;
  switch (cursor.text) {
    case '-':
    case '!':
    case '*': {
      const operator = cursor.token().text as UnaryOperator;
      const operand = parseOperators(cursor, CAST + 1, allowsStruct);
      return { kind: 'unary', span: cursor.spanFrom(start), operator, operand };
    }
    case '&':
    case '&&': {
      cursor.eatPrefix('&');
      const isRaw = (cursor.peekIs('const') || cursor.peekIs('mut')) && cursor.eat('raw');
      const isMutable = cursor.eat('mut');
      if (isRaw && !isMutable) cursor.expect('const');
      const operand = parseOperators(cursor, CAST + 1, allowsStruct);
      return { kind: 'borrow', span: cursor.spanFrom(start), isRaw, isMutable, operand };
    }
    case 'let': {
      cursor.advance();
      const pattern = parsePattern(cursor);
      cursor.expect('=');
      const scrutinee = parseOperators(cursor, COMPARISON, allowsStruct);
      return { kind: 'let', span: cursor.spanFrom(start), pattern, scrutinee };
    }
    case 'box':
      throw removedBoxError(cursor, allowsStruct);
    default:
      return parsePostfix(cursor, start, parseOperand(cursor, allowsStruct));
  }
}

function removedBoxError(cursor: Cursor, allowsStruct: boolean): Error {
  const keyword = cursor.span;
  cursor.advance();
  if (!startsExpression(cursor, allowsStruct))
    return syntaxError('`box` is a reserved word, and cannot be a name', keyword);
  const opening = { ...keyword, end: cursor.span.start };
  parseOperators(cursor, CAST + 1, allowsStruct);
  const span = cursor.spanFrom(keyword);
  const edits = [
    { span: opening, text: 'Box::new(' },
    { span: { ...span, start: span.end }, text: ')' },
  ];
  return syntaxError('the `box` expression has been removed from Rust: write `Box::new(…)`', span, {
    help: '`Box::new` builds its argument on the stack first. For a large value, fill a `Box::new_uninit()` in place.',
    fix: { title: 'Use `Box::new`', edits },
  });
}

function parsePostfix(cursor: Cursor, start: Span, operand: Expression): Expression {
  let base = operand;
  for (;;) {
    if (cursor.eat('.')) {
      base = parseMember(cursor, start, base);
    } else if (cursor.at('(')) {
      const values = cursor.list('(', parseElement);
      base = { kind: 'call', span: cursor.spanFrom(start), callee: base, arguments: values };
    } else if (cursor.at('[')) {
      const index = cursor.within('[', parseExpression);
      base = { kind: 'index', span: cursor.spanFrom(start), base, index };
    } else if (cursor.eat('?')) {
      base = { kind: 'try', span: cursor.spanFrom(start), operand: base };
    } else {
      return base;
    }
  }
}

function parseMember(cursor: Cursor, start: Span, base: Expression): Expression {
  if (cursor.at('await')) {
    cursor.unsupported('`.await`');
    cursor.advance();
    return base;
  }
  if (cursor.atKind('identifier') && (cursor.peekIs('(') || cursor.peekIs('::'))) {
    const method = parseSegment(cursor, 'value');
    const values = cursor.list('(', parseElement);
    return { kind: 'methodCall', span: cursor.spanFrom(start), receiver: base, method, arguments: values };
  }
  const names = parseFieldNames(cursor);
  const whole = cursor.spanFrom(start);
  const inner: Expression =
    names.length > 1
      ? { kind: 'field', span: { ...whole, end: whole.end - names[1].name.length - 1 }, base, name: names[0] }
      : base;
  return { kind: 'field', span: whole, base: inner, name: names[names.length - 1] };
}

/** One field name, or two where the lexer took `0.1` for a number. */
export function parseFieldNames(cursor: Cursor): Identifier[] {
  if (cursor.at('$literal')) return cursor.within('$literal', parseFieldNames);
  if (cursor.at('$expr')) return cursor.within('$expr', parseFieldNames);
  if (!/^\d+\.\d+$/.test(cursor.text)) return [parseFieldName(cursor)];
  const { text, span } = cursor.token();
  return text.split('.').map((name) => ({ name, span, mark: undefined }));
}
