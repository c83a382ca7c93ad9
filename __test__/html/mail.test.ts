import { inspect, presets, sanitize } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { testRows } from '../support/rows';

const email = { preset: 'email' } as const;
const REL = 'rel="noopener noreferrer"';

describe('colours and layout', () => {
  testRows(
    [
      [
        "a document's body",
        { document: true },
        '<html><head></head><body bgcolor="#000" text="#fff" link="#fc0" vlink="red" background="cid:a">a</body></html>',
      ],
      [
        'an attached background',
        {},
        '<div style="background:#003 url(cid:sky);color:#fff">a</div>',
      ],
      ['one in a sheet', {}, '<style>p{background-image:url("cid:sky")}</style>'],
      ['an inline one', {}, '<p style="background:url(data:image/png;base64,AA)">a</p>'],
      [
        'on the parts of a table',
        {},
        '<table><tbody bgcolor="red"><tr><td background="cid:sky">a</td></tr></tbody></table>',
      ],
      [
        'flex',
        {},
        '<div style="display:flex;flex-direction:column;gap:8px;align-items:end"></div>',
      ],
      ['variables', {}, '<p style="--back:#003;background:var(--back);color:#fff">a</p>'],
      ['a link is no attachment', {}, '<a href="cid:a">a</a>', `<a ${REL}>a</a>`],
      [
        "the user's schemes have the last word",
        { urls: { schemes: ['https'], dataImages: false } },
        '<p style="background-image:url(cid:a);list-style:url(data:image/png,a)">',
        '<p></p>',
      ],
    ],
    email,
  );

  test.each([
    ['#003 url(file:///a) top', '#003 none top'],
    ['url("javascript:go()"),red', 'none,red'],
    ['red image-set("a.png" 1x, "file:///a" 2x)', 'red none'],
    ['url(file:a)url(//b/*) red', 'none url(//b/*) red'],
    ['red url(data:image/svg+xml,a)', 'red none'],
  ])('the colour stays when the image of %s goes', (value, expected) => {
    const { html, removed } = inspect(`<p style='background:${value}'>`, email);
    expect(html).toBe(`<p style="background:${expected}"></p>`);
    expect(removed.map(({ name }) => name)).toEqual(['background-image']);
  });
});

describe("a fragment's body", () => {
  testRows(
    [
      [
        'a dark one stays behind its text',
        {},
        '<BODY bgcolor=000033 text=White style="margin:0"><font color=white>a</font></body>',
        '<div style="background-color:#000033;color:White"><font color="white">a</font></div>',
      ],
      [
        'so does an image, after a banner too',
        {},
        '<p>External</p><html><body style="background:url(cid:a)">a',
        '<p>External</p><div style="background:url(cid:a)">a</div>',
      ],
      ['a light one is not needed', {}, '<body bgcolor=white style="background:#f2f2f2">a', 'a'],
      [
        'nor one in a comment',
        {},
        '<!--<body bgcolor=black>--><title><body bgcolor=red></title>a',
        'a',
      ],
      [
        'rules still find its class',
        { styleScope: '.m' },
        '<style>body.dark p,body p{color:red}</style><body class=dark dir=rtl>a',
        '<style>.m>.dark:not(br) p,.m:not(br) p{color:red}</style><div class="dark" dir="rtl">a</div>',
      ],
      [
        'under styleScope it is the container',
        { styleScope: '.m' },
        '<style>p{margin:0}</style><body bgcolor=black link=red style="color:#fff;top:0">a',
        '<style>.m{background-color:black}.m:not(br){color:#fff}.m :where(a:link){color:red}</style><style>.m p{margin:0}</style>a',
      ],
    ],
    email,
  );
});

