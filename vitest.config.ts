// Unit tests stand beside the code; e2e/ holds the conformance and command tests, and Playwright's specs.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['{src,e2e}/**/*.test.ts'], testTimeout: 120_000 },
});
