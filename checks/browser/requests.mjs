// What the browser asks the server for: nothing for a drawing, and nothing that `onUrl` did not see.

import { setTimeout } from 'node:timers/promises';
import { presets, sanitize } from 'ferrule';
import { SCOPE, loadingSoups } from './inputs.mjs';

const PAGE = '/requests/';
const BATCH = 500;
/** How long the server must hear nothing before a batch counts as loaded. */
const QUIET_MS = 300;

/** @type {Record<string, import('./launch.mjs').File>} */
export const requestsSite = {
  [`${PAGE}*`]: {
    body: '<!doctype html><link rel="icon" href="data:,"><div id="mail"></div>',
    headers: { 'cache-control': 'no-store' },
  },
};

/** Each makes Chromium or Firefox send a request, though it does not look as if it would. */
const KNOWN = [
  `<rect width=9 height=9><set attributeName=mask to="/*;a/*/url(${PAGE}set)/**/alpha"/></rect>`,
  '<rect width=9 height=9 style="background:url(#a)"/>',
  '<use href=" #a"/>',
  '<filter><feImage href="#missing"/></filter>',
].map((content) => `<svg>${content}</svg>`);

const { tags, attributes } = presets.drawing;
/** All that a drawing may hold, with any style, and free to load. */
const unconfined = { tags, attributes, styles: ['*'] };
const noHosts = Object.fromEntries(tags.map((tag) => [tag, []]));

/** @typedef {{ html: string, shown: string[] }} Output with the URLs that it may load */

/** @type {(policy: import('ferrule').Policy) => (input: string) => Output} */
const loadingNothing = (policy) => (input) => ({ html: sanitize(input, policy), shown: [] });

/** @type {typeof loadingNothing} */
const watched = (policy) => (input) => {
  /** @type {string[]} */
  const shown = [];
  const html = sanitize(input, { ...policy, onUrl: (url) => void shown.push(url) });
  return { html, shown };
};

const DRAWING_WAYS = {
  drawing: loadingNothing({ preset: 'drawing' }),
  'drawing, any style, no hosts': loadingNothing({
    preset: 'drawing',
    styles: ['*'],
    urls: { hosts: noHosts },
  }),
};
const WATCHED_WAYS = {
  onUrl: watched(unconfined),
  'onUrl, styleScope': watched({ ...unconfined, styleScope: SCOPE }),
};

/** @param {string[]} asked */
async function untilQuiet(asked) {
  for (let heard = -1; heard < asked.length; await setTimeout(QUIET_MS)) heard = asked.length;
}

/**
 * Shows the outputs in a new page, and gives the paths that were asked for.
 * @param {import('./launch.mjs').Visit} visit
 * @param {Output[]} outputs
 */
async function requestsOf({ page, origin, asked }, outputs) {
  await page.goto(origin + PAGE);
  const start = asked.length;
  await page.evaluate(
    async (all) => {
      for (const html of all) document.getElementById('mail').insertAdjacentHTML('beforeend', html);
      // An animation takes effect in the frame after the one that starts it.
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    },
    outputs.map(({ html }) => html),
  );
  await untilQuiet(asked);
  // A page can ask for more for as long as it is shown, which must not count against the next one.
  await page.goto('about:blank');
  await untilQuiet(asked);
  const all = asked.slice(start);
  const pathOf = (url) => URL.canParse(url, origin) && new URL(url, origin + PAGE).pathname;
  const shown = new Set(outputs.flatMap((output) => output.shown.map(pathOf)));
  return { all, unseen: all.filter((path) => !shown.has(pathOf(path))) };
}

/**
 * Narrows a batch that asked for too much down to an output that does.
 * @param {import('./launch.mjs').Visit} visit
 * @param {Output[]} outputs
 * @returns {Promise<string>}
 */
async function culprit(visit, outputs) {
  if (outputs.length === 1) return outputs[0].html;
  const half = outputs.slice(0, outputs.length >> 1);
  const { unseen } = await requestsOf(visit, half);
  return culprit(visit, unseen.length > 0 ? half : outputs.slice(half.length));
}

/**
 * The breaches in output, and what the check failed to see where it should have seen it.
 * @param {import('./launch.mjs').Visit} visit
 * @param {number} count of inputs
 */
export async function checkRequests(visit, count) {
  const inputs = [...KNOWN, ...loadingSoups(count - KNOWN.length, PAGE)];
  const [found, missed] = [[], []];
  for (const [name, clean] of Object.entries({ ...DRAWING_WAYS, ...WATCHED_WAYS })) {
    let [requests, breaches] = [0, 0];
    for (let start = 0; start < count; start += BATCH) {
      const outputs = inputs.slice(start, start + BATCH).map(clean);
      const { all, unseen } = await requestsOf(visit, outputs);
      if (unseen.length > 0 && breaches === 0) {
        found.push({ kind: 'request', detail: { by: name, html: await culprit(visit, outputs) } });
      }
      requests += all.length;
      breaches += unseen.length;
    }
    console.log(`requests, ${name}: ${count} outputs, ${requests} requests; ${breaches} breaches`);
    if (name in WATCHED_WAYS && requests === 0) missed.push(`any request under ${name}`);
  }
  const control = await requestsOf(visit, [{ html: KNOWN[0], shown: [] }]);
  if (control.unseen.length === 0) missed.push('a request by an animation');
  return { found, missed };
}
