// npm run bench:load: from a new process's `require` to its first result. Fails unless Ferrule is
// the quicker.

import { captured, fail, run } from '../scripts/lib/run.mjs';
import { describeMachine } from './harness/machine.mjs';
import { figure, formatMachine, range, table } from './harness/report.mjs';
import { summarize } from './harness/statistics.mjs';

const ROUNDS = 15;

const FUNCTIONS = {
  ferrule: "require('ferrule').sanitize",
  'ferrule/html': "require('ferrule/html').sanitize",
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
    if (sanitize('<b onclick="x()">a') !== '<b>a</b>') throw new Error('wrong output');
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
const rows = results.map(({ name, loaded, answered }) => [name, cell(loaded), cell(answered)]);
console.log(formatMachine(describeMachine()));
console.log(`Medians and ranges of ${ROUNDS} interleaved processes\n`);
console.log(table([['', 'ms to load', 'ms to the first result'], ...rows]).join('\n'));

if (results[0].loaded.median >= results.at(-1).loaded.median) {
  fail('ferrule takes longer to load than sanitize-html.');
}
