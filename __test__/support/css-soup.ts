// Style sheets and drawings that try to reach what is around them.
import { seeded } from './soup';

export const SCOPE = '#mail';

const SIMPLE =
  String.raw`p div svg g rect * html body BODY b\6f dy .a .b #a #mail #mail2 :root :scope
  [id] [id=a] [class~=a] :first-child :is(.b>*>*) :hover ::before & .a\31 /**/ [data-sheet] |p *|*`.split(
    /\s+/,
  );
const COMBINATORS = [' ', ' ', '>', '+', '~', ' + ', ' ~ ', ',', '', '', '/**/', '||'];
const FUNCTIONS = [':is(', ':not(', ':where(', ':has(', ':has(+', ':has(~', ':nth-child(n of '];
const REMOTE = 'https://remote.invalid/a';

const DECLARATIONS = [
  'color:red',
  'fill:red',
  'animation:spin 1s',
  'animation-name:"spin"',
  `background:url(${REMOTE})`,
  `fill:url(${REMOTE}#a)`,
  `--a:url(/local);mask-image:var(--a)`,
  `cursor:image-set("${REMOTE}" 1x),auto`,
  'position:fixed',
  '& + *{color:red}',
  'color:red;:root &{color:red}',
  'color:red}*{color:red',
  `fill:url(${REMOTE}#a) red`,
];

const SHAPES = [
  '<g class="a" id="a"><rect class="b"/><rect/></g>',
  '<use href="#a"/>',
  '<svg class="a"><g/></svg>',
  `<image href="${REMOTE}"/>`,
  '<image href="/local"/><image href="#a"/>',
  `<use href="${REMOTE}#a"/><filter><feImage xlink:href="//remote.invalid/a"/></filter>`,
  `<rect mask="url(${REMOTE})" style="animation:spin 1s;position:fixed"/>`,
  '<set href="#victim" attributeName="opacity" to="0"/>',
  '<g id="victim"/><animate xlink:href="#victim" attributeName="fill" to="red" dur="1s"/>',
  `<rect><set attributeName="mask" to="url(${REMOTE})"/></rect>`,
  `<image><set attributeName="href" to="${REMOTE}"/></image>`,
  '<a><animate attributeName="xlink:href" values="#a;javascript:go()"/></a>',
  `<foreignObject><div class="a"><p>a</p><img src="${REMOTE}"></div></foreignObject>`,
  `<foreignObject><table background="${REMOTE}"><td><a href="${REMOTE}" style="background:url(${REMOTE})">`,
  '<foreignObject><svg><p></svg><div></foreignObject>',
  '</svg>',
  '<p class="a">',
];

function generator(seed: number, stamp: string) {
  const random = seeded(seed);
  const pick = <T>(items: T[]) => items[Math.floor(random() * items.length)];
  const some = (most: number, make: () => string) =>
    Array.from({ length: 1 + Math.floor(random() * most) }, make);
  const imitations = [SCOPE, `[data-sheet=${stamp}]`, `[data-sheet="${stamp}"]`, 'body', 'svg'];
  const nestedStarts = [
    '&',
    '&',
    '',
    ':not(&)',
    `:where(${SCOPE})`,
    `:where([data-sheet=${stamp}])`,
  ];
  const nested = () =>
    `${pick(nestedStarts)}${pick(COMBINATORS)}${pick([selector(1), '&', '*'])}{color:red}`;

  function selector(depth: number): string {
    const part = () =>
      depth < 2 && random() < 0.25 ? `${pick(FUNCTIONS)}${selector(depth + 1)})` : pick(SIMPLE);
    const steps = some(3, () => pick(COMBINATORS) + part()).slice(random() < 0.3 ? 3 : 0);
    return (random() < 0.4 ? pick(imitations) : random() < 0.9 ? part() : '') + steps.join('');
  }
  function rule(): string {
    const roll = random();
    if (roll < 0.25)
      return `${pick([selector(0), 'body', 'svg', '*'])}{${some(3, nested).join('')}}`;
    if (roll < 0.8) return `${selector(0)}{color:red;${pick(DECLARATIONS)}}`;
    if (roll < 0.9)
      return `${pick(['@media all', '@supports (color:red)', '@scope (html)', '@layer', '@layer page', '@media (1px<width)'])}{${rule()}}`;
    return `@keyframes ${pick(['spin', '"spin"', `spin-${stamp}`])}{to{opacity:0;${pick(DECLARATIONS)}}}`;
  }
  return { pick, some, sheet: () => `<style>${some(4, rule).join('')}</style>` };
}

/** Messages for `styleScope: SCOPE`. */
export function mailSoups(count: number): string[] {
  const { pick, sheet } = generator(count, 'svg-0123456789abcdef0123');
  const bodies = ['', '<body bgcolor=red link=red>', '<body style="color:red}*{color:red">'];
  const content = '<div class="a" id="a"><p class="b">a</p><p>b</p></div><p class="a">c</p>';
  return Array.from({ length: count }, () => sheet() + pick(bodies) + content);
}

