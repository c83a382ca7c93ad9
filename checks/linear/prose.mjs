// Inputs that could make the rewrites of images, headings and lists slow, or the search for bare addresses.

/** @type {(n: number, unit: string) => string} */
const fill = (n, unit) => unit.repeat(Math.max(1, Math.round(n / unit.length)));

/** @type {Record<string, (n: number) => string>} */
export const proseShapes = {
  'prose: a wide picture': (n) =>
    `<picture>${fill(n / 2, '<source srcset=#>')}${fill(n / 2, '<img>')}`,
  'prose: a long srcset': (n) => `<img srcset="${fill(n, 'a 2x,')}">`,
  'prose: emoji and pixels': (n) => fill(n, '<img alt=🍵><img src=a width=1>'),
  'prose: players in players': (n) => '<video controls src=a>'.repeat(250) + fill(n, '<i>a</i>'),
  'prose: permalinks': (n) => fill(n, `<h2 id=a>a${'<a href=#a>¶</a>'.repeat(100)}</h2>`),
  'prose: quotations, deep': (n) => '<q>'.repeat(250) + fill(n, '<q>a</q>'),
  'prose: a flat list': (n) =>
    `<ol>${fill(n, '<li data-list=bullet>a<li>b<li class=ql-indent-3>c')}`,
  'prose: labels': (n) =>
    `<link rel=stylesheet>${'<span class=a>'.repeat(250)}` +
    fill(n, '<span class=a>a b</span><span class=b aria-hidden=true>C</span>'),
  'prose: empty items, deep': (n) => '<ul><li class=a>'.repeat(250) + fill(n, '<i>&#xe001;</i>'),
  'prose: padding': (n) => fill(n / 2, '&zwnj;&nbsp;') + fill(n / 2, 'a&zwnj;\u{e0041}'),
  'prose: bare addresses': (n) => fill(n / 2, 'https://a.example/b_c. ') + fill(n / 2, 'www.a/。'),
  'prose: links that end lines': (n) => fill(n, '<a href=/a>b<br><br></a>'),
};
