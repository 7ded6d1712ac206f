// Draws the elements of a sequence or a text: as cells when they are few, as one slab to scale when they are many.
import { formatCount, formatSize } from '../common/sizes';
import type { SequenceValue, TextValue, Value } from '../engine';
import { BOX_HEIGHT, filledBox, VACANCY_WORDS, vacantBox } from './boxes';
import { type CardBuilder, PADDING } from './card';
import { toneColours } from './palette';
import type { Cell } from './scene';
import type { Rect, Shape } from './shapes';
import { SMALL_CODE, textWidth } from './text';
import { type Vacancy, vacancyOf } from './values';

const CELL_GAP = 3;
/** Room above a line of cells for an arrow to come in and turn down. */
const ARROW_LANE = 12;
const MOST_CHARACTER_CELLS = 26;
const MOST_SPARE_CELLS = 8;
const NARROWEST_SEGMENT = 14;

/** Consecutive elements that are drawn as one box. */
interface Stretch {
  readonly from: number;
  readonly count: number;
  readonly wordings: readonly string[];
  readonly vacancy?: Vacancy;
  readonly value?: Value;
}

export function addCells(card: CardBuilder, value: SequenceValue | TextValue, left: number): Cell[] {
  const right = card.width - PADDING;
  const { opened, singledOut } = card.context;
  const lane = opened.has(value.id) ? ARROW_LANE : 0;
  const stretches = [...(value.kind === 'text' ? characters(value) : runs(value)), ...spareCells(value)];
  const cells: Cell[] = [];
  let x = left;
  card.y += lane;
  for (const stretch of stretches) {
    const width = Math.min(right - left, Math.max(BOX_HEIGHT, textWidth(stretch.wordings[0] ?? '', SMALL_CODE) + 12));
    if (x + width > right) {
      x = left;
      card.y += BOX_HEIGHT + CELL_GAP + lane;
    }
    const area = { x, y: card.y, width, height: BOX_HEIGHT };
    card.draw(...stretchBox(card, stretch, area));
    cells.push({ ...area, from: stretch.from, count: stretch.count });
    if (stretch.value && (stretch.count === 1 || singledOut.has(stretch.value.id))) {
      const { id, typeName, size, summary } = stretch.value;
      card.nodes.push({ ...area, id, description: `[${stretch.from}]: ${typeName}, ${formatSize(size)}, ${summary}` });
    }
    x += width + CELL_GAP;
  }
  card.y += BOX_HEIGHT + 8;
  return cells;
}

/** The area of a slab at the card's cursor, which moves past it. */
export function reserveSlab(card: CardBuilder, size: number, left: number): Rect {
  const height = Math.round(28 + 52 * Math.min(1, size / card.context.scale));
  const area = { x: left, y: card.y, width: card.width - PADDING - left, height };
  card.y += height + 9;
  return area;
}

/** Draws a long sequence as one bar, split to scale into what is written, unwritten and spare. */
export function addSlab(card: CardBuilder, value: SequenceValue | TextValue, left: number): Cell[] {
  if (card.context.opened.has(value.id)) card.y += ARROW_LANE;
  const slab = reserveSlab(card, value.size, left);
  const written = value.kind === 'text' ? [wholeText(value)] : segments(value);
  const stretches = value.spare > 0 ? [...written, spareStretch(value)] : written;
  const total = stretches.reduce((sum, stretch) => sum + stretch.count, 0) || 1;
  const flexible = slab.width - stretches.length * NARROWEST_SEGMENT;
  const cells: Cell[] = [];
  let x = slab.x;
  for (const stretch of stretches) {
    const width = NARROWEST_SEGMENT + (flexible * stretch.count) / total;
    const area = { ...slab, x, width: stretch === stretches.at(-1) ? width : width - 2 };
    card.draw(...stretchBox(card, stretch, area));
    cells.push({ ...area, from: stretch.from, count: stretch.count });
    x += width;
  }
  if (value.kind === 'sequence') markSingledOutElements(card, value, cells);
  return cells;
}

