import type { Removal } from 'ferrule/html';
import { byId, make } from './dom';

const MOST_ROWS = 200;

const REASONS: Record<Removal['reason'], string> = {
  'not-allowed': 'The policy does not list it',
  'quoted-reply': 'The earlier messages that this reply quotes',
  'drop-content': 'Dropped with all that it held',
  escaped: 'Shown as text',
  misplaced: 'A browser ignores it there',
  namespace: 'It is out of place in or beside SVG or MathML',
  value: 'The policy does not allow this value',
  'url-scheme': "The URL's scheme is not allowed",
  'url-host': "The URL's host is not allowed",
  'url-prefix': 'The URL is under none of the allowed prefixes',
  'url-relative': 'The URL is relative',
  malformed: 'It does not parse',
  unsafe: 'No policy can allow it',
  hook: 'A hook removed it',
  'last-pass': 'SVG and MathML have no element of that name',
};

function why({ kind, name, reason }: Removal): string {
  // "Not listed" would invite a reader to list it.
  const isHandler = kind === 'attribute' && name.startsWith('on');
  return isHandler ? 'No policy can allow an event handler' : REASONS[reason];
}

function subject({ kind, name, tag }: Removal): (Node | string)[] {
  const code = (text: string): Node => make('code', {}, text);
  if (kind === 'element') return [code(`<${name}>`)];
  if (kind === 'comment' || kind === 'text') return [tag ? `${kind} in <${tag}>` : kind];
  return [kind === 'attribute' ? '' : `${kind} `, code(name), tag ? ` on <${tag}>` : ''];
}

/** Lists the removals, with equal ones counted in one row. `undefined` means that there is no result. */
export function showRemovals(removed: readonly Removal[] | undefined): void {
  const groups = new Map<string, { removal: Removal; times: number }>();
  for (const removal of removed ?? []) {
    const key = JSON.stringify(removal);
    groups.set(key, { removal, times: (groups.get(key)?.times ?? 0) + 1 });
  }
  const rows = [...groups.values()].slice(0, MOST_ROWS).map(({ removal, times }) => {
    const what = make('span', {}, ...subject(removal), times > 1 ? `, ${times} times` : '');
    return make('li', {}, what, make('span', { className: 'why' }, why(removal)));
  });
  const note = (text: string): number => rows.push(make('li', { className: 'why' }, text));
  if (groups.size > MOST_ROWS) note(`And ${groups.size - MOST_ROWS} more kinds.`);
  if (removed?.length === 0) note('Nothing was removed.');
  byId('removed').replaceChildren(...rows);
  const count = removed?.length ?? 0;
  byId('count').textContent = count === 0 ? '' : `${count} ${count === 1 ? 'item' : 'items'}`;
}
