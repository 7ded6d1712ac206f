// One activation of a function. Frames never change, so a checkpoint keeps a whole stack by keeping its top.
import type { FramePlan } from '../frames';
import type { Span } from '../source/span';
import type { Instance } from '../types';
import type { Code, Instruction } from './compile/code';

export class Frame {
  /** A cache: the innermost place in the user's code at which a caller waits, or null if there is none. */
  callerSpan: Span | null | undefined = undefined;

  constructor(
    /** Unique in the run, and the same in a replay. */
    readonly id: number,
    readonly code: Code,
    readonly caller: Frame | undefined,
    /** Where the caller waits. Its `source` is the call or the drop; a thread's first frame has none. */
    readonly call: Instruction,
    /** The number of frames below it. */
    readonly index: number,
    /** Bytes from the start of the modelled stack to its far end: it takes `plan.size` bytes before that. */
    readonly depth: number,
    /** Bytes of the modelled stack in use while it is on top. More than `depth` if it is merged into its caller. */
    readonly stackUsed: number,
    /** Where the machine really keeps its locals: a stack segment, and an offset in it. */
    readonly segment: number,
    readonly base: number,
    /** What `Location::caller()` gives in a `#[track_caller]` function. */
    readonly location: Span | undefined,
  ) {}

  /** Undefined only while a promoted constant is evaluated. */
  get instance(): Instance | undefined {
    return this.code.instance;
  }

  get plan(): FramePlan {
    return this.code.plan;
  }

  get isObserved(): boolean {
    return this.code.isObserved;
  }
}
