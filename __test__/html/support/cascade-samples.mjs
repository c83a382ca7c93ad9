// Small pages with the word "Tea". `npm run check -- seen` holds all but IN_DOUBT to Chromium.

const TEA =
  '<div id=o class=o><i></i><p id=a class="a b md:c" lang=en-GB data-x="a b">Tea</p></div>';

/** @type {(css: string, body?: string) => string} */
const page = (css, body = TEA) => `<style>${css}</style>${body}`;
/** @type {(css: string) => string} */
const styled = (css) => `<div style="${css}">Tea</div>`;

const NONE = '{display:none}';
const BLOCK = '{display:block}';

export const HIDDEN = [
  ...[
    // Selectors
    `P${NONE}`,
    `.o>.a.b${NONE}`,
    `i+p${NONE}`,
    `html body .md\\:c${NONE}`,
    `.\\61 ${NONE}`,
    `[data-x~="B" i]${NONE}`,
    `p:nth-child(2):last-of-type${NONE}`,
    `p:not(:hover,.z)${NONE}`,
    `div:has(>i:empty) :lang(en)${NONE}`,
    `:is(.a,:unknown)${NONE}`,
    `:root .a,.z::-webkit-scrollbar${NONE}`,
    `.a,::part(b),::slotted(p),:host-context(.z),:state(z)${NONE}`,
    // Specificity, order and importance
    `#a${NONE}.o .a.b${BLOCK}`,
    `.a${BLOCK}.b${NONE}`,
    `p${NONE}:where(#a)${BLOCK}`,
    `:is(p,#z)${NONE}.a.b${BLOCK}`,
    `p{display:none ! IMPORTANT}#a${BLOCK}`,
    // Inheritance
    '.o{visibility:hidden}',
    '.o{visibility:hidden}p{visibility:visible}.a{visibility:inherit}',
    '.o{font-size:0}p{font-size:1.5em}',
    `.o${NONE}p${BLOCK}`,
    '.o{color:#fff;background:white}',
    '.o{background:#fff}p{color:hsl(0 0% 100%)}',
    // Conditions
    `@media screen and (min-width:1280px){p${NONE}}`,
    `@media print,(orientation:landscape){p${NONE}}`,
    `@media not print{p${NONE}}`,
    `@media (60em<width<=80em){p${NONE}}`,
    `@media (not (hover:none)) and (min-aspect-ratio:3/2){p${NONE}}`,
    `@media (min-width:calc(2 * 20em + 1px)){p${NONE}}`,
    `@media (min-width:0) and (min-width:20cm){p${NONE}}`,
    `@supports (display:grid){p${NONE}}`,
    `@supports not (display:kettle){p${NONE}}`,
    `@supports selector(:has(a)){p${NONE}}`,
    // Layers
    `p${NONE}@layer x{#a${BLOCK}}`,
    `@layer x,y;@layer y{p${NONE}}@layer x{#a${BLOCK}}`,
    `@layer x{p${NONE}@layer y{#a${BLOCK}}}`,
    '@layer x{p{display:none!important}}#a{display:block!important}',
    // Nesting
    `.o{color:red;p${NONE}}`,
    `.o{>p${NONE}}`,
    `p{.o &${NONE}}`,
    `.a{&.b${NONE}}`,
    `p{@media (width>9px)${NONE}}`,
    `.o,#z{p${NONE}}.o .a.b${BLOCK}`,
    // Rejected values and broken sheets
    'p{display:none;display:kettle}',
    'p{display:none;display:-ms-flexbox}',
    'p{display:none;*display:block;display:block\\9}',
    'p{font-size:0;font-size:-2px}',
    `<!-- a{content:"}"}/*}*/p${NONE} -->`,
    `@unknown{a{b:c}}@import "a.css";p{display:none`,
  ].map((css) => page(css)),
  page('p{display:none!important}', '<p style="display:block">Tea</p>'),
  page(`body.dark p${NONE}`, '<body class=dark><p>Tea</p>'),
  page(`:checked+p${NONE}`, '<input type=checkbox checked><p>Tea</p>'),
  `${TEA}<style media="screen">p${NONE}</style>`,
  `${page(`p${NONE}`)}<noscript><style>p${BLOCK}</style></noscript>`,
];