/** The part of a cell that some of its elements take. */
export function narrowCell(cell: Cell, from: number, count: number): Rect | undefined {
  const start = Math.max(from, cell.from);
  const end = Math.min(from + count, cell.from + cell.count);
  if (start >= end) return undefined;
  const width = Math.min(cell.width, Math.max(6, (cell.width * (end - start)) / cell.count));
  const x = Math.min(cell.x + (cell.width * (start - cell.from)) / cell.count, cell.x + cell.width - width);
  return { x, y: cell.y, width, height: cell.height };
}

function markSingledOutElements(card: CardBuilder, value: SequenceValue, cells: readonly Cell[]): void {
  for (const item of value.items) {
    if (item.kind !== 'run' || !card.context.singledOut.has(item.value.id)) continue;
    const area = cells.map((cell) => narrowCell(cell, item.from, item.count)).find(Boolean);
    if (area) card.nodes.push({ ...area, id: item.value.id, description: `[${item.from}]: ${item.value.summary}` });
  }
}

function stretchBox(card: CardBuilder, stretch: Stretch, area: Rect): Shape[] {
  if (stretch.vacancy) return vacantBox(area, stretch.vacancy, stretch.wordings);
  const { soft, mid } = toneColours(card.header.tone);
  return filledBox(area, stretch.wordings, soft, mid);
}

function runs(sequence: SequenceValue): Stretch[] {
  if (sequence.length + sequence.spare === 0) return [{ from: 0, count: 0, wordings: ['empty'] }];
  return sequence.items.map((item) => {
    const { from, count } = item;
    if (item.kind === 'elided') return { from, count, wordings: [`… ${formatCount(count)} more`] };
    const vacancy = vacancyOf(item.value);
    const content = vacancy ? VACANCY_WORDS[vacancy] : item.value.summary;
    const single = vacancy === 'uninitialized' ? [] : [content];
    return {
      from,
      count,
      vacancy,
      value: item.value,
      wordings: count > 1 ? [`${content} × ${formatCount(count)}`] : single,
    };
  });
}

/** The runs, with neighbours in the same state joined. */
function segments(sequence: SequenceValue): Stretch[] {
  const joined: Stretch[] = [];
  for (const run of runs(sequence)) {
    const last = joined.at(-1);
    if (!last || last.vacancy !== run.vacancy) {
      joined.push(run.vacancy ? { ...run, wordings: [...run.wordings, VACANCY_WORDS[run.vacancy]] } : run);
      continue;
    }
    const count = last.count + run.count;
    const wording = last.vacancy ? VACANCY_WORDS[last.vacancy] : `${formatCount(count)} written`;
    joined[joined.length - 1] = { ...last, count, wordings: [wording] };
  }
  return joined.length === 1 && !joined[0].vacancy ? [{ ...joined[0], wordings: [sequence.summary] }] : joined;
}

function characters(value: TextValue): Stretch[] {
  const all = [...value.text];
  if (value.isTruncated || all.length > MOST_CHARACTER_CELLS) return [wholeText(value)];
  if (all.length + value.spare === 0) return [wholeText(value)];
  let next = 0;
  return all.map((character) => {
    const from = next;
    next += utf8Length(character);
    return {
      from,
      count: next - from,
      wordings: [character < ' ' ? JSON.stringify(character).slice(1, -1) : character],
    };
  });
}

function utf8Length(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  return 1 + [0x80, 0x800, 0x10000].filter((first) => code >= first).length;
}

function wholeText(value: TextValue): Stretch {
  return { from: 0, count: value.length, wordings: [JSON.stringify(value.text + (value.isTruncated ? '…' : ''))] };
}

function spareStretch({ length, spare }: SequenceValue | TextValue): Stretch {
  return { from: length, count: spare, vacancy: 'uninitialized', wordings: [`${formatCount(spare)} spare`, 'spare'] };
}

function spareCells(value: SequenceValue | TextValue): Stretch[] {
  if (value.spare > MOST_SPARE_CELLS) return [spareStretch(value)];
  return Array.from({ length: value.spare }, (_, index) => ({
    from: value.length + index,
    count: 1,
    vacancy: 'uninitialized',
    wordings: [],
  }));
}
