import { sanitize, toMarkdown, toText } from 'ferrule';
import { describe, expect, test } from 'vitest';

const rows = (table: string[][], policy = {}) =>
  test.each(table)('%s', (html, expected) => expect(toMarkdown(html, policy)).toBe(expected));

describe('the real source', () => {
  rows([
    ['<img data-src="/a.jpg" alt="A">', '![A](/a.jpg)'],
    ['<img src="data:image/gif;base64,AA" data-actualsrc="/a.jpg">', '![](/a.jpg)'],
    ['<img src="/blank.gif" data-fallback-src="/no.jpg" x-lazy-src="/a.jpg">', '![](/a.jpg)'],
    ['<img src="/a.jpg" data-zoom-src="/b.jpg" srcset="/c.jpg 2x">', '![](/a.jpg)'],
    ['<img srcset="/m.jpg 800w, /w_9,h_9/l.jpg 1600w, /s.jpg 90w">', '![](/w_9,h_9/l.jpg)'],
    ['<img class="lazyload" src="/t.gif" data-srcset="/a.jpg, /b.jpg 1.5x">', '![](/b.jpg)'],
    [
      '<picture><source data-srcset="/a.webp"><source media="print" srcset="/b.png"><img alt="A"></picture>',
      '![A](/a.webp)',
    ],
    ['<img srcset="javascript:go() 2x" alt="A">', 'A'],
  ]);

  test('a copy in noscript replaces only a placeholder', () => {
    const copy = '<noscript><img src="/a.jpg" alt="A"></noscript>';
    const policy = { noscriptImages: true };
    expect(toMarkdown(`<img src="/spacer.gif" alt="A"> ${copy}`, policy)).toBe('![A](/a.jpg)');
    expect(toMarkdown(`<img data-src="/a.jpg" alt="A">${copy}`, policy)).toBe('![A](/a.jpg)');
    expect(toMarkdown(`<img src="/b.jpg">${copy}`, policy)).toBe('![](/b.jpg)![A](/a.jpg)');
  });

  test('tidy gives an image a src only where its srcset would go', () => {
    const html = '<img srcset="/a.jpg 2x">';
    expect(sanitize(html, { tidy: true })).toBe('<img src="/a.jpg">');
    expect(sanitize(html, { tidy: true, preset: 'media' })).toBe(html);
  });
});

describe("the page's own base", () => {
  const base = 'https://a.example/docs/page';
  const page = (href: string) => `<base href="${href}"><a href="b">B</a>`;

  rows([
    [page('https://c.example/v/'), '[B](https://c.example/v/b)'],
    [page('/v/'), '[B](b)'],
  ]);
  rows(
    [
      [page('../v/'), '[B](https://a.example/v/b)'],
      [page('//c.example/'), '[B](https://c.example/b)'],
      [page('javascript:go()//'), '[B](https://a.example/docs/b)'],
      ['<base href="https://c.example/"><a href="#b">B</a>', '[B](#b)'],
    ],
    { urls: { base } },
  );

  test('is not our own site, and passes the URL rules', () => {
    const other = page('https://c.example/');
    expect(toMarkdown(other, { urls: { base, prefixes: { link: ['/'] } } })).toBe('B');
    expect(toMarkdown(other, { urls: { prefixes: { link: ['/'] } } })).toBe('B');
    expect(toMarkdown(other, { urls: { base, hosts: { a: ['a.example'] } } })).toBe('B');
  });

  test("counts in readable text, but not in HTML or against a mail's urls.base", () => {
    const other = page('https://c.example/');
    expect(toText(other, { text: 'readable', urls: { base } })).toBe('B (https://c.example/b)');
    expect(sanitize(other, { tidy: true, urls: { base } })).toContain('a.example/docs/b');
    expect(toMarkdown(other, { mail: true, urls: { base } })).toBe('[B](https://a.example/docs/b)');
  });
});

describe('small images', () =>
  rows([
    ['Hi <img alt="👩‍🔬" src="/e/7.png" width="20">!', 'Hi 👩‍🔬!'],
    ['<img class="emoji" alt=":tea:" src="/u/1f375.png?v=8">', '🍵'],
    ['<img class="emoji" alt=":ours:" src="/u/face.png">', '![:ours:](/u/face.png)'],
    ['<img alt="🍵" src="/photo.jpg" width="640">', '![🍵](/photo.jpg)'],
    ['a<img alt="🍵" src="/e.png" style="visibility:hidden">', 'a'],
    ['a<img src="/o.gif" style="width:1px!important;height:1px">', 'a'],
    ['a<a href="/t"><img src="/o.gif" width="0" height="0"></a>', 'a'],
    ['<img src="/a.jpg" width="1" style="width:300px">', '![](/a.jpg)'],
    ['<img src="/a.jpg" width="0" height="0" style="width:100%" alt="A">', '![A](/a.jpg)'],
  ]));

describe('players', () => {
  rows([
    ['<audio controls><source src="/s/a.mp3?t=1">No sound.</audio>', '[a.mp3](/s/a.mp3?t=1)'],
    ['See<video controls title="Tea" src="/a.mp4"><p>Sorry.</p></video>', 'See [Tea](/a.mp4)'],
    ['a <video autoplay src="/back.mp4">Sorry.</video>', 'a'],
  ]);

  test('a page after a missing end tag stays', () => {
    expect(toMarkdown(`<video src="/a.mp4"/><p>${'word '.repeat(100)}`)).toContain('word word');
  });

  test('a player that the policy drops leaves no link', () => {
    expect(toMarkdown('<video controls src="/a.mp4"></video>', { dropContent: ['video'] })).toBe(
      '',
    );
  });
});
