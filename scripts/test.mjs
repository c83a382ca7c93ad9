// npm test: every test. With arguments (npm test -- limits), only vitest, which is given them.

import { build } from './lib/build.mjs';
import { run, runTool } from './lib/run.mjs';
import { requireRust } from './lib/rust.mjs';

const args = process.argv.slice(2);

build();
if (args.length === 0) {
  requireRust();
  run('cargo', ['test', '--workspace']);
}
runTool('vitest', 'vitest', ['run', ...args]);
