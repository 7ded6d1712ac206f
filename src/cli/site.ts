// boxlens site: copies the static site, for self-hosting.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { onlyOperand, readArguments, UsageError } from './options';
import { copySite } from './site-folder';
import { inert, printLine } from './terminal';

export async function siteCommand(args: readonly string[]): Promise<number> {
  const folder = onlyOperand(readArguments(args, {}).operands, 'folder');
  if (existsSync(folder) && !statSync(folder).isDirectory()) throw new UsageError(`${folder} is a file, not a folder`);
  // An earlier copy of the site may be replaced, but not somebody's own home page.
  if (existsSync(join(folder, 'index.html')) && !existsSync(join(folder, 'embed.js'))) {
    throw new UsageError(`${folder} already has an index.html that is not Boxlens's. Give a folder of its own`);
  }
  copySite(folder);
  printLine(
    `Copied the site to ${inert(folder)}. For sandboxed embeds, send "Access-Control-Allow-Origin: *" with it.`,
  );
  return 0;
}
