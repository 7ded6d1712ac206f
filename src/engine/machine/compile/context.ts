// What the translation of one function can see.
import type { FramePlan } from '../../frames';
import type { BlockId, Body, CallTerminator, LocalId } from '../../ir';
import type { Span } from '../../source/span';
import type { Instance } from '../../types';
import type { ConstantEvaluator } from '../constant-pool';
import type { Code, Instruction } from './code';
import type { Storage } from './storage';
import type { Location, Value } from './values';

/** Gives the code of other functions, under the same settings. */
export interface Linker {
  readonly evaluator: ConstantEvaluator;
  /** Hot code is for calls that may be made many times. It takes longer to compile and less time to run. */
  codeOf(instance: Instance, isHot?: boolean): Code;
}

/** What stands for a local that is not kept in its own storage. */
export interface Binding {
  readonly value: Value;
  /** For a reference: what it points at, if that is known while compiling. */
  readonly target?: Location;
  /** Whether reading it later, or again, gives the same value. */
  readonly isStable: boolean;
}

/** Enough to compile a place. */
export interface PlaceContext {
  readonly body: Body;
  readonly storage: Storage;
  /** Which reads check that their bytes are a value of their type, beyond those through raw pointers and unions. */
  readonly validation: 'primitives' | 'dereferences' | 'everything';
  /** Locals in which reads of primitives are checked too. */
  readonly exposed: ReadonlySet<LocalId> | undefined;
  bindingOf(local: LocalId): Binding | undefined;
}

export interface BodyContext extends PlaceContext {
  readonly plan: FramePlan;
  readonly linker: Linker;
  readonly isUserCode: boolean;
  readonly isTracked: boolean;
  /** Whether the bytes that an aggregate does not cover must become uninitialized, because they can be seen. */
  readonly clearsGaps: boolean;
  entryOf(block: BlockId): Instruction;
  /** What `Location::caller()` gives for a call made here, unless it is the running frame's own location. */
  locationFor(written: Span | undefined): Span | undefined;
}

/** A call with its arguments and its destination compiled. */
export interface CallSite {
  readonly context: BodyContext;
  readonly call: CallTerminator;
  readonly instruction: Instruction;
  readonly values: readonly Value[];
  readonly destination: Location;
}
