// The page's door to the engine. The worker starts with the first run, and all sessions share it.
import { Connection } from './connection';
import { EngineSession } from './session';
// Inline, because a sandboxed frame can start a worker only from a blob.
import EngineWorker from './worker?worker&inline';

export type { RunReport, StepView } from './protocol';
export type { EngineSession } from './session';

const connection = new Connection(() => new EngineWorker());

export function openSession(): EngineSession {
  return new EngineSession(connection);
}
