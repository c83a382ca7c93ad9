// Keeps the state over a reload or a visit to another page: in the tab's storage and in the address.
import { showProblem } from './dom';
import { type State, fromFragment, toFragment } from './state';

const KEY = 'ferrule-playground';

interface Draft {
  state: State;
  /** The address's fragment at the time, which may lag behind the state. */
  fragment: string;
}

function readDraft(): Draft | undefined {
  try {
    return (JSON.parse(sessionStorage.getItem(KEY) ?? 'null') as Draft | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Returns whether the browser had room for it. */
export function saveDraft(state: State): boolean {
  try {
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, JSON.stringify({ state, fragment: location.hash } satisfies Draft));
    return true;
  } catch {
    return false;
  }
}

/** Saves the state in both places, and warns if it fits neither. Returns whether a link holds it. */
export function save(state: State): boolean {
  const fragment = toFragment(state);
  const isInAddress = fragment !== undefined;
  history.replaceState(null, '', fragment ?? '#');
  const isInDraft = saveDraft(state);
  // Back must find a state that no link can hold. One that fits the storage fits the history too.
  if (isInDraft && !isInAddress) history.replaceState(state, '');
  const warning =
    'The input is too large to be saved. It will be lost if you leave or reload this page.';
  showProblem('unsaved', isInDraft || isInAddress ? undefined : warning);
  return isInAddress;
}

/** The state that the current entry of the browser's history asks for, if it asks for one. */
export function stateOfEntry(): State | undefined {
  return (
    (history.state as State | null) ?? (location.hash ? fromFragment(location.hash) : undefined)
  );
}

/** What this tab last held, and what the address asks for in its place. */
export function restore(): { held: State; asked?: State } {
  const draft = readDraft();
  if (!draft) return { held: stateOfEntry() ?? fromFragment('') };
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const isSameEntry =
    visit?.type === 'reload' || (history.state === null && draft.fragment === location.hash);
  return { held: draft.state, asked: isSameEntry ? undefined : stateOfEntry() };
}
