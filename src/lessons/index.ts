// The lessons, in the order of the path through them.
import { OUT_OF_MEMORY, UNSAFE_AND_LEAKS } from './failure-and-leaks';
import { FIRST_STEPS } from './first-steps';
import { LARGE_VALUES, STACK_SURPRISES } from './large-values';
import type { Lesson } from './model';

export type { Lesson } from './model';

export const LESSONS: readonly Lesson[] = [
  ...FIRST_STEPS,
  ...LARGE_VALUES,
  ...STACK_SURPRISES,
  ...OUT_OF_MEMORY,
  ...UNSAFE_AND_LEAKS,
];

/** What a first visit opens on. */
export const FIRST_LESSON: Lesson = LARGE_VALUES[0];

export function findLesson(id: string): Lesson | undefined {
  return LESSONS.find((lesson) => lesson.id === id);
}
