import { describe } from 'vitest';
import { testRows } from '../support/rows';

const shared = { tidy: true, links: { rel: false } } as const;

describe('what means nothing', () => {
  testRows(
    [
      [
        'bare spans',
        {},
        '<span class="a">a<span lang="fr">b</span></span>',
        'a<span lang="fr">b</span>',
      ],
      ['links with no address', {}, '<a title="a">a</a><a href=" ">b</a><a href="/"></a>', 'ab'],
      ['a link around an image with no source', {}, '<p><a href="/"><img alt=""></a></p>', ''],
      ['an image with only a srcset', { preset: 'email' }, '<img srcset="cid:a 2x">'],
      [
        'empty inline elements leave their gaps',
        {},
        'a<b> </b>b<i><br></i>c<u>&nbsp;</u>d',
        'a b<br>c&nbsp;d',
      ],
      ['blank paragraphs and headings', {}, '<p><br></p><h2> </h2><p>&#8203;<o:p></o:p></p>', ''],
      ['an empty paragraph still parts words', {}, 'a<p></p>b', 'a b'],
      ['blanks before content stay', {}, '<p> <b><i></i><br>a</b></p>', '<p> <b><br>a</b></p>'],
      ['list items, cells and rules stay', {}, '<ul><li></li></ul><hr><dl><dt></dt><dd></dd></dl>'],
      ['an item loses its empty paragraph', {}, '<ul><li><p></p></li></ul>', '<ul><li></li></ul>'],
      [
        'link targets stay',
        { addAttributes: { '*': ['id'], a: ['name'] } },
        '<p><a name="a"></a></p><p id="b"></p><a id="c">d</a><span id="e"></span>',
      ],
      [
        'an icon or a spacer stays',
        { preset: 'email' },
        '<i class="icon"></i><span style="width:9px"></span><span style="color:red"></span>',
        '<i class="icon"></i><span style="width:9px"></span>',
      ],
      ['a hidden link stays hidden', { preset: 'email' }, '<a style="display:none">a</a>'],
      [
        'a drawing is left alone',
        { preset: ['default', 'svg'] },
        '<svg><a><g></g></a><text></text></svg>',
      ],
      [
        'a heading does not come to stand in a heading',
        {},
        '<h1>a<span><h2>b</h2></span></h1>',
        '<h1>a b</h1>',
      ],
      [
        'nor is a hidden one revealed',
        {},
        '<h1>a<span><h2 hidden>b</h2></span></h1>',
        '<h1>a</h1>',
      ],
      ['a first blank line in pre stays', {}, '<pre><span>\na</span></pre>', '<pre>\n\na</pre>'],
    ],
    shared,
  );
});

const styled = (style: string, tag = 'span') => `<${tag} style="${style}">a</${tag}>`;

describe('styles become tags', () => {
  testRows(
    [
      ...[
        ['FONT-WEIGHT: Bold', '<strong>a</strong>'],
        ['font-weight:600', '<strong>a</strong>'],
        ['font-weight:500', 'a'],
        ['font-weight:bold;font-weight:normal', 'a'],
        ['font-weight:bold!important;font-weight:normal', '<strong>a</strong>'],
        ['mso-bidi-font-weight:bold;content:&quot;;font-weight:bold&quot;', 'a'],
        ['font:italic 700 12px/1.5 serif', '<strong><em>a</em></strong>'],
        ['text-decoration:underline line-through red', '<u><s>a</s></u>'],
        ['text-decoration-line:underline', '<u>a</u>'],
        ['vertical-align:sub', '<sub>a</sub>'],
        ['vertical-align:super', '<sup>a</sup>'],
      ].map(([style, expected]) => [style, {}, styled(style), expected]),
      ['on a removed element', {}, styled('font-style:italic', 'font'), '<em>a</em>'],
      ['the next best tag', { tags: ['b'] }, styled('font:italic bold 1em a'), '<b>a</b>'],
      [
        'not where the style is kept',
        { preset: 'email' },
        styled('font-weight:bold') + styled('font-weight:normal', 'b'),
      ],
      [
        'only the properties that are not kept',
        { styles: ['font-style'] },
        styled('font-weight:bold;font-style:italic'),
        '<span style="font-style:italic"><strong>a</strong></span>',
      ],
      [
        'not twice',
        {},
        `<b>${styled('font-weight:bold')}</b>${styled('font-weight:bold', 'h1')}`,
        '<b>a</b><h1>a</h1>',
      ],
      [
        'around inline content, and inside blocks',
        {},
        '<div style="font-weight:bold">a <a href="/">b</a><p>c</p> <hr></div>',
        '<div><strong>a <a href="/">b</a></strong><p><strong>c</strong></p> <hr></div>',
      ],
      [
        'in the cells of a row',
        {},
        '<table><tr style="font-style:italic"> <td>a<td></table>',
        '<table><tbody><tr> <td><em>a</em></td><td></td></tr></tbody></table>',
      ],
      [
        'a child may undo its parent',
        {},
        `<span style="font-weight:bold">x${styled('font-weight:normal')}y</span>`,
        '<strong>x</strong>a<strong>y</strong>',
      ],
      [
        'a tag that its style undoes',
        {},
        styled('font-weight:400', 'strong') + styled('font-style:normal', 'i'),
        'aa',
      ],
      [
        'but its id stays',
        { idPrefix: 'u-' },
        '<b id="x" style="font-weight:normal">a</b>',
        '<span id="u-x">a</span>',
      ],
      [
        'a sup that is shifted by other means',
        {},
        styled('vertical-align:baseline;top:-1em', 'sup'),
        '<sup>a</sup>',
      ],
      [
        'a new tag follows the policy',
        { setAttributes: { strong: { class: 'b' } } },
        styled('font-weight:bold'),
        '<strong class="b">a</strong>',
      ],
    ],
    shared,
  );
});
