import { inspect, presets, sanitize } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { drawingSoups } from '../support/css-soup';
import { dangersIn } from '../support/reparse';
import { testRows } from '../support/rows';

const drawing = { preset: 'drawing' } as const;
const svg = (content: string) => `<svg>${content}</svg>`;
const stampsIn = (html: string) => [...new Set(html.match(/svg-[\da-f]{20}/g))];

/** The output, with `S` for its one stamp. */
function stamped(content: string) {
  const html = sanitize(svg(content), drawing);
  expect(sanitize(html, { ...drawing, verify: true })).toBe(html);
  expect(stampsIn(html)).toHaveLength(1);
  return html.replaceAll(stampsIn(html)[0], 'S');
}

describe('style sheets', () => {
  test.each([
    ['.a', '[S] .a,[S].a'],
    ['svg g', '[S] svg g,svg[S] g'],
    [':root', 'svg[S]'],
    ['svg ~ *', '[S] svg ~ *'],
    ['svg:has(+ p)', '[S] svg:has(+ p)'],
    ['[data-sheet=svg-0123456789abcdef0123] + p', '[S] [S] + p'],
  ])('%s becomes %s', (selector, expected) => {
    expect(stamped(`<style>${selector}{fill:red}</style>`)).toBe(
      `<svg data-sheet="S"><style>${expected.replaceAll('[S]', '[data-sheet=S]')}{fill:red}</style></svg>`,
    );
  });

  test('drawings share a stamp only if they share their sheets', () => {
    const sheets = [
      '>.a{fill:red}',
      '>.a{fill:tan}',
      ' media=print>.a{fill:red}',
      '>.a{ fill: red }',
    ];
    const html = sheets.map((sheet) => svg(`<style${sheet}</style>`)).join('');
    expect(stampsIn(sanitize(html, drawing))).toHaveLength(3);
  });

  test("another drawing's stamp is of no use", () => {
    const victim = sanitize(
      svg('<style>.a{animation:b}@keyframes b{to{fill:red}}</style>'),
      drawing,
    );
    const [stamp] = stampsIn(victim);
    expect(sanitize(victim.replace('red', 'tan'), drawing)).not.toContain(stamp);
    expect(sanitize(`<svg data-sheet="${stamp}"></svg>`, drawing)).toBe('<svg></svg>');
  });

  test.each(['<desc><p></p></desc>', '<title><br></title>', '<desc><button>'])(
    'a sheet that held %s is stamped all the same',
    (inner) => {
      const html = svg(`<style>.a{fill:red}${inner}</style>`);
      expect(sanitize(html, drawing)).toBe(sanitize(svg('<style>.a{fill:red}</style>'), drawing));
    },
  );

  test.each([
    ['a removed cell', 'td', '<td>RED<div><svg>TAN</svg></div>', false],
    ['a removed cell, in XHTML', 'td', '<td>RED<div><svg>TAN</svg></div>', true],
    ['a removed caption', 'caption', '<td>RED<caption><div>TAN</div>', false],
  ])('the sheets keep their order around %s', (_, removed, content, xhtml) => {
    const policy = { ...drawing, removeTags: [removed], xhtml };
    const table = content.replace(/RED|TAN/g, (name) => `<style>a{fill:${name}}</style>`);
    const once = sanitize(`<svg><foreignObject><table>${table}`, policy);
    expect(once).toMatch(/RED.*TAN/);
    expect(sanitize(once, policy)).toBe(once);
  });

  test.each([
    'a:b=c',
    '1a=b',
    'xmlns=a',
    'xmlns:a=b',
    'xmlns:xlink=a',
    'xlink:title=a',
    'epub:type=a',
    'media="a\x01"',
    'media="not\fprint"',
  ])('the stamp is stable where XHTML respells %j on a sheet', (attribute) => {
    const policy = { ...drawing, addTags: ['style'], addAttributes: { '*': ['*'] }, xhtml: true };
    for (const start of ['<svg>', '<svg xmlns:xlink=a>', '<svg><foreignObject>']) {
      const once = sanitize(`${start}<style ${attribute}>a{fill:red}</style>`, policy);
      expect(stampsIn(once)).toHaveLength(1);
      expect(sanitize(once, policy)).toBe(once);
    }
  });

  test('finishing leaves a drawing stamped', () => {
    const html = svg('<style>.a{fill:red}</style><text>One two three four</text>');
    const output = sanitize(html, { ...drawing, tidy: true, truncate: { length: 8 } });
    expect(output).toMatch(/^<svg data-sheet="(.*?)"><style>\[data-sheet=\1\] \.a/);
  });

  test('what use copies bears the stamp itself', () => {
    expect(stamped('<style>.a{fill:red}</style><g id="b"/><use href="#b"/>')).toContain(
      '<g id="b" data-sheet="S">',
    );
  });

  test.each([
    ['animation:spin 1s linear infinite', 'animation:spin-S 1s linear infinite'],
    [
      'animation:1s steps(2) ease, reverse reverse',
      'animation:1s steps(2) ease-S, reverse reverse-S',
    ],
    [
      'animation-name:"a b",none,running!important',
      'animation-name:&quot;a b-S&quot;,none,running-S!important',
    ],
  ])('the names of keyframes are its own in %s', (style, expected) => {
    expect(stamped(`<g style='${style}'/><style>@keyframes spin{50%{opacity:0}}</style>`)).toBe(
      `<svg data-sheet="S"><g style="${expected}"></g><style>@keyframes spin-S{50%{opacity:0}}</style></svg>`,
    );
  });
});

