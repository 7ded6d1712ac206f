// Reads a subcommand's arguments.
import { parseArgs } from 'node:util';
import { parseOomPolicy, parseProfile, type Settings } from '../common/settings';
import { parseSize } from '../common/sizes';

/** A mistake in how the command was called. The exit code is 2. */
export class UsageError extends Error {}

export type Flags = Readonly<Record<string, string | boolean | undefined>>;

export interface Arguments {
  readonly flags: Flags;
  readonly operands: readonly string[];
}

export type FlagTypes = Readonly<Record<string, 'string' | 'boolean'>>;

export const SETTING_FLAGS: FlagTypes = { profile: 'string', stack: 'string', 'heap-limit': 'string', oom: 'string' };

export function readArguments(args: readonly string[], types: FlagTypes): Arguments {
  const options = Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }]));
  const { values, positionals, tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(types, token.name)) throw new UsageError(`there is no option ${token.rawName} here`);
    const takesValue = types[token.name] === 'string';
    if (takesValue !== (token.value !== undefined)) {
      throw new UsageError(`${token.rawName} ${takesValue ? 'needs a value' : 'takes no value'}`);
    }
  }
  return { flags: values, operands: positionals };
}

/** The value of a flag, or `undefined` if it was not given. */
export function readFlag<Result>(
  flags: Flags,
  name: string,
  parse: (text: string) => Result | undefined,
  expected: string,
): Result | undefined {
  const text = flags[name];
  if (typeof text !== 'string') return undefined;
  const result = parse(text);
  if (result === undefined) throw new UsageError(`--${name} takes ${expected}, not "${text}"`);
  return result;
}

/** Only the settings that were given. */
export function readSettings(flags: Flags): Partial<Settings> {
  const settings: Partial<Settings> = {
    profile: readFlag(flags, 'profile', parseProfile, 'debug or release'),
    stack: readFlag(flags, 'stack', (text) => parseSize(text) || undefined, 'a size above zero, such as 2MiB or 512k'),
    heapLimit: readFlag(flags, 'heap-limit', parseSize, 'a size such as 1024 or 2MiB'),
    oom: readFlag(flags, 'oom', parseOomPolicy, 'abort or panic'),
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

export function onlyOperand(operands: readonly string[], name: string): string {
  if (operands.length !== 1) throw new UsageError(`give exactly one ${name}`);
  return operands[0];
}
