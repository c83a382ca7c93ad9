// Inputs that could make the cascade or a rewrite slow.

/** @type {(n: number, unit: string) => string} */
export const fill = (n, unit) => unit.repeat(Math.max(1, Math.round(n / unit.length)));
/** @type {(n: number, unit: (index: number) => string) => string} */
export const numbered = (n, unit) =>
  Array.from({ length: n / unit(1e4).length }, (_, index) => unit(index)).join('');

/**
 * Start tags that nest deeper as the input grows, up to the limit of depth.
 * @type {(n: number, tags: string) => string}
 */
export const nested = (n, tags) => tags.repeat(Math.min(n / 100, 4000) / tags.match(/<\w/g).length);

/** @type {(css: string, html: string) => string} */
const styled = (css, html) => `<style>${css}</style>${html}`;
/** @type {(n: number, selector: (index: number) => string) => string} */
const hiding = (n, selector) => numbered(n, (i) => `${selector(i)}{display:none}`);
const siblings = (n) => `<i class=a></i>${fill(n, '<p class=b>a</p>')}`;
const descendants = (n) => `<i class=a></i>${nested(n, '<div>')}${fill(n, '<p class=b>a</p>')}`;

/** @type {Record<string, (n: number) => string>} */
const sheets = {
  'many rules for one tag': (n) =>
    styled(
      hiding(n / 2, (i) => `p:not([a${i}])`),
      siblings(n / 2),
    ),
  'many rules for one element': (n) =>
    styled(
      hiding(n / 2, (i) => `.c${i}`),
      `<p class="${numbered(n / 2, (i) => `c${i} `)}">a`,
    ),
  'many sheets': (n) => fill(n, '<style>p{font-weight:700}</style><p>a</p>'),
  'deep selectors': (n) =>
    styled(
      hiding(n / 2, () => `.a ${'div '.repeat(20)}p`),
      descendants(n / 2),
    ),
  'a long selector': (n) => styled(`${fill(n / 2, 'div ')}p{display:none}`, descendants(n / 2)),
  'a long compound': (n) => styled(`p${fill(n / 2, '.b')}{display:none}`, siblings(n / 2)),
  'a long list': (n) => styled(`:is(${fill(n / 2, '.a,')}i){display:none}`, siblings(n / 2)),
  'selectors in selectors': (n) =>
    styled(`${fill(n / 2, ':not(')}p${')'.repeat(n / 10)}{display:none}`, siblings(n / 2)),
  ':has, deep': (n) => styled('div:has(.a),:has(div .a){display:none}', descendants(n)),
  ':has, wide': (n) =>
    styled(
      hiding(n / 2, () => 'p:has(~ .a)'),
      siblings(n / 2),
    ),
  'sibling combinators': (n) => styled('.a + i ~ p ~ p ~ p{display:none}', siblings(n)),
  'counted siblings': (n) =>
    styled(
      hiding(n / 2, (i) => `p:nth-last-child(${i} of .b)`),
      siblings(n / 2),
    ),
  'nested rules': (n) =>
    styled(fill(n / 2, `${'& &,p,.b{'.repeat(15)}display:none${'}'.repeat(15)}`), siblings(n / 2)),
  'declarations that show, between nested rules': (n) =>
    styled(`p${':not(b)'.repeat(140)}{${fill(n, 'display:block;q{}')}}`, '<p>a</p>'),
  'rules nested in a long list': (n) =>
    styled(`${fill(n / 3, 'p,')}i{${fill(n / 3, '&{opacity:1}opacity:1;')}}`, siblings(n / 3)),
  'endless nesting': (n) => styled(fill(n, 'p{'), '<p>a'),
  'many layers': (n) =>
    styled(
      numbered(n / 2, (i) => `@layer a${i}.b{p{opacity:1!important}}`),
      siblings(n / 2),
    ),
  'deep layers': (n) =>
    styled(`@layer ${fill(n / 2, 'a.')}a;${fill(n / 2, '@layer{')}p{display:none}`, '<p>a'),
  'deep conditions': (n) =>
    styled(
      ['media', 'supports'].map((at) => `@${at} ${fill(n / 4, '(')}${fill(n / 4, ')')}{}`).join(''),
      '<p>a',
    ),
  'reopened classes': (n) =>
    styled(
      '.c1{opacity:1}',
      `<p><b class="${numbered(n / 2, (i) => `c${i} `)}">${fill(n / 2, '<p>a')}`,
    ),
};

const marker = '<span style="mso-list:Ignore">';
const item = (level) => `<p style="mso-list:l0 level${level}">${marker}xc.</span>a</p>`;
const code = 'style="font-family:monospace;white-space:pre"';
const shadow = '<template shadowrootmode=open>';

