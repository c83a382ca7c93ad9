import { inspect, sanitize, escapeHtml } from 'ferrule';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { describe, expect, test } from 'vitest';
import { testRows } from '../support/rows';

const policy = { linkify: true, links: { rel: false } } as const;

/** Each link's text between ⟦ and ⟧. */
const marked = (html: string) => html.replaceAll(/<a [^>]*>/g, '⟦').replaceAll('</a>', '⟧');
const plain = (text: string) => text.replaceAll(/[⟦⟧]/g, '');
const linked = (text: string) => marked(sanitize(escapeHtml(plain(text)), policy));
const escaped = (text: string) => sanitize(escapeHtml(text));

// One for each rule that the GFM specification gives an example of.
describe.each([
  '⟦www.a.example⟧',
  'Go to ⟦www.a.example/help⟧ for more.',
  'Go to ⟦www.a.example⟧. Or ⟦www.a.example/a.b⟧.',
  '⟦www.a.example/?q=a+(b)⟧',
  '⟦www.a.example/?q=a+(b)⟧))',
  '(⟦www.a.example/?q=a+(b)⟧)',
  '(⟦www.a.example/?q=a+(b)⟧',
  '⟦www.a.example/?q=(b))+ok⟧',
  '⟦www.a.example/?q=a&hl=en⟧',
  '⟦www.a.example/?q=a⟧&hl;',
  '⟦www.a.example/he⟧<lp',
  '⟦http://a.example⟧ (see ⟦https://b.a.example/?q=a+(b)⟧)',
  '⟦desk@a.example⟧',
  'desk@mail+xyz.example is none, but ⟦desk+xyz@mail.example⟧ is.',
  '⟦a.b-c_d@a.b⟧ ⟦a.b-c_d@a.b⟧. a.b-c_d@a.b- a.b-c_d@a.b_',
  '⟦www.a_b.c.example⟧ www.a.b_c.example www.a.b_c',
  '⟦http://localhost:3000/⟧, ⟦HTTPS://A.EXAMPLE⟧!',
  'main.rs a.example xwww.a.example ftp://a.example',
])('%s', (text) => {
  test('is linked so', () => expect(linked(text)).toBe(escaped(text)));

  test('agrees with micromark', () => {
    const html = micromark(plain(text), { extensions: [gfm()], htmlExtensions: [gfmHtml()] });
    expect(marked(html)).toBe(`<p>${linked(text)}</p>`);
  });
});

test.each([
  '⟦mailto:desk@a.example⟧/ xmpp:desk@a.example',
  '見て⟦https://a.example/東京⟧。次は（⟦www.a.example⟧）、⟦www.b.example⟧を見て',
  '連絡は⟦desk@a.example⟧まで ⟦desk@a.example⟧로 ⟦https://例え.jp/⟧',
  '“⟦https://a.example/a⟧” «⟦https://a.example/a⟧» "⟦https://a.example/a⟧" <⟦https://a.example/a⟧>',
  "'⟦https://a.example/it's⟧' ⟦https://a.example/a⟧…… ⟦https://a.example⟧'s",
  '[⟦https://a.example/a[0]⟧] {⟦https://a.example/{id}⟧}; [⟦https://a.example/a⟧](⟦https://b.example⟧)',
  '⟦https://a.example/a⟧\u00a0b ⟦https://a.example/a⟧\u202eb ⟦https://a.example⟧,⟦https://b.example⟧',
  "⟦müller@bücher.example⟧, ⟦o'neil@a.example⟧, '⟦desk@a.example⟧', so...⟦desk@a.example⟧",
  '⟦www.desk@a.example⟧ ⟦desk@www.a.example⟧ ⟦https://a.example/desk@b.example⟧',
  'react@18.2.0 logo@2x.png @name@a.example ssh://git@a.example /var/www.old www. http:// desk@',
  'https://a.example:99999/ javascript://a.example/%0Ago()',
  '(⟦https://a.example/a⟧)b [⟦www.a.example/(a)b⟧]c (⟦https://a.example/a⟧.)-d',
  '⟦https://a.example/news⟧をご覧 ⟦https://a.example/⟧です ⟦https://a.example/1⟧에서 ⟦https://a.example/?a=b⟧了解',
  '⟦https://a.example/wiki/お茶⟧ ⟦https://a.example/T恤⟧ ⟦https://a.example/2020年⟧ ⟦https://a.example/東京2020大会⟧',
  '⟦https://a.example/a⟧🎉 ⟦https://a.example/a⟧!❤️ ⟦www.a.example⟧👍 ⟦https://a.example/a⟧→b ℹ️⟦a@a.example⟧',
  '⟦https://a.example/x⟧,⟦https://b.example/y⟧;⟦www.c.example/z⟧|⟦desk@a.example⟧',
  '⟦https://a.example/x⟧⟦https://b.example⟧⟦http://c.example⟧ https://⟦https://a.example⟧',
  '⟦https://a.example/?to=https://b.example⟧ ⟦https://a.example/web/1/https://b.example⟧ ⟦https://a.example/@1.5,-2,3z⟧',
  'www.をa@b.example https://⟦https://a⟧_⟦https://b.example⟧',
  'git@a.example:team/app.git me@a.example:/srv me@a.example:~/a me:pw@a.example/db',
  'postgres://me:pw@a.example:5432/db mongodb+srv://me:pw@a.example redis://:pw@a.example',
  '⟦desk@a.example⟧: write. Mail:⟦desk@a.example⟧ ⟦desk@a.example⟧:⟦https://a.example⟧',
  'https://a.example/long-arti… www.a.exam… https://a.example/…/b desk@a.exam… (⟦https://a.example/a⟧)…',
])('%s', (text) => {
  expect(linked(text)).toBe(escaped(text));
  const once = sanitize(escapeHtml(plain(text)), policy);
  expect(sanitize(once, policy)).toBe(once);
});

