// npm run test:browser: the WebAssembly build, bundled and run in headless Chromium.

import { build } from './lib/build.mjs';
import { runTool } from './lib/run.mjs';
import { buildWasm } from './lib/wasm.mjs';

build();
buildWasm();
runTool('vitest', 'vitest', ['run', '__test__/browser/', ...process.argv.slice(2)], {
  env: { ...process.env, FERRULE_TEST_BROWSER: '1' },
});
