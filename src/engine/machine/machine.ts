// One run of a program: it can be paused, inspected, saved and wound back.
import { libraryDefinition } from '../resolve';
import type { Span } from '../source/span';
import { callSignature, functionItemTy, resolveInstance } from '../types';
import { callWithWords } from './calls';
import { Instruction } from './compile/code';
import { sharedCompiler } from './compile/compiler';
import type { Linker } from './compile/context';
import { evaluator } from './constant-evaluation';
import { Cpu, type State } from './cpu';
import type { Frame } from './frame';
import { Inspector } from './inspector';
import { Codec, load } from './memory/scalar';
import type { Observer, SitePolicy } from './observer';
import { type AllocatorCall, type Counters, Halt, type MachineOutcome } from './outcome';
import type { OutputPiece } from './output';
import { runGuarded } from './run-guarded';
import type { MachineSettings, Program } from './settings';

/** Shares all its memory with the machine, which copies a page when it first changes it afterwards. */
export interface Checkpoint {
  readonly state: State;
  readonly outcome: MachineOutcome | undefined;
  /** The real memory that it keeps alive, and the part of that which the checkpoint before it does not share. */
  readonly totalBytes: number;
  readonly ownBytes: number;
}

export class Machine<Site> {
  /** Set once the run has ended. */
  outcome: MachineOutcome | undefined;
  readonly inspector: Inspector;
  private readonly cpu: Cpu;
  private isPaused = false;

  constructor(program: Program, settings: MachineSettings, policy?: SitePolicy<Site>) {
    const { profile, stopsAtMovedValues = false } = settings;
    const linker = sharedCompiler({ profile, policy, stopsAtMovedValues }, evaluator);
    this.cpu = new Cpu(program, settings, evaluator, startInstruction(program, linker));
    this.inspector = new Inspector(this.cpu);
  }

  set observer(observer: Observer<Site>) {
    this.cpu.observer = observer;
  }

  /**
   * Runs about `fuel` instructions at most. Gives undefined if the program can go on. A `CompileError` that only
   * shows once a constant or a layout is needed is thrown.
   */
  run(fuel: number): MachineOutcome | undefined {
    this.isPaused = false;
    this.outcome ??= runGuarded(this.cpu, fuel, () => this.isPaused);
    return this.outcome;
  }

  /** For an observer: ends `run` after the current instruction. */
  pause(): void {
    this.isPaused = true;
    this.cpu.stop();
  }

  /** Only between calls of `run`. */
  checkpoint(): Checkpoint {
    const { footprint: totalBytes, unsharedBytes: ownBytes } = this.cpu.memory;
    return { state: this.cpu.save(), outcome: this.outcome, totalBytes, ownBytes };
  }

  /** Goes to an earlier or a later checkpoint of this machine. */
  restore(checkpoint: Checkpoint): void {
    this.cpu.load(checkpoint.state);
    this.outcome = checkpoint.outcome;
  }

  /** The fuel spent so far. */
  get work(): number {
    return this.cpu.work;
  }

  /** The id of the running thread. */
  get thread(): number {
    return this.cpu.thread.id;
  }

  get frame(): Frame | undefined {
    return this.cpu.frame;
  }

  get stackUsed(): number {
    return this.cpu.frame?.stackUsed ?? 0;
  }

  get liveHeap(): number {
    return this.cpu.heap.liveBytes;
  }

  get isUnwinding(): boolean {
    return this.cpu.thread.panic?.payload !== undefined;
  }

  /** The main thread's top frame when its stack was deepest. */
  get peakFrame(): Frame | undefined {
    return this.cpu.scheduler.threads[0].peakFrame;
  }

  get counters(): Counters {
    const { bytesCopied } = this.cpu.tally;
    const [peakStack, ...others] = this.cpu.scheduler.threads.map((thread) => thread.peakStack);
    const peakThreadStack = Math.max(0, ...others);
    const { liveBytes, liveBlocks, peakBytes, allocations } = this.cpu.heap;
    return {
      peakStack,
      peakThreadStack,
      bytesCopied,
      liveHeap: liveBytes,
      liveBlocks,
      peakHeap: peakBytes,
      allocations,
    };
  }

  /** Empty unless the settings ask for them. */
  get allocatorCalls(): AllocatorCall[] {
    const { items, length } = this.cpu.heap.calls;
    return items.slice(0, length);
  }

  /** What has left the process: an unfinished line is still in its buffer. */
  get stdout(): string {
    return this.cpu.output.stdout;
  }

  get stderr(): string {
    return this.cpu.output.stderr;
  }

  get latestOutput(): OutputPiece | undefined {
    return this.cpu.output.latest;
  }

  /** The innermost place in the user's code that the running thread is at. */
  userSpan(): Span | undefined {
    return this.cpu.userSpan();
  }
}

/** Calls `std::rt::start(main)`, and exits with what it returns. */
function startInstruction(program: Program, linker: Linker): Instruction {
  let exitCode = 0;
  const start: Instruction = new Instruction((cpu) => {
    const main = functionItemTy(program.main, []);
    const instance = resolveInstance(libraryDefinition('std::rt::start'), [main, callSignature(main).output]);
    return callWithWords(cpu, linker.codeOf(instance), start, []);
  });
  start.receive = (_cpu, chunk, at): void => {
    exitCode = Number(load(chunk, at, Codec.U8));
  };
  start.next = new Instruction((cpu) => {
    cpu.output.flush();
    throw new Halt({ kind: 'exit', exitCode });
  });
  return start;
}
