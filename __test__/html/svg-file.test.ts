import { gzipSync } from 'node:zlib';
import {
  DataError,
  Sanitizer,
  inspect,
  sanitizeAsync,
  sanitizeMany,
  sanitizeSvg,
  toText,
} from 'ferrule';
import { JSDOM } from 'jsdom';
import { describe, expect, test } from 'vitest';
import { widest } from '../../checks/policies.mjs';
import { dangersIn } from '../support/reparse';
import { SVG, XHTML, XLINK, dataUrl, faultsIn, svg, svgSoups } from '../support/xml-soup';

const { DOMParser } = new JSDOM('').window;
const parse = (file: string) => new DOMParser().parseFromString(file, 'image/svg+xml');
const label = (html: string) =>
  `<foreignObject><div xmlns="${XHTML}">${html}</div></foreignObject>`;
const declaring = (entities: string, file: string) => `<!DOCTYPE svg [${entities}]>${file}`;
const image = (url: string) => svg(`<image href="${url}"/>`);

function errorOf(call: () => unknown) {
  try {
    call();
  } catch (error) {
    return error;
  }
}

describe('content', () => {
  test.each([
    ['<script>go()</script><circle r="2" onclick="go()"></circle>', '<circle r="2"/>'],
    ['<text>a&#160;<![CDATA[<b>]]>&amp;\r\n</text>', '<text>a\u00a0&lt;b&gt;&amp;\n</text>'],
    ['<g id="a\nb&#10;&quot;"/>', '<g id="a b&#10;&quot;"/>'],
    ['<title/><style/>', '<title></title><style></style>'],
    [label('a<br></br><b/><pre>\nb</pre>'), label('a<br/><b></b><pre>\nb</pre>')],
    [
      label('<table>a<tr><td/></tr></table>'),
      label('<table><tbody><tr><td>a</td></tr></tbody><tr><td></td></tr></table>'),
    ],
    [`<s:rect xmlns:s="${SVG}"/><rect xmlns="urn:a"><g/></rect>`, '<rect/>'],
    [`<use xmlns:a="${XLINK}" a:href="#b"/>`, `<use xmlns:xlink="${XLINK}" xlink:href="#b"/>`],
    ['<use xmlns:xlink="urn:a" xlink:href="#b"/>', '<use/>'],
    ['<RECT/><rect FILL="red" fill="blue"/>', '<rect fill="blue"/>'],
    ['<unknown><rect/></unknown><g/>', '<g/>'],
    ['<style>#a > .b { fill: red }</style>', '<style>#a &gt; .b{fill:red}</style>'],
    [
      '<a href="https://a.example/"><g id="a"/></a>',
      '<a href="https://a.example/"><g id="a"/></a>',
    ],
    ['<image href="https://a.example/a.png"/><use href="a.svg#b"/>', '<image/><use/>'],
    ['<style>@import "a";g{fill:url(a);mask:novel("a")}</style>', '<style></style>'],
    [
      '<image href="data:;base64,iVBORw0K"/><image href="data:;base64,PHN2Zy8+"/>',
      '<image href="data:;base64,iVBORw0K"/><image/>',
    ],
    [
      '<text xml:lang="ja" style="position:absolute"/>',
      '<text xml:lang="ja" style="position:absolute"/>',
    ],
    [
      '<g id="a"/><script id="b"/><feImage href="#a"/><feImage href="#b"/><feImage href="#c"/><g id="c"/>',
      '<g id="a"/><feImage href="#a"/><feImage/><feImage/><g id="c"/>',
    ],
    [
      '<g><filter><feImage href="#a"/></filter></g><filter id="b"><feImage href="#b"/></filter><g id="a"/>',
      '<g/><filter id="b"><feImage href="#b"/></filter><g id="a"/><filter><feImage href="#a"/></filter>',
    ],
    [
      '<filter id="a"><feImage href="#b"/></filter><filter id="b"><feImage href="#c"/></filter><g id="c"/>',
      '<g id="c"/><filter id="a"><feImage/></filter><filter id="b"><feImage href="#c"/></filter>',
    ],
  ])('%s', (content, expected) => expect(sanitizeSvg(svg(content))).toBe(svg(expected)));

  test.each([
    '<view id="a" viewBox="0 0 3 3" preserveAspectRatio="none"/>',
    label(
      '<math xmlns="http://www.w3.org/1998/Math/MathML" display="block"><msqrt><mi>x</mi></msqrt></math>',
    ),
    '<style>@layer a,b;@layer b{g{fill:red;&amp;:hover{fill:tan}}}</style>',
  ])('%s stays', (content) => expect(sanitizeSvg(svg(content))).toBe(svg(content)));

  test("a label's body becomes a div that its styles still reach", () => {
    const body = `<foreignObject><body xmlns="${XHTML}" style="color:red" onload="go()">a</body></foreignObject>`;
    const output = sanitizeSvg(svg(`<style>body>p,.body{margin:0}</style>${body}`));
    expect(output).toBe(
      svg(
        '<style>div:where([data-tag=body])&gt;p,.body{margin:0}</style><foreignObject>' +
          `<style xmlns="${XHTML}">@layer{[data-tag=body]{margin:8px}}</style>` +
          `<div xmlns="${XHTML}" style="color:red" data-tag="body">a</div></foreignObject>`,
      ),
    );
    expect(sanitizeSvg(output)).toBe(output);
  });

  test('XLink stays declared where the author had it', () => {
    const file = svg('<use xlink:href="#a"/>', ` xmlns:xlink="${XLINK}"`);
    expect(sanitizeSvg(file)).toBe(file);
  });

  test('an embedded font stays, and a linked one goes', () => {
    const sheet = (src: string) => svg(`<style>@font-face{font-family:a${src}}</style>`);
    const embedded = sheet(';src:url(data:font/woff2;base64,AAAA) format("woff2")');
    expect(sanitizeSvg(embedded)).toBe(embedded);
    expect(sanitizeSvg(sheet(';src:url(https://a.example/a.woff)'))).toBe(sheet(''));
    expect(sanitizeSvg(sheet(';src:url(#a)'))).toBe(sheet(''));
  });

  test('an embedded image is sanitized in turn, to a depth of three', () => {
    const dirty = image(`data:image/svg+xml,${encodeURIComponent(svg('<script/><g/>'))}#a`);
    expect(inspect(dirty, { svg: true })).toEqual({
      html: image(`${dataUrl(svg('<g/>'))}#a`),
      removed: [{ kind: 'element', name: 'script', reason: 'drop-content' }],
    });
    const wrap = (file: string) => image(dataUrl(file));
    const thrice = (file: string) => wrap(wrap(wrap(file)));
    expect(sanitizeSvg(thrice(wrap(svg(''))))).toBe(thrice(svg('<image/>')));
    expect(sanitizeSvg(wrap('<svg'))).toBe(svg('<image/>'));
    expect(sanitizeSvg(wrap(svg('')), { urls: { dataImages: false } })).toBe(svg('<image/>'));
  });
});

