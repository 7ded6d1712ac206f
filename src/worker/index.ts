// The page's door to the engine. The worker starts with the first run, and all sessions share it.
import { Connection } from './connection';
import { EngineSession } from './session';

export type { RunReport, StepView } from './protocol';
export type { EngineSession } from './session';

/** Inline, because a sandboxed frame can start a worker only from a blob. */
const WORKERS = {
  complete: () => import('./worker?worker&inline'),
  compact: () => import('./embed-worker?worker&inline'),
};

/** The compact edition of the library is quicker to download, but has no source to show. */
export type LibraryEdition = keyof typeof WORKERS;

const connections: Partial<Record<LibraryEdition, Connection>> = {};

export async function openSession(edition: LibraryEdition = 'complete'): Promise<EngineSession> {
  const { default: EngineWorker } = await WORKERS[edition]();
  connections[edition] ??= new Connection(() => new EngineWorker({ name: location.origin + location.pathname }));
  return new EngineSession(connections[edition]);
}
