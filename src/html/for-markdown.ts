import { bare } from '../inherited';
import { type Compiled, compiled } from './compile';
import { type Handle, handleFor } from './handles';

const known = new WeakMap<Handle, Handle>();

/** The policy with `markdown` as its preset, unless it names one. */
export function forMarkdown({ handle, hooks, base, idPrefix }: Compiled): Compiled {
  let own = known.get(handle);
  if (own?.native === undefined) {
    const rules = bare(JSON.parse(handle.json) as { preset?: unknown });
    own = rules.preset === undefined ? handleFor({ preset: 'markdown', ...rules }) : handle;
    known.set(handle, own);
  }
  return compiled(own, hooks, base, idPrefix);
}
