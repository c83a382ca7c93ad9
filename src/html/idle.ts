// Entries that can have no effect. Released versions took them, so they get a warning and no error.
import { bare } from '../inherited';
import { warnOnce } from '../warn';
import { words } from '../words';
import { presets } from './presets';
import type { Policy } from './types';

/** The attributes that can hold a URL. A test keeps these equal to the core's. */
export const URL_ATTRIBUTES = `href xlink:href src srcset imagesrcset cite action formaction poster
  background longdesc manifest icon lowsrc dynsrc xml:base codebase classid definitionurl altimg
  pluginspage data code object usemap ping archive profile attributionsrc fill stroke filter
  clip-path mask cursor marker marker-start marker-mid marker-end style from to by values`;

function matches(glob: string, name: string): boolean {
  const [start = '', ...rest] = glob.toLowerCase().split('*');
  // Of a pattern with several stars, the ends say enough.
  return rest.length === 0 ? name === start : name.startsWith(start) && name.endsWith(rest.pop()!);
}

/** It says yes where it is unsure. */
function mayHoldUrl(policy: Policy, tag: string): boolean {
  const bases = [policy.preset ?? (policy.svg ? 'drawing' : 'default')]
    .flat()
    .map((name) => bare<Policy>(presets[name]));
  const names = [policy, ...bases].flatMap((one) => {
    const lists = [one.attributes, one.addAttributes, one.attributeValues, one.setAttributes];
    const own = lists
      .flatMap((byTag) => Object.entries(byTag ?? {}))
      .filter(([key]) => matches(key, tag));
    const styled = one.styles?.length || one.addStyles?.length || one.styleValues ? ['style'] : [];
    return own
      .flatMap(([, list]) => (Array.isArray(list) ? list : Object.keys(list)))
      .concat(styled);
  });
  const urls = words(URL_ATTRIBUTES);
  const isUrl = (name: string): boolean =>
    name.endsWith(':href') || urls.some((url) => matches(name, url));
  return tag === 'style' || tag.includes('*') || names.some(isUrl);
}

/** A property or a pattern, perhaps for SVG alone, or the one at-rule that has a switch. */
const STYLE = /^(?:(?:svg\|)?[^\s@|:;.,{}()]+|@keyframes)$/i;

export function warnOfIdleEntries(policy: Policy): void {
  const warn = (path: string, entry: string, problem: string): void =>
    warnOnce(
      'FERRULE_POLICY',
      `policy.${JSON.stringify(path).slice(1, -1)}: ${JSON.stringify(entry)} ${problem}`,
    );
  for (const [tag, names] of Object.entries(policy.classes ?? {})) {
    for (const name of names.filter((one) => one.startsWith('.'))) {
      const meant = JSON.stringify(name.slice(1));
      warn(`classes.${tag}`, name, `is a selector, which matches no class; write ${meant}`);
    }
  }
  for (const option of ['styles', 'addStyles'] as const) {
    for (const name of policy[option]?.filter((one) => !STYLE.test(one)) ?? []) {
      warn(
        option,
        name,
        'allows nothing; an entry is a property, "svg|" and a property, or "@keyframes"',
      );
    }
  }
  for (const option of ['hosts', 'schemesByTag'] as const) {
    for (const tag of Object.keys(policy.urls?.[option] ?? {})) {
      if (mayHoldUrl(policy, tag.toLowerCase())) continue;
      warn(
        `urls.${option}`,
        tag,
        'has no allowed attribute that holds a URL, so this does nothing',
      );
    }
  }
}
