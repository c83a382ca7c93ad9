import { inspect, presets, sanitize } from 'ferrule';
import katex from 'katex';
import MarkdownIt from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import { marked } from 'marked';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import mjml from 'mjml';
import { describe, expect, test } from 'vitest';
import { nodesOf } from '../support/reparse';
import { testRows } from '../support/rows';
import { soups } from '../support/soup';

test.each(Object.keys(presets))('presets.%s is frozen data that works as its name does', (name) => {
  const preset = presets[name];
  expect([presets, preset, preset.tags, preset.urls.schemes].every(Object.isFrozen)).toBe(true);
  const listsAlone = { ...JSON.parse(JSON.stringify(preset)), preset: 'ammonia' };
  for (const html of soups(300)) {
    expect(sanitize(html, preset)).toBe(sanitize(html, { preset: name }));
    expect(sanitize(html, listsAlone)).toBe(sanitize(html, { preset: name }));
  }
});

test('a preset can be spread and changed', () => {
  const policy = { ...presets.default, addTags: ['iframe'], removeTags: ['b'] };
  expect(sanitize('<iframe></iframe><b>x</b>', policy)).toBe('<iframe></iframe>x');
  expect(sanitize('<i>x</i>y', { ...presets.default, dropContent: ['i'] })).toBe('y');
});

describe('markdown', () => {
  const text = [
    '# Title\n\n- [x] done\n- [ ] open\n\n~~old~~ note[^1] again[^1] <https://a.org> ![b](c.png "d")',
    '| a | b |\n|:-:|--:|\n| 1 | 2 |\n\n```c++\nif (a < b) {}\n```\n\n3. three\n\n[^1]: The note.',
  ].join('\n\n');

  test.each([
    ['micromark', micromark(text, { extensions: [gfm()], htmlExtensions: [gfmHtml()] })],
    ['markdown-it', new MarkdownIt().use(footnotes).render(text)],
    ['marked', marked.parse(text.replace('[^1]: The note.', ''), { async: false })],
  ])('keeps all that %s writes', (_, html) => {
    expect(html).toContain('language-c++');
    expect(inspect(html, { preset: 'markdown' }).removed).toEqual([]);
  });

  testRows(
    [
      [
        'a checkbox is disabled, and no other input becomes one',
        {},
        '<input type=password name=a><input><input type=hidden><input type=CHECKBOX name=a>',
        '<input type="checkbox" disabled="">',
      ],
      ["the page's ids and classes are out of reach", {}, '<h2 id=login class=modal>', '<h2></h2>'],
      ['no anchor has a bare name', { links: { rel: false } }, '<a name=b>', '<a></a>'],
      [
        'idPrefix allows named anchors, in a copy too',
        { ...presets.markdown, preset: 'none', idPrefix: 'u-', links: { rel: false } },
        '<a name=b></a><a href=#b>',
        '<a name="u-b"></a><a href="#u-b"></a>',
      ],
      [
        'a link within the page opens no tab',
        { links: { rel: false, target: '_blank' } },
        '<a href=" #a"></a><a href="/#a"></a>',
        '<a href=" #a"></a><a href="/#a" target="_blank"></a>',
      ],
      ['idPrefix allows any id', { idPrefix: 'u-' }, '<h2 id=login>', '<h2 id="u-login"></h2>'],
    ],
    { preset: 'markdown' },
  );
});

