// Intrinsics for the heap, output, the clock, and the ways in which a program ends.
import type { Definition } from '../../resolve/definitions';
import { pointerValue } from '../compile/values';
import { staticType } from '../constant-pool';
import type { Cpu } from '../cpu';
import { allocate, deallocate, type HeapRequest, reallocate } from '../heap';
import { fillRange } from '../memory/bulk';
import { toScalar } from '../memory/scalar';
import { Halt, UNDEFINED_KINDS, UndefinedBehavior } from '../outcome';
import type { Stream } from '../output';
import { EXTRA_FUEL } from '../settings';
import { does, type Intrinsic, type IntrinsicCall, type Intrinsics } from './call';

/** From the arguments `size` and `align`, which are adjacent, and `global`. */
function heapRequest(call: IntrinsicCall, sizeArgument: number, globalArgument: number): (cpu: Cpu) => HeapRequest {
  const [size, align, isGlobal] = [call.word(sizeArgument), call.word(sizeArgument + 1), call.flag(globalArgument)];
  return (cpu) => ({ size: size(cpu), align: align(cpu), isGlobal: isGlobal(cpu) });
}

export function runtimeMemory(cpu: Cpu, size: number, align: number): number {
  const { address } = cpu.memory.allocate(size, align, { kind: 'runtime' });
  fillRange(cpu.memory, address, size, 0);
  return address;
}

function writing(stream: Stream): Intrinsic {
  return (call) => {
    const [length, bytes] = [call.length(0), call.bytes(0)];
    return does((cpu) => {
      if (length(cpu) === 0) return;
      cpu.fuel -= EXTRA_FUEL.write;
      cpu.output.reserve(length(cpu));
      const text = cpu.output.write(stream, bytes(cpu));
      cpu.observer.print?.(stream, text);
    });
  };
}

function globalAllocatorOf({ program }: Cpu): Definition {
  if (!program?.globalAllocator) throw new Error('the program has no global allocator');
  return program.globalAllocator;
}

export const PROCESS_INTRINSICS: Intrinsics = {
  allocate(call) {
    const [request, isZeroed] = [heapRequest(call, 0, 3), call.flag(2)];
    return call.gives((cpu) => allocate(cpu, request(cpu), isZeroed(cpu)));
  },
  reallocate(call) {
    const [block, request, size] = [call.word(0), heapRequest(call, 1, 4), call.word(3)];
    return call.gives((cpu) => reallocate(cpu, block(cpu), request(cpu), size(cpu)));
  },
  deallocate(call) {
    const [block, request] = [call.word(0), heapRequest(call, 1, 3)];
    return does((cpu) => deallocate(cpu, block(cpu), request(cpu)));
  },
  has_global_allocator: (call) => call.givesWhether((cpu) => cpu.program?.globalAllocator !== undefined),
  global_allocator: () =>
    pointerValue(
      (cpu) => cpu.constants.addressOf({ kind: 'static', definition: globalAllocatorOf(cpu) }, cpu.memory),
      (cpu) => cpu.symbols.addressOf({ kind: 'vtable', ty: staticType(globalAllocatorOf(cpu)) }),
    ),
  panic_on_allocation_failure: (call) => call.givesWhether((cpu) => cpu.settings.oom === 'panic'),
  abort_on_allocation_failure(call) {
    const size = call.scalar(0);
    return (cpu) => {
      cpu.output.report(`memory allocation of ${size(cpu)} bytes failed\n`);
      throw new Halt({ kind: 'alloc-abort', size: Number(size(cpu)), span: cpu.userSpan() });
    };
  },
  runtime_memory(call) {
    const [size, align] = [call.word(0), call.word(1)];
    return call.gives((cpu) => runtimeMemory(cpu, size(cpu), align(cpu)));
  },
  write_stdout: writing('stdout'),
  write_stderr: writing('stderr'),
  flush_stdout: () => does((cpu) => cpu.output.flush()),
  exit(call) {
    const code = call.scalar(0);
    return (cpu) => {
      cpu.output.flush();
      // A process hands on only the low byte of its status.
      throw new Halt({ kind: 'exit', exitCode: Number(code(cpu)) & 0xff });
    };
  },
  abort(call) {
    const reason = call.text(0);
    return (cpu) => {
      throw new Halt({ kind: 'abort', message: reason(cpu), span: cpu.userSpan() });
    };
  },
  undefined_behavior(call) {
    const [kind, message] = [call.text(0), call.text(1)];
    return (cpu) => {
      throw new UndefinedBehavior(UNDEFINED_KINDS.find((known) => known === kind(cpu)) ?? 'other', message(cpu));
    };
  },
  clock_nanoseconds: (call) => call.gives((cpu) => toScalar(BigInt(cpu.scheduler.now(cpu.work)))),
};
