// URLs are resolved and held to prefixes as the URL standard says. Node's `URL` is the judge.
import { Sanitizer, escapeHtml, sanitize } from 'ferrule';
import { expect, test } from 'vitest';
import { seeded } from '../support/soup';

const STARTS = [
  ['', '', '', '/', '\\', '/img/', '?', '//', '///', '/\\', '\\\\', ' '],
  ['https:', 'https:/', 'HTTP:', 'https://', 'ssh:/', 'ssh://'],
  ['https://cdn.example/img/', 'https://cdn.example/img/', '//cdn.example/img/'],
  ['https:\\\\u@CDN.example:443\\img\\', 'ssh://cdn.example/img/'],
].flat();
const SEGMENTS = [
  ['..', '..', '..', '.', '%2e%2E', '%2e.', '.\t.', '%2E', '', 'c:', 'c:', 'C|', 'c:d', '1:'],
  ['img', 'img', 'a', 'cdn.example', 'é', 'a b', 'a?b', 'a#b', 'xn--a'],
].flat();
const JOINTS = ['/', '/', '/', '/', '\\', '/\n'];

function urls(seed: number): string[] {
  const random = seeded(seed);
  const pick = (items: string[]) => items[Math.floor(random() * items.length)];
  return Array.from({ length: 6000 }, () => {
    const parts = Array.from({ length: random() * 6 }, () => pick(SEGMENTS) + pick(JOINTS));
    return pick(STARTS) + parts.join('') + pick(SEGMENTS);
  });
}

/** A function that gives the `href` that is kept of a URL, if any. */
function filterOf(options) {
  const sanitizer = new Sanitizer({ urls: options, links: { rel: false } });
  return (url: string) => /"(.*)"/s.exec(sanitizer.sanitize(`<a href="${escapeHtml(url)}">`))?.[1];
}

const resolved = (url: string | undefined, base: string) =>
  url !== undefined && URL.canParse(url, base) ? new URL(url, base) : undefined;

test.each([
  'https://cdn.example/img/a?b#c',
  'https://cdn.example/b/c:/d',
  'http://u@cdn.example:8/C|/../c|//',
  'ssh://cdn.example/c:/d',
])('a URL leads where it would on the page %s', (base) => {
  const filter = filterOf({ base, schemes: ['http', 'https', 'ssh'] });
  const wrong = urls(base.length).flatMap((url) => {
    const expected = resolved(url, base);
    if (!expected || !/^(?:https?|ssh):$/.test(expected.protocol)) return [];
    // Node 20 leaves `ssh://a/..` with no path at all, where the standard leaves `/`.
    expected.pathname ||= '/';
    // The result must not depend on the page that it is shown on.
    const actual = resolved(filter(url), 'https://page.example/');
    if (actual) actual.pathname ||= '/';
    return actual?.href === expected.href ? [] : [[url, actual?.href, expected.href]];
  });
  expect(wrong.slice(0, 5)).toEqual([]);
});

test.each([
  ['https://cdn.example/img/', undefined],
  ['https://cdn.example/img/', 'https://cdn.example/img/c:/d'],
  ['ssh://cdn.example/img/', undefined],
  ['/img/', undefined],
  ['/img/', 'https://cdn.example/img/c:/d'],
])('the prefix %s, with the base %s, passes what is below it and no more', (prefix, base) => {
  const filter = filterOf({ base, prefixes: { link: [prefix] } });
  const page = base ?? 'https://page.example/';
  const wanted = new URL(prefix, page);
  const isBelow = (url?: URL) =>
    url?.protocol === wanted.protocol &&
    url.host === wanted.host &&
    url.pathname.startsWith(wanted.pathname);
  const all = urls(prefix.length).map((url) => ({ url, kept: filter(url) }));
  const passed = all.filter(({ kept }) => kept !== undefined);
  expect(passed.filter(({ kept }) => !isBelow(resolved(kept, page))).slice(0, 5)).toEqual([]);
  expect(passed.length).toBeGreaterThan(100);
  // Without a base, where a path such as `img/a` leads depends on the page.
  const due = all.filter(
    ({ url }) => (base || url.startsWith(prefix)) && isBelow(resolved(url, page)),
  );
  expect(due.filter(({ kept }) => kept === undefined).slice(0, 5)).toEqual([]);
});

test.each(['//xn--a.b.example/', '//a b/', '\\\\[/', '//a.example:x/'])(
  'the host of %s does not parse, and so is not our own',
  (url) => {
    const links = { rel: 'nofollow', externalOnly: true };
    expect(sanitize(`<a href="${url}">`, { links })).toBe(`<a href="${url}" rel="nofollow"></a>`);
  },
);

test("`relative: 'deny'` removes a path that is written with the page's scheme", () => {
  expect(sanitize('<img src="https:/logout">', { urls: { relative: 'deny' } })).toBe('<img>');
});
