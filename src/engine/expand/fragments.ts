// Finds how far a macro variable such as `$e:expr` reaches into the input.

import { parseAttributed } from '../syntax/attributes';
import type { Cursor } from '../syntax/cursor';
import { parseExpression } from '../syntax/parse-expressions';
import { parseItem, parseVisibility } from '../syntax/parse-items';
import { startsExpression } from '../syntax/parse-operands';
import { parsePattern, parseSinglePattern, startsPattern } from '../syntax/parse-patterns';
import { parseBareStatement, parseBlock } from '../syntax/parse-statements';
import { parsePath, parseType, startsLiteral, startsPath, startsType } from '../syntax/parse-types';
import { type FragmentKind, Group, isFragment, isLiteralToken, type TokenTree } from '../syntax/tokens';

interface FragmentGrammar {
  /** When this is false the rule does not match; when it is true, a failed parse is a syntax error. */
  readonly starts: (cursor: Cursor) => boolean;
  readonly parse: (cursor: Cursor) => unknown;
}

const advance = (cursor: Cursor): void => cursor.advance();
const hasInput = (cursor: Cursor): boolean => !cursor.atEnd();

const GRAMMARS: Readonly<Record<FragmentKind, FragmentGrammar>> = {
  tt: { starts: hasInput, parse: advance },
  ident: { starts: (cursor) => cursor.atKind('identifier') && !cursor.at('_'), parse: advance },
  lifetime: { starts: (cursor) => cursor.atKind('lifetime'), parse: advance },
  literal: { starts: startsLiteralFragment, parse: skipLiteral },
  block: { starts: (cursor) => cursor.at('{') || cursor.at('$block'), parse: parseBlock },
  expr: { starts: (cursor) => startsExpression(cursor) && !cursor.at('let'), parse: parseExpression },
  ty: { starts: startsType, parse: parseType },
  path: { starts: startsPath, parse: (cursor) => parsePath(cursor, 'type') },
  pat: { starts: (cursor) => startsPattern(cursor) || cursor.at('|'), parse: parsePattern },
  pat_param: { starts: startsPattern, parse: parseSinglePattern },
  stmt: { starts: hasInput, parse: parseBareStatement },
  item: { starts: hasInput, parse: (cursor) => parseAttributed(cursor, parseItem) },
  vis: { starts: hasInput, parse: parseVisibility },
  meta: { starts: (cursor) => startsPath(cursor) || cursor.at('$meta') || cursor.at('unsafe'), parse: skipMeta },
};

/** Consumes a fragment, and returns it as one tree. Returns nothing when none starts here. */
export function takeFragment(cursor: Cursor, kind: FragmentKind): TokenTree | undefined {
  const { starts, parse } = GRAMMARS[kind];
  if (!starts(cursor)) return undefined;
  const { tree: first, index: start, span } = cursor;
  parse(cursor);
  if (parse === advance) return first;
  const trees = cursor.trees.slice(start, cursor.index);
  if (trees.length === 1 && trees[0].text === `$${kind}`) return first;
  if (first && trees.length > 0) trees[0] = first;
  // A type such as `Vec<u8>` may end in the middle of a `>>`.
  const split = cursor.trees.at(cursor.index);
  if (split && split.kind !== 'group' && split !== cursor.tree) {
    trees.push({ ...split, text: split.text.slice(0, -cursor.text.length) });
  }
  return new Group(`$${kind}`, cursor.spanFrom(span), trees);
}

function startsLiteralFragment(cursor: Cursor): boolean {
  const { tree } = cursor;
  if (tree?.kind === 'group' && tree.text === '$expr') {
    const inner = cursor.inside(tree);
    inner.eat('-');
    return inner.index === tree.trees.length - 1 && startsLiteralFragment(inner);
  }
  const next = cursor.peek();
  return startsLiteral(cursor) || (cursor.at('-') && next !== undefined && (isLiteralToken(next) || isFragment(next)));
}

function skipLiteral(cursor: Cursor): void {
  cursor.eat('-');
  cursor.advance();
}

function skipMeta(cursor: Cursor): void {
  if (cursor.eat('$meta')) return;
  if (!cursor.eat('unsafe')) parsePath(cursor, 'value');
  if (cursor.eat('=')) parseExpression(cursor);
  else if (cursor.atKind('group')) cursor.advance();
}
