// Markup within the limits of depth and attributes, over which a tree builder would take too long.
import { inspect, sanitize, toText } from 'ferrule';
import DOMPurify from 'ferrule/dompurify';
import { expect, test } from 'vitest';
import { readWith } from '../../dist/src/html/diagnostics.js';
import { shapes } from '../../checks/linear/shapes.mjs';

/** The stream reader gives up on this. */
const TANGLED = '<a><table><a></a></table>';
const tooMuchWork = expect.objectContaining({
  code: 'ERR_LIMIT',
  limit: 'outputRatio',
  message: 'The markup takes too much work for its size; raise limits.outputRatio to allow it',
});

test.each([
  ['stale markers', 1e6],
  ['stale markers of templates', 1e6],
  ["Noah's Ark", 100e3],
  ["Noah's Ark with attributes", 500e3],
  ['stray end tags, deep', 1e6],
  ['distinct attribute names', 4e6],
])('%s: the tree reader stops', (name, size) => {
  expect(() => toText(TANGLED + shapes[name].make(size))).toThrow(tooMuchWork);
});

test('a repeated body counts as work', () => {
  const html = shapes['repeated body'].make(2e6);
  expect(() => sanitize(html, { document: true })).toThrow(tooMuchWork);
});

test.each([
  ["Noah's Ark with attributes", 500e3],
  ['paragraphs, deep', 1e6],
  ['distinct attribute names', 4e6],
])('%s: the last pass stops, though the stream reader finishes', (name, size) => {
  const html = shapes[name].make(size);
  const policy = { tags: ['*'], attributes: { '*': ['*'] } };
  expect(readWith('stream', html, policy)).toContain('<');
  expect(() => sanitize(html, { ...policy, verify: true })).toThrow(tooMuchWork);
});

test("an animation's long target is no more work than its length", () => {
  const html = shapes['long animation target'].make(100e3);
  expect(DOMPurify.sanitize(html)).toContain('<svg');
});

test('the attributes of a reopened element count, however short', () => {
  const html = shapes['reopened attributes'].make(0) + `<p>${'x'.repeat(400)}`.repeat(500);
  expect(() => sanitize(html)).toThrow('Reopened elements');
});

test('a pattern allows no long name, which a report would repeat for each attribute', () => {
  const [longest, tooLong] = [256, 257].map((length) => 'x'.repeat(length));
  expect(sanitize(`<${longest}>a`, { tags: ['*'] })).toBe(`<${longest}>a</${longest}>`);
  expect(inspect(`<${tooLong} a b>a`, { tags: ['*'] })).toEqual({
    html: 'a',
    removed: [{ kind: 'element', name: tooLong, reason: 'not-allowed' }],
  });
});

test('a report looks through a long list of link types once', () => {
  const html = shapes['link types'].make(4e6).replace('">', 'opener">');
  expect(inspect(html, { addAttributes: { a: ['rel'] } }).removed).toEqual([
    { kind: 'attribute', name: 'rel', tag: 'a', reason: 'value' },
  ]);
});

test('the budget can be raised', () => {
  const html = TANGLED + shapes['stray end tags, deep'].make(200e3);
  expect(() => sanitize(html)).toThrow(tooMuchWork);
  expect(sanitize(html, { limits: { depth: 512, outputRatio: Infinity } })).toContain(
    '</span>'.repeat(510),
  );
});

test.each([
  ['closed objects', '<object><p>a</object><b>b</b>'],
  ['closed templates', '<template><tr><td>a</td></tr></template><b>b</b>'],
  ['cells without end tags', '<table><tr><td><b>a</b><td>b</table>'],
  ['long names that repeat', '<span data-long-name=1>a</span>'],
])('any number of %s is ordinary', (_, unit) => {
  expect(readWith('tree', unit.repeat(50_000))).toBe(sanitize(unit).repeat(50_000));
});

test.each([2, 31, 32, 33, 500])('the first of a name counts among %i attributes', (count) => {
  const each = (value, prefix = 'data') =>
    Array.from({ length: count }, (_, i) => ` ${prefix}-${i}="${value}"`).join('');
  const html = `<p${each('a')} title="a"${each('b', 'DATA')} TITLE="b">x</p>`;
  const policy = { addAttributes: { p: ['data-*', 'title'] } };
  const expected = `<p${each('a')} title="a">x</p>`;
  expect(sanitize(html, policy)).toBe(expected);
  expect(sanitize(html, { ...policy, xhtml: true })).toBe(expected);
  expect(sanitize(html, { addAttributes: { p: ['title'] } })).toBe('<p title="a">x</p>');
});
