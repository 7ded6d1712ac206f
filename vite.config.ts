// Builds the site into dist/site. The command and the API are built by scripts/build.mjs.
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  plugins: [react()],
  worker: { format: 'iife' },
  build: { outDir: 'dist/site', assetsInlineLimit: 0, chunkSizeWarningLimit: 4000 },
});
