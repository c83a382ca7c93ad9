import { toMarkdown, toText } from 'ferrule';
import { expect, test } from 'vitest';
import { extendedRenderers, isMissing, renderers } from './renderers';

const noted = (note: string, after = '') =>
  `<p>Tea<sup><a href="#n">1</a></sup>${after}</p><ol><li id="n">${note}</li></ol>`;

test.each([
  '<p>Tea<a href="#fn1" id="r"><sup>1</sup></a></p><section><hr><ol><li id="fn1"><p>From China.<a href="#r">↩︎</a></p></li></ol></section>',
  '<p>Tea<sup id="r"><a href="#cite"><span>[</span>1<span>]</span></a></sup></p><h2>Notes</h2><ol><li id="cite"><b><a href="#r">^</a></b> From China.</ol>',
  '<p>Tea<a href="#_ftn1" name="_ftnref1">[1]</a></p><div><p><a href="#_ftnref1" name="_ftn1">[1]</a> From China.</p></div>',
  '<p>Tea<a class="footnote-reference" href="#f">[1]</a></p><dl><dt id="f">1</dt><dd>From China.</dd></dl>',
  '<p>Tea<sup>1</sup></p><hr><p><sup>1</sup> From China.</p>',
  '<p>Tea<sup><a href="#n">*</a></sup></p><p id="n"><b>*</b> From China.</p>',
  '<p>Tea<label for="s"></label><input type="checkbox" id="s"><span class="sidenote">From China.</span></p>',
])('a footnote is found by its structure: %s', (html) => {
  expect(toMarkdown(html)).toBe('Tea[^1]\n\n[^1]: From China.');
  expect(toText(html, { text: 'readable' })).toBe('Tea[1]\n\n[1] From China.');
});

test.each([
  '<p>By (<a href="#e">1</a>)</p><p id="e">(1) a = b</p>',
  '<p>See<sup><a href="#s">2</a></sup></p><h2 id="s">2. Tea</h2>',
  '<p>Go to step <a href="#s">1</a></p><ol><li id="s">Boil it</ol>',
  '<p>10 m<sup>2</sup></p><hr><p><sup>2</sup> A note</p>',
  '<p>Tea<sup><a href="#n">1</a></sup></p><ol hidden><li id="n">Secret words</ol>',
])('this is no footnote: %s', (html) => {
  expect(toMarkdown(html)).not.toMatch(/\[\^|Secret/);
});

test.each([
  [
    noted('<p>One two.<p>Three.<ul><li>a</ul>'),
    'Tea[^1]\n\n[^1]: One two.\n\n    Three.\n\n    - a',
  ],
  [noted('One two<br>three'), 'Tea[^1]\n\n[^1]: One two\\\n    three'],
  [noted('One two', ' and<sup><a href="#n">1</a></sup>'), 'Tea[^1] and[^1]\n\n[^1]: One two'],
  // On one line, these would define a link.
  [noted('javascript:go()'), 'Tea[^1]\n\n[^1]:\n\n    javascript:go()'],
  [noted('/a "b"'), 'Tea[^1]\n\n[^1]:\n\n    /a "b"'],
  [noted('One two', '(javascript:go())'), 'Tea[^1]\\(javascript:go())\n\n[^1]: One two'],
])('a footnote is written whole, and is no link: %s', (html, expected) => {
  expect(toMarkdown(html)).toBe(expected);
});

for (const [name, render] of Object.entries({
  ...extendedRenderers,
  'cmark-gfm': renderers['cmark-gfm'],
})) {
  test.skipIf(isMissing(name))(`${name} reads both forms as footnotes`, () => {
    for (const note of ['Ibid.', '<p>Two words</p><p>Ibid.</p>']) {
      const [page] = render([toMarkdown(noted(note))]);
      expect(page).toMatch(/<li id="[\w-]*fn-?1"[^]*<p>Ibid\.[^]*<\/li>/);
    }
  });
}
