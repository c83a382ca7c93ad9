// Every job against the fastest Node library for it, on the addon and on WebAssembly.

import { createRequire } from 'node:module';
import { toHtml } from 'hast-util-to-html';
import { loadOnWasm } from '../html/on-wasm.mjs';
import { corporaByKind } from '../jobs/corpora.mjs';
import * as peers from '../jobs/peers.mjs';
import { hasContentAndTitle, isMarkdown } from '../verify/conversions.mjs';
import { isLinkified, isReadable, isTidy } from '../verify/finishing.mjs';
import { equals, isSanitized } from '../verify/outputs.mjs';

/** @import { Check, Contender } from '../harness/types.mjs' */

/**
 * @typedef {object} Job
 * @property {string} name
 * @property {string} on the kinds of input, with spaces between them
 * @property {(entry: any, html: string) => any} run
 * @property {string} [entry] `ferrule/html` by default
 * @property {Contender[]} [against] the sanitizers by default
 * @property {Check} [check]
 * @property {boolean} [isAsync] all calls of a pass are made at once
 */

/** @type {Check} */
const keepsText = (trial) => isSanitized(trial, ['characters']);

/**
 * @param {(output: any) => string} htmlOf
 * @returns {Check}
 */
const keepsTextIn =
  (htmlOf) =>
  ({ inputs, outputs, call }) =>
    keepsText({
      inputs,
      outputs: outputs.map(htmlOf),
      call: async (more) => (await call(more)).map(htmlOf),
    });

/** @param {import('ferrule/html').Policy} policy */
const under = (policy) => /** @type {Job['run']} */ ((ours, html) => ours.sanitize(html, policy));

const readable = { text: 'readable' };
const extracted = { url: 'https://a.example/news/', as: 'markdown' };

/** @returns {Promise<Job[]>} */
const jobs = async () => [
  {
    name: 'The default policy',
    on: 'comments articles pages',
    run: (ours, html) => ours.sanitize(html),
  },
  { name: '`tidy`', on: 'comments articles pastes', run: under({ tidy: true }), check: isTidy },
  { name: '`linkify`', on: 'comments articles', run: under({ linkify: true }), check: isLinkified },
  { name: '`editor`', on: 'comments articles pastes', run: under({ preset: 'editor' }) },
  { name: '`xhtml`', on: 'comments articles', run: under({ xhtml: true }) },
  {
    name: '`inspect`',
    on: 'comments articles pages',
    run: (ours, html) => ours.inspect(html),
    check: keepsTextIn(({ html }) => html),
  },
  { name: '`email`', on: 'mail', run: under({ preset: 'email' }) },
  {
    name: "DOMPurify's drop-in",
    on: 'comments pages',
    entry: 'ferrule/dompurify',
    run: (ours, html) => ours.sanitize(html),
  },
  {
    name: "sanitize-html's drop-in",
    on: 'comments pages',
    entry: 'ferrule/sanitize-html',
    run: (ours, html) => ours(html),
    against: [peers.originalSanitizeHtml],
  },
  {
    name: 'Readable text',
    on: 'comments pages mail',
    run: (ours, html) => ours.toText(html, readable),
    against: [peers.htmlToText],
    check: isReadable,
  },
  {
    name: '`toMarkdown`',
    on: 'comments articles pages',
    run: (ours, html) => ours.toMarkdown(html),
    against: [await peers.markdownPeer()],
    check: isMarkdown,
  },
  {
    name: '`toHast`',
    on: 'comments articles pages',
    entry: 'ferrule/hast',
    run: (ours, html) => ours.toHast(html),
    against: [peers.hastUtilities],
    check: keepsTextIn((tree) => toHtml(tree)),
  },
  {
    name: '`extract`, to Markdown',
    on: 'pages',
    run: (ours, html) => ours.extract(html, extracted),
    against: [peers.readability],
    check: hasContentAndTitle,
  },
  {
    name: '`sanitizeAsync`',
    on: 'comments articles pages',
    run: (ours, html) => ours.sanitizeAsync(html),
    isAsync: true,
  },
  {
    name: '`extractAsync`',
    on: 'pages',
    run: (ours, html) => ours.extractAsync(html, extracted),
    against: [peers.readability],
    check: hasContentAndTitle,
    isAsync: true,
  },
];

/**
 * @param {Job} job
 * @returns {Contender[]}
 */
function ourContenders({ entry = 'ferrule/html', run, isAsync }) {
  const addon = createRequire(import.meta.url)(entry);
  /** @param {string} html */
  const onAddon = (html) => run(addon, html);
  if (isAsync) {
    return [{ name: 'ferrule', role: 'subject', runAll: (all) => Promise.all(all.map(onAddon)) }];
  }
  /** @type {Contender[]} */
  const contenders = [{ name: 'ferrule', role: 'subject', run: onAddon }];
  const wasm = loadOnWasm(entry);
  if (wasm) {
    const check = equals(onAddon);
    contenders.push({
      name: 'on WebAssembly',
      role: 'wasm',
      run: (html) => run(wasm, html),
      check,
    });
  }
  return contenders;
}

/** @type {import('../harness/types.mjs').Suite} */
export default async function* (options) {
  const corpora = await corporaByKind(options);
  for (const job of await jobs()) {
    const { name, on, against = peers.sanitizers, check = keepsText } = job;
    const contenders = [...ourContenders(job), ...against];
    for (const [kind, corpus] of corpora) {
      if (!on.includes(kind)) continue;
      yield { ...corpus, name: `${name}, ${kind}`, cell: [name, kind], check, contenders };
    }
  }
}