describe('a doctype', () => {
  test.each([
    [
      '<!ATTLIST g fill CDATA "red" id ID #IMPLIED>',
      '<g/><g fill="tan"/>',
      '<g fill="red"/><g fill="tan"/>',
    ],
    [
      '<!ENTITY c "red"><!ATTLIST g fill CDATA "&c;"><!ATTLIST g fill CDATA "tan">',
      '<g/>',
      '<g fill="red"/>',
    ],
    ["<!ATTLIST g display (none | inline) #FIXED ' none '>", '<g/>', '<g display="none"/>'],
    ['<!ATTLIST a onclick CDATA "go()" href CDATA "javascript:go()">', '<a/>', '<a/>'],
  ])('gives the defaults of %s', (list, content, expected) => {
    expect(sanitizeSvg(declaring(list, svg(content)))).toBe(svg(expected));
  });

  test('may declare the namespaces', () => {
    const list = `<!ATTLIST svg xmlns CDATA "${SVG}" xmlns:xlink CDATA #FIXED "${XLINK}">`;
    expect(sanitizeSvg(declaring(list, '<svg><use xlink:href="#a"/></svg>'))).toBe(
      svg('<use xlink:href="#a"/>', ` xmlns:xlink="${XLINK}"`),
    );
  });

  test("of XHTML brings HTML's named characters", () => {
    const under = (dtd: string) =>
      sanitizeSvg(
        `<!DOCTYPE svg PUBLIC "-//W3C//DTD ${dtd}//EN" "a" [<!ENTITY reg "R">]>${svg('<text id="&eacute;">&LT;&fjlig;&reg;</text>')}`,
      );
    expect(under('XHTML 1.1')).toBe(svg('<text id="é">&lt;fjR</text>'));
    expect(() => under('SVG 1.1')).toThrow(DataError);
  });
});

