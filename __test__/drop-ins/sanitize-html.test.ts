import { PolicyError } from 'ferrule';
import ours from 'ferrule/sanitize-html';
import theirs from 'sanitize-html';
import { describe, expect, test } from 'vitest';
import { dangersIn } from '../support/reparse';
import { hasSharedData, sharedHtml } from '../support/shared';
import { soups } from '../support/soup';
import { domOf, wellFormed } from '../support/well-formed';

const allowedTags = [...theirs.defaults.allowedTags, 'img', 'iframe', 'input'];
const styled = { '*': ['style'] };

const generalOptions = {
  defaults: {},
  allowedTags: { allowedTags: ['p', 'b', 'a', 'img', 'br', 'font', 'x-note', 'textarea'] },
  'no tags': { allowedTags: [], allowedAttributes: {} },
  globs: { allowedAttributes: { '*': ['data-*', 'title', 'hidden', 'class', 'lang'], a: ['hr*'] } },
  'value lists': {
    allowedAttributes: {
      p: [{ name: 'class', multiple: true, values: ['note'] }],
      td: [{ name: 'id', values: ['intro'] }],
    },
  },
  allowedClasses: { allowedClasses: { '*': ['big-*'], p: ['note'] } },
  'allowedClasses false': { allowedClasses: { p: false, li: [] } },
  'allowedClasses RegExp': { allowedClasses: { '*': [/^big-\d$/], p: ['no*'] } },
  styles: { allowedAttributes: styled },
  allowedStyles: {
    allowedAttributes: styled,
    allowedStyles: { '*': { color: [/^red$/] }, p: { 'font-size': [/px$/] } },
  },
  parseStyleAttributes: { allowedAttributes: styled, parseStyleAttributes: false },
  allowedSchemes: { allowedTags, allowedSchemes: ['https', 'app'] },
  allowedSchemesByTag: { allowedTags, allowedSchemesByTag: { img: ['http', 'app'] } },
  allowProtocolRelative: { allowedTags, allowProtocolRelative: false },
  escape: { disallowedTagsMode: 'escape' },
  preserveEscapedAttributes: { disallowedTagsMode: 'escape', preserveEscapedAttributes: true },
  recursiveEscape: { disallowedTagsMode: 'recursiveEscape' },
  completelyDiscard: { disallowedTagsMode: 'completelyDiscard' },
  nonTextTags: { nonTextTags: ['script', 'style', 'font'] },
  'nonTextTags without script': { nonTextTags: [] },
  nonBooleanAttributes: {
    allowedTags,
    allowedAttributes: { '*': ['title', 'hidden', 'alt'] },
    nonBooleanAttributes: [],
  },
  'nonBooleanAttributes *': {
    allowedAttributes: { '*': ['title', 'hidden'] },
    nonBooleanAttributes: ['*'],
  },
  allowedEmptyAttributes: {
    allowedAttributes: { '*': ['title'] },
    allowedEmptyAttributes: ['title'],
  },
  selfClosing: { allowedTags, selfClosing: ['br'] },
  nestingLimit: { nestingLimit: 3, allowedTags: ['div', 'p', 'b', 'i', 'em', 'span'] },
  transformTags: {
    transformTags: {
      b: 'strong',
      font: theirs.simpleTransform('span', { title: 't' }),
      a: (tagName, attribs) => ({
        tagName,
        attribs: { ...attribs, target: '_blank', onclick: 'go()' },
      }),
      '*': (tagName, attribs) => ({ tagName: tagName === 'u' ? 'i' : tagName, attribs }),
    },
  },
  exclusiveFilter: { exclusiveFilter: (frame) => frame.tag === 'a' && !frame.text.trim() },
  excludeTag: {
    allowedTags,
    exclusiveFilter: (frame) => frame.tag === 'a' && !frame.attribs.href && 'excludeTag',
  },
  mediaChildren: { allowedTags, exclusiveFilter: (frame) => frame.mediaChildren.length > 0 },
  textFilter: { textFilter: (text, tag) => (tag === 'b' ? text : text.replace('...', '…')) },
};

