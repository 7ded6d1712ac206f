// In release: why a large copy went away, or why it had to stay.
import { code } from '../../../common/prose';
import { formatSize } from '../../../common/sizes';
import type { CopyNote, FramePlan } from '../../frames';
import { type Span, spanText } from '../../source/span';
import { writtenSpan } from '../ranges';

const REASONS: Readonly<Record<CopyNote['reason'], string>> = {
  'built-in-place': 'it is built directly at its destination',
  'filled-in-place': 'its destination is filled with one repeated byte instead',
  'never-read': 'nothing ever reads it',
  'shares-slot': 'it shares a slot with a value that is no longer needed',
  'built-before-allocation': 'it is built before the allocation, by code with effects that cannot be moved after it',
  'fill-loop': 'its fill is not one repeated byte, so a loop builds it there',
  'address-escapes': 'its address escapes to code that the optimizer cannot see',
  'not-inlined': 'the function that makes or takes it is not inlined',
  'used-in-place': 'the function works on it where it is',
};

function describeNote(note: CopyNote): string | undefined {
  const written = writtenSpan(note.span);
  if (!written) return undefined;
  const subject = `${code(spanText(written))} (${formatSize(note.size)})`;
  const fate = note.fate === 'removed' ? 'needs no stack slot of its own' : 'stays on the stack';
  return `In release, ${subject} ${fate}: ${REASONS[note.reason]}.`;
}

/** The notes on the largest values of these frames. */
export function largestNotes(plans: readonly FramePlan[]): string[] {
  const notes = plans
    .flatMap((plan) => plan.notes)
    .sort((a, b) => Number(b.fate === 'kept') - Number(a.fate === 'kept') || b.size - a.size);
  return [...new Set(notes.flatMap((note) => describeNote(note) ?? []))].slice(0, 3);
}

/** The note on the value that an instruction at `span` makes or takes. A copy that stays matters more. */
export function optimizerNote({ notes }: FramePlan, span: Span): string | undefined {
  const here = writtenSpan(span);
  const nearby = notes.filter((note) => {
    const there = writtenSpan(note.span);
    return here && there && there.start <= here.end && here.start <= there.end;
  });
  const note = nearby.find(({ fate }) => fate === 'kept') ?? nearby.at(0);
  return note && describeNote(note);
}
