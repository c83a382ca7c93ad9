import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join, relative } from 'node:path';
import { listFiles, replaceFile } from './files.mjs';
import { root } from './project.mjs';

const STATE = join(root, 'node_modules/.cache/ferrule');

/**
 * A part of the build that fills one folder.
 * @typedef {object} Step
 * @property {string} output the folder, relative to the root
 * @property {string[]} inputs the files and folders that decide what it holds
 * @property {unknown} [settings] whatever else does, as JSON data
 * @property {(directory: string) => void} make writes the output into an empty directory
 */

/**
 * Hashes contents, not times: a checkout or a formatter touches files without changing them.
 * @param {string[]} paths
 * @param {unknown} [settings]
 */
function fingerprint(paths, settings = null) {
  const hash = createHash('sha256').update(JSON.stringify(settings));
  for (const file of paths.flatMap((path) => listFiles(join(root, path)))) {
    hash.update(`\0${relative(root, file)}\0`).update(fs.readFileSync(file));
  }
  return hash.digest('hex');
}

/** @param {string} directory */
function discard(directory) {
  try {
    fs.rmSync(directory, { recursive: true, force: true });
  } catch {
    // On Windows it may hold a replaced library that is still loaded.
  }
}

/** @param {Step} step */
function recordOf({ output, inputs, settings }) {
  const name = output.replaceAll('/', '-');
  const stampFile = join(STATE, `${name}.stamp`);
  // Taken first, so that an edit made during the build counts as a change next time.
  const source = fingerprint(inputs, settings);
  const stamp = () => `${source} ${fingerprint([output])}`;
  return {
    name,
    isCurrent: fs.existsSync(stampFile) && fs.readFileSync(stampFile, 'utf8') === stamp(),
    save: () => fs.writeFileSync(stampFile, stamp()),
  };
}

/**
 * Whether a step's inputs and output are as it last left them.
 * @param {Step} step
 */
export const isCurrent = (step) => recordOf(step).isCurrent;

/**
 * Runs a step unless it is current. The output is made aside and moved in file by file, so a
 * running process never sees half a file, or a failed build.
 * @param {Step} step
 */
export function runStep(step) {
  const { output, make } = step;
  const record = recordOf(step);
  if (record.isCurrent) return;

  fs.mkdirSync(STATE, { recursive: true });
  const staging = fs.mkdtempSync(join(STATE, `${record.name}-`));
  process.once('exit', () => discard(staging));
  make(staging);

  const stale = new Set(listFiles(join(root, output)));
  for (const file of listFiles(staging)) {
    const destination = join(root, output, relative(staging, file));
    replaceFile(file, destination);
    stale.delete(destination);
  }
  for (const file of stale) fs.rmSync(file, { force: true });
  record.save();
}
