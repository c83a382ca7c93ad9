import { LimitError, Sanitizer, toMarkdown } from 'ferrule';
import { describe, expect, test } from 'vitest';

const rows = (cases: string[][]) =>
  test.each(cases)('%j', (html, markdown) => expect(toMarkdown(html)).toBe(markdown ?? html));

describe('blocks', () =>
  rows([
    [
      '<h2>Menu</h2><p>Soup\n  today</p><ul><li>Tea<ul><li>Green</ul></ul>',
      '## Menu\n\nSoup today\n\n- Tea\n  - Green',
    ],
    ['<h1>a<br>b <p>c #</h1><h2></h2>', '# a b c \\#'],
    ['<ol start=9><li>a<li>b<pre>c</pre></ol>', '9. a\n10. b\n    ```\n    c\n    ```'],
    ['<ol reversed type=a><li>a<li>b</ol>', '2. a\n1. b'],
    ['<ul><li><p>a<li><p>b</ul><ul><li>c</ul>', '- a\n\n- b\n\n+ c'],
    ['<ul><li>a</li><ul><li>b</ul><li>c</ul>', '- a\n  - b\n- c'],
    ['<ul><li>a<ol start=2><li>b</ol></ul>', '- a\n\n  2. b'],
    ['<ul><li><ul><li><ul><li></ul></ul></ul>', '- - +'],
    [
      '<ul><li><input type=checkbox checked> a<li><p><input type=checkbox>b</ul>',
      '- [x] a\n\n- [ ] b',
    ],
    [
      '<blockquote><p>a<p>b</blockquote><blockquote>c</blockquote><hr>',
      '> a\n>\n> b\n\n> c\n\n---',
    ],
    ['<ul><li><input>a</ul>', '- a'],
    ['<div style="white-space:pre-line">a\nb</div>c\nd', 'a\\\nb\n\nc d'],
    ['<br>a<br>b<br><br>c<br><p>&nbsp;</p>', 'a\\\nb\n\nc'],
    ['<pre><code class="language-js">let a = `x`;\n</code></pre>', '```js\nlet a = `x`;\n```'],
    ['<pre>```\n<b>a</b><br>b</pre>', '````\n```\na\nb\n````'],
    ['<blockquote><pre>a&#13;&lt;b></pre></blockquote>', '> ```\n> a\n> <b>\n> ```'],
  ]));

describe('tables', () =>
  rows([
    [
      '<table><tr><th>Item<th align=right>Price<tr><td>Tea | milk<td>4</table>',
      '| Item | Price |\n| --- | --: |\n| Tea \\| milk | 4 |',
    ],
    [
      '<table><caption>T<tr><th colspan=2>a<th>b<tr><td rowspan=2>c<td><p>d<p>e<tr><td>f<td>g</table>',
      'T\n\n| a | | b |\n| --- | --- | --- |\n| c | d e | |\n| | f | g |',
    ],
    [
      '<table><tr><th>a<tr><td><pre>b\nc|</pre><td>d</table>',
      '| a | |\n| --- | --- |\n| `b c\\|` | d |',
    ],
    ['<table role=presentation><tr><td>a<td>b</table>', 'a\n\nb'],
  ]));

describe('inline markup', () =>
  rows([
    ['<b>a </b><i> b</i> <s>c</s> <b><i>d</i></b><b></b>', '**a** *b* ~~c~~ ***d***'],
    ['<b>a</b><b>b<b>c</b></b>', '**abc**'],
    ['<b>Note:</b>text は<b>「語」</b>で', '**Note**:text は「**語**」で'],
    ['<b><p>a<p>b</p></b>', '**a**\n\n**b**'],
    ['<code>`a</code> <kbd>b</kbd><code>c</code>', '`` `a `` `bc`'],
    ['<a href="/a b(" title="c &quot;d">e</a>', '[e](/a%20b\\( "c \\"d")'],
    ['<a href="/a_(b)?c&d"><img src=e.png alt="[f]"></a>', '[![\\[f\\]](e.png)](/a_(b)?c&d)'],
    ['<a href="https://a.example/">https://a.example/</a>', '<https://a.example/>'],
    ['<a href="javascript:go()">a</a> <img src="javascript:go()" alt=b>', 'a b'],
    ['<a href="http://[::1]/[a]" title="(b">c</a>', '[c](http://[::1]/%5Ba%5D "\\(b")'],
    ['<a href="htt&#13;p://[:&#9;:1]/">c</a>', '[c](http://[::1]/)'],
    ['<a href="http://a b@[::1]/">c</a>', '[c](http://a%20b@[::1]/)'],
    ['<a href="/?a&amp;l&#10;t;">c</a>', '[c](/?a&amp;lt;)'],
    ['<i><a href="/*"><img src=a></a></i>', '[![](a)](/*)'],
    ['Hi!<a href=/a>b</a>', 'Hi\\![b](/a)'],
    ['10<sup>2</sup> and 1<sup>st</sup>', '10^2 and 1st'],
  ]));

