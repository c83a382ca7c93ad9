import { LimitError, PolicyError, Sanitizer, inspect, sanitize, toMarkdown, toText } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { misspeltNames } from '../dist/src/html/misspelt.js';

const outputs = [sanitize, toText, toMarkdown];

describe('select', () => {
  test.each([
    ['<p>a</p><div><h2>b</h2></div><p>c', 'p, h2', '<p>a</p><h2>b</h2><p>c</p>'],
    ['<div>a<div>b</div></div>c', 'div', '<div>a<div>b</div></div>'],
    ['<p><b>a</b>, <b>b</b>', 'b', '<b>a</b> <b>b</b>'],
    ['<p><b>a</b><p><b>b</b>', 'b', '<b>a</b>\n<b>b</b>'],
    ['<p>a<p>b', 'body', '<p>a</p><p>b</p>'],
    ['<body class=x><p>a</p>b', 'body.x > p', '<p>a</p>'],
    ['<ul><li>a<li id=x>b</ul>', '#x', '<ul><li>b</li></ul>'],
    ['<ol><li>a<li id=x>b</ol>', '#x', '<ol start="2"><li>b</li></ol>'],
    ['<table><td>a<td id=x>b</table>', '#x', '<table><tbody><tr><td>b</td></tr></tbody></table>'],
    ['<table><td>a<td><p>b</table>', 'p', '<p>b</p>'],
    ['<pre>$ <code>a\n  b</code></pre>', 'code', '<pre><code>a\n  b</code></pre>'],
    ['<p class=Lead>a<p class=lead>b', 'P.Lead', '<p>a</p>'],
    ['<p onclick=go()>a<script>go()</script>', 'p, script', '<p>a</p>'],
  ])('in %j, %j gives %j', (html, select, expected) => {
    expect(sanitize(html, { select })).toBe(expected);
  });

  test.each(outputs)('%o gives nothing without a match', (write) => {
    for (const html of ['plain', '<p>a']) expect(write(html, { select: 'main' })).toBe('');
  });

  test.each(outputs)('%o keeps words apart', (write) => {
    for (const html of [
      '<span class=x>a</span>-<span class=x>b</span>',
      '<div class=x style="display:inline">a</div>-<div class=x style="display:inline">b</div>',
      '<span class=x>a</span><p class=x hidden></p><span class=x>b</span>',
      '<table><td class=x>a<td class=x>b</table>',
      '<p><span class=x>a</span><p><span class=x>b</span>',
      '<main class=x>a</main><main class=x>b</main>',
    ]) {
      const result = write(html, { select: '.x' });
      expect(toText(result), html).toMatch(/a[\s|\\]+b/);
    }
  });

  test.each([
    '<div hidden><p>secret</p></div>',
    '<div style="display:none"><p>secret</p></div>',
    '<div style="visibility:hidden"><p>secret</p></div>',
    '<div style="font-size:0"><p>secret</p></div>',
    '<style>.a { display: none }</style><div class=a><p>secret</p></div>',
    '<style>.ad + div { display: none }</style><i class=ad></i><div><p>secret</p></div>',
    '<template><p>secret</p></template>',
    '<nav><p>secret</p></nav>',
    '<div class=ad><p>secret</p></div>',
    '<svg><foreignObject><p>secret</p></foreignObject></svg>',
  ])('does not reveal %j', (html) => {
    for (const write of outputs) {
      const result = write(`${html}<p>shown`, { select: 'p', dropContent: ['nav', '.ad'] });
      expect(result).toContain('shown');
      expect(result).not.toContain('secret');
    }
  });

  test('follows a sheet that stands outside the selection', () => {
    const html = '<style>nav + main i { display: none }</style><nav></nav><main>a<i>b</i></main>';
    expect(toText(html, { select: 'main' })).toBe('a');
  });

  test('keeps the numbers of items', () => {
    const html = '<ol start=4><li>a<li class=x>b<li class=x>c</ol>';
    expect(toMarkdown(html, { select: '.x' })).toBe('5. b\n6. c');
  });

  test('leaves a document whole', () => {
    const result = sanitize('<!doctype html><nav>a</nav><p>b', { select: 'p', document: true });
    expect(result).toMatch(/^<!doctype html><html><head><\/head><body><p>b<\/p><\/body><\/html>$/i);
  });
});

