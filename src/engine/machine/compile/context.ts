// What the translation of one function can see.
import type { FramePlan } from '../../frames';
import type { BlockId, Body, CallTerminator, Profile } from '../../ir';
import type { Instance } from '../../types';
import type { ConstantEvaluator } from '../constant-pool';
import type { Code, Instruction } from './code';
import type { Storage } from './storage';
import type { Location, Value } from './values';

/** Gives the code of other functions, under the same settings. */
export interface Linker {
  readonly profile: Profile;
  readonly evaluator: ConstantEvaluator;
  codeOf(instance: Instance): Code;
}

/** Enough to compile a place. */
export interface PlaceContext {
  readonly body: Body;
  readonly storage: Storage;
  /** Which reads check that their bytes are a value of their type, beyond those through raw pointers and unions. */
  readonly validation: 'primitives' | 'dereferences' | 'everything';
}

export interface BodyContext extends PlaceContext {
  readonly plan: FramePlan;
  readonly linker: Linker;
  readonly isUserCode: boolean;
  readonly isTracked: boolean;
  entryOf(block: BlockId): Instruction;
}

/** A call with its arguments and its destination compiled. */
export interface CallSite {
  readonly context: BodyContext;
  readonly call: CallTerminator;
  readonly instruction: Instruction;
  readonly values: readonly Value[];
  readonly destination: Location;
}