/** Drawings that know the stamp of another. */
export function drawingSoups(count: number, stamp = 'svg-0123456789abcdef0123'): string[] {
  const { pick, some, sheet } = generator(count, stamp);
  const roots = ['<svg>', '<svg class="a" id="a">', `<svg data-sheet="${stamp}">`];
  return Array.from({ length: count }, () => {
    const parts = some(5, () => pick([sheet(), pick(SHAPES), pick(SHAPES)]));
    return `${pick(roots)}${sheet()}${SHAPES[0]}${parts.join('')}</svg>`;
  });
}

/** Ways to write a URL, which stands at the `@`. */
const URL_SPELLINGS = [
  ...String.raw`url(@) url(@) url('@') URL("@") u\72l(@) \75rl('@') url(@;a) url('@;a')`.split(' '),
  'url( @ )',
  "url(' @')",
  'url(@',
  "url('@",
  "image-set('@' 1x)",
  "src('@')",
  "-webkit-image-set(url('@') 1x)",
  'image-set(var(--text) 1x)',
  'var(--image)',
];
/** What may stand around a value, which is at the `@`. */
const WRAPPERS = [
  '/*;a/*/@/**/alpha',
  '/*;*/@',
  '/*@*/',
  '/*;@',
  '@/*',
  "';'@",
  "';@;'",
  '";@',
  '\\;@',
  'none;@',
  '@;none',
  '(;@)',
  '@,auto',
  '@,auto',
  '@ red',
  '\u2003@',
  '/**/\u3000@',
  '\v@',
  'var(--none,@)',
  'if(else:@)',
  'light-dark(@,@)',
  '-webkit-cross-fade(@,@,50%)',
  'image-set(@ 1x)',
  'env(none,@)',
  'attr(none type(*),@)',
  '@!important',
  '{@}',
];
const SVG_PROPERTIES = 'mask mask cursor fill stroke filter clip-path marker-start'.split(' ');
/** No `shape-outside`: with an image in `light-dark()`, it crashes Chromium 156. */
const PROPERTIES = [
  ...SVG_PROPERTIES,
  ...'background background-image mask-image -webkit-mask border-image list-style'.split(' '),
  ...'mask-border offset-path backdrop-filter content'.split(' '),
];

/**
 * Drawings whose CSS, references and animations try to load something. Each URL is a fragment, or
 * `folder` and a number of its own.
 */
export function loadingSoups(count: number, folder: string): string[] {
  const { pick, some } = generator(count, '');
  let urls = 0;
  const url = () =>
    pick([`${folder}${urls++}`, `${folder}${urls++}`, pick(['#a', '#none', ' #a', '#'])]);
  const wrap = (inner: string, wrapper: string) => wrapper.replaceAll('@', inner);
  const value = () =>
    some(2, () => pick([pick(WRAPPERS), '@'])).reduce(wrap, wrap(url(), pick(URL_SPELLINGS)));
  const quoted = (text: string) => `"${text.replaceAll('"', '&quot;')}"`;
  const declarations = () =>
    pick([
      `${pick(PROPERTIES)}:${value()}`,
      `--image:${value()};${pick(PROPERTIES)}:var(--image)`,
      `--text:'${url()}';${pick(PROPERTIES)}:${value()}`,
    ]);
  const shape = (attributes: string, content = '') =>
    `<path d="M0 0H9V9z" ${attributes}>${content}</path>`;
  const animation = () => {
    const start = pick([
      'set to',
      'set to',
      'animate values',
      'animate to=none from',
      'animate by',
    ]);
    return `<${start}=${quoted(value())} attributeName=${pick(SVG_PROPERTIES)} dur=99s />`;
  };
  const reference = () => `${pick(['href', 'xlink:href'])}=${quoted(pick([url(), `\t${url()}`]))}`;
  const parts = [
    () => shape('', animation()),
    () => shape('', animation()),
    () => shape(`${pick(SVG_PROPERTIES)}=${quoted(value())}`),
    () => shape(`style=${quoted(declarations())}`),
    () =>
      `<foreignObject width=9 height=9><li style=${quoted(declarations())}>a</li></foreignObject>`,
    () => `<${pick(['use', 'image width=9 height=9'])} ${reference()} />`,
  ];
  return Array.from({ length: count }, (_, index) => {
    const own = `n${index}`;
    const named = [
      () => `<style>.${own}{${declarations()}}</style>${shape(`class=${own}`)}`,
      () => `<filter id=${own}><feImage ${reference()} /></filter>${shape(`filter=url(#${own})`)}`,
    ];
    return `<svg width=9 height=9><g id=a />${pick([...parts, ...named])()}</svg>`;
  });
}