describe('names', () => {
  testRows(
    [
      [
        'an id rule keeps its element',
        {},
        '<style>#a,[id=a],[id^="a"],[id$=a]{color:#fff}</style><p id=a>',
        '<style>#user-content-a,[id="user-content-a"],[id^="user-content-a"],[id$=a]{color:#fff}</style><p id="user-content-a"></p>',
      ],
      [
        'a link within the message',
        { idPrefix: 'm-', links: { rel: false } },
        '<a href=#a></a><a name=a></a>',
        '<a href="#m-a"></a><a name="m-a"></a>',
      ],
      [
        'an image map, whose areas are links',
        { links: { target: '_blank' } },
        '<img usemap=#m><map name=m><area shape=rect coords=0,0,9,9 href=//a.org alt=a></map>',
        `<img usemap="#user-content-m"><map name="user-content-m"><area shape="rect" coords="0,0,9,9" href="//a.org" alt="a" target="_blank" ${REL}></map>`,
      ],
      [
        'ids that the user allows get the prefix too',
        { addAttributes: { p: ['id'], b: ['i*'] }, attributeValues: { i: { id: ['*c'] } } },
        '<p id=a><b id=b><i id=c>',
        '<p id="user-content-a"><b id="user-content-b"><i id="user-content-c"></i></b></p>',
      ],
      ['unless idPrefix is false', { idPrefix: false }, `<a id="a" href="#a" ${REL}></a>`],
      [
        "the preset's list has no id",
        { preset: 'default', attributes: presets.email.attributes },
        '<p id=a>',
        '<p></p>',
      ],
      ['so there are none without mail', { mail: false }, '<p id=a>', '<p></p>'],
      [
        "mail allows them beside the user's own list",
        { attributes: { p: ['dir'] } },
        '<p id=a>',
        '<p id="user-content-a"></p>',
      ],
      ['removeAttributes wins', { removeAttributes: { '*': ['id'] } }, '<p id=a>', '<p></p>'],
    ],
    email,
  );
});

test('idPrefix may be a string or false from call to call, but never true', () => {
  const under = (idPrefix) => sanitize('<p id=a>', { ...email, idPrefix });
  expect(['m-', false, 'n-', false].map(under)).toEqual(
    ['m-a', 'a', 'n-a', 'a'].map((id) => `<p id="${id}"></p>`),
  );
  expect(() => under(true)).toThrow('idPrefix');
  expect(sanitize('<p id=a>', { idPrefix: false })).toBe('<p></p>');
});

describe('a relative URL with no base', () => {
  test.each(['/out', 'out', '../out', '?out', '\\out', 'https:/out', 'HTTP:out'])(
    '%s goes wherever it stands',
    (url) => {
      const css = `background:url('${url.replace('\\', '\\\\')}')`;
      const html =
        `<style>p{${css}}</style><p style="${css}"><a href="${url}">a</a><q cite="${url}"></q>` +
        `<img src="${url}" srcset="${url} 2x"><table background="${url}"></table>`;
      const { html: kept, removed } = inspect(html, email);
      expect(kept).not.toContain('out');
      expect(removed.map(({ reason }) => reason)).toEqual(Array(7).fill('url-relative'));
    },
  );

  testRows(
    [
      ['an image may not fetch the page', { idPrefix: false }, '<img src="#a">', '<img>'],
      ['nor may a link reload it', {}, '<a href="">a</a>', `<a ${REL}>a</a>`],
      ['an empty src and another host stay', {}, '<img src=""><img src="//a.org/b">'],
      ["relative: 'keep' keeps it", { urls: { relative: 'keep' } }, '<img src="/a">'],
      ['a forced one is ours', { setAttributes: { img: { src: '/a' } } }, '<img src="/a">'],
    ],
    email,
  );

  test('is shown to onUrl, and stays only if the hook makes another', () => {
    const seen: string[] = [];
    const onUrl = (url: string) => (seen.push(url), url === 'a' ? '/parts/a' : url);
    expect(sanitize('<img src=a><img src=b>', { ...email, onUrl })).toBe(
      '<img src="/parts/a"><img>',
    );
    expect(seen).toEqual(['a', 'b']);
  });
});

describe("the message's base", () => {
  const base = '<base href="https://a.org/b/">';

  test("does not lead a hook's answer to the sender", () => {
    const html = sanitize(`${base}<img src=c>`, { ...email, onUrl: (url) => `/proxy?${url}` });
    expect(html).toBe('<img src="/proxy?https://a.org/b/c">');
  });

  testRows(
    [
      [
        'counts before and after it',
        {},
        `<img src=c>${base}<img src=d>`,
        '<img src="https://a.org/b/c"><img src="https://a.org/b/d">',
      ],
      [
        'the first with a URL wins',
        {},
        `<base target=a><BASE HREF=http://c.org>${base}<img src=d>`,
        '<img src="http://c.org/d">',
      ],
      [
        'yields to urls.base',
        { urls: { base: 'https://c.org' } },
        `${base}<img src=d>`,
        '<img src="https://c.org/d">',
      ],
      ['is held to hosts', { urls: { hosts: { img: ['c.org'] } } }, `${base}<img src=d>`, '<img>'],
      ['is a web address', {}, '<base href="javascript://a/"><img src=d>', '<img>'],
      ['is not in a template', {}, `<template>${base}</template><img src=d>`, '<img>'],
      [
        'resolves a path that is written with its scheme',
        {},
        `${base}<img src="https:/d">`,
        '<img src="https://a.org/d">',
      ],
      [
        'makes no link ours',
        { links: { externalOnly: true } },
        `${base}<a href=c></a>`,
        `<a href="https://a.org/b/c" ${REL}></a>`,
      ],
      ['counts for mail alone', { preset: 'default' }, `${base}<img src=d>`, '<img src="d">'],
    ],
    email,
  );
});

