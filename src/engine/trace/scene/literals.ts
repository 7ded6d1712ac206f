// Values written on one line, as Rust would write them.
import { abridge } from '../../../common/prose';
import type { Field, MemoryState, SequenceItem } from '../model';

const LONGEST_SUMMARY = 64;
const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\0': '\\0', '\\': '\\\\' };

export const VACANT_SUMMARIES: Readonly<Record<MemoryState, string>> = {
  initialized: '…',
  partial: 'partly written',
  uninitialized: 'uninitialized',
  moved: 'moved',
  dropped: 'dropped',
  freed: 'freed',
};

export function quote(text: string, mark: '"' | "'"): string {
  const escaped = text.replace(/[\p{Cc}\\"']/gu, (character) => {
    if (character === '"' || character === "'") return character === mark ? `\\${mark}` : character;
    return ESCAPES[character] ?? `\\u{${character.charCodeAt(0).toString(16)}}`;
  });
  const characters = [...escaped];
  const shown =
    characters.length > LONGEST_SUMMARY - 2 ? `${characters.slice(0, LONGEST_SUMMARY - 3).join('')}…` : escaped;
  return mark + shown + mark;
}

/** The fewest digits that read back as the same number. */
export function floatLiteral(value: number, size: number): string {
  if (!Number.isFinite(value)) return String(value).replace('Infinity', 'inf');
  let shortest = value;
  for (let digits = 9; size === 4 && digits >= 1; digits -= 1) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) shortest = candidate;
  }
  const text = Object.is(value, -0) ? '-0' : String(shortest);
  return /[.e]/.test(text) ? text.replace('e+', 'e') : `${text}.0`;
}

function list(open: string, parts: readonly string[], close: string): string {
  const kept: string[] = [];
  let length = open.length + close.length;
  for (const part of parts) {
    length += part.length + 2;
    if (length > LONGEST_SUMMARY && kept.length > 0) return `${open}${kept.join(', ')}, …${close}`;
    kept.push(part.length > LONGEST_SUMMARY ? abridge(part, LONGEST_SUMMARY) : part);
  }
  return open + kept.join(', ') + close;
}

export function recordLiteral(name: string, fields: readonly Field[]): string {
  const parts = fields.map((field) => (field.name ? `${field.name}: ${field.value.summary}` : field.value.summary));
  if (fields.length === 0) return name || '()';
  return fields[0].name ? list(`${name} { `, parts, ' }') : list(`${name}(`, parts, ')');
}

export const SPARE = 'spare';

export function sequenceLiteral(all: readonly SequenceItem[], length: number): string {
  const items = all.filter((item) => item.kind === 'elided' || item.value.summary !== SPARE);
  const summaries = items.map((item) => (item.kind === 'run' ? item.value.summary : '…'));
  const isUniform = items.every((item, index) => item.kind === 'run' && summaries[index] === summaries[0]);
  if (isUniform && length > 4 && items.length === all.length) return list('[', [summaries[0]], `; ${length}]`);
  const parts = items.map((item, index) =>
    item.kind === 'run' && item.count > 1 ? `${summaries[index]} × ${item.count}` : summaries[index],
  );
  return list('[', parts, ']');
}
