// Threads, and the fixed order in which they take turns.
import { LimitError } from '../source/diagnostic';
import type { Instruction } from './compile/code';
import type { Frame } from './frame';
import type { PanicRecord } from './outcome';
import { THREAD_LIMIT } from './settings';

/** A panic on its way to a `catch_unwind`. A destructor that runs for one can start, and catch, another. */
export interface PanicInFlight {
  readonly record: PanicRecord | undefined;
  /** Set once unwinding has started. */
  readonly payload: number | undefined;
  readonly outer: PanicInFlight | undefined;
}

interface Wait {
  /** What `wake` must name. A sleeper has none. */
  readonly key: number | undefined;
  /** On the machine's clock. May be infinite. */
  readonly deadline: number;
  readonly order: number;
}

export interface Thread {
  readonly id: number;
  readonly name: string;
  readonly stackLimit: number;
  /** Where it stands. For the running thread, the processor's registers are more recent. */
  frame: Frame | undefined;
  current: Instruction;
  next: Instruction;
  /** The most stack that it has used, including a frame that did not fit, and its top frame when it last fitted. */
  peakStack: number;
  peakFrame: Frame | undefined;
  isFinished: boolean;
  wait: Wait | undefined;
  /** How its wait ended, until the instruction that waited has seen it. */
  wakeup: 'woken' | 'timed-out' | undefined;
  panic: PanicInFlight | undefined;
  latestPanic: PanicRecord | undefined;
  /** The address of its thread-local storage for each key. Replaced, never changed. */
  storage: ReadonlyMap<number, number>;
}

export class Scheduler {
  threads: Thread[] = [];
  running = 0;
  /** Nanoseconds that the clock has skipped while every thread slept. */
  skipped = 0;
  /** Calls of `preemption_point` so far. */
  polls = 0;
  private waits = 0;

  fork(): Scheduler {
    return Object.assign(new Scheduler(), this, { threads: this.threads.map((thread) => ({ ...thread })) });
  }

  spawn(name: string, stackLimit: number, start: Instruction): Thread {
    if (this.threads.length >= THREAD_LIMIT) throw new LimitError(`${THREAD_LIMIT} threads`, undefined);
    const thread: Thread = {
      id: this.threads.length,
      name,
      stackLimit,
      frame: undefined,
      current: start,
      next: start,
      peakStack: 0,
      peakFrame: undefined,
      isFinished: false,
      wait: undefined,
      wakeup: undefined,
      panic: undefined,
      latestPanic: undefined,
      storage: new Map(),
    };
    this.threads.push(thread);
    return thread;
  }

  /** The clock counts one nanosecond for each unit of work. */
  now(work: number): number {
    return work + this.skipped;
  }

  block(thread: Thread, key: number | undefined, deadline: number): void {
    thread.wait = { key, deadline, order: this.waits++ };
  }

  /** Wakes the longest waiter on `key`, or all of them. */
  wake(key: number, all: boolean): void {
    const waiters = this.threads.filter(({ wait }) => wait?.key === key);
    waiters.sort((first, second) => (first.wait?.order ?? 0) - (second.wait?.order ?? 0));
    for (const thread of all ? waiters : waiters.slice(0, 1)) endWait(thread, 'woken');
  }

  /** The next thread in turn that can run, after any sleep that this takes. Undefined in a deadlock. */
  choose(work: number): Thread | undefined {
    const { threads } = this;
    let soonest: Thread | undefined;
    let deadline = Number.POSITIVE_INFINITY;
    for (let step = 1; step <= threads.length; step++) {
      const thread = threads[(this.running + step) % threads.length];
      if (thread.isFinished) continue;
      if (thread.wait && thread.wait.deadline <= this.now(work)) endWait(thread, 'timed-out');
      if (!thread.wait) return thread;
      if (thread.wait.deadline < deadline) [soonest, deadline] = [thread, thread.wait.deadline];
    }
    if (!soonest) return undefined;
    this.skipped = deadline - work;
    endWait(soonest, 'timed-out');
    return soonest;
  }
}

function endWait(thread: Thread, wakeup: Thread['wakeup']): void {
  thread.wait = undefined;
  thread.wakeup = wakeup;
}
