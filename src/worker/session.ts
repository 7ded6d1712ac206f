// One pane's use of the engine. No call rejects: it gives `undefined` when a newer run made it moot.
import type { Settings } from '../common/settings';
import { internalErrorVerdict } from '../explain/fault';
import type { Advice } from '../explain/model';
import type { Connection, Reply } from './connection';
import type { RunQueries, RunReport } from './protocol';

type OnProgress = (steps: number) => void;

interface Job {
  readonly source: string;
  readonly settings: Settings;
  generation: number;
}

let lastSessionId = 0;

export class EngineSession {
  private readonly session = ++lastSessionId;
  private job: Job | undefined;

  constructor(private readonly connection: Connection) {}

  /** Runs a program, and cancels the session's run in progress. */
  async run(source: string, settings: Settings, onProgress?: OnProgress): Promise<RunReport | undefined> {
    const job = { source, settings, generation: this.connection.generation };
    this.job = job;
    const reply = await this.connection.send({ type: 'run', session: this.session, source, settings }, onProgress);
    return this.job === job ? reportOf(reply) : undefined;
  }

  /** Gives a run that stopped at the work limit as much work again. */
  async keepGoing(onProgress?: OnProgress): Promise<RunReport | undefined> {
    const reply = await this.ask(() => this.connection.send({ type: 'continue', session: this.session }, onProgress));
    return reply && reportOf(reply);
  }

  async advice(): Promise<Advice | undefined> {
    const reply = await this.ask(() => this.connection.send({ type: 'advise', session: this.session }));
    return reply?.type === 'answer' ? (reply.answer as Advice) : undefined;
  }

  /** Asks about the latest run: `query('step', 3)`. */
  async query<Name extends keyof RunQueries>(
    name: Name,
    ...parameters: Parameters<RunQueries[Name]>
  ): Promise<ReturnType<RunQueries[Name]> | undefined> {
    const reply = await this.ask(() =>
      this.connection.send({ type: 'query', session: this.session, name, parameters }),
    );
    return reply?.type === 'answer' ? (reply.answer as ReturnType<RunQueries[Name]>) : undefined;
  }

  close(): void {
    if (!this.job) return;
    this.job = undefined;
    void this.connection.send({ type: 'close', session: this.session });
  }

  /** Runs are deterministic, so one that was lost with its worker is simply made again. */
  private async ask(send: () => Promise<Reply>): Promise<Reply | undefined> {
    const job = this.job;
    if (!job) return undefined;
    if (job.generation !== this.connection.generation) {
      job.generation = this.connection.generation;
      await this.connection.send({ type: 'run', session: this.session, source: job.source, settings: job.settings });
    }
    const reply = this.job === job ? await send() : undefined;
    return this.job === job ? reply : undefined;
  }
}

function reportOf(reply: Reply): RunReport | undefined {
  if (reply.type === 'superseded') return undefined;
  if (reply.type === 'answer') return reply.answer as RunReport;
  const totals = { peakStack: 0, peakHeap: 0, bytesCopied: 0, allocations: 0, leakedBytes: 0, leakedBlocks: 0 };
  return {
    verdict: internalErrorVerdict(reply.message),
    timeline: [],
    summary: {
      outcome: { kind: 'internal-error', message: reply.message },
      totals,
      stdout: '',
      stderr: '',
      stepCount: 0,
      largestSlots: [],
      allocationFailures: [],
      ignoredProblems: [],
      optimizerNotes: [],
      nightlyUses: [],
    },
  };
}
