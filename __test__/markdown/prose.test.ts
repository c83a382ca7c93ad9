import { sanitize, toMarkdown, toText } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { seeded } from '../support/soup';
import { isMissing, nodesOf, renderers } from './renderers';

const rows = (table: string[][], convert = (html: string) => toMarkdown(html)) =>
  test.each(table)('%s', (html, expected) => expect(convert(html)).toBe(expected));
const readable = (html: string) => toText(html, { text: 'readable' });

describe('permalinks', () =>
  rows([
    ['<h2 id="a"><a href="#a">#</a> Tea</h2>', '## Tea'],
    ['<h2 id="a">Tea<a href="/p#a">&#x200b;</a></h2>', '## Tea'],
    ['<section id="a"><h2><a href="#a">Tea</a></h2></section>', '## Tea'],
    ['<h2 id="a">Tea <a href="#a"><i>Permalink to Tea</i></a></h2>', '## Tea'],
    ['<h2 id="a">Tea</h2><a class="x-anchor" href="#a">Section titled Tea</a>', '## Tea'],
    ['<dl><dt id="f">pour()<a href="#f">¶</a></dt></dl>', 'pour()'],
    ['<h2 id="a">1. <a class="anchor" href="#a">Tea</a></h2>', '## 1. Tea'],
    ['<h2 id="a"><a href="#b">Tea</a> <a href="#n">†</a></h2>', '## [Tea](#b) [†](#n)'],
  ]));

describe('quotations', () => {
  rows([
    ['<q>a <q>b</q></q>', '“a ‘b’”'],
    ['<p lang="de-AT"><q>a</q></p><q>b</q>', '„a“\n\n“b”'],
    ['<q>“a”</q><q></q>', '“a”'],
  ]);

  test('tidy writes the marks where the tag goes', () => {
    expect(sanitize('<q>a</q>', { tidy: true })).toBe('<q>a</q>');
    expect(sanitize('<q>a</q>', { tidy: true, removeTags: ['q'] })).toBe('“a”');
  });
});

const item = (kind: string, text: string, indent = 0) =>
  `<li data-list="${kind}" class="ql-indent-${indent}"><span class="ql-ui"></span>${text}</li>`;
const word = (label: string) =>
  `<p style="mso-list:l0 level1 lfo1"><span style="mso-list:Ignore">${label} </span>Tea</p>`;

describe("editors' lists", () => {
  const mixed = `<ol>${item('ordered', 'a')}${item('bullet', 'b', 1)}${item('ordered', 'c')}</ol>`;
  const ticked =
    '<ul><li data-checked="true"><label><input type="checkbox" checked><span></span></label><div><p>a</p></div></li></ul>';
  rows([
    [mixed, '1. a\n   - b\n2. c'],
    [
      `<ol>${item('ordered', 'a')}${item('bullet', 'b')}${item('ordered', 'c')}`,
      '1. a\n\n- b\n\n2. c',
    ],
    [`<ol>${item('checked', 'a')}${item('unchecked', 'b', 2)}</ol>`, '- [x] a\n  - [ ] b'],
    ['<ul data-checked="false"><li>a</ul>', '- [ ] a'],
    [ticked, '- [x] a'],
    ['<ol><li>a<li class="nestedListItem"><ol><li>b</ol><li>c</ol>', '1. a\n   1. b\n2. c'],
    [word('·') + word('·'), '- Tea\n- Tea'],
    [word('(b)'), '2. Tea'],
    ...['Article 2.', 'A-7', '三、', '①', '4.2', 'Note:'].map((label) => [
      word(label),
      `${label} Tea`,
    ]),
  ]);
  rows([[ticked, '- [x] a']], readable);
  rows([[mixed, '<ol><li>a<ul><li>b</li></ul></li><li>c</li></ol>']], (html) =>
    sanitize(html, { tidy: true }),
  );
});

describe('emphasis beside punctuation', () =>
  rows([
    ['これは<b>（茶）</b>。', 'これは（**茶**）。'],
    ['<i>《茶经》</i>是书', '《*茶经*》是书'],
    ['是<b>“茶”</b>吗', '是“**茶**”吗'],
    ['<b>「茶」</b>。', '**「茶」**。'],
    ['<b>Was:</b><s>9</s>', '**Was**:~~9~~'],
  ]));

