import type { Root } from 'hast';
import { type Nil, isNil } from '../arguments';
import { AS_TREE } from '../backend/job';
import { compileForCall } from '../html/compile';
import { runJob } from '../html/run';
import type { Html, Policy } from '../html/types';
import { decode } from './decode';

/**
 * Makes untrusted HTML safe, and gives it as a hast tree of plain objects, for React, Vue or rehype.
 * An element that lost a URL says so in `data.refusedUrls`.
 *
 * @param html A string, or bytes whose encoding is found out. `null` and `undefined` come back as
 *   they are.
 * @param policy Default: the `default` preset, which allows text markup, links, images, lists and
 *   tables.
 * @throws {TypeError} An argument has the wrong type.
 * @throws {PolicyError} The policy is not valid, or asks for XML with `xhtml` or `svg`.
 * @throws {LimitError} The input passes one of the policy's `limits`.
 * @throws {DataError} The input is bytes in an encoding that browsers refuse.
 * @example
 * import { toHast } from 'ferrule/hast';
 * const [image] = toHast('<img src="javascript:go()" width="80">').children;
 * image.properties; // => { width: 80 }
 * image.data; // => { refusedUrls: [{ attribute: 'src', reason: 'url-scheme' }] }
 */
export function toHast(html: Html, policy?: Policy | Nil): Root;
export function toHast<N extends Nil>(html: Html | N, policy?: Policy | Nil): Root | N;
export function toHast(html: Html | Nil, policy?: Policy | Nil): Root | Nil {
  const compiled = compileForCall(policy);
  if (!isNil(html)) return decode(runJob(compiled, html, AS_TREE) as string);
  // A bad policy is an error whatever the input.
  runJob({ ...compiled, hooks: undefined }, '', AS_TREE);
  return html;
}
