import { PolicyError, inspect, sanitize } from 'ferrule';
import { expect, test } from 'vitest';
import { testRows } from '../support/rows';

test.each([
  ['pre-wrap', ['PRE-WRAP', '/**/ pre\\-wrap', 'pre-wrap ! important'], ['pre', 'pre/**/-wrap']],
  ['1.5px', ['1.50PX', '15e-1px'], ['1.5em', '1.5', '1.5px 1.5px']],
  ['rgb(1, 2, 3)', ['RGB( 1,2 ,3 )'], ['rgb(1,2,4)']],
  ['"A b", serif', ["'a B',serif"], ['a b, serif']],
  ['#*', ['#abc'], ['red']],
  ['*', ['a b(c)'], ['expression(go())', 'url(javascript:go)', 'a)']],
  ['0..40px|auto', ['0', '40px', '.5px', 'auto'], ['41px', '-1px', '9', '9em', '1e3px', '1px+2px']],
  ['-1..1.5%', ['-1%', '1.5%'], ['-2%', 'calc(1%)']],
  ['<color>', ['Red', '#1234', 'hsl(1 2% 3% / .4)'], ['#12', 'rde', 'var(--a)', 'rgb(var(--a))']],
  ['<name> ...', ['a', 'a b, "c"'], ['a 1', 'a, var(--b)']],
  ['0..2px solid <color>', ['1px solid red'], ['1px solid', '1px solid red red', 'solid 1px red']],
])('the pattern %s', (pattern, kept, removed) => {
  const policy = { styleValues: { p: { border: [pattern] } } };
  const stays = (value: string) =>
    sanitize(`<p style="border:${value.replaceAll('"', '&quot;')}">`, policy) !== '<p></p>';
  expect([...kept, ...removed].filter(stays)).toEqual(kept);
});

const styleValues = { P: { Color: ['red'] } };
const both = (p: string, b: string) => `<p${p}></p><b${b}></b>`;
const style = (css: string) => ` style="${css}"`;
const all = style('color:red;color:blue;top:0');

testRows([
  ['alone', { styleValues }, both(all, all), both(style('color:red'), '')],
  [
    'it narrows styles on its tag',
    { styleValues, styles: ['color'] },
    both(all, all),
    both(style('color:red'), style('color:red;color:blue')),
  ],
  [
    'it narrows a style that is allowed outright',
    { styleValues, addAttributes: { '*': ['style'] } },
    both(all, all),
    both(style('color:red;top:0'), all),
  ],
  [
    'the lists for a tag and for every tag are joined',
    { styleValues: { ...styleValues, '*': { color: ['blue'] } } },
    both(all, all),
    both(style('color:red;color:blue'), style('color:blue')),
  ],
  ['removal wins', { styleValues, removeAttributes: { p: ['style'] } }, `<p${all}>`, '<p></p>'],
  [
    "a preset's values yield to addStyles",
    { preset: 'editor', addStyles: ['font-size'] },
    '<p style="font-size:9em;color:red"></p>',
  ],
  ["styles replaces a preset's values", { preset: 'editor', styles: [] }, `<p${all}>`, '<p></p>'],
  [
    'a tag that a pattern allows',
    { addTags: ['x-*'], styleValues: { 'x-a x-b': { top: ['0'] } } },
    `<x-a${all}><x-b${all}></x-b></x-a><x-b${all}>`,
    '<x-a><x-b style="top:0"></x-b></x-a><x-b></x-b>',
  ],
  [
    'an element is not its own ancestor',
    { classes: { 'b *': ['a'] } },
    '<b class="a"><b class="a"></b></b>',
    '<b><b class="a"></b></b>',
  ],
  [
    'a key with an ancestor narrows nothing',
    { addAttributes: { i: ['class'] }, classes: { 'b i': ['a'] } },
    '<b><i class="c"></i></b>',
  ],
  [
    'a style sheet follows the lists for every tag',
    { addTags: ['style'], styleValues: { '*': { color: ['red'] } } },
    '<style>p{color:red;color:blue}</style>',
    '<style>p{color:red}</style>',
  ],
]);

test('the report tells a refused value from a refused property', () => {
  const { removed } = inspect(`<p${all}>`, { styleValues });
  expect(removed.map(({ name, reason }) => `${name} ${reason}`)).toEqual([
    'color value',
    'top not-allowed',
  ]);
});

test.each([
  { p: { color: ['<colour>'] } },
  { p: { color: [''] } },
  { p: { top: ['9..1px'] } },
  { p: { top: ['1px..9px'] } },
  { p: { 'margin-*': ['0'] } },
  { 'a b c': {} },
  { '* b': {} },
  Object.fromEntries([...'abcdefghi'].map((name) => [`x-${name} b`, {}])),
])('%j is refused', (values) => {
  expect(() => sanitize('', { styleValues: values })).toThrow(PolicyError);
});
