// A tree is the one that hast-util-from-html makes of the sanitized string.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { drawingSoups, mailSoups } from '../support/css-soup';
import { finishingSoups } from '../support/finishing-soup';
import { filesIn, hasSharedData, root } from '../support/shared';
import { soups, tangledSoups } from '../support/soup';
import { POLICIES, expectSameTree } from './support';

const random = [
  ...soups(300),
  ...tangledSoups(100),
  ...finishingSoups(200),
  ...mailSoups(50),
  ...drawingSoups(50),
];

test.each(POLICIES)('random markup, under %s', (_, policy) => {
  for (const html of random) expectSameTree(html, policy);
});

describe.skipIf(!hasSharedData).each(['articles', 'pages', 'mail'])('the shared %s', (folder) => {
  // The parser is slow, so each file gets one of the policies.
  test('give equal trees', () => {
    const files = filesIn(join(root, '../shared/data', folder), '.html');
    expect(files.length).toBeGreaterThan(0);
    files.forEach((html, index) => expectSameTree(html, POLICIES[index % POLICIES.length][1]));
  });
});

const anyAttribute = (...names) => ({ addAttributes: { '*': names } });
const withoutSections = { tags: ['table', 'caption', 'col', 'tr', 'td', 'thead', 'template'] };

test.each([
  ['nothing', '', {}],
  ['numbers', '<img width=" 8" height="5%"><ol start=0x10></ol><ol start=""></ol>', {}],
  [
    'flags',
    '<p hidden>a<p hidden=HIDDEN>b<p hidden=until-found><a download=a.txt></a><a download></a>',
    anyAttribute('hidden', 'download'),
  ],
  [
    'lists',
    '<p class="" accept=" a, ,b, " coords="1,2, x" accesskey=" a\tb " data-a-b=1 data-1=2 aria-level=2>',
    anyAttribute('class', 'accept', 'coords', 'accesskey', 'data-*', 'aria-*'),
  ],
  [
    "a drawing's properties",
    '<svg viewbox="0 0 1 1"><clippath/><use xlink:href="#a" stroke-dasharray="1, 2 3"/></svg>',
    { preset: 'svg' },
  ],
  ['a first line', '<pre>\n\na</pre><textarea>\n\n&lt;b</textarea>', { addTags: ['textarea'] }],
  ['carriage returns', 'a&#13;<x-a></x-a>\nb&#13;<section>c</section>', { tags: [] }],
  ['bare carriage returns', '<pre title="&#13;">&#13;\na&#13;</pre>', { preset: 'ammonia' }],
  ['a typed reference before a removed block', '&amp;nbsp;<p>a&nbsp;<p>b', { tags: [] }],
  ['a lost line break', '<b>a</b><span style="display:block">b</span><img src=c>', {}],
  ['a byte-order mark', '<x-a></x-a>\uFEFFa', {}],
  ['a comment', 'a<!-- <b> & -->c', { comments: true }],
  ['templates', '<template><tr><td>a<template>b</template></template>', withoutSections],
  [
    'the parts that a parser implies',
    '<table><caption>a</caption><col> <col><tr><td>b</tr> <tr><td>c<thead><tr><td>d<tfoot><tr><td>e',
    withoutSections,
  ],
  ['a footer under ammonia', '<table><tfoot><tr><td>a</table>', { preset: 'ammonia' }],
  ['a document', '<!doctype html><title>é</title><p>a', { document: true }],
  ['a document in quirks mode', '<p>a', { document: true }],
  [
    'NUL from a hook',
    '<p title=a>b</p>',
    { onText: () => 'c\0<script\0>', onAttribute: () => 'd\0=onclick go()' },
  ],
])('%s', (_, html, policy) => expectSameTree(html, policy));
