// npm run bench -- compare: the working tree against another commit.

import { existsSync, writeFileSync } from 'node:fs';
import { register } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/lib/project.mjs';
import { fail } from '../../scripts/lib/run.mjs';
import { describeMachine } from '../harness/machine.mjs';
import { readOptions, usage } from '../harness/options.mjs';
import { formatMachine, formatSchedule, range, table, times } from '../harness/report.mjs';
import { buildCommit } from './checkout.mjs';
import { compareSuite } from './suite.mjs';
import { ROUNDS, TURN_MS } from './verdict.mjs';

const USAGE = `${usage('npm run bench -- compare REF')}
                (default: target/compare/results.json); the table goes beside it, as .md

Exits with status 1 if the working tree is slower than the commit REF beyond the noise.`;

const args = process.argv.slice(2);
const ref = args[0]?.startsWith('-') ? undefined : args.shift();
const options = readOptions(args, USAGE);
if (ref === undefined) fail(`Name the commit to compare with first.\n\n${USAGE}`);
options.schedule = { rounds: ROUNDS, turnMs: TURN_MS };

const needsWasm = options.suites.includes('wasm') && existsSync(join(root, 'wasm'));
const { commit, folder } = buildCommit(ref, needsWasm);
register('./hooks.mjs', import.meta.url, { data: `${pathToFileURL(folder)}/` });

const results = [];
for (const suite of options.suites) {
  for await (const result of compareSuite(suite, options)) {
    console.error(`${suite}: ${result.name}: ${result.verdict}`);
    results.push({ suite, ...result });
  }
}

const spread = (ratio) => (ratio ? `${times(ratio.median)} (${range(ratio, times)})` : '');
const rows = results.map(({ suite, name, baselineRatio, verdict, peerRatio }) => [
  `${suite}: ${name}`,
  spread(baselineRatio),
  verdict,
  spread(peerRatio),
  peerRatio.to,
]);
const machine = describeMachine();
const markdown = [
  `## Speed against ${commit.slice(0, 7)}`,
  '',
  `${formatMachine(machine)}. ${formatSchedule(options)}. Above 1× is faster.`,
  '',
  ...table([['', 'to baseline', 'verdict', 'to fastest peer', 'that peer'], ...rows]),
].join('\n');
console.log(markdown);

const { quick, schedule, json = join(root, 'target/compare/results.json') } = options;
const report = { machine, quick, schedule, baseline: { ref, commit }, results };
writeFileSync(json, `${JSON.stringify(report, null, 2)}\n`);
writeFileSync(`${json.replace(/\.json$/, '')}.md`, `${markdown}\n`);

if (results.some(({ verdict }) => verdict === 'slower')) process.exitCode = 1;
