// Draws a pointer as chips: what is stored beside the address, then the dot from which its arrow starts.
import type { PointerValue } from '../engine';
import { arrowColour } from './arrows';
import { BOX_HEIGHT, filledBox } from './boxes';
import { type CardBuilder, PADDING } from './card';
import type { ArrowStyle } from './scene';
import { dot, rect, text } from './shapes';
import { SMALL_CODE, textWidth } from './text';

const GAP = 4;
const DOT_ROOM = 21;

const ADDRESS_WORDS: Readonly<Record<PointerValue['status'], string | undefined>> = {
  live: undefined,
  null: 'null',
  dangling: 'dangling',
  empty: 'no block',
};

function extraWords(pointer: PointerValue): string[] {
  return pointer.extras.map((extra) => `${extra.label} ${extra.text}`.trim());
}

function addressWord(pointer: PointerValue): string {
  return ADDRESS_WORDS[pointer.status] ?? 'ptr';
}

function hasDot(pointer: PointerValue): boolean {
  return pointer.status === 'live' || pointer.target !== undefined;
}

function chipWidth(word: string): number {
  return textWidth(word, SMALL_CODE) + 12;
}

function addressWidth(pointer: PointerValue): number {
  const word = addressWord(pointer);
  if (!hasDot(pointer)) return chipWidth(word);
  return textWidth(word, SMALL_CODE) + 5 + DOT_ROOM;
}

export function chipsWidth(pointer: PointerValue): number {
  return extraWords(pointer).reduce((sum, word) => sum + chipWidth(word) + GAP, addressWidth(pointer));
}

/** Draws the chips from the card's right edge, centred on `middle`, and no further left than `left`. */
export function drawChips(card: CardBuilder, pointer: PointerValue, middle: number, left: number): void {
  const style: ArrowStyle = pointer.status === 'dangling' ? 'dangling' : pointer.role;
  const right = card.width - PADDING;
  const y = middle - BOX_HEIGHT / 2;
  const words = extraWords(pointer);
  const address = { x: right - addressWidth(pointer), y, width: addressWidth(pointer), height: BOX_HEIGHT };
  const wanted = chipsWidth(pointer) - address.width;
  const squeeze = Math.min(1, (address.x - left) / (wanted || 1));
  let x = address.x - wanted * squeeze;
  for (const word of words) {
    const width = (chipWidth(word) + GAP) * squeeze - GAP;
    card.draw(...filledBox({ x, y, width, height: BOX_HEIGHT }, [word], 'surface', 'line'));
    x += width + GAP;
  }
  const isDangling = style === 'dangling';
  card.draw(
    rect(address, { fill: 'surface', stroke: isDangling ? 'failure' : 'line' }, 4),
    text(
      addressWord(pointer),
      { x: address.x + 6, y: middle },
      { ...SMALL_CODE, fill: isDangling ? 'failure' : 'ink' },
    ),
  );
  if (!hasDot(pointer)) return;
  const origin = { x: right - DOT_ROOM / 2, y: middle };
  const colour = arrowColour(style);
  card.draw(dot(origin, 3.5, pointer.target ? { fill: colour } : { stroke: colour }));
  if (pointer.target) {
    card.pointers.push({
      ...origin,
      id: pointer.id,
      style,
      target: pointer.target,
      covers: card.context.slices.has(pointer.id) ? pointer.covers : undefined,
    });
  }
}
