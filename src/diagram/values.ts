// Questions about display values that decide how one is drawn.
import type { MemoryState, Value } from '../engine';

/** From this size on, a value is drawn as a slab whose height tells its size. */
export const LARGE_BYTES = 1024;

export function partsOf(value: Value): Value[] {
  if (value.kind === 'record') return value.fields.map((field) => field.value);
  if (value.kind === 'sequence') return value.items.flatMap((item) => (item.kind === 'run' ? [item.value] : []));
  return [];
}

/** The value and everything inside it. */
export function allParts(value: Value): Value[] {
  return [value, ...partsOf(value).flatMap(allParts)];
}

export type Vacancy = Exclude<MemoryState, 'initialized' | 'partial'>;

/** Why the bytes hold no value, if they hold none. */
export function vacancyOf(value: Value): Vacancy | undefined {
  if (value.state === 'initialized' || value.state === 'partial') {
    return value.kind === 'vacant' ? 'uninitialized' : undefined;
  }
  return value.state;
}

/** Whether its summary says all there is to say: it is small and whole, and no arrow leaves it. */
export function isPlain(value: Value): boolean {
  return (
    value.size < LARGE_BYTES &&
    allParts(value).every((part) => part.state === 'initialized' && !(part.kind === 'pointer' && part.target))
  );
}
