// How a run ended, and what it cost.
import type { AllocatorCall, UndefinedKind } from '../../common/result';
import type { SlotRole, SourceRange } from './model';

export type { AllocatorCall, UndefinedKind };

export interface TextEdit {
  readonly range: SourceRange;
  readonly text: string;
}

/** A compile error. Code in its texts stands between backticks. */
export interface Problem {
  readonly code?: string;
  readonly message: string;
  readonly range: SourceRange;
  readonly related: readonly { readonly range: SourceRange; readonly message: string }[];
  readonly help?: string;
  readonly fix?: { readonly title: string; readonly edits: readonly TextEdit[] };
}

/** One of the slots that take the most stack. */
export interface LargeSlot {
  readonly role: SlotRole;
  readonly label: string;
  readonly typeName: string;
  readonly size: number;
  /** How many frames of a recursion hold it. */
  readonly count: number;
  readonly functionName: string;
  /** What advice needs to know. `largestPart` is the field or variant that makes the user's own type large. */
  readonly shape: {
    readonly origin?: 'constant' | 'argument-copy';
    readonly largestPart?: { readonly owner: string; readonly name: string; readonly isVariant: boolean };
  };
  /** In the user's code: for a slot of the library, the call that led there. */
  readonly range?: SourceRange;
}

export interface Overflow {
  readonly kind: 'stack-overflow';
  readonly threadName: string;
  readonly isMainThread: boolean;
  readonly needed: number;
  readonly limit: number;
  /** The function whose frame did not fit, and that frame's size. */
  readonly functionName: string;
  readonly frameSize: number;
  /** Largest first. */
  readonly slots: readonly LargeSlot[];
  /** Set when the depth of the calls is the cause. */
  readonly recursion?: { readonly functionName: string; readonly depth: number; readonly isDrop: boolean };
  readonly range?: SourceRange;
}

export interface UndefinedBehaviour {
  readonly kind: 'ub';
  readonly ubKind: UndefinedKind;
  readonly message: string;
  readonly range?: SourceRange;
  /** The steps that allocated and freed the memory concerned. */
  readonly allocatedAt?: number;
  readonly freedAt?: number;
}

export type Outcome =
  | { readonly kind: 'exit'; readonly exitCode: number }
  | { readonly kind: 'panic'; readonly message: string; readonly range?: SourceRange }
  | Overflow
  | { readonly kind: 'alloc-abort'; readonly size: number; readonly range?: SourceRange }
  | { readonly kind: 'abort'; readonly message: string; readonly range?: SourceRange }
  | UndefinedBehaviour
  | { readonly kind: 'compile-error'; readonly problems: readonly Problem[]; readonly canRunAnyway: boolean }
  | { readonly kind: 'unsupported'; readonly feature: string; readonly range?: SourceRange }
  | {
      readonly kind: 'limit';
      readonly limit: string;
      readonly isDeadlock: boolean;
      readonly canContinue: boolean;
      readonly range?: SourceRange;
    }
  | { readonly kind: 'internal-error'; readonly message: string; readonly stack?: string };

/** A request that the allocator refused, and what came of it. */
export interface AllocationFailure {
  readonly step: number;
  readonly size: number;
  readonly range?: SourceRange;
  readonly consequence: 'aborted' | 'returned' | 'unwound';
  /** The types dropped because of it: by the failed call, or by the unwinding. */
  readonly dropped: readonly string[];
}

export interface Totals {
  /** The main thread's, including a frame that did not fit. */
  readonly peakStack: number;
  readonly peakHeap: number;
  readonly bytesCopied: number;
  readonly allocations: number;
  readonly leakedBytes: number;
  readonly leakedBlocks: number;
}

export interface NightlyUse {
  readonly feature: string;
  readonly range: SourceRange;
}

/** Everything about a run but its steps. */
export interface RunSummary {
  readonly outcome: Outcome;
  readonly totals: Totals;
  readonly stdout: string;
  readonly stderr: string;
  /** 0 when the program never started. */
  readonly stepCount: number;
  /** On the main thread's stack at its deepest, or in an overflow; largest first. */
  readonly largestSlots: readonly LargeSlot[];
  /** The first few. */
  readonly allocationFailures: readonly AllocationFailure[];
  /** The ownership errors that "Run it anyway" passed over. */
  readonly ignoredProblems: readonly Problem[];
  /** In release: why the large values at the stack's deepest point went away or stayed. */
  readonly optimizerNotes: readonly string[];
  readonly nightlyUses: readonly NightlyUse[];
}

/** What the editor says about the source. */
export interface EditorHints {
  /** Expressions and variables with their types; the innermost one under the pointer applies. */
  readonly hovers: readonly { readonly range: SourceRange; readonly typeName: string; readonly size?: number }[];
  /** `range` is the name of a type or function, and `size` is its size or its frame's. */
  readonly sizes: readonly { readonly range: SourceRange; readonly of: 'type' | 'frame'; readonly size: number }[];
}
