// An entry that can have no effect is accepted, with one warning.
import { presets, sanitize } from 'ferrule';
import { expect, test } from 'vitest';
import { URL_ATTRIBUTES } from '../../dist/src/html/idle.js';
import { words } from '../../dist/src/words.js';
import { ATTRIBUTES } from '../../dist/src/drop-ins/dompurify/lists.js';
import { warningsOf } from '../drop-ins/support/warnings';

const hosts = (tag: string) => ({ hosts: { [tag]: ['a.org'] } });

test.each([
  [{ urls: hosts('p') }, 'policy.urls.hosts: "p"'],
  [{ urls: hosts('x-gallery') }, 'policy.urls.hosts: "x-gallery"'],
  [{ urls: hosts('a.org') }, 'policy.urls.hosts: "a.org"'],
  [{ addTags: ['iframe'], urls: hosts('iframe') }, 'policy.urls.hosts: "iframe"'],
  [{ urls: { schemesByTag: { b: ['https'] } } }, 'policy.urls.schemesByTag: "b"'],
  [{ styles: ['img|width'] }, 'policy.styles: "img|width"'],
  [{ styles: ['@font-face'] }, 'policy.styles: "@font-face"'],
  [{ addStyles: ['@import'] }, 'policy.addStyles: "@import"'],
  [{ styles: ['color:red'] }, 'policy.styles: "color:red"'],
  [{ styles: ['svg|'] }, 'policy.styles: "svg|"'],
])('%j gets one warning', (policy, start) => {
  const warnings = warningsOf(() => [
    sanitize('', policy),
    sanitize('', { ...policy, tidy: true }),
  ]);
  expect(warnings).toEqual([expect.stringContaining(start)]);
});

test.each([
  ...Object.values(presets),
  ...['a', 'IMG', 'blockquote', '*'].map((tag) => ({ urls: hosts(tag) })),
  { preset: ['default', 'media'], urls: hosts('video') },
  { addTags: ['embed'], addAttributes: { '*': ['s*'] }, urls: hosts('embed') },
  { styles: ['background'], urls: hosts('div') },
  { styles: ['svg|fill', '@keyframes', '--*', 'border-*'] },
])('what has an effect gets none: %#', (policy) => {
  expect(warningsOf(() => sanitize('', policy))).toEqual([]);
});

test('every attribute in which the core finds a URL is known to hold one', () => {
  const names = new Set([...Object.values(ATTRIBUTES).flat(), ...words(URL_ATTRIBUTES)]);
  const found = new Set();
  const policy = {
    preset: 'svg',
    addTags: ['object', 'embed'],
    addAttributes: { '*': ['*'] },
    addStyles: ['fill'],
    urls: { hosts: { '*': ['a.org'] } },
    onUrl: (_, { attribute }) => void found.add(attribute.toLowerCase()),
  };
  for (const name of names) {
    for (const value of ['https://a.org/', 'url(https://a.org/)', 'fill:url(https://a.org/)']) {
      const attribute = `${name}="${value}"`;
      sanitize(`<object ${attribute}></object><embed ${attribute}><svg ${attribute}>`, policy);
    }
  }
  // An animation's values hold URLs only for some targets.
  const animated = ['from', 'to', 'by', 'values'];
  expect(new Set([...found, ...animated])).toEqual(new Set(words(URL_ATTRIBUTES)));
});
