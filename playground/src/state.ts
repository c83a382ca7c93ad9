// What the page shows, and its spelling in the URL's fragment, which a browser sends to no server.
import { SAMPLES, type Sample } from './samples';

export const VIEWS = ['rendered', 'source', 'text', 'markdown', 'main'] as const;
export type View = (typeof VIEWS)[number];

const FORMATS = ['html', 'markdown', 'text'] as const;

export interface State {
  html: string;
  /** The editor's text, which need not be a policy yet. */
  policy: string;
  /** Whether the input is read as an SVG file, whatever the policy says. */
  isSvg: boolean;
  view: View;
  /** The page's address and the format, for the view of the main content. */
  url: string;
  as: (typeof FORMATS)[number];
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
    isSvg: fields.get('file') === 'svg',
    view: VIEWS.find((view) => view === fields.get('view')) ?? 'rendered',
    url: fields.get('url') ?? '',
    as: FORMATS.find((format) => format === fields.get('as')) ?? 'html',
  };
}

/** `undefined` if the state is too large for an address. */
export function toFragment(state: State): string | undefined {
  const sample = sampleOf(state);
  const fields = new URLSearchParams(sample ? { sample: sample.id } : { html: state.html });
  if (state.policy !== sample?.policy) fields.set('policy', state.policy);
  if (state.view !== 'rendered') fields.set('view', state.view);
  if (state.isSvg) fields.set('file', 'svg');
  if (state.url) fields.set('url', state.url);
  if (state.as !== 'html') fields.set('as', state.as);
  const fragment = `#${fields}`;
  return fragment.length <= LONGEST_FRAGMENT ? fragment : undefined;
}
