// Measures and shortens text without a browser. Estimates err on the wide side, so labels never collide.

export const FONTS = {
  sans: "'Inter Variable',Inter,system-ui,Helvetica,Arial,sans-serif",
  mono: "'JetBrains Mono Variable',ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace",
};

export interface TextStyle {
  readonly size: number;
  readonly mono?: boolean;
  readonly bold?: boolean;
}

export const CODE: TextStyle = { size: 13, mono: true };
export const SMALL_CODE: TextStyle = { size: 12, mono: true };
export const NOTE: TextStyle = { size: 12 };
export const FIGURE: TextStyle = { size: 13, bold: true };

const FIRST_WIDE_CHARACTER = '\u2e80';
const NARROW_CHARACTERS = " .,:;'!|()[]·fijlrtI";

function characterWidth(character: string, style: TextStyle): number {
  if (character >= FIRST_WIDE_CHARACTER) return style.size * 1.25;
  if (style.mono) return style.size * 0.605;
  const weight = style.bold ? 1.07 : 1;
  if (NARROW_CHARACTERS.includes(character)) return style.size * 0.36 * weight;
  if ('mwMW'.includes(character)) return style.size * 0.93 * weight;
  return style.size * (character >= 'a' ? 0.6 : 0.68) * weight;
}

export function textWidth(text: string, style: TextStyle): number {
  let width = 0;
  for (const character of text) width += characterWidth(character, style);
  return width;
}

/** The text, cut with an ellipsis if it is wider than `room`; empty if hardly any of it would be left. */
export function fitText(text: string, room: number, style: TextStyle): string {
  if (textWidth(text, style) <= room + 0.01) return text;
  let left = room - style.size;
  let kept = '';
  for (const character of text) {
    left -= characterWidth(character, style);
    if (left < 0) break;
    kept += character;
  }
  return kept.length < 2 ? '' : `${kept.trimEnd()}…`;
}

/** The first wording that fits, or else the last one shortened. */
export function firstFitting(wordings: readonly string[], room: number, style: TextStyle): string {
  return wordings.find((wording) => textWidth(wording, style) <= room) ?? fitText(wordings.at(-1) ?? '', room, style);
}

export function wrapText(text: string, room: number, style: TextStyle): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, style) <= room) lines[lines.length - 1] = longer;
    else lines.push(fitText(word, room, style));
  }
  return lines;
}
