// Changes to source text, made in the user's own style.
import type { SourceRange } from '../engine';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export class SourceText {
  /** One level of indentation. */
  readonly unit: string;

  constructor(readonly text: string) {
    this.unit = /^(\t| {2,4})(?=\S)/m.exec(text)?.[1] ?? '    ';
  }

  slice({ start, end }: Pick<SourceRange, 'start' | 'end'>): string {
    return this.text.slice(start, end).trim();
  }

  /** The text of the line up to an offset. */
  lineBefore(offset: number): string {
    return this.text.slice(this.text.lastIndexOf('\n', offset - 1) + 1, offset);
  }

  indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.lineBefore(offset))?.[0] ?? '';
  }

  /** A name that the program does not use. */
  freshName(wanted: string): string {
    const isTaken = (name: string): boolean => new RegExp(`\\b${name}\\b`).test(this.text.replace(/\/\/.*/g, ''));
    let name = wanted;
    for (let number = 2; isTaken(name); number += 1) name = `${wanted}${number}`;
    return name;
  }

  indented(lines: readonly string[]): string[] {
    return lines.map((line) => this.unit + line);
  }

  /** Lines to stand at an offset: the first goes on from there, and the others line up with its line. */
  linesAt(offset: number, lines: readonly string[]): string {
    return lines.join(`${this.text.includes('\r\n') ? '\r\n' : '\n'}${this.indentAt(offset)}`);
  }

  /** A stretch of the text with edits made. Of two edits that overlap, the later is left out. */
  apply(edits: readonly Edit[], start: number = 0, end: number = this.text.length): string {
    let result = '';
    let at = start;
    for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
      if (edit.start < at) continue;
      result += this.text.slice(at, edit.start) + edit.text;
      at = edit.end;
    }
    return result + this.text.slice(at, end);
  }
}
