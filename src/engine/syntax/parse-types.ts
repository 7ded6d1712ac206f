// Parses types, and the paths, bounds and generics that they are entangled with.
import type { Span } from '../source/span';
import type {
  AssociatedConstraint,
  Bound,
  Expression,
  GenericArgument,
  GenericArguments,
  Identifier,
  MacroCall,
  Path,
  PathSegment,
  Type,
} from './ast';
import { parseAttributed, parseOuterAttributes } from './attributes';
import { type Cursor, identifierOf, isName } from './cursor';
import { syntaxError } from './errors';
import type { GenericParameter, WherePredicate } from './items';
import { literalValue, stringValue } from './literals';
import { isLiteralToken, type TokenTree } from './tokens';

/** In a type `a<b>` has generic arguments; in a value they need `::<`. */
export type PathStyle = 'type' | 'value';

const PATH_KEYWORDS: ReadonlySet<string> = new Set(['self', 'Self', 'super', 'crate']);
const TYPE_STARTS: ReadonlySet<string> = new Set('( [ ! * & && _ fn unsafe extern for dyn impl $ty'.split(' '));
const NONE: readonly never[] = [];

export function isSegment(tree: TokenTree | undefined): boolean {
  return tree !== undefined && (isName(tree) || PATH_KEYWORDS.has(tree.text));
}

export function startsPath(cursor: Cursor): boolean {
  const { text } = cursor;
  return isSegment(cursor.tree) || text === '::' || text === '<' || text === '<<' || text === '$path' || text === '$ty';
}

export function startsType(cursor: Cursor): boolean {
  return TYPE_STARTS.has(cursor.text) || startsPath(cursor);
}

export function plainSegment({ name, span, mark }: Identifier, generics?: GenericArguments): PathSegment {
  return { name, span, mark, generics };
}

export function makePath(span: Span, segments: readonly PathSegment[], isGlobal = false): Path {
  return { span, selfType: undefined, traitLength: 0, isGlobal, segments };
}

export function parsePath(cursor: Cursor, style: PathStyle): Path {
  const start = cursor.span;
  if (cursor.at('$path') || cursor.at('$ty')) return parseFragmentPath(cursor, style);
  if (cursor.eatPrefix('<')) {
    const selfType = parseType(cursor);
    const trait = cursor.eat('as') ? cursor.nested((inner) => parsePath(inner, 'type')) : undefined;
    if (!cursor.eatPrefix('>')) throw cursor.expected('`>`');
    cursor.expect('::');
    const segments = [...(trait?.segments ?? NONE), ...parseSegments(cursor, style)];
    const traitLength = trait?.segments.length ?? 0;
    return { span: cursor.spanFrom(start), selfType, traitLength, isGlobal: trait?.isGlobal ?? false, segments };
  }
  const isGlobal = cursor.eat('::');
  const segments = parseSegments(cursor, style);
  return makePath(cursor.spanFrom(start), segments, isGlobal);
}

function parseFragmentPath(cursor: Cursor, style: PathStyle): Path {
  const start = cursor.span;
  const type = cursor.within(cursor.at('$ty') ? '$ty' : '$path', parseType);
  if (cursor.at('::') && isSegment(cursor.peek())) {
    cursor.advance();
    const segments = parseSegments(cursor, style);
    return { span: cursor.spanFrom(start), selfType: type, traitLength: 0, isGlobal: false, segments };
  }
  if (type.kind !== 'path') throw syntaxError('expected a path, found another kind of type', type.span);
  return type.path;
}

function parseSegments(cursor: Cursor, style: PathStyle): PathSegment[] {
  const segments = [parseSegment(cursor, style)];
  while (cursor.eat('::')) segments.push(parseSegment(cursor, style));
  return segments;
}

