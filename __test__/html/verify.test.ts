import { sanitize } from 'ferrule';
import { expect, test } from 'vitest';

test('the last pass keeps long runs of escapes whole, wherever they stand', () => {
  const run = '&amp;©&nbsp;'.repeat(5000);
  const html = `<a href="https://a.org/?${run}">${run}</a><!--${run}--><style>a{color:"${run}"}</style>`;
  const policy = { preset: 'email', comments: true, links: { rel: false }, verify: true } as const;
  expect(sanitize(html, policy)).toBe(html);
});

test('the last pass keeps blank first lines, also where the stream reader gives up', () => {
  const html = '<pre>\n\n\nx</pre>';
  for (const start of ['', '\0']) expect(sanitize(start + html, { verify: true })).toBe(html);
});

test('a pre that ends a paragraph keeps its first blank line', () => {
  const html = '<p><b><button><pre>\n\nx</pre>y';
  expect(sanitize(html, { verify: true })).toBe('<p><b></b></p><pre>\n\nx</pre>y');
});
