// The smoke checks that build an application, and run it far from any node_modules, as deployed.

import { deepStrictEqual, ok } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../../scripts/lib/files.mjs';
import { root } from '../../scripts/lib/project.mjs';
import { run, toStderr } from '../../scripts/lib/run.mjs';
import { bareEnvironment, expectLine } from './project.mjs';
import { serve } from './serve.mjs';

/** @typedef {{ tools: string[], check: (project: string) => void | Promise<void> }} Smoke */

export const env = {
  ...bareEnvironment(),
  NEXT_TELEMETRY_DISABLED: '1',
  DENO_NO_UPDATE_CHECK: '1',
};

/** For a bundler that cannot take the addon along. */
const withFallback = { ...env, FERRULE_BACKEND: '' };

const CLEAN = '<p>café</p>';

/**
 * @param {string} project
 * @param {string} name
 * @param {string[]} args
 */
export function tool(project, name, args) {
  run(join(project, 'node_modules/.bin', name), args, { ...toStderr, cwd: project, env });
}

/** @param {string} folder */
function deploy(folder) {
  const cwd = temporaryFolder();
  run('cp', ['-a', `${folder}/.`, cwd]);
  return cwd;
}

/**
 * Runs a program that must work on WebAssembly, with one warning.
 * @param {string[]} commandLine
 * @param {string} cwd
 * @param {string} advice what the warning must say
 */
export function expectFallback([command, ...args], cwd, advice) {
  const { stdout, stderr } = spawnSync(command, args, { cwd, env: withFallback, encoding: 'utf8' });
  deepStrictEqual(stdout, `${CLEAN}\n`, stderr);
  deepStrictEqual(stderr.match(/\[FERRULE_WASM\]/g)?.length, 1, stderr);
  ok(stderr.includes(advice), stderr);
}

const LEFT_BEHIND = 'a bundler has left it behind\n  Remedy: Keep ferrule out of the bundle';

/**
 * @param {string[]} commandLine
 * @param {string} cwd
 * @param {NodeJS.ProcessEnv} base
 */
async function expectServer([command, ...args], cwd, base) {
  const host = { HOST: '127.0.0.1', HOSTNAME: '127.0.0.1' };
  const url = await serve((port) => [
    command,
    args,
    { cwd, env: { ...base, ...host, PORT: String(port) } },
  ]);
  const body = '<p onclick="x()">café<script>x()</script>';
  const headers = { 'content-type': 'text/html' };
  const response = await fetch(`${url}api/clean`, { method: 'POST', body, headers });
  deepStrictEqual(await response.text(), CLEAN);
}

/**
 * @param {string} name Vite 7 bundles with Rollup, and Vite 8 with Rolldown
 * @returns {Smoke}
 */
const vite = (name) => ({
  tools: [name],
  check(project) {
    tool(project, 'vite', ['build', '--logLevel=warn']);
    expectFallback(['node', 'bundled-main.mjs'], deploy(join(project, 'dist')), LEFT_BEHIND);

    // The manual's line for the addon.
    tool(project, 'vite', ['build', '--logLevel=warn', '--mode=external']);
    expectLine(CLEAN, ['node', 'dist/bundled-main.mjs'], { cwd: project, env });
  },
});

const ESBUILD_FLAGS = ['--bundle', '--platform=node', '--loader:.node=copy', '--log-level=warning'];

/** @type {Record<string, Smoke>} */
export const BUNDLERS = {
  esbuild: {
    tools: ['esbuild'],
    check(project) {
      const cwd = temporaryFolder();
      tool(project, 'esbuild', ['require.cjs', ...ESBUILD_FLAGS, `--outdir=${cwd}`]);
      expectLine('ok', ['node', 'require.js'], { cwd, env });
    },
  },

  'esbuild-esm': {
    tools: ['esbuild'],
    check(project) {
      const manual = readFileSync(join(root, 'docs/guide/install.md'), 'utf8');
      const banner = /^--banner:js=.*/m.exec(manual)[0];
      const cwd = temporaryFolder();
      const flags = [...ESBUILD_FLAGS, '--format=esm', `--outfile=${join(cwd, 'main.mjs')}`];
      tool(project, 'esbuild', ['html-only.mjs', ...flags]);
      expectFallback(['node', 'main.mjs'], cwd, banner);

      tool(project, 'esbuild', ['bundled-main.mjs', ...flags, banner.replaceAll('"', '')]);
      expectLine(CLEAN, ['node', 'main.mjs'], { cwd, env });
    },
  },

  next: {
    tools: ['next', 'react', 'react-dom'],
    async check(project) {
      // As it comes, and then with the manual's line for the addon.
      for (const own of [{ ...withFallback, BUNDLE_ALL: '1' }, env]) {
        const next = join(project, 'node_modules/.bin/next');
        run(next, ['build', 'next'], { ...toStderr, cwd: project, env: own });
        const cwd = deploy(join(project, 'next/.next/standalone'));
        await expectServer([process.execPath, 'next/server.js'], cwd, own);
      }
    },
  },

  webpack: {
    tools: ['webpack', 'webpack-cli'],
    check(project) {
      const flags = ['--target=node', '--mode=production', '--fail-on-warnings'];
      tool(project, 'webpack', ['./bundled-main.mjs', ...flags, '--stats=errors-warnings']);
      expectFallback(['node', 'main.js'], deploy(join(project, 'dist')), LEFT_BEHIND);

      // The manual's line for the addon.
      tool(project, 'webpack', ['--config=webpack.external.cjs', '--stats=errors-warnings']);
      expectLine(CLEAN, ['node', 'dist/main.js'], { cwd: project, env });
    },
  },

  'vite-7': vite('vite-7'),
  vite: vite('vite'),

  // Its adapter bundles every devDependency. It no longer runs on Node 20.
  sveltekit: {
    tools: [
      '@sveltejs/adapter-node',
      '@sveltejs/kit',
      '@sveltejs/vite-plugin-svelte',
      'node-22',
      'svelte',
      'vite',
    ],
    async check(project) {
      const [node, cli] = ['node-22/bin/node', 'vite/bin/vite.js'].map((path) =>
        join(project, 'node_modules', path),
      );
      const cwd = join(project, 'sveltekit');
      run(node, [cli, 'build', '--logLevel=warn'], { ...toStderr, cwd, env: withFallback });
      await expectServer([node, 'index.js'], deploy(join(cwd, 'build')), withFallback);
    },
  },
};
