// npm run bench: measures the speed and size targets, side by side with rustc, and prints a Markdown table.
// Name `engine` or `browser` to measure only that part.
import { execFileSync } from 'node:child_process';
import { cpus, loadavg, totalmem } from 'node:os';
import { ensureBuilt } from './project.mjs';

const PARTS = {
  engine: async () => (await import('./bench/engine.mjs')).engineRows(),
  browser: async () => (await import('./bench/browser.mjs')).browserRows(),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!chosen.every((name) => Object.hasOwn(PARTS, name))) throw new Error('the parts are `engine` and `browser`');
ensureBuilt();
const rustc = execFileSync('rustc', ['--version'], { encoding: 'utf8' }).split(' (')[0];
const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${memory}, Node ${process.version}, ${rustc}, load ${loadavg()[0].toFixed(1)}\n`,
);
console.log('| Work | Measured | Target | Met |\n| --- | --- | --- | --- |');
for (const name of chosen) {
  for await (const { work, measured, target, isMet } of await PARTS[name]()) {
    console.log(`| ${work} | ${measured} | ${target} | ${isMet ? 'yes' : '**no**'} |`);
  }
}
