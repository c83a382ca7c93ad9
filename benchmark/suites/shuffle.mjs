// shuffle against Fisher-Yates in JavaScript, on graphemes and on code points.

import assert from 'node:assert/strict';
import { shuffle } from 'ferrule/text';
import { prose } from '../text/prose.mjs';

const segmenter = new Intl.Segmenter();

/** @param {string[]} items */
function fisherYates(items) {
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(Math.random() * (last + 1));
    const item = items[last];
    items[last] = items[other];
    items[other] = item;
  }
  return items.join('');
}

/** @type {Record<string, (text: string) => string[]>} */
const SPLITTERS = {
  'Intl.Segmenter': (text) => Array.from(segmenter.segment(text), ({ segment }) => segment),
  'code points': (text) => [...text],
};

/** @type {import('../harness/types.mjs').Check} */
function isShuffled({ inputs, outputs }) {
  inputs.forEach((input, i) => {
    assert.notEqual(outputs[i], input);
    assert.deepEqual([...outputs[i]].toSorted(), [...input].toSorted());
  });
}

/** @type {import('../harness/types.mjs').Suite} */
export default function* () {
  const inputs = prose(1000, 50).map((text) => text.slice(0, 1000).toWellFormed());
  // A table for each peer, since only one of them does the same work.
  for (const [name, split] of Object.entries(SPLITTERS)) {
    yield {
      name: `shuffle, 1 kB of prose, against ${name}`,
      inputs,
      check: isShuffled,
      contenders: [
        { name: 'ferrule', role: 'subject', run: (text) => shuffle(text) },
        { name, role: 'peer', run: (text) => fisherYates(split(text)) },
      ],
    };
  }
}