describe('addresses in text', () => {
  rows([
    [
      'See www.a.example/b_c, (https://a.example/?d=1&amp;e).',
      'See www.a.example/b_c, (https://a.example/?d=1&e).',
    ],
    ['<b>https://a.example</b> or <i>me@a.example</i>', '**https://a.example** or *me@a.example*'],
    ['www.a.example<br>me@a.example<br>b', 'www.a.example \\\nme@a.example\\\nb'],
    ['見てhttps://a.example/b。次', '見て<https://a.example/b>。次'],
    ['https://a.example/_b_/c', '<https://a.example/_b_/c>'],
    ['ftps2://a.example', 'ftps2\\://a.example'],
  ]);

  test.each([{ removeTags: ['a'] }, { urls: { schemes: ['tel'] } }, { onUrl: () => null }])(
    'keep their backslash under %j',
    (policy) => {
      const markdown = toMarkdown('https://a.example me@a.example', policy);
      expect(markdown).toBe('https\\://a.example me\\@a.example');
    },
  );

  const policy = {
    urls: { prefixes: { link: ['https://a.example/in/', 'http://www.a.example/'] } },
  };
  const parts = [
    ...Array(6).fill(' https://a.example/in/'),
    ...'https://a.example/in/ www.a.example/ https://b.example/ www.b.example @b.example'.split(
      ' ',
    ),
    ...'a .. /../ . , ; ) ( _ * ~ \\ ` [ ] ! " | 。 語 &amp; &amp;a; &lt; > &nbsp;'.split(' '),
    ...'<b> </b> <i> </i> <s> </s> <br> <code> </code> <h2> <table><th>'.split(' '),
    ' ',
    ' ',
  ];
  const random = seeded(7);
  const pick = () => parts[Math.floor(random() * parts.length)];
  const inputs = Array.from({ length: 3000 }, () => Array.from({ length: 7 }, pick).join(''));

  for (const [name, render] of Object.entries(renderers)) {
    test.skipIf(isMissing(name))(`${name} makes no link that the policy refuses`, () => {
      const texts = inputs.map((html) => toMarkdown(html, policy));
      const links = render(texts).flatMap((page, index) =>
        nodesOf(page)
          .filter(({ nodeName }) => nodeName === 'a')
          .map(({ attrs }) => ({ url: attrs[0].value, markdown: texts[index] }))
          // No escape stops cmark-gfm from linking a mail address.
          .filter(({ url }) => name !== 'cmark-gfm' || !url.startsWith('mailto:')),
      );
      const isRefused = ({ url }) =>
        !sanitize(`<a href="${url.replaceAll('"', '&quot;')}">`, policy).includes('href');
      expect(links.filter(isRefused).slice(0, 5)).toEqual([]);
      expect(links.length).toBeGreaterThan(50);
    });
  }
});

describe('invisible characters', () => {
  const england = '🏴\u{e0067}\u{e0062}\u{e0065}\u{e006e}\u{e0067}\u{e007f}';
  test.each([
    [`Sale${'&zwnj;&nbsp;'.repeat(9)}today`, 'Sale today'],
    [`<div>${'&#847; &shy; '.repeat(9)}</div><p>Hi`, 'Hi'],
    [`a\u{e0041}<b>\u{e0042}</b>b ${england}\u{e0041}`, `ab ${england}`],
    ['می&zwnj;روم 👩&zwj;🔬 a&shy;b', 'می\u200cروم 👩\u200d🔬 a\u00adb'],
  ])('%s', (html, expected) => {
    expect([toText(html), readable(html), toMarkdown(html)]).toEqual(Array(3).fill(expected));
  });
});

describe('readable text', () => {
  const line = (text: string) => `<p style="margin:0in;margin-bottom:.0001pt">${text}</p>`;
  rows(
    [
      [['a', 'b', '&nbsp;', 'c'].map(line).join(''), 'a\nb\n\nc'],
      ['<p style="margin:0 0 1em">a<p style="margin:0 0 1em">b', 'a\n\nb'],
      ['<link rel=stylesheet href=a.css><style>*{margin:0}</style><p>a<p>b', 'a\n\nb'],
      [
        '<ul><li><a href="/a"><p>a<br></p></a><li>&#x200b;&nbsp;&#x200b;&nbsp;b</ul>',
        '- a (/a)\n\n- b',
      ],
    ],
    readable,
  );

  test.each(['<blockquote>', '<ul><li>a'])('%s, deep, leaves room within the line', (tag) => {
    const html = `${tag.repeat(60)}<br>${'some tea '.repeat(20)}`;
    const lines = toText(html, { text: { quotes: true, lists: true, wrap: 60 } }).split('\n');
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(60);
    expect(lines.at(-2)).toContain('some tea some tea');
  });
});
