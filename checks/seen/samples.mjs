// Holds the expectations of the cascade's tests to Chromium.

import { HIDDEN, SHOWN, STYLES } from '../../__test__/html/support/cascade-samples.mjs';

/**
 * A sample is hidden if taking its word away changes no pixel.
 * @param {import('playwright-core').Page} page
 * @returns {Promise<string[]>} the problems
 */
export async function checkSamples(page) {
  const shown = [...SHOWN, ...STYLES.shown];
  const all = [...shown, ...HIDDEN, ...STYLES.hidden];
  const shoot = () => page.screenshot({ clip: { x: 0, y: 0, width: 100, height: 100 } });
  const problems = [];
  for (const html of all) {
    await page.setContent(`<!doctype html>${html}`);
    const before = await shoot();
    await page.setContent(`<!doctype html>${html.replace('Tea', '&emsp;')}`);
    const isShown = !before.equals(await shoot());
    if (isShown !== shown.includes(html)) problems.push(`Chromium disagrees about ${html}`);
  }
  console.log(`Samples of the tests: Chromium disagrees about ${problems.length} of ${all.length}`);
  return problems;
}
