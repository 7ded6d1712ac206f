// Parses function items.
import type { Span } from '../source/span';
import type { Block, Type } from './ast';
import { parseAttributed } from './attributes';
import { Cursor, identifierOf } from './cursor';
import type { FunctionItem, ItemHead, Parameter } from './items';
import { bindingPattern, parseSinglePattern } from './parse-patterns';
import {
  makePath,
  parseAbi,
  parseGenericParameters,
  parseResultType,
  parseType,
  parseWhereClause,
  plainSegment,
} from './parse-types';
import type { Group } from './tokens';

const QUALIFIERS: ReadonlySet<string | undefined> = new Set(['const', 'async', 'unsafe', 'safe', 'extern', '$literal']);

export function startsFunction(cursor: Cursor): boolean {
  let distance = 0;
  while (QUALIFIERS.has(cursor.peek(distance)?.text) || (distance > 0 && cursor.peek(distance)?.kind === 'string'))
    distance++;
  return cursor.peekIs('fn', distance);
}

/** `foreignAbi` is that of the enclosing `extern` block. */
export function parseFunction(cursor: Cursor, head: ItemHead, foreignAbi?: string): FunctionItem {
  const isConst = cursor.eat('const');
  if (cursor.at('async')) cursor.unsupported('`async` functions');
  cursor.eat('async');
  const isUnsafe = !cursor.eat('safe') && (cursor.eat('unsafe') || foreignAbi !== undefined);
  const abi = parseAbi(cursor) ?? foreignAbi;
  cursor.expect('fn');
  const name = cursor.name();
  const genericParameters = parseGenericParameters(cursor);
  const parameters = cursor.list('(', (inner) => parseAttributed(inner, parseParameter));
  const first = parameters.at(0)?.pattern;
  const result = parseResultType(cursor);
  const generics = { parameters: genericParameters, predicates: parseWhereClause(cursor) };
  const parseBody = cursor.eat(';') ? undefined : deferBody(cursor);
  return {
    kind: 'function',
    span: cursor.spanFrom(head.span),
    attributes: head.attributes,
    visibility: head.visibility,
    name,
    generics,
    isConst,
    isUnsafe,
    abi,
    hasSelf: first?.kind === 'binding' && first.name.name === 'self',
    parameters,
    result,
    parseBody,
  };
}

function deferBody(cursor: Cursor): () => Block {
  const { context } = cursor;
  const body = cursor.group(cursor.at('$block') ? '$block' : '{');
  return defer(cursor, body, () => context.block(new Cursor([body], body.span, context)));
}

/** The library's groups are parsed when they are needed; the user's at once, so that syntax errors come first. */
export function defer<Result>(cursor: Cursor, group: Group, parse: () => Result): () => Result {
  if (!group.span.file.isUser || cursor.context.isSkipping) return parse;
  const result = parse();
  return () => result;
}

function parseParameter(cursor: Cursor): Parameter | undefined {
  const start = cursor.span;
  if (startsSelfParameter(cursor)) return parseSelfParameter(cursor);
  if (cursor.eat('...')) {
    cursor.unsupported('variadic C functions', start);
    return undefined;
  }
  const pattern = parseSinglePattern(cursor);
  if (!cursor.eat(':')) throw cursor.expected('`:` and a type', { help: 'A parameter is written `name: Type`.' });
  const type = parseType(cursor);
  return { span: cursor.spanFrom(start), pattern, type };
}

function startsSelfParameter(cursor: Cursor): boolean {
  let distance = cursor.at('&') ? 1 : 0;
  if (cursor.peek(distance)?.kind === 'lifetime') distance++;
  if (cursor.peekIs('mut', distance)) distance++;
  return cursor.peekIs('self', distance) && !cursor.peekIs('::', distance + 1);
}

function parseSelfParameter(cursor: Cursor): Parameter {
  const start = cursor.span;
  const isReference = cursor.eat('&');
  const lifetime = cursor.eatLifetime();
  const isMutable = cursor.eat('mut');
  const name = identifierOf(cursor.token());
  const pattern = bindingPattern(name, isMutable && !isReference);
  const target = !isReference && cursor.eat(':') ? parseType(cursor) : selfType(name.span);
  const span = cursor.spanFrom(start);
  return { span, pattern, type: isReference ? { kind: 'reference', span, lifetime, isMutable, target } : target };
}

function selfType(span: Span): Type {
  return { kind: 'path', span, path: makePath(span, [plainSegment({ name: 'Self', span, mark: undefined })]) };
}
