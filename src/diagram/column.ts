// A column of the picture, and the heading above it.

import { CARD_GAP } from './card';
import type { Colour } from './palette';
import { centre, type Point, rect, type Shape, text } from './shapes';
import { firstFitting, NOTE, textWidth } from './text';

export const HEADING_HEIGHT = 26;
const PLACEHOLDER_HEIGHT = 60;
const TITLE = { size: 13, bold: true };

export interface Column extends Point {
  readonly width: number;
}

/** Stands where the cards would, when there are none. */
export function placeholder(words: string, column: Column): { backdrop: Shape[]; bottom: number } {
  const area = { ...column, height: PLACEHOLDER_HEIGHT };
  const backdrop = [
    rect(area, { stroke: 'outline', dashed: true, opacity: 0.7 }, 8),
    text(words, centre(area), { ...NOTE, fill: 'muted', align: 'middle' }),
  ];
  return { backdrop, bottom: column.y + PLACEHOLDER_HEIGHT + CARD_GAP };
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
