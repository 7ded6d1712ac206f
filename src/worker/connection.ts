// The page's line to the worker. A worker that dies or falls silent is replaced.
import type { Answer, Request, Response } from './protocol';

/** The worker answers or reports progress many times a second, so this much silence means it is stuck. */
const SILENCE_LIMIT_MS = 20_000;

type WithoutId<Message> = Message extends unknown ? Omit<Message, 'id'> : never;

export type Reply =
  | { readonly type: 'answer'; readonly answer: Answer }
  | { readonly type: 'superseded' }
  | { readonly type: 'fault'; readonly message: string };

interface Waiter {
  readonly settle: (reply: Reply) => void;
  readonly onProgress: ((steps: number) => void) | undefined;
}

export class Connection {
  /** Rises with each restart. Runs made in an earlier generation are gone. */
  generation = 0;
  private worker: Worker | undefined;
  private readonly waiters = new Map<number, Waiter>();
  private lastId = 0;
  private watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly createWorker: () => Worker) {}

  send(request: WithoutId<Request>, onProgress?: (steps: number) => void): Promise<Reply> {
    this.lastId += 1;
    const id = this.lastId;
    return new Promise((settle) => {
      this.waiters.set(id, { settle, onProgress });
      try {
        this.worker ??= this.start();
        this.worker.postMessage({ ...request, id });
        if (this.waiters.size === 1) this.watch();
      } catch (error) {
        this.abandon(`the engine could not start (${String(error)})`);
      }
    });
  }

  private start(): Worker {
    const worker = this.createWorker();
    worker.onmessage = (event: MessageEvent<Response>) => this.receive(event.data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.abandon(`the engine stopped (${event.message ?? 'no reason given'})`);
    };
    return worker;
  }

  private receive(response: Response): void {
    const waiter = this.waiters.get(response.id);
    if (response.type === 'progress') {
      waiter?.onProgress?.(response.steps);
    } else {
      this.waiters.delete(response.id);
      waiter?.settle(response);
    }
    this.watch();
  }

  private watch(): void {
    clearTimeout(this.watchdog);
    if (this.waiters.size === 0) return;
    this.watchdog = setTimeout(() => this.abandon('the engine stopped answering'), SILENCE_LIMIT_MS);
  }

  private abandon(message: string): void {
    clearTimeout(this.watchdog);
    this.worker?.terminate();
    this.worker = undefined;
    this.generation += 1;
    for (const waiter of this.waiters.values()) waiter.settle({ type: 'fault', message });
    this.waiters.clear();
  }
}