describe.each(Object.entries(generalOptions))('%s', (_, options) => {
  test('gives the same bytes on well-formed HTML', () => {
    for (const html of wellFormed(150))
      expect(ours(html, options), html).toBe(theirs(html, options));
  });

  test('lets nothing run', () => {
    expect(soups(150).flatMap((html) => dangersIn(ours(html, options)))).toEqual([]);
  });
});

const frames = [
  'https://www.youtube.com/a',
  '//player.vimeo.com/b',
  'https://notvimeo.com/',
  '/c',
  '\\\\evil.example/',
]
  .map((url) => `<iframe src="${url}"></iframe>`)
  .join('');
const framed = { allowedTags, allowedAttributes: { iframe: ['src'] } };

test.each([
  [frames, { ...framed, allowedIframeHostnames: ['www.youtube.com'] }],
  [frames, { ...framed, allowedIframeDomains: ['vimeo.com'], allowIframeRelativeUrls: true }],
  [frames, { ...framed, allowIframeRelativeUrls: false }],
  [
    '<iframe sandbox="allow-scripts"></iframe>',
    {
      allowedTags,
      allowedAttributes: { iframe: [{ name: 'sandbox', multiple: true, values: ['allow-forms'] }] },
    },
  ],
  [
    '<img srcset="a.png 1x,javascript:go() 2x"><input disabled>',
    { allowedTags, allowedAttributes: { '*': ['srcset', 'disabled'] } },
  ],
  [
    '<p data-to="javascript:go()">',
    {
      allowedAttributes: { p: ['data-*'] },
      allowedSchemesAppliedToAttributes: ['href', 'src', 'data-to'],
    },
  ],
  ['a<html><body><p>b</p></body></html>c', { enforceHtmlBoundary: true }],
  [
    '<!DOCTYPE html><html><head><title>a</title></head><body>b</body></html>',
    { allowedTags: ['html', 'head', 'title', 'body'] },
  ],
  ['<html><body>b</body></html>', { allowedTags: ['html', 'head', 'body'] }],
  ['<style>a > b { color: red }</style>', { allowedTags: ['style'], allowVulnerableTags: true }],
  [
    '<svg><path d="M0"></path></svg>',
    { allowedTags: ['svg', 'path'], allowedAttributes: { path: ['d'] }, selfClosing: ['path'] },
  ],
  ['<tr><td>a</td></tr>', {}],
  ['<td>a</td>', {}],
  ['<svg> <g><title>a</title><style>b</style></g></svg><math><mi>&lt;c</mi></math>', {}],
  ['<noscript><p>a</p></noscript><svg><text>b</text></svg><template>c</template>', {}],
  ['Write to <desk@example.org> or <b', { disallowedTagsMode: 'escape' }],
  [
    '<a href="/a">old</a>',
    { transformTags: { a: (tagName, attribs) => ({ tagName, attribs, text: '<new>' }) } },
  ],
  [
    '<ol foo="1"></ol>',
    {
      allowedAttributes: { ul: ['*o', 'class'] },
      transformTags: { ol: ours.simpleTransform('ul', { class: 'a' }, false) },
    },
  ],
  [7, undefined],
  [null, undefined],
])('%j under %j', (html, options) => {
  expect(ours(html, options)).toBe(theirs(html, options));
});

test('onOpenTag and onCloseTag hear the same', () => {
  for (const html of [...wellFormed(40), '<ul><li>a<li><b>b</ul></p></i>']) {
    const [mine, original] = [ours, theirs].map((sanitize) => {
      const calls = [];
      const note = (...args) => calls.push(structuredClone(args));
      sanitize(html, { onOpenTag: note, onCloseTag: note });
      return calls;
    });
    expect(mine).toEqual(original);
  }
});

