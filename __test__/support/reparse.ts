// An independent judge of output: what parse5 finds in it.
import { defaultTreeAdapter, html as spec, parseFragment } from 'parse5';

const URL_ATTRIBUTES = new Set(
  'href xlink:href src cite action formaction poster background data'.split(' '),
);

/** Every node of `html`, parsed inside a `div`, with attribute names as they were written. */
export function* nodesOf(html: string, scriptingEnabled = true) {
  const context = defaultTreeAdapter.createElement('div', spec.NS.HTML, []);
  const pending = [parseFragment(context, html, { scriptingEnabled })];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const child of (node.content ?? node).childNodes ?? []) pending.push(child);
    const attributes: [string, string][] = (node.attrs ?? []).map(({ prefix, name, value }) => [
      prefix ? `${prefix}:${name}` : name,
      value,
    ]);
    yield { name: node.nodeName as string, attributes };
  }
}

function schemesIn(name: string, value: string) {
  const inCss = [...value.matchAll(/url\(["']?([^)]*)/gi)].map((match) => match[1]);
  const urls =
    { srcset: value.split(/,\s/), style: inCss }[name] ?? (URL_ATTRIBUTES.has(name) ? [value] : []);
  const base = 'relative://site/';
  return urls
    .filter((url) => URL.canParse(url, base))
    .map((url) => new URL(url, base).protocol.slice(0, -1));
}

/** What could run script, whatever the policy. */
export function dangersIn(html: string): string[] {
  const found: string[] = [];
  for (const { name: tag, attributes } of [...nodesOf(html, true), ...nodesOf(html, false)]) {
    if (tag === 'script') found.push(tag);
    for (const [name, value] of attributes) {
      const isScriptUrl = schemesIn(name, value).some(
        (scheme) => scheme.endsWith('script') || (scheme === 'data' && tag !== 'img'),
      );
      const setsUrl = name === 'attributeName' && value.includes('href');
      if (/^on|^srcdoc$/.test(name) || isScriptUrl || setsUrl) found.push(`${tag}[${name}]`);
    }
  }
  return found;
}

/** What none of the presets' own lists allow. */
export function violationsIn(html: string, ...lists): string[] {
  const allows = (tag: string, name: string) =>
    (tag === 'a' && name === 'rel') ||
    lists.some(
      ({ attributes, classes, styles, attributeValues, setAttributes, mail }) =>
        (name === 'id' && mail) ||
        attributes[tag]?.includes(name) ||
        attributes['*']?.includes(name) ||
        (name === 'class' && classes?.[tag]) ||
        (name === 'style' && styles) ||
        name in { ...attributeValues?.[tag], ...setAttributes?.[tag] },
    );
  const allowsScheme = (tag: string, scheme: string) =>
    scheme === 'relative' ||
    lists.some(
      ({ urls }) =>
        (urls.schemesByTag?.[tag] ?? urls.schemes).includes(scheme) ||
        (scheme === 'data' && tag === 'img' && urls.dataImages),
    );
  const found: string[] = [];
  for (const { name: tag, attributes } of nodesOf(html)) {
    const isText = tag === '#text' || tag === '#document-fragment';
    if (!isText && !lists.some(({ tags }) => tags.includes(tag))) found.push(tag);
    for (const [name, value] of attributes) {
      const isFine = allows(tag, name) && schemesIn(name, value).every((s) => allowsScheme(tag, s));
      if (!isFine) found.push(`${tag}[${name}=${value}]`);
    }
  }
  return found;
}
