import { toMarkdown, toText } from 'ferrule';
import { describe, expect, test } from 'vitest';

const rows = (table: string[][], head = '') =>
  test.each(table)('%s', (html, expected) => expect(toMarkdown(head + html)).toBe(expected));

describe('icon fonts', () =>
  rows([
    ['<a href="/f"><i>&#xf09a;</i></a> Tea', 'Tea'],
    ['<a href="/f"><span class="icon-cup"> &#xe001; </span>Tea</a>', '[Tea](/f)'],
    ['山<span class="name">&#xe001;</span>', '山\ue001'],
  ]));

describe('a link with no address', () =>
  rows([
    ['<a class="save" href="">Save</a>', 'Save'],
    ['<a href="">Here</a>', '[Here]()'],
  ]));

describe('items with nothing to read', () =>
  rows([
    ['<ul><li class="line"></li><li>Tea<li><a href="/f"><svg></svg></a></ul>', '- Tea'],
    ['<ul><li><ul><li><img hidden src="a"></ul></ul>Tea', 'Tea'],
    ['<ul><li class="a"><img src="a"><li></ul>', '- ![](a)\n-'],
    ['<style>body{color:#fff;background:#fff}</style><ul><li class="a">Tea</ul>', '- Tea'],
    ['<ol><li class="a"><li>Tea</ol>', '1.\n2. Tea'],
  ]));

describe('labels side by side', () => {
  const date = '<span class="day">May 4, 2024</span><span class="hour">6:01 PM</span>';
  rows(
    [
      [date, 'May 4, 2024 6:01 PM'],
      ['<span class="a">Acme</span><span class="b">Tea pot</span>, new', 'Acme Tea pot, new'],
      ['<a href="/a">tea</a><a href="/b">cake</a>', '[tea](/a) [cake](/b)'],
      ['<span class="a">Tea</span><span class="b">Pot</span>', 'TeaPot'],
      ['<span class="a">T</span><span class="b">ea is hot</span>', 'Tea is hot'],
      ['<code><span class="a">let my</span><span class="b">Tea</span></code>', '`let myTea`'],
    ],
    '<link rel="stylesheet" href="a.css">',
  );
  test('stay joined where no sheet could part them', () => {
    expect(toMarkdown(date)).toBe('May 4, 20246:01 PM');
  });
});

describe('a label and its copy for the eye', () => {
  const twins = '<span class="x">Posted May 4</span><span aria-hidden="true">May 4</span>';
  rows([
    [twins, 'Posted May 4'],
    ['<span aria-hidden="true">(28)</span> <span>28 reviews</span>', '28 reviews'],
    ['<span aria-hidden="true">2</span> <span>28 reviews</span>', '2 28 reviews'],
    ['<span hidden>Posted May 4</span><span aria-hidden="true">May 4</span>', 'May 4'],
  ]);
  test('are one in readable text too', () => {
    expect(toText(twins, { text: 'readable' })).toBe('Posted May 4');
  });
});

test('an article that waits to fade in is kept, though its menus are as long', () => {
  const words = 'Tea is hot. '.repeat(20);
  const page = (style: string) =>
    `<nav>${words}</nav><div style="${style}"><h1>Brewing</h1>${words}</div><script></script>`;
  expect(toMarkdown(page('opacity:0'))).toContain('# Brewing');
  expect(toMarkdown(page('display:none'))).not.toContain('Brewing');
});
