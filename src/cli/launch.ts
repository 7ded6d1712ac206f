#!/usr/bin/env node
// Starts the bundled command with V8's code cache, which spares a cold run much of its time compiling JavaScript.
import { createRequire } from 'node:module';

// Importing these instead would load everything that they export lazily.
const require = createRequire(import.meta.url);
const { readFileSync }: typeof import('node:fs') = require('node:fs');
const { Script }: typeof import('node:vm') = require('node:vm');

/** The build makes a cache for the Node that it runs on. Under any other, the command is compiled as usual. */
function readCache(): Buffer | undefined {
  try {
    return readFileSync(new URL(`command-${process.versions.v8}-${process.arch}.cache`, import.meta.url));
  } catch {
    return undefined;
  }
}

const filename = require.resolve('./command.js');
const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData: readCache() });
script.runInThisContext()(require, filename);
