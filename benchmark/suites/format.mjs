// ferrule/format against sprintf-js and fast-printf, on formats that all three read alike.

import { printf } from 'fast-printf';
import { sprintf } from 'ferrule/format';
import sprintfJs from 'sprintf-js';
import { agreesWith, flat } from '../corpora/paths.mjs';

const WORDS = ['alpha', 'request', 'ok', 'cache miss', 'naïve', 'GET /index.html'];

// Sevenths are never ties, which the peers round in another way.
const rows = Array.from({ length: 1000 }, (_, index) => ({
  word: flat(WORDS[index % WORDS.length]),
  count: (index * 7919) % 20_000,
  amount: ((index * 104_729) % 70_000) / 7,
}));

/**
 * @typedef {(row: (typeof rows)[number]) => string} Run
 * @param {string} name
 * @param {Run} reference
 * @param {Run} ours
 * @param {Record<string, Run>} peers
 * @returns {import('../harness/types.mjs').Case}
 */
const compare = (name, reference, ours, peers) => ({
  name: `sprintf, ${name}`,
  inputs: rows,
  unit: 'M calls/s',
  check: agreesWith(reference),
  contenders: [
    { name: 'ferrule', role: 'subject', run: ours },
    ...Object.entries(peers).map(([peer, run]) => ({ name: peer, role: 'peer', run })),
  ],
});

/** @type {import('../harness/types.mjs').Suite} */
export default function* () {
  const mixed = '%s %05d %.2f';
  yield compare(
    mixed,
    ({ word, count, amount }) => `${word} ${String(count).padStart(5, '0')} ${amount.toFixed(2)}`,
    (row) => sprintf(mixed, row.word, row.count, row.amount),
    {
      'sprintf-js': (row) => sprintfJs.sprintf(mixed, row.word, row.count, row.amount),
      'fast-printf': (row) => printf(mixed, row.word, row.count, row.amount),
    },
  );

  const greeting = 'Hello, %s!';
  yield compare(
    greeting,
    ({ word }) => `Hello, ${word}!`,
    (row) => sprintf(greeting, row.word),
    {
      'sprintf-js': (row) => sprintfJs.sprintf(greeting, row.word),
      'fast-printf': (row) => printf(greeting, row.word),
    },
  );

  // fast-printf has no names.
  yield compare(
    '%{word} %<count>05d',
    ({ word, count }) => `${word} ${String(count).padStart(5, '0')}`,
    (row) => sprintf('%{word} %<count>05d', row),
    { 'sprintf-js': (row) => sprintfJs.sprintf('%(word)s %(count)05d', row) },
  );
}
