// Counts the files that look the same.

import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.mjs';

/** @typedef {Record<string, import('../browser/launch.mjs').File>} Site */
/** @typedef {{ name: string, bytes: Buffer }} Sample */

/** The originals are shown too, so nothing may run. */
export const NO_SCRIPT = { 'content-security-policy': "script-src 'none'" };

/** Out of 255. Chromium's edges vary by a few steps from one painting to the next. */
export const TOLERANCE = 16;

/**
 * Every `step`th file of a folder of `../shared/data` whose name fits.
 * @param {string} folder
 * @param {RegExp} pattern
 * @param {number} step
 * @returns {Sample[]}
 */
export function sharedFiles(folder, pattern, step) {
  const path = join(root, '../shared/data', folder);
  const names = existsSync(path)
    ? readdirSync(path, { recursive: true, encoding: 'utf8' }).filter((name) => pattern.test(name))
    : [];
  return names
    .toSorted()
    .filter((_, index) => index % step === 0)
    .map((name) => ({ name, bytes: readFileSync(join(path, name)) }));
}

/**
 * How many pixels of two screenshots differ. The page decodes them.
 * @param {import('playwright-core').Page} page
 * @param {Buffer} before
 * @param {Buffer} after
 * @returns {Promise<number>}
 */
export async function differingPixels(page, before, after) {
  if (before.equals(after)) return 0;
  const images = [before, after].map((png) => png.toString('base64'));
  return page.evaluate(async ([both, tolerance]) => {
    const [a, b] = await Promise.all(
      both.map(async (png) => {
        const bytes = Uint8Array.from(atob(png), (char) => char.charCodeAt(0));
        const image = await createImageBitmap(new Blob([bytes]));
        const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
        canvas.drawImage(image, 0, 0);
        return canvas.getImageData(0, 0, image.width, image.height);
      }),
    );
    if (a.width !== b.width || a.height !== b.height) return a.width * a.height;
    const differs = (at) => Math.abs(a.data[at] - b.data[at]) > tolerance;
    let count = 0;
    for (let at = 0; at < a.data.length; at += 4) {
      if (differs(at) || differs(at + 1) || differs(at + 2)) count += 1;
    }
    return count;
  }, /** @type {const} */ ([images, TOLERANCE]));
}

/**
 * Prints a line of the table, and gives a problem unless the share is as it should be.
 * @param {string} title
 * @param {Map<string, number>} differences the differing pixels of each file
 * @param {number | 'control'} least the share that must look the same; in a control, some must not
 * @returns {string[]}
 */
export function verdict(title, differences, least) {
  if (differences.size === 0) {
    console.log(`${title}: skipped, since ../shared/data is absent`);
    return [];
  }
  const changed = [...differences].filter(([, pixels]) => pixels > 0);
  const same = differences.size - changed.length;
  console.log(`${title}: ${same} of ${differences.size} look the same`);
  if (least === 'control') return changed.length > 0 ? [] : [`${title}: the check is blind`];
  for (const [name, pixels] of changed) console.log(`  ${name}: ${pixels} pixels differ`);
  return same >= least * differences.size ? [] : [`${title}: only ${same} look the same`];
}
