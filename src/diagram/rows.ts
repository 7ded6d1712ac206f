// Draws a value as rows of a card: on one line where that says it all, and opened into its parts where not.
import { formatCount, formatSize } from '../common/sizes';
import type { PointerValue, RecordValue, SequenceValue, SourceRange, Value } from '../engine';
import { BOX_HEIGHT, filledBox, VACANCY_WORDS, vacantBox } from './boxes';
import { type CardBuilder, HEADER_HEIGHT, PADDING } from './card';
import { addCells, addSlab, reserveSlab } from './elements';
import { toneColours } from './palette';
import { chipsWidth, drawChips } from './pointer-chips';
import type { Cell } from './scene';
import { line, text } from './shapes';
import { CODE, FIGURE, firstFitting, fitText, NOTE, SMALL_CODE, textWidth } from './text';
import { isPlain, LARGE_BYTES, partsOf, type Vacancy, vacancyOf } from './values';

const ROW_HEIGHT = 30;
const NESTED_ROW_HEIGHT = 26;
const INDENT = 13;
const DEEPEST_INDENT = 5;
const SPACING = 7;
const SLIVER_RATIO = 50;

export interface Row {
  readonly label: string;
  /** A word before the label, such as "temporary". */
  readonly tag?: string;
  readonly value: Value;
  readonly depth: number;
  readonly range?: SourceRange;
  /** Better words than the usual for its being empty, longest first. */
  readonly vacancyWords?: readonly string[];
  /** Whether it lies past the end of the stack. */
  readonly isAlarming?: boolean;
  /** Whether its bytes are elsewhere, so that it is drawn small whatever its size. */
  readonly isWeightless?: boolean;
}

export function addRow(card: CardBuilder, row: Row): void {
  const top = card.y;
  const firstPart = card.nodes.length;
  const cells = addRowContent(card, row);
  const x = row.depth === 0 ? 0 : leftOf(row.depth) - 6;
  const hasOwnArrow = card.pointers.some((pointer) => pointer.y > top && pointer.y < top + heightOf(row));
  card.nodes.splice(firstPart, 0, {
    id: row.value.id,
    x,
    y: top,
    width: card.width - x,
    height: card.y - top,
    // An arrow that arrives keeps clear of one that leaves the same row.
    portY: top + heightOf(row) / 2 + (hasOwnArrow ? 8 : 0),
    description: `${[row.tag, row.label].filter(Boolean).join(' ')}: ${describe(row.value)}`,
    range: row.range,
    cells,
  });
}

/** Fills a card whose header already names the value. */
export function addBody(card: CardBuilder, value: Value, range: SourceRange | undefined): void {
  const row = { label: '', value, depth: 0 };
  let cells: Cell[] | undefined;
  if (value.kind === 'record' && value.fields.length > 0 && isOpenable(value) && !wrappedPointer(value)) {
    if (isVariant(value)) addLine(card, { ...row, label: value.name }, 0, false);
    addFields(card, value, 0);
  } else if (isWord(value)) {
    addScalarBox(card, value);
  } else if (isSingleLine(card, row)) {
    addSingleLine(card, row);
  } else {
    if (!(value.kind === 'sequence' && needsElementRows(card, value))) card.y += 9;
    cells = addBelow(card, row, 0);
  }
  const area = { x: 0, y: 0, width: card.width, height: card.y };
  card.nodes.unshift({ ...area, id: value.id, portY: HEADER_HEIGHT / 2, description: describe(value), range, cells });
}

/** A number or the like, or a variant with no fields. */
function isWord(value: Value): boolean {
  return isPlain(value) && (value.kind === 'scalar' || (value.kind === 'record' && value.fields.length === 0));
}

function addScalarBox(card: CardBuilder, { summary }: Value): void {
  const { soft, mid } = toneColours(card.header.tone);
  const width = Math.min(card.width - 2 * PADDING, Math.max(BOX_HEIGHT, textWidth(summary, SMALL_CODE) + 12));
  card.draw(...filledBox({ x: PADDING, y: card.y + 9, width, height: BOX_HEIGHT }, [summary], soft, mid));
  card.y += BOX_HEIGHT + 17;
}

function describe(value: Value): string {
  const vacancy = vacancyOf(value);
  return `${value.typeName}, ${formatSize(value.size)}, ${vacancy ? VACANCY_WORDS[vacancy] : value.summary}`;
}

function leftOf(depth: number): number {
  return PADDING + Math.min(depth, DEEPEST_INDENT) * INDENT;
}

function heightOf(row: Row): number {
  return row.depth === 0 ? ROW_HEIGHT : NESTED_ROW_HEIGHT;
}

