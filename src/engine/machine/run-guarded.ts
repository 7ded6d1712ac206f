// Runs the processor for a while, and turns what its instructions throw into an outcome.
import { LimitError, UnsupportedError } from '../source/diagnostic';
import { userSpan } from '../source/span';
import type { Cpu } from './cpu';
import { Halt, type MachineOutcome, UndefinedBehavior } from './outcome';
import { REAL_MEMORY_LIMIT } from './settings';

/** The use of real memory is looked at whenever the work done passes a multiple of this. */
const SLICE = 2 ** 16;

/** Undefined when the fuel ran out, or `isPaused` came true. A `CompileError` and faults of our own pass through. */
export function runGuarded(cpu: Cpu, fuel: number, isPaused = (): boolean => false): MachineOutcome | undefined {
  const end = cpu.work + fuel;
  try {
    while (cpu.work < end && !isPaused()) {
      const boundary = (Math.floor(cpu.work / SLICE) + 1) * SLICE;
      cpu.execute(Math.ceil(Math.min(end, boundary) - cpu.work));
      if (cpu.work >= boundary && cpu.memory.footprint > REAL_MEMORY_LIMIT) {
        throw new LimitError(`${REAL_MEMORY_LIMIT / 2 ** 20} MiB of real memory for what the program wrote`, undefined);
      }
    }
    return undefined;
  } catch (error) {
    cpu.stop();
    cpu.suspend(cpu.current);
    return outcomeOf(error, cpu);
  }
}

function outcomeOf(error: unknown, cpu: Cpu): MachineOutcome {
  if (error instanceof Halt) return error.outcome;
  if (error instanceof UndefinedBehavior) {
    return { kind: 'ub', ubKind: error.kind, message: error.message, culprit: error.culprit, span: cpu.userSpan() };
  }
  if (!(error instanceof LimitError || error instanceof UnsupportedError)) throw error;
  const span = (error.span && userSpan(error.span)) ?? cpu.userSpan();
  if (error instanceof LimitError) return { kind: 'limit', limit: error.limit, span };
  return { kind: 'unsupported', feature: error.feature, span };
}
