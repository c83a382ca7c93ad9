import { type Policy, sanitize, toText } from 'ferrule';
import { defaultTreeAdapter, html as spec, parseFragment, serialize } from 'parse5';
import { describe, expect, test } from 'vitest';
import { readWith } from '../../dist/src/html/diagnostics.js';
import { dangersIn } from '../support/reparse';
import { hasSharedData, sharedHtml } from '../support/shared';
import { seeded, soups } from '../support/soup';
import { finishingSoups } from '../support/finishing-soup';

const ROUNDS = Number(process.env.FERRULE_ROUNDS ?? 1);
const inputs = [...finishingSoups(1200 * ROUNDS), ...soups(300 * ROUNDS)];

const bases: Record<string, Policy> = {
  default: {},
  'few tags': { tags: ['a', 'b', 'em', 'p', 'h1', 'h2'], urls: { schemes: ['https'] } },
  wide: {
    preset: ['email', 'svg', 'mathml'],
    urls: { relative: 'keep' },
    addTags: ['textarea', 'xmp', 'button', 'foreignObject'],
    idPrefix: 'u-',
    comments: true,
  },
};

const graphemes = (text: string) => [...new Intl.Segmenter().segment(text)].length;
const words = (text: string) => text.split(/[\s\u200b]+/).filter(Boolean);

/** A text area is a box of its own, which needs no space beside it. */
const wordsIn = (html: string, policy: Policy) =>
  words(toText(html.replaceAll(/<textarea.*?<\/textarea>/gs, ''), policy));

function reparsed(html: string) {
  const context = defaultTreeAdapter.createElement('div', spec.NS.HTML, []);
  return serialize(parseFragment(context, html, {}));
}

const tagsOf = (html: string) => html.match(/<\/?[\w-]+/g);
const parsesAsWritten = (html: string) => `${tagsOf(reparsed(html))}` === `${tagsOf(html)}`;

function expectSound(html: string, policy: Policy, base: Policy) {
  const output = sanitize(html, policy);
  expect(dangersIn(output), html).toEqual([]);
  expect(readWith('stream', html, policy) ?? readWith('tree', html, policy), html).toBe(
    readWith('tree', html, policy),
  );
  // The stages answer for what they change, and the filter for the rest.
  if (parsesAsWritten(sanitize(html, base))) {
    expect(parsesAsWritten(`<div>${output}</div><hr>`), `${html}\n${output}`).toBe(true);
  }
  return output;
}

describe.each(Object.entries(bases))('under the %s policy', (_, base) => {
  test.each([{ tidy: true }, { linkify: true }, { tidy: true, linkify: true }])(
    '%j is safe, stays in its container, loses no word and is unchanged by a second pass',
    (options) => {
      const policy = { ...base, ...options };
      let changed = 0;
      for (const html of inputs) {
        const [before, output] = [sanitize(html, base), expectSound(html, policy, base)];
        changed += Number(output !== before);
        if (sanitize(before, base) !== before) continue;
        expect(sanitize(output, policy), html).toBe(output);
        expect(wordsIn(output, base), html).toEqual(wordsIn(before, base));
      }
      expect(changed).toBeGreaterThan(inputs.length / 10);
    },
  );

  test('truncate is safe, keeps a start of the text, and never exceeds its length', () => {
    const random = seeded(14);
    let cut = 0;
    for (const html of inputs) {
      const length = Math.floor(random() * 8) ** 2;
      const others = { ...base, tidy: length % 3 === 0, linkify: length % 2 === 0 };
      const policy = { ...others, truncate: { length, ellipsis: '⋯' } };
      const [whole, output] = [sanitize(html, others), expectSound(html, policy, base)];
      if (!output.includes('⋯')) expect(output, html).toBe(whole);
      else cut += 1;
      for (const [all, part] of [
        [toText(whole, base), toText(output, base)],
        [toText(html, others), toText(html, policy)],
      ]) {
        const kept = part.replace('⋯', '').trimEnd();
        expect(graphemes(kept), html).toBeLessThanOrEqual(length);
        expect(all.slice(0, kept.length), html).toBe(kept);
      }
    }
    expect(cut).toBeGreaterThan(inputs.length / 4);
  });

  test('text changes nothing with no switch on, and with all loses no word', () => {
    const text = { lists: true, paragraphs: true, quotes: true, wrap: 12 };
    const letters = (all: string) => all.replaceAll(/[^\p{L}]/gu, '');
    for (const html of inputs) {
      const plain = toText(html, base);
      expect(toText(html, { ...base, text: {} }), html).toBe(plain);
      expect(letters(toText(html, { ...base, text })), html).toBe(letters(plain));
    }
  });
});

test('linkify is unchanged by a second pass over dense punctuation', () => {
  const random = seeded(3);
  const parts = "www. http:// https:// mailto: a b.c @ . _ - + / : ( ) ] ' & ; 語 。 é".split(' ');
  const policy = { linkify: true, urls: { schemes: ['https', 'mailto'] } };
  for (let round = 0; round < 20_000 * ROUNDS; round++) {
    const picks = Array.from({ length: 9 }, () => parts[Math.floor(random() * parts.length)]);
    const output = sanitize(picks.join(''), policy);
    if (sanitize(output, policy) !== output) expect.fail(picks.join(''));
  }
});

test.skipIf(!hasSharedData)('real articles keep their words, and a second pass their tags', () => {
  const policy = { tidy: true, linkify: true };
  for (const html of sharedHtml('articles')) {
    const output = sanitize(html, policy);
    expect(sanitize(output, policy)).toBe(output);
    expect(words(toText(output)).join(' ')).toBe(words(toText(sanitize(html))).join(' '));
  }
});
