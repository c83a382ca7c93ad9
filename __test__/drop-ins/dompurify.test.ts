import { execFileSync } from 'node:child_process';
import createOriginal from 'dompurify';
import { PolicyError } from 'ferrule';
import ours from 'ferrule/dompurify';
import { JSDOM } from 'jsdom';
import { describe, expect, test } from 'vitest';
import { ATTRIBUTES, DOM_PROPERTIES, TAGS } from '../../dist/src/drop-ins/dompurify/lists.js';
import { byPolicy } from '../../dist/src/drop-ins/dompurify/routes.js';
import { translate } from '../../dist/src/drop-ins/dompurify/translate.js';
import { dangersIn } from '../support/reparse';
import { hasSharedData, root, sharedHtml } from '../support/shared';
import { soups } from '../support/soup';
import { domOf, wellFormed } from '../support/well-formed';

const { window } = new JSDOM('');
const theirs = createOriginal(window);

const configs = {
  defaults: {},
  ALLOWED_TAGS: { ALLOWED_TAGS: ['p', 'B', 'a', 'img', '#comment'] },
  ALLOWED_ATTR: { ALLOWED_ATTR: ['href', 'title'] },
  ADD_TAGS: { ADD_TAGS: ['x-note'] },
  ADD_ATTR: { ALLOWED_ATTR: [], ADD_ATTR: ['class'] },
  FORBID_TAGS: { FORBID_TAGS: ['b', 'img', 'textarea'] },
  FORBID_ATTR: { FORBID_ATTR: ['style', 'data-id'] },
  USE_PROFILES: { USE_PROFILES: { html: true } },
  'USE_PROFILES without html': { USE_PROFILES: { svg: true, mathMl: true } },
  ALLOW_DATA_ATTR: { ALLOW_DATA_ATTR: false },
  ALLOW_ARIA_ATTR: { ALLOW_ARIA_ATTR: false },
  ALLOWED_URI_REGEXP: { ALLOWED_URI_REGEXP: /^(?:https|app):/ },
  ALLOW_UNKNOWN_PROTOCOLS: { ALLOW_UNKNOWN_PROTOCOLS: true },
  KEEP_CONTENT: { KEEP_CONTENT: false, FORBID_TAGS: ['b'] },
  'KEEP_CONTENT without text': { KEEP_CONTENT: false, ALLOWED_TAGS: ['p', 'b'] },
  FORBID_CONTENTS: { FORBID_CONTENTS: ['x-note', 'script', 'b'] },
  WHOLE_DOCUMENT: { WHOLE_DOCUMENT: true },
  SANITIZE_DOM: { SANITIZE_DOM: false },
  SANITIZE_NAMED_PROPS: { SANITIZE_NAMED_PROPS: true },
};

const idle = ours();
idle.addHook('uponSanitizeElement', () => {});

describe.each(Object.entries(configs))('%s', (_, config) => {
  test('gives the same bytes on well-formed HTML, with a hook and without', () => {
    for (const html of wellFormed(40)) {
      const expected = theirs.sanitize(html, config);
      expect(ours.sanitize(html, config), html).toBe(expected);
      expect(idle.sanitize(html, config), html).toBe(expected);
    }
  });

  test('lets nothing run', () => {
    const outputs = soups(150).flatMap((html) => [
      ours.sanitize(html, config),
      idle.sanitize(html, config),
    ]);
    // As in the original, media may have a data: URL, which cannot run there.
    expect(outputs.flatMap(dangersIn).filter((found) => found !== 'image[src]')).toEqual([]);
  });
});

test.each([
  [
    '<p><svg viewBox="0 0 1 1"><a href="app:a"><path d="M0" fill="url(#a)"/></a><use href="#a"/></svg><math><mi>x</mi></math>',
  ],
  ['<p><svg><a href="app:a">a</a></svg>', { ALLOW_UNKNOWN_PROTOCOLS: true }],
  [
    '<img src="data:image/svg+xml,a"><a href="data:text/html,a" type="a:b" title="a:b" for="c"></a>',
  ],
  ['<a href="\u00a0java\u2003script:go()" title="--> a" name="getElementById"></a>'],
  ['<p title="<a/>"></p>', { ALLOW_SELF_CLOSE_IN_ATTR: false }],
  ['<p lang="a:b"></p>', { ADD_URI_SAFE_ATTR: ['lang'] }],
  ['<p>a</p><style>a { color: red }</style><iframe>b</iframe><noscript>c</noscript>'],
  ['<style>a { color: red }</style>', { FORCE_BODY: true, RETURN_DOM: false }],
  ['<!DOCTYPE html><title>a</title>b', { WHOLE_DOCUMENT: true }],
  ['<!DOCTYPE html>b', { WHOLE_DOCUMENT: true, ADD_TAGS: ['!doctype'] }],
  [null],
  [7],
])('%j under %j', (html, config) => {
  expect(domOf(ours.sanitize(html, config))).toBe(domOf(theirs.sanitize(html, config)));
});

