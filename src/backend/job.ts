// What a synchronous call asks of either binding.
import type * as Addon from '#binding';

export type HtmlFunctions = ReturnType<typeof Addon.htmlFunctions>;
export type Ask = NonNullable<Parameters<HtmlFunctions['runJob']>[5]>;

/** A job is a sum of these and of `1 << kind` for each of its hooks. */
export const HOOKS = 0xf;
export const AS_TEXT = 1 << 4;
export const REPORT = 1 << 5;
export const BASE = 1 << 6;
export const PREFIX = 1 << 7;
export const AS_MARKDOWN = 1 << 8;

export function overrideBits(base: unknown, idPrefix: unknown): number {
  return (typeof base === 'string' ? BASE : 0) | (typeof idPrefix === 'string' ? PREFIX : 0);
}
