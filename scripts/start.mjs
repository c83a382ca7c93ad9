// npm start -- [FILE...]: the arguments are those of `ferrule sanitize`.

import { join } from 'node:path';
import { buildToRun } from './lib/build.mjs';
import { callerDirectory, cliPath, root } from './lib/project.mjs';
import { run } from './lib/run.mjs';

buildToRun();

const args = process.argv.slice(2);
if (args.length === 0) {
  console.error('No file given: sanitizing samples/comment.html');
  args.push(join(root, 'samples/comment.html'));
}
run(process.execPath, [cliPath, 'sanitize', ...args], { cwd: callerDirectory });
