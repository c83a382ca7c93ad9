import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root } from '../support/shared';

/** Under `npm run test:wasm`, which has built the module. Otherwise it is absent or may be stale. */
export const isOnWasm = process.env.FERRULE_BACKEND === 'wasm';

export const loadAddon = () => createRequire(import.meta.url)(join(root, 'native/binding.js'));
