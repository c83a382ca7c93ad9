import { inspect, sanitize } from 'ferrule';
import { expect, test } from 'vitest';

test('inspect lists each removal in order, with its reason', () => {
  const html = `<body onload=a><font><p onclick=b class="c d" style="top:0"><!--e--><a href="javascript:f"></a>
    <script>g</script><p><img src="//h.org/"><svg><g/></svg><img src=x onerror=i`;
  const policy = { classes: { p: ['c'] }, styles: [], urls: { hosts: { img: [] } } };
  expect(inspect(html, policy)).toEqual({
    html: sanitize(html, policy),
    removed: [
      { kind: 'element', name: 'body', reason: 'misplaced' },
      { kind: 'element', name: 'font', reason: 'not-allowed' },
      { kind: 'attribute', name: 'onclick', tag: 'p', reason: 'not-allowed' },
      { kind: 'class', name: 'd', tag: 'p', reason: 'not-allowed' },
      { kind: 'style', name: 'top', tag: 'p', reason: 'not-allowed' },
      { kind: 'comment', name: '#comment', reason: 'not-allowed' },
      { kind: 'attribute', name: 'href', tag: 'a', reason: 'url-scheme' },
      { kind: 'element', name: 'script', reason: 'drop-content' },
      { kind: 'attribute', name: 'src', tag: 'img', reason: 'url-host' },
      { kind: 'element', name: 'svg', reason: 'not-allowed' },
      { kind: 'element', name: 'g', reason: 'namespace' },
      { kind: 'element', name: 'img', reason: 'misplaced' },
    ],
  });
});

test.each([
  '<P TITLE=a>&#65;<BR/><table><td>b',
  '<b><p>misnested</b>',
  '<p title=a title=b>',
  '<a href=/a>b</a><a rel="noopener noreferrer">c</a>',
])('inspect finds nothing in %j, which is only respelled', (html) => {
  expect(inspect(html).removed).toEqual([]);
});

test('inspect reports once where reading starts again, and reports the last pass', () => {
  expect(inspect('<font></font><a><table><a>').removed).toHaveLength(1);
  expect(inspect('<font></font><b><p></b>').removed).toHaveLength(1);
  expect(inspect('<svg><nav></nav></svg>', { preset: ['default', 'svg'] }).removed).toEqual([
    { kind: 'element', name: 'nav', reason: 'last-pass' },
  ]);
});
