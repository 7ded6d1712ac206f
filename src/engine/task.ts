// Long work that can be done in slices. The engine has no clock, so whoever drives a task decides when to rest.

/** Yields often, and at last returns its result. */
export type Task<Result> = Generator<undefined, Result, undefined>;

export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const next = task.next();
    if (next.done) return next.value;
  }
}
