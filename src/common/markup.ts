// Keeps text as text in HTML and SVG.

/** Safe in element content, and in an attribute between either kind of quote. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`).replaceAll('&#38;', '&amp;');
}
