// The package's API: `import { run } from 'boxlens'`.
// The `.js` in these imports lets the published types resolve under every `moduleResolution`.
import type { RunResult } from '../common/result.js';
import { DEFAULT_SETTINGS, type OomPolicy, type Profile, parseOomPolicy, parseProfile } from '../common/settings.js';
import { parseSize } from '../common/sizes';
import { runProgram } from '../engine';
import { resultOf } from '../explain';

export type { AllocatorCall, OutcomeKind, RunResult, UndefinedKind } from '../common/result.js';

export interface RunOptions {
  /** `debug` by default. */
  readonly profile?: Profile;
  /** Bytes, or a size such as `"2MiB"`. 8 MiB by default. */
  readonly stack?: number | string;
  /** Bytes, or a size such as `"512k"`. No limit by default. */
  readonly heapLimit?: number | string;
  /** `abort` by default. */
  readonly oom?: OomPolicy;
  /** Whether to list each call to the global allocator. */
  readonly allocations?: boolean;
}

/**
 * Runs a Rust program, and returns what `boxlens run --json` prints for it, without `file`.
 * Whatever the program does is an `outcome`; only a bad argument throws, with a `TypeError`.
 */
export function run(source: string, options: RunOptions = {}): RunResult {
  if (typeof source !== 'string') throw new TypeError('source must be a string of Rust');
  const settings = {
    ...DEFAULT_SETTINGS,
    profile: read(options, 'profile', parseProfile, '"debug" or "release"') ?? DEFAULT_SETTINGS.profile,
    stack:
      read(options, 'stack', (text) => parseSize(text) || undefined, 'a size above zero') ?? DEFAULT_SETTINGS.stack,
    heapLimit: read(options, 'heapLimit', parseSize, 'a size, such as 1024 or "2MiB"'),
    oom: read(options, 'oom', parseOomPolicy, '"abort" or "panic"') ?? DEFAULT_SETTINGS.oom,
  };
  return resultOf(runProgram(source, settings), options.allocations === true);
}

function read<Result>(
  options: RunOptions,
  name: keyof RunOptions,
  parse: (text: string) => Result | undefined,
  expected: string,
): Result | undefined {
  const value = options[name];
  if (value === undefined) return undefined;
  const result = parse(String(value));
  if (result === undefined) throw new TypeError(`${name} must be ${expected}, not ${JSON.stringify(value)}`);
  return result;
}
