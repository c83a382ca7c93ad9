// What `extract` takes for the content of different kinds of page.

import { extract } from 'ferrule';
import { describe, expect, test } from 'vitest';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i + 1)).join('\n');
const menu = (count) => `<ul>${times(count, (i) => `<li><a href="/${i}">Menu ${i}</a></li>`)}</ul>`;

const framed = (content, lang = 'en') => `<!doctype html>
<html lang="${lang}"><head><title>Brewing green tea</title></head><body>
  <header><a href="/">Teapot</a><nav>${menu(8)}</nav></header>
  <div class="cookie-notice" style="display: none">We use cookies.</div>
  ${content}
  <aside class="sidebar"><h3>Most read</h3>${menu(5)}</aside>
  <footer><p>© 2020 Teapot. All rights reserved.</p>${menu(4)}</footer>
</body></html>`;

const paragraph = (i) =>
  `<p>Step ${i} is to let the water cool, since leaves that meet boiling water turn bitter. ` +
  'Most people wait for two minutes, and then pour slowly along the side of the pot.</p>';
const article = (middle = '', end = '') =>
  `<main><article><h1>Brewing green tea</h1>${times(3, paragraph)}${middle}${paragraph(4)}${end}</article></main>`;

const FURNITURE = /Menu \d|Most read|All rights|cookies/;

describe.each(['html', 'markdown', 'text'])('as %s', (as) => {
  const contentOf = (page) => extract(page, { as }).content;

  test.each([
    ['an article', article(), ['Step 1', 'Step 4']],
    [
      'an article with no landmarks',
      `<div><div>${times(4, paragraph)}</div></div>`,
      ['Step 1', 'Step 4'],
    ],
    [
      'a page that is laid out in a table',
      `<table><tr><td>${menu(9)}</td><td><h1>Brewing green tea</h1>${times(4, paragraph)}</td></tr></table>`,
      ['Step 1', 'Step 4'],
    ],
    [
      "a forum's posts",
      `<main><h1>Brewing green tea</h1>${times(
        5,
        (i) =>
          `<div class="post"><a class="author" href="/u/${i}">user${i}</a><div class="message">${paragraph(i)}</div></div>`,
      )}</main>`,
      ['Step 1', 'Step 3', 'Step 5'],
    ],
    [
      'a listing',
      `<main><h1>Brewing green tea</h1>${times(
        8,
        (i) =>
          `<article><h2><a href="/t/${i}">The tea of garden ${i}</a></h2><p>Picked in spring ${i}, it tastes of grass, nuts and the sea.</p></article>`,
      )}</main>`,
      ['spring 1', 'spring 8'],
    ],
    [
      'an article with no spaces between its words',
      `<div>${times(4, (i) => `<p>第${i}步是把水放凉，因为沸水会让茶叶变苦。大多数人等两分钟，然后沿着壶壁慢慢地倒水。</p>`)}</div>`,
      ['第1步', '第4步'],
    ],
  ])('%s stays, and its frame goes', (_, content, wanted) => {
    const found = contentOf(framed(content));
    for (const words of wanted) expect(found).toContain(words);
    expect(found).not.toMatch(FURNITURE);
  });

  describe.each([
    ['code', '<pre>a = 1\n\nb = 2\n}</pre>', ['a = 1\n\nb = 2\n}']],
    [
      'a table',
      '<table><tr><th>Tea<th>°C<tr><td><a href="/s">Sencha</a><td>70<tr><td>Oolong<td>90</table>',
      ['°C', 'Sencha', '70', 'Oolong', '90'],
    ],
    ['a figure', '<figure><img src="/p.png"><figcaption>A pot</figcaption></figure>', ['A pot']],
  ])('%s stays whole', (_, part, wanted) => {
    test.each([
      ['amid the content', article(part)],
      ['at its end', article('', part)],
    ])('%s', (_place, content) => {
      const found = contentOf(framed(content));
      for (const words of wanted) expect(found).toContain(words);
    });
  });

  test('a footnote stays, wherever it stands', () => {
    const cites = `<p>Tea came to Japan with the monks, who drank it to stay awake.<sup><a href="#fn1">1</a></sup></p>`;
    const notes = '<footer><ol class="footnotes"><li id="fn1">Ibid., p. 4.</li></ol></footer>';
    expect(contentOf(framed(article(cites) + notes))).toContain('Ibid., p. 4.');
  });

  test.each(['Hi', '<nav><a href="/">Hi</a></nav>', '<footer>Hi</footer>', '<table><td>Hi'])(
    'a page with only %j gives it',
    (page) => expect(contentOf(page)).toContain('Hi'),
  );
});

test('HTML has no trace of what went', () => {
  const hidden = '<div hidden>Sign up</div><!-- advert --><style>p { color: red }</style>';
  const { content } = extract(framed(article(hidden)), { policy: { addTags: ['style'] } });
  expect(content).not.toMatch(/Sign up|hidden|advert|color|^\s|\s$|\n\s*\n/);
});

test('a ruby reading and an image stay in HTML', () => {
  const part = paragraph(9).replace(
    'pot',
    '<ruby>壺<rt>tsubo</rt></ruby> <img src="/p.png" alt="">',
  );
  expect(extract(framed(article(part))).content).toContain(
    '<ruby>壺<rt>tsubo</rt></ruby> <img src="/p.png" alt="">',
  );
});

test('a whole document keeps its title', () => {
  const { content } = extract(framed(article()), { policy: { document: true } });
  expect(content).toMatch(/<title>Brewing green tea<\/title>.*<body>.*Step 4/s);
  expect(content).not.toMatch(FURNITURE);
});

test('what `select` matches is the content', () => {
  const { content } = extract(framed(article()), { as: 'text', policy: { select: 'aside h3' } });
  expect(content).toBe('Most read');
});
