// Text that someone typed, and that a browser would take for markup.
import { inspect, sanitize, toMarkdown, toText } from 'ferrule';
import DOMPurify from 'ferrule/dompurify';
import sanitizeHtml from 'ferrule/sanitize-html';
import { describe, expect, test } from 'vitest';
import { readWith } from '../../dist/src/html/diagnostics.js';

const escaped = (text: string) => text.replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const ESCAPE = { preset: 'markdown', disallowed: 'escape' };

describe.each(['stream', 'tree'])('on the %s reader', (reader) => {
  test.each([
    '<textarea>',
    '<TITLE>',
    '<iframe>',
    '<Ann.Lee+news@a.example>',
    '<bounce=a@b.example>',
    '<mailto:ann@a.example>',
    '<https://a.example/b?c=d>',
    '<www.a.example/>',
  ])('%s is text, and what follows is markup', (typed) => {
    expect(readWith(reader, `<p>See ${typed} here.</p><p>Next`, {})).toBe(
      `<p>See ${escaped(typed)} here.</p><p>Next</p>`,
    );
  });

  test.each([
    ['<iframe src="/a"><b>b</b>', {}, '<b>b</b>'],
    ['<textarea rows=2>\n<b>b</b>', {}, '\n<b>b</b>'],
    ['<iframe><b>b</b>', { addTags: ['iframe'] }, '<iframe></iframe><b>b</b>'],
    ['<title>a</title>b<title>c', {}, 'b&lt;title&gt;c'],
    ['a<script>go()', {}, 'a'],
    ['a<style>b{}', {}, 'a'],
    ['<o:p>a</o:p><x@click="go()">b', {}, 'ab'],
    ['run <input> or <input type=text>', ESCAPE, 'run &lt;input&gt; or &lt;input type=text&gt;'],
  ])('%j under %j', (html, policy, expected) => {
    expect(readWith(reader, html, policy)).toBe(expected);
  });
});

test('a checkbox is still one in escape mode', () => {
  expect(sanitize('<input type=CHECKBOX>', ESCAPE)).toMatch(/^<input /);
});

test('text, Markdown and the report have the address', () => {
  const html = 'Ann <ann@a.example>';
  expect(toText(html)).toBe(html);
  expect(toMarkdown(html)).toBe('Ann \\<ann@a.example>');
  expect(inspect(html).removed).toEqual([
    { kind: 'element', name: 'ann@a.example', reason: 'escaped' },
  ]);
});

test('a style sheet after an unclosed title still hides', () => {
  expect(toMarkdown('<title id=a><style>.b{display:none}</style><p class=b>c</p>d')).toBe('d');
});

test("ammonia's preset and the drop-ins read as a browser does", () => {
  const html = 'Ann <ann@a.example>a<title><b>b';
  expect(sanitize(html, { preset: 'ammonia' })).toBe('Ann a&lt;b&gt;b');
  expect(DOMPurify.sanitize('Ann <ann@a.example>a<iframe><b>b')).toBe('Ann a');
  expect(sanitizeHtml('Ann <ann@a.example>a<textarea><b>b')).toBe('Ann a');
});
