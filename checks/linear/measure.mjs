// One shape on one route, in a process of its own so that the peak of memory is its alone.

import { LimitError } from 'ferrule';
import { routes } from './routes.mjs';
import { shapes } from './shapes.mjs';
import { cpuSeconds, peakBytes } from '../usage.mjs';

const [shape, route, size] = process.argv.slice(2);
const { make, policy, scale = 1 } = shapes[shape];

/** @param {string} html */
function run(html) {
  const start = cpuSeconds();
  let limit;
  try {
    routes[route](html, policy);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    limit = error.limit;
  }
  return { bytes: Buffer.byteLength(html), seconds: cpuSeconds() - start, limit };
}

const made = await Promise.all([0.1, 1].map((share) => make(share * scale * Number(size))));
// Flat, as a string from the network is.
const inputs = made.map((html) => Buffer.from(html).toString());
run('<p>Compiles the policy');
const before = process.memoryUsage.rss();
const [small, large] = inputs.map((html) => ({ ...run(html), memory: peakBytes() - before }));
console.log(JSON.stringify({ small, large }));