describe('entities', () => {
  test('are expanded in values, namespaces and content', () => {
    const entities = `<!-- ]> --><!ENTITY ns "${SVG}"><!ENTITY c 'red'><!ENTITY r "<rect fill='&c;'/>">`;
    const file = declaring(entities, '<svg xmlns="&ns;">&r;</svg>');
    expect(sanitizeSvg(file)).toBe(svg('<rect fill="red"/>'));
  });

  test('are never loaded', () => {
    const entities = `<!ENTITY a SYSTEM "${import.meta.url}"><!ENTITY % b SYSTEM "b.dtd">%b;`;
    expect(sanitizeSvg(declaring(entities, svg('<text>&a;</text>')))).toBe(svg('<text/>'));
  });

  const chain = (levels: number, times: number, first = 'ha') =>
    `<!ENTITY e0 "${first}">` +
    Array.from(
      { length: levels },
      (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(times)}">`,
    ).join('');
  const modest = dataUrl(declaring(chain(4, 10), svg('<metadata>&e4;</metadata>')));

  test.each([
    ['nested', declaring(chain(12, 10), svg('&e12;'))],
    ['nested in a value', declaring(chain(12, 10), svg('<g id="&e12;"/>'))],
    ['empty', declaring(chain(12, 10, ''), svg('&e12;'))],
    ['deep', declaring(chain(5000, 1), svg('&e5000;'))],
    ['repeated', declaring(chain(0, 0, 'a'.repeat(50_000)), svg('&e0;'.repeat(50_000)))],
    ['spread over images', svg(`<image href="${modest}"/>`.repeat(50))],
    [
      'as a default',
      declaring(`<!ATTLIST g a CDATA "${'a'.repeat(50_000)}">`, svg('<g/>'.repeat(50_000))),
    ],
  ])('count against the limits: %s', (_, file) => {
    expect(errorOf(() => sanitizeSvg(file))).toMatchObject({
      code: 'ERR_LIMIT',
      limit: 'outputRatio',
    });
  });
});

describe('bytes', () => {
  const file = svg('<text>café</text>');
  const declared = (name: string) => `<?xml version="1.0" encoding="${name}"?>${file}`;
  const packed = gzipSync(file);

  test.each([
    ['UTF-8', Buffer.from(`\ufeff${file}`)],
    ['Latin-1', Buffer.from(declared('ISO-8859-1'), 'latin1')],
    ['UTF-16LE', Buffer.from(`\ufeff${declared('UTF-16')}`, 'utf16le')],
    ['UTF-16BE with no mark', Buffer.from(file, 'utf16le').swap16()],
    ['UTF-8 that claims to be UTF-16', Buffer.from(declared('UTF-16'))],
    ['gzip', packed],
    ['gzip that zeros pad', Buffer.concat([packed, Buffer.alloc(9)])],
    [
      'gzip in two members',
      Buffer.concat([file.slice(0, 9), file.slice(9)].map((part) => gzipSync(part))),
    ],
  ])('%s', (_, bytes) => expect(sanitizeSvg(bytes)).toBe(file));

  test('only inputBytes bounds unpacking', () => {
    const large = svg('<g/>'.repeat(500_000));
    const within = (inputBytes: number) => sanitizeSvg(gzipSync(large), { limits: { inputBytes } });
    expect(within(large.length)).toBe(large);
    expect(errorOf(() => within(large.length - 1))).toMatchObject({ limit: 'inputBytes' });
  });

  test.each([
    ['gzip with other data after it', Buffer.concat([packed, Buffer.from('more')])],
    ['damaged UTF-8', Buffer.from(file, 'latin1')],
    ['an unknown encoding', Buffer.from(declared('nonesuch'))],
    ['gzip that is cut short', packed.subarray(0, -9)],
    ['gzip with a wrong sum', packed.map((byte, at) => (at === packed.length - 6 ? ~byte : byte))],
  ])('%s is refused', (_, bytes) => expect(() => sanitizeSvg(bytes)).toThrow(DataError));
});

