import { parseFragment, serialize } from 'parse5';
import { seeded } from './soup';

/** The same for any two spellings of one DOM. */
export const domOf = (html: string) => serialize(parseFragment(`<div>${html}</div>`));

const TEXTS = ['word ', 'Tea &amp; cake', '1 &lt; 2', 'é&nbsp;語', '"quoted"...', ' ', '\n'];
const INLINE = 'b i em strong span code u font small x-note'.split(' ');
const BLOCKS = 'div blockquote section aside figure center'.split(' ');
const ATTRIBUTES = [
  'class="note big-1"',
  'class="other"',
  'id="intro"',
  'id="cookie"',
  'title="a &amp; &quot;b&quot;"',
  'title=""',
  'hidden',
  'data-id="7"',
  'aria-label="x"',
  'onclick="go()"',
  'style="color: red; text-align: right"',
  'style="font-size: 12px !important"',
  'lang=" en "',
];
const URLS = [
  'https://a.org/?a=1&amp;b=2',
  '/path',
  '#top',
  '//b.org/',
  'mailto:a@a.org',
  'javascript:go()',
  'app://open',
  '',
];

/** Documents that follow HTML's content rules, with every tag closed. */
export function wellFormed(count: number): string[] {
  const random = seeded(count);
  const pick = <T>(items: T[]) => items[Math.floor(random() * items.length)];
  const some = (make: () => string) => Array.from({ length: 1 + random() * 3 }, make).join('');
  function element(name: string, content: string, own = '') {
    const attribute = random() < 0.5 ? ` ${pick(ATTRIBUTES)}` : '';
    return `<${name}${own}${attribute}>${content}</${name}>`;
  }
  const inline = (depth: number): string =>
    pick([
      () => pick(TEXTS),
      () => pick(TEXTS),
      () =>
        depth > 0
          ? element(
              pick(INLINE),
              some(() => inline(depth - 1)),
            )
          : '<br>',
      () => element('a', pick(['link', '', '<b>link</b>']), ` href="${pick(URLS)}"`),
      () => `<img src="${pick(URLS)}" alt="${pick(['', 'A'])}">`,
    ])();
  const text = () => some(() => inline(2));
  const block = (depth: number): string =>
    pick([
      () => element(pick(['p', 'p', 'h2']), text()),
      () =>
        depth > 0
          ? element(
              pick(BLOCKS),
              some(() => block(depth - 1)),
            )
          : '<hr>',
      () =>
        element(
          pick(['ul', 'ol']),
          some(() => element('li', text())),
        ),
      () => {
        const rows = some(() =>
          element(
            'tr',
            some(() => element('td', text())),
          ),
        );
        return element('table', random() < 0.5 ? rows : `<tbody>${rows}</tbody>`);
      },
      () =>
        pick([
          '<script>go()</script>',
          '<!-- note -->',
          '<textarea>typed</textarea>',
          '<pre>a\n b</pre>',
        ]),
    ])();
  return Array.from({ length: count }, () => `<p>Start</p>${some(() => block(2))}`);
}
