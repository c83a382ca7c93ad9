import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sanitize, toMarkdown, toText } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { hasSharedData, root } from '../support/shared';

const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``;
const CODE = 'if a:\n\n  b';
const each = (write, blank = '') =>
  CODE.split('\n')
    .map((line, index) => write(line || blank, index + 1))
    .join('');

test.each([
  ['<pre class="brush: js notranslate">a</pre>', 'js'],
  ['<pre class="brush:php; gutter: false">a</pre>', 'php'],
  ['<pre class="lang:ruby decode:true">a</pre>', 'ruby'],
  ['<pre class="sourceCode haskell"><code class="sourceCode haskell">a</code></pre>', 'haskell'],
  ['<pre><code class="hljs rust">a</code></pre>', 'rust'],
  ['<pre data-language="gleam">a</pre>', 'gleam'],
  ['<pre lang="go">a</pre>', 'go'],
  ['<pre class="src src-lisp">a</pre>', 'lisp'],
  ['<div class="highlight-c notranslate"><div class="highlight"><pre>a</pre></div></div>', 'c'],
  ['<div class="highlight highlight-source-shell"><pre>a</pre></div>', 'shell'],
  ['<figure class="highlight lua"><pre>a</pre></figure>', 'lua'],
  ['<div><div><span>SQL</span><button>Copy</button></div><pre>a</pre></div>', 'sql'],
  ['<pre><div>bash<button>Kopieren</button></div><div><code class="language-bash">a', 'bash'],
  ['<div class="highlight-default notranslate"><pre>a</pre></div>', ''],
  ['<div><pre>a</pre><div><span>CSS</span><button>Copy</button></div></div>', 'css'],
  ['<div class="lang-en"><pre lang="de">a</pre></div>', ''],
  ['<pre data-lang="a`b">a</pre>', ''],
])('the language of %s', (html, language) => {
  expect(toMarkdown(html)).toBe(fence(language, 'a'));
});

const LAYOUTS = {
  'spans with no line feeds': `<pre>${each((line) => `<span class="line">${line}</span>`)}</pre>`,
  'blocks with line feeds': `<pre>${each((line) => `<span style="display:block">${line}</span>\n`)}</pre>`,
  'blocks that end in a break': `<pre><code>${each((line) => `<div class="token-line">${line}<br></div>`)}</code></pre>`,
  'spans that end in a break': `<pre><code>${each((line) => `<span class="token-line">${line}<br></span>`)}</code></pre>`,
  'numbers that run into the code': `<pre>${each((line, n) => `<span class="n">${n}</span>${line}\n`)}</pre>`,
  'numbers beside the pre': `<div><div>${each((_, n) => `<div>${n}</div>`)}</div><pre>${CODE}</pre></div>`,
  'a pre of numbers': `<div><pre>1\n2\n3</pre><pre>${CODE}</pre></div>`,
  'a code with no pre': `<div><code style="white-space:pre">${CODE}</code></div>`,
  'a list': `<pre><ol class="linenums">${each((line) => `<li>${line}</li>`, '&nbsp;')}</ol></pre>`,
  'a gutter in each line': `<pre><code>${each((line, n) => `<div class="ec-line"><div class="gutter"><div class="ln">${n}</div></div><div class="code">${line}</div></div>`, '\n')}</code></pre>`,
  'numbers in boxes': `<pre>${each((line, n) => `<div><span>${n}</span><div>${line}</div></div>`, '<br>')}</pre>`,
  'numbers as links': `<pre>${each((line, n) => `<a href="#L${n}">${n}</a>${line}\n`)}</pre>`,
  'a table in the pre': `<pre><code><table>${each((line, n) => `<tr><td><div class="hljs-ln-n" data-line-number="${n}"></div><td>${line}`)}</table></code></pre>`,
  'a row for each line': `<table>${each((line, n) => `<tr>\n <td data-line-number="${n}"></td>\n <td class="blob-code">${line}</td>\n</tr>\n`, '\n')}</table>`,
  'a column of numbers': `<table><tr><td><pre>1\n2\n3</pre><td><pre>${CODE}</pre></table>`,
  SyntaxHighlighter: `<div class="syntaxhighlighter"><table><tr><td class="gutter">${each((_, n) => `<div class="line">${n}</div>`)}<td class="code"><div>${each((line) => `<div class="line">${line.replaceAll(' ', '&nbsp;')}</div>`, '&nbsp;')}</div></table></div>`,
  Crayon: `<div class="crayon-syntax"><div class="crayon-toolbar">Toggle</div><div><table><tr><td class="crayon-nums">${each((_, n) => `<div>${n}</div>`)}<td class="crayon-code"><div class="crayon-pre">${each((line) => `<div class="crayon-line">${line}</div>`, '&nbsp;')}</div></table></div></div>`,
  'CodeMirror 5': `<div class="CodeMirror"><div class="CodeMirror-measure">xxxx</div><div class="CodeMirror-code">${each((line, n) => `<div><div class="CodeMirror-linenumber">${n}</div><pre class="CodeMirror-line">${line}</pre></div>`, '&#8203;')}</div></div>`,
  'CodeMirror 6': `<div><div class="cm-gutters">${each((_, n) => `<div>${n}</div>`)}</div><div class="cm-content">${each((line) => `<div class="cm-line">${line}</div>`, '<br>')}</div></div>`,
  Monaco:
    '<div class="view-lines"><div style="top:38px" class="view-line">&nbsp;&nbsp;b</div><div style="top:0px" class="view-line">if&nbsp;a:</div><div style="top:19px" class="view-line"><span></span></div></div>',
};

