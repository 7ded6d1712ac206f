// Questions about stretches of the user's source.
import type { SourceRange, TextEdit } from '../../engine';

export type LineRange = Pick<SourceRange, 'line' | 'column' | 'endLine' | 'endColumn'>;
type Place = Pick<SourceRange, 'line' | 'column'>;

function contains(range: SourceRange, { line, column }: Place): boolean {
  const isAfterStart = line > range.line || (line === range.line && column >= range.column);
  const isBeforeEnd = line < range.endLine || (line === range.endLine && column < range.endColumn);
  return range.libraryFile === undefined && isAfterStart && isBeforeEnd;
}

/** The item with the shortest range around a place; of equals, the last. */
export function innermostAt<Item extends { readonly range?: SourceRange }>(
  items: readonly Item[],
  place: Place,
): Item | undefined {
  let best: Item | undefined;
  let shortest = Number.POSITIVE_INFINITY;
  for (const item of items) {
    const { range } = item;
    if (!range || !contains(range, place) || range.end - range.start > shortest) continue;
    best = item;
    shortest = range.end - range.start;
  }
  return best;
}

export function applyEdits(source: string, edits: readonly TextEdit[]): string {
  return edits
    .toSorted((a, b) => b.range.start - a.range.start)
    .reduce(
      (text, { range, text: replacement }) => text.slice(0, range.start) + replacement + text.slice(range.end),
      source,
    );
}

/** The one replacement that turns `before` into `after` and leaves their common start and end alone. */
export function narrowestEdit(before: string, after: string): { start: number; end: number; text: string } {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start += 1;
  let kept = 0;
  while (kept < shorter - start && before.at(-1 - kept) === after.at(-1 - kept)) kept += 1;
  // Neither end may fall between the two halves of an astral character.
  if (/[\ud800-\udbff]/.test(before.charAt(start - 1))) start -= 1;
  if (kept > 0 && /[\udc00-\udfff]/.test(before.charAt(before.length - kept))) kept -= 1;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}
