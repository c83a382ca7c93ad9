// The build scripts in a copy of the checkout, with compilers that only note that they were run.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { root } from '../support/shared';

const PRELUDE = `#!/usr/bin/env node
  const fs = require('node:fs');
  const after = (flag) => process.argv[process.argv.indexOf(flag) + 1];
  const note = (what) => fs.appendFileSync('compiled', what + '\\n');
`;

const TOOLS = {
  'node_modules/@napi-rs/cli': `
    const kind = process.argv.includes('--features=diagnostics') ? 'addon for tests' : 'addon';
    note(kind);
    fs.writeFileSync(after('--output-dir') + '/ferrule.node', kind);`,
  'node_modules/typescript': `
    note('TypeScript');
    fs.mkdirSync(after('--outDir') + '/src/cli', { recursive: true });
    fs.writeFileSync(after('--outDir') + '/src/cli/main.js', '');`,
  'node_modules/binaryen': `fs.writeFileSync(after('--output'), '');`,
  'node_modules/vitest': '',
  'bin/cargo': `if (process.argv.includes('ferrule-wasm')) note('WebAssembly');`,
  'bin/rustc': `console.log('.');`,
};

const COPIED = ['package.json', 'package-lock.json', 'scripts', 'playground', 'src'];

function freshClone() {
  const folder = fs.mkdtempSync(join(tmpdir(), 'ferrule-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  function write(path: string, text: string) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), text, { mode: 0o755 });
  }
  for (const path of COPIED) fs.cpSync(join(root, path), join(folder, path), { recursive: true });
  write('scripts/bundle/main.mjs', '');
  write(
    'node_modules/.package-lock.json',
    fs.readFileSync(join(root, 'package-lock.json'), 'utf8'),
  );
  for (const [path, code] of Object.entries(TOOLS)) {
    const isPackage = path.startsWith('node_modules');
    if (isPackage) write(`${path}/package.json`, '{"bin":"tool.js"}');
    write(isPackage ? `${path}/tool.js` : path, PRELUDE + code);
  }
  for (const name of ['@codemirror', 'acorn', 'esbuild', 'markdown-it']) {
    fs.symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
  }

  const env = {
    PATH: join(folder, 'bin') + delimiter + process.env.PATH,
    HOME: folder,
    npm_config_update_notifier: 'false',
  };
  /** Runs npm, and gives what it compiled. */
  return (args: string) => {
    write('compiled', '');
    execFileSync('npm', args.split(' '), { cwd: folder, env, stdio: 'pipe' });
    return fs.readFileSync(join(folder, 'compiled'), 'utf8').split('\n').filter(Boolean);
  };
}

describe.runIf(process.platform !== 'win32')('in a fresh clone', () => {
  test("the README's commands compile each thing once", () => {
    const npm = freshClone();
    expect(npm('pack --dry-run')).toEqual(['addon', 'TypeScript', 'WebAssembly']);
    expect(npm('start')).toEqual([]);
    expect(npm('run playground -- --build')).toEqual([]);
    expect(npm('test')).toEqual(['addon for tests']);
    expect(npm('start')).toEqual([]);
    expect(npm('run playground -- --build')).toEqual([]);
  });

  test('the playground needs no addon, and the tests take the one that npm start built', () => {
    const npm = freshClone();
    expect(npm('run playground -- --build')).toEqual(['WebAssembly']);
    expect(npm('start')).toEqual(['addon for tests', 'TypeScript']);
    expect(npm('test')).toEqual([]);
  });
});