export function parseSegment(cursor: Cursor, style: PathStyle): PathSegment {
  if (!isSegment(cursor.tree)) throw cursor.expected('a name');
  const name = identifierOf(cursor.token());
  const hasTurbofish = cursor.at('::') && (cursor.peekIs('<') || cursor.peekIs('<<'));
  if (hasTurbofish) cursor.advance();
  if (!hasTurbofish && style === 'value') return plainSegment(name);
  if (cursor.at('<') || cursor.at('<<')) return plainSegment(name, cursor.nested(parseAngleArguments));
  return plainSegment(name, cursor.at('(') ? parseParenthesizedArguments(cursor) : undefined);
}

/** `<a, b,>`, with the cursor on the `<`. */
function parseAngleList(cursor: Cursor, parseElement: () => void): void {
  cursor.eatPrefix('<');
  while (!cursor.eatPrefix('>')) {
    parseElement();
    if (!cursor.eat(',') && cursor.text[0] !== '>') throw cursor.expected('`,` or `>`');
  }
}

function parseAngleArguments(cursor: Cursor): GenericArguments {
  const start = cursor.span;
  const lifetimes: Identifier[] = [];
  const values: GenericArgument[] = [];
  const constraints: AssociatedConstraint[] = [];
  parseAngleList(cursor, () => {
    const lifetime = cursor.eatLifetime();
    if (lifetime) {
      lifetimes.push(lifetime);
    } else if (startsType(cursor)) {
      const type = parseType(cursor);
      const name = type.kind === 'path' && type.path.segments.length === 1 ? type.path.segments[0] : undefined;
      if (name && cursor.eat('=')) constraints.push({ name, type: parseType(cursor), bounds: NONE });
      else if (name && cursor.eat(':')) constraints.push({ name, type: undefined, bounds: parseBounds(cursor) });
      else values.push({ kind: 'type', type });
    } else {
      values.push({ kind: 'const', value: parseConstArgument(cursor) });
    }
  });
  return { span: cursor.spanFrom(start), lifetimes, arguments: values, constraints, isParenthesized: false };
}

function parseConstArgument(cursor: Cursor): Expression {
  if (cursor.at('{') || cursor.at('$block')) return cursor.context.block(cursor);
  if (cursor.at('$expr')) return cursor.within('$expr', cursor.context.expression);
  if (!isName(cursor.tree)) return parseSignedLiteral(cursor, 'a type or a constant');
  const path = parsePath(cursor, 'value');
  return { kind: 'path', span: path.span, path };
}

export function startsLiteral({ tree, text }: Cursor): boolean {
  return tree !== undefined && (isLiteralToken(tree) || text === 'true' || text === 'false' || text === '$literal');
}

/** A literal, with or without a minus sign. */
export function parseSignedLiteral(cursor: Cursor, expectation = 'a literal'): Expression {
  const start = cursor.span;
  if (cursor.eat('-')) {
    const operand = cursor.nested(parseSignedLiteral);
    return { kind: 'unary', span: cursor.spanFrom(start), operator: '-', operand };
  }
  if (cursor.at('$literal')) return cursor.within('$literal', parseSignedLiteral);
  if (cursor.at('$expr')) return cursor.within('$expr', cursor.context.expression);
  if (!startsLiteral(cursor)) throw cursor.expected(expectation);
  return { kind: 'literal', span: start, literal: literalValue(cursor.token()) };
}

function parseParenthesizedArguments(cursor: Cursor): GenericArguments {
  const start = cursor.span;
  const inputs: Type = { kind: 'tuple', span: start, elements: cursor.list('(', parseType) };
  const type: Type = parseResultType(cursor, false) ?? { kind: 'tuple', span: start, elements: [] };
  return {
    span: cursor.spanFrom(start),
    lifetimes: NONE,
    arguments: [{ kind: 'type', type: inputs }],
    constraints: [{ name: plainSegment({ name: 'Output', span: type.span, mark: undefined }), type, bounds: NONE }],
    isParenthesized: true,
  };
}

