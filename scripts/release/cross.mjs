// Builds one target's addon for release.

import { spawnSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildAddon, buildTypeScript } from '../lib/build.mjs';
import { root } from '../lib/project.mjs';
import { fail } from '../lib/run.mjs';
import { runStep } from '../lib/step.mjs';
import { checkGlibc, oldGlibcToolchain } from './glibc.mjs';

/** @import { Target } from './targets.mjs' */

/** The usual compiler, then the distribution's, which gets its targets from the package manager. */
const COMPILERS = [process.env.RUSTC ?? 'rustc', '/usr/bin/rustc'];

/**
 * The glibc toolchains are x64 programs.
 * @param {Target} target
 */
const canLink = ({ platform, abi }) =>
  platform === process.platform && (abi !== 'gnu' || process.arch === 'x64');

/**
 * A compiler that has the target's standard library, if this system can link for the target.
 * @param {Target} target
 */
export function findCompiler(target) {
  if (!canLink(target)) return undefined;
  return COMPILERS.find((rustc) => {
    const args = ['--print', 'target-libdir', '--target', target.triple];
    const { status, stdout } = spawnSync(rustc, args, { cwd: root, encoding: 'utf8' });
    return status === 0 && existsSync(stdout.trim());
  });
}

/**
 * How cargo builds for a target.
 * @param {Target} target
 */
export function cargoSettings(target) {
  const { name, triple, platform, abi } = target;
  if (!canLink(target)) fail(`${name} is built on ${platform}${abi === 'gnu' ? '-x64' : ''}.`);
  const rustc = findCompiler(target) ?? fail(`Building ${name} needs: rustup target add ${triple}`);

  /** @type {Record<string, string>} */
  const env = { RUSTC: rustc };
  if (abi === 'gnu') Object.assign(env, oldGlibcToolchain(target));
  // Or the addon would load only where the Visual C++ runtime is installed.
  if (abi === 'msvc') env.RUSTFLAGS = '-C target-feature=+crt-static';
  // Apart from the everyday build, which another linker or compiler would make stale.
  return { args: ['--target', triple, '--target-dir', 'target/cross'], env };
}

/** @param {Target} target */
export function buildTarget(target) {
  const { args, env } = cargoSettings(target);
  // Links with zig.
  if (target.abi === 'musl') args.push('--cross-compile');
  buildAddon(target.folder, { args, env });
  if (target.abi === 'gnu') checkGlibc(target);
}

/**
 * Makes the checkout run on an addon from artifacts/, until the next build. Needs no Rust.
 * @param {Target} target
 */
export function adoptTarget({ name, folder, addon }) {
  if (!existsSync(addon)) fail(`There is no ${addon}. Run: npm run build:target -- ${name}`);
  runStep({
    output: 'native',
    inputs: [folder],
    make: (directory) => cpSync(join(root, folder), directory, { recursive: true }),
  });
  buildTypeScript();
}
