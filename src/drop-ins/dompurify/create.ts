import { invalidType, isNil, isRecord } from '../../arguments';
import { runInspect } from '../../html/run';
import type { Inspection, Removal } from '../../html/types';
import { remembering } from '../../snapshot';
import { refusal } from '../core-policy';
import { type Translation, translate, withHooks } from './translate';
import type { Config, DOMPurify, HookLists, HookName, RemovedAttribute } from './types';
import { isValid } from './values';

const translated = remembering(translate);

// Anything but an object counts as no configuration, so that `list.map(sanitize)` works.
const translationOf = (config: unknown): Translation => translated(isRecord(config) ? config : {});

const noHooks = (): HookLists => ({
  uponSanitizeElement: [],
  uponSanitizeAttribute: [],
  afterSanitizeAttributes: [],
});

function textOf(dirty: unknown): string {
  if (isNil(dirty)) return '';
  if (isRecord(dirty) || (typeof dirty === 'object' && 'nodeType' in (dirty as object))) {
    const text = String(dirty);
    if (/^\[object \w+\]$/.test(text))
      throw invalidType('dirty', 'a string (for a node, its outerHTML)', dirty);
  }
  return String(dirty);
}

function asTheOriginalLists({ kind, name, tag = '' }: Removal): DOMPurify['removed'][number] {
  const from = { nodeName: tag.toUpperCase() };
  if (kind === 'attribute') return { attribute: { name }, from };
  if (kind === 'style') return { attribute: { name: 'style' }, from };
  return { element: { nodeName: kind === 'element' ? name.toUpperCase() : name } };
}

/** Each instance has its own hooks, configuration and `removed`, as the original's do. */
export function createPurifier(): DOMPurify {
  let hooks = noHooks();
  let fixed: Translation | undefined;
  let latest: Translation | undefined;

  function listFor<Name extends HookName>(name: Name): HookLists[Name] {
    if (Object.hasOwn(hooks, name)) return hooks[name];
    throw refusal(String(name), `there is no such hook here; use ${Object.keys(hooks).join(', ')}`);
  }

  const purifier = Object.assign(() => createPurifier(), {
    isSupported: true,
    removed: [] as DOMPurify['removed'],

    sanitize(dirty: unknown, config?: Config): string {
      const translation = fixed ?? translationOf(config);
      latest = translation;
      const byHooks: RemovedAttribute[] = [];
      const hasHooks = Object.values(hooks).some((list) => list.length > 0);
      const policy = hasHooks ? withHooks(translation, hooks, byHooks) : translation.policy;
      const { html, removed } = runInspect(policy, textOf(dirty)) as Inspection;
      purifier.removed = [...removed.map(asTheOriginalLists), ...byHooks];
      if (translation.settings.tags.has('!doctype'))
        return html.replace(/^<!DOCTYPE html>/, '$&\n');
      return html.startsWith('<!DOCTYPE html>') ? html.slice('<!DOCTYPE html>'.length) : html;
    },

    setConfig(config?: Config): void {
      fixed = translationOf(config);
    },

    clearConfig(): void {
      [fixed, latest] = [undefined, undefined];
    },

    isValidAttribute(tag: string, attribute: string, value: string): boolean {
      const { settings } = fixed ?? latest ?? translationOf({});
      const name = attribute.toLowerCase();
      return isValid(settings, tag.toLowerCase(), name, value, settings.attributes.has(name));
    },

    addHook(name, hook): void {
      if (typeof hook !== 'function') throw invalidType('hook', 'a function', hook);
      listFor(name).push(hook);
    },

    removeHook(name, hook) {
      const list = listFor(name);
      const index = hook === undefined ? list.length - 1 : list.lastIndexOf(hook);
      return index < 0 ? undefined : list.splice(index, 1)[0];
    },

    removeHooks(name): void {
      listFor(name).length = 0;
    },

    removeAllHooks(): void {
      hooks = noHooks();
    },
  } satisfies Omit<DOMPurify, never>);
  return purifier;
}
