import { LimitError, sanitize, sanitizeAsync, toText } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { giveUpReason, readWith } from '../../dist/src/html/diagnostics.js';

const numbered = (count: number, part: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => part(i)).join('');
const attributes = (count: number) => numbered(count, (i) => ` a${i}=1`);
const reopened = (tag: string) =>
  `<p>${numbered(400, (i) => `<${tag} id=${i}>`)}${'<p>x'.repeat(5000)}`;

const MISNESTED = '<b><div></b></div>';
const TANGLED = '<a><table><a></a></table>';

test('of the prefixes below, only the last sends an input to the tree reader', () => {
  expect([MISNESTED, TANGLED].map((html) => giveUpReason(html))).toEqual([
    null,
    'misnested formatting',
  ]);
});

describe.each([
  ['stream reader', ''],
  ['stream reader with a draft', MISNESTED],
  ['tree reader', TANGLED],
])('on the %s', (_, prefix) => {
  test.each([
    ['nested divs', '<div>'.repeat(200_000), 'depth'],
    ['nested tags that are not allowed', '<x>'.repeat(200_000), 'depth'],
    ['nested tags that are dropped', '<template>'.repeat(200_000), 'depth'],
    ['attributes', `<p${attributes(100_000)}>`, 'attributes'],
    ['attributes after a stray <', `</></><<p${attributes(100_000)}>`, 'attributes'],
    ['attributes on an end tag', `<p></p${attributes(100_000)}>`, 'attributes'],
    ['attributes that end raw text', `<style>a</style${attributes(100_000)}>`, 'attributes'],
    ['attributes on an unfinished tag', `<p${attributes(100_000)}`, 'attributes'],
    ['reopened b', reopened('b'), 'outputRatio'],
    ['reopened tags that are not allowed', reopened('font'), 'outputRatio'],
    ['thousands of unclosed b', numbered(5000, (i) => `<p><b id=${i}>x`), 'outputRatio'],
    ['70 MB of text', 'x'.repeat(70e6), 'inputBytes'],
    ['70 MB of text in fewer units', '語'.repeat(23.4e6), 'inputBytes'],
  ])('%s end in a LimitError', (__, html, limit) => {
    for (const call of [sanitize, toText]) {
      expect(() => call(prefix + html)).toThrow(
        expect.objectContaining({
          code: 'ERR_LIMIT',
          limit,
          message: expect.stringContaining(`limits.${limit}`),
        }),
      );
    }
  });

  test('200,000 unclosed paragraphs are ordinary', () => {
    expect(sanitize(prefix + '<p>x'.repeat(200_000))).toBe(
      sanitize(prefix) + '<p>x</p>'.repeat(200_000),
    );
  });

  test('what only looks like many attributes is ordinary', () => {
    const tag = `<p${attributes(5000)}>`;
    const html = `<!--${tag}--><script>${tag}</p${attributes(5000)}></script><i title="${tag}"></i>`;
    expect(sanitize(prefix + html, { attributes: {} })).toBe(`${sanitize(prefix)}<i></i>`);
  });

  test('each limit is exact, and can be raised', () => {
    expect(sanitize(prefix + '<div>'.repeat(4096) + 'a')).toContain('<div>a</div>');
    expect(() => sanitize(prefix + '<div>'.repeat(4097))).toThrow(LimitError);
    expect(sanitize(prefix + '<span>'.repeat(5000), { limits: { depth: Infinity } })).toContain(
      '</span>'.repeat(5000),
    );
    expect(sanitize(`${prefix}<p${attributes(1024)}>`)).toContain('<p></p>');
    expect(() => sanitize(`${prefix}<p${attributes(1025)}>`)).toThrow(LimitError);
    expect(sanitize(`${prefix}<p${attributes(1025)}>`, { limits: { attributes: 1025 } })).toContain(
      '<p></p>',
    );
    expect(sanitize(`${prefix}é`, { limits: { inputBytes: prefix.length + 2 } })).toContain('é');
    expect(() => sanitize(`${prefix}é`, { limits: { inputBytes: prefix.length + 1 } })).toThrow(
      LimitError,
    );
    expect(() => sanitize(prefix + '&'.repeat(1e6), { limits: { outputRatio: 3 } })).toThrow(
      LimitError,
    );
    expect(sanitize(prefix + '&'.repeat(1e6), { limits: { outputRatio: 4 } })).toContain('&amp;');
  });
});

test('the stream reader meets depth and attribute limits by itself', () => {
  expect(() => readWith('stream', '<div>'.repeat(5000))).toThrow(LimitError);
  expect(() => readWith('stream', `<p${attributes(2000)}>`)).toThrow(LimitError);
});

test('limits hold for bytes and off the main thread', async () => {
  expect(() => sanitize(new Uint8Array(70e6))).toThrow(LimitError);
  await expect(sanitizeAsync('<div>'.repeat(5000))).rejects.toThrow(LimitError);
});
