import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { install } from './install.mjs';
import { readJson, root } from './project.mjs';
import { run, runTool, toStderr } from './run.mjs';
import { requireRust } from './rust.mjs';
import { isCurrent, runStep } from './step.mjs';

/** Cargo's flag for the exports that only the tests and the benchmarks call. */
export const FOR_TESTS = '--features=diagnostics';

/** The environment variables that change what cargo builds. */
export const cargoOverrides = () =>
  Object.entries(process.env).filter(([key]) =>
    /^(RUSTFLAGS$|CARGO_PROFILE_|CARGO_BUILD_)/.test(key),
  );

/** @typedef {{ args?: string[], env?: Record<string, string> }} AddonOptions for `napi build` */

/**
 * @param {string} output
 * @param {AddonOptions} [options]
 * @returns {import('./step.mjs').Step}
 */
function addonStep(output, { args = [], env = {} } = {}) {
  const { name, version, napi } = readJson('package.json');
  const napiCli = readJson('package-lock.json').packages['node_modules/@napi-rs/cli'].version;
  const host = [process.platform, process.arch];
  return {
    output,
    inputs: ['Cargo.toml', 'Cargo.lock', '.cargo', 'crates', 'scripts/lib/build.mjs'],
    settings: [name, version, napi, napiCli, cargoOverrides(), host, args, env],
    make(directory) {
      requireRust();
      console.error(`Building the addon into ${output}`);
      const command = [
        ['build', '--release', '--platform'],
        ['--manifest-path', 'crates/binding/Cargo.toml'],
        ['--output-dir', directory],
        ['--js', 'binding.js'],
        ['--dts', 'binding.d.ts'],
        args,
      ];
      const options = { ...toStderr, env: { ...process.env, ...env } };
      runTool('@napi-rs/cli', 'napi', command.flat(), options);
    },
  };
}

/**
 * Builds the addon and its generated loader into a folder, if they are out of date.
 * @param {string} output relative to the root
 * @param {AddonOptions} [options]
 */
export function buildAddon(output, options) {
  runStep(addonStep(output, options));
}

/** Compiles into dist/. Needs the addon's declarations in native/, but no Rust. */
export function buildTypeScript() {
  runStep({
    output: 'dist',
    inputs: [
      'index.ts',
      'src',
      'native/binding.d.ts',
      'scripts/bundle',
      'tsconfig.json',
      'package.json',
      'package-lock.json',
    ],
    make(directory) {
      console.error('Compiling the TypeScript');
      runTool('typescript', 'tsc', ['--outDir', directory], toStderr);
      run(process.execPath, ['scripts/bundle/main.mjs', directory], toStderr);
    },
  });
}

/** Installs and builds whatever is out of date. Writes nothing to standard output. */
export function build({ forTests = true } = {}) {
  // In a fresh clone, say that Rust is missing before the wait for the install.
  if (!existsSync(join(root, 'native'))) requireRust();
  install();
  buildAddon('native', { args: forTests ? [FOR_TESTS] : [] });
  buildTypeScript();
}

/** The same for a command that runs on either addon, and so keeps the one that `npm pack` left. */
export function buildToRun() {
  build({ forTests: !isCurrent(addonStep('native')) });
}
