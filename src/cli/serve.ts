// boxlens serve: the built site on localhost, and nothing else.
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { encodeLink } from '../link';
import { readSource } from './input';
import { readArguments, readFlag, readSettings, SETTING_FLAGS, UsageError } from './options';
import { DEFAULT_PORT, siteFolder } from './site-folder';
import { printLine } from './terminal';

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
};

interface SiteFile {
  readonly path: string;
  compressed?: Buffer;
}

export async function serveCommand(args: readonly string[]): Promise<number> {
  const { flags, operands } = readArguments(args, { ...SETTING_FLAGS, port: 'string' });
  if (operands.length > 1) throw new UsageError('give at most one file');
  const parsePort = (text: string): number | undefined =>
    /^\d+$/.test(text) && Number(text) < 65536 ? Number(text) : undefined;
  const port = readFlag(flags, 'port', parsePort, 'a number from 0 to 65535');
  const settings = readSettings(flags);
  const source = operands.length > 0 ? await readSource(operands[0]) : undefined;
  const files = listFiles(siteFolder());
  const server = createServer((request, response) => respond(files, request, response));
  await listen(server, port);
  const hasState = source !== undefined || Object.keys(settings).length > 0;
  const fragment = hasState ? `#${encodeLink({ source, settings })}` : '';
  printLine(`Boxlens is at http://localhost:${(server.address() as AddressInfo).port}/${fragment}`);
  printLine('Press Ctrl+C to stop.');
  return 0;
}

/** Requests are looked up in this list and never joined to a path, so none can reach outside the site. */
function listFiles(folder: string): Map<string, SiteFile> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return new Map(files.map((name) => [`/${name.replaceAll(sep, '/')}`, { path: join(folder, name) }]));
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, '127.0.0.1'), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    if (port !== undefined) throw new Error(`port ${port} is in use. Choose another with --port.`);
    await listen(server, 0);
  }
}

function respond(files: ReadonlyMap<string, SiteFile>, request: IncomingMessage, response: ServerResponse): void {
  const [path] = (request.url ?? '/').split('?');
  const file = files.get(path === '/' ? '/index.html' : path);
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    return;
  }
  const isCompressed = request.headers['accept-encoding']?.includes('gzip') === true;
  const body = file && contentOf(file, isCompressed);
  if (!file || !body) {
    response.writeHead(404, { 'Content-Type': 'text/plain; charset=utf-8' }).end('Not found\n');
    return;
  }
  response.writeHead(200, {
    'Content-Type': CONTENT_TYPES[extname(file.path)] ?? 'application/octet-stream',
    'Content-Length': body.length,
    ...(isCompressed && { 'Content-Encoding': 'gzip' }),
    Vary: 'Accept-Encoding',
    // A sandboxed frame has no origin, so even its own module scripts are cross-origin requests.
    'Access-Control-Allow-Origin': '*',
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
  });
  response.end(body);
}

/** `undefined` when the file is gone, as after an upgrade under a running server. */
function contentOf(file: SiteFile, isCompressed: boolean): Buffer | undefined {
  try {
    if (!isCompressed) return readFileSync(file.path);
    file.compressed ??= gzipSync(readFileSync(file.path));
    return file.compressed;
  } catch {
    return undefined;
  }
}
