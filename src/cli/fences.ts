// Finds fenced code blocks in Markdown, inside lists and quotes too.

export interface Fence {
  /** The words of the info string: `rust`, `boxlens`, `stack=2MiB`. */
  readonly words: readonly string[];
  readonly code: string;
  readonly line: number;
}

const OPENING = /^((?:[ \t]*(?:>|[-*+] |\d+[.)] ))*[ \t]*)(`{3,}(?=[^`]*$)|~{3,})(.*)$/;

/** Replaces each fence for which `replace` gives one line of HTML. Every other byte stays as it is. */
export function replaceFences(markdown: string, replace: (fence: Fence) => string | undefined): string {
  const lines = markdown.split(/(?<=\n)/);
  const bare = lines.map((line) => line.replace(/\r?\n$/, ''));
  const output: string[] = [];
  for (let at = 0; at < lines.length; at += 1) {
    const opening = OPENING.exec(bare[at]);
    if (!opening) {
      output.push(lines[at]);
      continue;
    }
    const [, prefix, marker, info] = opening;
    const container = containerPattern(prefix);
    const closing = new RegExp(`^ {0,3}${marker[0]}{${marker.length},}\\s*$`);
    let end = at + 1;
    while (end < lines.length && !closing.test(bare[end].replace(container, ''))) end += 1;
    const code = bare.slice(at + 1, end).map((line) => `${line.replace(container, '')}\n`);
    const html = replace({ words: info.split(/[,\s]+/).filter(Boolean), code: code.join(''), line: at + 1 });
    // A block of HTML lasts until a blank line, which must stay inside the same list or quote.
    const blank = prefix.replace(/[^>\t]/g, ' ').trimEnd();
    output.push(html === undefined ? lines.slice(at, end + 1).join('') : `${prefix}${html}\n${blank}\n`);
    at = end;
  }
  return output.join('');
}

/** Matches what the enclosing lists and quotes put before each line of a fence that opens after `prefix`. */
function containerPattern(prefix: string): RegExp {
  const indents = prefix.split('>').map((indent) => `[ \\t]{0,${indent.length}}`);
  return new RegExp(`^${indents.join('>?')}`);
}
