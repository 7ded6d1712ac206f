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
// A short run ends before optimized code pays for its compilation, so V8 is told to wait longer. Only Node 20 has
// this flag, and it comes last because V8 refuses a cache once a flag has changed.
if (process.versions.node.startsWith('20.')) require('node:v8').setFlagsFromString('--interrupt-budget=2000000');
script.runInThisContext()(require, filename);
