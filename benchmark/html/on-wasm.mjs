// Loads a second copy of the package on WebAssembly, since the rest of the process uses the addon.

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Under `bench compare`, this may be the other commit's. */
const root = fileURLToPath(new URL('.', import.meta.resolve('ferrule/package.json')));

/**
 * @param {string} entry such as `ferrule/html`
 * @returns {any} its exports, or nothing if WebAssembly has not been built
 */
export function loadOnWasm(entry) {
  if (!existsSync(join(root, 'wasm'))) return undefined;
  const require = createRequire(join(root, 'package.json'));
  const ourPaths = () =>
    Object.keys(require.cache).filter((path) => path.startsWith(join(root, 'dist')));
  const loaded = Object.fromEntries(ourPaths().map((path) => [path, require.cache[path]]));
  const { env } = process;
  for (const path of ourPaths()) delete require.cache[path];
  process.env = { ...env, FERRULE_BACKEND: 'wasm' };
  try {
    return require(entry);
  } finally {
    process.env = env;
    for (const path of ourPaths()) delete require.cache[path];
    Object.assign(require.cache, loaded);
  }
}
