import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { LimitError, PolicyError, sanitize } from 'ferrule';
import { toHast } from 'ferrule/hast';
import { toHtml } from 'hast-util-to-html';
import { describe, expect, test } from 'vitest';
import { dangersIn } from '../support/reparse';
import { root } from '../support/shared';
import { soups } from '../support/soup';
import { typeCheck } from '../support/types';
import { POLICIES, nodesIn } from './support';

const first = (html, policy?) => toHast(html, policy).children[0];

describe('a refused URL', () => {
  const image = '<img src="https://secret.example/a.png" alt="A">';

  test.each([
    ['url-scheme', { urls: { schemes: ['mailto'] } }],
    ['url-host', { urls: { hosts: { img: ['b.example'] } } }],
    ['url-prefix', { urls: { prefixes: { resource: ['https://b.example/'] } } }],
    ['hook', { onUrl: () => null }],
    ['hook', { onAttribute: ({ name }) => (name === 'src' ? null : undefined) }],
  ])('is told with the reason %s', (reason, policy) => {
    expect(first(image, policy)).toStrictEqual({
      type: 'element',
      tagName: 'img',
      properties: { alt: 'A' },
      children: [],
      data: { refusedUrls: [{ attribute: 'src', reason }] },
    });
  });

  test('is told for each attribute, also where a part of the value stays', () => {
    const { properties, data } = first(
      '<img src="//[" srcset="javascript:secret 1x, /b.png 2x" style="color:red;background-image:url(/secret)">',
      {
        addAttributes: { img: ['srcset'] },
        styles: ['color', 'background-image'],
        onUrl: (url) => (url === '/b.png' ? url : null),
      },
    );
    expect(JSON.stringify(properties)).toMatch(/^(?!.*secret).*b\.png 2x.*red/);
    expect(data.refusedUrls).toEqual([
      { attribute: 'src', reason: 'hook' },
      { attribute: 'srcset', reason: 'url-scheme' },
      { attribute: 'style', reason: 'hook' },
    ]);
  });

  test('is told on each copy of a reopened link, and on nothing else', () => {
    const tree = toHast('<p><a href="javascript:go()">a<p onclick="go()">b</a><a href="/c">c');
    const told = [...nodesIn(tree)].filter((node) => node.data?.refusedUrls);
    expect(told.map(({ children }) => children[0].value).toSorted()).toEqual(['a', 'b']);
  });

  test('is told in a confined drawing', () => {
    const html = '<svg><style>a{fill:red}</style><use href="https://a.example/#b"/></svg>';
    expect(first(html, { preset: 'drawing' }).children[1].data).toEqual({
      refusedUrls: [{ attribute: 'href', reason: 'url-host' }],
    });
  });

  test("in a style sheet is not taken for the next element's", () => {
    const html = '<style>p{background:url(javascript:a)}</style><p style="color:red">a';
    const tree = toHast(html, { preset: 'email', styleScope: '#mail' });
    expect([...nodesIn(tree)].filter((node) => node.data?.refusedUrls)).toEqual([]);
  });
});

test.each(POLICIES)('a tree survives JSON, and is safe as HTML, under %s', (_, policy) => {
  for (const html of [...soups(150), '<img width="1e999" height="-0">']) {
    const tree = toHast(html, policy);
    expect(JSON.parse(JSON.stringify(tree))).toStrictEqual(tree);
    expect(dangersIn(toHtml(tree)), html).toEqual([]);
  }
});

test('an attribute that hast would take for another is left out', () => {
  const names = ['xlinkhref', 'httpequiv', 'classname', 'datafoo', 'constructor'];
  const html = `<p title="a" ${names.map((name) => `${name}="javascript:go()"`).join(' ')}>`;
  const policy = { addAttributes: { p: names } };
  expect(sanitize(html, policy)).toContain('xlinkhref');
  expect(first(html, policy).properties).toEqual({ title: 'a' });
});

test("a drawing's style sheet holds no character reference", () => {
  const html = '<svg><style>a{font-family:"&amp;quot;&amp;#34;"}</style></svg>';
  const sheet = first(html, { preset: 'drawing' }).children[0].children[0].value;
  expect(sheet).toContain(String.raw`"&\71 uot;&#\33 4;"`);
});

test('the tree of a context holds its content', () => {
  expect(toHtml(toHast('<td>a', { context: 'tr' }))).toBe('<td>a</td>');
});

test('a deep tree does not overflow the stack', () => {
  const depthOf = (tree) => [...nodesIn(tree)].length - 1;
  const html = '<div>'.repeat(50_000);
  expect(() => toHast(html)).toThrow(LimitError);
  expect(depthOf(toHast(html, { limits: { depth: Infinity } }))).toBe(50_000);

  const deep = '<div>'.repeat(4000);
  const throughJson = JSON.parse(JSON.stringify(toHast(deep)));
  expect(depthOf(throughJson)).toBe(sanitize(deep).match(/<div>/g).length);
});

test('takes what sanitize takes', () => {
  expect([toHast(null), toHast(undefined)]).toEqual([null, undefined]);
  expect(first(Buffer.from('caf\xe9', 'latin1'), { encoding: 'latin1' }).value).toBe('café');
  expect(() => toHast(1)).toThrow(expect.objectContaining({ code: 'ERR_INVALID_ARG_TYPE' }));
  for (const base of ['https://a.example/', 'https://b.example/']) {
    expect(first('<img src=c>', { urls: { base } }).properties.src).toBe(`${base}c`);
  }
});

test.each(['xhtml', 'svg'])('refuses the option %s, whatever the input', (option) => {
  for (const html of ['<p>a', null]) {
    expect(() => toHast(html, { [option]: true })).toThrow(PolicyError);
    expect(() => toHast(html, { [option]: true })).toThrow(`policy.${option}: it asks for XML`);
  }
});

test('loads where Node cannot require an ES module, and not with the root entry', () => {
  const program = `
    const isLoaded = () => Object.keys(require.cache).some((file) => /src.hast|property-info/.test(file));
    require('ferrule').sanitize('<b>');
    console.log(isLoaded(), require('ferrule/hast').toHast('<b>').children[0].tagName, isLoaded());`;
  const flags = process.features.require_module ? ['--no-experimental-require-module'] : [];
  const options = { cwd: root, encoding: 'utf8' } as const;
  expect(execFileSync(process.execPath, [...flags, '-e', program], options)).toBe('false b true\n');
});

test.each(['usage.mts', 'usage.cts'])('the types accept %s', (name) => {
  const file = join(import.meta.dirname, 'typed', name);
  expect(typeCheck(file, 'es2023')).toEqual({ stdout: '', status: 0 });
});
