// Parses items other than functions.
import type { Identifier } from './ast';
import { parseAttributed, parseInnerAttributes } from './attributes';
import { type Cursor, identifierOf, isName } from './cursor';
import { syntaxError } from './errors';
import type { Attribute, Field, FieldShape, Generics, Import, Item, ItemHead, Variant, Visibility } from './items';
import { defer, parseFunction, startsFunction } from './parse-functions';
import {
  atMacroInput,
  isSegment,
  parseAbi,
  parseGenericParameters,
  parseMacroInput,
  parseOptionalBounds,
  parsePath,
  parseType,
  parseWhereClause,
  startsPath,
} from './parse-types';

const PRIVATE: Visibility = { kind: 'private' };
const PUBLIC: Visibility = { kind: 'public' };
const ITEM_KEYWORDS: ReadonlySet<string> = new Set(
  'pub fn struct enum trait impl type mod use extern static $item $vis'.split(' '),
);

const ITEM_ADVICE: ReadonlyMap<string, string> = new Map([
  ['let', 'Outside a function, use `const` or `static`.'],
  [';', 'No `;` follows the `}` that ends an item.'],
]);

/** Whether an item other than a macro call starts here, where an expression could too. */
export function startsItem(cursor: Cursor): boolean {
  switch (cursor.text) {
    case 'const':
    case 'unsafe':
      return !cursor.peekIs('{') && !cursor.peekIs('$block');
    case 'async':
      return startsFunction(cursor);
    case 'union':
      return isName(cursor.peek());
    case 'auto':
      return cursor.peekIs('trait');
    case 'macro_rules':
      return cursor.peekIs('!') && cursor.peek(2)?.kind === 'identifier';
    default:
      return ITEM_KEYWORDS.has(cursor.text);
  }
}

export function parseItems(cursor: Cursor, foreignAbi?: string): Item[] {
  const items: Item[] = [];
  parseInnerAttributes(cursor);
  while (!cursor.atEnd()) {
    const item = parseAttributed(cursor, (inner, attributes) => parseItem(inner, attributes, foreignAbi));
    if (item) items.push(item);
  }
  return items;
}

/** Returns nothing for a macro's `item` argument that its own `cfg` turns off. */
export function parseItem(cursor: Cursor, attributes: readonly Attribute[], foreignAbi?: string): Item | undefined {
  if (cursor.at('$item')) {
    return cursor.within('$item', (inner) =>
      parseAttributed(inner, (_, own) => parseItem(inner, [...attributes, ...own], foreignAbi)),
    );
  }
  const head: ItemHead = { span: cursor.span, attributes, visibility: parseVisibility(cursor) };
  if (cursor.at('default') && cursor.peek()?.kind === 'identifier') {
    cursor.unsupported('specialization');
    cursor.advance();
  }
  if (startsFunction(cursor)) return parseFunction(cursor, head, foreignAbi);
  const item = parseItemAfterVisibility(cursor, head);
  item.span = cursor.spanFrom(head.span);
  return item;
}

function parseItemAfterVisibility(cursor: Cursor, head: ItemHead): Item {
  const isUnsafe = cursor.eat('unsafe');
  if (cursor.peekIs('static')) cursor.eat('safe');
  if (cursor.at('struct') || (cursor.at('union') && isName(cursor.peek()))) return parseStruct(cursor, head);
  if (cursor.at('trait') || (cursor.at('auto') && cursor.peekIs('trait'))) return parseTrait(cursor, head, isUnsafe);
  if (cursor.at('const') || cursor.at('static')) return parseConstant(cursor, head);
  if (cursor.at('extern')) return parseExtern(cursor, head, isUnsafe);
  if (cursor.eat('impl')) return parseImpl(cursor, head, isUnsafe);
  if (cursor.eat('enum')) return parseEnum(cursor, head);
  if (cursor.eat('type')) return parseTypeAlias(cursor, head);
  if (cursor.eat('mod')) {
    const name = cursor.name();
    return { kind: 'module', ...head, name, parseMembers: cursor.eat(';') ? undefined : deferMembers(cursor) };
  }
  if (cursor.eat('use')) {
    const imports: Import[] = [];
    parseUseTree(cursor, false, [], imports);
    cursor.expectTerminator(';');
    return { kind: 'use', ...head, isExternCrate: false, imports };
  }
  return parseMacroItem(cursor, head);
}

