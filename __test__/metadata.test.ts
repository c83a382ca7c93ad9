import { readMetadata } from 'ferrule';
import { describe, expect, test } from 'vitest';

const meta = (name, content) => `<meta property="${name}" content="${content}">`;
const linked = (data) => `<script type="application/ld+json">${JSON.stringify(data)}</script>`;
const url = 'https://www.teapot.example/notes/green';

test('a page that says nothing gives only nulls', () => {
  expect(new Set(Object.values(readMetadata('<p>Hello')))).toEqual(new Set([null]));
});

describe('the title', () => {
  test.each([
    ['<title>Green tea | Teapot</title>', 'Green tea'],
    ['<title>Teapot - Green tea</title>', 'Green tea'],
    [
      '<title>Tea - a short history of a long habit</title>',
      'Tea - a short history of a long habit',
    ],
    ['<title>绿茶的做法_茶壶网</title>', '绿茶的做法'],
    ['<title>Teapot</title>', 'Teapot'],
    [
      '<title>Green tea</title><h1>Teapot</h1><h1>Green tea, <i>slowly</i></h1>',
      'Green tea, slowly',
    ],
    ['<title>Green tea</title><h1>Sign up</h1>', 'Green tea'],
    ['<h1>Tea<script>go()</script><span hidden>secret</span></h1>', 'Tea'],
    ['<svg><title>Icon</title></svg><h1>Tea</h1>', 'Tea'],
    ['<title>The &lt;table&gt; element</title>', 'The <table> element'],
    [meta('og:title', 'Tea &amp;amp;\n  &lt;b>cake&lt;/b>'), 'Tea & cake'],
  ])('of %j is %j', (html, title) => {
    expect(readMetadata(html, { url }).title).toBe(title);
  });
});

describe('the author', () => {
  test.each([
    [linked({ '@type': 'Article', author: [{ name: 'Ann Lee' }, 'Bo Ek'] }), 'Ann Lee, Bo Ek'],
    [
      linked({
        '@graph': [
          { '@type': 'Article', author: { '@id': '#a' } },
          { '@id': '#a', name: 'Ann' },
        ],
      }),
      'Ann',
    ],
    [linked({ '@type': 'Article', author: { '@id': '#missing' } }), null],
    [linked({ '@type': 'Product', review: { author: 'A customer' } }), null],
    [`<script type="application/ld+json">{"author":</script>${meta('author', 'Ann')}`, 'Ann'],
    [meta('article:author', 'https://social.example/ann'), null],
    [`${meta('author', 'Teapot')}<h1>Tea</h1><a rel=author>Ann Lee</a>`, 'Ann Lee'],
    ['<h1>Tea</h1><p class=byline>By Ann Lee May 3, 2024', 'Ann Lee'],
    ['<h1>Tee</h1><p>Von <b>Jörg Weiß</b>', 'Jörg Weiß'],
    ['<h1>Tea</h1><a rel=author>View all posts by Ann Lee</a>', 'Ann Lee'],
    ['<h1>Tea</h1><i class=author>© Bo Ek</i>', null],
    ['<h1>茶</h1><p>作者：李明', '李明'],
    ['<h1>Tea</h1><p>By the way, it is hot.', null],
    ['<h1>Tea</h1><div id=comments><b class=author>Bo</b></div>', null],
  ])('of %j is %j', (html, author) => {
    expect(readMetadata(html, { url }).author).toBe(author);
  });
});

describe('the date', () => {
  test.each([
    ['2024-05-03T10:20:30.5+0200', '2024-05-03T10:20:30+02:00'],
    ['2024-05-03 10:20', '2024-05-03T10:20:00'],
    ['Friday, May 3rd, 2024', '2024-05-03'],
    ['3 de mayo de 2024', '2024-05-03'],
    ['3 мая 2024', '2024-05-03'],
    ['2024年5月3日', '2024-05-03'],
    ['3.5.2024', '2024-05-03'],
    ['25/12/2024', '2024-12-25'],
    ['3/5/2024', null],
    ['2023-02-29', null],
    ['0001-01-01T00:00:00Z', null],
    ['yesterday', null],
  ])('%j is %j', (written, published) => {
    expect(readMetadata(meta('article:published_time', written)).published).toBe(published);
  });

  test('is found in the page, and then in its address', () => {
    const options = { url: 'https://a.example/2020/01/02/tea' };
    expect(
      readMetadata('<h1>Tea</h1><time datetime=2024-05-03>Friday</time>', options).published,
    ).toBe('2024-05-03');
    expect(readMetadata('<h1>Tea</h1>', options).published).toBe('2020-01-02');
  });
});

test.each([
  ['<html lang=pt_br>', 'pt-BR'],
  [`<html lang="{{ lang }}">${meta('og:locale', 'zh_hant_TW')}`, 'zh-Hant-TW'],
])('the language of %j is %j', (html, language) => {
  expect(readMetadata(html).language).toBe(language);
});

test('the best URL that the policy allows is taken', () => {
  const html =
    meta('og:image', 'javascript:go()') +
    meta('twitter:image', 'cup.png') +
    '<link rel=icon sizes=16x16 href=/s.png><link rel=icon sizes=64x64 href=/l.png><link rel=canonical href=/green>';
  expect(readMetadata(html, { url })).toMatchObject({
    image: 'https://www.teapot.example/notes/cup.png',
    icon: 'https://www.teapot.example/l.png',
    url: 'https://www.teapot.example/green',
  });
});
