// Where the built site is: beside the built command.
import { cpSync, existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const DEFAULT_PORT = 4780;

export function siteFolder(): string {
  const folder = join(dirname(fileURLToPath(import.meta.url)), 'site');
  if (!existsSync(join(folder, 'index.html'))) throw new Error('the site is not built. Run "npm run build".');
  return realpathSync(folder);
}

export function copySite(target: string): void {
  cpSync(siteFolder(), target, { recursive: true });
}
