// npm run playground: builds the page into playground/dist and serves it on this machine.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { install } from '../scripts/lib/install.mjs';
import { root } from '../scripts/lib/project.mjs';
import { fail } from '../scripts/lib/run.mjs';
import { buildWasm } from '../scripts/lib/wasm.mjs';

const USAGE = `Usage: npm run playground -- [--port N] [--build]

  --port N  default: the first free port from 8000
  --build   only write the files to playground/dist`;

/** @returns {{ port: number | undefined, onlyBuild: boolean }} */
function readArguments() {
  try {
    const { values } = parseArgs({
      options: { port: { type: 'string' }, build: { type: 'boolean' } },
    });
    const port = values.port === undefined ? undefined : Number(values.port);
    if (port !== undefined && !(Number.isInteger(port) && port > 0 && port < 65536)) {
      throw new Error('--port needs a whole number from 1 to 65535');
    }
    return { port, onlyBuild: values.build ?? false };
  } catch (error) {
    return fail(`${/** @type {Error} */ (error).message}\n\n${USAGE}`);
  }
}

const { port, onlyBuild } = readArguments();
buildWasm();
install();

// In a fresh clone, these can be loaded only now that esbuild is installed.
const { bundlePlayground } = await import('./bundle.mjs');
const { context } = await import('esbuild');

const folder = join(root, 'playground/dist');
for (const [name, content] of Object.entries(await bundlePlayground())) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
}

if (onlyBuild) {
  console.log(`The playground's files are in ${folder}`);
} else {
  const server = await (
    await context({})
  )
    .serve({ servedir: folder, host: '127.0.0.1', ...(port && { port }) })
    .catch((error) => fail(`Cannot serve the playground: ${error.message}`));
  console.log(`The playground is at http://127.0.0.1:${server.port}/ (Ctrl-C stops it)`);
}
