import ours from 'ferrule/sanitize-html';
import theirs from 'sanitize-html';
import { describe, expect, test } from 'vitest';
import { dangersIn } from '../support/reparse';
import { soups } from '../support/soup';
import { domOf } from '../support/well-formed';
import { drawings, everyday, fields, pages } from './support/inputs';
import { applicationOptions } from './support/sanitize-html-options';
import { silenceWarnings } from './support/warnings';

silenceWarnings();

/** The differences that the migration page lists. */
function isKnownToDiffer(html: string, options): boolean {
  const keepsOddNames = options.allowedTags === false && /<name@|<text,/.test(html);
  const showsTextarea = options.disallowedTagsMode || options.nonTextTags;
  const liftsOutOfDrawing = html.startsWith('<svg><style>') || html.startsWith('<?xml');
  return (
    keepsOddNames ||
    Boolean(showsTextarea && html.includes('<textarea>')) ||
    (liftsOutOfDrawing && options.allowedTags?.includes?.('title'))
  );
}

// Media may have a data: URL, which cannot run there.
const dangers = (html: string) => dangersIn(html).filter((found) => found !== 'image[src]');

describe.each(Object.entries(applicationOptions))('%s', (_, options) => {
  test('gives the same DOM', () => {
    for (const html of everyday.filter((one) => !isKnownToDiffer(one, options)))
      expect(domOf(ours(html, options)), html).toBe(domOf(theirs(html, options)));
  });

  test('lets nothing run', () => {
    expect(soups(150).flatMap((html) => dangers(ours(html, options)))).toEqual([]);
  });
});

test.each([
  ['whole pages', pages],
  ['pages without a head', pages],
  ['a dropped head in a page', pages],
  ['noscript', pages],
  ['plain text', fields],
  ['references', fields],
  ['SVG in its own case', drawings.slice(0, 3)],
])('%s gives the same bytes', (name, inputs) => {
  const options = applicationOptions[name];
  for (const html of inputs) expect(ours(html, options), html).toBe(theirs(html, options));
});

test.each([
  ['<p>a<b/>c<![CDATA[<i>]]></p>', { parser: { xmlMode: true } }],
  ['<a href="https://{{ host }}/a">a</a><a href="http://">b</a>', {}],
  ['<p style="background:url(cid:a)">a</p>', { allowedAttributes: { p: ['style'] } }],
  ['<td>a</td>', { exclusiveFilter: false, textFilter: null, transformTags: null }],
  ['<b><i><u>a</u></i></b>', { nestingLimit: '2' }],
  [
    '<style>@font-face { font-family: a; src: url(data:font/woff2;base64,AAAA) } p { *zoom: 1; & b { top: 0 } }</style>',
    { allowedTags: ['style'] },
  ],
])('%j under %j', (html, options) => {
  expect(ours(html, options)).toBe(theirs(html, options));
});

test('exclusiveFilter is shown the same frames', () => {
  const choices = ['escaped with attributes', 'every attribute', 'classes for every tag'];
  for (const options of [{}, ...choices.map((name) => applicationOptions[name])]) {
    for (const html of everyday.filter((one) => !one.includes('<textarea>'))) {
      const [mine, original] = [ours, theirs].map((sanitize) => {
        const frames = [];
        const exclusiveFilter = ({ tag, attribs, mediaChildren }) =>
          frames.push({ tag, attribs, mediaChildren }) < 0;
        sanitize(html, { ...options, exclusiveFilter });
        return frames;
      });
      expect(mine, html).toEqual(original);
    }
  }
});

test('references that stay as typed hide nothing from the filter', () => {
  const options = { ...applicationOptions.everything, parser: { decodeEntities: false } };
  expect(ours('<a href="java&#115;cript&colon;go()">&#60;b</a>', options)).toBe('<a>&#60;b</a>');
  const sheet = '<svg><style>a{b:url(java&#115;cript:go())}</style></svg>';
  expect(ours(sheet, options)).toBe('<svg><style></style></svg>');
});

test("a page's tags cannot end a drawing, nor a noscript the one around it", () => {
  const { everything } = applicationOptions;
  expect(ours('<svg><body>a</body></svg>', everything)).toBe('<svg>a</svg>');
  expect(ours('<noscript><div><noscript>a</noscript></div></noscript>', everything)).toBe(
    '<noscript><div>a</div></noscript>',
  );
  expect(ours('<html><ferrule-body>a</ferrule-body></html>', { allowedTags: ['html'] })).toBe(
    '<html>a</html>',
  );
});

test.each([
  '@import "/a.css";',
  'a { b: url(java\\73 cript:go()) }',
  'a { --b: "javascript:go()"; c: image-set(var(--b)) }',
  'a { b: e\\78pression(go()) }',
  '@layer { a { behavior: url(a.htc) } }',
  'a { behavior: url }',
  'a { -moz-bind\\69ng: url }',
  '@font-face { src: url("javascript:go()") }',
])('the style sheet %j does not stay as it is', (sheet) => {
  const output = ours(`<style>${sheet}</style>`, { allowedTags: ['style'] });
  expect(output).not.toMatch(/import|url|image-set|pression/);
});
