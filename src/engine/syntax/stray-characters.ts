// Explains a character that cannot start a token. Most come from pasting out of a web page or a word processor.
import type { CompileError } from '../source/diagnostic';
import type { SourceFile, Span } from '../source/span';
import { syntaxError } from './errors';

interface LookAlike {
  readonly characters: RegExp;
  readonly name: string;
  readonly replacement: string;
}

const LOOK_ALIKES: readonly LookAlike[] = [
  { characters: /[\u201c-\u201f\u2033\u00ab\u00bb\uff02]/, name: 'a curly quote', replacement: '"' },
  { characters: /[\u2018-\u201b\u2032\u00b4]/, name: 'a curly single quote', replacement: "'" },
  { characters: /[\u00a0\u2007\u202f]/, name: 'a no-break space', replacement: ' ' },
  { characters: /[\u1680\u2000-\u200a\u205f\u3000]/, name: 'a typographic space', replacement: ' ' },
  {
    characters: /\u200b|\u200c|\u200d|\u2060|\ufeff|\u00ad/,
    name: 'an invisible zero-width character',
    replacement: '',
  },
  { characters: /[\u2010-\u2015\u2212]/, name: 'a typographic dash', replacement: '-' },
  { characters: /[\u037e\uff1b]/, name: 'a look-alike of a semicolon', replacement: ';' },
  { characters: /\uff0c/, name: 'a full-width comma', replacement: ',' },
  { characters: /\uff1a/, name: 'a full-width colon', replacement: ':' },
  { characters: /\uff01/, name: 'a full-width exclamation mark', replacement: '!' },
  { characters: /\uff08/, name: 'a full-width parenthesis', replacement: '(' },
  { characters: /\uff09/, name: 'a full-width parenthesis', replacement: ')' },
  { characters: /\u00d7/, name: 'a multiplication sign', replacement: '*' },
  { characters: /\u2192/, name: 'an arrow', replacement: '->' },
  { characters: /\u21d2/, name: 'an arrow', replacement: '=>' },
];

/** Comments and plain string and character literals, whose contents a fix must leave alone, or else one non-ASCII character. */
const PROTECTED_OR_FOREIGN =
  /\/\/.*|\/\*[\s\S]*?\*\/|r(#+)"[\s\S]*?"\1|"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\.)'|(\u201c[^\u201c\u201d"\n]*\u201d)|(\P{ASCII})/gu;

export function strayCharacterError(file: SourceFile, offset: number): CompileError {
  const codePoint = file.text.codePointAt(offset) ?? 0;
  const character = String.fromCodePoint(codePoint);
  const span = spanAt(file, offset, character.length);
  const code = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
  const lookAlike = findLookAlike(character);
  if (!lookAlike) {
    const isShown = /[^\p{C}`]/u.test(character);
    return syntaxError(
      `the character ${isShown ? `\`${character}\` (${code})` : code} has no meaning in Rust code`,
      span,
    );
  }
  const { name, replacement } = lookAlike;
  const wanted = replacement === ' ' ? 'a plain space' : `\`${replacement}\``;
  return syntaxError(`this is ${name} (${code})${replacement ? `, where Rust needs ${wanted}` : ''}`, span, {
    help: 'Web pages and word processors put such characters into code.',
    fix: { title: 'Replace look-alike characters with plain ones', edits: lookAlikeEdits(file, offset) },
  });
}

function lookAlikeEdits(file: SourceFile, from: number): { span: Span; text: string }[] {
  const edits: { span: Span; text: string }[] = [];
  for (const match of file.text.slice(from).matchAll(PROTECTED_OR_FOREIGN)) {
    const [, , curlyString, character] = match;
    const start = from + match.index;
    if (curlyString) {
      for (const quote of [start, start + curlyString.length - 1])
        edits.push({ span: spanAt(file, quote, 1), text: '"' });
    }
    const lookAlike = character ? findLookAlike(character) : undefined;
    if (lookAlike) edits.push({ span: spanAt(file, start, 1), text: lookAlike.replacement });
  }
  return edits;
}

function findLookAlike(character: string): LookAlike | undefined {
  return LOOK_ALIKES.find(({ characters }) => characters.test(character));
}

function spanAt(file: SourceFile, start: number, length: number): Span {
  return { file, start, end: start + length, expansion: undefined };
}
