import { sanitize, toMarkdown, toText } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { HIDDEN, IN_DOUBT, SHOWN, STYLES } from './support/cascade-samples.mjs';

/** The ways of reading a page that run the cascade. `tidy` keeps what is hidden, with `hidden`. */
const READINGS: Record<string, (html: string) => string> = {
  markdown: (html) => toMarkdown(html),
  readable: (html) => toText(html, { text: 'readable' }),
  mail: (html) => toText(html, { preset: 'email' }),
  tidy: (html) => toText(sanitize(html, { tidy: true })),
};

const WITHOUT_A_PAGE: typeof READINGS = {
  text: (html) => toText(html),
  html: (html) => toText(sanitize(html)),
};

const showing = (html: string, readings = READINGS) =>
  Object.keys(readings).filter((name) => readings[name](html).includes('Tea'));

describe("a page's own sheets", () => {
  test.each([...SHOWN, ...IN_DOUBT])('show %s', (html) => {
    expect(showing(html)).toEqual(Object.keys(READINGS));
  });

  test.each(HIDDEN)('hide %s', (html) => {
    expect(showing(html)).toEqual([]);
  });
});

describe('a style attribute, with a page or without', () => {
  const all = { ...READINGS, ...WITHOUT_A_PAGE };

  test.each(STYLES.shown)('shows %s', (html) => {
    expect(showing(html, all)).toEqual(Object.keys(all));
  });

  test.each(STYLES.hidden)('hides %s', (html) => {
    expect(showing(html, all)).toEqual([]);
  });
});

const boundary = (id: number, fallback: string) =>
  `<!--$?--><template id="B:${id}"></template>${fallback}<!--/$-->`;
const segment = (id: number, html: string) => `<div hidden id="S:${id}">${html}</div>`;
const host = (shadow: string, light: string) =>
  `<x-a><template shadowrootmode="open">${shadow}</template>${light}</x-a>`;

test.each([
  ['<style>.i{display:inline}</style><div>Hot <div class=i>tea</div> now</div>', 'Hot tea now'],
  ['<style>.i{display:inline-flex}</style><div>Hot <p class=i>tea</p> now</div>', 'Hot tea now'],
  ['<style>div{display:flex}</style><div><span>Hot</span><span>tea</span></div>', 'Hot tea'],
  [`<p>A</p>${boundary(0, '<p>Wait</p>')}<p>C</p>${segment(0, '<p>B</p>')}`, 'A\n\nB\n\nC'],
  [boundary(0, 'Wait') + segment(0, `A ${boundary(1, 'Wait')}`) + segment(1, 'B'), 'A B'],
  [boundary(0, boundary(1, 'Wait')) + segment(0, 'A') + segment(1, 'B'), 'A'],
  [`<div>${boundary(0, 'Wait')}${segment(0, 'A')}</div>`, 'A'],
  [`<div hidden id="S:0">${boundary(0, 'A')}</div>B`, 'B'],
  [boundary(0, 'Wait') + segment(1, 'A'), 'Wait'],
  [host('<slot name=b></slot> <slot></slot>', 'A<span slot=b>B</span>'), 'B A'],
  [host('<slot>A</slot>', '<span slot=b>B</span>'), 'A'],
  [host(host('A <slot></slot>', '<slot></slot>'), 'B'), 'A B'],
  [`<style>p{display:none}</style>${host('<p>A</p><slot></slot>', '<p>B</p>')}`, 'A'],
  [`${host('<style>p{display:none}</style>', '')}<p>A</p>`, 'A'],
])('toMarkdown(%j)', (html, expected) => {
  expect(toMarkdown(html)).toBe(expected);
});

test('sheets that take too much work hide nothing, and style attributes still do', () => {
  const page = (count: number) =>
    `<style>p{display:none}${'[a] ~ *{color:red}'.repeat(count)}</style>` +
    `${'<i></i>'.repeat(count)}<p>Tea</p><div style="display:none">Milk</div>`;
  expect(toMarkdown(page(3))).toBe('');
  expect(toMarkdown(page(2000))).toBe('Tea');
});

test('a broken or deeply nested sheet leaves the text that it does not name', () => {
  const parts = String.raw`.a|&|{|}|(|)|[|;|,|:|::|:is(|:has(|:nth-child(|@media |@layer |@supports |not |calc(|rgb(|hsl(|url(|/*|'|\|é|1e99|-|/|<|display:none|color:|font:|!important`;
  const all = parts.split('|');
  const sheets = all.flatMap((a) => [a.repeat(5000), ...all.map((b) => `${a}${b}{${b}${a}`)]);
  for (const css of sheets) {
    expect(toMarkdown(`<style>#b ${css}</style><i id=b></i><i class=a></i><p>Tea`), css).toBe(
      'Tea',
    );
    expect(toMarkdown(`<style>${css}</style><i class=a></i>Tea`), css).toBe('Tea');
  }
});