export function parseVisibility(cursor: Cursor): Visibility {
  if (cursor.at('$vis')) return cursor.within('$vis', parseVisibility);
  if (!cursor.eat('pub')) return PRIVATE;
  const { tree } = cursor;
  if (tree?.kind !== 'group' || tree.text !== '(') return PUBLIC;
  // In a tuple struct, `pub (A, B)` is a public field whose type is a tuple.
  const first = tree.trees.at(0)?.text ?? '';
  if (first !== 'in' && !(tree.trees.length === 1 && /^(?:crate|self|super)$/.test(first))) return PUBLIC;
  return cursor.within('(', (inner) => {
    inner.eat('in');
    return { kind: 'restricted', path: parsePath(inner, 'value') };
  });
}

function deferMembers(cursor: Cursor): () => Item[] {
  const group = cursor.group('{');
  return defer(cursor, group, () => parseItems(cursor.inside(group)));
}

function parseGenerics(cursor: Cursor): Generics {
  return { parameters: parseGenericParameters(cursor), predicates: parseWhereClause(cursor) };
}

function parseStruct(cursor: Cursor, head: ItemHead): Item {
  const kind = cursor.token().text === 'union' ? 'union' : 'struct';
  const name = cursor.name();
  const generics = parseGenerics(cursor);
  const { shape, fields } = parseFields(cursor);
  if (shape === 'named') return { kind, ...head, name, generics, shape, fields };
  const predicates = [...generics.predicates, ...parseWhereClause(cursor)];
  cursor.expectTerminator(';');
  return { kind, ...head, name, generics: { parameters: generics.parameters, predicates }, shape, fields };
}

function parseFields(cursor: Cursor): { shape: FieldShape; fields: Field[] } {
  if (cursor.at('(')) {
    const unnamed = cursor.list('(', (inner) =>
      parseAttributed(inner, (_, attributes) => parseField(inner, attributes, false)),
    );
    const fields = unnamed.map((field, index) => ({ ...field, name: { ...field.name, name: String(index) } }));
    return { shape: 'tuple', fields };
  }
  if (!cursor.at('{')) return { shape: 'unit', fields: [] };
  const fields: Field[] = [];
  cursor.within('{', (inner) => {
    while (!inner.atEnd()) {
      const field = parseAttributed(inner, (_, attributes) => parseField(inner, attributes, true));
      if (field) fields.push(field);
      if (!inner.atEnd()) inner.expectTerminator(',');
    }
  });
  return { shape: 'named', fields };
}

function parseField(cursor: Cursor, attributes: readonly Attribute[], isNamed: boolean): Field {
  const start = cursor.span;
  const visibility = parseVisibility(cursor);
  const name = isNamed ? cursor.name() : { name: '', span: start, mark: undefined };
  if (isNamed) cursor.expect(':');
  const type = parseType(cursor);
  return { span: cursor.spanFrom(start), attributes, visibility, name, type };
}

function parseEnum(cursor: Cursor, head: ItemHead): Item {
  const name = cursor.name();
  const generics = parseGenerics(cursor);
  return {
    kind: 'enum',
    ...head,
    name,
    generics,
    variants: cursor.list('{', (inner) => parseAttributed(inner, parseVariant)),
  };
}

function parseVariant(cursor: Cursor, attributes: readonly Attribute[]): Variant {
  const visibility = parseVisibility(cursor);
  const name = cursor.name();
  const { shape, fields } = parseFields(cursor);
  const discriminant = cursor.eat('=') ? cursor.context.expression(cursor) : undefined;
  return {
    kind: 'variant',
    span: cursor.spanFrom(name.span),
    attributes,
    visibility,
    name,
    shape,
    fields,
    discriminant,
  };
}

function parseTrait(cursor: Cursor, head: ItemHead, isUnsafe: boolean): Item {
  const isAuto = cursor.eat('auto');
  cursor.expect('trait');
  const name = cursor.name();
  const parameters = parseGenericParameters(cursor);
  const supertraits = parseOptionalBounds(cursor);
  if (cursor.at('=')) cursor.unsupported('trait aliases');
  const generics = { parameters, predicates: parseWhereClause(cursor) };
  return { kind: 'trait', ...head, name, generics, isUnsafe, isAuto, supertraits, parseMembers: deferMembers(cursor) };
}

function parseImpl(cursor: Cursor, head: ItemHead, isUnsafe: boolean): Item {
  const parameters = parseGenericParameters(cursor);
  if (cursor.at('const')) cursor.unsupported('`const` trait impls');
  const isNegative = !cursor.peekIs('{') && cursor.eat('!');
  const first = parseType(cursor);
  const hasTrait = cursor.eat('for');
  if (hasTrait && first.kind !== 'path') throw syntaxError('expected a trait before `for`', first.span);
  const trait = hasTrait && first.kind === 'path' ? first.path : undefined;
  const selfType = hasTrait ? parseType(cursor) : first;
  const generics = { parameters, predicates: parseWhereClause(cursor) };
  const parseMembers = deferMembers(cursor);
  return { kind: 'impl', ...head, generics, isUnsafe, isNegative, isDerived: false, trait, selfType, parseMembers };
}

