// Accordions and tabs that open by a checkbox or a radio button, as MJML writes them for mail.

import { toMarkdown, toText } from 'ferrule';
import { expect, test } from 'vitest';

const BOXES = '<input type="checkbox" style="display:none"><p>Answer</p>';

test('what ticking a box would show stays', () => {
  const html = `<style>input + p{display:none} input:checked + p{display:block}</style>${BOXES}`;
  expect([toMarkdown(html), toText(html, { text: 'readable' })]).toEqual(['Answer', 'Answer']);
});

test('what ticking a box would hide stays', () => {
  expect(toMarkdown(`<style>input:checked + p{display:none}</style>${BOXES}`)).toBe('Answer');
});

test('what no box can show is left out', () => {
  expect(toMarkdown(`<style>p{display:none} :checked + p{color:red}</style>${BOXES}`)).toBe('');
});

test.each([
  'input:CHECKED + p{display:block}',
  'input:checked{& + p{display:block}}',
  'input{&:checked + p{display:block}}',
  'input:is(.open, :checked) + p{display:block}',
  'body:has(:checked) p{display:block}',
])('a tick counts wherever it stands in a rule: %s', (rule) => {
  expect(toMarkdown(`<style>input + p{display:none} ${rule}</style>${BOXES}`)).toBe('Answer');
});

test('only a box can be ticked', () => {
  const css = 'p{display:none} :checked + p{display:block}';
  expect(toMarkdown(`<style>${css}</style><ol type="a"></ol><p>Answer</p>`)).toBe('');
});
