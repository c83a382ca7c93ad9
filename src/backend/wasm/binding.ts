// The HTML functions of the addon, with the same signatures and errors, on WebAssembly.
import type * as Addon from '#binding';
import { ADDRESS, type Ask, BASE, EXTRACT, type HtmlFunctions, PREFIX, REPORT } from '../job';
import type { Argument, Exports, Flag, PolicyHandle } from './instance';
import type { Module } from './platform';
import { Pool } from './pool';

type Handle = ReturnType<typeof Addon.compilePolicy>;
type Pair = [string, string | null];

/** The exports that need nothing but their argument. */
type Plain = {
  [Name in keyof Exports]: Exports[Name] extends () => Flag ? Name : never;
}[keyof Exports];

/** Calls back in a later turn of the event loop. */
export type Defer = (resume: () => void) => unknown;

const policyOf = (handle: Handle): PolicyHandle => handle as unknown as PolicyHandle;
const lengthOf = (html: Argument): number => Math.min(html.length, 2 ** 31 - 1);
const pairOf = (given: string[]): Pair => [given[0] as string, given[1] ?? null];

export function createBinding(module: Module, defer: Defer): Partial<typeof Addon> {
  const pool = new Pool(module);

  function call(name: Plain, ...stack: Argument[]): string[] {
    return pool.use((instance) => instance.call((exports) => exports[name](), stack)) as string[];
  }

  function stringFrom(name: Plain): (...stack: Argument[]) => string {
    return (...stack) => call(name, ...stack)[0] as string;
  }

  function callWithPolicy(
    handle: Handle,
    html: Argument,
    start: (exports: Exports, slot: number, length: number) => Flag,
    stack = [html],
    ask?: Ask,
  ): string[] {
    return pool.use((instance) => {
      const slot = instance.slotOf(policyOf(handle));
      return instance.call((exports) => start(exports, slot, lengthOf(html)), stack, ask);
    }) as string[];
  }

  const runJob: HtmlFunctions['runJob'] = (handle, html, bits, base, prefix, url, ask) => {
    const isBytes = typeof html !== 'string';
    const stack = [html];
    if (bits & ADDRESS) stack.push(url as string);
    if (bits & PREFIX) stack.push(prefix as string);
    if (bits & BASE) stack.push(base as string);
    const given = callWithPolicy(
      handle,
      html,
      (exports, slot, length) => exports.run_job(slot, length, isBytes, bits),
      stack,
      ask,
    );
    return bits & (REPORT | EXTRACT) ? (given as [string, string]) : (given[0] as string);
  };

  /** There is no other thread, but what the caller queues in this turn can go first. */
  async function later<T>(work: () => T): Promise<T> {
    await Promise.resolve();
    await new Promise<void>((resume) => defer(resume));
    return work();
  }

  return {
    compilePolicy(json) {
      const policy: PolicyHandle = { json };
      pool.use((instance) => instance.slotOf(policy));
      return policy as unknown as Handle;
    },
    policySizes: (handle) => policyOf(handle).sizes as [number, number],
    commonNames: stringFrom('common_names'),
    decodingJson: stringFrom('decoding_json'),
    presetsJson: stringFrom('presets_json'),
    htmlFunctions: () => ({
      sanitizeString: (handle, html) => runJob(handle, html, 0) as string,
      runJob,
    }),
    sanitizeBatch(handle, htmls, bits, base, prefix, url) {
      function sanitizeItem(html: Argument, index: number): string | string[] {
        try {
          return runJob(
            handle,
            html,
            bits,
            base ?? undefined,
            prefix ?? undefined,
            url ?? undefined,
          );
        } catch (error) {
          throw Object.assign(error as Error, { index });
        }
      }
      // The caller may reuse its bytes before the work starts.
      const own = htmls.map((html) =>
        typeof html === 'string' || html.length === 0 ? html : new Uint8Array(html),
      );
      return later(() => own.flatMap(sanitizeItem));
    },
    tokenize: (handle, html) =>
      callWithPolicy(handle, html, (exports, slot, length) =>
        exports.tokenize(slot, length),
      )[0] as string,
    escapeHtml: stringFrom('escape_html'),
    isHtml: (text) => call('is_html', text).length > 0,

    readWith: (handle, html, tree) =>
      pairOf(
        callWithPolicy(handle, html, (exports, slot, length) =>
          exports.read_with(slot, length, tree),
        ),
      ),
    ammoniaClean: stringFrom('ammonia_clean'),
    copyThrough: stringFrom('copy_through'),
    sniffEncoding: stringFrom('sniff_encoding'),
    panicNow: (message) => void call('panic_now', message),
    panicLater: (message) => later(() => void call('panic_now', message)),
  };
}