describe('content', () => {
  const raster = 'data:image/png;base64,AA';
  testRows(
    [
      [
        'a label',
        {},
        svg(
          '<foreignObject width="9"><div style="display:flex">a<br><b>b</b></div></foreignObject>',
        ),
      ],
      [
        'embedded rasters',
        {},
        svg(`<image href="${raster}"></image><foreignObject><img src="${raster}"></foreignObject>`),
      ],
      ["Photoshop's name for one", {}, svg('<image href="data:img/png;base64,AA"></image>')],
      ['a link', { links: { rel: false } }, svg('<a href="https://a.org/"><text>a</text></a>')],
      [
        'an animation of paint',
        {},
        svg('<g><animate attributeName="fill" values="red;rgb(0,0,9)" dur="1s"></animate></g>'),
      ],
      [
        'chained animations under idPrefix',
        { idPrefix: 'u_' },
        svg('<set id="a" begin="1.5s; a.end+0.5s" to="url(#b)"/>'),
        svg('<set id="u_a" begin="1.5s; u_a.end+0.5s" to="url(&quot;#u_b&quot;)"></set>'),
      ],
      [
        'an animation moves into its target',
        {},
        svg(
          '<animateMotion href="#a"><mpath href="#b"/></animateMotion><g id="a"><path id="b"/></g>',
        ),
        svg(
          '<g id="a"><animateMotion><mpath href="#b"></mpath></animateMotion><path id="b"></path></g>',
        ),
      ],
      [
        'and has none outside',
        {},
        svg('<set href="#page" attributeName="opacity" to="0"/>'),
        svg(''),
      ],
      [
        'an feImage names no part, for which Firefox would fetch the page',
        {},
        svg('<g id="a"/><filter><feImage href="#a"/></filter>'),
        svg('<g id="a"></g><filter><feImage></feImage></filter>'),
      ],
      [
        'nothing loads',
        {},
        svg(
          '<image href="https://a.org/b"/><image href="b"/><image href="#a"/><g fill="url(//a.org)" style="cursor:url(b)"/><set to="url(b)"/>',
        ),
        svg('<image></image><image></image><image></image><g></g><set></set>'),
      ],
      [
        'nor a drawing as data',
        {},
        svg('<image href="data:image/svg+xml,a"/>'),
        svg('<image></image>'),
      ],
      [
        'but from hosts that are named',
        { urls: { hosts: { image: ['a.org'] } } },
        svg('<image href="https://a.org/b"></image>'),
      ],
      ['it stays in its place', {}, '<svg style="position:fixed;z-index:9"></svg>', '<svg></svg>'],
    ],
    drawing,
  );

  test('an animation without a target is reported', () => {
    expect(inspect(svg('<set href="#page"/>'), drawing).removed).toEqual([
      { kind: 'element', name: 'set', reason: 'url-host' },
    ]);
  });

  test.each(['href', 'xlink:href', ' HREF', 'onclick', 'style', 'src'])(
    '%s is not animated',
    (name) => {
      const html = svg(`<a><set attributeName="${name}" to="javascript:go()"/></a>`);
      expect(sanitize(html, drawing)).not.toContain('attributeName');
    },
  );
});

describe('around a drawing', () => {
  const html =
    '<style>p{color:red}</style><p class="a" id="b" style="top:0">a<img src="//a.org/b"></p>';
  const tags = presets.drawing.tags.filter((tag) => tag !== 'set');
  testRows([
    ['nothing is allowed', drawing, html, 'a'],
    ['nor by a copy', presets.drawing, html, 'a'],
    [
      'a copy that was cut down allows no sheet',
      { ...presets.drawing, tags },
      '<style>p{color:red}</style>',
      '',
    ],
    [
      'other presets hold as they are',
      { preset: ['default', 'drawing'] },
      svg('') + html,
      svg('') + '<p>a<img src="//a.org/b"></p>',
    ],
    ["so do the user's additions", { ...presets.drawing, addTags: ['p'] }, html, '<p>a</p>'],
  ]);
});

test.each([drawing, { preset: ['email', 'drawing'], idPrefix: 'u-', styleScope: '.m' } as const])(
  'hostile drawings run nothing, and are the same after a second pass (%#)',
  (policy) => {
    const outputs = drawingSoups(1500).map((html) => sanitize(html, policy));
    expect(outputs.flatMap(dangersIn)).toEqual([]);
    expect(outputs.filter((html) => sanitize(html, { ...policy, verify: true }) !== html)).toEqual(
      [],
    );
  },
);

test('a declared namespace does not change the stamp of a drawing in XHTML', () => {
  const policy = { preset: 'drawing', addAttributes: { '*': ['*'] }, xhtml: true } as const;
  const once = sanitize('<svg><foreignObject><style>p{color:red}</style>', policy);
  expect(once).toContain('data-sheet');
  expect(sanitize(once, policy)).toBe(once);
});
