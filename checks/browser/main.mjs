// npm run check -- browser: what a browser makes of the output. See docs/contributing/checks.md.

import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { escapeHtml, extract, presets, sanitize, toText } from 'ferrule';
import DOMPurify from 'ferrule/dompurify';
import sanitizeHtml from 'ferrule/sanitize-html';
import { sanitizeHTML } from 'ferrule/standard';
import { browserName } from './browsers.mjs';
import { withBrowser } from './launch.mjs';
import { fail } from '../../scripts/lib/run.mjs';
import {
  unwrappingStandard,
  wideDomPurify,
  wideSanitizeHtml,
  widest,
  widestDomPurify,
  widestSanitizeHtml,
  widestSanitizeHtmlAsTyped,
  widestStandard,
} from '../policies.mjs';
import { checkConfinement, confinementSite } from './confinement.mjs';
import { checkFiles } from './files.mjs';
import { corpora, drawingSoups, finishingSoups, nests, soups, tangledSoups } from './inputs.mjs';
import { findMoved, mustStay } from './placement.mjs';
import { checkRequests, requestsSite } from './requests.mjs';

const flag = /** @type {const} */ ({ type: 'boolean' });
const options = { short: flag, unsanitized: flag, files: flag };
const { short, unsanitized, files: onlyFiles } = parseArgs({ options }).values;

const KINDS = ['script', 'handler', 'script URL', 'ran', 'moved'];
const BATCH_UNITS = 1e6;
/** With thousands of drawings in the page at once, the browser slows to a crawl. */
const BATCH_ITEMS = 100;

const finishing = { tidy: true, linkify: true };

/** @type {Record<string, (html: string) => string>} */
const sanitizers = {
  ...Object.fromEntries(
    Object.keys(presets).map((preset) => [preset, (html) => sanitize(html, { preset })]),
  ),
  escape: (html) => sanitize(html, { disallowed: 'escape' }),
  styleScope: (html) => sanitize(html, { preset: ['email', 'media', 'drawing'], styleScope: '.m' }),
  'widest, confined': (html) => sanitize(html, { ...widest, confineDrawings: true }),
  widest: (html) => sanitize(html, widest),
  'tidy, linkify': (html) => sanitize(html, finishing),
  'truncate, widest': (html) =>
    sanitize(html, { ...widest, ...finishing, truncate: { length: 20, ellipsis: '<img>' } }),
  extract: (html) => extract(html, { url: 'https://a.example/' }).content,
  'extract, widest': (html) => extract(html, { policy: widest }).content,
  'readable text': (html) => escapeHtml(toText(html, { text: 'readable' })),
  'sanitize-html': (html) => sanitizeHtml(html),
  'sanitize-html, wide': (html) => sanitizeHtml(html, wideSanitizeHtml),
  'sanitize-html, widest': (html) => sanitizeHtml(html, widestSanitizeHtml),
  'sanitize-html, as typed': (html) => sanitizeHtml(html, widestSanitizeHtmlAsTyped),
  dompurify: (html) => DOMPurify.sanitize(html),
  'dompurify, wide': (html) => DOMPurify.sanitize(html, wideDomPurify),
  'dompurify, widest': widestDomPurify().sanitize,
  standard: (html) => sanitizeHTML(html),
  'standard, widest': (html) => sanitizeHTML(html, widestStandard),
  'standard, unwrapping': (html) => sanitizeHTML(html, unwrappingStandard),
};

const site = {
  ...confinementSite,
  ...requestsSite,
  '/': {
    body: '<!doctype html><div id="stage" hidden></div><script src="/page.js"></script>',
    headers: {
      // Inline script may run, so that it would be seen to. Nothing may load.
      'content-security-policy':
        "default-src 'none'; script-src 'self' 'unsafe-inline' 'unsafe-eval'; " +
        "style-src 'unsafe-inline'; base-uri 'none'",
      'content-security-policy-report-only': "script-src 'self' 'unsafe-eval' 'report-sample'",
    },
  },
  '/page.js': { body: readFileSync(new URL('page.js', import.meta.url)) },
};

/** @typedef {{ html: string, by: string, input: string }} Output */
/** @typedef {{ kind: string, detail: unknown }} Finding */

/**
 * The distinct outputs for each input.
 * @param {string[]} inputs
 * @param {typeof sanitizers} functions
 * @returns {Generator<Output[]>}
 */
