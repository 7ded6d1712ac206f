// Runs at build time. Makes the embed's edition of the library: no comments or layout, and with the body of each
// function, impl and trait that no lesson reads folded away, for `compact-sources.ts` to fetch when a program does.
import { DEFAULT_SETTINGS } from '../common/settings';
import { finish, runProgram } from '../engine';
import { libraryPaths, librarySource, stdNamesText } from '../engine/library/sources';
import { openedLibraryPaths } from '../engine/resolve/library-files';
import { SourceFile, type Span } from '../engine/source/span';
import { lex } from '../engine/syntax/lexer';
import { CLOSING_BRACKETS, Group, type TokenTree } from '../engine/syntax/tokens';
import { advise } from '../explain';
import { LESSONS } from '../lessons';
import { FOLD_MARK, type Pack, packNameOf, STD_NAMES_PATH } from './library-packs';

/** A shorter body costs less than the mark that would stand for it. */
const SHORTEST_FOLDED = 24;
const FOLDED_KEYWORDS = ['fn', 'impl', 'trait', 'struct', 'enum'];

export interface CompactLibrary {
  readonly files: Record<string, string>;
  readonly packs: Record<string, Pack>;
}

export function compactLibrary(): CompactLibrary {
  const read = groupsReadByLessons();
  const openedPaths = new Set(openedLibraryPaths());
  const files: Record<string, string> = {};
  const packs: Record<string, Pack> = {
    [packNameOf(STD_NAMES_PATH)]: { [STD_NAMES_PATH]: [JSON.stringify(JSON.parse(stdNamesText()))] },
  };
  for (const path of libraryPaths()) {
    const file = new SourceFile(path, librarySource(path) ?? '', false);
    const isUsed = openedPaths.has(path) || file.text.includes('#[macro_export]');
    const { text, folded } = isUsed ? compactFile(file, (group) => read.has(placeOf(group.span))) : foldWhole(file);
    files[path] = text;
    if (folded.length > 0) packs[packNameOf(path)] = { ...packs[packNameOf(path)], [path]: folded };
  }
  return { files, packs };
}

function foldWhole(file: SourceFile): { text: string; folded: string[] } {
  return { text: '', folded: [compactFile(file, () => true).text] };
}

function placeOf({ file, start }: Span): string {
  return `${file.name}:${start}`;
}

/** The engine reads a group's trees only when it needs them, so watching that getter tells what a run uses. */
function groupsReadByLessons(): Set<string> {
  const read = new Set<string>();
  const original = Object.getOwnPropertyDescriptor(Group.prototype, 'trees') ?? {};
  Object.defineProperty(Group.prototype, 'trees', {
    get(this: Group): unknown {
      read.add(placeOf(this.span));
      return original.get?.call(this);
    },
  });
  for (const lesson of LESSONS) {
    for (const { source = lesson.source, settings } of [lesson, lesson.comparison ?? lesson]) {
      finish(advise(runProgram(source, { ...DEFAULT_SETTINGS, ...lesson.settings, ...settings })));
    }
  }
  Object.defineProperty(Group.prototype, 'trees', original);
  return read;
}

/** `folded` holds the bodies that the marks in `text` stand for, in order. */
export function compactFile(file: SourceFile, isKept: (group: Group) => boolean): { text: string; folded: string[] } {
  const folded: string[] = [];

  function print(trees: readonly TokenTree[], mayFold: boolean): string {
    let text = '';
    let itemStart = 0;
    trees.forEach((tree, index) => {
      text += gapBefore(tree, trees[index - 1]);
      text += tree.kind === 'group' ? printGroup(tree, trees.slice(itemStart, index), mayFold) : tree.text;
      if (tree.text === ';' || tree.text === '{') itemStart = index + 1;
    });
    return text;
  }

  function printGroup(group: Group, header: readonly TokenTree[], mayFold: boolean): string {
    const words = header.map(({ text }) => text);
    const isBody =
      group.text === '{' &&
      FOLDED_KEYWORDS.some((keyword) => words.includes(keyword)) &&
      !words.includes('macro_rules') &&
      words.at(-1) !== '!';
    if (!mayFold || !isBody || isKept(group) || print(group.trees, false).length < SHORTEST_FOLDED) {
      return group.text + print(group.trees, mayFold) + CLOSING_BRACKETS[group.text];
    }
    folded.push(print(group.trees, false));
    const isSearched =
      !words.includes('fn') && (words.includes('trait') || (words.includes('impl') && !words.includes('for')));
    return `${FOLD_MARK}${isSearched ? memberHints(group.trees) : ''}}`;
  }

  return { text: print(lex(file), true), folded };
}

/** Keeps the layout that the library's outline goes by: top-level items, and any `impl`, start a line. */
function gapBefore(tree: TokenTree, previous: TokenTree | undefined): string {
  const { file, start } = tree.span;
  const lineStart = file.text.lastIndexOf('\n', start) + 1;
  if (lineStart === start && tree.text !== '{' && tree.text !== 'where') return '\n';
  const startsLine = file.text.slice(lineStart, start).trim() === '';
  if (startsLine && tree.text === 'impl') return '\n ';
  if (!previous || previous.span.end === start) return '';
  return previous.text === '<' || (startsLine && (previous.text === ';' || previous.text === '{' || tree.text === '.'))
    ? ''
    : ' ';
}

/** Traits and inherent impls are found by searching their text for a member's name, or for a macro that may write it. */
function memberHints(trees: readonly TokenTree[]): string {
  const hints = trees.flatMap(({ text }, index) => {
    const next = trees.at(index + 1);
    if (next?.text === '!' && trees.at(index + 2)?.kind === 'group') return `${text}! ${namesIn(trees[index + 2])}`;
    const isDeclaration =
      /^(?:fn|const|type)$/.test(text) && next?.kind === 'identifier' && next.text !== 'fn' && next.text !== 'unsafe';
    return isDeclaration ? `${text} ${next.text}` : [];
  });
  return hints.join(' ');
}

function namesIn(tree: TokenTree): string {
  if (tree.kind === 'group') return tree.trees.map(namesIn).filter(Boolean).join(' ');
  return tree.kind === 'identifier' ? tree.text : '';
}
