// npm run bench -- load: from a new process's `require` to its first result. Fails if a main entry
// takes more than 1.25 times as long as xss, the lightest of its peers.

import { captured, fail, run } from '../scripts/lib/run.mjs';
import { describeMachine } from './harness/machine.mjs';
import { figure, formatMachine, range, table } from './harness/report.mjs';
import { summarize } from './harness/statistics.mjs';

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

/**
 * @param {string} expression
 * @returns {{ loaded: number, answered: number }} milliseconds
 */
function timeProcess(expression) {
  const program = `
    const start = performance.now();
    const sanitize = ${expression};
    const loaded = performance.now() - start;
    if (sanitize('<b onclick="x()">a</b>') !== '<b>a</b>') throw new Error('wrong output');
    const answered = performance.now() - start;
    console.log(JSON.stringify({ loaded, answered }));`;
  return JSON.parse(run(process.execPath, ['-e', program], captured));
}

// The first round fills the file cache.
const rounds = Array.from({ length: ROUNDS + 1 }, () => Object.values(FUNCTIONS).map(timeProcess));
const results = Object.keys(FUNCTIONS).map((name, column) => {
  const summary = (key) => summarize(rounds.slice(1).map((round) => round[column][key]));
  return { name, loaded: summary('loaded'), answered: summary('answered') };
});

const cell = (summary) => `${figure(summary.median)} (${range(summary, figure)})`;
const xss = results.find(({ name }) => name === 'xss');
const ratio = ({ answered }) => answered.median / xss.answered.median;
const rows = results.map((result) => [
  result.name,
  cell(result.loaded),
  cell(result.answered),
  ratio(result).toFixed(2),
]);
console.log(formatMachine(describeMachine()));
console.log(`Medians and ranges of ${ROUNDS} interleaved processes\n`);
console.log(table([['', 'ms to load', 'ms to the first result', 'times xss'], ...rows]).join('\n'));

const slow = results.filter((result) => HELD.includes(result.name) && ratio(result) > MOST_RATIO);
if (slow.length > 0) {
  fail(`More than ${MOST_RATIO} times as long as xss: ${slow.map(({ name }) => name).join(', ')}`);
}
