// Parses attributes, and answers questions about them.
import type { Span } from '../source/span';
import type { Cursor } from './cursor';
import { syntaxError } from './errors';
import type { Attribute } from './items';
import { compactText } from './print-tokens';
import { splitAtCommas, type TokenTree, withoutFragments } from './tokens';

const NO_ATTRIBUTES: readonly Attribute[] = [];

export function findAttribute(attributes: readonly Attribute[], name: string): Attribute | undefined {
  return attributes.find((attribute) => attribute.name === name);
}

export function hasAttribute(attributes: readonly Attribute[], name: string): boolean {
  return findAttribute(attributes, name) !== undefined;
}

/** The arguments of every `#[name(…)]`, without spaces: `C`, `align(16)`, `feature="x"`. */
export function attributeArguments(attributes: readonly Attribute[], name: string): string[] {
  return attributes.flatMap((attribute) => (attribute.name === name ? argumentTrees(attribute).map(compactText) : []));
}

export function argumentTrees({ input: [group] }: Attribute): TokenTree[][] {
  return group?.kind === 'group' ? splitAtCommas(withoutFragments(group.trees)) : [];
}

/** Reads what stands between the square brackets. */
export function attributeFromTrees(written: readonly TokenTree[], span: Span): Attribute {
  const trees = withoutFragments(written);
  const [first, second] = trees;
  if (first?.text === 'unsafe' && second?.kind === 'group') return attributeFromTrees(second.trees, span);
  let length = 0;
  while (trees[length]?.kind === 'identifier' || trees[length]?.text === '::') length++;
  if (length === 0) throw syntaxError('expected the name of an attribute', span);
  return { name: compactText(trees.slice(0, length)), span, input: trees.slice(length) };
}

/** Parses outer attributes and then what they stand on. Returns nothing when `cfg` turns it off. */
export function parseAttributed<Node>(
  cursor: Cursor,
  parse: (cursor: Cursor, attributes: readonly Attribute[]) => Node,
): Node | undefined {
  if (!cursor.at('#')) return parse(cursor, NO_ATTRIBUTES);
  const attributes = cursor.context.configure(parseOuterAttributes(cursor));
  return attributes ? parse(cursor, attributes) : cursor.skip(() => parse(cursor, NO_ATTRIBUTES));
}

export function parseOuterAttributes(cursor: Cursor): Attribute[] {
  const attributes: Attribute[] = [];
  while (cursor.at('#')) {
    if (cursor.peekIs('!')) throw syntaxError('an inner attribute must come first in its file or block', cursor.span);
    attributes.push(parseAttribute(cursor));
  }
  return attributes;
}

export function parseInnerAttributes(cursor: Cursor): Attribute[] {
  const attributes: Attribute[] = [];
  while (cursor.at('#') && cursor.peekIs('!')) attributes.push(parseAttribute(cursor));
  return attributes;
}

function parseAttribute(cursor: Cursor): Attribute {
  const start = cursor.span;
  cursor.expect('#');
  cursor.eat('!');
  return attributeFromTrees(cursor.group('[').trees, cursor.spanFrom(start));
}
