// The small boxes inside a card. Each state of memory has a texture of its own, so colour is never the only sign.
import type { Colour } from './palette';
import { centre, hatch, inset, line, type Rect, rect, type Shape, text } from './shapes';
import { firstFitting, NOTE, SMALL_CODE, textWidth } from './text';
import type { Vacancy } from './values';

export const BOX_HEIGHT = 21;
const RADIUS = 4;

export const VACANCY_WORDS: Readonly<Record<Vacancy, string>> = {
  uninitialized: 'uninitialized',
  moved: 'moved out',
  dropped: 'dropped',
  freed: 'freed',
};

export function filledBox(area: Rect, wordings: readonly string[], fill: Colour, stroke: Colour): Shape[] {
  const wording = firstFitting(wordings, area.width - 6, SMALL_CODE);
  return [
    rect(area, { fill, stroke }, RADIUS),
    text(wording, centre(area), { ...SMALL_CODE, fill: 'ink', align: 'middle' }),
  ];
}

/** Stripes for bytes never written, an empty dashed outline for a value that left, a cross for freed memory. */
export function vacantBox(area: Rect, vacancy: Vacancy, wordings: readonly string[], isAlarming = false): Shape[] {
  const ink = isAlarming ? 'failure' : 'muted';
  const stroke = isAlarming ? 'failure' : 'outline';
  const shapes = [rect(area, { fill: 'surface' }, RADIUS)];
  const { x, y, width, height } = inset(area, 1);
  if (vacancy === 'uninitialized') shapes.push(hatch({ x, y, width, height }, isAlarming ? 'failureMid' : 'line'));
  if (vacancy === 'freed') {
    shapes.push(line({ x, y }, { x: x + width, y: y + height }, { stroke }));
    shapes.push(line({ x: x + width, y }, { x, y: y + height }, { stroke }));
  }
  shapes.push(rect(area, { stroke, dashed: vacancy !== 'uninitialized' }, RADIUS));
  const wording = wordings.find((each) => textWidth(each, NOTE) <= width - 6);
  if (!wording) return shapes;
  const middle = centre(area);
  const labelWidth = textWidth(wording, NOTE) + 4;
  const label = { x: middle.x - labelWidth / 2, y: middle.y - 8, width: labelWidth, height: 16 };
  return [
    ...shapes,
    rect(label, { fill: 'surface' }, RADIUS),
    text(wording, middle, { ...NOTE, fill: ink, align: 'middle' }),
  ];
}
