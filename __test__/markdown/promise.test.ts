import { sanitize, toMarkdown, toText } from 'ferrule';
import { describe, expect, test as anyTest } from 'vitest';
import { seeded, soups } from '../support/soup';
import { extendedRenderers, isMissing, nodesOf, renderers } from './renderers';

const ROUNDS = Number(process.env.MARKDOWN_ROUNDS ?? 2000);

const TAGS = [
  'b i em strong del code a img br',
  'b i em strong s code code a a',
  'p ul ol li li blockquote pre h2 hr br div code',
  'table tr td td th caption code a br p',
].map((group) => group.split(' '));

const TEXTS = [
  ...'* ** _ __ ~ ~~ ` `` ``` ~~~ \\ \\\\ [ ] ( ) ]( ]: ! ![ < > & | \\| # - + = : " . 1. 2) --- -|- [x]'.split(
    ' ',
  ),
  ...'a b word é 語 😀 。 &amp; &#106; &copy; www. http:// @ b.example'.split(' '),
  ...' , , ,    ,\n,\n\n,\t,\r,\u00a0,\u2028,\ufeff'.split(','),
  '<img src=x onerror=go()>',
  '<script>',
  '^',
  '$',
  '$$',
  '[^',
  '[^a]: ',
  '`'.repeat(80),
  `\n${'`'.repeat(255)}\n`,
  '<!--',
  '![a](https://b.example/)',
  '[a](javascript:go())',
  '[a]: javascript:go()',
  '<https://b.example/>',
  'https://b.example/',
  'www.b.example',
  'a@b.example',
];

const URL_STARTS = [
  'https://a.example/in/',
  'https://a.example/in/',
  '/in/',
  '#',
  'https://a.example',
  '',
];
const URL_PARTS = [
  'javascript&colon;go()',
  '&#106avascript:go()',
  '\u00a0javascript:go()',
  '\\@b.example/in/',
  '..',
];

