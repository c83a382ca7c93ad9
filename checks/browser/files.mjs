// Opens what `sanitizeSvg` gives as documents, which may load from the check's own server.

import { setTimeout } from 'node:timers/promises';
import { sanitizeSvg } from 'ferrule';
import { JSDOM } from 'jsdom';
import { widest } from '../policies.mjs';
import { faultsIn, loadingSoups, svgSoups } from './inputs.mjs';

const PAGE = '/files';
const LOADS = '/loads/';
const BATCH = 50;
/** How long the server must hear nothing before a batch counts as loaded. */
const QUIET_MS = 200;

/** Firefox fetches the file again for a part that it has not read yet. */
const LOOKS_AHEAD =
  '<svg xmlns="http://www.w3.org/2000/svg"><filter><feImage href="#a"/></filter><g id="a"/></svg>';

const WAYS = {
  drawing: (file) => sanitizeSvg(file),
  widest: (file) => sanitizeSvg(file, { ...widest, styles: ['*'], comments: true }),
};

/** The drawings that hide URLs in CSS are HTML. */
function asFile(html) {
  const root = JSDOM.fragment(html).querySelector('svg');
  return root ? new XMLSerializer().serializeToString(root) : [];
}
const { XMLSerializer } = new JSDOM('').window;

/**
 * Opens each file in a frame, and gives what ran, what was asked for and what the DOM holds.
 * @param {import('./launch.mjs').Visit} visit
 * @param {Record<string, import('./launch.mjs').File>} site
 * @param {string[]} files
 */
async function open({ page, origin, asked, blocked }, site, files) {
  const paths = files.map((_, index) => `${PAGE}-${index}.svg`);

  const headers = { 'content-type': 'image/svg+xml', 'cache-control': 'no-store' };
  paths.forEach((path, index) => (site[path] = { body: files[index], headers }));
  await page.goto(origin + PAGE);
  const faults = [];
  // A file does not define `go`, so a call of it shows as an error.
  const onError = ({ message }) => /\bgo\b/.test(message) && faults.push('ran');
  page.on('pageerror', onError);
  const starts = [asked.length, blocked.length];
  const inDom = await page.evaluate(`Promise.all(${JSON.stringify(paths)}.map(async (src) => {
    const frame = Object.assign(document.createElement('iframe'), { src, width: 60, height: 60 });
    await new Promise((loaded) => document.body.appendChild(frame).addEventListener('load', loaded));
    return frame.contentDocument ? (${faultsIn})(frame.contentDocument) : ['left the page'];
  }))`);
  for (let heard = -1; heard < asked.length; await setTimeout(QUIET_MS)) heard = asked.length;
  page.off('pageerror', onError);
  // Firefox sends its own traffic to the server too, as its proxy, with whole URLs.
  const own = asked.slice(starts[0]).filter((path) => path.startsWith('/'));
  const more = own.filter((path, index) => !paths.includes(path) || own.indexOf(path) < index);
  return [
    ...faults.map((kind) => ({ kind })),
    ...[...more, ...blocked.slice(starts[1])].map((url) => ({
      kind: 'request',
      url,
      file: files[paths.indexOf(url)],
    })),
    ...inDom.flatMap((kinds, index) => kinds.map((kind) => ({ kind, file: files[index] }))),
  ];
}

/**
 * The breaches in results, and what the check failed to see in unsanitized files.
 * @param {import('./launch.mjs').Visit} visit
 * @param {Record<string, import('./launch.mjs').File>} site
 * @param {number} count of inputs
 */
export async function checkFiles(visit, site, count) {
  site[PAGE] = { body: '<!doctype html><link rel="icon" href="data:,"><body>' };
  site[`${LOADS}*`] = { body: '', headers: { 'cache-control': 'no-store' } };
  const inputs = [...svgSoups(count / 2, LOADS), ...loadingSoups(count / 2, LOADS).flatMap(asFile)];
  inputs.push(LOOKS_AHEAD);
  const found = [];
  for (const [by, clean] of Object.entries(WAYS)) {
    const outputs = inputs.flatMap((input) => {
      try {
        return clean(input);
      } catch (error) {
        if (error.code !== 'ERR_DATA') throw error;
        return [];
      }
    });
    const before = found.length;
    for (let start = 0; start < outputs.length; start += BATCH) {
      const batch = outputs.slice(start, start + BATCH);
      for (const fault of await open(visit, site, batch)) found.push({ by, start, ...fault });
    }
    console.log(`files, ${by}: ${outputs.length} documents; ${found.length - before} breaches`);
  }
  const control = await open(visit, site, inputs.slice(0, BATCH));
  const wanted = ['ran', 'request', 'script', 'handler', 'script URL', 'prolog', 'namespace'];
  const missed = wanted.filter((kind) => !control.some((fault) => fault.kind === kind));
  return { found, missed: missed.map((kind) => `${kind} in a file`) };
}
