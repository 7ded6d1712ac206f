// Writing to a terminal: colour where there is one, and never an escape that a snippet supplied.
import { splitProse } from '../common/prose';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Style = keyof typeof STYLES;

/** Control characters but tab and line ends, and the characters that reorder a line. */
const UNSAFE = /[^\P{Cc}\t\n\r]|\r(?!\n)|[\u202a-\u202e\u2066-\u2069]/gu;

/** Spells out what a terminal would otherwise obey, as Rust would write it. */
export function inert(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u{${character.charCodeAt(0).toString(16)}}`);
}

/** `JSON.stringify` leaves the C1 controls as they are. The escapes parse back to the same text. */
export function inertJson(value: unknown): string {
  return JSON.stringify(value).replace(
    UNSAFE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function paint(text: string, ...styles: Style[]): string {
  const hasColour = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  if (!hasColour) return inert(text);
  return `\u001b[${styles.map((style) => STYLES[style]).join(';')}m${inert(text)}\u001b[0m`;
}

export function paintProse(sentence: string): string {
  return splitProse(sentence)
    .map(({ text, isCode }) => (isCode ? paint(`\`${text}\``, 'cyan') : inert(text)))
    .join('');
}

export function printLine(line: string = ''): void {
  process.stdout.write(`${line}\n`);
}

export function printError(message: string): void {
  process.stderr.write(`boxlens: ${inert(message)}\n`);
}
