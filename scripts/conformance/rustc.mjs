// Compiles and runs a program with the real rustc, on x86-64 Linux.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DEFAULT_STACK } from './corpus.mjs';

/** Cargo's dev and release profiles. Debug info changes frame sizes. */
const PROFILE_FLAGS = { debug: '-Cdebuginfo=2', release: '-Copt-level=3' };
const CAPTURE = { encoding: 'utf8', maxBuffer: 2 ** 28 };

function firstError(diagnostics) {
  const lines = diagnostics.split('\n').filter((line) => line.startsWith('{'));
  const { code, message, spans } = lines.map((line) => JSON.parse(line)).find(({ level }) => level === 'error');
  let span = spans.find((candidate) => candidate.is_primary);
  while (span && span.file_name !== 'main.rs') span = span.expansion?.span;
  return { outcome: 'compile-error', code: code?.code ?? null, line: span?.line_start ?? null, message };
}

function ending({ status, signal, stdout, stderr }) {
  if (stderr.includes('has overflowed its stack')) return { outcome: 'stack-overflow', stdout };
  if (signal === 'SIGABRT')
    return { outcome: /memory allocation of \d+ bytes failed/.test(stderr) ? 'alloc-abort' : 'abort', stdout };
  if (signal) throw new Error(`the program was ended by ${signal}`);
  const [, file, line, panicMessage] = [...stderr.matchAll(/panicked at (.*?):(\d+):\d+:\n(.*)/g)].at(-1) ?? [];
  if (status !== 101 || !file) return { outcome: 'exit', exitCode: status, stdout };
  return { outcome: 'panic', line: file === 'main.rs' ? Number(line) : undefined, panicMessage, stdout };
}

/** `result` has the fields of a recorded result. `probeLog` is what the program wrote to descriptor 3. */
export function runWithRustc(source, { profile = 'debug', stack = DEFAULT_STACK, env = {}, execute = true } = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'boxlens-rustc-'));
  try {
    writeFileSync(join(cwd, 'main.rs'), source);
    const flags = ['--edition=2024', '--error-format=json', '-Awarnings', PROFILE_FLAGS[profile]];
    // RUSTC_BOOTSTRAP lets a stable compiler accept feature gates.
    const built = spawnSync('rustc', [...flags, 'main.rs'], {
      ...CAPTURE,
      cwd,
      env: { ...process.env, RUSTC_BOOTSTRAP: '1' },
    });
    if (built.error) throw new Error(`this script needs rustc 1.95 on PATH: ${built.error.message}`);
    if (built.status !== 0) return { result: firstError(built.stderr) };
    if (!execute) return {};
    const stdio = ['ignore', 'pipe', 'pipe', 'pipe'];
    const script = `ulimit -c 0; ulimit -s ${stack / 1024}; exec ./main`;
    const ran = spawnSync('/bin/sh', ['-c', script], { ...CAPTURE, cwd, env, stdio, timeout: 10_000 });
    return { result: ending(ran), stderr: ran.stderr, probeLog: ran.output[3] };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
