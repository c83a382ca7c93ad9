import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { callerDirectory, root } from '../../scripts/lib/project.mjs';
import { fail, parseCommandLine } from '../../scripts/lib/run.mjs';
import { drawChart } from './draw.mjs';

const USAGE = `Usage: npm run bench -- chart RESULTS.json [--suite NAME] [--out FILE]

Draws the JSON of \`npm run bench -- speed\` or \`npm run bench -- compare\` as an SVG.

  --suite NAME  default: sanitize
  --out FILE    default: docs/reference/benchmarks.svg`;

const { values, positionals } = parseCommandLine(USAGE, {
  allowPositionals: true,
  options: { suite: { type: 'string', default: 'sanitize' }, out: { type: 'string' } },
});
if (positionals.length !== 1) fail(USAGE);
const [file] = positionals;

let report;
try {
  report = JSON.parse(new TextDecoder().decode(readFileSync(resolve(callerDirectory, file))));
} catch (error) {
  fail(`Could not read ${file}: ${error.message}`);
}
const results = report?.results?.filter(({ suite }) => suite === values.suite) ?? [];
if (results.length === 0) fail(`${file} has no results of the suite "${values.suite}".`);
if (results.some(({ unit }) => unit !== results[0].unit)) {
  fail(`The suite "${values.suite}" has several units, which cannot share a scale.`);
}
if (report.quick) console.error(`${file} is from a --quick run: its figures are rough.`);

const out = values.out
  ? resolve(callerDirectory, values.out)
  : join(root, 'docs/reference/benchmarks.svg');
writeFileSync(out, drawChart(results, report.machine));
console.log(out);
