// Calls and drops: finding the callee, handing over the arguments, and taking the result.
import { type CallTerminator, calleeOf, type DropTerminator, type Operand, RETURN_LOCAL } from '../../ir';
import { layoutOf, POINTER_SIZE } from '../../layout';
import { devirtualize, type Instance, type Ty } from '../../types';
import { chunkOf, enterFrame, openFrame } from '../calls';
import { compileIntrinsic } from '../intrinsics';
import { copyRange } from '../memory/bulk';
import { copyBytes } from '../memory/chunk';
import { Codec, store } from '../memory/scalar';
import { UndefinedBehavior } from '../outcome';
import { weaklyCached } from '../weakly-cached';
import { type Code, type Effect, type Instruction, type Receiver, type Run, sequence } from './code';
import type { BodyContext, CallSite } from './context';
import { dropCall } from './drops';
import { compileOperand, typeOfOperand } from './operands';
import { compilePlace, metadataOf } from './places';
import { isOutOfLine, type LocalStorage } from './storage';
import { markMoved, markMoves } from './tracking';
import {
  addressOf,
  type Location,
  partOf,
  pointerValue,
  requireAligned,
  type Value,
  type Writer,
  wordReaderOf,
  writerOf,
} from './values';

export function compileCall(context: BodyContext, call: CallTerminator, instruction: Instruction): Run {
  const callee = calleeOf(call);
  const isLent = (operand: Operand): boolean =>
    callee?.kind !== 'intrinsic' && isOutOfLine(layoutOf(typeOfOperand(operand)));
  const before = markMoves(
    context,
    call.args.filter((operand) => !isLent(operand)),
  );
  // The callee works on a lent argument where it is, so it is spent only once the call is over.
  const after = markMoves(context, call.args.filter(isLent));
  const values = call.args.map((operand) => compileOperand(context, operand));
  const destination = compilePlace(context, call.destination);
  instruction.receive = receiverOf(destination, isOutOfLine(layoutOf(call.destination.ty)), after);
  const run = compileCallee({ context, call, instruction, values, destination }, callee);
  if (before.length === 0) return run;
  const mark = sequence(before);
  return (cpu) => mark(cpu) ?? run(cpu);
}

function compileCallee(site: CallSite, callee: Instance | undefined): Run {
  if (!callee) return compileIndirectCall(site);
  if (callee.kind === 'intrinsic') return compileIntrinsic(site, callee.definition, callee.args);
  return callee.kind === 'virtual'
    ? compileVirtualCall(site, callee)
    : linkCall(site, site.context.linker.codeOf(callee, site.instruction.isHot));
}

function compileIndirectCall(site: CallSite): Run {
  const pointer = wordReaderOf(compileOperand(site.context, site.call.callee));
  const linked = weaklyCached((instance: Instance) => compileCallee(site, instance));
  return (cpu) => linked(cpu.symbols.functionAt(pointer(cpu)))(cpu);
}

function compileVirtualCall(site: CallSite, method: Instance): Run {
  const [receiver] = site.values;
  const isByValue = !layoutOf(typeOfOperand(site.call.args[0])).sized;
  const vtable = isByValue && receiver.kind === 'memory' ? metadataOf(receiver) : wordReaderOf(receiver, POINTER_SIZE);
  const isHot = site.instruction.isHot && site.context.isUserCode;
  const linked = weaklyCached((concrete: Ty) =>
    linkCall(site, site.context.linker.codeOf(devirtualize(method, concrete), isHot)),
  );
  return (cpu) => linked(cpu.symbols.concreteTypeAt(Number(vtable(cpu))))(cpu);
}

function linkCall({ context, call, instruction, values, destination }: CallSite, code: Code): Run {
  const { locals } = code.storage;
  if (code.plan.body.parameterCount !== values.length) {
    throw new UndefinedBehavior('other', 'a function was called through a pointer of another signature');
  }
  const offsets: number[] = [];
  const writers: Writer[] = [];
  for (const [local, parameter] of locals.slice(0, values.length + 1).entries()) {
    if (parameter.size === 0 || (local === RETURN_LOCAL && parameter.kind === 'inline')) continue;
    offsets.push(parameter.offset);
    if (local === RETURN_LOCAL) writers.push(writerOf(pointerValue(addressOf(destination), undefined)));
    else writers.push(argumentWriter(values[local - 1], parameter, call.args[local - 1].kind === 'move'));
  }
  const location = context.locationFor(call.location);
  return (cpu) => {
    const frame = openFrame(cpu, code, instruction, location ?? cpu.top.location);
    const chunk = chunkOf(cpu, frame);
    for (let index = 0; index < writers.length; index++) writers[index](cpu, chunk, frame.base + offsets[index]);
    return enterFrame(cpu, frame);
  };
}

/** The receiver of a virtual call shrinks to the callee's own type: a thin pointer, or the concrete value. */
function argumentWriter(value: Value, parameter: LocalStorage, isMove: boolean): Writer {
  if (parameter.kind === 'inline') return writerOf(partOf(value, 0, parameter.size));
  if (value.kind !== 'memory') throw new Error('a large argument is not in memory');
  const source = addressOf(value);
  if (isMove) return writerOf(pointerValue(source, undefined));
  // The callee may change a lent argument, so a constant is lent as a copy.
  return (cpu, chunk, at) => {
    const { address } = cpu.memory.allocate(parameter.size, parameter.align, { kind: 'runtime' });
    copyRange(cpu.memory, source(cpu), address, parameter.size);
    store(chunk, at, Codec.Pointer, address);
  };
}

function receiverOf(destination: Location, isInPlace: boolean, after: readonly Effect[]): Receiver | undefined {
  const take = isInPlace || destination.size === 0 ? undefined : resultCopier(destination);
  if (after.length === 0) return take;
  const finish = sequence(after);
  return (cpu, chunk, at) => {
    finish(cpu);
    take?.(cpu, chunk, at);
  };
}

function resultCopier(destination: Location): Receiver {
  const { offset, size } = destination;
  if (destination.kind === 'local') return (cpu, chunk, at) => copyBytes(chunk, at, cpu.chunk, cpu.base + offset, size);
  const target = addressOf(destination);
  return (cpu, chunk, at) => {
    const address = target(cpu);
    const targetAt = cpu.memory.writable(address, size);
    requireAligned(address, destination.align, size);
    copyBytes(chunk, at, cpu.memory.chunk, targetAt, size);
  };
}

export function compileDrop(context: BodyContext, { place }: DropTerminator, instruction: Instruction): Run {
  const location = compilePlace(context, place);
  const marks = markMoved(context, place);
  if (marks.length > 0) instruction.receive = sequence(marks);
  const metadata = layoutOf(place.ty).sized ? undefined : metadataOf(location);
  return dropCall(context.linker, instruction, place.ty, addressOf(location), metadata);
}
