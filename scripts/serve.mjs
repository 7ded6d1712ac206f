// Runs a built `boxlens serve` on a free port, for as long as a script needs it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Calls `use` with the page's address. */
export async function whileServing(command, use) {
  const server = spawn(process.execPath, [command, 'serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [greeting] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(20_000) });
    return await use(/http\S+/.exec(greeting)[0]);
  } finally {
    server.kill();
  }
}
