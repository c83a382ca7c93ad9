// npm run check -- install [tarball] [types] [git] [registry]: each way of installing, as a user meets it.

import { deepStrictEqual } from 'node:assert';
import { accessSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listFiles, temporaryFolder } from '../../scripts/lib/files.mjs';
import { root } from '../../scripts/lib/project.mjs';
import { captured, run, runTool } from '../../scripts/lib/run.mjs';
import { findToolchain } from '../../scripts/lib/toolchain.mjs';
import { WASM_TARGET } from '../../scripts/lib/wasm.mjs';
import { hostTarget } from '../../scripts/release/targets.mjs';
import { refuseTestExports } from '../../scripts/release/test-exports.mjs';
import { checkOverrides } from './overrides.mjs';
import { plainTarball, release } from './packages.mjs';
import { bareEnvironment, chooseChecks, expectLine, installFerrule } from './project.mjs';
import { startRegistry } from './registry.mjs';

const bare = bareEnvironment();

const packageOf = (/** @type {string} */ file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)[0];

/** @type {Record<string, (project: string) => void | Promise<void>>} */
const WAYS = {
  tarball(project) {
    installFerrule(project, ['--ignore-scripts', '--offline', plainTarball()], bare);
  },

  // With a registry, the tarball brings the types that those of `ferrule/hast` rest on.
  types(project) {
    installFerrule(project, ['--ignore-scripts', plainTarball()], process.env);
    const flags = ['--noEmit', '--strict', '--module', 'node16', '--lib', 'es2023,dom'];
    runTool('typescript', 'tsc', [...flags, 'tree.mts', 'tree.cts'], { cwd: project });
  },

  // Git holds no binary, so this way alone needs Rust and the `prepare` script.
  git(project) {
    const commit = run('git', ['rev-parse', 'HEAD'], captured).trim();
    // Keeps the compiled dependencies from one run to the next.
    const env = { ...process.env, CARGO_TARGET_DIR: join(root, 'target/git-install') };
    installFerrule(project, ['--allow-git=root', `git+${pathToFileURL(root)}#${commit}`], env);
  },

  async registry(project) {
    const { url, env } = await startRegistry();
    release(['--registry', url, '--partial'], env);
    installFerrule(project, ['--ignore-scripts', 'ferrule'], { ...bare, ...env });
    const namesIn = (/** @type {string} */ folder) =>
      readdirSync(join(project, 'node_modules', folder)).filter((name) => name[0] !== '.');
    deepStrictEqual(namesIn('.'), ['@ferrule', 'ferrule']);
    deepStrictEqual(namesIn('@ferrule'), [`ferrule-${hostTarget().name}`]);
    checkOverrides({ ...bare, ...env });
  },
};

for (const [name, install] of chooseChecks(WAYS)) {
  const project = temporaryFolder();
  await install(project);

  const options = { cwd: project, env: bare };
  expectLine('ok', ['node', 'require.cjs'], options);
  expectLine('ok', ['node', 'import.mjs'], options);
  writeFileSync(join(project, 'in.html'), '<p onclick="x()">café<script>x()</script>');
  for (const command of ['sanitize', 'extract']) {
    expectLine('<p>café</p>', ['npx', '--offline', 'ferrule', command, 'in.html'], options);
  }
  console.log(`ok  ${name}: require, import and the command line`);

  const files = listFiles(join(project, 'node_modules'));
  const binaries = files.filter((path) => /\.(node|wasm)$/.test(path));
  binaries.forEach(refuseTestExports);
  for (const folder of binaries.map(packageOf)) accessSync(join(folder, 'THIRD-PARTY-NOTICES'));
  console.log(`ok  ${name}: the binaries have their notices, and no test exports`);

  if (!findToolchain(WASM_TARGET)) continue;
  const program = "require('ferrule').sanitize('<p onclick=x()>café')";
  expectLine('<p>café</p>', ['node', '-p', program], {
    ...options,
    env: { ...bare, FERRULE_BACKEND: 'wasm' },
  });
  console.log(`ok  ${name}: the WebAssembly fallback`);
}