const link = '<a href="https://www.a.example">www.a.example</a>';
const within = (tag: string) => `<${tag}><b>www.a.example</b></${tag}>`;

testRows(
  [
    ['not in these', {}, ['a', 'code', 'pre', 'kbd', 'samp'].map(within).join('')],
    ['not in a control', { addTags: ['button'] }, within('button')],
    [
      'not in raw text or options',
      { addTags: ['textarea', 'xmp', 'select', 'option'] },
      '<textarea>www.a.example</textarea><xmp>www.a.example</xmp><select><option>www.a.example</option></select>',
    ],
    [
      'not in a drawing or a formula',
      { preset: ['default', 'svg', 'mathml'] },
      '<svg><text>www.a.example</text></svg><math><mtext>www.a.example</mtext></math>',
    ],
    [
      'just before a drawing, by the rules outside it',
      { preset: ['default', 'drawing'] },
      'www.a.example<svg><text>www.a.example</text></svg>',
      `${link}<svg><text>www.a.example</text></svg>`,
    ],
    ['not in a context that is a link', { context: 'a' }, 'www.a.example'],
    ['after a link', {}, '<a>a</a> www.a.example', `<a>a</a> ${link}`],
    ['across removed tags and comments', {}, 'www.<x>a</x><!---->&#46;example', link],
    [
      'across wbr, which stays where it was',
      {},
      'a <wbr>www.<wbr><wbr>a.example<wbr> b<wbr>c',
      'a <wbr><a href="https://www.a.example">www.<wbr><wbr>a.example</a><wbr> b<wbr>c',
    ],
    ['not across a removed block', { tags: ['a'] }, '<p>www.a.example</p>b', `${link} b`],
    [
      'the link options apply',
      { links: { rel: 'ugc', target: '_blank', externalOnly: true } },
      'https://a.example a@a.example',
      '<a href="https://a.example" target="_blank" rel="ugc">https://a.example</a> <a href="mailto:a@a.example">a@a.example</a>',
    ],
    [
      'a refused scheme stays text',
      { urls: { schemes: ['https'] } },
      'http://a.example a@a.example www.a.example',
      `http://a.example a@a.example ${link}`,
    ],
  ],
  policy,
);

test('onUrl is asked once for each address, and may change or refuse it', () => {
  const seen = [];
  const onUrl = (url, { tag, attribute }) => {
    seen.push([url, tag, attribute]);
    return { a: '/out', b: null, c: 'javascript:go()' }[new URL(url).host[0]];
  };
  const html = '<b><p>http://a.example</b> http://b.example http://c.example';
  expect(inspect(html, { ...policy, onUrl })).toEqual({
    html: '<b></b><p><b><a href="/out">http://a.example</a></b> http://b.example http://c.example</p>',
    removed: [],
  });
  expect(seen).toEqual([...'abc'].map((host) => [`http://${host}.example`, 'a', 'href']));
});

test("onText's answer is searched, and a hook's error is thrown", () => {
  expect(sanitize('a', { ...policy, onText: () => 'www.a.example' })).toBe(link);
  const onUrl = () => {
    throw new RangeError('mine');
  };
  expect(() => sanitize('www.a.example', { ...policy, onUrl })).toThrow(RangeError);
});
