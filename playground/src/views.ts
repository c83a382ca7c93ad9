// Draws the result, in the view that is chosen.
import type { Metadata } from 'ferrule/html';
import { byId, make, messageOf, showProblem } from './dom';
import { showInFrame } from './frame';
import { showRemovals } from './removals';
import { type Output, type Reading, callFor, compute } from './result';
import type { State } from './state';

function showMetadata(metadata: Metadata | undefined): void {
  const rows = Object.entries(metadata ?? {}).flatMap(([name, value]: [string, string | null]) =>
    value === null ? [] : [make('dt', {}, name), make('dd', {}, value)],
  );
  byId('metadata').replaceChildren(...rows);
}

/** Draws all but the frames, and returns the result. */
export function showResult(
  state: State,
  { policy, sanitizer, problem }: Reading,
): Output | undefined {
  let output: Output | undefined;
  try {
    output = sanitizer && compute(sanitizer, state);
    showProblem('result-problem', problem);
  } catch (error) {
    showProblem('result-problem', messageOf(error));
  }
  const shownIn = state.view === 'main' && state.as !== 'html' ? 'main-text' : state.view;
  for (const id of ['source', 'text', 'markdown', 'main-text']) {
    byId(id).textContent = id === shownIn ? (output?.content ?? '') : '';
  }
  byId('main-text').hidden = state.as === 'html';
  byId('main-preview').hidden = state.as !== 'html';
  showMetadata(output?.metadata);
  showRemovals(output?.removed);
  // `extract` reports no removals, so its view lists those of `inspect`.
  byId('removed-title').textContent =
    state.view === 'main' ? 'Removed from the whole input' : 'Removed';
  byId('call').textContent = policy && sanitizer ? callFor(policy, state) : '';
  for (const id of ['copy-result', 'copy-call']) byId<HTMLButtonElement>(id).disabled = !output;
  return output;
}

export function showPreview({ view, as }: State, { policy, isSvg }: Reading, html: string): void {
  if (view === 'main' && as === 'html') showInFrame('main-frame', html, 'fragment');
  if (view !== 'rendered') return;
  if (isSvg) showInFrame('frame', html, 'drawing');
  else showInFrame('frame', html, policy?.document ? 'document' : 'fragment');
}
