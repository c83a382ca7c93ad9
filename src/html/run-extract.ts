// Runs `extract` and its kin. Each takes the options that `optionsOf` has read.
import { signalOf } from '../abort';
import { type Nil, checkData, checkString, isNil } from '../arguments';
import { AS_MARKDOWN, AS_TEXT, EXTRACT, METADATA_ONLY } from '../backend/job';
import type { Compiled } from './compile';
import { forMarkdown } from './for-markdown';
import { runJob } from './run';
import { checkForAsync, enqueueJob } from './run-async';
import type { Extract, Metadata } from './types';

type Options = Record<string, unknown>;

/** The content, and the metadata as JSON. */
type Parts = [string, string];

interface Job {
  policy: Compiled;
  wanted: number;
  url: string | undefined;
}

function formatBits(as: unknown): number {
  checkString('as', as);
  if (as === 'html') return 0;
  if (as === 'markdown') return AS_MARKDOWN;
  if (as === 'text') return AS_TEXT;
  const error = new TypeError(`The "as" option must be 'html', 'markdown' or 'text'`);
  throw Object.assign(error, { code: 'ERR_INVALID_ARG_VALUE' });
}

function jobOf(policy: Compiled, { url, as }: Options): Job {
  if (!isNil(url)) checkString('url', url);
  return {
    policy: as === 'markdown' ? forMarkdown(policy) : policy,
    wanted: EXTRACT | formatBits(as ?? 'html'),
    url: (url ?? undefined) as string | undefined,
  };
}

/** A bad address or policy is an error whatever the page, so the core sees them even for nil. */
function asGiven({ policy, url }: Job, nil: Nil): Nil {
  runJob({ ...policy, hooks: undefined }, '', EXTRACT | METADATA_ONLY, 'page', url);
  return nil;
}

const extractOf = ([content, json]: Parts): Extract => ({
  ...(JSON.parse(json) as Metadata),
  content,
});

export function runExtract(policy: Compiled, page: unknown, options: Options): Extract | Nil {
  const job = jobOf(policy, options);
  if (isNil(page)) return asGiven(job, page);
  return extractOf(runJob(job.policy, page, job.wanted, 'page', job.url) as Parts);
}

export function runReadMetadata(policy: Compiled, page: unknown, options: Options): Metadata | Nil {
  const job = jobOf(policy, options);
  if (isNil(page)) return asGiven(job, page);
  const [, json] = runJob(policy, page, EXTRACT | METADATA_ONLY, 'page', job.url) as Parts;
  return JSON.parse(json) as Metadata;
}

export async function runExtractAsync(
  policy: Compiled,
  page: unknown,
  options: Options,
): Promise<Extract | Nil> {
  const job = jobOf(policy, options);
  checkForAsync(job.policy);
  const signal = signalOf(options['signal']);
  if (isNil(page)) return asGiven(job, page);
  checkData('page', page);
  return extractOf((await enqueueJob(job.policy, page, signal, job.wanted, job.url)) as Parts);
}