const encoded = (text: string) => text.replace(/[&<"\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Markup whose text, addresses and titles try to be Markdown. */
function* inputs() {
  const random = seeded(25);
  const pick = <T>(items: T[]) => items[Math.floor(random() * items.length)];
  const some = (most: number, make: () => string) =>
    Array.from({ length: Math.floor(random() * (most + 1)) }, make).join('');
  const text = () => encoded(some(3, () => pick(TEXTS)));
  const url = () => pick(URL_STARTS) + encoded(some(1, () => pick(URL_PARTS))) + text();
  const title = () => some(1, () => ` title="${text()}"`);
  const attributes = {
    a: () => ` href="${url()}"${title()}`,
    img: () => ` src="${url()}" alt="${text()}"${title()}`,
    ol: () => ` start=${pick([0, 1, 1, 9])}`,
    pre: () => ` class="language-${text()}"`,
    table: () => '><tr><th',
    td: () => pick(['', '', ' colspan=2', ' rowspan=2']),
  };
  for (let round = 0; round < ROUNDS; round++) {
    const tags = [...pick(TAGS), ...pick(TAGS)];
    const node = (depth: number) => {
      if (depth === 0 || random() < 0.4) return text();
      const tag = pick(tags);
      return `<${tag}${attributes[tag]?.() ?? ''}>${some(4, () => node(depth - 1))}</${tag}>`;
    };
    yield some(4, () => node(4));
  }
  yield* soups(500);
}

/** Formulas and footnotes whose content and neighbours try to be Markdown. */
function* notedInputs() {
  const random = seeded(36);
  const pick = <T>(items: T[]) => items[Math.floor(random() * items.length)];
  const some = (most: number, make: () => string) =>
    Array.from({ length: 1 + Math.floor(random() * most) }, make).join('');
  const extra = [
    '$',
    '$5 ',
    '\\href{/out}{a}',
    '(/out)',
    ': /out',
    '/out',
    ' "a"',
    '%',
    '<b',
    'x_1',
  ];
  const text = () => encoded(some(3, () => pick(random() < 0.3 ? extra : TEXTS)));
  const wrappers = ['b', 'i', 'code', 'h2', 'li', 'blockquote', 'pre', 'p', 'a href="/in/"'];
  const node = (depth: number) => {
    const tag = pick(wrappers);
    return pick([
      text,
      text,
      () => `<code class="math-${pick(['inline', 'inline', 'display'])}">${text()}</code>`,
      () => `<sup><a href="#fn-1" data-footnote-ref>1</a></sup>`,
      () => pick([`<sub>${text()}</sub>`, '<br>', `<img src="/in/" alt="${text()}">`]),
      () => (depth > 0 ? `<${tag}>${some(3, () => node(depth - 1))}</${tag.split(' ')[0]}>` : ''),
      () => (depth > 1 ? `<table><tr><th>${node(1)}<th>a<tr><td>${node(1)}<td>b</table>` : ''),
    ])();
  };
  for (let round = 0; round < ROUNDS / 2; round++) {
    yield `${some(5, () => node(2))}${pick(['', `<ol><li id="fn-1">${some(2, () => node(2))}</ol>`])}`;
  }
}

const OWN_ATTRIBUTES = {
  a: 'href title',
  img: 'src alt title',
  ol: 'start',
  code: 'class',
  td: 'align style',
  th: 'align style',
  input: 'checked disabled type',
};
const OWN_NODES =
  '#text p h1 h2 h3 h4 h5 h6 ul ol li blockquote pre code em strong del s a img br hr table thead tbody tr th td input';

const allowed = ['https://a.example/in/', '/in/'];
const policy = { urls: { prefixes: { link: ['/', ...allowed], resource: allowed } } };

/** What Markdown's own syntax would not have made, or the policy would refuse. */
function faultsIn(html: string) {
  return nodesOf(html).flatMap(({ nodeName: tag, attrs = [] }) => {
    if (!OWN_NODES.split(' ').includes(tag)) return [tag];
    return attrs.filter(({ name, value }) => {
      if (!OWN_ATTRIBUTES[tag]?.split(' ').includes(name)) return true;
      if (name !== 'href' && name !== 'src') return false;
      return !sanitize(`<${tag} ${name}="${encoded(value)}">`, policy).includes(` ${name}=`);
    });
  });
}

const textOf = (html: string) =>
  nodesOf(html)
    .map(({ value = '' }) => value)
    .join('');
const visible = (text: string) => text.replace(/\s/g, '');
const sorted = (text: string) => [...text].toSorted().join('');

function isSubsequence(part: string, whole: string) {
  let at = 0;
  return [...part].every((letter) => (at = whole.indexOf(letter, at) + 1) > 0);
}

describe.each(Object.entries(renderers))('rendered by %s', (name, render) => {
  const test = anyTest.skipIf(isMissing(name));
  const converted = [...inputs()].map((html) => ({ html, markdown: toMarkdown(html, policy) }));
  const pages = isMissing(name) ? [] : render(converted.map(({ markdown }) => markdown));
  const results = converted.map((one, index) => ({ ...one, page: pages[index] }));
  const shortest = (failures: typeof results) =>
    failures.toSorted((a, b) => a.markdown.length - b.markdown.length).slice(0, 5);

  test('there is no raw HTML, and no link or image that the policy refuses', () => {
    // cmark-gfm links a mail address after it has read the escapes, so nothing can stop it.
    const own = (page: string) =>
      name === 'cmark-gfm' ? page.replace(/<a href="mailto:([^"]+)">\1<\/a>/g, '$1') : page;
    expect(shortest(results.filter(({ page }) => faultsIn(own(page)).length > 0))).toEqual([]);
    expect(results.filter(({ page }) => page.includes('href')).length).toBeGreaterThan(ROUNDS / 20);
  });

  test('the text is all there, and no markup has become text', () => {
    const changed = results.filter(({ html, markdown, page }) => {
      let [before, after] = [toText(html, policy), textOf(page)].map(visible);
      // MathML becomes TeX, which has signs of its own.
      if (html.includes('<math') && /[$`]/.test(markdown)) {
        return !isSubsequence(before.replace(/\W/g, ''), after);
      }
      // A caption moves above its table.
      if (html.includes('<caption')) [before, after] = [before, after].map(sorted);
      // A semicolon parts the items of a list, and the rows of a table, in a cell.
      if (/<table[^]*<(li|table)/.test(html))
        [before, after] = [before, after].map((text) => text.replaceAll(';', ''));
      // marked pairs some delimiters otherwise than the standard does.
      if (name === 'marked')
        [before, after] = [before, after].map((text) => text.replace(/[*_~]/g, ''));
      // CommonMark itself has no tables and no strikethrough, and a refused image leaves its `alt`.
      const mayGain =
        html.includes('<img') || (name === 'commonmark' && /\| --- \||~~/.test(markdown));
      return mayGain ? !isSubsequence(before, after) : before !== after;
    });
    expect(shortest(changed)).toEqual([]);
  });
});

/** Without the elements that renderers make for footnotes. */
const withoutNotes = (page: string) =>
  page
    .replace(/<a href="#(?:user-content-)?fn[^"]*"[^>]*>|<\/?(?:sup|section)\b[^>]*>/g, '')
    .replace(/<(li|ol|hr|h2) (?:id="(?:user-content-)?f|class="footnote)[^>]*>/g, '<$1>')
    .replace(/<a href="mailto:([^"]+)">\1<\/a>/g, '$1');

describe.each(Object.entries({ ...renderers, ...extendedRenderers }))(
  'formulas and footnotes, rendered by %s',
  (name, render) => {
    anyTest.skipIf(isMissing(name))(
      'there is no raw HTML, and no link that the policy refuses',
      { timeout: 60_000 },
      () => {
        const texts = [...notedInputs()].map((html) => toMarkdown(html, policy));
        const pages = render(texts);
        const isFaulty = (page: string) =>
          faultsIn(withoutNotes(page)).length > 0 ||
          /href="\/out|<code class="math">[^<]*\\href\{/.test(page);
        const faulty = texts.filter((_, index) => isFaulty(pages[index]));
        expect(faulty.toSorted((a, b) => a.length - b.length).slice(0, 5)).toEqual([]);
        for (const syntax of [/^\[\^1\]:/m, /^\$\$$/m, /\$\w+\$/]) {
          expect(texts.filter((text) => syntax.test(text)).length).toBeGreaterThan(0);
        }
      },
    );
  },
);
