// Holds the state, and draws the page from it.
import { announce, byId, copy, make, showProblem } from './dom';
import { formatCall } from './format';
import { showInFrame } from './frame';
import { setUpInput } from './input';
import { policyForFile, setUpPolicy, showBoxes } from './policy';
import { showRemovals } from './removals';
import { compute } from './result';
import { SAMPLES } from './samples';
import { type State, fromFragment, sampleOf, toFragment } from './state';
import { setUpTabs, showTab } from './tabs';

/** The frame would flicker on every key, and browsers limit how often the address may change. */
const SETTLE_MS = 150;

const CALLS = {
  rendered: 'sanitize',
  source: 'sanitize',
  text: 'toText',
  markdown: 'toMarkdown',
} as const;

let state = fromFragment(location.hash);
let settling: ReturnType<typeof setTimeout> | undefined;

function fill(id: string, text: string): void {
  const field = byId<HTMLTextAreaElement>(id);
  // Setting an equal value would still move the caret.
  if (field.value !== text) field.value = text;
}

function saveInAddress(): boolean {
  const fragment = toFragment(state);
  history.replaceState(null, '', fragment ?? '#');
  return fragment !== undefined;
}

function draw(): void {
  const { policy, policyProblem, inputProblem, warning, output } = compute(state);
  fill('input', state.html);
  fill('policy', state.policy);
  for (const { id } of SAMPLES) {
    byId(`sample-${id}`).setAttribute('aria-pressed', String(id === sampleOf(state)?.id));
  }
  showBoxes(policy);
  showProblem('policy-problem', policyProblem ?? warning);
  byId('policy').setAttribute('aria-invalid', String(policyProblem !== undefined));
  showProblem('result-problem', policyProblem ?? inputProblem);

  showTab(state.view);
  byId('source').textContent = output?.html ?? '';
  byId('text').textContent = output?.text ?? '';
  byId('markdown').textContent = output?.markdown ?? '';
  showRemovals(output?.removed);
  const name = CALLS[state.view];
  byId('call').textContent = policy && !policyProblem ? formatCall(name, policy) : '';
  for (const id of ['copy-result', 'copy-call']) byId<HTMLButtonElement>(id).disabled = !output;

  clearTimeout(settling);
  settling = setTimeout(() => {
    showInFrame(output?.html ?? '', policy?.document === true);
    saveInAddress();
  }, SETTLE_MS);
}

function update(change: Partial<State>): void {
  state = { ...state, ...change };
  draw();
}

export function start(): void {
  for (const { id, title, html, policy } of SAMPLES) {
    const button = make('button', { type: 'button', id: `sample-${id}` }, title);
    button.addEventListener('click', () => {
      // Back then leads to what the sample has replaced.
      saveInAddress();
      history.pushState(null, '');
      update({ html, policy });
    });
    byId('samples').append(button);
  }
  setUpInput((html, isSvg) =>
    update({
      html,
      policy: isSvg === undefined ? state.policy : policyForFile(state.policy, isSvg),
    }),
  );
  setUpPolicy((policy) => update({ policy }));
  setUpTabs((view) => update({ view }));

  byId('share').addEventListener('click', () => {
    if (saveInAddress()) void copy('link', location.href);
    else announce('The input is too large for a link.');
  });
  byId('copy-result').addEventListener('click', () => {
    void copy('result', byId(state.view === 'rendered' ? 'source' : state.view).textContent);
  });
  byId('copy-call').addEventListener('click', () => void copy('code', byId('call').textContent));
  addEventListener('hashchange', () => update(fromFragment(location.hash)));
  draw();
}
