// Intrinsics that report a panic, unwind, and catch.
import { outermostSpan, type Span } from '../../source/span';
import { pointeeOf } from '../../types';
import { callWithWords, unwindAt } from '../calls';
import { assignment } from '../compile/values';
import { imageOfLocation } from '../constant-pool';
import type { Cpu } from '../cpu';
import { Halt, type PanicRecord } from '../outcome';
import type { PanicInFlight } from '../scheduler';
import { weaklyCached } from '../weakly-cached';
import { does, type Intrinsics } from './call';

function openPanic({ thread }: Cpu): PanicInFlight & { readonly record: PanicRecord } {
  const { panic } = thread;
  if (!panic?.record) throw new Error('no panic has begun');
  return { ...panic, record: panic.record };
}

/** The place that a `Location` stands for, if it is the user's; or else the user's call that is running. */
function spanOfLocation(cpu: Cpu, address: number): Span | undefined {
  const target = cpu.constants.targetAt(address);
  const span = target?.kind === 'image' && target.location ? outermostSpan(target.location) : undefined;
  return span?.file.isUser ? span : cpu.userSpan();
}

export const PANIC_INTRINSICS: Intrinsics = {
  caller_location(call) {
    const { location, span } = call.site.call;
    const ty = pointeeOf(call.resultType) ?? call.resultType;
    const imageOf = weaklyCached((place: Span) => imageOfLocation(place, ty));
    return call.gives((cpu) => cpu.constants.addressOf(imageOf(location ?? cpu.top.location ?? span), cpu.memory));
  },
  panic_begin(call) {
    const location = call.word(0);
    return does((cpu) => {
      const record = { message: '', span: spanOfLocation(cpu, location(cpu)) };
      cpu.thread.panic = { record, payload: undefined, outer: cpu.thread.panic };
    });
  },
  panic_message(call) {
    const text = call.text(0);
    return does((cpu) => {
      const panic = openPanic(cpu);
      cpu.thread.panic = { ...panic, record: { ...panic.record, message: panic.record.message + text(cpu) } };
    });
  },
  panic_announce: (call) =>
    call.givesText((cpu) => {
      const { record } = openPanic(cpu);
      if (!cpu.program) throw new Halt({ kind: 'panic', ...record });
      cpu.thread.latestPanic = record;
      cpu.observer.panic?.(record);
      return record.message;
    }),
  start_unwind(call) {
    const payload = call.word(0);
    return (cpu) => {
      const { panic } = cpu.thread;
      // `resume_unwind` starts unwinding without having begun a panic.
      const hasBegun = panic !== undefined && panic.payload === undefined;
      cpu.thread.panic = { ...(hasBegun ? panic : { record: undefined, outer: panic }), payload: payload(cpu) };
      return unwindAt(cpu, call.site.instruction);
    };
  },
  catch_unwind(call) {
    const [callee, data] = [call.word(0), call.scalar(1)];
    const { context, instruction, destination } = call.site;
    let result = 0;
    const writeResult = assignment(
      destination,
      call.gives(() => result),
    );
    const finish = (cpu: Cpu, payload: number): void => {
      result = payload;
      writeResult(cpu);
    };
    instruction.receive = (cpu): void => finish(cpu, 0);
    instruction.recover = finish;
    return (cpu) =>
      callWithWords(cpu, context.linker.codeOf(cpu.symbols.functionAt(callee(cpu))), instruction, [data(cpu)]);
  },
  panicking: (call) => call.givesWhether((cpu) => cpu.thread.panic !== undefined),
  exit_by_panic: () => (cpu) => {
    // A panic that was only resumed here began on another thread.
    const record = cpu.scheduler.threads.find(({ latestPanic }) => latestPanic)?.latestPanic;
    cpu.output.flush();
    throw new Halt({ kind: 'panic', message: record?.message ?? 'Box<dyn Any>', span: record?.span });
  },
};
