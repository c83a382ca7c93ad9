// The drop-in keeps no URL that the original removes.
import ours from 'ferrule/sanitize-html';
import theirs from 'sanitize-html';
import { expect, test, vi } from 'vitest';
import { seeded } from '../support/soup';
import { silenceWarnings } from './support/warnings';

silenceWarnings();
// The original logs each srcset that it cannot read.
vi.spyOn(console, 'log').mockImplementation(() => {});

const NAMES = [...theirs.defaults.allowedSchemesAppliedToAttributes, 'srcset', 'imagesrcset'];
const open = { allowedTags: ['a', 'img'], allowedAttributes: { '*': NAMES } };

test.each(['java\x01script:go()', 'java<!-- -->script:go()', 'java script:go()'])(
  'href=%j is removed',
  (url) => expect(ours(`<a href="${url}">a</a>`)).toBe('<a>a</a>'),
);

const URLS = ['javascript:', 'data:', 'app:', 'https://', 'ftp://', '//', '\\\\', '/'];
const NOISE = [
  '\x01',
  '\x1f',
  ' ',
  '\t',
  '&#1;',
  '<!---->',
  '<!-- a -->',
  '<!\x01---->',
  '<!<!---->---->',
];

test.each([
  ['the default schemes', {}],
  ['no URL without a scheme', { allowProtocolRelative: false }],
  ['more schemes on a tag', { allowedSchemesByTag: { img: ['data', 'app', 'https'] } }],
  ['fewer schemes on a tag', { allowedSchemesByTag: { img: [], a: ['https'] } }],
  ['a callback', { transformTags: { b: 'i' } }],
])('noise in a URL hides nothing, with %s', (_, more) => {
  const random = seeded(21);
  const pick = <T>(items: T[]) => items[Math.floor(random() * items.length)];
  const options = { ...open, ...more };
  const looser = [];
  for (let round = 0; round < 2000; round++) {
    const parts = [...pick(URLS)];
    for (let count = pick([0, 1, 1, 2]); count > 0; count--) {
      parts.splice(Math.floor(random() * parts.length), 0, pick(NOISE));
    }
    const html = `<${pick(['a', 'img'])} ${pick(NAMES)}="${parts.join('')}b.org/marked">`;
    const keeps = (sanitize) => sanitize(html, options).includes('marked');
    if (keeps(ours) && !keeps(theirs)) looser.push(html);
  }
  expect(looser.slice(0, 10)).toEqual([]);
});
