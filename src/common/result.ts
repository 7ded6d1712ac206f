// A run as one flat record: what `boxlens run --json` prints and the API returns.

export type OutcomeKind =
  | 'exit'
  | 'panic'
  | 'stack-overflow'
  | 'alloc-abort'
  | 'abort'
  | 'ub'
  | 'compile-error'
  | 'unsupported'
  | 'limit'
  | 'internal-error';

export type UndefinedKind =
  'null' | 'dangling' | 'bad-free' | 'out-of-bounds' | 'misaligned' | 'uninit' | 'invalid-value' | 'other';

export type AllocatorCall =
  | { readonly op: 'alloc' | 'free' | 'fail'; readonly size: number }
  | { readonly op: 'realloc'; readonly from: number; readonly size: number };

export interface RunResult {
  readonly outcome: OutcomeKind;
  /** The verdict in one sentence. */
  readonly message: string;
  readonly stdout: string;
  readonly stderr: string;
  /** For `exit`. */
  readonly exitCode?: number;
  /** From 1: of the first error, the panic, the undefined behaviour, or the largest slot in an overflow. */
  readonly line?: number;
  /** For `panic`: the first line of the message. */
  readonly panicMessage?: string;
  /** For `compile-error`: rustc's code, where it has one. */
  readonly code?: string;
  /** For `ub`. */
  readonly kind?: UndefinedKind;
  /** The main thread's, including a frame that did not fit. */
  readonly peakStack: number;
  readonly peakHeap: number;
  readonly bytesCopied: number;
  readonly leakedBytes: number;
  /** Each call to the global allocator, when asked for. */
  readonly allocations?: readonly AllocatorCall[];
  /** The whole program, rewritten to need less stack. */
  readonly rewrite?: string;
}