function parseTypeAlias(cursor: Cursor, head: ItemHead): Item {
  const name = cursor.name();
  const parameters = parseGenericParameters(cursor);
  const bounds = parseOptionalBounds(cursor);
  const leading = parseWhereClause(cursor);
  const type = cursor.eat('=') ? parseType(cursor) : undefined;
  const generics = { parameters, predicates: [...leading, ...parseWhereClause(cursor)] };
  cursor.expectTerminator(';');
  return { kind: 'typeAlias', ...head, name, generics, bounds, type };
}

function parseConstant(cursor: Cursor, head: ItemHead): Item {
  const kind = cursor.token().text === 'const' ? 'const' : 'static';
  const isMutable = kind === 'static' && cursor.eat('mut');
  const name = parseNameOrUnderscore(cursor);
  if (!cursor.eat(':')) throw syntaxError(`a \`${kind}\` needs a type, as in \`${name.name}: usize\``, name.span);
  const type = parseType(cursor);
  const value = cursor.eat('=') ? cursor.context.expression(cursor) : undefined;
  cursor.expectTerminator(';');
  return { kind, ...head, name, isMutable, type, value };
}

function parseNameOrUnderscore(cursor: Cursor): Identifier {
  return cursor.at('_') ? identifierOf(cursor.token()) : cursor.name();
}

function parseExtern(cursor: Cursor, head: ItemHead, isUnsafe: boolean): Item {
  const abi = parseAbi(cursor);
  if (!isUnsafe && cursor.at('{')) throw syntaxError('in edition 2024 this is written `unsafe extern`', head.span);
  if (!cursor.eat('crate'))
    return { kind: 'externBlock', ...head, members: cursor.within('{', (inner) => parseItems(inner, abi)) };
  const isSelf = cursor.at('self');
  const crate = isSelf ? { ...identifierOf(cursor.token()), name: 'crate' } : cursor.name();
  const name = cursor.eat('as') ? parseNameOrUnderscore(cursor) : crate;
  cursor.expectTerminator(';');
  const imports = [{ span: crate.span, isGlobal: !isSelf, segments: [crate], name, isTypeOnly: true }];
  return { kind: 'use', ...head, isExternCrate: true, imports };
}

function parseUseTree(cursor: Cursor, isUnderGlobal: boolean, prefix: readonly Identifier[], imports: Import[]): void {
  const start = cursor.span;
  const isGlobal = cursor.eat('::') || isUnderGlobal;
  const segments = [...prefix];
  do {
    if (cursor.eat('*')) {
      imports.push({ span: cursor.spanFrom(start), isGlobal, segments, name: undefined, isTypeOnly: false });
      return;
    }
    if (cursor.at('{')) {
      cursor.list('{', (inner) => parseUseTree(inner, isGlobal, segments, imports));
      return;
    }
    if (cursor.at('$path') || cursor.at('$ty')) segments.push(...parsePath(cursor, 'value').segments);
    else if (isSegment(cursor.tree)) segments.push(identifierOf(cursor.token()));
    else throw cursor.expected('a name');
  } while (cursor.eat('::'));
  const isTypeOnly = segments.length > 1 && segments[segments.length - 1].name === 'self';
  if (isTypeOnly) segments.pop();
  const name = cursor.eat('as') ? parseNameOrUnderscore(cursor) : segments[segments.length - 1];
  imports.push({ span: cursor.spanFrom(start), isGlobal, segments, name, isTypeOnly });
}

function parseMacroItem(cursor: Cursor, head: ItemHead): Item {
  if (cursor.at('macro')) cursor.unsupported('`macro` items');
  const isDefinition = cursor.at('macro_rules') && startsItem(cursor);
  if (!startsPath(cursor) || !(cursor.peekIs('!') || cursor.peekIs('::'))) {
    const help = ITEM_ADVICE.get(cursor.text);
    throw cursor.expected('an item such as `fn` or `struct`', { help });
  }
  const path = parsePath(cursor, 'value');
  if (isDefinition) {
    cursor.expect('!');
    const name = identifierOf(cursor.token());
    const rules = cursor.group();
    if (rules.text !== '{') cursor.expectTerminator(';');
    return { kind: 'macroRules', ...head, name, rules };
  }
  if (!atMacroInput(cursor)) throw cursor.expected('`!` and the arguments of a macro');
  const call = parseMacroInput(cursor, path);
  if (call.input.text !== '{') cursor.expectTerminator(';');
  return { kind: 'macro', ...head, call };
}
