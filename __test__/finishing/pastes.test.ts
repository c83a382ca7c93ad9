import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sanitize, toMarkdown } from 'ferrule';
import { parseFragment } from 'parse5';
import { describe, expect, test } from 'vitest';
import { testRows } from '../support/rows';
import { hasSharedData, root } from '../support/shared';

const item = (level: number, marker: string, text: string) =>
  `<p style="mso-list:l0 level${level} lfo1"><span style="mso-list:Ignore">${marker}</span>${text}</p>`;

testRows(
  [
    [
      "Word's lists",
      {},
      item(1, '3.', 'a') + item(2, '·', 'b') + item(1, '4.', 'c') + '<p>d</p>',
      '<ol start="3"><li>a<ul><li>b</li></ul></li><li>c</li></ol><p>d</p>',
    ],
    [
      'review comments',
      {},
      '<p>a</p><div style="mso-element:comment-list"><p>Is this right?</p></div>',
      '<p>a</p>',
    ],
    ['a heading by its role', {}, '<p role="heading" aria-level="3">a</p>', '<h3>a</h3>'],
    ['a monospace run', {}, 'a <span style="font-family:Consolas">b</span>', 'a <code>b</code>'],
    [
      'emphasis by class',
      {},
      '<style>span.a{font-weight:700}</style><span class="a">a</span><i class="a">b</i>',
      '<strong>a</strong><i>b</i>',
    ],
    ['a break between blocks', {}, '<p>a</p><br><p>b</p>', '<p>a</p><p>b</p>'],
    [
      "a link's own underline",
      {},
      '<a href="/"><span style="text-decoration:underline">a</span></a>',
      '<a href="/">a</a>',
    ],
    ['equal neighbours', {}, '<b>a</b><b>b</b><i>c</i>', '<b>ab</b><i>c</i>'],
    [
      'and those that meet where a table is unwrapped',
      { removeTags: ['td', 'th'] },
      '<b>a</b><table><caption><b>b</b></caption></table>',
      '<b>a b</b>',
    ],
    ['a lazy image', {}, '<img alt="a" data-src="a.png">', '<img alt="a" src="a.png">'],
    ['its address is checked', {}, '<img alt="a" data-src="javascript:go()">', 'a'],
    [
      'a refused frame',
      { preset: ['default', 'media'], addTags: ['iframe'] },
      '<iframe></iframe>',
      '',
    ],
  ],
  { tidy: true, links: { rel: false } },
);

const textOf = (node) =>
  node.value ?? (/^[ou]l$/.test(node.tagName) ? '' : (node.childNodes ?? []).map(textOf).join(''));
const letters = (text: string) => text.replaceAll(/&\w+;|[^\p{L}\d]/gu, '');

/** Each item's text, level and kind of list. */
function itemsOf(node, lists: string[] = []): string[] {
  const own =
    node.tagName === 'li' ? [`${letters(textOf(node))} ${lists.length} ${lists.at(-1)}`] : [];
  const inner = /^[ou]l$/.test(node.tagName) ? [...lists, node.tagName] : lists;
  return [...own, ...(node.childNodes ?? []).flatMap((child) => itemsOf(child, inner))];
}

/** The same from CKEditor's model, in which the blocks of one item share an id. */
function itemsInModel(model: string): string[] {
  const items = new Map<string, { text: string; place: string }>();
  for (const [, , attributes, inner] of model.matchAll(
    /<(\w+)([^>]* listIndent=[^>]*)>(.*?)<\/\1>/gs,
  )) {
    const get = (name: string) => attributes.match(new RegExp(`${name}="(.*?)"`))?.[1];
    const id = get('listItemId') ?? String(items.size);
    const place = `${Number(get('listIndent')) + 1} ${/numbered/i.test(get('listType')) ? 'ol' : 'ul'}`;
    const text = (items.get(id)?.text ?? '') + letters(inner.replaceAll(/<.*?>/g, ''));
    items.set(id, { text, place });
  }
  return [...items.values()].map(({ text, place }) => `${text} ${place}`);
}

describe.skipIf(!hasSharedData)('real clipboards', () => {
  const folder = join(root, '../shared/data/pastes');
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  const names = hasSharedData ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  const tidy = (html: string) => sanitize(html, { tidy: true });

  test("nine in ten of Word's give their model's items, levels and types", () => {
    const inputs = names.filter((name) => /^office.*input/.test(name));
    const wrong = inputs.filter((name) => {
      const own = name.replace('input', 'model');
      const model = read(names.includes(own) ? own : own.replace('.safari', ''));
      const [a, b] = [`${itemsOf(parseFragment(tidy(read(name))))}`, `${itemsInModel(model)}`];
      return a !== b;
    });
    expect(wrong.length, `${wrong}`).toBeLessThanOrEqual(inputs.length / 10);
  });

  test("Google Docs' code and checklists are Markdown's", () => {
    // The files have been indented, which a clipboard is not.
    const markdown = (name: string) =>
      toMarkdown(read(`google-docs/${name}.copy.html`).replaceAll(/\n\t*/g, ''), { tidy: true });
    expect(markdown('code-blocks')).toContain(
      '```\nfor (const i = 0; i < someList.length; i++) {\n  doSomething(someList[i]);\n}\n',
    );
    expect(markdown('lists')).toMatch(/- \[x] ~~This is~~\n+- \[ ] A checklist\.$/);
  });

  test('a second pass changes none', () => {
    for (const name of names.filter((one) => one.endsWith('.html') && !one.includes('model'))) {
      const once = tidy(read(name));
      expect(tidy(once), name).toBe(once);
    }
  });
});