describe('text that needs no escape', () =>
  rows([
    ['snake_case_name, 2 * 3 * 4, AT&T, a < b > c, C# and #1'],
    ['1.5 is [1] (so) - a + b = c | d, e! f: @g, ~5, 4*5, C:\\dir'],
    ['-5'],
    ['#tag'],
  ]));

describe('text that does', () =>
  rows([
    ['&lt;b onclick="go()">x &amp;copy;', '\\<b onclick="go()">x \\&copy;'],
    ['![a](/b) *c* `d`', '!\\[a\\](/b) \\*c\\* \\`d\\`'],
    ['[a]: /b', '\\[a\\]: /b'],
    ['1. a<br>- b<br># c<br>> d<br>===', '1\\. a\\\n\\- b\\\n\\# c\\\n\\> d\\\n\\==='],
    ['file://a.example', 'file\\://a.example'],
  ]));

test('white space is folded wherever it stands', () => {
  for (let length = 1; length < 20; length++) {
    const word = 'é'.repeat(length % 3) + 'a'.repeat(length);
    const html = [' ', '  ', '\n', ' \t', ' '].map((gap) => word + gap).join('');
    expect(toMarkdown(html)).toBe(Array(5).fill(word).join(' '));
  }
});

describe('what a reader does not see', () =>
  rows([
    ['<title>t</title><p>a<p hidden>b<p style="display:none">c<script>d</script><!-- e -->', 'a'],
    ['a\u{e0068}\u{e0069}b <a href="/c" title="d"></a>', 'ab'],
    ['🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}'],
  ]));

test.each([
  [{ urls: { base: 'https://a.example/' } }, '<a href="/b">b</a>', '[b](https://a.example/b)'],
  [{ urls: { base: 'https://b.example/' } }, '<a href="/b">b</a>', '[b](https://b.example/b)'],
  [{ dropContent: ['nav'] }, '<nav>a</nav><pre class=language-c>b</pre>', '```c\nb\n```'],
  [{ preset: 'default' }, '<pre class=language-c>b</pre>', '```\nb\n```'],
  [{ preset: 'none' }, '<h1>a</h1><ul><li><b>b</b><li>c</ul>', 'a\n\nb\n\nc'],
  [
    { tidy: true },
    '<b style="font-weight:400"><span style="font-weight:700">a</span> b</b>',
    '**a** b',
  ],
  [{ truncate: { length: 7 } }, '<b>One two three</b>', '**One two…**'],
  [{ linkify: true }, 'See https://a.example/', 'See <https://a.example/>'],
  [{ onText: () => '<b>', onUrl: () => '/c' }, '<a href=/a>b</a>', '[\\<b>](/c)'],
])('under %j', (policy, html, markdown) => {
  expect(toMarkdown(html, policy)).toBe(markdown);
  const { toMarkdown: detached } = new Sanitizer(policy);
  expect(detached(Buffer.from(html))).toBe(markdown);
});

test('nil comes back, and another type is refused', () => {
  expect([toMarkdown(null), toMarkdown(undefined)]).toEqual([null, undefined]);
  expect(() => toMarkdown(5)).toThrow(TypeError);
});

test.each([
  ['lists', '<ul><li>'.repeat(120) + '<li>an item'.repeat(2000)],
  ['quotations', '<blockquote>'.repeat(250) + 'a line<br>'.repeat(2000)],
  ['a link around blocks', `<a href="/${'a'.repeat(9000)}">${'<p>a'.repeat(2000)}`],
  ['spans', `<table>${'<th colspan=999>a'.repeat(500)}${'<tr><td>a'.repeat(2000)}`],
])('%s cannot multiply the input', (_, html) => {
  expect(toMarkdown(html).length).toBeLessThan(6 * html.length);
});

test('the limit on output holds', () => {
  const html = `${'<blockquote>'.repeat(16)}<pre>${'a\n'.repeat(200_000)}`;
  expect(() => toMarkdown(html, { limits: { outputRatio: 2 } })).toThrow(LimitError);
});