export function parseResultType(cursor: Cursor, allowsPlus = true): Type | undefined {
  return cursor.eat('->') ? parseType(cursor, allowsPlus) : undefined;
}

/** After a path: `!` and a group. */
export function atMacroInput(cursor: Cursor): boolean {
  return cursor.at('!') && cursor.peek()?.kind === 'group';
}

export function parseMacroInput(cursor: Cursor, path: Path): MacroCall {
  cursor.expect('!');
  const input = cursor.group();
  return { kind: 'macro', span: cursor.spanFrom(path.span), path, input };
}

/** Without `allowsPlus`, a `+` is left for the enclosing syntax, as in `&dyn A + B` or `x as usize + 1`. */
export function parseType(cursor: Cursor, allowsPlus = true): Type {
  const start = cursor.span;
  switch (cursor.text) {
    case '(':
      return cursor.within('(', (inner) => {
        const elements = inner.separated(parseType);
        const isParenthesized = elements.length === 1 && inner.trees.at(-1)?.text !== ',';
        return isParenthesized ? elements[0] : { kind: 'tuple', span: start, elements };
      });
    case '[':
      return cursor.within('[', (inner) => {
        const element = parseType(inner);
        if (inner.atEnd()) return { kind: 'slice', span: start, element };
        inner.expect(';');
        return { kind: 'array', span: start, element, length: inner.context.expression(inner) };
      });
    case '&':
    case '&&':
    case '*': {
      const type = cursor.nested(parsePointerType);
      if (!allowsPlus || !cursor.at('+')) return type;
      throw syntaxError('`+` is ambiguous after a reference or a pointer', type.span, {
        help: 'Use parentheses: `&(dyn A + B)`.',
      });
    }
    case '!':
    case '_':
      return { kind: cursor.token().text === '!' ? 'never' : 'infer', span: start };
    case 'dyn':
    case 'impl': {
      const kind = cursor.token().text === 'dyn' ? 'dyn' : 'impl';
      const bounds = cursor.nested((inner) => (allowsPlus ? parseBounds(inner) : [parseBound(inner)]));
      if (bounds.length === 0) throw cursor.expected('a trait');
      return { kind, span: cursor.spanFrom(start), bounds };
    }
    case 'for':
    case 'fn':
    case 'unsafe':
    case 'extern':
      return cursor.nested(parseFunctionPointer);
    default:
      return parsePathType(cursor);
  }
}

function parsePathType(cursor: Cursor): Type {
  if (cursor.at('$ty') && !cursor.peekIs('::')) return cursor.within('$ty', parseType);
  if (!startsPath(cursor)) throw cursor.expected('a type');
  const path = cursor.nested((inner) => parsePath(inner, 'type'));
  return atMacroInput(cursor) ? parseMacroInput(cursor, path) : { kind: 'path', span: path.span, path };
}

function parsePointerType(cursor: Cursor): Type {
  const start = cursor.span;
  if (cursor.eatPrefix('&')) {
    const lifetime = cursor.eatLifetime();
    const isMutable = cursor.eat('mut');
    const target = parseType(cursor, false);
    return { kind: 'reference', span: cursor.spanFrom(start), lifetime, isMutable, target };
  }
  cursor.expect('*');
  const isMutable = cursor.eat('mut');
  if (!isMutable && !cursor.eat('const')) throw cursor.expected('`const` or `mut` after the `*` of a raw pointer');
  const target = parseType(cursor, false);
  return { kind: 'pointer', span: cursor.spanFrom(start), isMutable, target };
}

function parseFunctionPointer(cursor: Cursor): Type {
  const start = cursor.span;
  const binder = parseBinder(cursor);
  const isUnsafe = cursor.eat('unsafe');
  const abi = parseAbi(cursor);
  cursor.expect('fn');
  const parameters = cursor.list('(', (inner) => {
    parseOuterAttributes(inner);
    if (inner.atKind('identifier') && inner.peekIs(':')) {
      inner.advance();
      inner.advance();
    }
    return parseType(inner);
  });
  const result = parseResultType(cursor, false);
  return { kind: 'function', span: cursor.spanFrom(start), binder, isUnsafe, abi, parameters, result };
}