function addRowContent(card: CardBuilder, row: Row): Cell[] | undefined {
  if (isSingleLine(card, row)) {
    addSingleLine(card, row);
    return undefined;
  }
  const { value } = row;
  const isLarge = value.size >= LARGE_BYTES;
  if (!isLarge && value.kind === 'record' && isVariant(value)) addSummaryLine(card, row, value.name);
  else addSizeLine(card, row, isLarge);
  return addBelow(card, row, row.depth + 1);
}

/** Draws what goes under a value's first line. `depth` is that of its parts. */
function addBelow(card: CardBuilder, row: Row, depth: number): Cell[] | undefined {
  const { value } = row;
  const left = leftOf(row.depth);
  if (value.kind === 'record' && isOpenable(value) && !row.isAlarming) {
    withGuide(card, depth, () => addFields(card, value, depth));
    return undefined;
  }
  const hasElements = value.kind === 'sequence' || value.kind === 'text';
  if (hasElements && (!vacancyOf(value) || (value.spare > 0 && value.state === 'uninitialized'))) {
    if (value.kind === 'sequence' && needsElementRows(card, value)) {
      withGuide(card, depth, () => addElementRows(card, value, depth));
      return undefined;
    }
    return value.size >= LARGE_BYTES ? addSlab(card, value, left) : addCells(card, value, left);
  }
  const vacancy = vacancyOf(value);
  const slab = reserveSlab(card, value.size, left);
  const { soft, mid } = toneColours(card.header.tone);
  if (vacancy) card.draw(...vacantBox(slab, vacancy, vacancyWordings(row, vacancy), row.isAlarming));
  else card.draw(...filledBox(slab, [value.summary], soft, mid));
  return undefined;
}

function isSingleLine(card: CardBuilder, row: Row): boolean {
  const { value } = row;
  if (row.isWeightless && value.size >= LARGE_BYTES) return true;
  if (value.size >= LARGE_BYTES) return isEmptySliver(card, row);
  if (value.kind === 'sequence' || value.kind === 'text') return vacancyOf(value) !== undefined && value.spare === 0;
  if (value.kind !== 'record' || value.fields.length === 0 || wrappedPointer(value)) return true;
  if (card.context.opened.has(value.id)) return false;
  if (vacancyOf(value)) return true;
  return isPlain(value) && labelWidth(row) + textWidth(value.summary, CODE) + SPACING <= roomOf(card, row);
}

/** An empty value too small to see on the stack's gauge does not earn a slab. */
function isEmptySliver(card: CardBuilder, { value, label, isAlarming }: Row): boolean {
  const isWhollyEmpty = vacancyOf(value) !== undefined && !card.context.opened.has(value.id);
  return isWhollyEmpty && label !== '' && !isAlarming && value.size * SLIVER_RATIO < card.context.scale;
}

function addSingleLine(card: CardBuilder, row: Row): void {
  const vacancy = vacancyOf(row.value);
  const wrapped = wrappedPointer(row.value);
  if (vacancy) addVacantLine(card, row, vacancy);
  else if (wrapped) addPointerLine(card, row, wrapped.pointer, wrapped.wrappers);
  else addSummaryLine(card, row, row.value.summary);
}

/** The pointer that a value is, or that it merely wraps, as `Some(Box)` and `Pin<Box>` do. */
function wrappedPointer(value: Value): { pointer: PointerValue; wrappers: string } | undefined {
  if (vacancyOf(value)) return undefined;
  if (value.kind === 'pointer') return { pointer: value, wrappers: '' };
  if (value.kind !== 'record' || value.fields.length !== 1 || value.fields[0].name !== undefined) return undefined;
  const inner = wrappedPointer(value.fields[0].value);
  return inner && { pointer: inner.pointer, wrappers: `${value.name} ${inner.wrappers}`.trim() };
}

function isOpenable(record: RecordValue): boolean {
  return record.state !== 'moved' && record.state !== 'dropped' && record.state !== 'freed';
}

function isVariant(record: RecordValue): boolean {
  return record.name !== '' && !record.typeName.split(/\W+/).includes(record.name);
}

function needsElementRows(card: CardBuilder, sequence: SequenceValue): boolean {
  return partsOf(sequence).some(
    (element) => card.context.opened.has(element.id) || (!vacancyOf(element) && !isPlain(element)),
  );
}

function addFields(card: CardBuilder, record: RecordValue, depth: number): void {
  record.fields.forEach((field, index) => {
    if (depth === 0) card.divide();
    addRow(card, { label: field.name ?? `.${index}`, value: field.value, depth });
  });
}

function addElementRows(card: CardBuilder, sequence: SequenceValue, depth: number): void {
  for (const item of sequence.items) {
    if (depth === 0) card.divide();
    const label = item.count > 1 ? `[${item.from}..${item.from + item.count}]` : `[${item.from}]`;
    if (item.kind === 'run') addRow(card, { label, value: item.value, depth });
    else card.addNote([`… ${formatCount(item.count)} more`], leftOf(depth));
  }
  if (sequence.spare === 0) return;
  const left = leftOf(depth);
  const area = { x: left, y: card.y + 3, width: card.width - PADDING - left, height: BOX_HEIGHT };
  card.draw(...vacantBox(area, 'uninitialized', [`${formatCount(sequence.spare)} spare`]));
  card.y += BOX_HEIGHT + 11;
}

