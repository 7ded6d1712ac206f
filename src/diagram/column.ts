// A column of the picture, and the heading above it.
import type { Colour } from './palette';
import { type Point, type Shape, text } from './shapes';
import { firstFitting, NOTE, textWidth } from './text';

export const HEADING_HEIGHT = 26;
const TITLE = { size: 13, bold: true };

export interface Column extends Point {
  readonly width: number;
}

/** A title, and after it the first of `captions` that fits. */
export function heading(title: string, fill: Colour, captions: readonly string[], column: Column): Shape[] {
  const y = column.y + 9;
  const indent = textWidth(title, TITLE) + 8;
  return [
    text(title, { x: column.x, y }, { ...TITLE, fill }),
    text(firstFitting(captions, column.width - indent, NOTE), { x: column.x + indent, y }, { ...NOTE, fill: 'muted' }),
  ];
}
