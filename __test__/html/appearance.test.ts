import { sanitize, toText } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { testRows } from '../support/rows';

describe('what a removed style hid', () => {
  const hiding = [
    'display:none',
    'DISPLAY : None !important; display:block',
    'displa\\79:/**/none',
    'opacity:0',
    'max-height:0;overflow:hidden',
    'position:absolute;left:-9999px',
    'position:absolute;clip:rect(0 0 0 0)',
  ];
  test.each(hiding)('stays hidden: %s', (style) => {
    const html = `<div style="${style}">a</div><p>b</p>`;
    expect(sanitize(html)).toBe('<div hidden="">a</div><p>b</p>');
    expect(sanitize(html, { tags: ['p'] })).toBe('<p>b</p>');
    expect(sanitize(html, { tidy: true })).toBe('<p>b</p>');
    expect(toText(html)).toBe('b');
    expect(sanitize(html, { preset: 'ammonia' })).toBe('<div>a</div><p>b</p>');
    expect(sanitize(html, { keepMeaning: false })).toBe('<div>a</div><p>b</p>');
  });

  const showing = [
    'display:none;display:block',
    'height:0',
    'height:0;overflow:hidden;padding-bottom:56%',
    'opacity:0;transition:opacity 1s',
    'left:-9999px',
    "content:'display:none'",
  ];
  test.each(showing)('is nothing: %s', (style) => {
    expect(sanitize(`<div style="${style}">a</div>`)).toBe('<div>a</div>');
  });

  const values = { styleValues: { span: { display: ['block'] } } };
  testRows([
    [
      'a style that is kept needs no help',
      { styles: ['display'] },
      '<p style="display:none">a</p>',
    ],
    ['nor does a value', values, 'a<span style="display:block">b</span>'],
    [
      'another value does',
      values,
      '<span style="display:none">b</span>',
      '<span hidden="">b</span>',
    ],
    ['a style that undid hidden', {}, '<p hidden style="display:block">a</p>', '<p>a</p>'],
    [
      'what is invisible leaves no text, image or bullet, whatever words follow',
      {},
      '<ul style="visibility:hidden"><li>a<img src="b"></ul>visible',
      '<ul></ul>visible',
    ],
    [
      'tidy knows that nothing in it is visible',
      { tidy: true },
      '<div style="visibility:hidden">a</div><p>b</p>',
      '<p>b</p>',
    ],
    [
      'a transparent cell keeps its column',
      {},
      '<table><td style="opacity:0">a<td>b',
      '<table><tbody><tr><td></td><td>b</td></tr></tbody></table>',
    ],
    [
      'a part may be visible again',
      {},
      '<p style="visibility:hidden">a<b style="visibility:visible">b</b></p>',
      '<p><b>b</b></p>',
    ],
    [
      'text of no size, around text that has one',
      {},
      '<p style="font-size:0">a<b style="font-size:12px">b</b></p>',
      '<p><b>b</b></p>',
    ],
    ['a closed dialog', {}, 'a<dialog>b</dialog>', 'a'],
  ]);
});

describe('lines and words', () => {
  const lines = '<b style="display:block">Ann</b>Lee';
  testRows([
    ['a removed block style leaves a break', {}, lines, '<b>Ann</b><br>Lee'],
    ['or a space', { tags: ['b'] }, lines, '<b>Ann</b> Lee'],
    ['but none at the ends', {}, '<p><b style="display:block">a</b></p>', '<p><b>a</b></p>'],
    ['buttons', {}, '<button>Yes</button><button>No</button>', 'Yes No'],
    [
      'the children of a flex container',
      {},
      '<p style="display:flex"><b>a</b><i>b</i></p>',
      '<p><b>a</b> <i>b</i></p>',
    ],
    ['lines of code', { tags: ['pre'] }, '<pre>a<br>b<div>c</div></pre>', '<pre>a\nb\nc</pre>'],
  ]);

  test.each([
    ['<p style="white-space:pre-wrap">a  b\nc</p>', 'a  b\nc'],
    ['<p style="white-space:pre-line">a  b\nc</p>', 'a b\nc'],
    ['<pre style="white-space:normal">a  b\nc</pre>', 'a b c'],
    ['<pre>a<button>b</button> <button>c</button></pre>', 'a b c'],
  ])('toText of %j', (html, expected) => {
    expect(toText(html)).toBe(expected);
    expect(toText(html, { text: {} })).toBe(expected);
  });
});

test.each([
  ['<mfrac><mn>1</mn><mn>2</mn></mfrac>', '1/2'],
  ['<mn>1</mn> <mfrac> <mn>1</mn> <mn>2</mn> </mfrac>', '1 1/2'],
  ['<mfrac><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow><mn>2</mn></mfrac>', '(a+b)/2'],
  ['<msup><mn>10</mn><mn>3</mn></msup><mi>m</mi>', '10^3 m'],
  ['<mtext>a<style>b{}</style></mtext>', 'a'],
  ['<msqrt><mi>x</mi><mo>+</mo><mn>1</mn></msqrt>', '√(x+1)'],
  ['<semantics><mi>x</mi><annotation>\\x</annotation></semantics>', 'x'],
])('a removed formula keeps its value: %s', (inner, expected) => {
  expect(sanitize(`<math>${inner}</math>`)).toBe(expected);
  expect(toText(`<math>${inner}</math>`, { preset: 'mathml' })).toBe(expected);
});

test.each([
  ['10<sup>6</sup> and the 1<sup>st</sup>', '10^6 and the 1st'],
  ['<ul><li><input type="checkbox" checked> a<li><input type="checkbox">b', '- [x] a\n- [ ] b'],
  ['<ol><li data-list="bullet">a</li><li data-list="ordered">b</li></ol>', '- a\n1. b'],
  ['<style>.a{display:none} @media print{.b{display:none}}</style><p class=a>a<p class=b>b', 'b'],
])('readable text of %s', (html, expected) => {
  expect(toText(html, { text: 'readable' })).toBe(expected);
});

test.each(['a\\{', '"{', 'a /*{', 'url({', '{'])('a sheet that ends in %s is read', (end) => {
  const html = `<style>i{display:none}${end}</style><i>a</i>b`;
  expect(sanitize(html, { tidy: true })).toBe('b');
});
