// Where cmark-gfm, GitHub's renderer, departs from the specification.
import { toMarkdown, toText } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { isMissing, nodesOf, renderers } from './renderers';

const ticks = (count: number) => '`'.repeat(count);
const TAG = '&lt;img src=x&gt;';

/** Elements with their attributes, and text. */
const outline = (html: string) =>
  nodesOf(html.trim()).map(({ nodeName, attrs, value }) => value ?? [nodeName, attrs]);

const LONG = `${ticks(300)}\n${TAG}\n${'~'.repeat(300)}\n`;

const ROWS = [
  ['79 backticks in code', `<p><code>${TAG}${ticks(79)}a</code></p>`],
  ['80 backticks in code', `<code>${TAG}${ticks(80)}</code>`, `<p>${TAG}${ticks(80)}</p>`],
  ...[254, 255, 300].map((count) => [
    `a line of ${count} backticks in a block`,
    `<pre><code>${ticks(count)}\n${TAG}\n</code></pre>`,
  ]),
  ['long lines of both fences', `<pre>${LONG}</pre>`, `<pre><code>    ${LONG}</code></pre>`],
  ['a caret that starts a description', '<p><img src="/a" alt="^a"></p>'],
  ['a link like a footnote', '<p><a href="/a">^a]: b</a></p>'],
  ['text like a footnote', '<p>[^a <em>b</em>] c</p>'],
  ['a backslash that ends a title', `<p><a href="/a" title="a\\">b</a> <code>")${TAG}</code></p>`],
  ['a reference in a title', '<p><a href="/a" title="&amp;lt; \\&amp;gt;">b</a></p>'],
];

test
  .skipIf(isMissing('cmark-gfm'))
  .each(['<b>a:<em>]b*<em>c/</em></em></b>', '<del>a</del><b>(b)</b>', '<em>(a)</em>~b'])(
  'no delimiter of %s is shown on GitHub',
  (html) => {
    const [page] = renderers['cmark-gfm']([toMarkdown(html)]);
    expect(toText(page)).toBe(toText(html));
  },
);

describe.each(Object.entries(renderers))('rendered by %s', (name, render) => {
  test.skipIf(isMissing(name)).each(ROWS)('%s', (_, html, expected = html) => {
    expect(outline(render([toMarkdown(html)])[0])).toEqual(outline(expected));
  });
});
