// Runs the bundled command in FOLDER on the lessons, then saves what V8 compiled for src/cli/launch.ts to load.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { ROOT } from './project.mjs';

const LESSONS = join(ROOT, 'src/lessons/programs');

const [folder] = process.argv.slice(2);
const filename = join(folder, 'command.js');
const script = new Script(readFileSync(filename, 'latin1'), { filename });

process.once('beforeExit', () => {
  writeFileSync(join(folder, `command-${process.versions.v8}-${process.arch}.cache`), script.createCachedData());
  // Some lessons fail on purpose, which is no failure of the build.
  process.exitCode = 0;
});
process.argv.splice(2, 1, 'run', ...readdirSync(LESSONS).map((name) => join(LESSONS, name)));
script.runInThisContext()(createRequire(filename), filename);
