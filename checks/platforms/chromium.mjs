// npm run check -- chromium: the WebAssembly build, bundled and run in headless Chromium.
// With arguments, vitest is given them instead.

import { build } from '../../scripts/lib/build.mjs';
import { runTool } from '../../scripts/lib/run.mjs';
import { buildWasm } from '../../scripts/lib/wasm.mjs';

const args = process.argv.slice(2);

build();
buildWasm();
runTool('vitest', 'vitest', ['run', ...(args.length > 0 ? args : ['__test__/browser/'])], {
  env: { ...process.env, FERRULE_TEST_BROWSER: '1' },
});
