// npm run bench -- NAME: see docs/contributing/benchmarking.md.

import { runCommand } from '../scripts/lib/commands.mjs';
import { SUITES } from './harness/options.mjs';

const BENCHMARKS = {
  speed: {
    about: `Against other libraries. A suite or an option alone runs this too. Suites: ${SUITES.join(', ')}, all`,
    node: ['benchmark/speed.mjs'],
    builds: true,
  },
  compare: {
    about: 'The working tree against a commit',
    node: ['benchmark/compare/main.mjs'],
    builds: true,
  },
  load: { about: 'From require to a first result', node: ['benchmark/load.mjs'], builds: true },
  memory: {
    about: 'The command line on a large JSON Lines file',
    node: ['benchmark/memory/main.mjs'],
    builds: true,
  },
  'text-memory': {
    about: 'pigLatinFile on large files',
    node: ['benchmark/memory/pig-latin.mjs'],
    builds: true,
  },
  chart: { about: 'Draws results as an SVG', node: ['benchmark/chart/main.mjs'] },
};

const args = process.argv.slice(2);
const isForSpeed = [...SUITES, 'all'].includes(args[0]) || /^--(?!help$)/.test(args[0] ?? '');
runCommand('bench', BENCHMARKS, isForSpeed ? ['speed', ...args] : args);
