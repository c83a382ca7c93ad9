// Taking an entry out of an allow-list never lets more through, and order and repeats never matter.
import { PolicyError, presets, sanitize } from 'ferrule';
import { parseFragment } from 'parse5';
import { describe, expect, test } from 'vitest';
import { silenceWarnings } from '../drop-ins/support/warnings';
import { seeded } from '../support/soup';
import { SAMPLER } from './support/sampler';

silenceWarnings();

test('taking a style out of a copy of the drawing preset allows no other', () => {
  const styles = presets.drawing.styles.filter((name) => !name.endsWith('cursor'));
  const html = '<p style="background:url(https://b.example/a)">a</p>';
  expect(sanitize(html, { ...presets.drawing, addTags: ['p'], styles })).toBe('<p>a</p>');
});

test('sorting the attributes of a copy of the email preset keeps its prefix', () => {
  const { attributes } = presets.email;
  const sorted = { ...attributes, '*': attributes['*'].toSorted() };
  expect(sanitize('<p id="app">a</p>', { ...presets.email, attributes: sorted })).toBe(
    '<p id="user-content-app">a</p>',
  );
});

test('an empty addStyles allows no more in a sheet than a longer one', () => {
  const html = '<style>p{top:0}</style>';
  const under = (addStyles: string[]) => sanitize(html, { addTags: ['style'], addStyles });
  expect(under([])).toBe(under(['color']));
  expect(under([])).not.toContain('top');
});

test.each([{ tags: [...presets.default.tags, 'iframe'] }, { addTags: ['iframe'] }])(
  'a spread preset takes one more tag (%#)',
  (edit) => {
    expect(sanitize('<iframe></iframe>', { ...presets.default, ...edit })).toBe(
      '<iframe></iframe>',
    );
  },
);

const ADDITIONS = [
  { mail: true, addAttributes: { p: ['id', 'class'], a: ['id', 'name'] } },
  { mail: false, addTags: ['p'], addAttributes: { '*': [...presets.email.attributes['*'], 'id'] } },
  {
    addTags: ['style', 'img', 'a'],
    addStyles: ['color'],
    urls: { addSchemes: ['app'], prefixes: { resource: ['https://a.example/', 'https:', '/'] } },
  },
  {},
  { addTags: ['p', 'div', 'a', 'img'] },
  { addTags: ['p', 'style', 'iframe'], addAttributes: { '*': ['id', 'class'], iframe: ['src'] } },
  {
    addTags: ['p'],
    addAttributes: { code: ['class'] },
    classes: { 'pre code': ['other'] },
    styleValues: { p: { color: ['red'], cursor: ['*'] } },
  },
  { addTags: ['p'], addStyles: ['color', 'background'] },
  {
    addTags: ['p', 'a'],
    classes: { p: ['tip', 'big'] },
    attributeValues: { a: { target: ['_blank', 'x'] } },
  },
];
const HOSTS = { img: ['a.example', 'b.example'], image: ['a.example', 'b.example'] };

function copyOf(preset, additions, hasHosts: boolean) {
  const policy = structuredClone({ ...preset, ...additions });
  policy.dropContent = policy.dropContent.filter((tag) => !additions.addTags?.includes(tag));
  if (hasHosts) policy.urls.hosts = structuredClone(HOSTS);
  return policy;
}

const listsIn = (value): string[][] =>
  Array.isArray(value) ? [value] : Object.values(value ?? {}).flatMap(listsIn);

/** The lists of each option that allows things. */
function allowLists(policy): string[][][] {
  const { tags, attributes, styles, styleValues, classes, attributeValues, urls } = policy;
  const options = [tags, attributes, attributes['*'], styles, classes, attributeValues];
  const added = [policy.addTags, policy.addAttributes, policy.addStyles];
  const ofUrls = [urls.schemes, urls.addSchemes, urls.schemesByTag, urls.hosts, urls.prefixes];
  return [...options, styleValues, ...added, ...ofUrls]
    .map((option) => listsIn(option).filter((list) => list.length > 0))
    .filter((lists) => lists.length > 0);
}

/** Each element, attribute, class and declaration in the HTML. */
function factsOf(html: string): Set<string> {
  const facts = new Set<string>();
  const declarations = (css: string) => css.match(/[\w-]+:[^;{}]+(?=[;}]|$)/g) ?? [];
  (function visit({ tagName, attrs = [], childNodes = [] }) {
    if (tagName) facts.add(tagName);
    for (const { name, value } of attrs) {
      const parts =
        name === 'style' ? declarations(value) : name === 'class' ? value.split(' ') : [value];
      // A drawing's mark is made from its content.
      if (name !== 'data-sheet') for (const part of parts) facts.add(`${tagName} ${name} ${part}`);
    }
    if (tagName === 'style')
      declarations(childNodes[0]?.value ?? '').forEach((one) => facts.add(one));
    childNodes.forEach(visit);
  })(parseFragment(html));
  return facts;
}

describe.each(Object.entries(presets))('a copy of %s', (name, preset) => {
  const random = seeded(name.length);
  const below = (count: number) => Math.floor(random() * count);
  const pick = <T>(items: T[]) => items[below(items.length)];
  const copies = () =>
    ADDITIONS.flatMap((additions) =>
      [false, true].map((hosts) => copyOf(preset, additions, hosts)),
    );

  function shuffled(value) {
    if (typeof value !== 'object') return value;
    const entries = Object.entries(value).map(([key, item]) => [key, shuffled(item), random()]);
    entries.sort((a, b) => a[2] - b[2]);
    return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  }

  test('gives the same result in any order', () => {
    for (const policy of copies()) {
      // Forced attributes are written in the order in which they are given.
      const reordered = { ...shuffled(policy), setAttributes: policy.setAttributes };
      expect(sanitize(SAMPLER, reordered)).toBe(sanitize(SAMPLER, policy));
    }
  });

  function repeated(value) {
    if (typeof value !== 'object') return value;
    if (Array.isArray(value)) return [...value, ...value.filter(() => random() < 0.7)];
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, repeated(item)]));
  }

  test('gives the same result with entries repeated', () => {
    for (const policy of copies()) {
      expect(sanitize(SAMPLER, repeated(policy))).toBe(sanitize(SAMPLER, policy));
    }
  });

  test('lets no more through for each entry that is taken out', () => {
    const gains = [];
    for (const policy of copies()) {
      // Keeping the meaning writes markup in the place of what is removed.
      policy.keepMeaning = false;
      let before = factsOf(sanitize(SAMPLER, policy));
      for (let round = 0; round < 12 && allowLists(policy).length > 0; round++) {
        const list = pick(pick(allowLists(policy)));
        const [entry] = list.splice(below(list.length), 1);
        try {
          const after = factsOf(sanitize(SAMPLER, policy));
          const gained = [...after].filter((fact) => !before.has(fact));
          if (gained.length > 0) gains.push({ entry, gained });
          before = after;
        } catch (error) {
          if (!(error instanceof PolicyError)) throw error;
          list.push(entry);
        }
      }
    }
    expect(gains).toEqual([]);
  });
});
