// Whether a contender did the finishing that its case is about.

import assert from 'node:assert/strict';
import { assertKeptText, isSanitized } from './outputs.mjs';
import { survey, surveyInput } from './survey.mjs';

/** @import { Check } from '../harness/types.mjs' */

const WORD_MARKER = /<!(?:--)?\[if !supportLists\].*?\[endif\](?:--)?>/gs;

/** @type {(found: ReturnType<typeof survey>) => number} */
const textLength = ({ characters }) => [...characters.values()].reduce((a, b) => a + b, 0);

/** @type {Check} */
export async function isLinkified(trial) {
  await isSanitized(trial);
  const [probe] = await trial.call([
    '<p>https://example.com/a, desk@example.com <code>https://example.com/b</code></p>',
  ]);
  const links = [...probe.matchAll(/href="(.*?)"/g)].map((match) => match[1]);
  assert.deepEqual(links, ['https://example.com/a', 'mailto:desk@example.com']);
}

/** @type {Check} */
export async function isTidy(trial) {
  // Real pages have many empty elements, which are meant to go, as are the bullets that Word spells out.
  const inputs = trial.inputs.map((html) => html.replaceAll(WORD_MARKER, ''));
  await isSanitized({ ...trial, inputs }, ['characters']);
  assert.deepEqual(await trial.call(['<p>a<b></b></p><p> </p>']), ['<p>a</p>']);
}

/**
 * Each output is safe and no longer than `length`, and together they are not much shorter.
 * @param {number} length
 * @returns {Check}
 */
export function isExcerpt(length) {
  return async ({ inputs, outputs, call }) => {
    const [probe] = await call(['<p onclick="x()">a<script>x()</script></p>']);
    assert.equal(probe, '<p>a</p>');
    let [kept, possible] = [0, 0];
    outputs.map(survey).forEach((found, i) => {
      assert(!found.script, `kept ${found.script} of input ${i}`);
      // These are UTF-16 units, of which a grapheme may have several.
      assert(textLength(found) <= length * 1.2, `excerpt ${i} is too long`);
      kept += textLength(found);
      possible += Math.min(length, textLength(surveyInput(inputs[i])));
    });
    // White space counts against the length, but not here.
    assert(kept >= possible / 2, 'the excerpts are too short');
  };
}

/** @type {Check} */
export async function isReadable({ inputs, outputs, call }) {
  const [probe] = await call([
    '<p><a href="https://example.com/">a</a></p><ol><li>b</li></ol><blockquote>c</blockquote>',
  ]);
  assert.match(probe, /^a .https:\/\/example\.com\/.\n\n ?1\. b\n\n> c$/);
  assertKeptText(inputs, outputs);
}
