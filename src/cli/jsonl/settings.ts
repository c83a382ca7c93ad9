import { availableParallelism } from 'node:os';
import { UsageError } from '../errors';
import type { Options, Values } from '../options';

// Each thread has a heap of its own, so memory would otherwise grow with the machine.
const MAX_DEFAULT_JOBS = 6;
const MAX_JOBS = 256;

export const jsonlOptions = {
  jsonl: { type: 'boolean', help: 'read and write JSON Lines: an object on each line' },
  field: {
    type: 'string',
    multiple: true,
    value: 'NAME',
    help: 'the top-level field that holds HTML (repeatable)',
  },
  'skip-bad-lines': { type: 'boolean', help: 'report a bad line, leave it out and go on' },
  'allow-missing': { type: 'boolean', help: 'accept a --field that no line has' },
  jobs: { type: 'string', short: 'j', value: 'N', help: 'threads for --jsonl' },
} satisfies Options;

export interface JsonlSettings {
  fields: string[];
  skipBadLines: boolean;
  allowMissing: boolean;
  jobs: number;
}

/** The checked JSON Lines options, or `undefined` without `--jsonl`. */
export function jsonlSettings(values: Values<typeof jsonlOptions>): JsonlSettings | undefined {
  if (!values.jsonl) {
    const stray = Object.keys(jsonlOptions).find((name) => name in values);
    if (stray) throw new UsageError(`--${stray} needs --jsonl`);
    return undefined;
  }
  if (!values.field) throw new UsageError('--jsonl needs --field NAME');
  const jobs = Number(values.jobs ?? Math.min(availableParallelism(), MAX_DEFAULT_JOBS));
  if (!Number.isInteger(jobs) || jobs < 1 || jobs > MAX_JOBS) {
    throw new UsageError(`--jobs needs a whole number from 1 to ${MAX_JOBS}`);
  }
  return {
    fields: [...new Set(values.field)],
    skipBadLines: values['skip-bad-lines'] ?? false,
    allowMissing: values['allow-missing'] ?? false,
    jobs,
  };
}