test.each([
  ['<a href=u>', 'link'],
  ['<area href=u>', 'link'],
  ['<svg><a xlink:href=u>', 'link'],
  ['<math><mi href=u>', 'link'],
  ['<q cite=u>', 'link'],
  ['<img longdesc=u>', 'link'],
  ['<img usemap=#u>', 'link'],
  ['<form action=u>', 'link'],
  ['<button formaction=u>', 'link'],
  ['<a ping=u>', 'link'],
  ['<a attributionsrc=u>', 'resource'],
  ['<a style=background-image:url(u)>', 'resource'],
  ['<a background=u>', 'resource'],
  ['<style>a{cursor:url(u)}</style>', 'resource'],
  ['<img src=u>', 'resource'],
  ['<img srcset=u>', 'resource'],
  ['<video poster=u>', 'resource'],
  ['<iframe src=u>', 'resource'],
  ['<object data=u>', 'resource'],
  ['<link href=u>', 'resource'],
  ['<base href=u>', 'resource'],
  ['<svg><image href=u>', 'resource'],
  ['<svg><feImage xlink:href=u>', 'resource'],
  ['<svg><pattern href=u>', 'resource'],
  ['<svg><a fill=url(u)>', 'resource'],
  ['<svg><set to=url(u)>', 'resource'],
])('onUrl takes %s for a %s', (html, expected) => {
  const kinds: string[] = [];
  sanitize(html, {
    addTags: ['*', 'style', 'iframe', 'link', 'base'],
    addAttributes: { '*': ['*'] },
    onUrl: (_, { kind }) => void kinds.push(kind),
  });
  expect(kinds).toEqual([expected]);
});

describe('in a page', () => {
  const inPage = (html: string, more = {}) => sanitize(html, { preset: 'email', ...more });

  test.each([
    '<style>@media (prefers-color-scheme: dark) { p { color: #fff } }</style>',
    '<style>@media screen and (PREFERS-COLOR-SCHEME:DARK) { p { color: #fff } }</style>',
    '<style>@media not all and (prefers-color-scheme: light) { p { color: #fff } }</style>',
    '<style>p { @media (prefers-color-scheme: dark) { color: #fff } }</style>',
    '<style media="(prefers-color-scheme: dark)">p { color: #fff }</style>',
    '<p style="color-scheme: light dark">',
  ])('%s goes, but stays in a document', (html) => {
    expect(inPage(html)).not.toMatch(/scheme/i);
    expect(inPage(html, { styleScope: '.m' })).not.toMatch(/scheme/i);
    expect(inPage(html, { document: true })).toMatch(/scheme/i);
  });

  test('rules for a light scheme stay', () => {
    const html = '<style>@media (prefers-color-scheme:light){p{color-scheme:only light}}</style>';
    expect(inPage(html)).toBe(html);
  });

  test("a dark body's links get its colour, which their own style beats", () => {
    const html = '<body bgcolor=black link=#9cf><a href=#top style="color:red">a</a><a>b</a>';
    expect(inPage(html, { links: { rel: false } })).toBe(
      '<div style="background-color:black"><a href="#top" style="color:#9cf;color:red">a</a><a>b</a></div>',
    );
  });

  test("so do the message's own rules", () => {
    expect(inPage('<style>a{color:red}</style><body bgcolor=black link=#9cf>a')).toBe(
      '<style>:where(.links-9cf a:link){color:#9cf}</style><style>a{color:red}</style>' +
        '<div style="background-color:black" class="links-9cf">a</div>',
    );
  });
});

test('onUrl gets a URL as a browser reads it', () => {
  const seen: string[] = [];
  const html = '<img src=" c&#9;id:a&#10;b "><a href="&#10;https://a.org/b c ">';
  sanitize(html, { preset: 'email', onUrl: (url) => void seen.push(url) });
  expect(seen).toEqual(['cid:ab', 'https://a.org/b c']);
});
