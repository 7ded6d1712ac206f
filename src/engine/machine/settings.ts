// What a machine runs, under which conditions, and the limits of the machine itself.
import type { Profile } from '../ir';
import type { Definition } from '../resolve/definitions';

export interface Program {
  readonly main: Definition;
  /** The static marked `#[global_allocator]`. */
  readonly globalAllocator?: Definition;
}

export interface MachineSettings {
  readonly profile: Profile;
  /** The main thread's, in bytes. */
  readonly stackLimit: number;
  /** A spawned thread gets at least this much stack, whatever it asks for. */
  readonly leastThreadStack?: number;
  /** On the live bytes asked of the global allocator. */
  readonly heapLimit?: number;
  readonly oom: 'abort' | 'panic';
  /** For a program that the borrow checker rejected: stop when the user's code uses a moved-from place. */
  readonly stopsAtMovedValues?: boolean;
  /** Whether to keep `Machine.allocatorCalls`. */
  readonly logsAllocations?: boolean;
}

const MEBIBYTE = 2 ** 20;

/** Bytes of the host's memory that a program's stacks and written pages may take. */
export const REAL_MEMORY_LIMIT = 256 * MEBIBYTE;
/** Bytes written to standard output and standard error together. */
export const OUTPUT_LIMIT = 4 * MEBIBYTE;
/** The allocator refuses a larger request, as Linux refuses one that is beyond the machine's memory. */
export const LARGEST_ALLOCATION = 64 * 2 ** 30;
/** What slow instructions cost beyond their own fuel. It is kept low enough for a list of a million links to finish. */
export const EXTRA_FUEL = { frame: 2, allocation: 20, lateAllocation: 600, write: 120 } as const;
/** Every block is remembered for good, so those after this many cost more fuel: a loop that allocates ends sooner. */
export const EARLY_ALLOCATIONS = 1_100_000;
export const THREAD_LIMIT = 4096;
/** Frames on one stack, however much room it has. */
export const CALL_DEPTH_LIMIT = 2_500_000;
