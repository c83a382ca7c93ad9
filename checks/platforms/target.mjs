import { existsSync } from 'node:fs';
import { install } from '../../scripts/lib/install.mjs';
import { fail, parseCommandLine, run } from '../../scripts/lib/run.mjs';
import { adoptTarget, cargoSettings } from '../../scripts/release/cross.mjs';
import { findTarget, hostTarget } from '../../scripts/release/targets.mjs';
import { prepareEmulator } from './emulator.mjs';
import { runSuite } from './suite.mjs';

const USAGE = `Usage: npm run check -- target TARGET [FILTER...]

Runs vitest on the addon that \`npm run build:target -- --for-tests\` left in artifacts/, after a
short run of the release addon if that is there too. Needs no Rust.

On Linux x64, linux-arm64-gnu runs under qemu. Without a filter that means the sanitizer's tests,
cargo's included, but not the corpora, which take too long there: name them to run them.`;

const { positionals } = parseCommandLine(USAGE, { allowPositionals: true });
const [name = fail(USAGE), ...filters] = positionals;
const target = findTarget(name);
const host = hostTarget();
const emulated = name === 'linux-arm64-gnu' && host.name === 'linux-x64-gnu';
if (target !== host && !emulated) fail(`This machine is ${host.name}, and cannot run ${name}.`);

install();
const node = emulated ? prepareEmulator() : undefined;
if (existsSync(target.addon)) tryRelease();

adoptTarget(target, { forTests: true });
const isShort = emulated && filters.length === 0;
runSuite(isShort ? ['__test__/html/', '--exclude=**/corpora.test.ts'] : filters, node);
if (isShort) testCore();

/** The very binary that is published lacks the exports that many tests call. */
function tryRelease() {
  adoptTarget(target);
  const program = `require('./checks/package/consumer/main-job.cjs')(require('ferrule'))`;
  const env = { ...process.env, FERRULE_BACKEND: 'native' };
  run(node ?? process.execPath, ['-e', program], { env });
  console.log(`ok  the release addon for ${name} does the main job`);
}

function testCore() {
  const { args, env } = cargoSettings(target);
  const runner = { CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER: 'qemu-aarch64' };
  // With the binding named too, the dependencies have the features they were compiled with.
  const packages = ['--package', 'ferrule-html', '--package', 'ferrule-binding'];
  run('cargo', ['test', '--release', '--locked', '--tests', ...packages, ...args], {
    env: { ...process.env, ...env, ...runner },
  });
}
