import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/**
 * The files at or under a path, in a fixed order; none if it does not exist.
 * @param {string} path
 * @returns {string[]}
 */
export function listFiles(path) {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [path];
  return fs
    .readdirSync(path)
    .toSorted()
    .flatMap((name) => listFiles(join(path, name)));
}

/**
 * Moves a file into place in one step. Writing over a library that a process has loaded would
 * crash that process; after a rename it keeps the old one.
 * @param {string} from on the same file system as `to`
 * @param {string} to
 */
export function replaceFile(from, to) {
  if (fs.existsSync(to) && fs.readFileSync(from).equals(fs.readFileSync(to))) return;
  fs.mkdirSync(dirname(to), { recursive: true });
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if (process.platform !== 'win32' || !fs.existsSync(to)) throw error;
    // Windows will not replace a loaded library, but lets it be moved aside.
    fs.renameSync(to, `${from}.old`);
    fs.renameSync(from, to);
  }
}

/** @type {string | undefined} */
let scratch;

/** An empty folder outside the checkout, which lasts as long as this process. */
export function temporaryFolder() {
  if (!scratch) {
    scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'ferrule-')));
    process.once('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
  }
  return fs.mkdtempSync(join(scratch, 'folder-'));
}
