import { describe } from 'vitest';
import { testRows } from '../support/rows';

describe('attributes', () => {
  testRows([
    [
      'a map replaces the preset',
      { attributes: { p: ['id'] } },
      '<p id=a title=b>',
      '<p id="a"></p>',
    ],
    ['the first of a name wins', {}, '<img SRC="javascript:a" src=b alt=c ALT=d>', '<img alt="c">'],
    [
      'values are quoted and escaped',
      {},
      `<p title='"<&>&nbsp;'>`,
      '<p title="&quot;&lt;&amp;&gt;&nbsp;"></p>',
    ],
    [
      'a pattern',
      { addAttributes: { '*': ['data-*'] }, removeAttributes: { p: ['data-b'] } },
      '<p DATA-A=1 data-b data-"=3>',
      '<p data-a="1"></p>',
    ],
    [
      'a pattern is still checked',
      { attributes: { '*': ['*'] } },
      '<p onclick=a srcdoc=b href=javascript:c x=d>',
      '<p x="d"></p>',
    ],
    [
      'removed from one tag',
      { removeAttributes: { b: ['title'] } },
      '<b title=a><i title=a>',
      '<b><i title="a"></i></b>',
    ],
    ['removed from all', { removeAttributes: { '*': ['alt'] } }, '<img alt=a>', '<img>'],
    [
      'listed values',
      { attributeValues: { ol: { type: ['a', 'I'] } } },
      '<ol type=i></ol><ol type=1>',
      '<ol type="i"></ol><ol></ol>',
    ],
    [
      'listed values narrow',
      { attributeValues: { p: { dir: ['ltr'] } } },
      '<p dir=rtl>',
      '<p></p>',
    ],
    [
      'set, in place or last',
      { setAttributes: { img: { loading: 'lazy', alt: '' } } },
      '<img alt=a src=b>',
      '<img alt="" src="b" loading="lazy">',
    ],
    [
      'classes',
      { classes: { '*': ['a'], p: ['b-*'] } },
      '<p class=" a  b-1 c A"><b class="b-1">',
      '<p class="a b-1"><b></b></p>',
    ],
    ['any class', { addAttributes: { p: ['class'] } }, '<p class="a b"></p>'],
    [
      'no refresh',
      { addTags: ['meta'], addAttributes: { meta: ['*'] } },
      '<meta http-equiv=Refresh>',
      '<meta>',
    ],
  ]);
});

describe('links', () => {
  const external = {
    links: { rel: 'nofollow', target: '_blank', externalOnly: true },
    urls: { base: 'https://a.org/' },
  };
  testRows([
    [
      'rel comes last',
      {},
      '<a rel=me href=/a title=t>',
      '<a href="/a" title="t" rel="noopener noreferrer"></a>',
    ],
    [
      'an allowed rel joins ours',
      { addAttributes: { a: ['rel'] } },
      '<a rel="me opener noopener">',
      '<a rel="me noopener noreferrer"></a>',
    ],
    [
      'target',
      { links: { target: '_top', rel: false } },
      '<a target=x href=/a>',
      '<a href="/a" target="_top"></a>',
    ],
    [
      'external',
      external,
      '<a href=//b.org/>',
      '<a href="https://b.org/" target="_blank" rel="nofollow"></a>',
    ],
    [
      'not external',
      external,
      '<a href="https://a.org/x"></a><a href="#b"></a><a href="mailto:a@b.org"></a>',
    ],
  ]);
});

describe('idPrefix', () => {
  testRows(
    [
      [
        'ids and links',
        {},
        '<a id=a href=" #b"></a><a href=#></a><a href=/c#d>',
        '<a id="u-a" href="#u-b"></a><a href="#"></a><a href="/c#d"></a>',
      ],
      [
        'names and lists',
        { addAttributes: { a: ['name', 'aria-describedby'] } },
        '<a name=a aria-describedby="b u-c">',
        '<a name="u-a" aria-describedby="u-b u-c"></a>',
      ],
      [
        'drawings',
        { preset: 'svg' },
        '<svg><g id=a fill="url(#b)"/><use xlink:href=#a />',
        '<svg><g id="u-a" fill="url(&quot;#u-b&quot;)"></g><use xlink:href="#u-a"></use></svg>',
      ],
      [
        'selectors',
        { preset: 'email' },
        '<style>#a b{color:#abc}</style>',
        '<style>#u-a b{color:#abc}</style>',
      ],
    ],
    { idPrefix: 'u-', links: { rel: false } },
  );
});

describe('idPrefix', () => {
  testRows(
    [
      ['the link to the top', {}, '<a href="#top"></a><a href="#TOP"></a><a href="#"></a>'],
      [
        'a part of that name',
        {},
        '<svg><use href="#top"/>',
        '<svg><use href="#u-top"></use></svg>',
      ],
      [
        'colours in a condition',
        {},
        '<style>@supports (color:#fff) and selector(#a){#fff{color:#fff}}</style>',
        '<style>@supports (color:#fff) and selector(#u-a){#u-fff{color:#fff}}</style>',
      ],
      [
        'newer references',
        {},
        '<p interestfor=a aria-actions="b c">',
        '<p interestfor="u-a" aria-actions="u-b u-c"></p>',
      ],
      [
        'a map',
        {},
        '<img usemap="x#m"><img usemap="#top">',
        '<img usemap="x#u-m"><img usemap="#u-top">',
      ],
      [
        'a frame and its target',
        {},
        '<iframe name=f></iframe><a target=f></a><a target=_Blank></a><button formtarget=f></button>',
        '<iframe name="u-f"></iframe><a target="u-f"></a><a target="_Blank"></a><button formtarget="u-f"></button>',
      ],
      [
        'also beside links.target',
        { links: { rel: false, target: '_blank', externalOnly: true } },
        '<a target=f>',
        '<a target="u-f"></a>',
      ],
    ],
    {
      addTags: ['*', 'style', 'iframe'],
      addAttributes: { '*': ['*'] },
      links: { rel: false },
      idPrefix: 'u-',
    },
  );
});
