// Each SVG file as an image, against what `sanitizeSvg` makes of it.

import { sanitizeSvg } from 'ferrule';
import { TOLERANCE, sharedFiles, verdict } from './pixels.mjs';

const LEAST = 0.995;

/**
 * Runs in the page. Gives the pixels that differ, `null` if the original does not draw, and -1 if
 * only the result does not.
 * @param {[string, string | null, number]} given both files in base64, and the tolerance
 */
async function difference([before, after, tolerance]) {
  const [a, b] = await Promise.all(
    [before, after].map(async (file) => {
      const image = Object.assign(new Image(), { src: `data:image/svg+xml;base64,${file}` });
      if (
        !(await image.decode().then(
          () => true,
          () => false,
        ))
      )
        return undefined;
      const canvas = new OffscreenCanvas(400, 400).getContext('2d', { willReadFrequently: true });
      canvas.fillStyle = '#ccd';
      canvas.fillRect(0, 0, 400, 400);
      canvas.drawImage(image, 0, 0, 400, 400);
      return canvas.getImageData(0, 0, 400, 400).data;
    }),
  );
  if (!a || !b) return a ? -1 : null;
  let count = 0;
  for (let at = 0; at < a.length; at += 4) {
    if ([0, 1, 2].some((colour) => Math.abs(a[at + colour] - b[at + colour]) > tolerance)) count++;
  }
  return count;
}

/**
 * @param {import('../browser/launch.mjs').Visit} visit
 * @param {number} step
 * @returns {Promise<string[]>} the problems
 */
export async function compareFiles({ page }, step) {
  await page.goto('about:blank');
  /** @type {string[]} */
  const problems = [];
  /** @type {[string, import('ferrule').Policy, number | 'control', number][]} */
  const runs = [
    ['drawings', {}, LEAST, step],
    ['resvg', {}, LEAST, step],
    ['drawings', { preset: 'svg' }, 'control', 10],
  ];
  for (const [folder, policy, least, every] of runs) {
    const differences = new Map();
    for (const { name, bytes } of sharedFiles(folder, /\.svg$/, every)) {
      let after = null;
      try {
        after = Buffer.from(sanitizeSvg(bytes, policy)).toString('base64');
      } catch (error) {
        if (error.code !== 'ERR_DATA') throw error;
      }
      const pixels = await page.evaluate(difference, [bytes.toString('base64'), after, TOLERANCE]);
      if (pixels === -1) problems.push(`${name} is broken as a file`);
      else if (pixels !== null) differences.set(name, pixels);
    }
    const title = `Files of ${folder}, ${policy.preset ?? 'drawing'}`;
    problems.push(...verdict(title, differences, least));
  }
  return problems;
}
