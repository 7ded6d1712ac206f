// The conditions under which a program runs.

export type Profile = 'debug' | 'release';

/** What a failed infallible allocation does. Rust 1.95 always aborts; `panic` is a what-if. */
export type OomPolicy = 'abort' | 'panic';

export interface Settings {
  readonly profile: Profile;
  /** Bytes of stack for the main thread. */
  readonly stack: number;
  /** The most live bytes that the global allocator hands out, or `undefined` for no limit. */
  readonly heapLimit: number | undefined;
  readonly oom: OomPolicy;
  /** Whether library functions have steps of their own, or show only their effects. */
  readonly stepIntoLibrary: boolean;
  /** Whether a program with ownership errors runs anyway, up to the moment it goes wrong. */
  readonly runAnyway: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  profile: 'debug',
  stack: 8 * 2 ** 20,
  heapLimit: undefined,
  oom: 'abort',
  stepIntoLibrary: false,
  runAnyway: false,
};

export const MAX_SOURCE_BYTES = 256 * 1024;

export function parseProfile(text: string): Profile | undefined {
  const word = text.trim().toLowerCase();
  return word === 'debug' || word === 'release' ? word : undefined;
}

export function parseOomPolicy(text: string): OomPolicy | undefined {
  const word = text.trim().toLowerCase();
  return word === 'abort' || word === 'panic' ? word : undefined;
}

/** A stack that no value fills. Spawned threads get it too, so a run shows what the program would do given room. */
export const BOUNDLESS_STACK = 2 ** 40;
