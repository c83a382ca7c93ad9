// Builds one target's addon for release.

import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { FOR_TESTS, buildAddon, buildTypeScript } from '../lib/build.mjs';
import { root } from '../lib/project.mjs';
import { fail } from '../lib/run.mjs';
import { runStep } from '../lib/step.mjs';
import { findToolchain, howToGet, installedToolchain } from '../lib/toolchain.mjs';
import { useZig } from './downloads.mjs';
import { checkGlibc, oldGlibcToolchain } from './glibc.mjs';

/** @import { Target } from './targets.mjs' */

/**
 * The glibc toolchains and the pinned zig are x64 programs.
 * @param {Target} target
 */
const canLink = ({ platform }) =>
  platform === process.platform && (platform !== 'linux' || process.arch === 'x64');

/**
 * Whether this system can link for the target, and has a Rust that is ready for it.
 * @param {Target} target
 */
export const canBuild = (target) => canLink(target) && Boolean(installedToolchain(target.triple));

/**
 * How cargo builds for a target.
 * @param {Target} target
 */
export function cargoSettings(target) {
  const { name, triple, platform, abi } = target;
  if (!canLink(target))
    fail(`${name} is built on ${platform}${platform === 'linux' ? '-x64' : ''}.`);
  const { env } = findToolchain(triple) ?? fail(`${name} cannot be built. ${howToGet(triple)}`);
  if (abi === 'gnu') Object.assign(env, oldGlibcToolchain(target));
  // Or the addon would load only where the Visual C++ runtime is installed.
  if (abi === 'msvc') env.RUSTFLAGS = '-C target-feature=+crt-static';
  // Apart from the everyday build, which another linker or compiler would make stale.
  return { args: ['--target', triple, '--target-dir', 'target/cross'], env };
}

/** @param {Target} target */
export function buildTarget(target, { forTests = false } = {}) {
  const { args, env } = cargoSettings(target);
  if (target.abi === 'musl') {
    // Without it on the PATH, napi would install the newest cargo-zigbuild.
    useZig();
    args.push('--cross-compile');
  }
  if (forTests) return buildAddon(target.testFolder, { args: [...args, FOR_TESTS], env });
  buildAddon(target.folder, { args, env });
  if (target.abi === 'gnu') checkGlibc(target);
}

/**
 * Makes the checkout run on an addon from artifacts/, until the next build. Needs no Rust.
 * @param {Target} target
 */
export function adoptTarget(target, { forTests = false } = {}) {
  const folder = forTests ? target.testFolder : target.folder;
  if (!existsSync(join(root, folder))) {
    const flag = forTests ? '--for-tests ' : '';
    fail(`There is no ${folder}. Run: npm run build:target -- ${flag}${target.name}`);
  }
  runStep({
    output: 'native',
    inputs: [folder],
    make: (directory) => cpSync(join(root, folder), directory, { recursive: true }),
  });
  buildTypeScript();
}
