// Sentences that quote code. They are plain strings in which code stands between backticks.

export interface ProsePart {
  readonly text: string;
  readonly isCode: boolean;
}

const LONGEST_QUOTE = 56;

/** Shortens code to one line of at most `limit` characters. */
export function abridge(text: string, limit: number = LONGEST_QUOTE): string {
  const characters = [
    ...text
      .slice(0, limit * 8)
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  return characters.length <= limit ? characters.join('') : `${characters.slice(0, limit - 1).join('')}…`;
}

/** Quotes code for a sentence. A backtick of the user's own becomes a look-alike, so it cannot end the quote. */
export function code(text: string): string {
  return `\`${abridge(text).replaceAll('`', 'ˋ')}\``;
}

export function splitProse(sentence: string): ProsePart[] {
  return sentence
    .split('`')
    .map((text, index) => ({ text, isCode: index % 2 === 1 }))
    .filter((part) => part.text !== '');
}