/** Runs a line down the side of nested rows. */
function withGuide(card: CardBuilder, depth: number, addRows: () => void): void {
  const top = card.y;
  addRows();
  if (depth === 0) return;
  const x = leftOf(depth) - INDENT + 3;
  card.draw(line({ x, y: top }, { x, y: card.y - 4 }, { stroke: 'line', strokeWidth: 1.5 }));
  if (depth === 1) card.y += 3;
}

function vacancyWordings(row: Row, vacancy: Vacancy): string[] {
  return [...(row.vacancyWords ?? []), VACANCY_WORDS[vacancy]];
}

function roomOf(card: CardBuilder, row: Row): number {
  return card.width - PADDING - leftOf(row.depth);
}

function labelWidth(row: Row): number {
  return textWidth(row.label, CODE) + (row.tag ? textWidth(row.tag, NOTE) + SPACING : 0);
}

/** The room left for a value once the label has what it needs, but no more than half. */
function valueRoom(card: CardBuilder, row: Row): number {
  const room = roomOf(card, row);
  return room - Math.min(labelWidth(row), room / 2) - SPACING;
}

/** Starts a line with the row's label and type, leaving `taken` free at the right. Returns the line's middle. */
function addLine(card: CardBuilder, row: Row, taken: number, showsType = row.label !== ''): number {
  const y = card.y + heightOf(row) / 2;
  const end = card.width - PADDING - taken - SPACING;
  let x = leftOf(row.depth);
  if (row.tag) {
    card.draw(text(row.tag, { x, y }, { ...NOTE, fill: 'muted' }));
    x += textWidth(row.tag, NOTE) + SPACING;
  }
  const label = fitText(row.label, end - x, CODE);
  card.draw(text(label, { x, y }, { ...CODE, fill: 'ink' }));
  x += textWidth(label, CODE) + SPACING;
  const { typeName } = row.value;
  if (showsType && end - x >= Math.min(textWidth(typeName, SMALL_CODE), 56)) {
    card.draw(text(fitText(typeName, end - x, SMALL_CODE), { x, y }, { ...SMALL_CODE, fill: 'muted' }));
  }
  card.y += heightOf(row);
  return y;
}

function addSummaryLine(card: CardBuilder, row: Row, summary: string): void {
  const shown = fitText(summary, valueRoom(card, row), CODE);
  const y = addLine(card, row, textWidth(shown, CODE));
  card.draw(text(shown, { x: card.width - PADDING, y }, { ...CODE, fill: 'ink', align: 'end' }));
}

function addSizeLine(card: CardBuilder, row: Row, isLarge: boolean): void {
  const size = formatSize(row.value.size);
  const style = isLarge ? FIGURE : NOTE;
  const y = addLine(card, row, textWidth(size, style));
  card.draw(text(size, { x: card.width - PADDING, y }, { ...style, fill: isLarge ? 'ink' : 'muted', align: 'end' }));
}

function addVacantLine(card: CardBuilder, row: Row, vacancy: Vacancy): void {
  const size = row.value.size >= LARGE_BYTES && !row.isWeightless ? `${formatSize(row.value.size)} · ` : '';
  const wordings = vacancyWordings(row, vacancy).map((words) => size + words);
  const wording = firstFitting(wordings, valueRoom(card, row) - 16, NOTE);
  const width = row.label ? textWidth(wording, NOTE) + 22 : roomOf(card, row);
  const y = addLine(card, row, width) - BOX_HEIGHT / 2;
  card.draw(...vacantBox({ x: card.width - PADDING - width, y, width, height: BOX_HEIGHT }, vacancy, [wording]));
}

function addPointerLine(card: CardBuilder, row: Row, pointer: PointerValue, wrappers: string): void {
  const prefix = fitText(wrappers, roomOf(card, row) / 3, CODE);
  const prefixWidth = prefix ? textWidth(prefix, CODE) + SPACING : 0;
  const width = chipsWidth(pointer) + prefixWidth;
  const isBeside = width <= valueRoom(card, row);
  let y = addLine(card, row, isBeside ? width : 0);
  if (!isBeside && row.label) {
    y = card.y + BOX_HEIGHT / 2 - 1;
    card.y += BOX_HEIGHT + 5;
  }
  const left = Math.max(leftOf(row.depth), card.width - PADDING - width);
  card.draw(text(prefix, { x: left, y }, { ...CODE, fill: 'ink' }));
  drawChips(card, pointer, y, left + prefixWidth);
}
