// npm run check -- smoke [NAME...]: the release packages in other runtimes and tools.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from '../../scripts/lib/project.mjs';
import { tarballPath } from '../../scripts/release/pack.mjs';
import { hostTarget } from '../../scripts/release/targets.mjs';
import { BUNDLERS, env, expectFallback, tool } from './bundlers.mjs';
import { release } from './packages.mjs';
import { chooseChecks, expectLine, installFerrule } from './project.mjs';
import { installTools } from '../tools.mjs';

/** @import { Smoke } from './bundlers.mjs' */

/**
 * @param {string} tool
 * @param {string} binary under node_modules
 * @param {string[]} args
 * @returns {Smoke}
 */
const runtime = (tool, binary, ...args) => ({
  tools: [tool],
  check(cwd) {
    for (const program of ['require.cjs', 'import.mjs', 'worker.cjs']) {
      expectLine('ok', [join(cwd, 'node_modules', binary), ...args, program], { cwd, env });
    }
  },
});

const DENO = `@deno/linux-${process.arch}-glibc/deno`;
const DENO_PERMISSIONS = ['--allow-ffi', '--allow-read', '--allow-env'];
const bunArch = process.arch === 'arm64' ? 'aarch64' : process.arch;

/** @type {Record<string, Smoke>} */
const SMOKES = {
  'node-20': runtime('node-20', 'node-20/bin/node'),
  'node-22': runtime('node-22', 'node-22/bin/node'),
  'node-24': runtime('node-24', 'node-24/bin/node'),
  bun: runtime('bun', `@oven/bun-linux-${bunArch}/bin/bun`),
  deno: runtime('deno', DENO, 'run', ...DENO_PERMISSIONS),
  'deno-bare': {
    tools: ['deno'],
    check(cwd) {
      const commandLine = [join(cwd, 'node_modules', DENO), 'run', 'bundled-main.mjs'];
      expectFallback(commandLine, cwd, DENO_PERMISSIONS.join(' '));
    },
  },

  worker: { tools: [], check: (cwd) => expectLine('ok', ['node', 'worker.cjs'], { cwd, env }) },

  // In one process, so that the second test file loads the addon again in a new context.
  jest: {
    tools: ['jest'],
    check(cwd) {
      cpSync(join(cwd, 'jest.test.js'), join(cwd, 'again.test.js'));
      tool(cwd, 'jest', ['--runInBand']);
    },
  },

  ...BUNDLERS,
};

const smokes = chooseChecks(SMOKES);
release(['--dry-run']);
const { name, version } = readJson('package.json');
const tarballs = [name, hostTarget().packageName].map((name) => tarballPath({ name, version }));

for (const [title, { tools, check }] of smokes) {
  const project = installTools(tools);
  // Offline, or npm would ask the public registry for the other platforms' packages.
  installFerrule(project, ['--ignore-scripts', '--offline', ...tarballs], env);
  await check(project);
  console.log(`ok  ${title}`);
}
