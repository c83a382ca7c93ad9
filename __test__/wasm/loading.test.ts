// Each test loads a copy of the package from which something is missing.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type BuildOptions, buildSync } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { root } from '../support/shared';
import { isOnWasm } from './support';

const PLATFORM = `${process.platform}-${process.arch}`;

const SCRIPT = `
  try {
    const { sanitize } = require('ferrule');
    const hasWasm = Object.keys(require.cache).some((path) => path.endsWith('inline.js'));
    console.log(JSON.stringify({ html: sanitize('<b>x'), hasWasm }));
  } catch ({ code, message }) {
    console.log(JSON.stringify({ code, message }));
  }`;

interface Setup {
  addon?: 'sound' | 'damaged';
  wasm?: boolean;
  backend?: string;
  flags?: string[];
}

function load({ addon, wasm, backend = '', flags = [] }: Setup) {
  const folder = mkdtempSync(join(tmpdir(), 'ferrule-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const copy = (path: string) => cpSync(join(root, path), join(folder, path), { recursive: true });
  ['package.json', 'dist', 'native/binding.js', ...(wasm ? ['wasm'] : [])].forEach(copy);
  for (const name of readdirSync(join(root, 'native')).filter((file) => file.endsWith('.node'))) {
    if (addon === 'sound') copy(`native/${name}`);
    if (addon === 'damaged') writeFileSync(join(folder, 'native', name), 'x'.repeat(4096));
  }
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, '-e', SCRIPT], {
    cwd: folder,
    env: { ...process.env, FERRULE_BACKEND: backend },
    encoding: 'utf8',
  });
  return { ...JSON.parse(stdout), stderr };
}

test('the addon needs no WebAssembly', () => {
  expect(load({ addon: 'sound' })).toEqual({ html: '<b>x</b>', hasWasm: false, stderr: '' });
});

test.each<[string, Setup, RegExp]>([
  ['missing', {}, /addon: not installed \(looked for .*ferrule-\w+-.*\n.*--include=optional/],
  [
    'damaged',
    { addon: 'damaged' },
    /addon: .*(ELF|mach-o|Win32|EXE format).*\n {2}Remedy: Install/i,
  ],
  ['forbidden', { addon: 'sound', flags: ['--no-addons'] }, /disabled.*\n.*drop --no-addons/],
  ['missing, and required', { backend: 'native' }, /ruled out by FERRULE_BACKEND=native/],
  ['declined', { addon: 'sound', backend: 'wasm' }, /build:wasm.*\n.*Unset FERRULE_BACKEND/],
  ['misspelt', { addon: 'sound', backend: 'rust' }, /"rust"; it must be native, wasm or unset/],
])('when the addon is %s, the error has the platform, cause and remedy', (_, setup, expected) => {
  const { code, message } = load(setup);
  expect(code).toBe('ERR_LOAD');
  expect(message).toContain(`cannot load on ${PLATFORM} (`);
  expect(message).toMatch(expected);
});

describe.runIf(isOnWasm)('with the module', () => {
  test('it is not read while the addon loads', () => {
    expect(load({ addon: 'sound', wasm: true })).toMatchObject({ hasWasm: false, stderr: '' });
  });

  test.each<Setup>([{}, { addon: 'damaged' }, { addon: 'sound', flags: ['--no-addons'] }])(
    'it takes over from %j, with a warning',
    (setup) => {
      expect(load({ ...setup, wasm: true })).toEqual({
        html: '<b>x</b>',
        hasWasm: true,
        stderr: expect.stringMatching(/FERRULE_WASM.*\n {2}Native addon: .*\n {2}Remedy: /),
      });
    },
  );

  test('asking for it gives no warning', () => {
    expect(load({ wasm: true, backend: 'wasm' })).toMatchObject({ hasWasm: true, stderr: '' });
  });

  test('FERRULE_BACKEND=native forbids it', () => {
    expect(load({ wasm: true, backend: 'native' }).code).toBe('ERR_LOAD');
  });

  test('a process without WebAssembly is told so', () => {
    expect(load({ wasm: true, flags: ['--jitless'] }).message).toContain('this process has none');
  });
});

describe('esbuild', () => {
  const [, banner] = /^--banner:js="(.*)"/m.exec(
    readFileSync(join(root, 'docs/guide/install.md'), 'utf8'),
  )!;

  function bundleAndRun(name: string, options: BuildOptions) {
    const cwd = mkdtempSync(join(tmpdir(), 'ferrule-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const contents = "import { shuffle } from 'ferrule'; console.log(shuffle('aa'))";
    const flags = { bundle: true, platform: 'node', loader: { '.node': 'copy' } } as const;
    const stdin = { contents, resolveDir: root };
    buildSync({ ...flags, ...options, outfile: join(cwd, name), stdin });
    const env = { ...process.env, FERRULE_BACKEND: 'native' };
    return spawnSync(process.execPath, [name], { cwd, env, encoding: 'utf8' });
  }

  test('takes the addon along', () => {
    expect(bundleAndRun('a.js', {})).toMatchObject({ stdout: 'aa\n', stderr: '' });
  });

  test("does so in an ES module with the manual's line, which the error gives", () => {
    const run = bundleAndRun('a.mjs', { format: 'esm', banner: { js: banner } });
    expect(run).toMatchObject({ stdout: 'aa\n', stderr: '' });
    expect(bundleAndRun('a.mjs', { format: 'esm' }).stderr).toContain(
      `Remedy: For --format=esm, esbuild also needs --banner:js="${banner}"`,
    );
  });
});
