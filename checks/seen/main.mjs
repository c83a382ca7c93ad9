// npm run check -- seen: whether toMarkdown has what Chromium shows. See docs/contributing/checks.md.

import { parseArgs } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { toMarkdown } from 'ferrule';
import { fail } from '../../scripts/lib/run.mjs';
import { withBrowser } from '../browser/launch.mjs';
import { sharedFiles } from '../looks/pixels.mjs';
import { compare } from './compare.mjs';
import { SITE, openJudge } from './passages.mjs';
import { checkSamples } from './samples.mjs';

const flag = /** @type {const} */ ({ type: 'boolean' });
const { values } = parseArgs({ options: { short: flag, 'no-sheets': flag } });

const LIMITS = /** @type {const} */ ([
  { fault: 'lost', among: 'shown', title: 'Shown passages that are lost', most: 0.002 },
  { fault: 'leaked', among: 'gone', title: 'Hidden passages that leak', most: 0.05 },
]);

/** @typedef {ReturnType<typeof compare> & { name: string }} Result */

/** A sheet of another type does nothing. */
const withoutSheets = (/** @type {string} */ html) =>
  html.replaceAll(/<style(?=[\s>])/gi, '<style type="text/plain"');

/** @type {(results: Result[], limit: (typeof LIMITS)[number]) => number} */
function shareOf(results, { fault, among }) {
  const [faults, all] = [fault, among].map((key) => results.flatMap((one) => one[key]).length);
  return faults / all;
}

/** @type {(results: Result[], limit: (typeof LIMITS)[number]) => string} */
function describe(results, limit) {
  const { fault, among, title } = limit;
  const [faults, all] = [fault, among].map((key) => results.flatMap((one) => one[key]).length);
  const worst = results
    .filter((one) => one[fault].length > 0)
    .toSorted((a, b) => b[fault].length - a[fault].length)
    .slice(0, 5)
    .map((one) => `  ${one.name}: ${one[fault].length}, such as ${one[fault][0].slice(0, 50)}`);
  const percent = (100 * shareOf(results, limit)).toFixed(2);
  return [`${title}: ${faults} of ${all} (${percent}%)`, ...worst].join('\n');
}

/** @type {(pages: import('../looks/pixels.mjs').Sample[]) => Promise<string[]>} */
const problemsOf = (pages) =>
  withBrowser(SITE, async (visit) => {
    console.log(`Chromium ${visit.page.context().browser()?.version()}, ${pages.length} pages`);
    const judge = await openJudge(visit);
    /** @type {Result[][]} */
    const [results, blind] = [[], []];
    for (const { name, bytes } of pages) {
      // Both sides get the same string, so a page in another encoding is still compared fairly.
      const html = new TextDecoder().decode(gunzipSync(bytes));
      const texts = await judge(html);
      results.push({ name, ...compare(texts, toMarkdown(html)) });
      blind.push({ name, ...compare(texts, toMarkdown(withoutSheets(html))) });
    }
    const judged = values['no-sheets'] ? blind : results;
    for (const limit of LIMITS) console.log(describe(judged, limit));
    const leakWithout = shareOf(blind, LIMITS[1]);
    console.log(`With the sheets ignored, ${(100 * leakWithout).toFixed(2)}% leak`);
    return [
      ...LIMITS.filter((limit) => shareOf(judged, limit) > limit.most).map(
        ({ title, most }) => `${title} are over ${100 * most}%`,
      ),
      ...(leakWithout > LIMITS[1].most ? [] : ['The check is blind: it passes without the sheets']),
      ...(values.short ? [] : await checkSamples(visit.page)),
      ...visit.asked.filter((path) => path !== '/').map((path) => `A page requested ${path}`),
    ];
  });

const pages = sharedFiles('extraction', /\.html\.gz$/, values.short ? 20 : 1);
if (pages.length === 0) {
  console.log('Skipped, since ../shared/data is absent');
} else {
  const problems = await problemsOf(pages);
  if (problems.length > 0) fail(`Failed:\n${problems.join('\n')}`);
  console.log('Passed');
}
