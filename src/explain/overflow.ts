// The verdict for a stack overflow: how much, which slots, and why so early.
import { code } from '../common/prose';
import { formatCount, formatSize } from '../common/sizes';
import type { LargeSlot, Overflow } from '../engine';
import type { Verdict } from './model';

const TIMES = ['', 'once', 'twice', 'three times', 'four times', 'five times', 'six times'];
const SLOTS_NAMED = 4;

/** "the temporary `Image::new(7)` in `main`, line 15". */
export function describeSlot(slot: LargeSlot): string {
  const what = {
    variable: code(slot.label),
    argument: `the argument ${code(slot.label)}`,
    temporary: `the temporary ${code(slot.label)}`,
    'library-copy': 'a copy inside the standard library,',
  }[slot.role];
  const line = slot.range ? `, line ${slot.range.line}` : '';
  const times = slot.count > 1 ? ` (× ${formatCount(slot.count)})` : '';
  return `${what} in ${code(slot.functionName)}${line}${times}`;
}

export function overflowVerdict(overflow: Overflow): Verdict {
  const { needed, limit, recursion } = overflow;
  const where = overflow.isMainThread
    ? ''
    : ` in ${overflow.threadName ? `thread ${code(overflow.threadName)}` : 'a spawned thread'}`;
  const headline = recursion
    ? `Stack overflow${where}: ${formatCount(recursion.depth)} nested calls fill ${formatSize(limit)}`
    : `Stack overflow${where}: needs ${neededSize(needed, limit)}, has ${formatSize(limit)}`;
  const slots = overflow.slots.filter((slot) => slot.size * slot.count * 20 >= needed).slice(0, SLOTS_NAMED);
  return {
    tone: 'failure',
    headline,
    summary: cause(overflow, slots),
    details: [
      recursion
        ? `A call keeps its frame until it returns, and none had returned when the stack ran out in ${code(overflow.functionName)}.`
        : `A frame is reserved whole on entry, so the crash comes on calling ${code(overflow.functionName)}, before any of its lines runs.`,
      ...slots.map((slot) => `${formatSize(slot.size)}: ${describeSlot(slot)}.`),
    ],
  };
}

/** Rounding must not make "needs 8 MiB, has 8 MiB". */
function neededSize(needed: number, limit: number): string {
  const rounded = formatSize(needed);
  return rounded === formatSize(limit) ? `${rounded} + ${formatSize(needed - limit)}` : rounded;
}

function cause(overflow: Overflow, slots: readonly LargeSlot[]): string {
  const { recursion } = overflow;
  if (recursion?.isDrop) {
    return `Dropping each ${code(recursion.functionName)} drops the next from inside it, so the frames pile up.`;
  }
  if (recursion) {
    const each = formatSize(Math.round(overflow.needed / recursion.depth));
    return `${code(recursion.functionName)} keeps calling itself, and each call keeps about ${each} of stack.`;
  }
  const [largest] = slots;
  if (!largest) return `The frames up to ${code(overflow.functionName)} add up to more than the stack holds.`;
  const size = formatSize(largest.size);
  const copies = overflow.slots.filter((slot) => slot.size >= largest.size * 0.9);
  const count = copies.reduce((sum, slot) => sum + slot.count, 0);
  if (count === 1) {
    const what =
      largest.role === 'temporary' ? `is built on the stack first, and takes ${size} there` : `takes ${size} of stack`;
    return `${largest.role === 'library-copy' ? `A copy inside ${code(largest.label)}` : code(largest.label)}${lineOf(largest)} ${what}.`;
  }
  const own = copies.filter(({ role }) => role !== 'library-copy').slice(0, 3);
  const inLibrary = copies.filter(({ role }) => role === 'library-copy');
  const places = own.map((slot) => code(slot.label) + lineOf(slot));
  if (inLibrary.length > 0)
    places.push(
      `${inLibrary.length === 1 ? 'a copy' : `${inLibrary.length} copies`} inside ${code(inLibrary[0].label)}`,
    );
  const list = places.length > 1 ? `${places.slice(0, -1).join(', ')} and ${places.at(-1)}` : places[0];
  return `${size} is on the stack ${TIMES[count] ?? `${formatCount(count)} times`}, for ${list}.`;
}

function lineOf({ range }: LargeSlot): string {
  return range ? ` (line ${range.line})` : '';
}
