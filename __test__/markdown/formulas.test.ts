import { toMarkdown, toText } from 'ferrule';
import { expect, test } from 'vitest';

const math = (tex: string, attributes = '') =>
  `<math${attributes}><semantics><mi>x</mi><annotation encoding="application/x-tex">${tex.replaceAll('<', '&lt;')}</annotation></semantics></math>`;
const katex = (tex: string, style = '') =>
  `<span><span style="${style}">${math(tex)}</span><span aria-hidden="true">copy</span></span>`;
const block = (tex: string) => math(tex, ' display="block"');
const matrix =
  '<mo>(</mo><mtable><mtr><mtd><mn>1</mn></mtd><mtd><mn>2</mn></mtd></mtr><mtr><mtd><mn>3</mn></mtd><mtd><mn>4</mn></mtd></mtr></mtable><mo>)</mo>';
const binomial = '<mo>(</mo><mfrac linethickness="0px"><mi>n</mi><mi>k</mi></mfrac><mo>)</mo>';

test.each([
  [`Let ${katex('a_1 * b_2')} hold`, 'Let $a_1 * b_2$ hold'],
  [katex('y', 'display:none'), '$y$'],
  [`So${block('a\n= b % why\n+ c')}holds`, 'So\n\n$$\na = b + c\n$$\n\nholds'],
  [block('- a'), '$$- a$$'],
  ['<span class="MathJax_Preview">y</span><script type="math/tex">y^2</script>', '$y^2$'],
  ['<script type="math/tex; mode=display">y</script>', '$$\ny\n$$'],
  ['<span class="math inline">\\(y_i\\)</span>', '$y_i$'],
  ['<div class="arithmatex">\\[y\\]</div>', '$$\ny\n$$'],
  ['<span class="math-inline" data-math="y^2"><b>y2</b></span>', '$y^2$'],
  ['Take <img class="latex" src="/a.png" alt="n+1">', 'Take $n+1$'],
  [
    '<span><span hidden><math alttext="{\\displaystyle y}"><mi>y</mi></math></span><img src="/y" alt="{\\displaystyle y}"></span>',
    '$y$',
  ],
  [`<math>${matrix}</math>`, '$\\left( \\begin{matrix} 1 & 2 \\\\ 3 & 4 \\end{matrix} \\right)$'],
  [`<math>${binomial}</math>`, '$\\left( {n \\atop k} \\right)$'],
  [
    `<table><tr><th>a<th>b<tr><td>${math('|y|')}<td>1</table>`,
    '| a | b |\n| --- | --- |\n| $\\vert y\\vert$ | 1 |',
  ],
  [math('a') + math('b') + '2', '$a$ $b$ 2'],
])('a formula is written once, as TeX: %s', (html, expected) => {
  expect(toMarkdown(html)).toBe(expected);
});

test.each([
  `<div hidden>${katex('y')}</div>`,
  '<div hidden><script type="math/tex">y</script></div>',
  '<div style="visibility:hidden"><script type="math/tex">y</script></div>',
  '<math><mi hidden style="display:none">y</mi></math>',
])('a hidden formula stays hidden: %s', (html) => {
  expect(toMarkdown(html)).toBe('');
});

test.each([
  [math('a<b>c'), '$a< b>c$'],
  [math('[a](javascript:go())'), '$[a] (javascript:go())$'],
  [math('\\href{javascript:go()}{a}'), '`\\href{javascript:go()}{a}`'],
  [math('a$ <b>'), '`a$ <b>`'],
  [block('\\url{a}'), '```tex\n\\url{a}\n```'],
  [`${math('a')} <code>$b</code>`, '`a` `$b`'],
  ['From $5 to $10, or $5-$8', 'From $5 to $10, or $5-$8'],
  ['$a and $b', '\\$a and \\$b'],
  ['5$ or 10$', '5$ or 10$'],
  ['$x$ and $$', '\\$x\\$ and \\$\\$'],
  [`$5 for ${math('n')}`, '\\$5 for $n$'],
])('dollar signs make only harmless formulas: %s', (html, expected) => {
  expect(toMarkdown(html)).toBe(expected);
});

test.each([
  ['2<sup>n</sup> steps', '2^n steps'],
  ['2<sup>n+1</sup>', '2^(n+1)'],
  ['2<sup>n</sup>m', '2^n m'],
  ['2<sup>2<sup>n</sup></sup>', '2^(2^n)'],
  ['log<sub>2</sub>8 and H<sub>2</sub>O', 'log₂8 and H₂O'],
  ['101<sub>2</sub> and x<sub>max</sub>', '101_2 and x_max'],
  ['Green tea<sup>new</sup>', 'Green tea (new)'],
  ['the 2<sup>nd</sup> Tea<sup>®</sup>', 'the 2nd Tea®'],
  [`a<sub>i</sub><sup>2</sup>`, 'a_i^2'],
])('a power or an index stays apart from its base: %s', (html, expected) => {
  expect(toText(html)).toBe(expected);
  expect(toText(html, { text: 'readable' })).toBe(expected);
  expect(toMarkdown(html)).toBe(expected);
});

test.each([
  [matrix, '(1, 2; 3, 4)'],
  [binomial, '(n choose k)'],
  ['<mmultiscripts><mi>R</mi><mi>i</mi><mi>j</mi></mmultiscripts>', 'R_i^j'],
])('MathML keeps its meaning as text: %s', (inner, expected) => {
  expect(toText(`<math>${inner}</math>`)).toBe(expected);
});
