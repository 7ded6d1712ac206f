// The built command and API, used as scripts and people use them.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { run } from '../dist/api.js';
import { COMMAND } from '../scripts/project.mjs';
import { decodeLink } from '../src/link';

const cwd = mkdtempSync(join(tmpdir(), 'boxlens-command-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const HELLO = 'fn main() {\n    let b = Box::new(7u8);\n    println!("héllo {b}");\n}\n';
const OVERFLOW = 'fn main() {\n    let b = Box::new([0u8; 9 << 20]);\n}\n';
const MARKUP = 'fn main() {\n    let s = String::from("</text><script>&");\n\n    println!("<b>{s}</b>");\n}\n';

const boxlens = (args, input) => spawnSync(process.execPath, [COMMAND, ...args], { cwd, input, encoding: 'utf8' });
const jsonLines = ({ stdout }) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

function file(name, content) {
  writeFileSync(join(cwd, name), content);
  return name;
}

describe('run', () => {
  test('prints the output, the verdict and the largest slots', () => {
    const { status, stdout } = boxlens(['run', '-'], HELLO);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^héllo 7\n\nRuns to the end\n.*\n\nLargest stack slots\n +8 B {2}`b` in `main`, line 2/);
  });

  test('explains an overflow, and prints its rewrite', () => {
    const { status, stdout } = boxlens(['run', '-'], OVERFLOW);
    expect(status).toBe(1);
    expect(stdout).toMatch(/Stack overflow: needs 9 MiB, has 8 MiB[\s\S]*--stack 16MiB[\s\S]*vec!\[0u8; 9 << 20\]/);
  });

  test('shows a compile error in its source, with the related place', () => {
    const { stdout } = boxlens(['run', '-'], 'fn main() {\n\tlet 名 = String::new();\n\tdrop(名);\n\tdrop(名);\n}');
    expect(stdout).toMatch(
      /error\[E0382\][\s\S]* 3 \| {5}drop\(名\);\n +\| {10}-- .*moved[\s\S]* 4 \| {5}drop\(名\);\n +\| {10}\^\^/,
    );
  });

  test('gives one line of JSON for each file, the same as the API', () => {
    const result = boxlens(['run', '--json', '--allocations', file('a.rs', HELLO), file('b.rs', OVERFLOW)]);
    expect(jsonLines(result)).toEqual([
      {
        file: 'a.rs',
        ...run(HELLO, { allocations: true }),
        allocations: [
          { op: 'alloc', size: 1 },
          { op: 'free', size: 1 },
        ],
      },
      {
        file: 'b.rs',
        ...run(OVERFLOW, { allocations: true }),
        outcome: 'stack-overflow',
        line: 2,
        rewrite: expect.stringContaining('try_into'),
      },
    ]);
  });

  test.each([
    [['--stack', '16 mb'], 'exit'],
    [['--profile', 'release'], 'exit'],
    [['--stack=16MiB', '--heap-limit', '1k'], 'alloc-abort'],
    [['--stack=16MiB', '--heap-limit', '1k', '--oom', 'panic'], 'panic'],
  ])('takes %s', (flags, outcome) => {
    expect(jsonLines(boxlens(['run', '--json', ...flags, '-'], OVERFLOW))).toMatchObject([{ outcome }]);
  });

  test('reads files as editors save them', () => {
    const utf16 = Buffer.from(`\ufeff${HELLO}`, 'utf16le');
    const variants = [
      `\ufeff${HELLO}`,
      utf16,
      Buffer.from(utf16).swap16(),
      utf16.subarray(2),
      HELLO.replaceAll('\n', '\r\n'),
      `#!/bin/sh\n${HELLO}`,
    ];
    const results = jsonLines(
      boxlens(['run', '--json', ...variants.map((content, index) => file(`${index}.rs`, content))]),
    );
    expect(results.map(({ stdout }) => stdout)).toEqual(variants.map(() => 'héllo 7\n'));
  });

  test('says what is wrong with a file that is no program, and goes on', () => {
    const files = [
      'missing.rs',
      file('logo.png', Buffer.from([137, 80, 0, 0, 255])),
      file('old.rs', Buffer.from(HELLO, 'latin1')),
      file('huge.rs', ' '.repeat(300_000)),
    ];
    const result = boxlens(['run', '--json', ...files, file('ok.rs', HELLO)]);
    const messages = ['does not exist', 'binary file', 'not UTF-8', '256 KiB', 'Runs to the end'];
    expect(jsonLines(result).map(({ message }) => message)).toEqual(
      messages.map((text) => expect.stringContaining(text)),
    );
    expect(result.status).toBe(2);
  });

  test('passes no terminal escapes on', () => {
    const source = 'fn main() { println!("\\x1b[2J\\u{9b}"); panic!("\u001b]0;title\u0007"); }';
    const outputs = [
      boxlens(['run', '-'], source),
      boxlens(['run', '--json', '-'], source),
      boxlens(['svg', '-'], source),
    ];
    expect(outputs.map(({ stdout, stderr }) => stdout + stderr).join('')).not.toMatch(/[^\P{Cc}\n]/u);
    expect(jsonLines(outputs[1])[0].stdout).toBe('\u001b[2J\u009b\n');
  });
});

test.each([
  [['run']],
  [['run', '--stack', 'lots', '-']],
  [['run', '--fast', '-']],
  [['rnu']],
  [['svg', '--step', '0', '-']],
  [['link', '-', '--base', 'docs']],
])('%s is a usage error', (args) => {
  expect(boxlens(args, HELLO)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('--help') });
});

