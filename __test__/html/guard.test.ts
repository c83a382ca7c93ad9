// Whoever makes an element, a parser reads it as it was written and inside its container.
import { inspect, presets, sanitize } from 'ferrule';
import DOMPurify from 'ferrule/dompurify';
import sanitizeHtml from 'ferrule/sanitize-html';
import { parse, serialize } from 'parse5';
import { describe, expect, test } from 'vitest';
import { silenceWarnings } from '../drop-ins/support/warnings';
import { nests } from '../support/nests';
import { testRows } from '../support/rows';
import { seeded, soups } from '../support/soup';

silenceWarnings();

testRows([
  ['after tidy', { context: 'h1', tidy: true }, '<span><h2>x</h2></span>y', 'x y'],
  ['in ruby text', { context: 'rt' }, 'a<rt>b</rt>c', 'abc'],
  ['in a ruby base', { context: 'rb', tags: ['rtc'] }, 'a<rtc>b</rtc>c', 'abc'],
  ['in an option', { context: 'option' }, 'a<hr>b', 'a b'],
  ['in a group of options', { context: 'optgroup', tags: ['optgroup'] }, '<optgroup>a', 'a'],
  ['without keepMeaning', { context: 'p', keepMeaning: false }, '<div>a', 'a'],
  ['in a row, without keepMeaning', { context: 'tr', keepMeaning: false }, 'a', '<td>a</td>'],
]);

test('a hook puts no text outside the body', () => {
  const page = '<html><head> <title>a</title></head> <body>b';
  const shout = (text: string) => `${text}!`;
  const expected = '<html><head><title>a!</title></head><body>b!</body></html>';
  for (const more of [{}, { tidy: true }, { onUrl() {} }]) {
    expect(sanitize(page, { document: true, onText: shout, ...more })).toBe(expected);
  }
});

test("a drawing's removals are reported in their places", () => {
  const html = '<svg><set href="#none" onend=a></set><script></script></svg><x-y>';
  const { removed } = inspect(html, { preset: 'drawing' });
  expect(removed.map(({ name }) => name)).toEqual(['set', 'onend', 'script', 'x-y']);
});

/** What a container needs around it. */
const AROUND = {
  'caption colgroup tbody thead tfoot': 'table',
  tr: 'table tbody',
  'td th': 'table tbody tr',
  li: 'ul',
  'dd dt': 'dl',
  'rb rp rt rtc': 'ruby',
  'option optgroup': 'select',
};

const tagsOf = (html: string) =>
  html
    .replaceAll(/="[^"]*"/g, '')
    .match(/<\/?[a-z][\w-]*/gi)
    .filter((tag) => !/^<\/?(?:tbody|tr|colgroup|html|head|body)$/.test(tag));

/** Whether parse5 finds the tags as written, in a page in which `html` is followed by more. */
function expectInside(html: string, context: string, note: string) {
  const around = Object.entries(AROUND).find(([tags]) => tags.split(' ').includes(context));
  const names = ['div', ...(around?.[1].split(' ') ?? []), context];
  const [start, end] = [names.map((name) => `<${name}>`), names.map((name) => `</${name}>`)];
  const page = `<!DOCTYPE html>${start.join('')}${html}${end.toReversed().join('')}<hr>`;
  const parsed = serialize(parse(page, { scriptingEnabled: false }), { scriptingEnabled: false });
  expect(tagsOf(parsed), note).toEqual(tagsOf(page));
}

const inputs = [...nests(1200), ...soups(300)];

describe('under random mixes of options', () => {
  const contexts =
    `${Object.keys(AROUND).join(' ')} div p h1 a b nobr button form select table ruby pre
    span object summary legend label address`.split(/\s+/);
  const CHOICES = [
    Object.keys(presets).flatMap((preset) => (preset === 'ammonia' ? [] : [{ preset }])),
    [{ addTags: ['*'] }, { addTags: ['form', 'button', 'option', 'optgroup', 'rb', 'nobr'] }],
    [{ removeTags: ['span', 'td', 'ul', 'caption'] }, { removeTags: ['ruby', 'div', 'table'] }],
    [{ keepMeaning: false }, { disallowed: 'escape' }, { comments: true }],
    [{ tidy: true }],
    [{ truncate: { length: 3 } }],
    [{ onText: (text) => `${text}www.a.org` }],
    [{ onElement: { i: () => ({ tag: 'li' }), span: () => 'unwrap', b: () => ({ tag: 'h2' }) } }],
  ];
  test.each(contexts)('output stays inside %s', (context) => {
    const random = seeded(contexts.indexOf(context) + 1);
    const pick = (list) => list[Math.floor(random() * list.length)];
    for (let round = 0; round < 12; round++) {
      const chosen = CHOICES.filter(() => random() < 0.5).map(pick);
      const policy = Object.assign(
        { context, linkify: chosen.every((one) => !one.preset) },
        ...chosen,
      );
      for (const html of Array.from({ length: 25 }, () => pick(inputs))) {
        expectInside(sanitize(html, policy), context, `${html} under ${JSON.stringify(policy)}`);
      }
    }
  });
});

describe('the tags that a parser skips', () => {
  const nested = '<h3><div><h1><body><h2>x</h2></body></h1></div></h3>out';
  const allowedTags = 'html head body noscript div h1 h2 h3 p li ruby rt rp a svg'.split(' ');

  test.each(['html', 'head', 'body'])('%s does not part a heading from another', (tag) => {
    expect(sanitizeHtml(nested.replaceAll('body', tag), { allowedTags })).toBe(
      `<h3><div><h1><${tag}></${tag}></h1><h2>x</h2></div></h3>out`,
    );
  });

  test('they stay when a table has strays to move', () => {
    const html = '<body><noscript><p>a</p></noscript><table><caption>b</caption></table></body>';
    expect(sanitizeHtml(html, { allowedTags: ['body', 'noscript', 'p', 'table'] })).toBe(
      '<body><noscript><p>a</p></noscript>b<table></table></body>',
    );
  });

  test.each([
    ['sanitize-html', (html) => sanitizeHtml(html, { allowedTags })],
    ['DOMPurify', (html) => DOMPurify.sanitize(html, { ADD_TAGS: ['noscript'], FORCE_BODY: true })],
  ])('the output of %s stays inside, wherever they stand', (_, clean) => {
    const random = seeded(5);
    const skipped = () => `<${allowedTags[Math.floor(random() * 8)]}><`;
    for (const html of inputs.map((one) => one.replaceAll(/<(?=\w)/g, skipped))) {
      expectInside(clean(html), 'div', html);
    }
  });
});
