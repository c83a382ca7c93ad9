// npm run bench -- speed: see docs/reference/benchmarks.md.

import { writeFileSync } from 'node:fs';
import { describeMachine } from './harness/machine.mjs';
import { measure } from './harness/measure.mjs';
import { readOptions } from './harness/options.mjs';
import { formatMachine, formatResult, formatSchedule, formatSummary } from './harness/report.mjs';

const options = readOptions(process.argv.slice(2));
const { quick, schedule } = options;
const machine = describeMachine();
console.log(formatMachine(machine));
console.log(formatSchedule(options));

const results = [];
for (const suite of options.suites) {
  /** @type {{ default: import('./harness/types.mjs').Suite }} */
  const { default: cases } = await import(`./suites/${suite}.mjs`);
  for await (const benchCase of cases(options)) {
    const result = { suite, ...(await measure(benchCase, schedule)) };
    console.log(formatResult(result));
    results.push(result);
  }
}

console.log(formatSummary(results));

if (options.json) {
  const report = { machine, quick, schedule, results };
  writeFileSync(options.json, `${JSON.stringify(report, null, 2)}\n`);
}
