// npm test: installs what is missing, then runs every check against the production build.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureInstalled, runNode, toolPath } from './project.mjs';

function stage(title, ...args) {
  console.log(`\n== ${title}`);
  runNode(...args);
}

ensureInstalled();
const reports = mkdtempSync(join(tmpdir(), 'boxlens-test-'));
process.on('exit', () => rmSync(reports, { recursive: true, force: true }));
const unitReport = join(reports, 'unit.json');
const browserReport = join(reports, 'browser.json');
process.env.PLAYWRIGHT_JSON_OUTPUT_FILE = browserReport;

stage('Lint', toolPath('@biomejs/biome', 'biome'), 'check');
stage('Types', toolPath('typescript', 'tsc'));
stage('Build', 'scripts/build.mjs');
const reporters = ['--reporter=dot', '--reporter=json', `--outputFile=${unitReport}`];
stage('Unit, conformance and command tests', toolPath('vitest', 'vitest'), 'run', ...reporters);
(await import('./chromium.mjs')).ensureChromium();
stage('Browser tests', toolPath('@playwright/test', 'playwright'), 'test', '--reporter=list,json');

const unit = JSON.parse(readFileSync(unitReport, 'utf8'));
const { stats } = JSON.parse(readFileSync(browserReport, 'utf8'));
console.log(
  `\n${unit.numPassedTests + stats.expected + stats.flaky} passed, ${unit.numFailedTests + stats.unexpected} failed`,
);
