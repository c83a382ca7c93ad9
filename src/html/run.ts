import { type Nil, checkData, isNil } from '../arguments';
import { binding, fromNative } from '../backend';
import { AS_MARKDOWN, AS_TEXT, REPORT, stringBits } from '../backend/job';
import { DataError } from '../errors';
import { type Compiled, hasOverrides } from './compile';
import { forMarkdown } from './for-markdown';
import { nativeOf } from './handles';
import { callWithHooks } from './hooks';
import { readReport } from './report';
import type { Inspection } from './types';

/** What a reader decodes or the writer escapes. Any surrogate counts, since it may stand alone. */
// oxlint-disable-next-line no-control-regex -- NUL is one of them
const NOT_PLAIN = /[<>&\r\0\u00a0\ud800-\udfff\ufeff]/;

const native = binding.htmlFunctions();

function isPlain(text: string): boolean {
  try {
    return text.charCodeAt(0) !== 0x3c && !NOT_PLAIN.test(text);
  } catch {
    // V8 compiles a pattern late, and on a full stack that is a SyntaxError.
    return false;
  }
}

/** @param url the page's address, for a job that extracts */
export function runJob(
  policy: Compiled,
  html: unknown,
  wanted: number,
  name = 'html',
  url?: string,
): unknown {
  checkData(name, html);
  const { handle, hooks, base, idPrefix } = policy;
  const bits = wanted | stringBits(base, idPrefix, url);
  if (hooks) {
    return callWithHooks(hooks, (kinds, ask) =>
      native.runJob(nativeOf(handle), html, bits | kinds, base, idPrefix, url, ask),
    );
  }
  try {
    return native.runJob(nativeOf(handle), html, bits, base, idPrefix, url);
  } catch (error) {
    throw fromNative(error);
  }
}

/** For a call that may not reach the core: a bad policy is an error whatever the input. */
export function checkOverrides(policy: Compiled): void {
  try {
    if (hasOverrides(policy)) runJob({ ...policy, hooks: undefined }, '', 0);
  } catch (error) {
    // An empty string is no SVG file, but by then the policy has passed.
    if (!(error instanceof DataError)) throw error;
  }
}

function asGiven(policy: Compiled, nil: Nil): Nil {
  checkOverrides(policy);
  return nil;
}

export function runSanitize(policy: Compiled, html: unknown): string | Nil {
  if (typeof html !== 'string' || policy.hooks !== undefined || hasOverrides(policy)) {
    return isNil(html) ? asGiven(policy, html) : (runJob(policy, html, 0) as string);
  }
  const { handle } = policy;
  // For a name or a title, crossing to Rust would take longer than all else.
  if (html.length < handle.plainUnits && isPlain(html)) return html;
  try {
    return native.sanitizeString(nativeOf(handle), html);
  } catch (error) {
    throw fromNative(error);
  }
}

export function runSvg(policy: Compiled, file: unknown): string | Nil {
  return isNil(file) ? asGiven(policy, file) : (runJob(policy, file, 0, 'file') as string);
}

export function runToText(policy: Compiled, html: unknown): string | Nil {
  return isNil(html) ? asGiven(policy, html) : (runJob(policy, html, AS_TEXT) as string);
}

export function runToMarkdown(given: Compiled, html: unknown): string | Nil {
  const policy = forMarkdown(given);
  return isNil(html) ? asGiven(policy, html) : (runJob(policy, html, AS_MARKDOWN) as string);
}

export function runInspect(policy: Compiled, html: unknown): Inspection | Nil {
  if (isNil(html)) return asGiven(policy, html);
  const result = runJob(policy, html, REPORT) as string | [string, string];
  // The addon returns the output alone if nothing was removed.
  if (typeof result === 'string') return { html: result, removed: [] };
  return { html: result[0], removed: readReport(result[1]) };
}
