import { toText } from 'ferrule';
import { expect, test } from 'vitest';

test.each([
  ['<div style="display:none">Sale&zwnj;&nbsp;</div><p>Hello</p>', 'Hello'],
  ['a<div hidden><p>b</p></div>c<x-y HIDDEN="until-found">d</x-y>', 'acd'],
  ['a<b style="color:red; DISPLAY : /**/ NONE !important; display:block">b</b>', 'a'],
  ['a<b style="&#100;isplay:none">b</b><b style="displa\\79:none">c</b>', 'a'],
  ['<b style="display:none;display:inline">a</b>', 'a'],
  ['<b style="mso-display:none;content:\';display:none\'" aria-hidden="true">a</b>', 'a'],
  ['<p style="visibility:hidden">a<b>b<i style="visibility:visible">c</i></b></p>d', 'c\nd'],
  ['<table><tr><td>a<td hidden>b<td>c<tr hidden><td>d</table>', 'a\tc'],
  ['<ruby>漢<rp>(</rp><rt>かん</rt><rp>)</rp>字<rtc>じ</rtc></ruby>', '漢字'],
  ['<dialog>a</dialog><dialog open>b</dialog><datalist><option>c</datalist>', 'b'],
  ['<details><summary>a</summary>b</details>', 'a\nb'],
  ['<body style="display:none">a', 'a'],
])('toText(%j)', (html, expected) => {
  expect(toText(html)).toBe(expected);
  expect(toText(html, { preset: 'none' })).toBe(expected);
  expect(toText(html, { preset: 'email', document: true })).toBe(expected);
  expect(toText(html, { text: {} })).toBe(expected);
  expect(toText(html, { onElement: () => 'unwrap', onText: (text) => text })).toBe(expected);
});

test.each([
  ['<math><semantics><mi>x</mi><annotation>x</annotation></semantics></math>', 'x'],
  ['<math><mi>x</mi><mphantom><mi>y</mi></mphantom><annotation-xml>z</annotation-xml></math>', 'x'],
  ['<svg><title>a</title><desc>b</desc><text>c</text><g display="none"><text>d</text></svg>', 'c'],
])('toText(%j)', (html, expected) => {
  expect(toText(html, { preset: ['default', 'svg', 'mathml'] })).toBe(expected);
});

test('a style can reveal an element', () => {
  expect(toText('<b hidden style="display:inline">a</b>')).toBe('a');
});

test('a hook can reveal an element', () => {
  const onElement = ({ attributes }) => void delete attributes.hidden;
  expect(toText('<p hidden>a</p>', { onElement })).toBe('a');
});

test('a hidden image or link adds nothing to readable text', () => {
  const html =
    'a<img alt="b" hidden><span style="visibility:hidden"><a href="/c"><img alt="d">e</a>';
  expect(toText(html, { text: 'readable' })).toBe('a');
});
