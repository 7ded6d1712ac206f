// Reads a link's parameters, undoing what chat and mail programs do to a URL on its way.

const SOURCE_KEYS = new Set(['code', 'code2']);
const TRAILING_PUNCTUATION = '.,;:!?)]}>\'"*”’»…';
const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '>': '<' };

/** The parameters of a fragment or a query, without its `#` or `?`. The first of a repeated key wins. */
export function readParameters(text: string): Map<string, string> {
  // Some programs encode the whole fragment once more, separators included.
  const plain = !text.includes('=') && /%3D/i.test(text) ? percentDecode(text) : text;
  const pairs = plain.split(/&(?:amp;)*/);
  const parameters = new Map<string, string>();
  pairs.forEach((pair, index) => {
    const equals = pair.indexOf('=');
    if (equals < 0) return;
    const key = percentDecode(pair.slice(0, equals)).trim();
    const raw = pair.slice(equals + 1);
    const isLast = index === pairs.length - 1;
    if (!parameters.has(key)) parameters.set(key, SOURCE_KEYS.has(key) ? readSource(raw, isLast) : readWord(raw));
  });
  return parameters;
}

/** Unlike `decodeURIComponent`, leaves a lone `%` as it is: hand-written code has remainders. */
function percentDecode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    const bytes = Uint8Array.from(run.slice(1).split('%'), (hex) => Number.parseInt(hex, 16));
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  });
}

/** No value but source holds a space, a percent sign or closing punctuation. */
function readWord(raw: string): string {
  const word = percentDecode(percentDecode(raw)).replace(/[\s+\u200b]/g, '');
  let end = word.length;
  while (end > 0 && TRAILING_PUNCTUATION.includes(word[end - 1])) end -= 1;
  return word.slice(0, end);
}

function readSource(raw: string, isLast: boolean): string {
  // `+` is a space in form encoding. Where spaces are written another way, it is a plus.
  const once = percentDecode(/%20| /.test(raw) ? raw : raw.replaceAll('+', ' '));
  const isEncodedTwice = !/\s/.test(once) && /%20/.test(once) && /%(7B|3B)/i.test(once);
  const source = isEncodedTwice ? percentDecode(once) : once;
  return isLast ? withoutStrayEnding(source) : source;
}

/** Drops the full stop or bracket of the sentence that the link stood in, after the program's own end. */
function withoutStrayEnding(source: string): string {
  const ending = /[};\n]([.,!)\]>]{1,4})$/.exec(source.slice(-5))?.[1];
  if (!ending) return source;
  const program = source.slice(0, -ending.length);
  const lastLine = program.slice(program.lastIndexOf('\n') + 1);
  const opener = OPENERS[ending[0]];
  const closesSomething = opener !== undefined && program.split(opener).length > program.split(ending[0]).length;
  return closesSomething || lastLine.includes('//') ? source : program;
}
