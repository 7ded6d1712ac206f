// Builds dist/: the site, the command and the API. With --command, only the last two.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { build } from 'vite';
import { ROOT, toolPath } from './project.mjs';

const SITE = join(ROOT, 'dist/site');
const STANDALONE = { root: ROOT, configFile: false, publicDir: false, logLevel: 'warn' };

function buildScript(name, define = {}) {
  const lib = { entry: `src/site/${name}.ts`, formats: ['iife'], name: 'boxlens', fileName: () => `${name}.js` };
  return build({ ...STANDALONE, define, build: { outDir: SITE, emptyOutDir: false, lib } });
}

async function buildSite() {
  await build({ root: ROOT, logLevel: 'warn' });
  await buildScript('embed');
  const names = readdirSync(SITE, { recursive: true }).filter((name) => statSync(join(SITE, name)).isFile());
  const hash = createHash('sha256');
  for (const name of names.sort()) hash.update(readFileSync(join(SITE, name)));
  const files = names.map((name) => name.replaceAll(sep, '/'));
  await buildScript('service-worker', { SITE: JSON.stringify({ version: hash.digest('hex').slice(0, 12), files }) });
}

/** Everything is bundled, so the package has no dependencies to install. */
async function buildCommand() {
  const rollupOptions = {
    input: { cli: 'src/cli/main.ts', api: 'src/api/index.ts' },
    output: { entryFileNames: '[name].js', chunkFileNames: 'part-[name].js' },
  };
  const options = { ssr: true, target: 'node20', outDir: 'dist', emptyOutDir: false, minify: true, rollupOptions };
  await build({ ...STANDALONE, ssr: { noExternal: true }, build: options });
  chmodSync(join(ROOT, 'dist/cli.js'), 0o755);
}

/** The API's types reach only into src/common. */
function buildTypes() {
  const folder = mkdtempSync(join(tmpdir(), 'boxlens-types-'));
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck', '--rootDir', '.'];
  execFileSync(process.execPath, [toolPath('typescript', 'tsc'), ...flags, '--outDir', folder], {
    cwd: ROOT,
    stdio: 'inherit',
  });
  for (const name of ['api', 'common'])
    cpSync(join(folder, 'src', name), join(ROOT, 'dist/types', name), { recursive: true });
  rmSync(folder, { recursive: true });
}

if (!process.argv.includes('--command')) {
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  await buildSite();
  buildTypes();
}
await buildCommand();
