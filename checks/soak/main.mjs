// npm run check -- soak: millions of mixed calls on five threads. See docs/contributing/checks.md.

import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { fail } from '../../scripts/lib/run.mjs';
import { cpuSeconds, megabytes, peakBytes } from '../usage.mjs';
import { LONG_CALLS, ROUND_CALLS, round } from './calls.mjs';

const MOST_GROWTH_BYTES = 24e6;
/** Rounds after which a short-lived worker is terminated. */
const SHORT_LIFE = 20;

const { values } = parseArgs({ options: { calls: { type: 'string', default: '5000000' } } });
const total = Number(values.calls);
if (!(total >= 1e5 && total < Infinity)) fail('--calls takes a number from 100000 up');

let [started, terminated] = [0, 0];
/** @type {number[]} */
const resident = [];

/** @param {(first: number) => Promise<unknown>} makeRound */
async function work(makeRound, rounds = Infinity) {
  for (let done = 0; done < rounds && started < total; done++) {
    started += ROUND_CALLS;
    await makeRound(started - ROUND_CALLS);
    resident.push(process.memoryUsage.rss());
  }
}

/** @param {number} life in rounds */
async function keepWorker(life) {
  while (started < total) {
    const worker = new Worker(new URL('worker.mjs', import.meta.url));
    const ask = (message) => {
      worker.postMessage(message);
      return once(worker, 'message');
    };
    await work((first) => ask({ first }), life);
    await ask({ longCall: terminated++ % LONG_CALLS.length });
    await setTimeout(terminated % 7);
    await worker.terminate();
  }
}

await Promise.all([work(round), ...[Infinity, Infinity, SHORT_LIFE, SHORT_LIFE].map(keepWorker)]);

const medians = [0, 1, 2, 3, 4].map((fifth) => {
  const part = resident.slice((fifth * resident.length) / 5, ((fifth + 1) * resident.length) / 5);
  return part.sort((a, b) => a - b)[part.length >> 1];
});
console.log(
  `${started} calls, ${terminated} workers terminated, ${cpuSeconds().toFixed(0)} s of CPU`,
);
console.log(
  `Resident, by fifths: ${medians.map(megabytes).join(', ')}; peak ${megabytes(peakBytes())}`,
);
// Heaps reach their working size in the first fifth.
const growth = medians[4] - medians[1];
if (growth > MOST_GROWTH_BYTES) fail(`Failed: memory grew by ${megabytes(growth)}`);
console.log('Passed');
