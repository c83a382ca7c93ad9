// npm run check -- linear: time and memory grow in step with the input.
// See docs/contributing/checks.md.

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { root } from '../../scripts/lib/project.mjs';
import { fail } from '../../scripts/lib/run.mjs';
import { megabytes } from '../usage.mjs';
import { routes } from './routes.mjs';
import { shapes } from './shapes.mjs';

const CAP_KIBIBYTES = 2 * 1024 * 1024;
const CAP_CPU_SECONDS = 30;
/** In the cost of a byte, at ten times the size. Quadratic growth would be 10. */
const MOST_GROWTH = 4;
const MOST_SECONDS_PER_BYTE = 3e-6;
const MOST_HELD_BYTES = 30e6;
const MOST_PAGE_BYTES_PER_BYTE = 10;
/** Below these, a reading of the small input is mostly noise. */
const FLOOR = { seconds: 0.004, memory: 4e6 };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { kilobytes: { type: 'string', default: '400' } },
});
const size = Number(values.kilobytes) * 1000;
if (!(size >= 100e3 && size <= 1e6)) fail('--kilobytes takes a number from 100 to 1000');
const isChosen = (name) => positionals.length === 0 || positionals.some((p) => name.includes(p));
if (![...Object.keys(shapes), '60 MB', 'real pages'].some(isChosen))
  fail('No shape has such a name');

/** @type {string[]} */
const failures = [];

/**
 * Runs a script under the caps, and gives what it prints.
 * @param {string} script
 * @param {string[]} args
 */
function capped(script, ...args) {
  const caps = `ulimit -c 0 && ulimit -d ${CAP_KIBIBYTES} && ulimit -t ${CAP_CPU_SECONDS}`;
  const node = [process.execPath, '--expose-gc', fileURLToPath(new URL(script, import.meta.url))];
  const child = spawnSync('sh', ['-c', `${caps} && exec "$@"`, 'sh', ...node, ...args], {
    encoding: 'utf8',
  });
  if (child.error) fail(`The caps need a POSIX shell: ${child.error.message}`);
  if (child.status === 0) return JSON.parse(child.stdout);
  const cause = child.signal ?? child.stderr.slice(0, 1000);
  failures.push(`${args.slice(0, 2).join(', ')}: ended with ${cause}`);
}

/**
 * @param {string} shape
 * @param {string} route
 */
function measure(shape, route, times = 1) {
  const result = capped('measure.mjs', shape, route, String(size * times));
  if (!result) return 'failed';
  const { small, large } = result;
  const growth = (key) => large[key] / Math.max(small[key], FLOOR[key]) / 10;
  const faults = [
    growth('seconds') > MOST_GROWTH && `time per byte grew ${growth('seconds').toFixed(1)}×`,
    growth('memory') > MOST_GROWTH && `memory per byte grew ${growth('memory').toFixed(1)}×`,
    large.seconds / large.bytes > MOST_SECONDS_PER_BYTE && `took ${large.seconds.toFixed(1)} s`,
  ].filter(Boolean);
  // Noise, or a change of reader, is a single step. Real growth shows again at a larger size.
  if (faults.length > 0 && times === 1) return `at 4×: ${measure(shape, route, 4)}`;
  failures.push(...faults.map((fault) => `${shape}, ${route}: ${fault}`));
  const spans = [small, large].map(({ seconds }) => Math.round(seconds * 1000)).join(' → ');
  return `${spans} ms, ${megabytes(large.memory)}${large.limit ? `, ${large.limit}` : ''}`;
}

const row = (cells) => console.log(`| ${cells.join(' | ')} |`);

row(['Shape', ...Object.keys(routes)]);
row(['---', ...Object.keys(routes).map(() => '---')]);
for (const [shape, { scale = 1 }] of Object.entries(shapes).filter(([name]) => isChosen(name))) {
  const cells = Object.keys(routes).map((route) => measure(shape, route));
  row([`${shape}, ${(size * scale) / 1e6} MB`, ...cells]);
}

const CALLS = ['sanitize', 'sanitizeAsync', 'draft', 'tree reader'];
for (const call of isChosen('60 MB') ? CALLS : []) {
  const result = capped('held.mjs', call);
  if (!result) continue;
  const [peak, held] = [result.peak, result.held].map(megabytes);
  console.log(`60 MB, ${call}: ${result.seconds.toFixed(1)} s, peak ${peak}, then held ${held}`);
  if (result.held > MOST_HELD_BYTES) failures.push(`60 MB, ${call}: ${held} stay held`);
}

function measureRealPages() {
  const folder = join(root, '../shared/data/pages');
  if (!existsSync(folder))
    return console.log('Real pages: skipped, since ../shared/data is absent');
  const names = readdirSync(folder).filter((name) => name.endsWith('.html'));
  for (const route of ['markdown', 'extract', 'finishing']) {
    const ratios = names
      .map((name) => ({ name, ...capped('real-page.mjs', join(folder, name), route) }))
      .filter(({ ratio }) => ratio !== undefined)
      .toSorted((a, b) => b.ratio - a.ratio);
    const describe = ({ name, ratio }) => `${ratio.toFixed(1)}× the input for ${name}`;
    const over = ratios.filter(({ ratio }) => ratio > MOST_PAGE_BYTES_PER_BYTE);
    failures.push(...over.map((page) => `real pages, ${route}: memory is ${describe(page)}`));
    if (ratios.length === 0) continue;
    const median = ratios[ratios.length >> 1].ratio.toFixed(1);
    console.log(`Real pages, ${route}: median ${median}×, at most ${describe(ratios[0])}`);
  }
}

if (isChosen('real pages')) measureRealPages();

if (failures.length > 0) fail(`Failed:\n${failures.join('\n')}`);
console.log('Passed');
