import { isRecord } from '../../arguments';
import { bare, memberOf } from '../../inherited';
import { remembering } from '../core-policy';
import { warnOfUnknown, warnOnce } from '../warnings';
import { type RealNode, type RealWindow, asWindow, isRealNode } from './dom/window';
import { asNodes, inPlace, trusted } from './results';
import { type Cleaned, byPolicy, byTree } from './routes';
import { LAYOUT } from './settings';
import { type Translation, translate } from './translate';
import type { Config, DOMPurify, HookName } from './types';
import { isValid, prepared } from './values';
import { type Hook, noHooks } from './walk';

const translated = remembering(LAYOUT, translate);
const NO_CONFIG: Config = Object.freeze({});

// Anything but an object counts as no configuration, so that `list.map(sanitize)` works.
const configOf = (given: unknown): Config => (isRecord(given) ? given : NO_CONFIG);

type Reading = ReturnType<typeof translated>;

let standard: Reading | undefined;

const read = (config: Config): Reading =>
  config === NO_CONFIG ? (standard ??= translated(config)) : translated(config);

function inputOf(dirty: unknown): string | RealNode {
  if (typeof dirty === 'string' || isRealNode(dirty)) return dirty;
  if (!dirty) return '';
  // Parsed data can have a `toString` that is no function, or none.
  const { toString } = dirty as { toString: unknown };
  const text: unknown = typeof toString === 'function' ? toString.call(dirty) : dirty;
  return typeof text === 'string' ? text : Object.prototype.toString.call(text);
}

/** That of a node's document, or else the page's. */
function windowNear(input: string | RealNode): RealWindow | undefined {
  const document = typeof input === 'string' ? null : input.ownerDocument;
  return (
    asWindow(document?.defaultView) ??
    asWindow(memberOf(globalThis as { window?: unknown }, 'window'))
  );
}

/** Each instance has its own hooks, configuration and `removed`, as the original's do. */
export function createPurifier(given?: unknown): DOMPurify {
  const ownWindow = asWindow(given);
  const windowFor = (input: string | RealNode): RealWindow | undefined =>
    ownWindow ?? windowNear(input);
  let hooks = noHooks();
  let hasHooks = false;
  let fixed: { config: Config; reading: Reading } | undefined;
  let latest: Translation | undefined;
  let removed: Cleaned['removed'] = [];

  /** Lets `change` at the hooks of a name, if there is such a name. */
  function withHooks<T>(name: HookName, change: (list: Hook[]) => T): T | undefined {
    const outcome = Object.hasOwn(hooks, name) ? change(hooks[name]) : undefined;
    hasHooks = Object.values(hooks).some((list) => list.length > 0);
    return outcome;
  }

  function sanitize(dirty: unknown, options?: Config): unknown {
    const asGiven = fixed?.config ?? configOf(options);
    const { translation, varying } = fixed?.reading ?? read(asGiven);
    const { settings } = (latest = translation);
    const { config } = settings;
    const input = inputOf(dirty);
    const isText = typeof input === 'string';
    const wantsNodes = config.RETURN_DOM || config.RETURN_DOM_FRAGMENT;
    const readsAll = wantsNodes || config.SAFE_FOR_TEMPLATES || config.WHOLE_DOCUMENT;
    let cleaned: Cleaned | undefined;
    if (isText && !readsAll && !input.includes('<')) cleaned = { html: input, removed: [] };
    else if (isText && !hasHooks) cleaned = byPolicy(input, translation);
    cleaned ??= byTree(
      input,
      { purifier, settings, config: asGiven, hooks, removed: [] },
      windowFor(input),
    );
    const { html } = cleaned;
    // Last, since a hook may call `sanitize` too.
    removed = cleaned.removed;
    const isInPlace = config.IN_PLACE && !isText;
    if (!isInPlace && !wantsNodes && !config.RETURN_TRUSTED_TYPE) return html;
    const page = {
      window: windowFor(input),
      policy: varying.TRUSTED_TYPES_POLICY ?? config.TRUSTED_TYPES_POLICY,
    };
    if (isInPlace) return inPlace(input, html, page);
    return wantsNodes ? asNodes(html, config, page) : trusted(html, page);
  }

  const purifier = Object.assign((window?: unknown) => createPurifier(window), {
    version: '3.5.1',
    isSupported: true,
    removed: [] as DOMPurify['removed'],
    sanitize: sanitize as DOMPurify['sanitize'],

    setConfig(options?: Config): void {
      const config = { ...configOf(options) };
      fixed = { config, reading: read(config) };
    },

    clearConfig(): void {
      [fixed, latest] = [undefined, undefined];
    },

    isValidAttribute(tag: string, attribute: string, value: string): boolean {
      const { settings } = fixed?.reading.translation ?? latest ?? read(NO_CONFIG).translation;
      const [name, text] = [attribute.toLowerCase(), String(value ?? '')];
      if (prepared(settings, name, text) === null) return false;
      return isValid(settings, tag.toLowerCase(), name, text, settings.attributes.has(name));
    },

    addHook(name: HookName, hook: unknown): void {
      if (!Object.hasOwn(hooks, name)) warnOfUnknown('hook', String(name), Object.keys(hooks));
      else if (typeof hook !== 'function') warnOnce(name, 'a hook must be a function');
      else withHooks(name, (list) => list.push(hook as Hook));
    },

    removeHook: ((name: HookName, hook?: Hook) =>
      withHooks(name, (list) => {
        const index = hook === undefined ? list.length - 1 : list.lastIndexOf(hook);
        return index < 0 ? undefined : list.splice(index, 1)[0];
      })) as DOMPurify['removeHook'],

    removeHooks(name: HookName): void {
      withHooks(name, (list) => list.splice(0));
    },

    removeAllHooks(): void {
      [hooks, hasHooks] = [noHooks(), false];
    },
  });
  const accessors = {
    get: () => (typeof removed === 'function' ? (removed = removed()) : removed),
    set: (list: DOMPurify['removed']) => void (removed = list),
  };
  return Object.defineProperty(purifier, 'removed', bare(accessors));
}
