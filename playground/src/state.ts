// What the page shows, and its spelling in the URL's fragment, which a browser sends to no server.
import { SAMPLES, type Sample } from './samples';

export const VIEWS = ['rendered', 'source', 'text', 'markdown'] as const;
export type View = (typeof VIEWS)[number];

export interface State {
  html: string;
  /** The editor's text, which need not be a policy yet. */
  policy: string;
  view: View;
}

/** Browsers cut or refuse an address that is much longer. */
const LONGEST_FRAGMENT = 500_000;

export function sampleOf({ html }: State): Sample | undefined {
  return SAMPLES.find((sample) => sample.html === html);
}

export function fromFragment(fragment: string): State {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const named = SAMPLES.find(({ id }) => id === fields.get('sample'));
  const html = fields.get('html');
  const sample = named ?? SAMPLES[0];
  return {
    html: html ?? sample.html,
    policy: fields.get('policy') ?? (html === null ? sample.policy : '{}'),
    view: VIEWS.find((view) => view === fields.get('view')) ?? 'rendered',
  };
}

/** `undefined` if the state is too large for an address. */
export function toFragment(state: State): string | undefined {
  const sample = sampleOf(state);
  const fields = new URLSearchParams(sample ? { sample: sample.id } : { html: state.html });
  if (state.policy !== sample?.policy) fields.set('policy', state.policy);
  if (state.view !== 'rendered') fields.set('view', state.view);
  const fragment = `#${fields}`;
  return fragment.length <= LONGEST_FRAGMENT ? fragment : undefined;
}
