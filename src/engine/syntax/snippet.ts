// Finds the Rust in what a person pasted: past a byte-order mark or a shebang, and inside Markdown fences.
import { MAX_SOURCE_BYTES } from '../../common/settings';
import { CompileError, LimitError } from '../source/diagnostic';
import type { SourceFile, Span } from '../source/span';
import { syntaxError } from './errors';
import { lex } from './lexer';
import type { TokenTree } from './tokens';

const PREAMBLE = /^\ufeff?(?:#!(?!\s*\[).*\n?)?/;
const FENCED_BLOCK = /^[ \t\ufeff]*(`{3,}|~{3,})(.*)\r?\n([\s\S]*?)(?:^[ \t]*\1[`~]*[ \t]*$|(?![\s\S]))/dgm;
const RUST_FENCE_INFO = /^\s*(?:$|rust|rs\b|no_run|should_panic|ignore|compile_fail|edition)/i;

const OTHER_LANGUAGES: readonly (readonly [string, RegExp])[] = [
  ['C or C++', /^\s*#\s*include\s*[<"]|^\s*(?:int|void)\s+main\s*\(/m],
  ['Go', /^package \w+\s*$|^func \w+\(/m],
  ['Java or C#', /\b(?:public|static) (?:static )?(?:class|void)\b|^using System/m],
  ['Python', /^\s*def \w+\(.*\).*:\s*$|^(?:import \w+|from [\w.]+ import .*)\s*$|^\s*(?:class|for|if|while) .*:\s*$/m],
  ['JavaScript', /^\s*(?:export )?function\s*\w*\s*\(|\bconsole\.log\(/m],
  ['HTML', /^\s*<(?:!doctype|html|div|body)\b/im],
  ['a Cargo.toml file', /^\[(?:package|dependencies)\]/m],
  ['compiler output', /^(?:error|warning)(?:\[E\d+\])?: /m],
];

export interface Snippet {
  readonly trees: readonly TokenTree[];
  /** The part of the file that is Rust. */
  readonly span: Span;
}

export function lexSnippet(file: SourceFile): Snippet {
  if (file.text.length > MAX_SOURCE_BYTES) throw new LimitError('256 KiB of source', undefined);
  const snippet = lexPlainOrFenced(file);
  if (snippet.trees.length > 0) return snippet;
  throw syntaxError(
    'there is no code to run yet',
    { ...snippet.span, end: snippet.span.start },
    {
      help: 'Type or paste some Rust, such as `let boxed = Box::new(5);`.',
    },
  );
}

function lexPlainOrFenced(file: SourceFile): Snippet {
  const start = PREAMBLE.exec(file.text)?.[0].length ?? 0;
  const span = { file, start, end: file.text.length, expansion: undefined };
  try {
    // A backtick is no Rust token, so plain code never reaches the search for fences.
    if (!/^\s*~~~/.test(file.text)) return { trees: lex(file, start), span };
  } catch (error) {
    const [firstBlock] = fencedBlocks(file);
    if (!firstBlock || (error instanceof CompileError && isInCode(error.diagnostic.span, firstBlock))) throw error;
  }
  const blocks = fencedBlocks(file);
  return { trees: blocks.flatMap((block) => lex(file, block.start, block.end)), span: blocks[0] ?? span };
}

/** Whether the fence is itself inside a Rust program, say in a comment, so that the error is a real one. */
function isInCode(error: Span, block: Span): boolean {
  return error.start > block.start && /^\s*(?:fn|use|struct|\/[/*])/.test(block.file.text);
}

function fencedBlocks(file: SourceFile): Span[] {
  return [...file.text.matchAll(FENCED_BLOCK)].flatMap(({ 2: info, indices }) => {
    const [start, end] = indices?.[3] ?? [0, 0];
    return RUST_FENCE_INFO.test(info) ? { file, start, end, expansion: undefined } : [];
  });
}

/** Rust ends a line only at a line feed, so in such a file the first `//` comment swallows all the rest. */
function carriageReturnError(file: SourceFile): CompileError {
  const edits = [...file.text.matchAll(/\r/g)].map(({ index }) => ({
    span: { file, start: index, end: index + 1, expansion: undefined },
    text: '\n',
  }));
  return syntaxError('the lines end in bare carriage returns, which Rust does not take for line ends', edits[0].span, {
    help: 'Save the file with LF or CRLF line endings.',
    fix: { title: 'Use line feeds', edits },
  });
}

/** Replaces a syntax error by a plainer one when the text is not Rust at all, or has foreign line endings. */
export function explainForeignText(error: CompileError, file: SourceFile): CompileError {
  const { text } = file;
  if (text.includes('//') && text.includes('\r') && !text.includes('\n')) return carriageReturnError(file);
  if (/\bfn\s+\w+\s*[(<]|\blet mut\b/.test(text)) return error;
  const { span } = error.diagnostic;
  if (text.includes('\0') || text.includes('\ufffd'))
    return syntaxError('this is binary data, not Rust source text', span);
  const language = OTHER_LANGUAGES.find(([, signs]) => signs.test(text))?.[0];
  if (!language) return error;
  return syntaxError(`this looks like ${language}, and Boxlens runs only Rust`, span, {
    help: 'A Rust program starts at `fn main() { … }`.',
  });
}
