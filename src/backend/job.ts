// What a call asks of either binding. `crates/html/src/job.rs` reads these bits.
import type * as Addon from '#binding';

export type HtmlFunctions = ReturnType<typeof Addon.htmlFunctions>;
export type Ask = NonNullable<Parameters<HtmlFunctions['runJob']>[6]>;

/** A job is a sum of these and of `1 << kind` for each of its hooks. */
export const HOOKS = 0xf;
export const AS_TEXT = 1 << 4;
export const REPORT = 1 << 5;
export const BASE = 1 << 6;
export const PREFIX = 1 << 7;
export const AS_MARKDOWN = 1 << 8;
/** The result is the main content, and the metadata as JSON. */
export const EXTRACT = 1 << 9;
/** With `EXTRACT`: the content is left empty. */
export const METADATA_ONLY = 1 << 10;
export const ADDRESS = 1 << 11;
/** The result is the records that `src/hast/decode.ts` reads. */
export const AS_TREE = 1 << 12;

/** Says which of its optional strings a job has. */
export function stringBits(base: unknown, idPrefix: unknown, url: unknown): number {
  return (
    (typeof base === 'string' ? BASE : 0) |
    (typeof idPrefix === 'string' ? PREFIX : 0) |
    (typeof url === 'string' ? ADDRESS : 0)
  );
}
