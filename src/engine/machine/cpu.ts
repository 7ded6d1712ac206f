// The machine's registers, and the parts of its state that instructions work on.
import type { Span } from '../source/span';
import type { Instruction } from './compile/code';
import { type ConstantEvaluator, ConstantPool } from './constant-pool';
import type { Frame } from './frame';
import { Heap } from './heap';
import { Chunk, SHARED } from './memory/chunk';
import { Memory } from './memory/memory';
import { Segment } from './memory/stack-segments';
import type { Observer } from './observer';
import { Output } from './output';
import { Scheduler, type Thread } from './scheduler';
import type { MachineSettings, Program } from './settings';
import { Symbols } from './symbols';
import { userSpanAt } from './user-span';

interface Tally {
  frames: number;
  bytesCopied: number;
}

/** Everything that changes as a program runs. */
export interface State {
  readonly memory: Memory;
  readonly heap: Heap;
  readonly output: Output;
  readonly constants: ConstantPool;
  readonly scheduler: Scheduler;
  readonly tally: Tally;
  readonly work: number;
}

const NO_SEGMENT = new Segment(-1, new Chunk(0, SHARED));

export class Cpu {
  // The running thread's top frame, and where its locals are. The segment is always writable.
  frame: Frame | undefined = undefined;
  segment = NO_SEGMENT;
  chunk = NO_SEGMENT.chunk;
  base = 0;
  /** The instruction that is running, or the last one that did. */
  current: Instruction;
  /** Instructions left until the run loop stops. */
  fuel = 0;
  private workAtStop = 0;
  /** Room for one scalar that must pass through bytes to be read as another kind. */
  readonly spill = new Chunk(16, SHARED);

  memory = new Memory();
  heap = new Heap();
  output = new Output();
  constants: ConstantPool;
  scheduler = new Scheduler();
  thread: Thread;
  tally: Tally = { frames: 0, bytesCopied: 0 };
  readonly symbols = new Symbols();
  observer: Observer<unknown> = {};
  /** Runs when a thread's first frame is about to return. */
  beforeLastReturn: (() => void) | undefined = undefined;

  constructor(
    /** Undefined while a constant is evaluated. */
    readonly program: Program | undefined,
    readonly settings: MachineSettings,
    evaluator: ConstantEvaluator,
    start: Instruction,
  ) {
    this.constants = new ConstantPool(evaluator, this.symbols);
    this.thread = this.scheduler.spawn('main', settings.stackLimit, start);
    this.current = start;
  }

  /** Fuel spent since the start. */
  get work(): number {
    return this.workAtStop - this.fuel;
  }

  get top(): Frame {
    if (!this.frame) throw new Error('no frame is running');
    return this.frame;
  }

  /** Runs instructions until the fuel is spent or `stop` is called. */
  execute(fuel: number): void {
    this.workAtStop = this.work + fuel;
    this.fuel = fuel | 0;
    this.suspend(this.runFrom(this.thread.next));
  }

  private runFrom(start: Instruction): Instruction {
    let instruction = start;
    while (this.fuel > 0) {
      this.fuel--;
      this.current = instruction;
      instruction = instruction.run(this) ?? instruction.next;
    }
    return instruction;
  }

  stop(): void {
    this.workAtStop = this.work;
    this.fuel = 0;
  }

  /** Makes a frame the one whose locals instructions see. */
  activate(frame: Frame | undefined): void {
    this.frame = frame;
    this.base = frame ? frame.base : 0;
    if (frame?.segment === this.segment.id) return;
    this.segment = frame ? this.memory.stack.writable(frame.segment) : NO_SEGMENT;
    this.chunk = this.segment.chunk;
  }

  /** Records in the running thread where it is, and that it goes on at `next`. */
  suspend(next: Instruction): void {
    this.thread.frame = this.frame;
    this.thread.current = this.current;
    this.thread.next = next;
  }

  /** Turns to a suspended thread, and gives the instruction at which it goes on. */
  resume(thread: Thread): Instruction {
    this.thread = thread;
    this.scheduler.running = thread.id;
    this.current = thread.current;
    this.segment = NO_SEGMENT;
    this.activate(thread.frame);
    return thread.next;
  }

  /** Freezes the present state, and goes on with a copy of it. */
  save(): State {
    const { memory, heap, output, constants, scheduler, tally, work } = this;
    const state = { memory, heap, output, constants, scheduler, tally, work };
    this.load(state);
    return state;
  }

  load(state: State): void {
    this.memory = state.memory.fork();
    this.heap = state.heap.fork();
    this.output = state.output.fork();
    this.constants = state.constants.fork();
    this.scheduler = state.scheduler.fork();
    this.tally = { ...state.tally };
    this.workAtStop = state.work;
    this.fuel = 0;
    this.resume(this.scheduler.threads[this.scheduler.running]);
  }

  /** The innermost place in the user's code that the running thread is at. */
  userSpan(): Span | undefined {
    return this.frame && userSpanAt(this.current, this.frame);
  }
}
