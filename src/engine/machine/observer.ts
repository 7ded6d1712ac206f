// How a run is watched: which instructions report themselves, and what else the machine tells.
import type { FramePlan } from '../frames';
import type { BlockId, Statement, Terminator } from '../ir';
import type { Instance } from '../types';
import type { Frame } from './frame';
import type { Block } from './memory/block';
import type { PanicRecord } from './outcome';
import type { Stream } from './output';

export interface SiteContext {
  readonly instance: Instance;
  readonly plan: FramePlan;
  readonly block: BlockId;
}

/** Consulted once for each instance. Compiled code is cached per policy, so a policy should last for the process. */
export interface SitePolicy<Site> {
  /** Only an observed function has sites, reports `enter` and `leave`, and is sure to track scopes and moves. */
  observes(instance: Instance, plan: FramePlan): boolean;
  /** What to hand to `Observer.site`, or undefined for an instruction that runs in silence. */
  classify(instruction: Statement | Terminator, context: SiteContext): Site | undefined;
}

/**
 * Every call is made when its effect is already in place. A callback may read the machine and call `pause`, which
 * stops the run after the current instruction. It must not checkpoint or restore.
 */
export interface Observer<Site> {
  /** After a statement or a `checked-assign` that succeeded; before any other terminator but a call. */
  site?(site: Site): void;
  /** A call that has a site has ended normally, and its result is in place. */
  returned?(site: Site): void;
  /** An observed frame is on the stack, with its arguments. */
  enter?(frame: Frame): void;
  /** An observed frame is gone. Unless `isUnwinding`, its result is in the caller's destination. */
  leave?(frame: Frame, isUnwinding: boolean): void;
  allocate?(block: Block): void;
  reallocate?(from: Block, to: Block): void;
  free?(block: Block): void;
  allocationFailure?(size: number): void;
  /** One write. A `println!` makes several, the last of which ends in a newline. */
  print?(stream: Stream, text: string): void;
  /** The message is complete; nothing has been printed or unwound yet. */
  panic?(panic: PanicRecord): void;
  /** A `catch_unwind`, or the bottom of a thread, has stopped the unwinding. */
  caught?(): void;
  threadStart?(thread: number): void;
  threadEnd?(thread: number): void;
}
