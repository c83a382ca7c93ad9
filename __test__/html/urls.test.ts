import { sanitize } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { testRows } from '../support/rows';

const keeps = (tag: string, url: string, policy = {}) =>
  sanitize(`<${tag} src="${url}">`, {
    addTags: [tag],
    addAttributes: { '*': ['src'] },
    ...policy,
  }).includes('src');

test.each([
  'javascript:go()',
  ' \x01JaVa\tScRiPt:go()',
  'java&#10;script&colon;go()',
  'vbscript:go',
  'data:text/html,a',
  'file:///etc/passwd',
  'https://exa mple.org/',
])('%j is removed', (url) => {
  expect(keeps('img', url)).toBe(false);
});

test.each([
  'href',
  'cite',
  'action',
  'formaction',
  'poster',
  'background',
  'ping',
  'srcset',
  'xlink:href',
  'longdesc',
])('%s is a URL on any tag', (name) => {
  const policy = { addAttributes: { p: [name] } };
  expect(sanitize(`<p ${name}="javascript:go()">`, policy)).toBe('<p></p>');
  expect(sanitize(`<p ${name}="/a">`, policy)).toBe(`<p ${name}="/a"></p>`);
});

test.each([
  ['https://www.youtube.com/embed/a', true],
  ['HTTPS://WWW.YouTube.com:443/', true],
  ['//player.vimeo.com/a', true],
  ['https://xn--bcher-kva.example/', true],
  ['https://vimeo.com/', false],
  ['https://www.youtube.com.evil.example/', false],
  ['https://www.youtube.com@evil.example/', false],
  ['https://evil.example\\@www.youtube.com/', false],
  ['https:www.youtube.com', false],
  ['https:www.youtube.com//../../local', false],
  ['https:www.youtube.com:443//local', false],
  ['//evil.example/', false],
  ['/\\evil.example/', false],
  ['/local', false],
  ['mailto:a@www.youtube.com', false],
])('hosts: %s is kept: %s', (url, expected) => {
  const urls = { hosts: { iframe: ['www.youtube.com', '*.vimeo.com', 'bücher.example'] } };
  expect(keeps('iframe', url, { urls })).toBe(expected);
});

test.each(['//a.org/', '\\\\a.org/', '/\t/a.org/', ' //a.org/'])('%j is not relative', (url) => {
  expect(keeps('img', url, { urls: { schemes: ['mailto'] } })).toBe(false);
  expect(keeps('img', url, { urls: { relative: 'deny' }, verify: true })).toBe(true);
});

test('data: URLs reach media alone', () => {
  const urls = { dataImages: true };
  expect(keeps('img', 'DATA:image/PNG;base64,AA', { urls })).toBe(true);
  expect(keeps('img', 'data:image/svg+xml,a', { urls })).toBe(false);
  expect(keeps('img', 'data:image/pngx,a', { urls })).toBe(false);
  expect(keeps('video', 'data:image/png,a', { urls })).toBe(false);
  expect(keeps('video', 'data:video/mp4,a', { urls: { schemes: ['data'] } })).toBe(true);
  expect(keeps('iframe', 'data:text/html,a', { urls: { schemes: ['data'] } })).toBe(false);
});

describe('rules', () => {
  testRows(
    [
      ['the spelling is kept', {}, '<a href="HTTP://Bücher.example/a b?c"></a><a href=""></a>'],
      [
        'schemes by tag',
        { urls: { schemes: ['https'], schemesByTag: { a: ['tel'] } } },
        '<a href=tel:1></a><a href=https://a.org></a><img src=tel:1>',
        '<a href="tel:1"></a><a></a><img>',
      ],
      [
        'relative denied',
        { urls: { relative: 'deny' } },
        '<a href=a></a><a href=#b></a>',
        '<a></a><a></a>',
      ],
      [
        'a base',
        { urls: { base: 'http://a.org/b/' } },
        '<q cite=../c></q><img srcset="d.png 2x,//e.org/f">',
        '<q cite="http://a.org/c"></q><img srcset="http://a.org/b/d.png 2x, http://e.org/f">',
      ],
      [
        'one bad candidate',
        {},
        '<img srcset="a.png 1x, javascript:go() 2x, b.png, c.png (, d)">',
        '<img srcset="a.png 1x, b.png">',
      ],
    ],
    { links: { rel: false }, addAttributes: { img: ['srcset'] } },
  );
});

describe('URLs', () => {
  const base = 'https://a.org/b';
  testRows(
    [
      [
        'base makes no request of nothing',
        { urls: { base } },
        `<img src="" style="background:url(''),url()"><img src=" ">`,
      ],
      [
        'an empty link is one to the page',
        { urls: { base } },
        '<a href=""></a>',
        `<a href="${base}"></a>`,
      ],
      ['a map is no relative URL', { urls: { relative: 'deny' } }, '<img usemap="#m">'],
    ],
    { addAttributes: { img: ['style', 'usemap'] }, links: { rel: false } },
  );
});
