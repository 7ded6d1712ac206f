// One sentence for each step: what happened, and how many bytes it took.
import { abridge, code } from '../common/prose';
import { formatSize, plural } from '../common/sizes';
import type { Snapshot, Step, StepPlace } from '../engine';

/** Above this, it is worth saying that a move is a copy of bytes. */
const NOTABLE_MOVE_BYTES = 1024;

export function describeStep(snapshot: Snapshot): string {
  const { step } = snapshot;
  const unwinding = step.isUnwinding && step.kind !== 'panic' ? 'Unwinding: ' : '';
  const sentence = describe(step, snapshot);
  return [unwinding + (unwinding ? sentence : capitalize(sentence)), step.optimizerNote].filter(Boolean).join(' ');
}

function capitalize(sentence: string): string {
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}

function describe(step: Step, snapshot: Snapshot): string {
  const size = formatSize(step.bytes);
  const actor = step.functionName ? code(step.functionName) : 'the program';
  const value = step.text ? code(step.text) : 'a value';
  switch (step.kind) {
    case 'call':
      return `calling ${actor} reserves its whole frame at once: ${size}.`;
    case 'return':
      return `${actor} ${step.isUnwinding ? 'is left' : `returns${step.text ? ` ${value}` : ''}${step.to?.node && !step.to.isResult ? ` into ${place(step.to)}` : ''}`}, and its ${size} frame is released.`;
    case 'initialize':
      return describeInitialization(step);
    case 'write':
      if (step.optimizerNote && step.to?.region === 'heap') return `${value} appears directly on the heap: ${size}.`;
      return step.functionName
        ? `${actor} ${step.text ? `changes ${place(step.to)} to ${value}${step.bytes > 0 ? `: ${size} written` : ''}` : `works on ${place(step.to)}`}.`
        : `${value} is written to ${place(step.to)}: ${size}.`;
    case 'move':
      return describeMove(step);
    case 'copy':
      return `${step.functionName ? `${actor} copies ${place(step.from)}` : `${place(step.from)} is copied`} to ${place(step.to)}: ${size}. The original stays usable.`;
    case 'borrow':
      return `${place(step.to)} ${step.isMutable ? 'mutably borrows' : 'borrows'} ${place(step.from)}: it holds only the address, in ${size}.`;
    case 'allocate':
      return `${actor} allocates ${size} on the heap${step.typeName ? `, for ${code(step.typeName)}` : ''}.`;
    case 'reallocate':
      return `${actor} ${step.bytes < (step.previousBytes ?? 0) ? 'shrinks' : 'grows'} a heap block from ${formatSize(step.previousBytes ?? 0)} to ${size}. Pointers into the old block are no longer valid.`;
    case 'allocation-failure':
      return `${actor} asks for ${size}, and the allocator refuses: ${heapRoom(snapshot)}.`;
    case 'drop':
      return describeDrop(step, snapshot);
    case 'free':
      return `${step.functionName ? `${actor} frees a heap block` : 'the heap block is freed'}: ${size} goes back to the allocator.`;
    case 'print':
      return step.text?.trim() ? `the program prints ${value}.` : 'the program prints a blank.';
    case 'panic':
      return `the thread panics with “${abridge(step.text ?? '', 120)}”. It now unwinds, dropping what each frame owns.`;
    case 'overflow':
      return describeOverflow(step, snapshot);
    case 'undefined':
      return `undefined behaviour: ${step.text}. The run stops here.`;
    case 'end':
      return describeEnd(step, snapshot);
  }
}

function place(where: StepPlace | undefined): string {
  if (!where) return 'memory';
  if (where.isResult) return 'the return value';
  if (!where.label) return { stack: 'the stack', heap: 'the heap block', static: 'static memory' }[where.region];
  if (where.isTemporary) return `the temporary ${code(where.label)}`;
  return where.region === 'heap' ? `${code(where.label)} on the heap` : code(where.label);
}

function describeInitialization(step: Step): string {
  const size = formatSize(step.bytes);
  const value = step.text ? code(step.text) : 'a value';
  if (step.to?.isTemporary) return `${code(step.to.label ?? '')} is built in a temporary on the stack: ${size}.`;
  if (step.to?.region === 'heap') return `${value} is written straight into ${place(step.to)}: ${size}.`;
  const origin = step.functionName ? ` by ${code(step.functionName)}` : '';
  return `${place(step.to)} is set to ${value}${origin}: ${size} on the stack.`;
}

function describeMove(step: Step): string {
  const size = formatSize(step.bytes);
  const what = step.typeName ? `the ${code(step.typeName)}` : 'the value';
  const [from, to] = [step.from && place(step.from), step.to && place(step.to)];
  const route = `${from ? ` from ${from}` : ''}${to ? ` into ${to === from && step.to?.label ? `a new ${to}` : to}` : ''}`;
  const cost = step.bytes >= NOTABLE_MOVE_BYTES ? `. A move copies every byte: ${size}.` : `: ${size}.`;
  return step.functionName ? `${code(step.functionName)} moves ${what}${route}${cost}` : `${what} moves${route}${cost}`;
}

function describeDrop(step: Step, snapshot: Snapshot): string {
  const what = step.typeName ? `the ${code(step.typeName)}` : 'the value';
  const where = step.to?.label || step.to?.region === 'heap' ? ` in ${place(step.to)}` : '';
  const size = formatSize(step.bytes);
  return step.functionName
    ? `${what}${where} is dropped (${size}) inside ${code(step.functionName)}.`
    : `${what}${where} is dropped (${size})${dropConsequence(step, snapshot)}.`;
}

function dropConsequence({ to }: Step, { threads, heap }: Snapshot): string {
  const frames = threads.flatMap((thread) => thread.frames);
  const value = frames
    .flatMap((frame) => (frame.kind === 'frame' ? frame.slots : []))
    .find(({ id }) => id === to?.node)?.value;
  if (value?.kind !== 'pointer') return '';
  if (value.status === 'empty') return ', and has no block to free';
  if (value.role === 'owning') return ': first what it owns, and then its block';
  const block = heap.blocks.find(({ id }) => id === value.target)?.value;
  if (value.role !== 'counted' || block?.kind !== 'record') return '';
  const owners = Number(block.fields[0].value.summary) - 1;
  return owners > 0
    ? `, which leaves its block with ${plural(owners, 'owner')}`
    : ': it is the last owner, so the value goes too';
}

function heapRoom({ heap }: Snapshot): string {
  if (heap.limit === undefined) return 'no machine has that much';
  return `${formatSize(heap.liveBytes)} of the ${formatSize(heap.limit)} limit is in use`;
}

function describeOverflow(step: Step, { threads }: Snapshot): string {
  const thread = threads.find(({ id }) => id === step.thread);
  const excess = thread ? `, and it is ${formatSize(thread.used - thread.limit)} too big` : '';
  const name = code(step.functionName ?? 'the function');
  return `calling ${name} reserves its whole ${formatSize(step.bytes)} frame at once${excess}. None of its lines has run.`;
}

function describeEnd(step: Step, { heap }: Snapshot): string {
  if (step.text) return step.text;
  if (heap.liveBytes === 0) return 'the program ends, and nothing is left on the heap.';
  return `the program ends with ${formatSize(heap.liveBytes)} still on the heap, never freed.`;
}
