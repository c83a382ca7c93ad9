import type { Removal } from '../html';
import { printable } from './printable';

function describe({ kind, name, tag, reason }: Removal): string {
  if (kind === 'comment' || kind === 'text') return `${kind}: ${reason}`;
  if (kind === 'element') return `element <${name}>: ${reason}`;
  return `${kind} ${name}${tag ? ` on <${tag}>` : ''}: ${reason}`;
}

/** What `--check` prints: a line for each removal, after the place where it was found. */
export function listRemovals(place: string, removed: readonly Removal[]): string {
  return removed.map((removal) => `${printable(`${place}: ${describe(removal)}`)}\n`).join('');
}
