// The session, the connection and the host together, over a stand-in for the browser's Worker.
import { setImmediate as pause } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../common/settings';
import { Connection } from './connection';
import { Host } from './host';
import { EngineSession } from './session';

function connect() {
  const workers = [];
  const connection = new Connection(() => {
    const host = new Host((response) => worker.isAlive && worker.onmessage({ data: structuredClone(response) }), pause);
    const worker = {
      isAlive: true,
      postMessage: (request) => void pause().then(() => host.handle(structuredClone(request))),
      terminate: () => Object.assign(worker, { isAlive: false }),
    };
    workers.push(worker);
    return worker;
  });
  const crash = () => workers.at(-1).onerror({ message: 'out of memory', preventDefault() {} });
  return { session: new EngineSession(connection), connection, crash };
}

test('an edit cancels a long run', async () => {
  const { session } = connect();
  const { promise: progress, resolve } = withResolvers();
  const endless = session.run('loop {}', DEFAULT_SETTINGS, resolve);
  await progress;
  const edited = await session.run('println!("done");', DEFAULT_SETTINGS);
  expect([await endless, edited.summary.stdout]).toEqual([undefined, 'done\n']);
});

test('two sessions keep their runs apart', async () => {
  const { session, connection } = connect();
  const other = new EngineSession(connection);
  await Promise.all([session.run('let left = 1;', DEFAULT_SETTINGS), other.run('let right = 2;', DEFAULT_SETTINGS)]);
  const views = await Promise.all([session.query('step', 1), other.query('step', 1)]);
  expect(views.map(({ sentence }) => sentence)).toEqual([
    expect.stringContaining('`left`'),
    expect.stringContaining('`right`'),
  ]);
});

test('a worker that dies is an internal error, and the next request gets a new one', async () => {
  const { session, crash } = connect();
  const interrupted = session.run('let a = 1;', DEFAULT_SETTINGS);
  crash();
  expect((await interrupted).summary.outcome.kind).toBe('internal-error');
  await session.run('let b = 2;', DEFAULT_SETTINGS);
  crash();
  expect((await session.query('step', 1)).sentence).toContain('`b`');
});

function withResolvers() {
  const result = {};
  result.promise = new Promise((resolve) => Object.assign(result, { resolve }));
  return result;
}