test('--help and --version', () => {
  expect(boxlens(['svg', '--help']).stdout).toContain('--step N|end');
  expect(boxlens(['--version']).stdout).toMatch(/^boxlens \d+\.\d+\.\d+\n$/);
});

test('the API throws on a bad option only', () => {
  expect(() => run(HELLO, { stack: 'lots' })).toThrow(TypeError);
  expect(run('fn main( {').outcome).toBe('compile-error');
});

test('link holds the source and the settings', () => {
  const { stdout } = boxlens(['link', '-', '--base', 'https://docs.example/boxlens/', '--stack', '2MiB'], HELLO);
  expect(stdout).toMatch(/^https:\/\/docs\.example\/boxlens\/#v=1&/);
  expect(decodeLink(stdout.trim()).state).toEqual({ source: HELLO, settings: { stack: 2 ** 21 } });
});

test('svg draws a step, and keeps markup as text', () => {
  const { stdout } = boxlens(['svg', '-', '--step', '4'], MARKUP);
  expect(stdout).toMatch(/^<svg.*script.*<\/svg>\n$/s);
  expect(stdout).not.toMatch(/<script|<b>/);
  expect(boxlens(['svg', '-'], 'let a: u8 = "";')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('E0308'),
  });
});

test("site copies the site, but not over somebody's page", () => {
  expect([boxlens(['site', 'www']).status, boxlens(['site', 'www']).status]).toEqual([0, 0]);
  expect(readFileSync(join(cwd, 'www/embed.js')).length).toBeLessThan(3000);
  expect(readFileSync(join(cwd, 'www/index.html'), 'utf8')).toMatch(
    /Content-Security-Policy" content="default-src 'none'(?!.*unsafe-eval)/,
  );
  file('index.html', 'mine');
  expect(boxlens(['site', '.']).status).toBe(2);
  expect(existsSync(join(cwd, 'embed.js'))).toBe(false);
});

test('serve opens on the file, and serves nothing outside the site', async () => {
  const server = spawn(process.execPath, [COMMAND, 'serve', file('served.rs', HELLO), '--port', '0'], { cwd });
  onTestFinished(() => void server.kill());
  const url = new URL(/http\S+/.exec(String(await once(server.stdout, 'data')))[0]);
  const request = async (path) =>
    (await once(get({ host: '127.0.0.1', port: url.port, path }), 'response'))[0].resume();
  expect(decodeLink(url.href).state.source).toBe(HELLO);
  expect((await request('/')).headers['access-control-allow-origin']).toBe('*');
  for (const path of ['/../cli.js', '/%2e%2e/cli.js', '/assets/', '/%'])
    expect((await request(path)).statusCode).toBe(404);
});

describe('mdbook', () => {
  const chapter = (content, path, sub_items = []) => ({
    Chapter: { name: 'Name', content, path, sub_items, extra: 1 },
  });
  const preprocess = (book, config = {}) =>
    JSON.parse(boxlens(['mdbook'], JSON.stringify([{ config, renderer: 'html' }, book])).stdout);

  test('supports HTML', () => {
    expect(['html', 'epub'].map((renderer) => boxlens(['mdbook', 'supports', renderer]).status)).toEqual([0, 1]);
  });

  test.each(['sections', 'items'])('embeds marked fences in %s, and keeps all else', (key) => {
    const plain = chapter('```rust\nfn main() {}\n```\n````md\n```rust,boxlens\n```\n````\n', null);
    const marked = chapter(
      `Before\n\n> \`\`\`rust,boxlens,stack=2MiB\n${MARKUP.replace(/^(?=.*\n)/gm, '> ')}> \`\`\`\nAfter`,
      'part/one.md',
    );
    const book = preprocess({
      [key]: [plain, 'Separator', { PartTitle: 'Part' }, chapter('', 'a.md', [marked])],
      __non_exhaustive: null,
    });
    expect(book).toMatchObject({
      [key]: [plain, 'Separator', { PartTitle: 'Part' }, { Chapter: { extra: 1 } }],
      __non_exhaustive: null,
    });
    const { content } = book[key][3].Chapter.sub_items[0].Chapter;
    expect(content).toMatch(
      /^Before\n\n> <div class="boxlens">.*image\/svg\+xml.*src="\.\.\/boxlens\/embed\.js".*<\/div>\n>\nAfter$/,
    );
    expect(content).not.toMatch(/<script>|<b>/);
    expect(decodeLink(`#${/data-link="(.*?)"/.exec(content)[1]}`).state).toEqual({
      source: MARKUP,
      settings: { stack: 2 ** 21 },
    });
  });

  test('takes the address of the site from book.toml', () => {
    const book = preprocess(
      { items: [chapter('```rust,boxlens\nlet a = 1;\n```', 'a/b.md')] },
      { preprocessor: { boxlens: { base: '/tools/lens' } } },
    );
    expect(book.items[0].Chapter.content).toContain('src="/tools/lens/embed.js"');
  });
});
