// Intrinsics that start threads, block them, and let them take turns.
import { layoutOf } from '../../layout';
import { callWithWords } from '../calls';
import { Instruction, type Run } from '../compile/code';
import { assignment } from '../compile/values';
import type { Cpu } from '../cpu';
import { Halt } from '../outcome';
import { does, type IntrinsicCall, type Intrinsics } from './call';
import { runtimeMemory } from './process';

/** A spinning thread gives way after this many polls. */
const POLLS_PER_TURN = 16;
/** A longer timeout, over a hundred days, never comes. */
const LONGEST_TIMEOUT = Number.MAX_SAFE_INTEGER;

/** Those who join a thread wait on this key. Other keys are addresses, and never negative. */
function joinKey(thread: number): number {
  return -1 - thread;
}

/** Hands over to the next thread that can run. The running one will go on at `next`. */
function changeTurn(cpu: Cpu, next: Instruction): Instruction {
  cpu.suspend(next);
  const thread = cpu.scheduler.choose(cpu.work);
  if (thread) return cpu.resume(thread);
  if (cpu.thread.isFinished) cpu.resume(cpu.scheduler.threads[0]);
  throw new Halt({ kind: 'deadlock', span: cpu.userSpan() });
}

const endThread = new Instruction((cpu): Instruction => {
  const { thread } = cpu;
  thread.isFinished = true;
  cpu.scheduler.wake(joinKey(thread.id), true);
  cpu.observer.threadEnd?.(thread.id);
  return changeTurn(cpu, endThread);
});

/** An instruction that blocks on its first run, and on its second, when the wait is over, calls `finish`. */
function blocking(
  call: IntrinsicCall,
  keyOf: (cpu: Cpu) => number | undefined,
  timeoutOf: (cpu: Cpu) => number,
  finish?: Run,
): Run {
  return (cpu) => {
    const { thread, scheduler } = cpu;
    if (thread.wakeup) {
      finish?.(cpu);
      thread.wakeup = undefined;
      return undefined;
    }
    scheduler.block(thread, keyOf(cpu), scheduler.now(cpu.work) + timeoutOf(cpu));
    return changeTurn(cpu, call.site.instruction);
  };
}

export const THREAD_INTRINSICS: Intrinsics = {
  thread_spawn(call) {
    const [entry, data, stackSize, name] = [call.word(0), call.scalar(1), call.word(2), call.text(3)];
    return call.gives((cpu) => {
      const code = call.site.context.linker.codeOf(cpu.symbols.functionAt(entry(cpu)));
      const words = [data(cpu)];
      const start: Instruction = new Instruction((running) => callWithWords(running, code, start, words));
      start.next = endThread;
      const { id } = cpu.scheduler.spawn(
        name(cpu),
        Math.max(stackSize(cpu), cpu.settings.leastThreadStack ?? 0),
        start,
      );
      cpu.observer.threadStart?.(id);
      return id;
    });
  },
  thread_name: (call) => call.givesText((cpu) => cpu.thread.name),
  thread_is_finished(call) {
    const id = call.word(0);
    return call.givesWhether((cpu) => cpu.scheduler.threads[id(cpu)].isFinished);
  },
  thread_join(call) {
    const id = call.word(0);
    const wait = blocking(
      call,
      (cpu) => joinKey(id(cpu)),
      () => Number.POSITIVE_INFINITY,
    );
    return (cpu) => (cpu.scheduler.threads[id(cpu)].isFinished && !cpu.thread.wakeup ? undefined : wait(cpu));
  },
  thread_wait(call) {
    const timeout = call.word(1);
    const wasWoken = call.givesWhether((cpu) => cpu.thread.wakeup === 'woken');
    const timeoutOf = (cpu: Cpu): number => (timeout(cpu) > LONGEST_TIMEOUT ? Number.POSITIVE_INFINITY : timeout(cpu));
    return blocking(call, call.word(0), timeoutOf, assignment(call.site.destination, wasWoken));
  },
  thread_wake(call) {
    const [key, isForAll] = [call.word(0), call.flag(1)];
    return does((cpu) => cpu.scheduler.wake(key(cpu), isForAll(cpu)));
  },
  thread_sleep: (call) => blocking(call, () => undefined, call.word(0)),
  thread_yield: (call) => (cpu) => changeTurn(cpu, call.site.instruction.next),
  preemption_point: (call) => (cpu) =>
    ++cpu.scheduler.polls % POLLS_PER_TURN === 0 ? changeTurn(cpu, call.site.instruction.next) : undefined,
  thread_local_storage(call) {
    const key = call.word(0);
    const { size, align } = layoutOf(call.types[0]);
    return call.gives((cpu) => {
      const { thread } = cpu;
      const known = thread.storage.get(key(cpu));
      if (known !== undefined) return known;
      const address = runtimeMemory(cpu, size, align);
      thread.storage = new Map(thread.storage).set(key(cpu), address);
      return address;
    });
  },
};
