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
