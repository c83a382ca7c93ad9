// The policy's editor. Its text is the one truth: the check boxes read it and rewrite it.
import { type Policy, Sanitizer } from 'ferrule/html';
import { PRESET_SUMMARIES } from '../../src/html/summaries';
import { announce, byId, make } from './dom';
import { formatPolicy } from './format';
import { parsePolicy } from './parse';

const SWITCHES = {
  linkify: 'turns bare addresses into links',
  tidy: 'removes empty elements and the clutter of a paste',
  document: 'reads a whole page, and keeps its head and title',
  comments: 'keeps HTML comments',
} satisfies Partial<Record<keyof Policy, string>>;

const usualPreset = (policy: Policy): string => (policy.svg ? 'drawing' : 'default');

function boxes(id: string): HTMLInputElement[] {
  return [...byId(id).querySelectorAll('input')];
}

function withPresets(policy: Policy): object {
  const { preset: _, ...rest } = policy;
  const names = boxes('presets').flatMap((box) => (box.checked ? box.name : []));
  // With no box ticked, the default would come back and tick itself.
  if (names.length === 0) return { preset: 'none', ...rest };
  const kept = names.length > 1 ? names.filter((name) => name !== 'none') : names;
  if (kept.join() === usualPreset(policy)) return rest;
  return { preset: kept.length === 1 ? kept[0] : kept, ...rest };
}

function withSwitch(policy: Policy, { name, checked }: { name: string; checked: boolean }): object {
  const others = Object.entries(policy).filter(([key]) => key !== name);
  return Object.fromEntries(checked ? [...others, [name, true]] : others);
}

function isValid(policy: object): boolean {
  try {
    return Boolean(new Sanitizer(policy));
  } catch {
    return false;
  }
}

/** Unticks an option that cannot go with the box just changed, as `linkify` cannot with `none`. */
function reconciled(policy: object, changed: string): object {
  if (isValid(policy)) return policy;
  for (const name of Object.keys(SWITCHES).filter((other) => other !== changed)) {
    const rest = withSwitch(policy, { name, checked: false });
    if (!isValid(rest)) continue;
    announce(`Turned off ${name}, which this policy cannot have.`);
    return rest;
  }
  return policy;
}

/** The policy for a file that has just been opened. One for HTML is of no use for SVG, nor the reverse. */
export function policyForFile(text: string, isSvg: boolean): string {
  let isForSvg = false;
  try {
    isForSvg = parsePolicy(text).svg === true;
  } catch {
    // The editor shows what is wrong with it.
  }
  return isForSvg === isSvg ? text : formatPolicy(isSvg ? { svg: true } : {}, text);
}

export function setUpPolicy(onChange: (text: string) => void): void {
  const editor = byId<HTMLTextAreaElement>('policy');
  editor.addEventListener('input', () => onChange(editor.value));

  function addBox(
    id: string,
    [name, summary]: [string, string],
    edit: (policy: Policy, box: HTMLInputElement) => object,
  ): void {
    const box = make('input', { type: 'checkbox', name });
    box.addEventListener('change', () => {
      const policy = reconciled(edit(parsePolicy(editor.value), box), name);
      onChange(formatPolicy(policy, editor.value));
    });
    const note = make('span', { className: 'note' }, summary);
    byId(id).append(make('label', {}, box, make('code', {}, name), ' ', note));
  }
  // "none" beside another preset would mean nothing, so ticking it clears the others.
  const only = (policy: Policy): object => ({ ...policy, preset: 'none' });
  for (const preset of Object.entries(PRESET_SUMMARIES)) {
    addBox('presets', preset, preset[0] === 'none' ? only : withPresets);
  }
  for (const option of Object.entries(SWITCHES)) addBox('switches', option, withSwitch);
}

/** Ticks the boxes that `policy` calls for. They are disabled while the text is no policy. */
export function showBoxes(policy: Policy | undefined): void {
  for (const id of ['presets', 'switches']) byId<HTMLFieldSetElement>(id).disabled = !policy;
  if (!policy) return;
  const chosen: unknown[] = [policy.preset ?? usualPreset(policy)].flat();
  for (const box of boxes('presets')) box.checked = chosen.includes(box.name);
  for (const box of boxes('switches')) box.checked = Reflect.get(policy, box.name) === true;
}
