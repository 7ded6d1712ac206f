// From how the machine stopped to the outcome that people are told.
import type { MachineOutcome } from '../machine';
import { typeName } from '../types';
import { functionName, isUserCode } from './functions';
import { largestSlots, tallyFrames } from './large-slots';
import type { Outcome, Overflow } from './outcome';
import { writtenRange, writtenSpan } from './ranges';
import type { Recording } from './recording/recording';
import type { OverflowOutcome } from './scene/stacks';

/** With this many frames of one function, the depth is the cause and not any one frame. */
const RECURSION_DEPTH = 24;

/** The machine must be where the run ended. */
export function outcomeOf(recording: Recording, outcome: MachineOutcome): Outcome {
  if (outcome.kind === 'exit') return outcome;
  const range = writtenRange(outcome.span);
  switch (outcome.kind) {
    case 'panic':
    case 'abort':
      return { kind: outcome.kind, message: outcome.message, range };
    case 'alloc-abort':
      return { kind: 'alloc-abort', size: outcome.size, range };
    case 'stack-overflow':
      return overflowOf(recording, outcome);
    case 'ub': {
      const target = outcome.culprit && recording.machine.inspector.pointee(outcome.culprit.address);
      const record = target?.kind === 'block' ? recording.blocks.of(target.block) : undefined;
      const { ubKind, message } = outcome;
      return { kind: 'ub', ubKind, message, range, allocatedAt: record?.allocatedAt, freedAt: record?.freedAt };
    }
    case 'deadlock':
      return { kind: 'limit', limit: 'a deadlock', isDeadlock: true, canContinue: false, range };
    case 'limit':
      return { kind: 'limit', limit: outcome.limit, isDeadlock: false, canContinue: false, range };
    case 'unsupported':
      return { kind: 'unsupported', feature: outcome.feature, range };
  }
}

function overflowOf(
  { machine }: Recording,
  { thread, instance, plan, needed, limit, span }: OverflowOutcome,
): Overflow {
  const threads = machine.inspector.threads();
  const view = threads.find(({ id }) => id === thread);
  const frames = tallyFrames(view?.frame, { instance, plan, entry: writtenSpan(span) });
  const slots = largestSlots(frames);
  const repeated = frames.filter(({ count }) => count >= RECURSION_DEPTH);
  const isDeep = repeated.reduce((bytes, frame) => bytes + frame.count * frame.plan.size, 0) > needed / 2;
  const dropped = repeated.flatMap((frame) => (frame.instance?.kind === 'drop-glue' ? frame.instance.ty : []));
  const culprit = repeated.find((frame) => isUserCode(frame.instance)) ?? repeated.at(0);
  const ownType = dropped.find((ty) => ty.kind === 'adt' && ty.definition.isUser);
  const name = ownType ? typeName(ownType) : functionName(culprit?.instance);
  return {
    kind: 'stack-overflow',
    threadName: view?.name ?? 'main',
    isMainThread: view === threads[0],
    needed,
    limit,
    functionName: functionName(instance),
    frameSize: plan.size,
    slots,
    recursion:
      isDeep && culprit ? { functionName: name, depth: culprit.count, isDrop: ownType !== undefined } : undefined,
    range: slots.at(0)?.range ?? writtenRange(span),
  };
}
