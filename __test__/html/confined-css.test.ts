import { PolicyError, type Policy, inspect, presets, sanitize } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { loadingSoups } from '../support/css-soup';
import { testRows } from '../support/rows';

const scoped: Policy = { addTags: ['style'], styles: ['*'], styleScope: '.m' };
const drawing: Policy = { preset: 'drawing' };
const svg = (content: string) => `<svg>${content}</svg>`;
const unstamped = (html: string) => html.replace(/svg-[\da-f]{20}/g, 'S');

/** What stays of the declarations, which must be the same in every place where CSS is confined. */
function confined(css: string) {
  const inDrawing = { ...drawing, styles: ['*'] };
  const all = [
    /style="(.*)"/.exec(sanitize(`<p style="${css}">`, scoped)),
    /\{(.*)\}/.exec(sanitize(`<style>p{${css}}</style>`, scoped)),
    /style="(.*)"/.exec(sanitize(svg(`<g style="${css}"/>`), inDrawing)),
    /\{(.*)\}/.exec(sanitize(svg(`<style>g{${css}}</style>`), inDrawing)),
  ].map((match) => unstamped(match?.[1] ?? ''));
  expect(new Set(all).size).toBe(1);
  return all[0];
}

describe('functions', () => {
  test.each([
    'background:if(style(--role:admin):url(https://b.example/x))',
    'color:I\\46(style(--role:admin):red)',
    'width:calc(sibling-count() * 1px)',
    'z-index:sibling-index()',
    '--a:var(--b,[inherit(--role)])',
    'color:--page-function()',
    'width:anchor-size(--a width)',
    'background:-moz-element(#a)',
    'background:paint(a)',
    'content:counter(a)',
    'width:attr(data-a type(*))',
    'width:env(a)',
    'width:not-yet-invented(1)',
  ])('%s is removed only where CSS is confined', (css) => {
    expect(confined(css)).toBe('');
    expect(sanitize(`<p style="${css}">`, { styles: ['*'] })).toContain('style=');
  });

  test.each([
    'color:light-dark(RGB(0 0 0),var(--a,color-mix(in srgb,red,blue)))',
    'width:clamp(1px,calc((1em + 2px) * 2),max(1%,2px))',
    'background:-webkit-gradient(linear,0 0,0 100%,from(red),color-stop(.5,red),to(blue))',
    'background:-moz-linear-gradient(red,blue)',
    'transform:translateX(1px) rotate(1deg)',
    'filter:drop-shadow(0 0 1px red)',
    'grid-template-columns:repeat(2,minmax(0,1fr))',
    'content:attr(data-label)',
  ])('%s stays', (css) => expect(confined(css)).toBe(css));

  test('a removal is reported', () => {
    const { removed } = inspect('<p style="width:sibling-count()">', scoped);
    expect(removed).toMatchObject([{ name: 'width', reason: 'not-allowed' }]);
  });

  testRows([
    [
      'in conditions',
      scoped,
      '<style>@media (width:calc(1px*sibling-count())){p{top:0}}@supports style(--a){p{top:0}}' +
        '@supports not (selector(:is(a))){p{top:0}}</style>',
      '<style>@supports not (selector(:is(a))){.m p{top:0}}</style>',
    ],
    [
      'in presentation attributes',
      drawing,
      svg('<g fill="if(else:red)" opacity="sibling-count()" transform=" scale(2)skewX (1)"></g>'),
      svg('<g transform=" scale(2)skewX (1)"></g>'),
    ],
    [
      'in those of a scoped message',
      { preset: 'svg', styleScope: '.m' },
      svg('<rect width="calc(1px*sibling-count())"></rect>'),
      svg('<rect></rect>'),
    ],
    [
      'in those of a formula',
      { preset: 'mathml', styleScope: '.m' },
      '<math><mi mathsize="calc(1px*sibling-count())" mathcolor="rgb(1,2,3)">a</mi></math>',
      '<math><mi mathcolor="rgb(1,2,3)">a</mi></math>',
    ],
    [
      'in animations',
      drawing,
      svg('<animate attributeName="x" values="1;sibling-count()" to="if(else:1)"></animate>'),
      svg('<animate attributeName="x"></animate>'),
    ],
  ]);
});

describe('pseudo-classes and pseudo-elements', () => {
  const keeps = (selector: string) => {
    const sheet = `<style>${selector}{color:red}</style>`;
    return [sanitize(sheet, scoped), sanitize(svg(sheet), drawing)].map((out) => /red/.test(out));
  };

  test.each([
    'p:read-write',
    'p:READ-\\6f nly',
    'p:not(:read-write)',
    'p:has(:disabled)',
    'p:default',
    'p:nth-child(1 of :enabled)',
    'p:host',
    'p::backdrop',
    'p:state(a)',
    'p:new-child',
  ])('%s is removed', (selector) => expect(keeps(selector)).toEqual([false, false]));

  test.each(['a:HOVER', 'p:first-child::before', 'p::-moz-selection', ':checked+p', 'p:lang(de)'])(
    '%s stays',
    (selector) => expect(keeps(selector)).toEqual([true, true]),
  );
});

