// Installs the package as a user would, from `npm pack`'s tarball and from the git URL of the last commit.
// In each install, outside the checkout, it runs a program, serves the page and imports the API.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureInstalled, ROOT } from './project.mjs';
import { whileServing } from './serve.mjs';

const PROGRAM = 'fn main() { println!("{}", *Box::new(6) * 7); }';
const API_USER = `import { run } from 'boxlens'; process.stdout.write(run(${JSON.stringify(PROGRAM)}).stdout);`;

function execute(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

async function fetchText(url) {
  const response = await fetch(url);
  assert.equal(response.status, 200, `${url} is served`);
  return response.text();
}

async function checkInstall(folder, specifier) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  writeFileSync(join(folder, 'main.rs'), PROGRAM);
  execute(folder, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', specifier);
  const command = join(folder, 'node_modules/.bin/boxlens');
  assert.equal(JSON.parse(execute(folder, command, 'run', '--json', 'main.rs')).stdout, '42\n');
  assert.equal(execute(folder, process.execPath, '--input-type=module', '--eval', API_USER), '42\n');
  await whileServing(command, async (address) => {
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await fetchText(address));
    await fetchText(new URL(script, address));
    await fetchText(new URL('embed.js', address));
  });
  console.log(`${specifier} runs a program, serves the page and gives the API.`);
}

ensureInstalled();
const scratch = mkdtempSync(join(tmpdir(), 'boxlens-package-'));
try {
  execute(ROOT, 'npm', 'pack', '--loglevel=error', '--pack-destination', scratch);
  const [tarball] = readdirSync(scratch);
  await checkInstall(join(scratch, 'from-tarball'), join(scratch, tarball));
  await checkInstall(join(scratch, 'from-git'), `git+${pathToFileURL(ROOT)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
