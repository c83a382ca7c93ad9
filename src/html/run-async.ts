import { abortable, signalOf } from '../abort';
import { type Nil, checkData, invalidType, isNil, optionsOf } from '../arguments';
import { type FerruleError, PolicyError } from '../errors';
import { binding, fromNative } from '../backend';
import { AS_MARKDOWN, AS_TEXT, stringBits } from '../backend/job';
import { BATCH_UNITS, batchesAtOnce, enqueue, enqueueInput } from '../queue';
import type { Compiled } from './compile';
import { forMarkdown } from './for-markdown';
import { nativeOf } from './handles';
import { checkOverrides } from './run';
import type { Html } from './types';

/** The results of more items would hold up the event loop. */
const BATCH_ITEMS = 1024;

/** Refuses a policy that cannot leave the main thread. */
export function checkForAsync(policy: Compiled): void {
  checkOverrides(policy);
  if (policy.hooks) {
    throw new PolicyError(
      'Hooks run on the main thread, so the async functions cannot use them; call the synchronous one',
    );
  }
}

function prepare(policy: Compiled, options: unknown): AbortSignal | undefined {
  checkForAsync(policy);
  return signalOf(optionsOf(options, ['signal']).signal);
}

function runBatch(policy: Compiled, htmls: Html[], wanted = 0, url?: string): Promise<string[]> {
  const { handle, base, idPrefix } = policy;
  const bits = wanted | stringBits(base, idPrefix, url);
  return binding.sanitizeBatch(nativeOf(handle), htmls, bits, base, idPrefix, url);
}

/** Queues one input. The result is its output and, for a job that extracts, its metadata. */
export function enqueueJob(
  policy: Compiled,
  html: Html,
  signal: AbortSignal | undefined,
  wanted: number,
  url?: string,
): Promise<string[]> {
  return enqueueInput(html, signal, async (own) => {
    try {
      return await runBatch(policy, [own], wanted, url);
    } catch (thrown) {
      const error = fromNative(thrown);
      Reflect.deleteProperty(error, 'index');
      throw error;
    }
  });
}

export async function runAsync(
  policy: Compiled,
  html: unknown,
  options: unknown,
  wanted = 0,
): Promise<string | Nil> {
  const signal = prepare(policy, options);
  if (isNil(html)) return html;
  checkData('html', html);
  return (await enqueueJob(policy, html, signal, wanted))[0];
}

export function runToTextAsync(
  policy: Compiled,
  html: unknown,
  options: unknown,
): Promise<string | Nil> {
  return runAsync(policy, html, options, AS_TEXT);
}

export async function runToMarkdownAsync(
  policy: Compiled,
  html: unknown,
  options: unknown,
): Promise<string | Nil> {
  return runAsync(forMarkdown(policy), html, options, AS_MARKDOWN);
}

export async function runMany(
  policy: Compiled,
  htmls: unknown,
  options: unknown,
): Promise<(string | Nil)[] | Nil> {
  const signal = prepare(policy, options);
  if (isNil(htmls)) return htmls;
  if (!Array.isArray(htmls)) throw invalidType('htmls', 'an array', htmls);
  const items = Array.from(htmls, ownItem);
  return abortable(signal, () => sanitizeInPlace(policy, items, signal));
}

function ownItem(html: unknown, index: number): Html | Nil {
  if (typeof html === 'string' || isNil(html)) return html;
  try {
    checkData(`htmls[${index}]`, html);
  } catch (error) {
    throw Object.assign(error as TypeError, { index });
  }
  // Its batch may start after the caller has reused the buffer.
  return new Uint8Array(html as Uint8Array);
}

async function sanitizeInPlace(
  policy: Compiled,
  items: (Html | Nil)[],
  signal: AbortSignal | undefined,
): Promise<(string | Nil)[]> {
  let next = 0;
  let failure: { error: FerruleError; index: number } | undefined;

  function nextBatch(): number[] {
    const indices: number[] = [];
    let units = 0;
    for (; next < items.length && units < BATCH_UNITS && indices.length < BATCH_ITEMS; next++) {
      const item = items[next];
      if (isNil(item)) continue;
      indices.push(next);
      units += item.length;
    }
    return indices;
  }

  async function work(): Promise<void> {
    for (let indices = nextBatch(); indices.length > 0; indices = nextBatch()) {
      const inputs = indices.map((index) => items[index] as Html);
      const size = inputs.reduce((sum, input) => sum + input.length, 0);
      try {
        // oxlint-disable-next-line no-await-in-loop -- each worker takes one batch at a time
        const outputs = await enqueue(size, signal, () => runBatch(policy, inputs));
        indices.forEach((index, position) => (items[index] = outputs[position]));
      } catch (thrown) {
        if (signal?.aborted) return;
        const error = fromNative(thrown);
        const index = indices[error.index ?? 0] as number;
        if (!failure || index < failure.index) failure = { error, index };
      }
      if (failure || signal?.aborted) return;
    }
  }

  await Promise.all(Array.from({ length: batchesAtOnce() }, work));
  if (signal?.aborted) throw signal.reason;
  if (failure) {
    const { error, index } = failure;
    throw Object.assign(error, { index, message: `htmls[${index}]: ${error.message}` });
  }
  return items as (string | Nil)[];
}