function* batchesOf(inputs, functions) {
  const seen = new Set();
  let [batch, units] = [[], 0];
  for (const input of inputs) {
    for (const [by, clean] of Object.entries(functions)) {
      const html = clean(input);
      if (seen.has(html)) continue;
      seen.add(html);
      batch.push({ html, by, input });
      units += html.length;
    }
    if (units < BATCH_UNITS && batch.length < BATCH_ITEMS) continue;
    yield batch;
    [batch, units] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

/**
 * @param {import('playwright-core').Page} page
 * @param {string} name
 * @param {string[]} inputs
 * @param {typeof sanitizers} functions
 */
async function examine(page, name, inputs, functions) {
  /** @type {Finding[]} */
  const found = [];
  let outputs = 0;
  for (const batch of batchesOf(inputs, functions)) {
    const json = JSON.stringify(batch.map(({ html }) => html));
    const { findings, ran } = JSON.parse(await page.evaluate((all) => globalThis.judge(all), json));
    for (const { kind, index } of findings) found.push({ kind, detail: batch[index] });
    for (const detail of ran) found.push({ kind: 'ran', detail });
    const moved = (await page.evaluate(findMoved, json)).map((index) => batch[index]);
    for (const detail of moved.filter(mustStay)) found.push({ kind: 'moved', detail });
    outputs += batch.length;
  }
  const counts = KINDS.map((kind) => `${kind} ${found.filter((f) => f.kind === kind).length}`);
  console.log(`${name}: ${inputs.length} inputs, ${outputs} outputs; ${counts.join(', ')}`);
  return found;
}

/** @param {string[]} inputs */
function sample(inputs) {
  const step = Math.ceil(inputs.reduce((sum, html) => sum + html.length, 0) / 200e3);
  return inputs.filter((_, index) => index % step === 0);
}

const files = await withBrowser(site, (visit) => checkFiles(visit, site, short ? 400 : 4000));
if (files.found.length > 0) fail(`Failed, in files: ${JSON.stringify(files.found.slice(0, 10))}`);
if (files.missed.length > 0) fail(`The check is blind: it missed ${files.missed}`);
if (onlyFiles) {
  console.log(`Passed, in ${browserName}`);
  process.exit();
}

const { found, control, unseen } = await withBrowser(site, async (visit) => {
  const { page, origin, blocked } = visit;
  console.log(`${browserName} ${page.context().browser()?.version()}`);
  const confinement = await checkConfinement(visit, short || unsanitized ? 1000 : 10_000);
  const requests = await checkRequests(visit, short || unsanitized ? 1000 : 10_000);
  await page.goto(origin);
  const untouched = { 'no sanitizer': (html) => html };
  const moreSoup = {
    name: 'more soup',
    load: () => [
      ...soups(20_000),
      ...finishingSoups(5000),
      ...tangledSoups(10_000),
      ...nests(10_000),
      ...drawingSoups(5000),
    ],
  };
  /** @type {Finding[]} */
  const all = [...confinement.found, ...requests.found];
  for (const { name, isAbsent, load } of short || unsanitized ? corpora : [...corpora, moreSoup]) {
    if (isAbsent) console.log(`${name}: skipped, since ../shared/data is absent`);
    if (isAbsent || (unsanitized && name !== 'generated soup')) continue;
    const inputs = short ? sample(load()) : load();
    all.push(...(await examine(page, name, inputs, unsanitized ? untouched : sanitizers)));
  }
  // Last, so that its late events cannot be taken for findings above.
  const raw = await examine(page, 'control, unsanitized', soups(500), untouched);
  console.log(`${blocked.length} requests got past the page's policy and were refused`);
  return { found: all, control: raw, unseen: [...confinement.missed, ...requests.missed] };
});

for (const { kind, detail } of found.slice(0, 10)) {
  console.error(`${kind}: ${JSON.stringify(detail).slice(0, 1000)}`);
}
if (found.length > 0) fail(`Failed: ${found.length} findings`);
const missed = KINDS.filter((kind) => !control.some((finding) => finding.kind === kind));
missed.push(...unseen);
if (!control.some(({ detail }) => detail === 'go()')) missed.push('a call of go()');
if (missed.length > 0) fail(`The check is blind: in unsanitized input it missed ${missed}`);
console.log(`Passed, under ${Object.keys(sanitizers).length} configurations`);
