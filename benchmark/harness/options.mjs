import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { callerDirectory } from '../../scripts/lib/project.mjs';
import { fail, parseCommandLine } from '../../scripts/lib/run.mjs';

const FULL = { rounds: 7, turnMs: 200 };
const QUICK = { rounds: 3, turnMs: 20 };

export const SUITES = readdirSync(new URL('../suites', import.meta.url))
  .filter((file) => file.endsWith('.mjs'))
  .map((file) => basename(file, '.mjs'));

/** @param {string} command */
export const usage = (
  command,
) => `Usage: ${command} [SUITE...] [--corpus DIR]... [--quick] [--json FILE]

  SUITE         ${SUITES.join(', ')}, or all (default: sanitize)
  --corpus DIR  also measure the .html files under DIR, each folder as one corpus
  --quick       a few seconds on part of each corpus; the figures are rough
  --json FILE   also write the results, with every round's sample`;

const FLAGS = {
  corpus: { type: 'string', multiple: true },
  quick: { type: 'boolean' },
  json: { type: 'string' },
};

/**
 * Reads the command line. A mistake ends the process now, not after a minute of measuring.
 * @param {string[]} args
 * @returns {import('./types.mjs').Options}
 */
export function readOptions(args, help = usage('npm run bench -- speed')) {
  const config = { args, allowPositionals: true, options: FLAGS };
  const { values, positionals } = parseCommandLine(help, config);

  const suites = positionals.flatMap((name) => (name === 'all' ? SUITES : name));
  const unknown = suites.find((name) => !SUITES.includes(name));
  if (unknown !== undefined) fail(`There is no suite named "${unknown}".\n\n${help}`);

  const folders = (values.corpus ?? []).map((folder) => resolve(callerDirectory, folder));
  const json = values.json && resolve(callerDirectory, values.json);
  for (const folder of json ? [...folders, dirname(json)] : folders) {
    if (!existsSync(folder)) fail(`There is no folder ${folder}`);
  }

  const quick = values.quick ?? false;
  return {
    suites: suites.length > 0 ? [...new Set(suites)] : ['sanitize'],
    folders,
    quick,
    schedule: quick ? QUICK : FULL,
    json,
  };
}