export function parseAbi(cursor: Cursor): string | undefined {
  if (!cursor.eat('extern')) return undefined;
  if (cursor.at('$literal')) return stringValue(cursor.group('$literal').trees[0]);
  return cursor.atKind('string') ? stringValue(cursor.token()) : 'C';
}

/** `for<'a>`. */
export function parseBinder(cursor: Cursor): readonly GenericParameter[] {
  return cursor.eat('for') ? parseGenericParameters(cursor) : NONE;
}

function parseBounds(cursor: Cursor): Bound[] {
  const bounds: Bound[] = [];
  while (startsPath(cursor) || cursor.atKind('lifetime') || /^(?:\?|\(|for|use|async)$/.test(cursor.text)) {
    bounds.push(parseBound(cursor));
    if (!cursor.eat('+')) break;
  }
  return bounds;
}

export function parseOptionalBounds(cursor: Cursor): readonly Bound[] {
  return cursor.eat(':') ? parseBounds(cursor) : NONE;
}

function parseBound(cursor: Cursor): Bound {
  const start = cursor.span;
  if (cursor.at('(')) return cursor.within('(', parseBound);
  const lifetime = cursor.eatLifetime();
  if (lifetime) return { kind: 'lifetime', span: start, lifetime };
  if (cursor.eat('use')) {
    const captures: Identifier[] = [];
    parseAngleList(cursor, () => captures.push(cursor.eatLifetime() ?? parseSegment(cursor, 'value')));
    return { kind: 'use', span: cursor.spanFrom(start), captures };
  }
  const binder = parseBinder(cursor);
  if (cursor.eat('async')) cursor.unsupported('`async` closures', start);
  const isMaybe = cursor.eat('?');
  const path = cursor.nested((inner) => parsePath(inner, 'type'));
  return { kind: 'trait', span: cursor.spanFrom(start), path, isMaybe, binder };
}

export function parseGenericParameters(cursor: Cursor): readonly GenericParameter[] {
  if (!cursor.at('<')) return NONE;
  const parameters: GenericParameter[] = [];
  parseAngleList(cursor, () => {
    const parameter = parseAttributed(cursor, (inner) => inner.nested(parseGenericParameter));
    if (parameter) parameters.push(parameter);
  });
  return parameters;
}

function parseGenericParameter(cursor: Cursor): GenericParameter {
  const lifetime = cursor.eatLifetime();
  if (lifetime) return { kind: 'lifetime', name: lifetime, bounds: parseOptionalBounds(cursor) };
  const isConst = cursor.eat('const');
  const name = cursor.name();
  if (!isConst) {
    const bounds = parseOptionalBounds(cursor);
    return { kind: 'type', name, bounds, default: cursor.eat('=') ? parseType(cursor) : undefined };
  }
  cursor.expect(':');
  const type = parseType(cursor);
  return { kind: 'const', name, type, default: cursor.eat('=') ? parseConstArgument(cursor) : undefined };
}

export function parseWhereClause(cursor: Cursor): readonly WherePredicate[] {
  if (!cursor.eat('where')) return NONE;
  const predicates: WherePredicate[] = [];
  while (cursor.atKind('lifetime') || startsType(cursor)) {
    const lifetime = cursor.eatLifetime();
    if (lifetime) {
      predicates.push({ kind: 'lifetime', lifetime, bounds: parseOptionalBounds(cursor) });
    } else {
      const binder = parseBinder(cursor);
      const type = parseType(cursor);
      cursor.expect(':');
      predicates.push({ kind: 'type', binder, type, bounds: parseBounds(cursor) });
    }
    if (!cursor.eat(',')) break;
  }
  return predicates;
}
