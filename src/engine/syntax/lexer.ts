// Turns source text into token trees. Comments, doc comments among them, leave no token.
import { betweenBraces } from '../library/sources';
import { LimitError } from '../source/diagnostic';
import type { SourceFile, Span } from '../source/span';
import { syntaxError } from './errors';
import { strayCharacterError } from './stray-characters';
import { CLOSING_BRACKETS, type Delimiter, Group, type Token, type TokenTree } from './tokens';

export const MAX_NESTING = 256;

/** Lexes a range of a file. In a library file, what stands between braces is lexed only when it is read. */
export function lex(file: SourceFile, start = 0, end = file.text.length): TokenTree[] {
  const text = file.isUser ? file.text.slice(0, end) : file.text;
  return new Lexer(file, text, start, end).readTrees(undefined, 0);
}

/** The group whose `{` is at `offset`. */
export function lexGroupAt(file: SourceFile, offset: number): Group {
  return new Lexer(file, file.text, offset, file.text.length).readGroup('{', 0);
}

const ASCII_WORD = /\w+/y;
const WORD = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const NUMBER = /0[xob]\w*|\d[\d_]*(?:\.(?![._\p{XID_Start}])(?:\d[\d_]*)?)?(?:[eE][+-]?_*\d[\d_]*)?\w*/uy;
const FLOAT = /^\d[\d_]*(?:\.|[eE][+-]?_*\d|f\d+$)/;
const PUNCTUATION = /<<=|>>=|\.\.[.=]|::|->|=>|[-+*/%^&|=!<>]=|&&|\|\||<<|>>|\.\.|[-+*/%^&|=!<>@.,;:#$?~]/y;
const CHARACTER = /'(?:[^'\\\n]|\\(?:u\{[^}'\n]*\}|x\w\w|.))'/uy;
const RAW_STRING_OPENING = /(#*)"/y;
const STRING_STOP = /["\\]/g;
const COMMENT_STOP = /\/\*|\*\//g;
const BRACE_SCAN_STOP = /[{}"']|\/[/*]|\b[bc]?r#*"/g;
/** The `# ` that hides a line of a doc example. */
const HIDDEN_LINE_MARKER = /(?<=^[ \t\ufeff]*)#(?=$|[ \t]+(?!\[|!\[))/my;
const UNICODE_WHITESPACE = '\u0085\u200e\u200f\u2028\u2029';
const STRING_KINDS: Readonly<Record<string, Token['kind']>> = { '': 'string', b: 'byteString', c: 'cString' };

class Lexer {
  constructor(
    private readonly file: SourceFile,
    private readonly text: string,
    private offset: number,
    private readonly end: number,
  ) {}

  /** Reads to the end of the range, or past the bracket that closes the one at `opening`. */
  readTrees(opening: number | undefined, depth: number): TokenTree[] {
    const trees: TokenTree[] = [];
    while (this.skipTrivia()) {
      const character = this.text[this.offset];
      if (character === '(' || character === '[' || character === '{') {
        trees.push(this.readGroup(character, depth));
      } else if (character === ')' || character === ']' || character === '}') {
        this.close(character, opening);
        return trees;
      } else {
        trees.push(this.readToken());
      }
    }
    if (opening !== undefined) throw this.unclosedError(opening);
    return trees;
  }

  readGroup(delimiter: Delimiter, depth: number): Group {
    const start = this.offset++;
    if (delimiter === '{' && !this.file.isUser) {
      this.skipBraces(start);
      const span = this.span(start, this.offset);
      return new Group(delimiter, span, () => {
        const { file, start: from, end } = betweenBraces(span);
        return lex(file, from, end);
      });
    }
    if (depth >= MAX_NESTING) throw new LimitError(`${MAX_NESTING} levels of nesting`, this.span(start, start + 1));
    const trees = this.readTrees(start, depth + 1);
    return new Group(delimiter, this.span(start, this.offset), trees);
  }

  private close(bracket: string, opening: number | undefined): void {
    const span = this.span(this.offset, ++this.offset);
    if (opening === undefined) throw syntaxError(`this \`${bracket}\` has nothing to close`, span);
    const opener = this.text[opening];
    if (CLOSING_BRACKETS[opener] === bracket) return;
    const { line } = this.file.position(opening);
    throw syntaxError(`this \`${bracket}\` does not match the \`${opener}\` on line ${line}`, span, {
      related: [{ span: this.span(opening, opening + 1), message: 'opened here' }],
    });
  }

  private unclosedError(opening: number): Error {
    const last = this.text[this.end - 1] === '\n' ? this.end - 1 : this.end;
    const { line } = this.file.position(opening);
    return syntaxError(`the \`${this.text[opening]}\` on line ${line} is never closed`, this.span(last, last), {
      related: [{ span: this.span(opening, opening + 1), message: 'opened here' }],
    });
  }

  private skipBraces(opening: number): void {
    const { text } = this;
    for (let depth = 1; depth > 0; ) {
      BRACE_SCAN_STOP.lastIndex = this.offset;
      if (!BRACE_SCAN_STOP.test(text)) throw this.unclosedError(opening);
      const last = BRACE_SCAN_STOP.lastIndex - 1;
      this.offset = last + 1;
      const stop = text[last];
      if (stop === '{') depth++;
      else if (stop === '}') depth--;
      else if (stop === "'") this.offset = Math.max(this.matchEnd(CHARACTER, last), last + 1);
      else if (stop === '"') this.offset = this.stringEndFromQuote(last);
      else this.offset = this.commentEnd(last - 1);
    }
  }

  private stringEndFromQuote(quote: number): number {
    let hashes = quote;
    while (this.text[hashes - 1] === '#') hashes--;
    return this.text[hashes - 1] === 'r' ? this.rawStringEnd(hashes) : this.stringEnd(quote);
  }

  /** Returns whether a token follows. */
  private skipTrivia(): boolean {
    const { text } = this;
    while (this.offset < this.end) {
      const character = text[this.offset];
      if (character === ' ' || (character >= '\t' && character <= '\r')) {
        this.offset++;
      } else if (character === '/' && (text[this.offset + 1] === '/' || text[this.offset + 1] === '*')) {
        this.offset = this.commentEnd(this.offset);
      } else if (character === '#' && this.file.isUser && this.matchEnd(HIDDEN_LINE_MARKER, this.offset) >= 0) {
        this.offset++;
      } else if (character > '~' && UNICODE_WHITESPACE.includes(character)) {
        this.offset++;
      } else {
        return true;
      }
    }
    return false;
  }

  private commentEnd(start: number): number {
    if (this.text[start + 1] === '/') {
      const newline = this.text.indexOf('\n', start);
      return newline < 0 ? this.text.length : newline;
    }
    COMMENT_STOP.lastIndex = start + 2;
    for (let depth = 1; depth > 0; ) {
      const stop = COMMENT_STOP.exec(this.text);
      if (!stop)
        throw syntaxError('this block comment is never closed', this.span(start, start + 2), { code: 'E0758' });
      depth += stop[0] === '/*' ? 1 : -1;
    }
    return COMMENT_STOP.lastIndex;
  }

  private readToken(): Token {
    const start = this.offset;
    const character = this.text[start];
    if (character >= '0' && character <= '9') {
      const end = this.matchEnd(NUMBER, start);
      return this.token(FLOAT.test(this.text.slice(start, end)) ? 'float' : 'integer', end);
    }
    const wordEnd = this.wordEnd(start);
    if (wordEnd >= 0) return this.readWord(wordEnd);
    if (character === '"') return this.token('string', this.stringEnd(start));
    if (character === "'") return this.readCharacterOrLifetime();
    const end = this.matchEnd(PUNCTUATION, start);
    if (end < 0) throw strayCharacterError(this.file, start);
    return this.token('punctuation', end);
  }

  private wordEnd(start: number): number {
    const end = this.matchEnd(ASCII_WORD, start);
    return this.text.charCodeAt(Math.max(end, start)) > 0x7f ? this.matchEnd(WORD, start) : end;
  }

  /** An identifier, or a literal for which the word is the prefix. */
  private readWord(end: number): Token {
    const next = this.text[end];
    if (next !== '"' && next !== '#' && next !== "'") return this.token('identifier', end);
    const word = this.text.slice(this.offset, end);
    if (next === '"' && (word === 'b' || word === 'c')) return this.token(STRING_KINDS[word], this.stringEnd(end));
    if (/^[bc]?r$/.test(word) && this.matchEnd(RAW_STRING_OPENING, end) >= 0) {
      return this.token(STRING_KINDS[word.slice(0, -1)], this.rawStringEnd(end));
    }
    if (word === 'r' && next === '#' && this.wordEnd(end + 1) >= 0)
      return this.token('identifier', this.wordEnd(end + 1));
    if (word === 'b' && this.matchEnd(CHARACTER, end) >= 0) return this.token('byte', this.matchEnd(CHARACTER, end));
    throw syntaxError(`\`${word}\` is not a prefix that Rust knows before \`${next}\``, this.span(this.offset, end), {
      help: 'If a string should end earlier, look for a missing `"` above.',
    });
  }

  private readCharacterOrLifetime(): Token {
    const start = this.offset;
    const characterEnd = this.matchEnd(CHARACTER, start);
    if (characterEnd >= 0) return this.token('char', characterEnd);
    const nameEnd = this.wordEnd(this.text.startsWith('r#', start + 1) ? start + 3 : start + 1);
    if (nameEnd >= 0 && this.text[nameEnd] !== "'") return this.token('lifetime', nameEnd);
    const closing = this.matchEnd(/'[^'\n]*'/y, start);
    if (closing < 0)
      throw syntaxError('this character literal is never closed', this.span(start, start + 1), { code: 'E0762' });
    const span = this.span(start, closing);
    throw syntaxError('single quotes hold exactly one character', span, {
      help: 'A string stands between double quotes.',
      fix: { title: 'Use double quotes', edits: [{ span, text: `"${this.text.slice(start + 1, closing - 1)}"` }] },
    });
  }

  private stringEnd(quote: number): number {
    STRING_STOP.lastIndex = quote + 1;
    while (STRING_STOP.test(this.text)) {
      if (this.text[STRING_STOP.lastIndex - 1] === '"') return STRING_STOP.lastIndex;
      STRING_STOP.lastIndex++;
    }
    throw syntaxError('this string is never closed', this.span(quote, quote + 1), { code: 'E0765' });
  }

  /** `start` is just past the `r`. */
  private rawStringEnd(start: number): number {
    const quote = this.text.indexOf('"', start);
    const closing = `"${this.text.slice(start, quote)}`;
    const found = this.text.indexOf(closing, quote + 1);
    if (found < 0)
      throw syntaxError('this raw string is never closed', this.span(start - 1, quote + 1), { code: 'E0748' });
    return found + closing.length;
  }

  /** Where a sticky pattern's match at `start` ends, or -1. */
  private matchEnd(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }

  private token(kind: Token['kind'], end: number): Token {
    const start = this.offset;
    this.offset = end;
    const written = this.text.slice(start, end);
    const text = kind === 'identifier' && this.file.isUser ? written.normalize() : written;
    return { kind, text, span: this.span(start, end), mark: undefined };
  }

  private span(start: number, end: number): Span {
    return { file: this.file, start, end, expansion: undefined };
  }
}
