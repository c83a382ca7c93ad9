// The controls under the policy's editor. They read its text, and each edits only its own option.
import type { EditorView } from '@codemirror/view';
import { type Policy, Sanitizer } from 'ferrule/html';
import { PRESET_SUMMARIES } from '../../src/html/summaries';
import { byId, make } from './dom';
import { type Value, withOption } from './edit';
import { setText, textOf } from './editor';
import { parsePolicy } from './parse';

const SWITCHES = {
  linkify: 'turns bare addresses into links',
  tidy: 'removes empty elements and the clutter of a paste',
  document: 'reads a whole page, and keeps its head and title',
  comments: 'keeps HTML comments',
} satisfies Partial<Record<keyof Policy, string>>;

function linesOf(text: string): Value {
  const lines = text.split('\n').flatMap((line) => line.trim() || []);
  return lines.length > 0 ? lines : undefined;
}

/** For each field, the option's value that its text stands for, and its text without the option. */
const FIELDS = {
  select: { read: (text: string): Value => text.trim() || undefined, unset: '' },
  dropContent: { read: linesOf, unset: '' },
  quotedReplies: {
    read: (text: string): Value => (text === 'keep' ? undefined : text),
    unset: 'keep',
  },
};

const boxes = (id: string): HTMLInputElement[] => [...byId(id).querySelectorAll('input')];

const usualPreset = (isSvg: boolean): string => (isSvg ? 'drawing' : 'default');

function presetsOf(policy: Policy, isSvg: boolean): string[] {
  return [policy.preset ?? usualPreset(isSvg)].flat().map(String);
}

/** The `preset` option after a click on `box`. A name that has no box stays, and so does its error. */
function presetAfter({ name, checked }: HTMLInputElement, policy: Policy, isSvg: boolean): Value {
  // "none" beside another preset would mean nothing, so each takes the other's place.
  const makesWay = (other: string): boolean =>
    name === 'none' ? Object.hasOwn(PRESET_SUMMARIES, other) : other === 'none';
  const names = presetsOf(policy, isSvg).filter(
    (other) => other !== name && !(checked && makesWay(other)),
  );
  if (checked) names.push(name);
  // With no box ticked, the usual preset would come back and tick itself.
  if (names.length === 0) return name === 'none' ? undefined : 'none';
  return names.length > 1 || Array.isArray(policy.preset) ? names : names[0];
}

function isValid(policy: object): boolean {
  try {
    return Boolean(new Sanitizer(policy));
  } catch {
    return false;
  }
}

export function setUpControls(editor: EditorView, isSvg: () => boolean): void {
  const set = (name: string, value: Value): void =>
    setText(editor, withOption(textOf(editor), name, value));
  let lastClick: { box: HTMLInputElement; before: string; after: string } | undefined;

  function addBox(
    id: string,
    [name, summary]: [string, string],
    edit: (box: HTMLInputElement) => void,
  ): void {
    const box = make('input', { type: 'checkbox', name });
    box.addEventListener('change', () => {
      const before = textOf(editor);
      // A second click makesWay back the very text, such as a `tidy: false` or the option's old place.
      if (lastClick?.box === box && lastClick.after === before) setText(editor, lastClick.before);
      else edit(box);
      lastClick = { box, before, after: textOf(editor) };
    });
    const note = make('span', { className: 'note' }, summary);
    byId(id).append(make('label', {}, box, make('code', {}, name), ' ', note));
  }
  for (const preset of Object.entries(PRESET_SUMMARIES)) {
    addBox('presets', preset, (box) => {
      const policy = parsePolicy(textOf(editor));
      set('preset', presetAfter(box, policy, isSvg()));
    });
  }
  for (const option of Object.entries(SWITCHES)) {
    addBox('switches', option, ({ name, checked }) => set(name, checked || undefined));
  }
  for (const [name, { read }] of Object.entries(FIELDS)) {
    const field = byId<HTMLInputElement>(name);
    field.addEventListener('input', () => set(name, read(field.value)));
  }
  const remedy = byId<HTMLButtonElement>('remedy');
  remedy.addEventListener('click', () => set(remedy.value, undefined));
}

/** Offers to turn off an option that cannot go with the rest, as `linkify` cannot with `none`. */
function showRemedy(policy: Policy | undefined): void {
  const clash = (name: string): boolean => isValid({ ...policy, [name]: undefined });
  const name = policy && !isValid(policy) ? Object.keys(SWITCHES).find(clash) : undefined;
  Object.assign(byId('remedy'), { hidden: !name, value: name, textContent: `Turn off ${name}` });
}

/** Sets the controls to what `policy` says. They are disabled while the text is no policy. */
export function showControls(policy: Policy | undefined, isSvg: boolean): void {
  for (const fieldset of document.querySelectorAll('fieldset')) fieldset.disabled = !policy;
  showRemedy(policy);
  if (!policy) return;
  const chosen = presetsOf(policy, isSvg);
  for (const box of boxes('presets')) box.checked = chosen.includes(box.name);
  for (const box of boxes('switches')) box.checked = Reflect.get(policy, box.name) === true;
  for (const [name, { read, unset }] of Object.entries(FIELDS)) {
    const field = byId<HTMLInputElement>(name);
    const text = [Reflect.get(policy, name) ?? unset].flat().join('\n');
    // A space or a line break that has just been typed must stay.
    if (String(read(field.value)) !== String(read(text))) field.value = text;
  }
}