/** @type {Record<string, (n: number) => string>} */
const rewrites = {
  "Word's items": (n) => numbered(n, (i) => item(1 + (i % 9))),
  "Word's items, far apart": (n) => item(1) + fill(n, '<span></span>') + item(1),
  "Word's markers in markers": (n) =>
    nested(n, `<h1 style="mso-list:l0 level1">${marker}`) + fill(n / 2, '<i>1.</i>'),
  "Word's comments in comments": (n) =>
    nested(n, '<span class=MsoCommentText>') + fill(n, '<i>a</i>'),
  'lines of code': (n) => `<div ${code}>${fill(n, '<div>a</div>')}`,
  'code in code': (n) => nested(n, `<div ${code}>`) + fill(n / 2, 'a<br>'),
  'paragraphs of code': (n) => fill(n / 2, `<p><span ${code}>a</span></p>`) + fill(n / 2, '<br>'),
  'undone emphasis, deep': (n) => nested(n, '<b style="font-weight:400">') + fill(n / 2, 'a<br>'),
  'undone emphasis, reopened': (n) =>
    `<p><b style="font-weight:400" id=${fill(n / 2, 'a')}>${fill(n / 2, '<p>a')}`,
  'a reopened style': (n) => `<p><b style="${fill(n / 2, 'top:0;')}">${fill(n / 2, '<p>a')}`,
  'emphasis around blocks': (n) => `<div style="font:italic bold 1em a">${fill(n, '<p>a')}`,
  'layout tables': (n) => fill(n, '<table role=none><td><p>a<p>b</table>'),
  'layout tables, deep': (n) => nested(n, '<table><tbody><tr><td>') + fill(n, '<td>a'),
  'ticked items': (n) => `<ul>${fill(n, '<li aria-checked=true>a')}`,
  'shadow roots': (n) => fill(n, `<p>${shadow}<slot></slot></template>a</p>`),
  'shadow roots in shadow roots': (n) => nested(n, `<div>${shadow}`) + fill(n / 2, '<p>a'),
  slots: (n) =>
    `<div>${shadow}${numbered(n / 2, (i) => `<slot name=${i}>a</slot>`)}</template>` +
    numbered(n / 2, (i) => `<p slot=${i}>a</p>`),
  'slots in slots': (n) =>
    nested(n, `<div>${shadow}<slot></slot></template>`) + fill(n / 2, '<p>a'),
  'streamed segments': (n) =>
    numbered(n / 2, (i) => `<!--$?--><template id=B:${i}></template>a`) +
    numbered(n / 2, (i) => `<div hidden id=S:${i}>a</div>`),
  'segments in segments': (n) =>
    '<template id=P:0></template>' +
    numbered(n, (i) => `<div hidden id=S:${i}><b>a<template id=P:${i + 1}></template></b></div>`),
  'streamed cells': (n) =>
    `<table><template id=P:0></template></table><table hidden><tr id=S:0>${fill(n, '<td></td> <!---->')}`,
  'hidden headings': (n) =>
    `<script></script>${fill(n / 2, '<p>a')}${fill(n / 2, '<h1 hidden>a</h1>')}`,
  'lazy and noscript images': (n) =>
    fill(n, '<img class=lazy data-src=a><noscript><img src=a><img src=b></noscript>'),
  'body tags': (n) => fill(n, '<body bgcolor=black><base>a'),
};

/** @type {Record<string, (n: number) => string>} */
const selections = {
  'many matches': (n) => fill(n, '<div><i class=b>a</i><p class=a>a</p></div>'),
  'matches, deep': (n) => nested(n, '<div><i class=b>a</i>') + fill(n, '<i class=b>a</i>'),
  'dropped neighbours': (n) => `a${fill(n, '<p class=a></p><!---->')}a`,
  'hidden matches': (n) => fill(n, '<i class=b hidden></i>'),
  'items and cells': (n) =>
    `<ol>${fill(n / 2, '<li>a<li class=b>a')}</ol><table>${fill(n / 2, '<tr><td>a<td class=b>a')}`,
};

/** @type {(kind: string, shapes: object, policy?: import('ferrule').Policy) => [string, object][]} */
export const named = (kind, shapes, policy) =>
  Object.entries(shapes).map(([name, make]) => [`${kind}: ${name}`, { make, policy }]);

export const pageShapes = Object.fromEntries([
  ...named('cascade', sheets),
  ...named('rewrites', rewrites, { mail: true, noscriptImages: true }),
  ...named('selectors', selections, { select: '.b', dropContent: ['.a'] }),
  ...named(
    'selectors that search',
    { siblings, descendants },
    { dropContent: ['u ~ p', 'u p', 'p:has(~ u)'] },
  ),
]);
