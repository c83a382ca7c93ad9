// Inputs that could make a finishing stage slow, or make it hold too much back.

/** @type {(n: number, unit: string) => string} */
const fill = (n, unit) => unit.repeat(Math.max(1, Math.round(n / unit.length)));
/** @type {(tag: string) => string} */
const deep = (tag) => `<${tag}>`.repeat(250);

/** @type {Record<string, import('./shapes.mjs').Shape | ((n: number) => string)>} */
export const finishingShapes = {
  addresses: (n) => fill(n, 'www.a.example and desk@a.example, '),
  'near addresses': (n) => ['_www.', 'a@', 'http://_', 'a.'].map((s) => fill(n / 4, s)).join('@ '),
  'refused addresses': (n) => fill(n, 'http://a:b/'),
  'trails of addresses': (n) => [')', '&a;', '(.'].map((s) => ` www.a/${fill(n / 3, s)}`).join(''),
  'an address with breaks': (n) => `www.a.example/${fill(n, 'a<wbr>')}`,
  'addresses that run on': (n) =>
    [',a', ',a@', 'https://', 'a@b.c:'].map((s) => ` www.a/${fill(n / 4, s)}`).join(''),
  'an address in pieces': (n) => `www.a.example/${fill(n, '<span>a</span>')}`,
  'empty elements, deep': (n) => deep('b') + fill(n, '<i> </i><p></p>'),
  'styled runs, deep': (n) =>
    deep('span style="font:italic bold 1em a"') + fill(n, 'a<i style="font:1em a">a</i>'),
  'thousands of rules': (n) => {
    const names = Array.from({ length: Math.round(n / 60) }, (_, index) => `c${index}`);
    const rules = names.map((name) => `.${name},b{font-weight:700}`).join('');
    return `<style>${rules}</style>${names.map((name) => `<b class="${name} c0">a</b>`).join('')}`;
  },
  "thousands of Word's levels": (n) =>
    Array.from(
      { length: Math.round(n / 80) },
      (_, level) => `<p style="mso-list:l0 level${level}"><i style="mso-list:Ignore">1.</i>a</p>`,
    ).join(''),
  'a formula, deep': (n) => `<math>${deep('msqrt')}${fill(n, '<mi>a</mi><mo>+</mo>')}`,
  'formulas with copies': (n) =>
    `<span class="${fill(n / 2, 'a ')}">${fill(n / 2, '<span><math><mi>a</mi></math><i aria-hidden=true>a</i></span>')}`,
  'sources of formulas': (n) =>
    fill(n, '<i class=MathJax>a</i><script type=math/tex>a<b</script>$1 '),
  'powers, deep': (n) => deep('sup') + fill(n, 'a<sup>2<sub>1</sub></sup>'),
  'references to one footnote': (n) =>
    `${fill(n / 2, 'a<sup><a href=#n>1</a></sup>')}<p id=n>${fill(n / 2, ' ')}1. a`,
  'thousands of footnotes': (n) => {
    const names = Array.from({ length: Math.round(n / 70) }, (_, index) => `fn${index}`);
    const marks = names.map((name) => `a<a href=#${name}>1</a>`).join('');
    return `${marks}<p>${names.map((name) => `<a name=${name}>1</a> a note<br>`).join(' ')}`;
  },
  'footnotes without links': (n) =>
    `${fill(n / 2, 'tea<sup>1</sup>')}<hr>${fill(n / 2, '<p><sup>1</sup> a</p> ')}`,
  'one long word': (n) => fill(n, 'a<b>語</b>'),
  'one long grapheme': (n) => `a${fill(n / 4, '\u0301')}${fill(n / 4, '🇯')}`,
  'unsettled after the cut': {
    policy: { truncate: { length: 1 } },
    make: (n) => `${deep('div')}<table><td>${fill(n, 'a <br>')}`,
  },
  'quoted lines, deep': (n) => deep('blockquote') + fill(n, 'a<br>'),
  'list items': (n) => `<ol reversed type="i">${fill(n, '<li>a')}`,
  'tables in tables': (n) => '<table><td>a'.repeat(120) + fill(n, '<table><td>a<td>b</table>'),
  'list items, deep': (n) => '<ul><li>'.repeat(120) + fill(n, '<li>an item'),
  'delimiters that clash': (n) => fill(n, '<b><i>(a)</i>b<i>c</i></b><i><code>*</code></i>d'),
  'signs to escape': (n) => ['*', '_a', '&a', '[', '<1', '`'].map((s) => fill(n / 6, s)).join(''),
  'a long link around blocks': (n) => `<a href="/${fill(n / 2, '&a(')}">${fill(n / 2, '<p>a')}`,
  'a wide row above short ones': (n) =>
    `<table>${fill(n / 2, '<th colspan=999>a')}${fill(n / 2, '<tr><td>a')}`,
  'text without spaces': (n) => fill(n / 2, '語。www.a.b'),
};