test('the default lists are those of the original', () => {
  const spy = createOriginal(window);
  const seen = {};
  spy.addHook('uponSanitizeElement', (_, event) => Object.assign(seen, event));
  spy.addHook('uponSanitizeAttribute', (_, event) => Object.assign(seen, event));
  spy.sanitize('<p id=a>');
  expect(new Set(Object.keys(seen.allowedTags))).toEqual(
    new Set([...Object.values(TAGS).flat(), '#text'].map((name) => name.toLowerCase())),
  );
  expect(new Set(Object.keys(seen.allowedAttributes))).toEqual(
    new Set(Object.values(ATTRIBUTES).flat()),
  );
  const shadowed = [];
  for (const object of [window.document, window.document.createElement('form')]) {
    for (const name in object) shadowed.push(name);
  }
  expect(shadowed.filter((name) => !DOM_PROPERTIES.has(name))).toEqual([]);
});

test.each([
  [
    'afterSanitizeAttributes',
    (node) => {
      if ('target' in node) {
        node.setAttribute('target', '_blank');
        node.setAttribute('rel', 'noopener');
      }
    },
  ],
  [
    'afterSanitizeAttributes',
    (node) => node.tagName === 'IMG' && !node.hasAttribute('src') && node.removeAttribute('alt'),
  ],
  [
    'uponSanitizeElement',
    (node, { tagName }) => tagName === 'b' && node.parentNode.removeChild(node),
  ],
  [
    'uponSanitizeElement',
    (_, { tagName, allowedTags }) => tagName.includes('-') && (allowedTags[tagName] = true),
  ],
  ['uponSanitizeAttribute', (_, event) => (event.keepAttr = event.attrName !== 'class')],
  ['uponSanitizeAttribute', (_, event) => event.attrName === 'title' && (event.attrValue += '!')],
  ['uponSanitizeAttribute', (_, event) => (event.forceKeepAttr = event.attrValue === 'app://open')],
])('a hook on %s does the same (%#)', (name, hook) => {
  const [mine, original] = [ours(window), createOriginal(window)];
  mine.addHook(name, hook);
  original.addHook(name, hook);
  for (const html of wellFormed(30))
    expect(mine.sanitize(html), html).toBe(original.sanitize(html));
});

test('a hook cannot let script through', () => {
  const purifier = ours();
  purifier.addHook('uponSanitizeElement', (_, { allowedTags }) => (allowedTags.script = true));
  purifier.addHook('uponSanitizeAttribute', (_, event) => (event.forceKeepAttr = true));
  purifier.addHook('afterSanitizeAttributes', (node) =>
    node.setAttribute('href', 'javascript:go()'),
  );
  expect(purifier.sanitize('<a onclick="go()"></a><script>go()</script>')).toBe('<a></a>');
});

test('hooks are removed one by one, by name or all at once', () => {
  const purifier = ours();
  const name = 'afterSanitizeAttributes';
  const [a, b, c] = ['a', 'b', 'c'].map((key) => (node) => node.setAttribute(key, ''));
  for (const hook of [a, b, c]) purifier.addHook(name, hook);
  expect([purifier.removeHook(name, a), purifier.removeHook(name)]).toEqual([a, c]);
  expect([purifier.sanitize('<p>'), ours.sanitize('<p>')]).toEqual(['<p b=""></p>', '<p></p>']);
  purifier.removeHooks(name);
  expect(purifier.removeHook(name)).toBeUndefined();
  purifier.addHook(name, a);
  purifier.removeAllHooks();
  expect(purifier.sanitize('<p>')).toBe('<p></p>');
});

