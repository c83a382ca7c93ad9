// npm run bench -- load: from a new process's `require` to its first result. Fails if a main entry
// takes more than 1.25 times as long as xss, the lightest of its peers.

import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { callerDirectory } from '../scripts/lib/project.mjs';
import { captured, fail, parseCommandLine, run } from '../scripts/lib/run.mjs';
import { articles } from './corpora/prose.mjs';
import { describeMachine } from './harness/machine.mjs';
import { figure, formatMachine, range, table } from './harness/report.mjs';
import { ratio as ratioOf, summarize } from './harness/statistics.mjs';

const USAGE = `Usage: npm run bench -- load [FILE...]

  FILE  an article to time on the addon and on WebAssembly (default: the longest manual)`;

const ROUNDS = 31;
const MOST_RATIO = 1.25;
const HELD = ['ferrule', 'ferrule/html'];

const FUNCTIONS = {
  ferrule: "require('ferrule').sanitize",
  'ferrule/html': "require('ferrule/html').sanitize",
  'ferrule/sanitize-html': "require('ferrule/sanitize-html')",
  'ferrule/standard': "require('ferrule/standard').sanitizeHTML",
  'ferrule/dompurify': "require('ferrule/dompurify').sanitize",
  xss: "require('xss')",
  'sanitize-html': "require('sanitize-html')",
};

const BACKENDS = {
  addon: FUNCTIONS['ferrule/html'],
  WebAssembly: `(process.env.FERRULE_BACKEND = 'wasm', ${FUNCTIONS['ferrule/html']})`,
  xss: FUNCTIONS.xss,
};

/**
 * @param {string} expression
 * @param {string} rest of the input, after one known element
 * @returns {{ loaded: number, answered: number }} milliseconds
 */
function timeProcess(expression, rest) {
  const program = `
    const html = '<b onclick="x()">a</b>' + require('node:fs').readFileSync(0, 'utf8');
    const start = performance.now();
    const sanitize = ${expression};
    const loaded = performance.now() - start;
    const result = sanitize(html);
    if (!result.startsWith('<b>a</b>') || result.length < html.length / 3) throw new Error('wrong output');
    const answered = performance.now() - start;
    console.log(JSON.stringify({ loaded, answered }));`;
  const options = { ...captured, stdio: 'pipe', input: rest };
  return JSON.parse(run(process.execPath, ['-e', program], options));
}

/**
 * Prints a table.
 * @param {string} title
 * @param {Record<string, string>} functions an expression for each row, xss among them
 * @returns {{ name: string, ratio: number }[]} each row's time over that of xss
 */
function compare(title, functions, rest = '') {
  const round = () => Object.values(functions).map((expression) => timeProcess(expression, rest));
  // The first round fills the file cache.
  const rounds = Array.from({ length: ROUNDS + 1 }, round).slice(1);
  const times = Object.keys(functions).map((name, column) => {
    const summary = (key) => summarize(rounds.map((times) => times[column][key]));
    return { name, loaded: summary('loaded'), answered: summary('answered') };
  });
  const xss = times.find(({ name }) => name === 'xss').answered;
  const results = times.map((time) => ({ ...time, ratio: ratioOf(time.answered, xss).median }));

  const cell = (summary) => `${figure(summary.median)} (${range(summary, figure)})`;
  const rows = results.map(({ name, loaded, answered, ratio }) => [
    name,
    cell(loaded),
    cell(answered),
    ratio.toFixed(2),
  ]);
  const head = [title, 'ms to load', 'ms to the first result', 'times xss'];
  console.log(`\n${table([head, ...rows]).join('\n')}`);
  return results;
}

/** @param {string} file */
function readArticle(file) {
  const path = resolve(callerDirectory, file);
  return existsSync(path) ? readFileSync(path, 'utf8') : fail(`There is no file ${path}`);
}

const { positionals } = parseCommandLine(USAGE, { allowPositionals: true });
const longArticles =
  positionals.length > 0
    ? positionals.map(readArticle)
    : [articles().reduce((a, b) => (b.length > a.length ? b : a))];

console.log(formatMachine(describeMachine()));
console.log(`Medians and ranges of ${ROUNDS} interleaved processes`);
const results = compare('One element', FUNCTIONS);

if (existsSync(new URL('../wasm', import.meta.url))) {
  for (const html of longArticles) {
    compare(`An article of ${Math.round(html.length / 1000)} kB`, BACKENDS, html);
  }
} else {
  console.error('\nSkipping WebAssembly: run `npm run build:wasm` first.');
}

const slow = results.filter(({ name, ratio }) => HELD.includes(name) && ratio > MOST_RATIO);
if (slow.length > 0) {
  fail(`More than ${MOST_RATIO} times as long as xss: ${slow.map(({ name }) => name).join(', ')}`);
}
