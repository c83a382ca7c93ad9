import { type Policy, inspect, sanitize, sanitizeSvg } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { svg } from '../support/xml-soup';

const open: Policy = { addTags: ['style'], styles: ['*'] };
const scoped: Policy = { ...open, styleScope: '.m' };
const drawing: Policy = { preset: 'drawing' };

/** The result, which a second pass must keep, with `S` for a stamp and `[S]` for a test of one. */
function stable(html: string, policy: Policy) {
  const once = sanitize(html, { ...policy, verify: true });
  expect(sanitize(once, policy)).toBe(once);
  return once.replace(/svg-[\da-f]{20}/g, 'S').replaceAll('[data-sheet=S]', '[S]');
}

function kept(css: string, policy: Policy) {
  const start = policy === drawing ? '<svg>' : '';
  const html = stable(
    `${start}<style>${start ? css.replaceAll('<', '&lt;') : css}</style>`,
    policy,
  );
  return /<style>(.*)<\/style>/s.exec(html)![1].replaceAll('&gt;', '>').replaceAll('&amp;', '&');
}

describe('nested rules', () => {
  test.each([
    ['a{top:0;b:hover{top:1px}left:0}', 'a{top:0;b:hover{top:1px};left:0}'],
    ['a{@media print{top:0;> b{top:0}}}', 'a{@media print{top:0;> b{top:0}}}'],
    ['a{b{behavior:url(a)}@import "a";top:{left:0};--a:{b:c};left:0}', 'a{left:0}'],
  ])('%s becomes %s', (css, expected) => expect(kept(css, open)).toBe(expected));

  test.each([
    ['p', '& p', '& p'],
    ['&:hover', '&:hover', '&:hover'],
    ['> p', '& > p', '& > p'],
    ['+ p', ':where(.m) & + p', ':where([S]) & + p'],
    ['&:has(~ p)', ':where(.m) &:has(~ p)', ':where([S]) &:has(~ p)'],
    ['.a &', ':where(.m) .a &', ':where([S]) .a &,:where([S]).a &'],
    [':not(&)', ':where(.m) :not(&)', ':where([S]) :not(&),:where([S]):not(&)'],
  ])('%s is confined', (selector, inContainer, inDrawing) => {
    const css = `:root{${selector}{color:red}}`;
    expect(kept(css, scoped)).toBe(`.m{${inContainer}{color:red}}`);
    expect(kept(css, drawing)).toBe(`svg[S]{${inDrawing}{color:red}}`);
  });

  test.each([
    'p{:is(.admin &){top:0}}',
    'p{:where(.m) + &{top:0}}',
    ':not(&){top:0}',
    'p{a,--a &{--b:c}}x',
  ])('%s does not get out', (css) =>
    expect(kept(css, scoped)).toMatch(/^(\.m p\{& a\{--b:c\}\})?$/),
  );
});

describe('layers', () => {
  const css = '@layer a, b.c;@layer a{}@layer{@layer d{p{color:red}}}';

  test('keep their names without a scope', () => {
    expect(kept(css, open)).toBe(css.replace(', ', ','));
  });

  test("cannot name the page's under one", () => {
    const start = '@layer a-S,b-S.c-S;@layer a-S{}@layer{@layer d-S{';
    expect(kept(css, scoped)).toBe(`${start}.m p{color:red}}}`);
    expect(kept(css, drawing)).toBe(`${start}[S] p,p[S]{color:red}}}`);
  });

  test.each(['@layer;', '@layer a,b{p{top:0}}', '@layer a b;', '@layer \\3c a;', 'p{@layer a;}'])(
    '%s is removed',
    (css) => expect(kept(css, open)).toBe(''),
  );
});

test.each([
  ['(width<9px)', '(9px > width)'],
  ['(1px <= width < calc(2px + 1em))', '(calc(2px + 1em) > width >= 1px)'],
  [
    'screen and (not (aspect-ratio <= 4/3)), (width > 1px)',
    'screen and (not (4/3 >= aspect-ratio)), (width > 1px)',
  ],
])('the range %s is written as %s', (range, expected) => {
  expect(kept(`@media ${range}{p{top:0}}`, open)).toBe(`@media ${expected}{p{top:0}}`);
  expect(kept(`@media ${range}{:root{color:red}}`, drawing)).toBe(
    `@media ${expected}{svg[S]{color:red}}`,
  );
});

describe('a paint whose URL is refused', () => {
  test.each([
    ['fill="url(a.svg#b) red"', ' fill="red"'],
    [`stroke="url('//a.example/#b')none"`, ' stroke="none"'],
    ['style="fill:url(a#b) rgb(0,0,9) !important"', ' style="fill:rgb(0,0,9) !important"'],
    ['fill="url(#b) red"', ' fill="url(#b) red"'],
    ['fill="url(a#b)" stroke="url(a#b) url(c)"', ''],
  ])('%s', (attributes, expected) => {
    expect(stable(`<svg><g ${attributes}/>`, drawing)).toBe(`<svg><g${expected}></g></svg>`);
  });

  test('is reported', () => {
    const { removed } = inspect('<svg><g fill="url(a#b) red"/>', drawing);
    expect(removed).toMatchObject([{ name: 'fill', reason: 'url-host' }]);
  });
});

describe('an attribute that a sheet selects by', () => {
  const shape = '<g data-on="a" state="b" data-other="c" data-lost="d" onclick="go()"/>';
  const sheet = '<style>:root [data-on=a][state],:root [onclick]{fill:red}[data-lost]{a:b}</style>';

  test('stays in a page under a name that no script knows', () => {
    expect(stable(`<svg>${shape}${sheet}</svg>`, drawing)).toBe(
      '<svg data-sheet="S"><g data-sheet-data-on="a" data-sheet-state="b"></g>' +
        '<style>svg[S] [data-sheet-data-on=a][data-sheet-state],svg[S] [onclick]{fill:red}</style></svg>',
    );
  });

  test('keeps a data- name in a file', () => {
    const output = sanitizeSvg(svg(shape + sheet), { verify: true });
    expect(output).toContain(
      '<g data-on="a" data-sheet-state="b"/><style>:root [data-on=a][data-sheet-state],',
    );
    expect(sanitizeSvg(output)).toBe(output);
  });

  test('goes outside the drawing, and if the policy removes it', () => {
    const policy: Policy = { preset: ['default', 'drawing'], removeAttributes: { g: ['state'] } };
    const html = stable(`<p data-on="a"></p><svg>${shape}${sheet}</svg>`, policy);
    expect(html).toContain('<p></p><svg data-sheet="S"><g data-sheet-data-on="a"></g>');
  });
});
