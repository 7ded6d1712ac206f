// Parses patterns.
import type { Span } from '../source/span';
import type { Expression, FieldPattern, Identifier, Path, Pattern, PatternOf } from './ast';
import { parseAttributed } from './attributes';
import { type Cursor, identifierOf, isName } from './cursor';
import { syntaxError } from './errors';
import { atMacroInput, parseMacroInput, parsePath, parseSignedLiteral, startsLiteral, startsPath } from './parse-types';

const PATTERN_STARTS: ReadonlySet<string> = new Set('_ & && ( [ - .. ..= ref mut box $pat $pat_param $expr'.split(' '));
/** What follows a name that starts a path and is not a variable. */
const PATH_CONTINUATIONS: ReadonlySet<string | undefined> = new Set(['::', '(', '{', '!', '..', '..=', '...']);

export function startsPattern(cursor: Cursor): boolean {
  return PATTERN_STARTS.has(cursor.text) || startsLiteral(cursor) || startsPath(cursor);
}

export function bindingPattern(name: Identifier, isMutable = false, span = name.span): PatternOf<'binding'> {
  const local = { name: name.name, span: name.span, isMutable };
  return { kind: 'binding', span, name, local, byReference: undefined, subpattern: undefined };
}

export function parsePattern(cursor: Cursor): Pattern {
  cursor.eat('|');
  const start = cursor.span;
  const alternatives = [parseSinglePattern(cursor)];
  while (cursor.eat('|')) alternatives.push(parseSinglePattern(cursor));
  return alternatives.length === 1 ? alternatives[0] : { kind: 'or', span: cursor.spanFrom(start), alternatives };
}

/** A pattern with no `|` at its top level. */
export function parseSinglePattern(cursor: Cursor): Pattern {
  const start = cursor.span;
  switch (cursor.text) {
    case '_':
      cursor.advance();
      return { kind: 'wildcard', span: start };
    case '&':
    case '&&': {
      cursor.eatPrefix('&');
      const isMutable = cursor.eat('mut');
      const target = cursor.nested(parseSinglePattern);
      return { kind: 'reference', span: cursor.spanFrom(start), isMutable, target };
    }
    case '(':
      return cursor.within('(', (inner) => {
        const elements = parseElements(inner);
        const isParenthesized =
          elements.length === 1 && elements[0].kind !== 'rest' && inner.trees.at(-1)?.text !== ',';
        return isParenthesized ? elements[0] : { kind: 'tuple', span: start, elements };
      });
    case '[':
      return { kind: 'slice', span: start, elements: cursor.within('[', parseElements) };
    case '..':
    case '..=':
      return parseRange(cursor, start, undefined);
    case 'ref':
    case 'mut':
      return parseBinding(cursor);
    case 'box':
      cursor.unsupported('`box` patterns');
      cursor.advance();
      return cursor.nested(parseSinglePattern);
    case '$pat':
      return cursor.within('$pat', parsePattern);
    case '$pat_param':
      return cursor.within('$pat_param', parsePattern);
    default:
      return parseValuePattern(cursor);
  }
}

function parseElements(cursor: Cursor): Pattern[] {
  const elements = cursor.separated(parsePattern);
  const rests = elements.filter(
    (element) => (element.kind === 'binding' ? element.subpattern : element)?.kind === 'rest',
  );
  if (rests.length > 1) throw syntaxError('`..` can stand only once in a pattern', rests[1].span);
  return elements;
}

function parseValuePattern(cursor: Cursor): Pattern {
  const start = cursor.span;
  if (
    cursor.atKind('identifier') &&
    /^[=:]$/.test(cursor.peek()?.text ?? '') &&
    !startsPath(cursor) &&
    !startsLiteral(cursor)
  ) {
    throw syntaxError(`\`${cursor.text}\` is a keyword, and cannot be a name`, start, {
      help: `Choose another, or write \`r#${cursor.text}\`.`,
    });
  }
  if (isName(cursor.tree) && !PATH_CONTINUATIONS.has(cursor.peek()?.text)) return parseBinding(cursor);
  const value = parseRangeEnd(cursor);
  if (cursor.text.startsWith('..')) return parseRange(cursor, start, value);
  if (value.kind === 'macro') return value;
  if (value.kind === 'literal' || (value.kind === 'unary' && value.operator === '-'))
    return { kind: 'literal', span: value.span, value };
  if (value.kind !== 'path') throw syntaxError('only a literal or a path can be used as a pattern', value.span);
  const { path } = value;
  if (atMacroInput(cursor)) return parseMacroInput(cursor, path);
  if (cursor.at('{')) return parseStructPattern(cursor, path);
  if (!cursor.at('(')) return { kind: 'path', span: path.span, path };
  const elements = cursor.within('(', parseElements);
  return { kind: 'tupleStruct', span: cursor.spanFrom(start), path, elements };
}

function parseRangeEnd(cursor: Cursor): Expression {
  if (!startsPath(cursor)) return parseSignedLiteral(cursor, 'a pattern');
  const path = parsePath(cursor, 'value');
  return { kind: 'path', span: path.span, path };
}

function parseRange(cursor: Cursor, from: Span, start: Expression | undefined): Pattern {
  const operator = cursor.token();
  if (operator.text === '...') {
    throw syntaxError('`...` in a range pattern is now written `..=`', operator.span, {
      code: 'E0783',
      fix: { title: 'Use `..=`', edits: [{ span: operator.span, text: '..=' }] },
    });
  }
  const isInclusive = operator.text === '..=';
  const hasEnd = isInclusive || startsLiteral(cursor) || startsPath(cursor) || cursor.at('-') || cursor.at('$expr');
  const end = hasEnd ? parseRangeEnd(cursor) : undefined;
  if (!start && !end) return { kind: 'rest', span: from };
  return { kind: 'range', span: cursor.spanFrom(from), start, end, isInclusive };
}

function parseBinding(cursor: Cursor): PatternOf<'binding'> {
  const start = cursor.span;
  const isReference = cursor.eat('ref');
  const isMutable = cursor.eat('mut');
  const name = cursor.name();
  const subpattern = cursor.eat('@') ? cursor.nested(parseSinglePattern) : undefined;
  const local = { name: name.name, span: name.span, isMutable: isMutable && !isReference };
  const referenceKind = isMutable ? 'mutable' : 'shared';
  const byReference = isReference ? referenceKind : undefined;
  return { kind: 'binding', span: cursor.spanFrom(start), name, local, byReference, subpattern };
}

function parseStructPattern(cursor: Cursor, path: Path): Pattern {
  let hasRest = false;
  const fields = cursor.list('{', (inner) =>
    parseAttributed(inner, () => {
      if (!inner.eat('..')) return parseFieldPattern(inner);
      hasRest = true;
      inner.expectEnd();
      return undefined;
    }),
  );
  return { kind: 'struct', span: cursor.spanFrom(path.span), path, fields, hasRest };
}

function parseFieldPattern(cursor: Cursor): FieldPattern {
  if (!cursor.peekIs(':')) {
    const pattern = parseBinding(cursor);
    return { name: pattern.name, pattern };
  }
  const name = parseFieldName(cursor);
  cursor.expect(':');
  return { name, pattern: parsePattern(cursor) };
}

export function parseFieldName(cursor: Cursor): Identifier {
  return cursor.atKind('integer') ? identifierOf(cursor.token()) : cursor.name();
}