describe('a whole page', () => {
  const page = (body) =>
    `<!DOCTYPE html><!--a--><html prefix="b"><head><title>c</title></head><body>${body}</body></html>`;
  const usual = page('<p onclick="go()" target="d">e<svg focusable="false"><use/></svg><!--f-->');

  test('needs no tree', () => {
    expect(byPolicy(usual, translate({})).html).toBe('<p>e<svg></svg></p>');
  });

  test('needs none for markup in a sheet that goes with the head', () => {
    const html = page('<style>p{top:0}</style>').replace('<title>', '<style><!-- --></style>$&');
    expect(byPolicy(html, translate({})).html).toBe(theirs.sanitize(html));
  });

  test.each([
    usual,
    page('<p>a</p><style><!-- p { color: red } --></style>'),
    page('<svg><style><![CDATA[ g { fill: red } ]]></style></svg>'),
    page('<svg><style>g { fill: red }<g></g></style></svg>'),
    `\r\n${usual}`,
    page('a&#13;b'),
    page('<p>a</p><style>/* <b> */ p { color: red }</style>'),
    page('<p>a</p><style title="></style>"><b></style>'),
    page('<select><style><b></style></select>'),
    page('<p is="x-a">b</p>'),
  ])('gives what the tree gives: %j', (html) => {
    expect(ours.sanitize(html)).toBe(idle.sanitize(html));
    expect(ours.removed).toEqual(idle.removed);
  });

  test('puts a prefixed id last, as the original does', () => {
    const [html, config] = [page('<p id="a" title="b"></p>'), { SANITIZE_NAMED_PROPS: true }];
    expect(ours.sanitize(html, config)).toBe(theirs.sanitize(html, config));
  });

  test('has one list of removals, which later hooks and settings do not change', () => {
    const purifier = ours();
    purifier.sanitize(page('<b onclick="go()">a</b>'));
    purifier.setConfig({ ALLOWED_TAGS: [] });
    purifier.addHook('uponSanitizeElement', () => expect.unreachable());
    expect(purifier.removed).toEqual([{ attribute: { name: 'onclick' }, from: { nodeName: 'B' } }]);
    expect(purifier.removed).toBe(purifier.removed);
    purifier.removed = [];
    expect(purifier.removed).toEqual([]);
  });
});

test('an id or a name that would hide a member of the DOM is removed, however it is typed', () => {
  for (const name of DOM_PROPERTIES) {
    const encoded = `&#${name.charCodeAt(0)};${name.slice(1)}`;
    const html = `<a id="${name}" NAME="${encoded}"></a><a id=" ${name}" name="${name}-"></a>`;
    expect(ours.sanitize(html)).toBe(`<a></a><a name="${name}-"></a>`);
  }
});

test('setConfig holds until clearConfig, and removed lists the last call', () => {
  const purifier = ours();
  purifier.setConfig({ ALLOWED_TAGS: ['b'] });
  expect(purifier.sanitize('<i><b onclick="">', { ALLOWED_TAGS: ['i'] })).toBe('<b></b>');
  expect(purifier.removed).toEqual([
    { element: { nodeName: 'I' } },
    { attribute: { name: 'onclick' }, from: { nodeName: 'B' } },
  ]);
  purifier.clearConfig();
  expect([purifier.sanitize('<i>'), purifier.removed, purifier.isSupported]).toEqual([
    '<i></i>',
    [],
    true,
  ]);
  expect(['/a', 'javascript:a'].map((url) => purifier.isValidAttribute('a', 'href', url))).toEqual([
    true,
    false,
  ]);
});

test.each([
  [{ RETURN_DOM: true }, 'RETURN_DOM'],
  [{ ADD_TAGS: ['script'] }, 'ADD_TAGS'],
  [{ ADD_ATTR: ['onclick'] }, 'ADD_ATTR'],
  [{ ALLOWED_ATTR: ['srcdoc'] }, 'ALLOWED_ATTR'],
])('%j is refused by name', (config, name) => {
  expect(() => ours.sanitize('', config)).toThrow(PolicyError);
  expect(() => ours.sanitize('', config)).toThrow(name);
});

test('both drop-ins load by require and by import', () => {
  const script = `
    import { createRequire } from 'node:module';
    import DOMPurify, { sanitize } from 'ferrule/dompurify';
    import sanitizeHtml from 'ferrule/sanitize-html';
    const require = createRequire(process.cwd() + '/');
    const isSame = require('ferrule/dompurify') === DOMPurify && require('ferrule/sanitize-html') === sanitizeHtml;
    console.log(sanitize('<br>'), sanitizeHtml('<br>'), isSame);`;
  expect(
    String(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: root })),
  ).toBe('<br> <br /> true\n');
});

test.skipIf(!hasSharedData).each([{}, { USE_PROFILES: { html: true } }])(
  'with %j, 95 in 100 real articles give the same DOM',
  (config) => {
    const pairs = sharedHtml('articles').map((html) => [
      ours.sanitize(html, config),
      theirs.sanitize(html, config),
    ]);
    expect(
      pairs.filter(([a, b]) => domOf(a) === domOf(b)).length / pairs.length,
    ).toBeGreaterThanOrEqual(0.95);
  },
);
