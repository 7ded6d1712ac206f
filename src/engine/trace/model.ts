// What one step of a run looks like, as small plain data. Views read this and nothing deeper.

/** A stretch of source. Offsets count UTF-16 code units; lines and columns start at 1. */
export interface SourceRange {
  /** A library path such as `alloc/boxed.rs`, or absent for the user's snippet. */
  readonly libraryFile?: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/**
 * Names a frame, slot, heap block, static, or a part of one, the same in every snapshot of a run.
 * A slot or block shares its id with its value, and a part's id is its parent's, a slash and a suffix.
 */
export type NodeId = string;

export type MemoryState = 'initialized' | 'partial' | 'uninitialized' | 'moved' | 'dropped' | 'freed';

interface ValueBase {
  readonly id: NodeId;
  readonly typeName: string;
  readonly size: number;
  /** Bytes from the start of the slot, block or static. */
  readonly offset: number;
  readonly state: MemoryState;
  /** The whole value on one short line, as Rust would write it: `Image { id: 7, pixels: [0; 5242880] }`. */
  readonly summary: string;
}

export type PointerRole = 'owning' | 'counted' | 'weak' | 'borrow' | 'borrow-mut' | 'raw';

/** A reference, raw pointer, `Box`, `Rc`, `Vec`, `String` or the like. */
export interface PointerValue extends ValueBase {
  readonly kind: 'pointer';
  readonly role: PointerRole;
  /** `empty` points at no memory and need not: an empty `Vec`, a box of nothing. */
  readonly status: 'live' | 'null' | 'dangling' | 'empty';
  /** The innermost node of this snapshot that holds what is pointed at. Absent if that is not shown. */
  readonly target?: NodeId;
  /** For a slice of a sequence or text: the elements or bytes of `target`'s sequence that it covers. */
  readonly covers?: { readonly from: number; readonly count: number };
  /** What is stored beside the address: `len`, `cap`, `vtable`. */
  readonly extras: readonly { readonly label: string; readonly text: string }[];
}

export interface Field {
  /** Absent in tuples and tuple structs. */
  readonly name?: string;
  readonly value: Value;
}

/** A struct, tuple, enum variant or closure. */
export interface RecordValue extends ValueBase {
  readonly kind: 'record';
  /** `Image`, `Some`, or empty for a tuple. */
  readonly name: string;
  readonly fields: readonly Field[];
}

export type SequenceItem =
  /** `count` equal elements; 1 for a single element. */
  | { readonly kind: 'run'; readonly from: number; readonly count: number; readonly value: Value }
  /** Elements left out to keep the snapshot small. */
  | { readonly kind: 'elided'; readonly from: number; readonly count: number };

/** An array, a slice or a `Vec`'s buffer. */
export interface SequenceValue extends ValueBase {
  readonly kind: 'sequence';
  readonly length: number;
  readonly items: readonly SequenceItem[];
  /** Elements of room after `length`. */
  readonly spare: number;
}

/** The bytes of a `str`, or a `String`'s buffer. */
export interface TextValue extends ValueBase {
  readonly kind: 'text';
  /** The text, or its beginning when `isTruncated`. */
  readonly text: string;
  readonly isTruncated: boolean;
  /** In bytes. */
  readonly length: number;
  readonly spare: number;
}

/** A number, `bool`, `char`, function or unit, or something too deep to open. `summary` is all there is. */
export interface ScalarValue extends ValueBase {
  readonly kind: 'scalar';
}

/** Bytes that hold no value. `state` says why. */
export interface VacantValue extends ValueBase {
  readonly kind: 'vacant';
}

export type Value = ScalarValue | PointerValue | RecordValue | SequenceValue | TextValue | VacantValue;

export type SlotRole = 'variable' | 'argument' | 'temporary' | 'library-copy';

export interface Slot {
  readonly id: NodeId;
  readonly role: SlotRole;
  /** A variable's name, or a temporary's source text. */
  readonly label: string;
  readonly range?: SourceRange;
  /** Bytes that it takes in its frame: 0 for an argument that stays in the caller's slot, or what release removed. */
  readonly reserved: number;
  /** Bytes from the start of the stack. */
  readonly depth: number;
  /** Whether the run is before, inside or past its scope. Its bytes are reserved all the while. */
  readonly scope: 'ahead' | 'inside' | 'ended';
  /** Such as "passed by address" or "optimized away". */
  readonly note?: string;
  readonly value: Value;
}

export interface Frame {
  readonly kind: 'frame';
  readonly id: NodeId;
  /** `main`, `Image::new`, `Box::new`. */
  readonly name: string;
  readonly isLibrary: boolean;
  /** Where it is executing. */
  readonly range?: SourceRange;
  readonly depth: number;
  readonly size: number;
  /** False for the frame that overflowed the stack. */
  readonly fits: boolean;
  readonly isUnwinding: boolean;
  readonly slots: readonly Slot[];
  /** The rest of `size`: trivial temporaries, the return address and padding. */
  readonly foldedBytes: number;
}

/** Consecutive frames that are not shown one by one: deep recursion, or the library's plumbing. */
export interface FoldedFrames {
  readonly kind: 'folded';
  readonly id: NodeId;
  readonly names: readonly string[];
  readonly isLibrary: boolean;
  readonly count: number;
  readonly depth: number;
  readonly size: number;
}

export interface ThreadStack {
  readonly id: number;
  readonly name: string;
  readonly isRunning: boolean;
  readonly limit: number;
  /** Includes a frame that did not fit. */
  readonly used: number;
  /** Outermost first. */
  readonly frames: readonly (Frame | FoldedFrames)[];
}

export interface HeapBlock {
  readonly id: NodeId;
  readonly size: number;
  /** A freed block is shown on the step that frees it, and while something shown still points at it. */
  readonly status: 'live' | 'freed' | 'leaked';
  /** Step indices. */
  readonly allocatedAt?: number;
  readonly freedAt?: number;
  /** The expression that allocated it. */
  readonly range?: SourceRange;
  /** Its `typeName` titles the block. An `Rc`'s block is a record of `strong`, `weak` and `value`. */
  readonly value: Value;
}

export interface Heap {
  readonly liveBytes: number;
  readonly liveBlocks: number;
  readonly limit?: number;
  readonly blocks: readonly HeapBlock[];
  /** Live blocks beyond `SnapshotOptions.blockLimit`. */
  readonly hidden: { readonly count: number; readonly bytes: number };
}

export interface StaticItem {
  readonly id: NodeId;
  /** A `static`'s name, or "literal". */
  readonly label: string;
  readonly value: Value;
}

export type StepKind =
  | 'call'
  | 'return'
  | 'initialize'
  | 'write'
  | 'move'
  | 'copy'
  | 'borrow'
  | 'allocate'
  | 'reallocate'
  | 'allocation-failure'
  | 'drop'
  | 'free'
  | 'print'
  | 'panic'
  | 'overflow'
  | 'undefined'
  | 'end';

/** A place that a step read or wrote. */
export interface StepPlace {
  /** The innermost node of this snapshot that holds it. Absent if that is not shown, or is gone. */
  readonly node?: NodeId;
  readonly region: 'stack' | 'heap' | 'static';
  /** Source text that names it: `a`, `image.id`, `Image::new(7)`. */
  readonly label?: string;
  readonly isTemporary: boolean;
  /** Whether it is what the running function will return. */
  readonly isResult?: boolean;
}

export interface Step {
  /** From 0. */
  readonly index: number;
  readonly kind: StepKind;
  readonly thread: number;
  /** The user's code that is running, even when the step happens inside the library. */
  readonly range?: SourceRange;
  /** The library's code that is running, when stepping into it. */
  readonly libraryRange?: SourceRange;
  /** Bytes moved, written, reserved, asked for, freed or printed. */
  readonly bytes: number;
  /** For a reallocation: the size before. */
  readonly previousBytes?: number;
  readonly from?: StepPlace;
  /** What was written, allocated, freed, dropped or wrongly accessed. */
  readonly to?: StepPlace;
  /** The frame entered, left, or too big. */
  readonly frame?: NodeId;
  /** The function entered or left, or the library function that acted. */
  readonly functionName?: string;
  readonly typeName?: string;
  /** The value concerned, what was printed, or the panic's message. */
  readonly text?: string;
  readonly isUnwinding: boolean;
  /** For a borrow: whether it is `&mut`. */
  readonly isMutable?: boolean;
  /** In release: why a large copy went away here, or had to stay. */
  readonly optimizerNote?: string;
}

export interface OutputChunk {
  readonly stream: 'stdout' | 'stderr';
  readonly text: string;
}

/** The state just after a step. */
export interface Snapshot {
  readonly step: Step;
  readonly threads: readonly ThreadStack[];
  readonly heap: Heap;
  /** Only those that something shown points at, and the user's own `static`s. */
  readonly statics: readonly StaticItem[];
  /** The end of what has been printed so far. */
  readonly output: readonly OutputChunk[];
}

export interface SnapshotOptions {
  /** The most heap blocks to show one by one. */
  readonly blockLimit?: number;
}

/** One stretch of a value's bytes. */
export interface LayoutPart {
  readonly kind: 'field' | 'padding' | 'tag';
  readonly label: string;
  readonly typeName?: string;
  readonly offset: number;
  readonly size: number;
}

/** How a selected value lies in memory. */
export interface ValueLayout {
  readonly typeName: string;
  readonly size: number;
  readonly align: number;
  /** In order of offset. */
  readonly parts: readonly LayoutPart[];
  /** A sentence on the niche that the type offers or uses. */
  readonly niche?: string;
  /** The first 64 bytes at most; `null` where uninitialized. */
  readonly bytes: readonly (number | null)[];
}

/** One column of the timeline: a step, or many steps of a long run. */
export interface TimelinePoint {
  /** The step that the column stands for: its most notable one. */
  readonly step: number;
  readonly kind: StepKind;
  /** The most in use over its steps: on the running thread's stack, and on the heap. */
  readonly stack: number;
  readonly heap: number;
}

/** The `nth` step (from 1) on a line. It outlives a change in step numbering. */
export interface LinePosition {
  readonly line: number;
  readonly nth: number;
}

export type StepQuery =
  | { readonly by: 'kind'; readonly kinds: readonly StepKind[]; readonly from: number; readonly direction: 1 | -1 }
  /** The next step on a line after `from`, wrapping round. */
  | { readonly by: 'line'; readonly line: number; readonly from: number }
  | { readonly by: 'position'; readonly position: LinePosition };
