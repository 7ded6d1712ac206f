// The ends of blocks: jumps, checks that can panic, and leaving the function.
import type { Terminator } from '../../ir';
import { libraryDefinition } from '../../resolve';
import type { Span } from '../../source/span';
import { resolveInstance } from '../../types';
import { callWithWords, returnToCaller, unwindToCaller } from '../calls';
import { imageOfText } from '../constant-pool';
import type { Cpu } from '../cpu';
import { type Scalar, store, toScalar } from '../memory/scalar';
import { codecOf, integerTypeOf, wrap } from '../numbers';
import { UndefinedBehavior } from '../outcome';
import { compileCall, compileDrop } from './call-sites';
import type { Instruction, Run } from './code';
import type { BodyContext } from './context';
import { selectByVariant } from './enums';
import { compileScalar, typeOfOperand } from './operands';
import { compileChecked } from './operators';
import { compilePlace } from './places';
import { assignment, scalarValue } from './values';

type TerminatorOf<Kind> = Extract<Terminator, { kind: Kind }>;

/** `instruction` already has its `next` and `unwind`, where the terminator has such edges. */
export function compileTerminator(context: BodyContext, terminator: Terminator, instruction: Instruction): Run {
  switch (terminator.kind) {
    case 'goto':
      return () => undefined;
    case 'if': {
      const condition = compileScalar(context, terminator.condition);
      const whenTrue = context.entryOf(terminator.whenTrue);
      const whenFalse = context.entryOf(terminator.whenFalse);
      return (cpu) => (condition(cpu) === 0 ? whenFalse : whenTrue);
    }
    case 'switch':
      return compileSwitch(context, terminator);
    case 'switch-variant': {
      const { place, variants, targets, otherwise } = terminator;
      return selectByVariant(compilePlace(context, place), place.ty, (variant) =>
        context.entryOf(targets[variants.indexOf(variant)] ?? otherwise),
      );
    }
    case 'call':
      return compileCall(context, terminator, instruction);
    case 'drop':
      return compileDrop(context, terminator, instruction);
    case 'checked-assign':
      return compileCheckedAssign(context, terminator, instruction);
    case 'bounds-check': {
      const index = compileScalar(context, terminator.index);
      const length = compileScalar(context, terminator.length);
      const panic = panicCall(context, 'panic_bounds_check', terminator.location, instruction);
      return (cpu) => (index(cpu) < length(cpu) ? undefined : panic(cpu, index(cpu), length(cpu)));
    }
    case 'return':
      return returnToCaller;
    case 'resume':
      return unwindToCaller;
    case 'unreachable':
      return reachUnreachable;
  }
}

export function reachUnreachable(): never {
  throw new UndefinedBehavior('other', 'the program reached code that it can never reach by the rules of Rust');
}

function compileSwitch(context: BodyContext, { operand, values, targets, otherwise }: TerminatorOf<'switch'>): Run {
  const read = compileScalar(context, operand);
  const type = integerTypeOf(typeOfOperand(operand));
  const fallback = context.entryOf(otherwise);
  const table = new Map<Scalar, Instruction>();
  for (const [index, value] of values.entries()) {
    const key = wrap(toScalar(value), type);
    if (!table.has(key)) table.set(key, context.entryOf(targets[index]));
  }
  return (cpu) => table.get(read(cpu)) ?? fallback;
}

function compileCheckedAssign(
  context: BodyContext,
  { place, value, location }: TerminatorOf<'checked-assign'>,
  instruction: Instruction,
): Run {
  const compute = compileChecked(context, value);
  const target = compilePlace(context, place);
  const codec = codecOf(place.ty);
  const panic = panicCall(context, 'panic', location, instruction);
  const fail = (cpu: Cpu, message: string): Instruction => {
    const text = imageOfText(message);
    return panic(cpu, cpu.constants.place(text, cpu.memory), text.size);
  };
  if (target.kind === 'local') {
    const { offset } = target;
    return (cpu) => {
      const result = compute(cpu);
      if (typeof result === 'string') return fail(cpu, result);
      store(cpu.chunk, cpu.base + offset, codec, result);
      return undefined;
    };
  }
  let latest: Scalar = 0;
  const write = assignment(
    target,
    scalarValue(codec, () => latest),
  );
  return (cpu) => {
    const result = compute(cpu);
    if (typeof result === 'string') return fail(cpu, result);
    latest = result;
    return write(cpu);
  };
}

/** Calls a function of `core::panicking` that takes two words. It is looked up only if the check ever fails. */
function panicCall(
  context: BodyContext,
  name: string,
  written: Span | undefined,
  instruction: Instruction,
): (cpu: Cpu, first: Scalar, second: Scalar) => Instruction {
  const location = context.locationFor(written);
  return (cpu, first, second) => {
    const code = context.linker.codeOf(resolveInstance(libraryDefinition(`core::panicking::${name}`), []));
    return callWithWords(cpu, code, instruction, [first, second], location ?? cpu.top.location);
  };
}
