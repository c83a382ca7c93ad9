/** A seeded generator of numbers in [0, 1). */
export function seeded(seed: number) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const GROUPS = [
  'p div span br img h1 pre a b i ul li',
  'table tbody tr td caption col form input select option button',
  'svg g use a image foreignObject desc title style animate set',
  'math mi mtext mglyph annotation-xml semantics annotation svg',
  'script style title xmp iframe noscript noembed textarea template object embed base meta',
].map((group) => group.split(' '));

const ATTRIBUTES = [
  'onload=go()',
  'href="javascript:go()"',
  'xlink:href=" java&#9;script:go()"',
  'src="data:text/html,<script>go()</script>"',
  'srcdoc="<script>go()</script>"',
  'action=javascript:go()',
  'srcset="a.png 1x, javascript:go() 2x"',
  'attributeName=href to="javascript:go()"',
  'style="color:red;background:url(javascript:go())"',
  'title="</style></title></noscript></textarea><img src=x onerror=go()>"',
  'encoding="text/html"',
  'href="https://example.org/" id=a class=b',
];

const TEXTS = [
  'x',
  '\n',
  '<!--',
  '-->',
  '<![CDATA[',
  ']]>',
  '&lt;img src=x onerror=go()&gt;',
  'a{color:red}',
];

/** Misnested HTML, SVG, MathML and raw text that tries to get `go()` called. */
export function soups(count: number): string[] {
  const random = seeded(count);
  const pick = <T>(items: T[]) => items[Math.floor(random() * items.length)];
  return Array.from({ length: count }, () => {
    const tags = [...pick(GROUPS), ...pick(GROUPS)];
    const parts = Array.from({ length: 2 + Math.floor(random() * 14) }, () => {
      const roll = random();
      if (roll < 0.3) return `<${pick(tags)}>`;
      if (roll < 0.6) return `<${pick(tags)} ${pick(ATTRIBUTES)}>`;
      return roll < 0.8 ? `</${pick(tags)}>` : pick(TEXTS);
    });
    return pick(['', '', '<svg>', '<math>']) + parts.join('');
  });
}

const TANGLES = [
  ['<table>', '<tr><td>'],
  ['<table><b>', '<p></b>'],
  ['<a href="https://example.org/"><div>', '<a>'],
  ['<b><i><span><p>', '</b>'],
];

/** The same, inside and after markup that makes a parser move nodes. */
export function tangledSoups(count: number): string[] {
  const parts = soups(2 * count);
  return Array.from({ length: count }, (_, index) => {
    const [start, middle] = TANGLES[index % TANGLES.length];
    return start + parts[2 * index] + middle + parts[2 * index + 1];
  });
}
