// Answers the page's requests. Long work is done in slices, so that a newer request can cancel it.
import { librarySource, Run, type Task } from '../engine';
import { advise, describeStep, verdictOf } from '../explain';
import type { Answer, Request, Response, RunQueries } from './protocol';

const SLICE_MS = 25;
const PROGRESS_INTERVAL_MS = 150;

export class Host {
  private readonly runs = new Map<number, Run>();

  constructor(
    private readonly post: (response: Response) => void,
    /** Resolves after waiting messages have been handled. */
    private readonly pause: () => Promise<void>,
  ) {}

  async handle(request: Request): Promise<void> {
    const { id, session } = request;
    try {
      if (request.type === 'close') this.runs.delete(session);
      if (request.type === 'run') {
        const started = new Run(request.source, request.settings);
        this.runs.set(session, started);
        // Keystrokes that queued up behind a slow run replace this one before it costs anything.
        await this.pause();
        if (this.runs.get(session) !== started) return this.post({ id, type: 'superseded' });
      }
      const run = this.runs.get(session);
      this.post(run ? await this.work(request, run) : { id, type: 'superseded' });
    } catch (error) {
      this.post({ id, type: 'fault', message: error instanceof Error ? error.message : String(error) });
    }
  }

  private async work(request: Request, run: Run): Promise<Response> {
    const { id } = request;
    const task = answer(request, run);
    let sliceStart = performance.now();
    let lastProgress = sliceStart;
    while (this.runs.get(request.session) === run) {
      const next = task.next();
      if (next.done) return { id, type: 'answer', answer: next.value };
      const now = performance.now();
      if (now - lastProgress >= PROGRESS_INTERVAL_MS) {
        lastProgress = now;
        this.post({ id, type: 'progress', steps: run.stepCount });
      }
      if (now - sliceStart >= SLICE_MS) {
        await this.pause();
        sliceStart = performance.now();
      }
    }
    return { id, type: 'superseded' };
  }
}

function* answer(request: Request, run: Run): Task<Answer> {
  switch (request.type) {
    case 'run':
    case 'continue':
      yield* run.proceed();
      return { summary: run.summary(), verdict: yield* verdictOf(run), timeline: run.trace?.timeline() ?? [] };
    case 'advise':
      return yield* advise(run);
    case 'query':
      return Reflect.apply(queriesOf(run)[request.name], undefined, request.parameters);
    case 'close':
      return undefined;
  }
}

function queriesOf(run: Run): RunQueries {
  const { trace } = run;
  return {
    step(index, options) {
      if (!trace) throw new Error('the program did not run, so it has no steps');
      const snapshot = trace.snapshot(index, options);
      return { snapshot, sentence: describeStep(snapshot), position: trace.position(snapshot.step.index) };
    },
    findStep: (query) => trace?.findStep(query),
    layoutOf: (index, node, options) => trace?.layoutOf(index, node, options),
    hints: () => run.hints(),
    librarySource,
  };
}
