// Gives the embed's worker the compact edition of the library, and writes the packs that it fetches on demand.
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, normalizePath } from 'vite';
import { ROOT } from './project.mjs';

export const PACK_FOLDER_PREFIX = 'assets/library-';

const inSource = (path) => normalizePath(join(ROOT, 'src', path));

async function makeCompactLibrary() {
  const outDir = mkdtempSync(join(tmpdir(), 'boxlens-library-'));
  try {
    const rollupOptions = { input: inSource('site/compact-library.ts'), output: { entryFileNames: 'compact.mjs' } };
    const options = { ssr: true, outDir, emptyOutDir: false, rollupOptions };
    await build({
      root: ROOT,
      configFile: false,
      publicDir: false,
      logLevel: 'warn',
      ssr: { noExternal: true },
      build: options,
    });
    return (await import(pathToFileURL(join(outDir, 'compact.mjs')))).compactLibrary();
  } finally {
    rmSync(outDir, { recursive: true });
  }
}

/** Returns Vite's `worker.plugins`. */
export async function writeLibraryPacks(site) {
  const { files, packs } = await makeCompactLibrary();
  const folder =
    PACK_FOLDER_PREFIX +
    createHash('sha256')
      .update(JSON.stringify([files, packs]))
      .digest('hex')
      .slice(0, 8);
  mkdirSync(join(site, folder), { recursive: true });
  for (const [name, pack] of Object.entries(packs)) {
    writeFileSync(join(site, folder, `${name}.js`), `self.libraryPack = ${JSON.stringify(pack)};\n`);
  }
  return () => [replaceSources({ files, folder })];
}

function replaceSources(library) {
  const replacement = inSource('site/compact-sources.ts');
  let isEmbed = false;
  return {
    name: 'compact-library',
    enforce: 'pre',
    options({ input }) {
      isEmbed = String(input).includes('embed-worker');
    },
    load: (id) =>
      isEmbed && id === inSource('engine/library/sources.ts') ? `export * from ${JSON.stringify(replacement)};` : null,
    transform: (code, id) =>
      id === replacement ? code.replace('= COMPACT_LIBRARY', () => `= ${JSON.stringify(library)}`) : null,
  };
}
