// npm run check -- wine [--wasm] [FILTER...]: the tests in Windows's Node under wine, on an addon
// that is built here with MinGW's libraries, or on WebAssembly.

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { basename, join } from 'node:path';
import { FOR_TESTS, build } from '../../scripts/lib/build.mjs';
import { root } from '../../scripts/lib/project.mjs';
import { captured, fail, npm, run, toStderr } from '../../scripts/lib/run.mjs';
import { findToolchain, howToGet } from '../../scripts/lib/toolchain.mjs';
import { buildWasm } from '../../scripts/lib/wasm.mjs';
import { findTarget } from '../../scripts/release/targets.mjs';
import { installTools } from '../tools.mjs';
import { kept, useZig } from '../../scripts/release/downloads.mjs';

const TRIPLE = 'x86_64-pc-windows-gnullvm';

const isOnWasm = process.argv.includes('--wasm');
const filters = process.argv.slice(2).filter((argument) => argument !== '--wasm');

if (spawnSync('wine', ['--version']).error) fail('This needs wine: apt-get install wine wine64');

/** @param {string} prefix */
const wineIn = (prefix) => ({
  ...process.env,
  WINEPREFIX: prefix,
  WINEDEBUG: '-all',
  // Or wine offers to download its .NET and its browser.
  WINEDLLOVERRIDES: 'mscoree,mshtml=',
  LC_ALL: 'C.UTF-8',
});

/** @param {string} prefix */
function setUpWindows(prefix) {
  run('wine', ['winecfg', '-v', 'win10'], { ...toStderr, env: wineIn(prefix) });
  const library = join(prefix, 'drive_c/windows/system32/bcryptprimitives.dll');
  const source = join(root, 'checks/platforms/process-prng.c');
  const compile = ['cc', '--target=x86_64-windows-gnu', '-shared', source, '-ladvapi32'];
  if (!fs.existsSync(library)) run('zig', [...compile, '-o', library]);
  const tools = installTools(['node-windows'], ['--force']);
  fs.cpSync(
    join(tools, 'node_modules/node-windows/bin/node.exe'),
    join(prefix, 'drive_c/node.exe'),
  );
}

function buildWindowsAddon() {
  const { env } = findToolchain(TRIPLE) ?? fail(howToGet(TRIPLE));
  // napi's build script asks for this library, although the addon finds Node's functions by itself.
  const stub = kept('no-libnode', (folder) => {
    fs.writeFileSync(join(folder, 'libnode.dll'), '');
    fs.writeFileSync(join(folder, 'libnode.a'), '!<arch>\n');
  });
  const args = ['--release', '--locked', '--package=ferrule-binding', FOR_TESTS];
  run('cargo-zigbuild', ['zigbuild', ...args, `--target=${TRIPLE}`, '--target-dir=target/cross'], {
    ...toStderr,
    env: { ...process.env, ...env, LIBNODE_PATH: stub },
  });
  return join(root, 'target/cross', TRIPLE, 'release/ferrule_binding.dll');
}

/**
 * Makes a folder a built copy of the checkout, with the dev dependencies for Windows.
 * @param {string} tree
 * @param {string} addon
 */
function copyCheckout(tree, addon) {
  const lock = (/** @type {string} */ folder) => join(folder, 'package-lock.json');
  const isInstalled =
    fs.existsSync(join(tree, 'node_modules/.package-lock.json')) &&
    fs.readFileSync(lock(tree)).equals(fs.readFileSync(lock(root)));
  fs.mkdirSync(tree, { recursive: true });
  for (const name of fs.readdirSync(tree)) {
    if (name !== 'node_modules') fs.rmSync(join(tree, name), { recursive: true });
  }
  const listed = run('git', ['ls-files', '-z', '-co', '--exclude-standard'], captured).split('\0');
  for (const path of [...listed, 'dist', 'native/binding.js', 'native/binding.d.ts', 'wasm']) {
    if (path && fs.existsSync(join(root, path))) {
      fs.cpSync(join(root, path), join(tree, path), { recursive: true });
    }
  }
  fs.cpSync(addon, join(tree, 'native', basename(findTarget('win32-x64-msvc').addon)));
  const flags = ['--os=win32', '--cpu=x64', '--ignore-scripts', '--no-audit', '--loglevel=error'];
  if (!isInstalled) npm(['ci', ...flags], { ...toStderr, cwd: tree });
}

build();
if (isOnWasm) buildWasm({ forTests: true });
useZig();
const prefix = kept('wine', setUpWindows);
const tree = join(prefix, 'drive_c/ferrule');
copyCheckout(tree, buildWindowsAddon());
// The tests look for outside data beside the checkout.
fs.rmSync(join(tree, '../shared'), { force: true });
fs.symlinkSync(join(root, '../shared'), join(tree, '../shared'));

// Under wine, Node can write its output only to a file.
const log = join(prefix, 'vitest.log');
const output = fs.openSync(log, 'w');
console.error(`Running the tests, with their output in ${log}`);
const suites = isOnWasm ? ['__test__/html/', '__test__/drop-ins/', '__test__/wasm/'] : [];
const vitest = [
  'node_modules/vitest/vitest.mjs',
  'run',
  ...(filters.length > 0 ? filters : suites),
];
const { status } = spawnSync('wine', ['C:\\node.exe', ...vitest], {
  cwd: tree,
  env: { ...wineIn(prefix), FERRULE_BACKEND: isOnWasm ? 'wasm' : 'native', NO_COLOR: '1' },
  stdio: ['ignore', output, output],
});
const report = fs.readFileSync(log, 'utf8');
console.log(report);
// wine exits with 0 when its server is killed, so only vitest's summary shows that the run ended.
if (status === 0 && !/^ *Test Files /m.test(report)) fail('wine stopped before the tests ended');
process.exitCode = status ?? 1;
