// Paths of real files: a sample of those under node_modules, as a bundler would meet them.

import { deepStrictEqual } from 'node:assert';
import { readdirSync } from 'node:fs';
import { sep } from 'node:path';

const SAMPLE = 1000;

/** A string as a program holds one that it has read: flat, and no slice of another. */
export const flat = (/** @type {string} */ text) => Buffer.from(text).toString();

/** Each path is absolute, in normal form, and `names` is its part below `root`. */
export function samplePaths() {
  const all = readdirSync(new URL('../../node_modules', import.meta.url), { recursive: true })
    .map((path) => String(path).split(sep))
    .filter((names) => names.length > 1)
    .sort();
  const root = '/srv/app/node_modules';
  return Array.from({ length: SAMPLE }, (_, index) => {
    const names = all[Math.floor((index * all.length) / SAMPLE)].map(flat);
    return { root, names, path: flat([root, ...names].join('/')) };
  });
}

/**
 * @param {(input: any) => unknown} reference
 * @returns {import('../harness/types.mjs').Check}
 */
export const agreesWith =
  (reference) =>
  ({ inputs, outputs }) =>
    deepStrictEqual(
      outputs,
      inputs.map((input) => reference(input)),
    );
