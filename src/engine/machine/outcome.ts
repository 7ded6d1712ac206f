// How a run ends, what it cost, and the two exceptions by which an instruction ends it.
import type { FramePlan } from '../frames';
import type { Span } from '../source/span';
import type { Instance } from '../types';

export const UNDEFINED_KINDS = [
  'null',
  'dangling',
  'bad-free',
  'out-of-bounds',
  'misaligned',
  'uninit',
  'invalid-value',
  'other',
] as const;

export type UndefinedKind = (typeof UNDEFINED_KINDS)[number];

export interface PanicRecord {
  readonly message: string;
  /** The location that Rust reports; where that is in the library, the user's call that led there. */
  readonly span: Span | undefined;
}

/** The bytes that undefined behaviour is about. `Inspector.pointee` tells whose they are. */
interface Culprit {
  readonly address: number;
  readonly size: number;
  /** The path to the field that is not valid, such as `header.sizes[3]`. */
  readonly field?: string;
}

/** Every `span` is the innermost one in the user's code. The stacks stay as they were, for inspection. */
export type MachineOutcome =
  | { readonly kind: 'exit'; readonly exitCode: number }
  | ({ readonly kind: 'panic' } & PanicRecord)
  | {
      readonly kind: 'stack-overflow';
      readonly thread: number;
      /** The function whose frame did not fit. It is not on the thread's stack. */
      readonly instance: Instance | undefined;
      readonly plan: FramePlan;
      readonly needed: number;
      readonly limit: number;
      readonly span: Span | undefined;
    }
  | { readonly kind: 'alloc-abort'; readonly size: number; readonly span: Span | undefined }
  /** `message` is a clause, such as "a destructor panicked during unwinding". */
  | { readonly kind: 'abort'; readonly message: string; readonly span: Span | undefined }
  | {
      readonly kind: 'ub';
      readonly ubKind: UndefinedKind;
      /** A clause. Code stands between backticks. */
      readonly message: string;
      readonly culprit: Culprit | undefined;
      readonly span: Span | undefined;
    }
  | { readonly kind: 'deadlock'; readonly span: Span | undefined }
  /** `limit` and `feature` are noun phrases. */
  | { readonly kind: 'limit'; readonly limit: string; readonly span: Span | undefined }
  | { readonly kind: 'unsupported'; readonly feature: string; readonly span: Span | undefined };

export interface Counters {
  /** The main thread's, including a frame that did not fit. */
  readonly peakStack: number;
  /** The same for the spawned thread that went deepest. */
  readonly peakThreadStack: number;
  /** Heap figures cover the global allocator and `System`. What is live at an exit has leaked. */
  readonly liveHeap: number;
  readonly liveBlocks: number;
  readonly peakHeap: number;
  readonly allocations: number;
  /** Values moved or copied through memory by the user's code, and large values and buffers by the library. */
  readonly bytesCopied: number;
}

export type { AllocatorCall } from '../../common/result';

/** Thrown to end the run. */
export class Halt extends Error {
  constructor(readonly outcome: MachineOutcome) {
    super(outcome.kind);
  }
}

/** Thrown by memory and by checks on values, which do not know where the program is. */
export class UndefinedBehavior extends Error {
  constructor(
    readonly kind: UndefinedKind,
    message: string,
    readonly culprit?: Culprit,
  ) {
    super(message);
  }
}
