import { sanitize, sanitizeAsync, sanitizeSvg, toMarkdown, toText } from 'ferrule';
import DOMPurify from 'ferrule/dompurify';
import sanitizeHtml from 'ferrule/sanitize-html';
import { parseFragment, serialize } from 'parse5';
import { expect, test } from 'vitest';
import { readWith } from '../../dist/src/html/diagnostics.js';

function depthOf(html: string) {
  let [level, depth] = [[parseFragment(html)], -1];
  for (; level.length > 0; depth++)
    level = level.flatMap((node) => node.childNodes.filter((child) => child.tagName));
  return depth;
}

const CONTENT = '<p>Last <a href="/a">link<img src="/b"></a></p>';
const TABLE = '<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>';

const DEEP = {
  thread: '<div><blockquote>word '.repeat(2040),
  fonts: '<font color="red" face="Arial">word '.repeat(4090),
  lists: '<ul><li>word '.repeat(2040),
  tables: '<table><tr><td>word '.repeat(1020),
  emphasis: '<b><i>word '.repeat(2040),
};

test.each(Object.entries(DEEP))('every output has all the words of deep %s', async (_, html) => {
  const count = (text: string) => text.match(/\bword\b/g).length;
  const pages = [
    sanitize(html),
    readWith('tree', html),
    await sanitizeAsync(html, { preset: 'email', tidy: true, linkify: true, verify: true }),
    sanitize(html, { xhtml: true }),
    DOMPurify.sanitize(html),
    sanitizeHtml(html),
    sanitizeHtml(html, { transformTags: { '*': (tagName, attribs) => ({ tagName, attribs }) } }),
  ];
  expect(pages[1]).toBe(pages[0]);
  expect(sanitize(pages[0])).toBe(pages[0]);
  expect(serialize(parseFragment(pages[0]))).toBe(pages[0]);
  for (const page of pages) expect(depthOf(page)).toBeLessThanOrEqual(510);
  for (const text of [...pages, toText(html), toMarkdown(html).replace(/[*_]/g, '')])
    expect(count(text)).toBe(count(html));
});

test.each([CONTENT, TABLE])('deep wrappers leave room for %s', (content) => {
  for (const wrapper of ['<div><blockquote>', '<span>', '<font>'])
    expect(sanitize(wrapper.repeat(2000) + content)).toContain(sanitize(content));
});

test('many different wrappers stop at the same depth', () => {
  const tags = 'b i u s em strong small sub sup span code kbd mark'.split(' ');
  expect(depthOf(sanitize(`${`<${tags.join('><')}>`.repeat(100)}<br>`))).toBe(510);
});

test('what is hidden stays hidden when it is too deep to keep', () => {
  expect(sanitize(`${'<div>'.repeat(600)}<div hidden>secret</div>a`)).not.toContain('secret');
});

test('thousands of different formatting tags are read, but not searched without end', () => {
  const fonts = Array.from({ length: 4000 }, (_, i) => `<font color=#${i}>`).join('');
  expect(toText(`${fonts}a`)).toBe('a');
  expect(() => toText(fonts + '<font></font>'.repeat(50_000))).toThrow('too much work');
});

test('Markdown keeps a link at any depth', () => {
  expect(toMarkdown('<div>'.repeat(4000) + CONTENT)).toBe('Last [link![](/b)](/a)');
});

test('a deep drawing keeps its shapes', () => {
  const groups = `${'<g>'.repeat(4000)}<path d="M0 0"/>${'</g>'.repeat(4000)}`;
  expect(sanitizeSvg(`<svg xmlns="http://www.w3.org/2000/svg">${groups}</svg>`)).toContain('<path');
});

test("a depth that is set, and ammonia's preset, leave the nesting as it is", () => {
  const html = '<div>'.repeat(600);
  expect(depthOf(sanitize(html, { limits: { depth: 600 } }))).toBe(600);
  expect(depthOf(sanitize(html, { preset: 'ammonia' }))).toBe(600);
});
