import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// Vite spells paths with forward slashes on every platform.
const root = fileURLToPath(new URL('.', import.meta.url)).replaceAll('\\', '/');
const escapedRoot = root.replace(/[$()*+.?[\]^{|}]/g, '\\$&');

export default defineConfig({
  test: {
    include: ['__test__/**/*.test.ts'],
    // Node loads the built package, as it does for users. Vite would transform a second copy.
    server: { deps: { external: [new RegExp(`${escapedRoot}(dist|native)/`, 'i')] } },
    // Whole corpora go through parse5, on CI machines with few cores.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
