import { sanitize } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { testRows } from '../support/rows';

function style(css: string, policy = {}) {
  const html = sanitize(`<p style="${css.replaceAll('"', '&quot;')}">`, {
    styles: ['color', 'background*', 'font-family', '--*'],
    ...policy,
  });
  return /style="(.*)"/s.exec(html)?.[1].replaceAll('&quot;', '"');
}

test.each([
  [' COLOR : Red  !important ;; top:0; ', 'color:Red  !important'],
  ["font-family:\"a;b}\", 'c\\'d';color:red", "font-family:\"a;b}\", 'c\\'d';color:red"],
  ['/*a*/color:/*b*/red/*c', 'color:red'],
  ['c\\6flor:red', 'color:red'],
  ['--Brand:1;color:var(--Brand)', '--Brand:1;color:var(--Brand)'],
  [
    "background:url( 'a b.png' ),URL(https://a.org/b.png)",
    "background:url( 'a b.png' ),URL(https://a.org/b.png)",
  ],
  ['color;color:;{a:b};color:red', 'color:red'],
])('%s is kept', (css, expected) => {
  expect(style(css)).toBe(expected);
});

test.each([
  'position:fixed',
  'background:url(javascript:go)',
  'background:U\\52L("java\\73 cript:go()")',
  'background:image-set("file:///a" 1x)',
  'background:cross-fade(linear-gradient(red, blue), url(data:text/html,a))',
  'background:image-set(var(--a) 1x)',
  'color:e\\78pression(go())',
  'color:rgb(1',
  'color:red)',
  'font-family:"a',
  'font-family:"a\\"',
  'color:red\\',
  'background:url(a',
  `color:${'('.repeat(100_000)}`,
])('%.50s is removed', (css) => {
  expect(style(css)).toBeUndefined();
});

test('url() follows the URL rules', () => {
  const base = { urls: { base: 'https://a.org/' } };
  expect(style('background:red url(b.png),image-set("c.png" 1x)', base)).toBe(
    'background:red url("https://a.org/b.png"),image-set("https://a.org/c.png" 1x)',
  );
  expect(
    style('background:url(//b.org/c)', { urls: { hosts: { '*': ['a.org'] } } }),
  ).toBeUndefined();
  expect(style('background:url(b)', { urls: { relative: 'deny' } })).toBeUndefined();
});

test('style allowed as an attribute keeps any property that is safe', () => {
  const policy = { styles: null, addAttributes: { p: ['style'] } };
  expect(style('top:0;behavior:url(a.htc);background:url(javascript:go)', policy)).toBe('top:0');
});

describe('style sheets', () => {
  testRows(
    [
      [
        'rules',
        {},
        '<style><!-- a > b, [c="d"] { color: red; top: 0 } i { top: 0 } --></style>',
        '<style>a > b, [c="d"]{color:red}</style>',
      ],
      [
        'media queries',
        {},
        '<style>@MEDIA (max-width: 9px) { a { color: red } }</style>',
        '<style>@media (max-width: 9px){a{color:red}}</style>',
      ],
      [
        'other at-rules',
        {},
        '<style>@import url(a.css); @font-face { src: url(a) } a{color:red}</style>',
        '<style>a{color:red}</style>',
      ],
      [
        'no markup',
        {},
        '<style>a{font-family:"<img>";color:red}[b="<i>"]{color:red}</style>',
        '<style>a{color:red}</style>',
      ],
      ['cut short', {}, '<style>a{color:red', '<style>a{color:red}</style>'],
      ['deep nesting', {}, `<style>${'@media a{'.repeat(20_000)}</style>`, '<style></style>'],
    ],
    { preset: 'email' },
  );
});