describe("the page's names", () => {
  test.each([
    ['--n:fade;animation:var(--n) 1s', '--n:fade'],
    ['animation-name:attr(title)', ''],
    ['all:var(--n)', ''],
    ['-moz-animation:fade 1s', '-moz-animation:fade-S 1s'],
    ['animation:important 1s!important', 'animation:important-S 1s!important'],
    ['animation:1s auto', 'animation:1s auto-S'],
    ['animation:fade calc(var(--n)*1s)', 'animation:fade-S calc(var(--n)*1s)'],
    ['counter-increment:a;anchor-name:--a;position-anchor:--a;view-transition-name:a', ''],
    ['animation-timeline:--a;timeline-scope:--a;--timeline:1', '--timeline:1'],
  ])('%s becomes "%s", also without @keyframes', (css, expected) => {
    expect(confined(css)).toBe(expected);
  });

  const stamp = 'data-sheet="svg-0123456789abcdef0123"';
  testRows([
    [
      'a confined sheet has no title',
      { ...scoped, addAttributes: { '*': ['title'] } },
      '<style title="x"></style><p title="x"></p>',
      '<style></style><p title="x"></p>',
    ],
    [
      'nor by a pattern, in a drawing',
      { ...drawing, addAttributes: { style: ['t*'] } },
      svg('<style title="x"></style>'),
      svg('<style></style>'),
    ],
    ['any other sheet may', { addTags: ['style'] }, '<style title="x"></style>'],
    ...['data-*', 'data-sheet'].map((name): [string, Policy, string, string] => [
      `${name} allows no stamp`,
      { addAttributes: { '*': [name] } },
      `<p ${stamp}></p><p data-sheet="Sheet1"></p>`,
      '<p></p><p data-sheet="Sheet1"></p>',
    ]),
    [
      'no animation sets one',
      drawing,
      svg('<set attributeName="data-sheet" to="a"></set>'),
      svg(''),
    ],
  ]);

  test('no policy sets a stamp', () => {
    const setAttributes = { p: { 'data-sheet': 'svg-0123456789abcdef0123' } };
    expect(() => sanitize('<p>', { setAttributes })).toThrow(PolicyError);
  });
});

describe('animation values', () => {
  const { tags, attributes } = presets.drawing;
  const url = 'https://b.example/x';

  test.each(['from', 'to', 'by'])('%s is one value', (name) => {
    const html = svg(`<set attributeName="mask" ${name}="/*;a/*/url(${url})/**/alpha"/>`);
    const { html: kept, removed } = inspect(html, drawing);
    expect(kept).toBe(svg('<set attributeName="mask"></set>'));
    expect(removed).toMatchObject([{ name, reason: 'url-host' }]);
    const shown: string[] = [];
    sanitize(html, { tags, attributes, onUrl: (one) => void shown.push(one) } as Policy);
    expect(shown).toEqual([url]);
  });

  test.each([`/*;url(${url});*/`, `\u2003url(${url})`, `/**/\u3000url(${url})`])(
    'values="%s" hides no URL',
    (values) => {
      const html = svg(`<animate attributeName="mask" values="${values}"/>`);
      const policy = { tags, attributes, urls: { schemes: ['mailto'] } } as Policy;
      expect(sanitize(html, policy)).toBe(svg('<animate attributeName="mask"></animate>'));
    },
  );

  test('a hook cannot make an image of a reference', () => {
    const html = sanitize(svg('<set attributeName="fill" to="url(#a)"/>'), {
      ...drawing,
      onAttribute: ({ value }) => (value === 'fill' ? 'cursor' : value),
    });
    expect(html).toBe(svg('<set to="url(#a)"></set>'));
  });
});

describe('a fragment that a browser would fetch', () => {
  const images =
    '<g style="background:url(#a);--a:url(#a);mask:image-set(url(#a) 1x)" cursor="url(#a),auto">' +
    '</g><image href="#a"></image><set attributeName="cursor" to="url(#a),auto"></set>';
  const without = '<g></g><image></image><set attributeName="cursor"></set>';
  const hosts = { g: [], image: [], set: [] };

  testRows(
    [
      ['is removed from a drawing', {}, svg(images), svg(without)],
      ['also where no host is listed', { urls: { hosts } }, svg(images), svg(without)],
      [
        'a reference stays',
        { urls: { hosts, relative: 'deny' } },
        svg('<g style="fill:var(--a,url(#a));mask:url(#a)" clip-path="url(#a)"></g>'),
      ],
      [
        'and starts with its #',
        {},
        svg(`<use href=" #a"></use><g fill="url(' #a')"></g>`),
        svg('<use href="#a"></use><g fill="url(&quot;#a&quot;)"></g>'),
      ],
    ],
    drawing,
  );

  testRows([
    [
      'is a relative URL',
      { styles: ['background'], urls: { relative: 'deny' } },
      '<p style="background:url(#a)"></p>',
      '<p></p>',
    ],
  ]);
});

test('drawings that try to load keep only references, and are the same after a second pass', () => {
  const kept = new Set<string>();
  for (const input of loadingSoups(2000, '/far/')) {
    const html = sanitize(input, drawing);
    expect(sanitize(html, { ...drawing, onUrl: (url) => void kept.add(url) }), input).toBe(html);
  }
  expect(kept).toContain('#a');
  expect([...kept].filter((url) => !url.startsWith('#'))).toEqual([]);
});
