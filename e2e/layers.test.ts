// The linter must refuse an import that runs the wrong way between layers.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, toolPath } from '../scripts/project.mjs';

function lint(file, specifier) {
  const cwd = mkdtempSync(join(tmpdir(), 'boxlens-layers-'));
  copyFileSync(join(ROOT, 'biome.json'), join(cwd, 'biome.json'));
  mkdirSync(dirname(join(cwd, file)), { recursive: true });
  writeFileSync(join(cwd, file), `export * from '${specifier}';\n`);
  const args = [toolPath('@biomejs/biome', 'biome'), 'lint', '--vcs-enabled=false', file];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  rmSync(cwd, { recursive: true });
  return status === 0 ? 'accepted' : /lint\/\w+\/(\w+)/.exec(stderr)?.[1];
}

test.each([
  ['src/engine/syntax/probe.ts', '../types'],
  ['src/engine/types/infer/probe.ts', '../../machine/machine'],
  ['src/engine/machine/probe.ts', 'node:fs'],
  ['src/engine/probe.ts', '../ui/shell/logo'],
  ['src/worker/probe.ts', '../state/store'],
  ['src/state/probe.ts', '../ui/shell/logo'],
  ['src/cli/probe.ts', '../engine/machine'],
])('%s may not import %s', (file, specifier) => {
  expect(lint(file, specifier)).toBe('noRestrictedImports');
});

test.each([
  ['src/engine/machine/probe.ts', '../types'],
  ['src/cli/probe.ts', '../engine'],
])('%s may import %s', (file, specifier) => {
  expect(lint(file, specifier)).toBe('accepted');
});
