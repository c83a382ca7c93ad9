import { PolicyError, inspect, sanitize } from 'ferrule';
import { expect, test } from 'vitest';
import { SCOPE, mailSoups } from '../support/css-soup';

function scoped(selector: string, styleScope = '.m') {
  const policy = { preset: 'email', styleScope, idPrefix: 'u-' } as const;
  const html = sanitize(`<style>${selector}{color:red}</style>`, policy);
  expect(sanitize(html, policy)).toBe(html);
  return /<style>(.*)\{/s.exec(html)?.[1];
}

test.each([
  ['p, a > b', '.m p,.m a > b'],
  ['*', '.m *'],
  ['#a ~ p + i', '.m #u-a ~ p + i'],
  ['html, BODY, :root, html > body', '.m,.m,.m,.m'],
  ['body.dark::before', '.m>.dark::before'],
  ['body > p', '.m:not(br) > p'],
  [':root p', '.m:not(:empty) p'],
  ['body:has(> p)', '.m:has(> p)'],
  [
    'p:has(+ i):not(.a, [b]):nth-child(2n + 1 of .c)',
    '.m p:has(+ i):not(.a, [b]):nth-child(2n + 1 of .c)',
  ],
  ['.mx, .m\\78', '.m .mx,.m .m\\78'],
  ['body + p, p', '.m p'],
])('%s becomes %s', (selector, expected) => {
  expect(scoped(selector)).toBe(expected);
});

test.each([
  '+ p',
  '~ *',
  'body ~ *',
  'html + body',
  '.m + p',
  '.m/**/~ p',
  '.m:hover + p',
  'body:has(+ p)',
  '.m:not(:has(~ p)) a',
  'body:nth-child(2)',
  'body:first-child',
  'p:is(.admin *)',
  'p:not(html:has([value^=a]) p)',
  'p:nth-child(n of body > p)',
  '& p',
  ':host-context(.a) p',
  'html.a\\31>:scope b + p',
])('%s is removed', (selector) => {
  expect(scoped(selector)).toBeUndefined();
});

test('a container is named by any selector, which gets no prefix', () => {
  expect(scoped('p', ' #mail ')).toBe('#mail p');
  expect(scoped('body, p', 'main > [data-a="b, c"]')).toBe(
    'main > [data-a="b, c"],main > [data-a="b, c"] p',
  );
  expect(scoped('p', '.a, .b')).toBe(':is(.a, .b) p');
});

test.each([
  '',
  '.a,',
  '> a',
  'a +',
  'a{',
  '[a',
  '.a::before',
  '[a="</style>"]',
  '.a\\31',
  'a/*',
  '@media a',
])('the scope %j is refused', (styleScope) => {
  expect(() => sanitize('', { styleScope })).toThrow(PolicyError);
});

test('conditions are scoped inside, and other at-rules go', () => {
  const css = '@media print{p{color:red}}@scope (html){p{color:red}}';
  const { html, removed } = inspect(`<style>${css}</style>`, { preset: 'email', styleScope: '.m' });
  expect(html).toBe('<style>@media print{.m p{color:red}}</style>');
  expect(removed).toHaveLength(1);
});

test('keyframes keep their names without a scope, and get its suffix under one', () => {
  const html = '<style>@keyframes a{to{color:red}}p{animation:a 1s}</style>';
  const policy = { addTags: ['style'], styles: ['color', 'animation', '@keyframes'] };
  expect(sanitize(html, policy)).toBe(html);
  expect(sanitize(html, { ...policy, styles: ['*'] })).toBe('<style>p{animation:a 1s}</style>');
  const [first, second] = ['.m', '.n'].map(
    (styleScope) =>
      /@keyframes (a-\S+?)\{.*animation:\1 1s/.exec(sanitize(html, { ...policy, styleScope }))![1],
  );
  expect(first).not.toBe(second);
});

test('hostile sheets are the same after a second pass', () => {
  const policy = { preset: 'email', styleScope: SCOPE } as const;
  const outputs = mailSoups(3000).map((html) => sanitize(html, policy));
  expect(outputs.filter((html) => sanitize(html, policy) !== html)).toEqual([]);
  expect(outputs.filter((html) => html.includes(`>${SCOPE}`)).length).toBeGreaterThan(1000);
});