test.each(Object.entries(LAYOUTS))('lines from %s', (_, html) => {
  expect(toMarkdown(html)).toBe(fence('', CODE));
  expect(toText(html, { text: { paragraphs: true } })).toBe(CODE);
  const tidy = sanitize(html, { tidy: true });
  expect(toMarkdown(tidy)).toBe(fence('', CODE));
  expect(sanitize(tidy, { tidy: true })).toBe(tidy);
});

test.each([
  ['<pre><span class="mi">1</span> a\n<span class="mi">2</span> b</pre>', fence('', '1 a\n2 b')],
  ['<pre class="line-numbers"><code class="line-numbers">42</code></pre>', fence('', '42')],
  ['<pre><span style="user-select:none">$ </span>ls</pre>', fence('', '$ ls')],
  ['<pre><code>a</code> <code>b</code></pre>', fence('', 'a b')],
  ['<pre><span class="copy">copy a b</span></pre>', fence('', 'copy a b')],
  ['<pre><div>a</div><div hidden>b</div><div>c</div></pre>', fence('', 'a\nc')],
  [
    '<table style="visibility:hidden"><caption>a<tr><td class="gutter">1<td class="code">b</table>c',
    'c',
  ],
  ['<pre><span>1</span>px\n<span>2</span>px</pre>', fence('', '1px\n2px')],
  ['<pre>1\n2</pre><pre>a\nb</pre>', `${fence('', '1\n2')}\n\n${fence('', 'a\nb')}`],
  [
    '<table><tr><th colspan=2>a.py<tr><td class="linenos">1<td><pre>b</pre></table>',
    `a.py\n\n${fence('', 'b')}`,
  ],
  ['<div><button>How?</button><pre>a</pre></div>', `How?\n\n${fence('', 'a')}`],
  ['<div><div>go.mod<button>Copy</button></div><pre>a</pre></div>', `go.mod\n\n${fence('', 'a')}`],
  ['<div><h2>Python</h2><pre>a</pre></div>', `## Python\n\n${fence('', 'a')}`],
  ['<table><tr><td>1<td class="code">US</table>', '| 1 | US |\n| --- | --- |'],
])('what only looks like a gutter or a control stays in %s', (html, markdown) => {
  expect(toMarkdown(html)).toBe(markdown);
});

test('a marked line ends before the plain text after it', () => {
  const html = '<pre>a\n<span class="gatsby-highlight-code-line">b</span>c</pre>';
  expect(toMarkdown(html)).toBe(fence('', 'a\nb\nc'));
});

const fences = (markdown) =>
  [...markdown.matchAll(/^```(.*)\n([^]*?)\n*^```$/gm)].map((match) => match.slice(1));

describe.skipIf(!hasSharedData)('technical pages', () => {
  const folder = join(root, '../shared/data/technical');
  const names = hasSharedData ? readdirSync(folder).filter((name) => name.endsWith('.md')) : [];
  const read = (name) => readFileSync(join(folder, name), 'utf8');

  test.each(names)('the fences of %s', (name) => {
    // The first fence of each file holds the page's title and author.
    // Two files have lost a part of their page's code: a lambda's head, and a blank line.
    const mended = read(name)
      .replace('   { return x % 2', '  [](uint8_t x) { return x % 2')
      .replace('a + b\n\nfor', 'a + b\n\n\nfor');
    const expected = fences(mended).slice(1);
    expect(fences(toMarkdown(read(name.replace(/md$/, 'html'))))).toEqual(expected);
  });
});
