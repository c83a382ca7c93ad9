import { inspect, presets } from 'ferrule';
import hljs from 'highlight.js';
import Prism from 'prismjs';
import { bundledThemes, createHighlighter } from 'shiki';
import { describe, expect, test } from 'vitest';
import { testRows } from '../support/rows';
import { prismTokens } from './support/prism-tokens';

const policy = { preset: ['markdown', 'code'] } as const;
const tokens = prismTokens();

const SOURCES = Object.entries({
  javascript: 'class A extends B { go(a = /b+/g) { return this.c(`${a}\\n`, MAX, 1n) } } // d',
  html: '<!doctype html><style>a:hover { top: 0 }</style><script>let a</script><p id="a">&amp;',
  python: '@cache\ndef f(self, a: int = 1):\n    """b"""\n    return f"{a!r}"',
  rust: "fn main<'a>() { let a: &'a str = go('\\n'); println!(\"{a}\"); }",
  cpp: '#include <a>\nint main() { return std::max(1, 2); }',
  markdown: '# a\n**b** *c* ~~d~~ [e](f)\n\n| a |\n|---|\n| b |',
  diff: '@@ -1 +1 @@\n-a\n+b',
});

function expectKept(html: string) {
  expect(html).toContain('<span');
  expect(inspect(html, policy).removed).toEqual([]);
  expect(inspect(html, { ...presets.code, preset: 'none' }).removed).toEqual([]);
}

describe.each(SOURCES)('%s', (language, source) => {
  test('from highlight.js', () => {
    const { value } = hljs.highlight(source, { language });
    expectKept(`<pre><code class="hljs language-${language}">${value}</code></pre>`);
  });

  test('from Prism', () => {
    const html = Prism.highlight(source, Prism.languages[language], language);
    expectKept(`<pre class="language-${language}" tabindex="0"><code>${html}</code></pre>`);
  });
});

test('from Shiki, with one theme or two', async () => {
  const themes = { light: 'vitesse-light', dark: 'dracula' };
  const shiki = await createHighlighter({
    themes: Object.values(themes),
    langs: SOURCES.map(([language]) => language),
  });
  for (const [lang, source] of SOURCES) {
    expectKept(shiki.codeToHtml(source, { lang, theme: 'dracula' }));
    for (const defaultColor of ['light', false, 'light-dark()'] as const) {
      expectKept(shiki.codeToHtml(source, { lang, themes, defaultColor }));
    }
  }
}, 60_000);

test("every one of Prism's tokens and Shiki's themes", () => {
  const themes = Object.keys(bundledThemes).join(' ');
  expectKept(`<pre class="${themes}"><span class="${tokens.join(' ')}"></span></pre>`);
});

const marked = '<span class="token hljs-string" style="color:red">a</span>';
const bare = '<span>a</span>';

testRows(
  [
    ['inline code', {}, `<code><b>${marked}</b></code>`],
    ['before and after', {}, `${marked}<pre></pre>${marked}`, `${bare}<pre></pre>${bare}`],
    ['after an inner element has ended', {}, `<pre><code><code></code></code>${marked}</pre>`],
    ['in a pre that is removed', { removeTags: ['pre'] }, `<pre>${marked}</pre>`, bare],
    ['in a context that is a pre', { context: 'pre' }, marked],
    ['renamed to code', { rename: { tt: 'code' } }, `<tt>${marked}`, `<code>${marked}</code>`],
    [
      'in a code that the guard has ended',
      { removeTags: ['ul'] },
      `<li><code><ul><li>${marked}`,
      `<li><code></code></li><li>${bare}</li>`,
    ],
    [
      'nothing else',
      {},
      '<pre class="modal" style="position:fixed;color:var(--a)"><span class="fixed hidden" style="top:0">a',
      `<pre>${bare}</pre>`,
    ],
    [
      'with editor, each keeps its own',
      { preset: ['editor', 'code'] },
      '<pre><span class="token ql-size-huge" style="font-weight:inherit;font-weight:500"></span></pre>',
    ],
  ],
  policy,
);