test('the defaults are the same, and changes to them or to the options count', () => {
  const nonBooleanAttributes = theirs.defaults.nonBooleanAttributes.filter(
    (name) => !name.startsWith('on'),
  );
  expect(ours.defaults).toEqual({ ...theirs.defaults, nonBooleanAttributes });
  ours.defaults.allowedTags.push('font');
  expect(ours('<font></font>')).toBe('<font></font>');
  ours.defaults.allowedTags.pop();
  expect(ours('<font></font>')).toBe('');
  const html = '<p class="a b"></p>';
  expect([/a/, /b/].map((name) => ours(html, { allowedClasses: { p: [name] } }))).toEqual([
    '<p class="a"></p>',
    '<p class="b"></p>',
  ]);
});

test('what a callback returns is filtered', () => {
  const options = {
    textFilter: () => '<b onclick="go()">a</b><script>go()</script>',
    transformTags: {
      p: () => ({ tagName: 'a', attribs: { href: 'javascript:go()', '><img': '' } }),
    },
  };
  expect(ours('<p>x</p>', options)).toBe('<a><b>a</b></a>');
});

test('allowedStyles lets no other property hide in a value', () => {
  const options = { allowedAttributes: styled, allowedStyles: { '*': { color: [/./] } } };
  for (const style of ["color:url(a'b);top:0;')", "color:'a\n;top:0;'", 'color:url(a(b);top:0;)']) {
    expect(ours(`<p style="${style}"></p>`, options)).toBe('<p></p>');
  }
});

test.each([
  [{ allowedTags: ['script'], allowVulnerableTags: true }, 'allowedTags'],
  [{ allowedTags: 'b script' }, 'allowedTags'],
  [{ allowedAttributes: { a: ['onclick'] } }, 'allowedAttributes'],
  [{ allowedAttributes: { a: ['on*'] } }, 'allowedAttributes'],
  [{ allowedSchemes: ['javascript'] }, 'allowedSchemes'],
  [{ allowedScriptDomains: ['a.org'] }, 'allowedScriptDomains'],
])('%j is refused by name', (options, name) => {
  expect(() => ours('', options)).toThrow(PolicyError);
  expect(() => ours('', options)).toThrow(new RegExp(`^${name}: `));
});

test.skipIf(!hasSharedData).each([
  ['defaults', {}],
  [
    'images and classes',
    {
      allowedTags,
      allowedAttributes: { ...theirs.defaults.allowedAttributes, '*': ['class', 'id'] },
    },
  ],
  ['transformTags', generalOptions.transformTags],
])('with %s, 98 in 100 real articles give the same DOM', (_, options) => {
  const pairs = sharedHtml('articles').map((html) => [ours(html, options), theirs(html, options)]);
  expect(
    pairs.filter(([a, b]) => domOf(a) === domOf(b)).length / pairs.length,
  ).toBeGreaterThanOrEqual(0.98);
});

test('an own __proto__ is refused', () => {
  const options = JSON.parse('{ "__proto__": { "allowedTags": [] } }');
  expect(() => ours('<b>x</b>', options)).toThrow('__proto__: there is no such option');
});

test.each([
  'java\x01script:go()',
  'java script:go()',
  'java<!-- -->script:go()',
  'java<!<!-- -->-- -->script:go()',
  '<!-- -->x:a',
  '/<!-- -->/a.org',
  '/ /a.org',
  'a<!--b:c',
  'ht tp://a.org',
  'a/b c:d',
])('reads the scheme of %j as the original does', (url) => {
  const options = { allowedTags, allowProtocolRelative: false };
  const candidate = url.replaceAll(' ', '');
  const html = `<a href="${url}">a</a><img src="${url}" srcset="${candidate} 2x, b.png 3x" />`;
  expect(ours(html, options)).toBe(theirs(html, options));
});