describe('selectors in dropContent', () => {
  test.each([
    ['<p class=Ad>a<p class=ad>b', ['.Ad'], '<p>b</p>'],
    ['<p></p><p>a', ['p:empty'], '<p>a</p>'],
    ['<div><img></div><div>a</div>', ['div:has(> img)'], '<div>a</div>'],
    ['a<div class=ad>x</div><div class=ad>y</div>b', ['div.ad'], 'a\nb'],
    ['a<span class=ad>x</span>b', ['.ad'], 'ab'],
    ['<o:p>a</o:p><w:x>b</w:x><X-Y>c</X-Y>d', ['o:p', 'w:*', 'x-Y'], 'd'],
    ['<body class=ad>a<p>b', ['.ad'], ''],
  ])('in %j, %j gives %j', (html, dropContent, expected) => {
    expect(sanitize(html, { dropContent })).toBe(expected);
  });

  test.each(outputs)('part the words around a block in %o', (write) => {
    expect(write('a<div class=ad>x</div>b', { dropContent: ['.ad'] })).toMatch(/^a[\s\\]+b$/);
  });

  test('match before the rewrites', () => {
    const html = '<div role=heading aria-level=2>a</div><h2>b</h2>';
    expect(toMarkdown(html, { tidy: true, dropContent: ['div[role]'] })).toBe('## b');
  });

  test('hold for content that a rewrite moves', () => {
    const html = '<p>a</p><template id=B:0></template><div hidden id=S:0 class=ad>b</div>';
    expect(toText(html, { tidy: true, dropContent: ['.ad'] })).toBe('a');
  });

  test('hold for the images of a noscript', () => {
    const html =
      '<noscript class=a><img src=a.png></noscript><noscript><img class=a src=b.png></noscript>';
    expect(sanitize(html, { noscriptImages: true })).toMatch(/a\.png.*b\.png/);
    expect(sanitize(html, { noscriptImages: true, dropContent: ['.a'] })).toBe('');
  });

  test('are listed by inspect', () => {
    expect(inspect('<p class=ad>a', { dropContent: ['.ad'] }).removed).toEqual(
      inspect('<p class=ad>a', { dropContent: ['p'] }).removed,
    );
  });

  test.each([
    ['u ~ p', '<p></p>'.repeat(20_000)],
    ['main:has(u)', `<main>${'<div>'.repeat(200)}<u>`],
  ])('fail if %j cannot be matched in full', (selector, html) => {
    expect(() => sanitize(html, { dropContent: [selector] })).toThrow(LimitError);
  });
});

test.each(['', 'p >', 'p > :unknown', '#1'])('%j is refused by name', (bad) => {
  for (const policy of [{ select: bad }, { dropContent: [bad] }]) {
    expect(() => new Sanitizer(policy)).toThrow(PolicyError);
    expect(() => new Sanitizer(policy)).toThrow(JSON.stringify(bad));
  }
});

test('a misspelt tag in a selector gets a warning', () => {
  const policy = {
    select: 'artcle > p.tabel',
    dropContent: ['[a="x tabel"]', 'li:nth-child(odd)'],
  };
  expect(misspeltNames(policy)).toEqual([expect.stringContaining('did you mean "article"')]);
});

test('a broken selector that is a valid tag name gets a warning', () => {
  const dropContent = ['p:frist-child', 'div..ad', 'o:p', 'w:*', 'p:empty', 'div.ad'];
  expect(misspeltNames({ dropContent })).toEqual([
    expect.stringContaining('did you mean ":first-child"'),
    expect.stringContaining('"div..ad" is no selector'),
  ]);
});
