import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.mjs';
import { fail, run, toStderr } from '../../scripts/lib/run.mjs';

const HOME = join(root, 'target/compare');
const TREE = join(HOME, 'tree');
const STAMP = join(HOME, 'commit');

/** @param {string} ref */
function resolveCommit(ref) {
  const args = ['rev-parse', '--verify', '--quiet', `${ref}^{commit}`];
  const { status, stdout } = spawnSync('git', args, { cwd: root, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : fail(`git knows no commit named "${ref}".`);
}

/** @param {string} commit */
function extract(commit) {
  fs.rmSync(STAMP, { force: true });
  fs.mkdirSync(TREE, { recursive: true });
  for (const name of fs.readdirSync(TREE)) {
    if (name !== 'node_modules' && name !== 'target') {
      fs.rmSync(join(TREE, name), { recursive: true });
    }
  }
  run('git', ['archive', '--output', join(HOME, 'tree.tar'), commit]);
  // -m dates the files now. cargo would take older ones for those it has already compiled.
  run('tar', ['-xmf', '../tree.tar'], { cwd: TREE });
  fs.writeFileSync(STAMP, commit);
}

/**
 * Builds a commit with its own build script, in a folder that is kept for the next comparison.
 * @param {string} ref
 * @param {boolean} needsWasm
 */
export function buildCommit(ref, needsWasm) {
  const commit = resolveCommit(ref);
  if (!fs.existsSync(STAMP) || fs.readFileSync(STAMP, 'utf8') !== commit) extract(commit);
  const env = { ...process.env, CARGO_TARGET_DIR: join(TREE, 'target') };
  for (const script of ['scripts/build.mjs', ...(needsWasm ? ['scripts/build-wasm.mjs'] : [])]) {
    run(process.execPath, [script], { ...toStderr, cwd: TREE, env });
  }
  return { commit, folder: fs.realpathSync(TREE) };
}
