// Builds dist/: the site, the command and the API. With --command, only the last two; with --out, elsewhere.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { PACK_FOLDER_PREFIX, writeLibraryPacks } from './compact-library.mjs';
import { ROOT, toolPath } from './project.mjs';

const { values: flags } = parseArgs({ options: { command: { type: 'boolean' }, out: { type: 'string' } } });
const DIST = resolve(ROOT, flags.out ?? 'dist');
const SITE = join(DIST, 'site');
const STANDALONE = { root: ROOT, configFile: false, publicDir: false, logLevel: 'warn' };

function buildScript(name, define = {}) {
  const lib = { entry: `src/site/${name}.ts`, formats: ['iife'], name: 'boxlens', fileName: () => `${name}.js` };
  return build({ ...STANDALONE, define, build: { outDir: SITE, emptyOutDir: false, lib } });
}

async function buildSite() {
  const plugins = await writeLibraryPacks(SITE);
  await build({ root: ROOT, logLevel: 'warn', worker: { plugins }, build: { outDir: SITE, emptyOutDir: false } });
  await buildScript('embed');
  const names = readdirSync(SITE, { recursive: true }).filter((name) => statSync(join(SITE, name)).isFile());
  const hash = createHash('sha256');
  for (const name of names.sort()) hash.update(readFileSync(join(SITE, name)));
  // The page, which is what works offline, has the complete library.
  const isForEmbed = (name) => name.startsWith(PACK_FOLDER_PREFIX) || name.includes('embed-worker');
  const files = names.map((name) => name.replaceAll(sep, '/')).filter((name) => !isForEmbed(name));
  await buildScript('service-worker', { SITE: JSON.stringify({ version: hash.digest('hex').slice(0, 12), files }) });
}

/** Everything is bundled, so the package has no dependencies to install. */
function buildForNode(input, output) {
  const rollupOptions = { input, output: { codeSplitting: false, ...output } };
  const options = { ssr: true, target: 'node20', outDir: DIST, emptyOutDir: false, minify: true, rollupOptions };
  return build({ ...STANDALONE, ssr: { noExternal: true }, build: options });
}

/** So that the launcher can read the file as bytes, with no decoding. */
function escapeNonAscii(file) {
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[\u0080-\uffff]/g, escaped));
}

/** The command is bundled as one function expression, which the launcher compiles with a code cache and calls. */
async function buildCommand() {
  const wrapper = { postBanner: '(function (require, __filename) {', postFooter: '})' };
  await buildForNode('src/api/index.ts', { entryFileNames: 'api.js' });
  await buildForNode('src/cli/launch.ts', { entryFileNames: 'cli.js' });
  await buildForNode('src/cli/main.ts', { entryFileNames: 'command.js', format: 'cjs', ...wrapper });
  escapeNonAscii(join(DIST, 'command.js'));
  chmodSync(join(DIST, 'cli.js'), 0o755);
  for (const name of readdirSync(DIST)) if (name.endsWith('.cache')) rmSync(join(DIST, name));
  execFileSync(process.execPath, [join(ROOT, 'scripts/write-code-cache.mjs'), DIST], {
    stdio: 'pipe',
  });
}

/** The API's types reach only into src/common. */
function buildTypes() {
  const folder = mkdtempSync(join(tmpdir(), 'boxlens-types-'));
  const options = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck', '--rootDir', '.'];
  execFileSync(process.execPath, [toolPath('typescript', 'tsc'), ...options, '--outDir', folder], {
    cwd: ROOT,
    stdio: 'inherit',
  });
  for (const name of ['api', 'common'])
    cpSync(join(folder, 'src', name), join(DIST, 'types', name), { recursive: true });
  rmSync(folder, { recursive: true });
}

if (!flags.command) {
  for (const name of ['site', 'types']) rmSync(join(DIST, name), { recursive: true, force: true });
  await buildSite();
  buildTypes();
}
await buildCommand();
