// The executable form of a function: a graph of closures, each made when it is first reached.
import type { FramePlan } from '../../frames';
import type { Block, Statement, Terminator } from '../../ir';
import type { Span } from '../../source/span';
import type { Instance } from '../../types';
import type { Cpu } from '../cpu';
import type { Chunk } from '../memory/chunk';
import type { Storage } from './storage';

/** Returns where to go on, or undefined for the instruction's `next`. */
export type Run = (cpu: Cpu) => Instruction | undefined;
export type Effect = (cpu: Cpu) => undefined;
/** Runs in the caller once the callee has returned. A small result is at `at` in `chunk`. */
export type Receiver = (cpu: Cpu, chunk: Chunk, at: number) => void;

export class Instruction {
  next: Instruction = this;
  /** The cleanup to run if what it calls unwinds. */
  unwind: Instruction | undefined = undefined;
  receive: Receiver | undefined = undefined;
  /** Set on a `catch_unwind`: takes the payload, after which the run goes on at `next`. */
  recover: ((cpu: Cpu, payload: number) => void) | undefined = undefined;
  /** Set on a call whose callee's slots are part of this frame: where they start. */
  mergedOffset: number | undefined = undefined;
  /** On a call from inlined code: the bytes of the frame's red zone that the callee must leave alone. */
  redZoneUsed = 0;
  /** Whether what it calls should be compiled as hot code. */
  isHot = false;

  constructor(
    public run: Run,
    readonly span: Span | undefined = undefined,
    readonly source: Statement | Terminator | undefined = undefined,
    readonly block: Block | undefined = undefined,
  ) {}
}

export interface Code {
  readonly instance: Instance | undefined;
  readonly plan: FramePlan;
  readonly storage: Storage;
  readonly isObserved: boolean;
  /** Whether it records scopes and moves in memory, and starts with clean locals. */
  readonly isTracked: boolean;
  /** Stands for the function's header, where a frame is before its first instruction. Its `next` is that one. */
  readonly header: Instruction;
  /** Leaves the frame and goes on unwinding in the caller. */
  readonly unwindExit: Instruction;
}

/** Runs the effects in order. */
export function sequence(effects: readonly Effect[]): Effect {
  if (effects.length === 1) return effects[0];
  return (cpu) => {
    for (let index = 0; index < effects.length; index++) effects[index](cpu);
  };
}
