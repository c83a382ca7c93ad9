// The mix of calls that every thread makes. Each answer is checked.

import assert from 'node:assert/strict';
import * as ferrule from 'ferrule';
import DOMPurify from 'ferrule/dompurify';
import sanitizeHtml from 'ferrule/sanitize-html';

const { Sanitizer, inspect, sanitize, sanitizeAsync, sanitizeMany, toText } = ferrule;
const { extract, extractAsync, readMetadata, toMarkdownAsync, toTextAsync } = ferrule;

// No two inputs are alike, so that anything kept for each would add up.
const dirty = (n) => `<p onclick="go()" data-n${n}>é ${n} <b>語<script>go()</script>`;
const clean = (n) => `<p>é ${n} <b>語</b></p>`;

const page = (n) => `<title>é ${n}</title><link rel=icon href=i>${dirty(n)}`;
const at = (n) => ({ url: `https://a.org/${n}/` });

const refusal = new Error('From a hook');
const throwing = new Sanitizer({
  onText() {
    throw refusal;
  },
});
const nesting = new Sanitizer({ onText: (text) => toText(`<i>${text}</i>|`).slice(0, -1) });
const shallow = new Sanitizer({ limits: { depth: 1 } });

// New objects and functions for each call, as an application writes them.
const based = (n) => ({ urls: { base: `https://a.org/${n}/` } });
const hooked = (n) => ({
  onElement: () => ({ tag: 'b', attributes: { title: '' } }),
  onAttribute: () => String(n),
  onText: (text) => text + n,
});

/** @param {(signal: AbortSignal) => Promise<unknown>} start */
async function aborted(start) {
  const controller = new AbortController();
  const result = start(controller.signal);
  controller.abort();
  await assert.rejects(result, { name: 'AbortError' });
}

/** @type {[times: number, call: (n: number) => unknown][]} */
const MIX = [
  [351, (n) => assert.equal(sanitize(dirty(n)), clean(n))],
  [100, (n) => assert.equal(sanitize(Buffer.from(dirty(n))), clean(n))],
  [100, (n) => assert.equal(toText(dirty(n)), `é ${n} 語`)],
  [40, (n) => assert.equal(inspect(dirty(n)).removed.length, 3)],
  [40, (n) => assert.equal(sanitizeHtml(dirty(n)), clean(n))],
  [40, (n) => assert.equal(DOMPurify.sanitize(`<b onclick=go()>${n}`), `<b>${n}</b>`)],
  [30, (n) => assert.equal(sanitize(`<b data-n${n}><p>${n}</b>`), `<b></b><p><b>${n}</b></p>`)],
  // NUL sends it to the tree reader.
  [30, (n) => assert.equal(sanitize(`\0${dirty(n)}`), clean(n))],
  [30, (n) => assert.equal(nesting.sanitize(dirty(n)), clean(n))],
  [30, (n) => assert.throws(throwing.sanitize.bind(throwing, dirty(n)), (e) => e === refusal)],
  [10, (n) => assert.throws(shallow.sanitize.bind(shallow, dirty(n)), ferrule.LimitError)],
  [20, (n) => assert.equal(sanitize('<img src=a>', based(n)), `<img src="https://a.org/${n}/a">`)],
  [5, (n) => assert.equal(sanitize(`<x-${n}><b>`, { tags: [`x-${n}`] }), `<x-${n}></x-${n}>`)],
  [15, (n) => assert.equal(sanitize('<a href=a>b', hooked(n)), `<b title="${n}">b${n}</b>`)],
  [20, (n) => assert.equal(sanitize('<p id=a>', { idPrefix: `n${n}` }), `<p id="n${n}a"></p>`)],
  [20, (n) => assert.equal(ferrule.path.posix.join('/a/b', `../${n}`), `/a/${n}`)],
  [19, (n) => assert.equal(ferrule.reverse(`é${n % 10}`), `${n % 10}é`)],
  [10, (n) => assert.equal(extract(page(n), at(n)).content, clean(n))],
  [10, (n) => assert.equal(readMetadata(page(n), at(n)).icon, `https://a.org/${n}/i`)],
  [10, async (n) => assert.equal((await extractAsync(page(n), at(n))).title, `é ${n}`)],
  [5, async (n) => assert.equal(await toTextAsync(dirty(n)), `é ${n} 語`)],
  [5, async (n) => assert.equal(await toMarkdownAsync(dirty(n)), `é ${n} **語**`)],
  [40, async (n) => assert.equal(await sanitizeAsync(dirty(n)), clean(n))],
  [10, async (n) => assert.deepEqual(await sanitizeMany([dirty(n), null]), [clean(n), null])],
  [5, (n) => aborted((signal) => sanitizeAsync(dirty(n), null, { signal }))],
  [5, (n) => aborted((signal) => sanitizeMany([dirty(n), dirty(n)], null, { signal }))],
];

let rounds = 0;

export const ROUND_CALLS = MIX.reduce((sum, [times]) => sum + times, 0);

/**
 * The asynchronous calls are in flight while the others are made.
 * @param {number} first the number of the round's first call
 */
export async function round(first) {
  let n = first;
  const results = MIX.toReversed().flatMap(([times, call]) =>
    Array.from({ length: times }, () => call(n++)),
  );
  await Promise.all(results.filter(Boolean));
  // Left alone, V8 lets garbage pile up for millions of calls, which would hide a leak.
  if (++rounds % 25 === 0) globalThis.gc();
}

const large = dirty(0).repeat(2000);

/** Calls that are long enough to be terminated in. */
export const LONG_CALLS = [
  () => sanitize(large, { verify: true }),
  () => nesting.sanitize(large),
  () => sanitizeAsync(large, { verify: true }),
  () => extractAsync(large),
  () => sanitizeMany(Array(8).fill(large)),
];
