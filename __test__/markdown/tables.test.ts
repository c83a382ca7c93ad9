import { toMarkdown, toText } from 'ferrule';
import { expect, test } from 'vitest';

const row = (cells) => `|${cells.map((cell) => (cell ? ` ${cell} |` : ' |')).join('')}`;
const table = (head, ...rows) => [head, head.map(() => '---'), ...rows].map(row).join('\n');
const inCell = (html) => `<table><tr><th>a<th>b<tr><td>c<td>${html}</table>`;

test.each([
  ['<ul><li>d<li><a href="/e">e</a><li>f.<li>g</ul>', 'd; [e](/e); f. g'],
  ['<table><tr><td>d<td>1<tr><td>e<td>2</table>', 'd 1; e 2'],
  ['<input type="checkbox" checked>', '[x]'],
  ['<input type="checkbox"> d', '[ ] d'],
  ['<span role="checkbox" aria-checked="true"></span>', '[x]'],
  ['<i class="icon" title="Included"></i>', 'Included'],
  ['<svg><title>No</title><path d="M0 0"/></svg>', 'No'],
  ['<svg aria-label="Yes"></svg> Yes', 'Yes'],
  ['<i hidden title="d"></i><i style="visibility:hidden" title="e"></i>', ''],
  ['<i title="<b>"></i>', '\\<b>'],
])('a cell with %s', (html, cell) => {
  expect(toMarkdown(inCell(html))).toBe(table(['a', 'b'], ['c', cell]));
});

test.each([
  ['<table><tr><td>a<td>b<tr><td>c<td><p>d<p>e</table>', table(['a', 'b'], ['c', 'd e'])],
  [
    '<table><tfoot><td>c</tfoot><tbody><td>b</tbody><thead><th>a</table>',
    table(['a'], ['b'], ['c']),
  ],
  ['<table><tr><th rowspan=0>a<th>b<tbody><tr><td>c<td>d</table>', table(['a', 'b'], ['c', 'd'])],
  [
    '<table><tr><th rowspan=2>a<th rowspan=2>b<tr></tr><tr><td>c<td>d</table>',
    table(['a', 'b'], ['c', 'd']),
  ],
  ['<table><tr><th>a<td>1<tr><th>b<td>2</table>', table(['', ''], ['a', '1'], ['b', '2'])],
  ['<table><tr><td><th>a<tr><th>b<td>2</table>', table(['', 'a'], ['b', '2'])],
  [
    '<div role=grid><b>T</b><div role=rowgroup><div role=row><div><div role=columnheader aria-colspan=2>a</div></div></div></div><div role=row><a role=gridcell href=/b>b</a><span role=gridcell>c</span></div></div>',
    `T\n\n${table(['a', ''], ['[b](/b)', 'c'])}`,
  ],
  ['<div role=table><div role=row>a <span role=cell>b</span></div></div>', 'a b'],
  [
    '<div role=list><div role=listitem>a</div><a role=listitem href=/b>b</a></div>',
    '- a\n- [b](/b)',
  ],
  ['<table><tr><td><h2>a</h2>b<td>c<tr><td>d<td>e</table>', '## a\n\nb\n\nc\n\nd\n\ne'],
])('%s', (html, markdown) => {
  expect(toMarkdown(html)).toBe(markdown);
});

test('spans keep their columns in a wide table', () => {
  const html = `<table><tr>${'<th>h'.repeat(50)}<tr><td colspan=49 rowspan=2>a<td>b<tr><td>c`;
  const [head, gap] = [Array(50).fill('h'), Array(48).fill('')];
  expect(toMarkdown(html)).toBe(table(head, ['a', ...gap, 'b'], ['', ...gap, 'c']));
});

test('readable text has the same rows and values', () => {
  const html = '<table><tfoot><td>c<td><i title="No"></i></tfoot><tbody><td>a<td>b</table>';
  expect(toText(html, { text: { paragraphs: true } })).toBe('a\tb\nc\tNo');
});
