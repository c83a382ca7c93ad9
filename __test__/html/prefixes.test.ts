import { PolicyError, inspect, sanitize, sanitizeAsync } from 'ferrule';
import { expect, test } from 'vitest';

const under = (prefixes, urls = {}) => ({ urls: { prefixes, ...urls }, links: { rel: false } });
const IMAGES = 'https://cdn.example/img/';

test.each([
  [IMAGES, 'https://cdn.example/img/a.png?b#c', true],
  [IMAGES, 'HTTPS://CDN.example:443/x/../img/a', true],
  [IMAGES, '//cdn.example/img/a', true],
  [IMAGES, 'https://cdn.example/img/../up', false],
  [IMAGES, 'https://cdn.example/img/%2e%2E/up', false],
  [IMAGES, 'https://cdn.example/img/..%2Fup', false],
  [IMAGES, 'https://cdn.example/IMG/a', false],
  [IMAGES, 'https://cdn.example.b.example/img/a', false],
  [IMAGES, 'https://cdn.example@b.example/img/a', false],
  [IMAGES, 'https://cdn.example:8443/img/a', false],
  [IMAGES, 'http://cdn.example/img/a', false],
  [IMAGES, 'https:cdn.example/img/a', false],
  [IMAGES, '/img/a', false],
  ['https://cdn.example/img', 'https://cdn.example/img?a', true],
  ['https://cdn.example/img', 'https://cdn.example/img/a', true],
  ['https://cdn.example/img', 'https://cdn.example/imgs', false],
  ['https://bücher.example', 'https://xn--bcher-kva.example/a', true],
  ['/', 'a.png', true],
  ['/', '/a', true],
  ['/', '//b.example/', false],
  ['/', '/\\b.example/', false],
  ['/', '/\t/b.example/', false],
  ['/', 'https://site.invalid/', false],
  ['/', 'mailto:a@b.example', false],
  ['/img/', '/img/a', true],
  ['/img/', '/img/../a', false],
  ['/img/', 'img/a', false],
  [IMAGES, 'https://cdn.example/img/d|/../../up', false],
  ['/img/', '/img/c:/../../up', false],
  ['mailto:', 'mailto:a@b.example', true],
  ['https:', 'https://b.example:8/a', true],
  ['HTTPS:', '//b.example/a', true],
  ['https:', 'http://b.example/', false],
  ['https:', '/a', false],
  ['irc:', 'irc://b.example/a', true],
  ['irc:', 'ircs://b.example/a', false],
])('under %s, %j stays: %s', (prefix, url, stays) => {
  const html = `<a href="${url}"></a><img src="${url}">`;
  const [link, image] = stays ? html.split(/(?=<img)/) : ['<a></a>', '<img>'];
  expect(sanitize(html, under({ link: [prefix] }))).toBe(`${link}<img src="${url}">`);
  expect(sanitize(html, under({ resource: [prefix] }))).toBe(`<a href="${url}"></a>${image}`);
});

test("the base says what the page's own site is", () => {
  const policy = under({ resource: ['/img/'] }, { base: 'https://a.example/img/' });
  expect(sanitize('<img src="a"><img src="../a"><img src="//b.example/img/a">', policy)).toBe(
    '<img src="https://a.example/img/a"><img><img>',
  );
});

test("a message's own base does not", () => {
  const policy = { preset: 'email', ...under({ resource: ['/'] }) };
  expect(sanitize('<base href="https://b.example/"><img src="/a">', policy)).toBe('<img>');
});

test('a resource is limited wherever it stands', () => {
  const html =
    '<style>p{background:url(URL)}</style><p style="background-image:image-set(\'URL\' 1x)">' +
    '<img srcset="URL 2x"><video poster="URL"></video><table background="URL"></table>' +
    '<svg><rect fill="url(URL)"/></svg>';
  const policy = { preset: ['email', 'media', 'svg'], ...under({ resource: [IMAGES] }) };
  const count = (url: string) =>
    sanitize(html.replaceAll('URL', url), policy).split(url).length - 1;
  expect([count(`${IMAGES}a`), count('https://b.example/')]).toEqual([6, 0]);
});

test('an empty list leaves only links within the page and inline images', () => {
  const kept = '<a href="#a"></a><img src="data:image/png;base64,AA">';
  const policy = under({ link: [], resource: [] }, { dataImages: true });
  expect(sanitize(`${kept}<a href="/a"></a><img src="#a">`, policy)).toBe(`${kept}<a></a><img>`);
});

test("it holds a hook's answer, works off the thread, and is reported", async () => {
  const [html, policy] = ['<img src="/a">', under({ resource: [IMAGES] })];
  expect(sanitize(html, { ...policy, onUrl: () => IMAGES })).toBe(`<img src="${IMAGES}">`);
  expect(sanitize(html, { ...policy, onUrl: () => '//b.example' })).toBe('<img>');
  expect(await sanitizeAsync(html, policy)).toBe('<img>');
  expect(inspect(html, policy).removed).toEqual([
    { kind: 'attribute', name: 'src', tag: 'img', reason: 'url-prefix' },
  ]);
});

test.each([
  '',
  'cdn.example',
  'cdn.example:8080/img',
  'img/',
  '//cdn.example/',
  'https://',
  'https://*.example/',
  'https://a.example/?b',
  'https://a@b.example/',
  'javascript:',
])('%j is no prefix', (prefix) => {
  expect(() => sanitize('', under({ link: [prefix] }))).toThrow(PolicyError);
  expect(() => sanitize('', under({ resource: [prefix] }))).toThrow('urls.prefixes.resource');
});