describe('email', () => {
  test("keeps the body and the style rules of MJML's output", async () => {
    const { html } =
      await mjml(`<mjml><mj-head><mj-title>Offer</mj-title><mj-preview>Look</mj-preview></mj-head>
      <mj-body background-color="#eee"><mj-hero background-url="https://a.org/h.png" background-height="9px" background-width="9px"><mj-text>Hi</mj-text></mj-hero>
      <mj-section background-url="https://a.org/b.png"><mj-column>
      <mj-image src="cid:logo@a.org" href="https://a.org" /><mj-divider /><mj-text color="red">Hello</mj-text>
      <mj-button href="https://a.org/buy">Buy</mj-button></mj-column><mj-column><mj-spacer /><mj-table><tr><td>1</td></tr></mj-table>
      <mj-social><mj-social-element name="github" href="https://a.org">G</mj-social-element></mj-social>
      </mj-column></mj-section></mj-body></mjml>`);
    const result = inspect(html, { preset: 'email', document: true });
    const removed = result.removed.filter(({ tag }) => tag !== 'html').map(({ name }) => name);
    expect(new Set(removed)).toEqual(new Set(['#comment', 'meta', 'link', '@import']));
    expect(result.html).toContain('src="cid:logo@a.org"');
    expect(result.html).toMatch(/@media only screen and \(min-width:480px\)\{\.mj-column/);
  });

  testRows([
    [
      'nothing leaves its place',
      { preset: 'email' },
      '<p style="position:fixed;color:red">',
      '<p style="color:red"></p>',
    ],
  ]);
});

describe('mathml', () => {
  test.each([
    String.raw`x = \frac{-b \pm \sqrt[3]{b^2 - 4ac}}{2a}`,
    String.raw`\sum_{i=1}^n \int_0^\infty \overline{x}\,\text{if } \mathbb{R} \color{red}{y}`,
    String.raw`\begin{array}{c|l} a & b \\ \hline c & d \end{array} \binom{n}{k} \cancel{x} \phantom{y} \Big( \xrightarrow{f}`,
  ])("keeps KaTeX's MathML for %s", (tex) => {
    const html = katex.renderToString(tex, { output: 'mathml', displayMode: true });
    const result = inspect(html, { preset: ['default', 'mathml'], classes: { span: ['katex*'] } });
    expect(result.removed).toEqual([]);
    expect([...nodesOf(result.html)]).toEqual([...nodesOf(html)]);
  });

  test("with svg, classes and styles, keeps KaTeX's HTML", () => {
    const html = katex.renderToString(String.raw`\sqrt{\frac{a}{b}} \overrightarrow{AB}`);
    const addAttributes = { span: ['class', 'style', 'aria-hidden'], svg: ['style'] };
    expect(inspect(html, { preset: ['default', 'mathml', 'svg'], addAttributes }).removed).toEqual(
      [],
    );
  });
});

describe('svg', () => {
  testRows(
    [
      [
        'a drawing',
        {},
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"><title>A</title><filter id="f"><feGaussianBlur stdDeviation="2"></feGaussianBlur></filter><path d="M0 0" filter="url(#f)" style="fill:red"></path></svg>',
      ],
      [
        'names in any case',
        {},
        '<SVG VIEWBOX="0 0 1 1"><CLIPPATH/>',
        '<svg viewBox="0 0 1 1"><clipPath></clipPath></svg>',
      ],
      [
        'its tags mean nothing outside it',
        {},
        '<title>a</title><text>b</text><p id=c>',
        'b<p></p>',
      ],
      ['no HTML inside', {}, '<svg><foreignObject><p>a</p></foreignObject></svg>', '<svg></svg>'],
      [
        'use stays in the page',
        {},
        '<svg><use href="/a.svg#b"/><g fill="url(javascript:a)"/>',
        '<svg><use></use><g></g></svg>',
      ],
    ],
    { preset: ['default', 'svg'] },
  );

  test('an animation cannot set a URL', () => {
    const policy = { preset: 'svg', addTags: ['a', 'set'], addAttributes: { set: ['*'] } } as const;
    expect(
      sanitize('<svg><a><set attributeName=href to="javascript:go()"/>', policy),
    ).not.toContain('<set');
  });
});

test.each(['svg', 'drawing'] as const)(
  "%s keeps conditions, and a formula's baseline",
  (preset) => {
    const shapes = ['rect', 'path', 'image', 'use', 'tspan'].map(
      (tag) => `<${tag} systemLanguage="ru" requiredExtensions="a"></${tag}>`,
    );
    const html = `<svg style="vertical-align:-0.566ex"><switch>${shapes.join('')}</switch></svg>`;
    expect(sanitize(html, { preset })).toBe(html);
  },
);

test("under ammonia's preset, a link within the page gets a target too", () => {
  const policy = { preset: 'ammonia', links: { rel: false, target: '_blank' } } as const;
  expect(sanitize('<a href="#a">', policy)).toBe('<a href="#a" target="_blank"></a>');
});

describe('media', () => {
  testRows(
    [
      [
        'video',
        {},
        '<video controls="" src="https://a.org/v" poster="p.jpg"><track kind="captions" src="c.vtt"></video>',
      ],
      ['audio', {}, '<audio controls="" loop=""><source src="a.ogg" type="audio/ogg"></audio>'],
      [
        'picture',
        {},
        '<picture><source media="print" srcset="a.png"><img src="b.png" srcset="c.png 2x" sizes="9px" loading="lazy"></picture>',
      ],
      [
        'no autoplay, no script',
        {},
        '<video autoplay poster="javascript:go()" onplay=go()>',
        '<video></video>',
      ],
      ['an image in noscript', {}, '<noscript><img src="a.png"></noscript>', '<img src="a.png">'],
    ],
    { preset: ['default', 'media'] },
  );
});

describe('svg', () => {
  testRows(
    [
      [
        'a style says what an attribute may',
        {},
        '<svg><text style="font-size:40px;font-weight:bold;clip-path:url(#c);filter:url(#f);display:none">a</text></svg>',
      ],
      [
        'and what editors write',
        {},
        '<svg><mask style="mask-type:alpha"></mask><g style="mix-blend-mode:multiply;isolation:isolate"></g></svg>',
      ],
      ['HTML gains none of it', {}, '<p style="transform:scale(99);display:flex">', '<p></p>'],
      [
        'an embedded raster',
        { urls: { dataImages: true } },
        '<svg><image href="data:image/png;base64,AA"></image></svg>',
      ],
      [
        'what browsers do not draw',
        {},
        '<svg><metadata>a</metadata><flowRoot><rect/></flowRoot>',
        '<svg></svg>',
      ],
    ],
    { preset: ['default', 'svg'] },
  );
});
