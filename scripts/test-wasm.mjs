// npm run test:wasm: the sanitizer's tests on the WebAssembly build, and that build's own.
// With arguments, vitest is given them instead.

import { build } from './lib/build.mjs';
import { runTool } from './lib/run.mjs';
import { buildWasm } from './lib/wasm.mjs';

const SUITES = [
  '__test__/html/',
  '__test__/drop-ins/',
  '__test__/hast/',
  '__test__/markdown/',
  '__test__/standard/',
  '__test__/wasm/',
];
const args = process.argv.slice(2);

build();
buildWasm({ forTests: true });
runTool('vitest', 'vitest', ['run', ...(args.length > 0 ? args : SUITES)], {
  env: { ...process.env, FERRULE_BACKEND: 'wasm' },
});