export const SHOWN = [
  ...[
    `.A,#A,.z,.o>.z,p+i${NONE}`,
    `p:hover,p:focus,p:target${NONE}`,
    `p::before,p:after${NONE}`,
    // One rejected selector voids its rule.
    `p,p:unknown${NONE}`,
    `p,::-moz-selection${NONE}`,
    `p,p::unknown${NONE}`,
    `p,.1z${NONE}`,
    `p,${NONE}`,
    `i{};.z,p${NONE}`,
    `i{}}.z,p${NONE}`,
    `.a${NONE}.b${BLOCK}`,
    `#a${NONE}p{display:block!important}`,
    `p${NONE}.a{all:unset}`,
    `p${NONE}.a{display:revert}`,
    `p${NONE}.a{display:var(--z,block)}`,
    '.o{visibility:hidden}p{visibility:visible}',
    '.o{font-size:0}p{font-size:1rem}',
    '.o{color:#fff;background:#fff}p{background:#000}',
    '.o{color:#fff;background:#fff}p{color:rgb(from red r g b)}',
    '.o{color:#fff;background:#fff linear-gradient(red,blue)}',
    `@media print{p${NONE}}`,
    `@media (max-width:1279.98px){p${NONE}}`,
    `@media (width>1280px){p${NONE}}`,
    `@media (min-width:768){p${NONE}}`,
    `@media not all and (min-width:40em){p${NONE}}`,
    `@media not (kettle:on){p${NONE}}`,
    `@media (prefers-color-scheme:dark){p${NONE}}`,
    `@media screen and (min-width:0\\0){p${NONE}}`,
    `@supports not (display:grid){p${NONE}}`,
    `@supports (-moz-appearance:none){p${NONE}}`,
    `@keyframes z{p${NONE}}`,
    `@container (width<1px){p${NONE}}`,
    `.o{container-type:inline-size}p{max-height:0;overflow:hidden}@container (width>9px){p{max-height:none}}`,
    `@layer x{#a${NONE}}p${BLOCK}`,
    `@layer{#a${NONE}}@layer{p${BLOCK}}`,
    `.z{p${NONE}}`,
    `.o,#z{p${BLOCK}}.o .a.b${NONE}`,
    `p{&:hover${NONE}}`,
    'p{display:none none;opacity:0px;visibility:none}',
    'p{--z:{display:none}}',
  ].map((css) => page(css)),
  page(`p${NONE}`, '<p style="display:block">Tea</p>'),
  page(`p${BLOCK}`, '<p hidden>Tea</p>'),
  `<style media=print>p${NONE}</style>${TEA}`,
  `<template><style>p${NONE}</style></template>${TEA}`,
  `<noscript><style>p${NONE}</style></noscript>${TEA}`,
];

/** Chromium hides these, but a script, a reader or the page around them may show them. */
export const IN_DOUBT = [
  page(`html${NONE}`),
  page('body{visibility:hidden}'),
  page('#app{opacity:0}', '<div id=app><h1>Tea</h1></div><script src=a.js></script>'),
  page(`x-a:not(:defined)${NONE}`, '<x-a>Tea</x-a>'),
  page('p{max-height:0;overflow:hidden;transition:max-height 1s}'),
  styled('color:white'),
  '<details><summary>More</summary>Tea</details>',
];

export const STYLES = {
  hidden: [
    'height:0;overflow:hidden',
    'max-inline-size:0;overflow:clip',
    'opacity:0%',
    'transform:scale(0)',
    'scale:0',
    'color:rgb(0 0 0 / 0)',
    'position:absolute;left:-999em',
    'position:fixed;top:-9999px',
    'position:absolute;clip:rect(0,0,0,0)',
    'text-indent:-9999px',
    'font-size:0',
    'visibility:collapse',
  ].map(styled),
  shown: [
    ...[
      'height:0',
      'height:0;min-height:2em;overflow:hidden',
      'height:0;min-block-size:2em;overflow:hidden',
      'width:0;width:-webkit-fit-content;overflow:hidden',
      'height:0;padding-block-end:50%;overflow:hidden',
      'display:inline;height:0;overflow:hidden',
      'opacity:.1',
      'left:-9999px',
      'position:absolute;left:0;right:-9999px',
      'position:absolute;inset:0 -9999px auto 0',
      'margin:0 -9999px;padding:0 9999px',
      'clip:rect(0,0,0,0)',
    ].map(styled),
    '<span style="text-indent:-9999px">Tea</span>',
    '<span style="transform:scale(0)">Tea</span>',
    `<div style="display:flex">${styled('flex-grow:1;width:0;overflow:hidden')}</div>`,
  ],
};
