// A misspelt name or a malformed entry allows nothing, or removes nothing. It gets a warning and no
// error, since a policy may have names of its own, and stored policies must go on opening.
import { binding } from '../backend';
import { closest } from '../suggest';
import { warnOnce } from '../warn';
import type { Policy } from './types';

type Kind = 'element' | 'attribute';
type Entry = [kind: Kind, option: string, name: string];

/** Comparing a name with every standard one is slow, and a policy may have thousands of its own. */
const MOST_COMPARED = 64;

/** Patterns, namespaces, custom elements and `data-` attributes are their author's to spell. */
const IS_FREE: Record<Kind, RegExp> = { element: /[*:-]/, attribute: /[*:]|^data-/i };

let commonNames: Set<string> | undefined;

const isCommon = (name: string): boolean =>
  (commonNames ??= new Set(binding.commonNames().split(' '))).has(name);

/** The parts of a selector in which a word is no tag: escapes, strings, attributes and arguments. */
const NOT_TAGS = /\\.|"[^"]*"|'[^']*'|\[[^[\]]*\]|:(?:nth-[a-z-]+|lang|dir)\([^()]*\)/gi;

/** The tags that a selector names. A name with a colon is left whole, as it may have a namespace. */
function tagsIn(selector: string): string[] {
  const compounds = selector.replace(NOT_TAGS, '.x').split(/[\s>+~,()]+/);
  return compounds.map((compound) => compound.replace(/[.#].*/, '')).filter((tag) => tag !== '');
}

function* namesIn(policy: Policy): Generator<Entry> {
  for (const option of ['tags', 'addTags', 'removeTags'] as const) {
    for (const tag of policy[option] ?? []) yield ['element', option, tag];
  }
  for (const tag of policy.dropContent?.flatMap(tagsIn) ?? [])
    yield ['element', 'dropContent', tag];
  for (const tag of tagsIn(policy.select ?? '')) yield ['element', 'select', tag];
  const { attributes, addAttributes, removeAttributes, attributeValues, setAttributes } = policy;
  const byTag = { attributes, addAttributes, removeAttributes, attributeValues, setAttributes };
  for (const [option, lists] of Object.entries(byTag)) {
    for (const [tag, list] of Object.entries(lists ?? {})) {
      yield ['element', option, tag];
      const names: readonly string[] = Array.isArray(list) ? list : Object.keys(list ?? {});
      for (const name of names) yield ['attribute', `${option}.${tag}`, name];
    }
  }
  const keyedByTag = {
    classes: policy.classes,
    styleValues: policy.styleValues,
    rename: policy.rename,
    'urls.hosts': policy.urls?.hosts,
    'urls.schemesByTag': policy.urls?.schemesByTag,
  };
  for (const [option, values] of Object.entries(keyedByTag)) {
    const tags = Object.keys(values ?? {}).flatMap((key) => key.split(' '));
    for (const tag of tags) yield ['element', option, tag];
  }
}

function meantBy(name: string, likely: readonly string[]): string | undefined {
  // `x-data` is no slip for `data`, `base` none for `baseprofile`, and `mention` none for `section`.
  const alike = likely.filter(
    (one) => (one.includes('-') || !name.includes('-')) && one.length <= name.length + 2,
  );
  // A tie goes to a name with the same first letter, which is seldom the slip: `tabel` is `table`.
  const first = name.charAt(0).toLowerCase();
  return closest(
    name,
    [...alike.filter((one) => one.startsWith(first)), ...alike],
    name.length < 8 ? 1 : 2,
  );
}

/** A property or a pattern, perhaps for SVG alone, or the one at-rule that has a switch. */
const STYLE = /^(?:(?:svg\|)?[^\s@|:;.,{}()]+|@keyframes)$/i;

/** The keys of a policy may hold anything, so they are escaped as its entries are. */
function sentence(option: string, entry: string, problem: string): string {
  return `${JSON.stringify(`policy.${option}`).slice(1, -1)}: ${JSON.stringify(entry)} ${problem}`;
}

/** A broken selector that is no error, since a tag may have such a name. */
const BROKEN_SELECTOR = /^[\w.:*-]*(?:[.:]$|\.[.:\d])/;
const PSEUDO_CLASSES =
  'empty checked disabled first-child last-child only-child first-of-type last-of-type only-of-type';

function* brokenSelectors(policy: Policy): Generator<string> {
  const known = PSEUDO_CLASSES.split(' ');
  for (const entry of policy.dropContent ?? []) {
    const typed = /^[\w.*-]+:([a-z-]{5,})$/.exec(entry)?.[1];
    const meant =
      typed === undefined || known.includes(typed) ? undefined : closest(typed, known, 2);
    if (meant !== undefined) {
      yield sentence('dropContent', entry, `is read as a tag's name; did you mean ":${meant}"?`);
    } else if (BROKEN_SELECTOR.test(entry)) {
      yield sentence('dropContent', entry, "is no selector, so it is read as a tag's name");
    }
  }
}

function* malformedEntries(policy: Policy): Generator<string> {
  yield* brokenSelectors(policy);
  for (const [tag, names] of Object.entries(policy.classes ?? {})) {
    for (const name of names?.filter((one) => one.startsWith('.')) ?? []) {
      const meant = JSON.stringify(name.slice(1));
      yield sentence(
        `classes.${tag}`,
        name,
        `is a selector, which matches no class; write ${meant}`,
      );
    }
  }
  const forms = 'an entry is a property, "svg|" and a property, or "@keyframes"';
  for (const option of ['styles', 'addStyles'] as const) {
    for (const name of policy[option]?.filter((one) => !STYLE.test(one)) ?? []) {
      yield sentence(option, name, `allows nothing; ${forms}`);
    }
  }
  for (const option of ['hosts', 'schemesByTag'] as const) {
    for (const key of Object.keys(policy.urls?.[option] ?? {})) {
      if (!key.includes('.')) continue;
      yield sentence(`urls.${option}`, key, 'looks like a host, but the keys here are tags');
    }
  }
}

/** A sentence for each name that is in no standard, and is close to one that is. */
function unknownNames(policy: Policy): string[] {
  const entries = [...namesIn(policy)].filter(
    ([kind, , name]) => !isCommon(name) && !IS_FREE[kind].test(name),
  );
  if (entries.length === 0) return [];
  // Only now, since the whole lists would add 2 ms to a start, and most policies need none.
  const { VOCABULARIES } = require('./standard-names') as typeof import('./standard-names');
  const unknown = entries.filter(
    ([kind, , name]) => !VOCABULARIES[kind].known.has(name.toLowerCase()),
  );
  const seen = new Set<string>();
  return unknown.slice(0, MOST_COMPARED).flatMap(([kind, option, name]) => {
    if (seen.has(`${kind} ${name}`)) return [];
    seen.add(`${kind} ${name}`);
    const meant = meantBy(name, VOCABULARIES[kind].likely);
    if (meant === undefined) return [];
    return sentence(option, name, `is no standard ${kind}; did you mean "${meant}"?`);
  });
}

/** A sentence for each entry of a checked policy that is malformed or looks misspelt. */
export function misspeltNames(policy: Policy): string[] {
  return [...malformedEntries(policy), ...unknownNames(policy)];
}

export function warnOfMisspeltNames(policy: Policy): void {
  for (const message of misspeltNames(policy)) warnOnce('FERRULE_POLICY', message);
}
