// Joins the parts. The editors hold the state, and the rest of the page is drawn from it.
import { placeholder } from '@codemirror/view';
import { announce, byId, copy, make, showProblem } from './dom';
import { withOption } from './edit';
import { asOneAction, createEditor, setText, setUpUndoKeys, textOf } from './editor';
import { setInput, setUpInput } from './input';
import { setUpControls, showControls } from './policy';
import { readPolicy } from './result';
import { SAMPLES } from './samples';
import { restore, save, saveDraft, stateOfEntry } from './saved';
import { type State, sampleOf } from './state';
import { isSvgFile } from './svg-file';
import { setUpTabs, showTab } from './tabs';
import { showPreview, showResult } from './views';

/** The frame would flicker on every key, and browsers limit how often the address may change. */
const SETTLE_MS = 150;

/** The result of a longer input waits for a pause in typing. */
const LONGEST_LIVE_INPUT = 50_000;

const { held, asked } = restore();
const input = setUpInput(held, draw);
const policy = createEditor('policy', { label: 'Policy', text: held.policy, onChange: draw });
const url = createEditor('url', {
  label: "The page's address",
  text: held.url,
  onChange: draw,
  extensions: placeholder("The page's address"),
});
const editors = [input, policy, url];
const format = byId<HTMLSelectElement>('as');
const svgBox = byId<HTMLInputElement>('is-svg');
let { view } = held;
let result = '';
let settling: ReturnType<typeof setTimeout> | undefined;

function current(): State {
  return {
    html: textOf(input),
    policy: textOf(policy),
    isSvg: isSvgFile(input.state),
    view,
    url: textOf(url),
    as: format.value as State['as'],
  };
}

function draw(): void {
  const state = current();
  const reading = readPolicy(state);
  for (const { id } of SAMPLES) {
    byId(`sample-${id}`).setAttribute('aria-pressed', String(id === sampleOf(state)?.id));
  }
  svgBox.checked = reading.isSvg;
  showControls(reading.policy, reading.isSvg);
  showProblem('policy-problem', reading.problem ?? reading.warning);
  byId('policy').classList.toggle('invalid', reading.problem !== undefined);
  showTab(view);

  const drawResult = (): void => void (result = showResult(state, reading)?.content ?? '');
  const isLive = state.html.length <= LONGEST_LIVE_INPUT;
  if (isLive) drawResult();
  clearTimeout(settling);
  settling = setTimeout(() => {
    save(state);
    if (!isLive) drawResult();
    showPreview(state, reading, result);
  }, SETTLE_MS);
}

/** Puts a sample or a link in the place of what the page holds. It can be undone. */
function load(state: State): void {
  ({ view } = state);
  format.value = state.as;
  asOneAction(editors, () => {
    setInput(input, state.html, state.isSvg);
    setText(policy, state.policy);
    setText(url, state.url);
  });
  draw();
}

function setUpSamples(): void {
  for (const sample of SAMPLES) {
    const button = make('button', { type: 'button', id: `sample-${sample.id}` }, sample.title);
    button.addEventListener('click', () => {
      const state = current();
      // Back then leads to what the sample has replaced.
      save(state);
      history.pushState(null, '');
      const usualView = view === 'main' ? 'rendered' : view;
      load({
        ...state,
        html: sample.html,
        policy: sample.policy,
        isSvg: false,
        view: sample.view ?? usualView,
      });
    });
    byId('samples').append(button);
  }
}

function onSvgBox(): void {
  const { checked } = svgBox;
  const isInPolicy = readPolicy(current()).policy?.svg === true;
  asOneAction(editors, () => {
    setInput(input, textOf(input), checked);
    if (isInPolicy) setText(policy, withOption(textOf(policy), 'svg', undefined));
  });
}

export function start(): void {
  setUpSamples();
  setUpControls(policy, () => svgBox.checked);
  setUpUndoKeys();
  setUpTabs((chosen) => {
    view = chosen;
    draw();
  });
  format.value = held.as;
  format.addEventListener('change', draw);
  svgBox.addEventListener('change', onSvgBox);

  byId('share').addEventListener('click', () => {
    if (save(current())) void copy('link', location.href);
    else announce('The input is too large for a link.');
  });
  byId('copy-result').addEventListener('click', () => void copy('result', result));
  byId('copy-call').addEventListener('click', () => void copy('code', byId('call').textContent));

  addEventListener('popstate', () => load(stateOfEntry() ?? current()));
  // Phones leave a page without `beforeunload`.
  addEventListener('pagehide', () => saveDraft(current()));
  addEventListener('beforeunload', (event) => {
    save(current());
    if (!byId('unsaved').hidden) event.preventDefault();
  });
  load(asked ?? current());
}
