// Splits Rust into coloured tokens, a line at a time, for both the plain listing and Monaco.

export type TokenKind = 'plain' | 'keyword' | 'type' | 'string' | 'number' | 'comment' | 'macro';

export interface Token {
  readonly kind: TokenKind;
  readonly start: number;
  readonly end: number;
}

/** The text that ends the comment or string left open by the lines above; empty when none is open. */
export type OpenLiteral = string;

const KEYWORDS = new Set(
  `as async await box break const continue crate dyn else enum extern false fn for if impl in let loop match mod move
   mut pub raw ref return self static struct super trait true type union unsafe use where while`.split(/\s+/),
);
const TYPE_NAME = /^(?:[A-Z].*|[iu](?:8|16|32|64|128|size)|f32|f64|bool|char|str)$/;
const TOKEN =
  /(?<comment>\/\/.*|#!?\[[^\]]*\]?)|(?<opener>\/\*|[bc]?r#*"|[bc]?")|(?<character>b?'(?:\\[^']+|\\'|[^\\'])')|(?<number>\d\w*(?:\.\d\w*)?)|(?<word>'?[\p{L}_][\p{L}\p{N}_]*(?:!(?!=))?)|./suy;

export function tokenizeLine(line: string, openAtStart: OpenLiteral): { tokens: Token[]; open: OpenLiteral } {
  const tokens: Token[] = [];
  let open = openAtStart;
  let at = 0;
  const push = (kind: TokenKind, end: number): void => {
    const start = tokens.at(-1)?.kind === kind ? (tokens.pop()?.start ?? at) : at;
    tokens.push({ kind, start, end });
    at = end;
  };
  while (at < line.length) {
    if (open) {
      const end = literalEnd(line, at, open);
      push(open === '*/' ? 'comment' : 'string', end ?? line.length);
      if (end !== undefined) open = '';
      continue;
    }
    TOKEN.lastIndex = at;
    const groups = TOKEN.exec(line)?.groups ?? {};
    if (groups.opener) open = groups.opener === '/*' ? '*/' : `"${groups.opener.replace(/[^#]/g, '')}`;
    push(kindOf(groups), TOKEN.lastIndex);
  }
  return { tokens, open };
}

function literalEnd(line: string, from: number, closer: string): number | undefined {
  for (let at = from; at < line.length; at++) {
    if (line.startsWith(closer, at)) return at + closer.length;
    if (closer === '"' && line[at] === '\\') at++;
  }
  return undefined;
}

function kindOf({ comment, opener, character, number, word }: Record<string, string | undefined>): TokenKind {
  if (comment || opener === '/*') return 'comment';
  if (opener || character) return 'string';
  if (number) return 'number';
  if (!word) return 'plain';
  if (KEYWORDS.has(word) || word.startsWith("'")) return 'keyword';
  if (word.endsWith('!')) return 'macro';
  return TYPE_NAME.test(word) ? 'type' : 'plain';
}
