import { Parser } from 'commonmark';
import { tests as examples } from 'commonmark-spec';
import { toMarkdown } from 'ferrule';
import { expect, test } from 'vitest';
import { renderers } from './renderers';

const withTabs = (text: string) => text.replaceAll('→', '\t');

function hasRawHtml(markdown: string) {
  const walker = new Parser().parse(markdown).walker();
  for (let step; (step = walker.next());) if (step.node.type.startsWith('html_')) return true;
  return false;
}

/** With the white space folded that a browser folds. */
const folded = (html: string) =>
  html.replace(/<pre>.*?<\/pre>|[ \t\n]+/gs, (part) => (part.startsWith('<') ? part : ' ')).trim();

test("CommonMark's examples give the same HTML after a round trip", () => {
  const plain = examples.filter(({ markdown }) => !hasRawHtml(withTabs(markdown)));
  const changed = plain.filter(({ html }) => {
    const [again] = renderers.commonmark([toMarkdown(withTabs(html))]);
    return folded(again) !== folded(withTabs(html));
  });
  expect(plain).toHaveLength(580);
  // Two start with white space, three hold an empty heading or link, and three have unknown schemes.
  expect(changed.map(({ number }) => number)).toEqual([25, 40, 79, 484, 487, 598, 599, 601]);
});
