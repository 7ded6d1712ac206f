// boxlens mdbook: a preprocessor that turns fences marked `rust,boxlens` into embeds.
import { text } from 'node:stream/consumers';
import { escapeMarkup } from '../common/markup';
import { DEFAULT_SETTINGS } from '../common/settings';
import { decodeLink, encodeLink } from '../link';
import { drawStep } from './drawing';
import { type Fence, replaceFences } from './fences';
import { readArguments, UsageError } from './options';
import { inertJson, printError, printLine } from './terminal';

type JsonObject = Record<string, unknown>;

/** The link keys that a fence may set. */
const FENCE_KEYS = ['profile', 'stack', 'heap', 'oom', 'step', 'line', 'theme', 'autoplay', 'readonly'];
const DEFAULT_BASE = 'boxlens/';
const PRINT_STYLE =
  '<style>.boxlens-print{display:none;max-width:100%}' +
  '@media print{.boxlens-print,.boxlens pre{display:block!important}.boxlens iframe{display:none!important}}</style>';

export async function mdbookCommand(args: readonly string[]): Promise<number> {
  const { operands } = readArguments(args, {});
  if (operands.length === 2 && operands[0] === 'supports') return operands[1] === 'html' ? 0 : 1;
  if (operands.length > 0 || process.stdin.isTTY)
    throw new UsageError('mdbook is for mdBook to call: name it in book.toml');
  const [context, book] = parseInput(await text(process.stdin));
  const base = ['config', 'preprocessor', 'boxlens', 'base'].reduce<unknown>(
    (value, key) => (isObject(value) ? value[key] : undefined),
    context,
  );
  // mdBook 0.4 calls the list `sections`, and 0.5 `items`.
  embedInItems(book.items ?? book.sections, typeof base === 'string' ? base.replace(/([^/])$/, '$1/') : DEFAULT_BASE);
  printLine(inertJson(book));
  return 0;
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null;
}

function parseInput(json: string): [JsonObject, JsonObject] {
  const expected = 'standard input is not the JSON [context, book] that mdBook sends';
  let input: unknown;
  try {
    input = JSON.parse(json);
  } catch {
    throw new UsageError(expected);
  }
  if (!Array.isArray(input) || !isObject(input[0]) || !isObject(input[1])) throw new UsageError(expected);
  return [input[0], input[1]];
}

function embedInItems(items: unknown, base: string): void {
  if (!Array.isArray(items)) return;
  for (const item of items) {
    const chapter: unknown = isObject(item) ? item.Chapter : undefined;
    if (!isObject(chapter)) continue;
    const path = typeof chapter.path === 'string' ? chapter.path : '';
    if (typeof chapter.content === 'string') chapter.content = embedInChapter(chapter.content, path, base);
    embedInItems(chapter.sub_items, base);
  }
}

function embedInChapter(content: string, path: string, base: string): string {
  const isAbsolute = base.startsWith('/') || URL.canParse(base);
  const toRoot = isAbsolute ? '' : '../'.repeat(path.split(/[/\\]/).length - 1);
  let setup = `${PRINT_STYLE}<script defer src="${escapeMarkup(toRoot + base)}embed.js"></script>`;
  return replaceFences(content, (fence) => {
    if (fence.words[0] !== 'rust' || !fence.words.includes('boxlens')) return undefined;
    const html = `<div class="boxlens">${embedOf(fence, `${path}:${fence.line}`)}${setup}</div>`;
    setup = '';
    return html;
  });
}

/** All on one line, so that Markdown cannot find anything of its own in the code. */
function embedOf({ words, code }: Fence, where: string): string {
  const pairs = words.map((word) => (word.includes('=') ? word : `${word}=1`).replace(/^heap-limit=/, 'heap='));
  const link = decodeLink(`#${pairs.filter((pair) => FENCE_KEYS.includes(pair.split('=')[0])).join('&')}`);
  if (link.ok)
    for (const notice of link.notices) printError(`${where}: ${notice.replace("This link's", "the fence's")}`);
  const { state } = link;
  const shown = code.replace(/^[ \t]*#(?: .*)?\n/gm, '').replace(/^([ \t]*)##/gm, '$1#');
  const listing =
    `<pre data-boxlens data-link="${escapeMarkup(encodeLink({ ...state, source: code }))}">` +
    `<code class="language-rust noplayground">${oneLine(shown)}</code></pre>`;
  const drawing = drawStep(code, { ...DEFAULT_SETTINGS, ...state.settings }, state.position ?? { kind: 'end' });
  if ('fault' in drawing) return `${listing}<p class="boxlens-print">${oneLine(drawing.fault)}</p>`;
  const image = `data:image/svg+xml;base64,${Buffer.from(drawing.svg).toString('base64')}`;
  return `${listing}<img class="boxlens-print" alt="${oneLine(drawing.sentence)}" src="${image}">`;
}

function oneLine(content: string): string {
  return escapeMarkup(content).replace(/\r\n?|\n/g, '&#10;');
}
