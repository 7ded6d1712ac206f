// The conformance programs: each NAME.rs stands beside NAME.json, which records what rustc did with it.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { ROOT } from '../project.mjs';

export const PROGRAMS = join(ROOT, 'e2e/programs');
export const DEFAULT_STACK = 2 ** 23;
/** Peak stack is measured with this much room, so that a program that would overflow has a figure too. */
export const ROOMY_STACK = 2 ** 30;

function load(file) {
  const source = readFileSync(file, 'utf8');
  const truthFile = file.replace(/\.rs$/, '.json');
  const folder = basename(dirname(file));
  return {
    file,
    folder,
    name: `${folder}/${basename(file)}`,
    source,
    sha: createHash('sha256').update(source).digest('hex').slice(0, 12),
    /** The `//@ name: value` lines, which are for these scripts and mean nothing to the engine. */
    directives: Object.fromEntries([...source.matchAll(/^\/\/@ ([\w-]+): *(\S+)/gm)].map((match) => match.slice(1))),
    truthFile,
    truth: existsSync(truthFile) ? JSON.parse(readFileSync(truthFile, 'utf8')) : undefined,
  };
}

/** The programs in these files and folders, or all of the project's. */
export function loadPrograms(paths = []) {
  const inside = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return (paths.length > 0 ? paths : [PROGRAMS])
    .flatMap((path) => (statSync(path).isDirectory() ? inside(path) : path))
    .filter((file) => file.endsWith('.rs'))
    .map((file) => resolve(file))
    .sort()
    .map(load);
}