describe('errors', () => {
  test.each([
    ...[
      '<g>',
      '</g>',
      '<g a=b/>',
      '<g a="1"b="2"/>',
      '<g a="" a=""/>',
      '<g a="<"/>',
      '<a:g/>',
      '<g a:b=""/>',
      '<1/>',
      '&',
      '&nbsp;',
      '&#0;',
      '&#xFFFF;',
      '\x01',
      ']]>',
      '<!-- -- -->',
      '<?xml version="1.0"?>',
      `<g xmlns:a="${XLINK}" xmlns:b="${XLINK}" a:href="" b:href=""/>`,
    ].map((content) => svg(content)),
    '',
    'text',
    '<svg/>',
    `<html xmlns="${XHTML}"/>`,
    `<svg xmlns="${SVG}">`,
    svg('') + svg(''),
    `${svg('')}a`,
    declaring('<!ENTITY a "&a;">', svg('&a;')),
    declaring('<!ENTITY a "<g>">', svg('&a;</g>')),
  ])('%j', (file) => expect(() => sanitizeSvg(file)).toThrow(DataError));

  test('say where the fault is', async () => {
    const file = svg('\r\n<g>\r\n é</a>');
    const message =
      'The file is not well-formed XML at line 3, column 3: an end tag does not match the open element';
    expect(errorOf(() => sanitizeSvg(file))).toMatchObject({ line: 3, column: 3, message });
    await expect(sanitizeAsync(file, { svg: true })).rejects.toMatchObject({ line: 3, column: 3 });
  });

  test('name the argument, and let nil through', () => {
    expect(() => sanitizeSvg(1 as never)).toThrow(/\bfile\b/);
    for (const idPrefix of ['a', 'b']) expect(sanitizeSvg(null, { idPrefix })).toBeNull();
  });
});

describe('policies', () => {
  const file = svg('<style>g{fill:red}</style><g id="a"><text>b</text></g>');

  test('every way in gives one result', async () => {
    expect([file].map(new Sanitizer().sanitizeSvg)).toEqual([file]);
    expect(await sanitizeMany([file, gzipSync(file)], { svg: true })).toEqual([file, file]);
    expect(toText(file, { svg: true })).toBe('b');
  });

  test('a named preset, a prefix, hosts and hooks apply', () => {
    expect(sanitizeSvg(file, { preset: 'svg', idPrefix: 'p', onText: (text) => `<${text}` })).toBe(
      svg('<g id="pa"><text>&lt;b</text></g>'),
    );
    const policy = {
      urls: { hosts: { image: ['cdn.example'] } },
      onUrl: () => 'https://cdn.example/a',
    };
    expect(sanitizeSvg(image('b.png'), policy)).toBe(image('https://cdn.example/a'));
  });

  test.each(['drop', 'unwrap'] as const)('the result has one root after %s', (answer) => {
    const policy = { onElement: ({ attributes }) => (attributes.id ? answer : 'keep') };
    expect(sanitizeSvg(svg('a<svg/>b<svg/>', ' id="root"'), policy)).toBe(svg(''));
  });

  test.each([{}, { ...widest, comments: true }])(
    'hostile files become safe and stable',
    (policy) => {
      const sanitizer = new Sanitizer({ ...policy, verify: true });
      for (const input of svgSoups(600)) {
        const output = sanitizer.sanitizeSvg(input);
        expect([...faultsIn(parse(output)), ...dangersIn(output)], output).toEqual([]);
        expect(sanitizer.sanitizeSvg(output), input).toBe(output);
      }
    },
  );
});

test.each(['&#13;', '&#13;&#10;'])('%s from an entity is a newline in a comment', (newline) => {
  const input = `<!DOCTYPE svg [<!ENTITY e '<!--a${newline}b-->'>]>${svg('&e;')}`;
  expect(sanitizeSvg(input, { comments: true })).toBe(svg('<!--a\nb-->'));
});
