// Reads the value of a literal token: digits, suffixes and escapes.
import type { Literal } from './ast';
import { syntaxError } from './errors';
import type { Token, TokenTree } from './tokens';

const INTEGER = /^(0x[\da-fA-F_]*|0[ob][\d_]*|[\d_]+)(.*)$/;
const INTEGER_SUFFIX = /^(?:[iu](?:8|16|32|64|128|size))?$/;
const FLOAT = /^([\d_]+(?:\.[\d_]*)?(?:[eE][+-]?[\d_]+)?)(.*)$/;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u\{([\da-fA-F][\da-fA-F_]*)\}|\r?\n[ \t\r\n]*|([\s\S]))|\r\n/g;
const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  '0': '\0',
  '\\': '\\',
  "'": "'",
  '"': '"',
};

export function literalValue(token: Token): Literal {
  switch (token.kind) {
    case 'integer':
      return integerValue(token);
    case 'float':
      return floatValue(token);
    case 'char':
      return { kind: 'char', value: unescaped(token).codePointAt(0) ?? 0 };
    case 'byte':
      return { kind: 'byte', value: bytesOf(token)[0] };
    case 'string':
      return { kind: 'string', value: unescaped(token) };
    case 'byteString':
      return { kind: 'byteString', bytes: Uint8Array.from(bytesOf(token)) };
    case 'cString':
      return cStringValue(token);
    default:
      return { kind: 'bool', value: token.text === 'true' };
  }
}

/** The value of a string literal token; nothing for any other tree. */
export function stringValue(tree: TokenTree | undefined): string | undefined {
  return tree?.kind === 'string' ? unescaped(tree) : undefined;
}

/** The text of a string literal whose value is `value`. */
export function quoteString(value: string): string {
  return `"${value.replace(/["\\]/g, '\\$&').replaceAll('\r', '\\r')}"`;
}

function integerValue(token: Token): Literal {
  const [, written = '', suffix = ''] = INTEGER.exec(token.text) ?? [];
  if (!INTEGER_SUFFIX.test(suffix)) throw syntaxError(`\`${suffix}\` is not a number type`, token.span);
  const digits = written.replaceAll('_', '');
  if (!/^(?:0x.+|0o[0-7]+|0b[01]+|\d+)$/.test(digits)) {
    throw syntaxError(`\`${token.text}\` does not have the digits that its base needs`, token.span);
  }
  const value = BigInt(digits);
  if (value >> 128n) throw syntaxError('this number is too large for any integer type', token.span);
  return { kind: 'integer', value, suffix };
}

function floatValue(token: Token): Literal {
  const [, digits = '', suffix = ''] = FLOAT.exec(token.text) ?? [];
  if (!/^(?:f32|f64)?$/.test(suffix)) throw syntaxError(`\`${suffix}\` is not a floating-point type`, token.span);
  return { kind: 'float', text: digits.replaceAll('_', ''), suffix };
}

function cStringValue(token: Token): Literal {
  const bytes = bytesOf(token);
  if (bytes.includes(0)) throw syntaxError('a C string cannot hold a NUL byte', token.span);
  return { kind: 'cString', bytes: Uint8Array.from([...bytes, 0]) };
}

function unescaped(token: Token): string {
  let value = '';
  for (const piece of pieces(token)) {
    if (typeof piece === 'number' && piece > 0x7f)
      throw syntaxError('a `\\x` escape in text goes up to `\\x7f`', token.span);
    value += typeof piece === 'number' ? String.fromCharCode(piece) : piece;
  }
  return value;
}

function bytesOf(token: Token): number[] {
  return pieces(token).flatMap((piece) => {
    if (typeof piece === 'number') return piece;
    const bytes = [...new TextEncoder().encode(piece)];
    if (token.kind !== 'cString' && bytes.length !== piece.length) {
      throw syntaxError('a byte literal holds only ASCII characters and `\\x` escapes', token.span);
    }
    return bytes;
  });
}

/** The contents as runs of text, and the numbers of `\x` escapes, which are bytes and not characters. */
function pieces(token: Token): (string | number)[] {
  const { text } = token;
  const quote = text.search(/["']/);
  const rawAt = text.slice(0, quote).indexOf('r');
  if (rawAt >= 0) return [text.slice(quote + 1, text.length - (quote - rawAt)).replaceAll('\r\n', '\n')];
  const contents = text.slice(quote + 1, -1);
  const result: (string | number)[] = [];
  let done = 0;
  for (const match of contents.matchAll(ESCAPE)) {
    result.push(contents.slice(done, match.index), escapeValue(match, token, quote + 1 + match.index));
    done = match.index + match[0].length;
  }
  result.push(contents.slice(done));
  return result;
}

function escapeValue([whole, byte, unicode, simple]: RegExpMatchArray, token: Token, offset: number): string | number {
  if (byte) return Number.parseInt(byte, 16);
  if (unicode) {
    const value = Number.parseInt(unicode.replaceAll('_', ''), 16);
    if (value <= 0x10ffff && (value < 0xd800 || value > 0xdfff)) return String.fromCodePoint(value);
  } else if (!simple) {
    return whole === '\r\n' ? '\n' : '';
  } else if (simple in SIMPLE_ESCAPES) {
    return SIMPLE_ESCAPES[simple];
  }
  const start = token.span.start + offset;
  throw syntaxError(
    `\`${whole}\` is not a valid escape`,
    { ...token.span, start, end: start + whole.length },
    {
      help: 'Write `\\\\` for a backslash, or use a raw string such as `r"…"`.',
    },
  );
}
