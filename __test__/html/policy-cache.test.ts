import {
  PolicyError,
  Sanitizer,
  inspect,
  sanitize,
  sanitizeAsync,
  sanitizeMany,
  toText,
} from 'ferrule';
import DOMPurify from 'ferrule/dompurify';
import sanitizeHtml from 'ferrule/sanitize-html';
import { expect, test } from 'vitest';
import { readWith } from '../../dist/src/html/diagnostics.js';
import { policyLayout } from '../../dist/src/html/schema.js';
import { Shapes } from '../../dist/src/shapes.js';
import { seeded } from '../support/soup';

const withBase = (base: string) => ({ urls: { base } });
const flood = () => Array.from({ length: 600 }, (_, i) => sanitize('<b>', { addTags: [`x-${i}`] }));

test('each call has its own base and prefix, whichever function makes it', async () => {
  const html = '<img src="a" id="b">';
  const results = [1, 2, 1, 3].map((n) => {
    const policy = { ...withBase(`https://a.org/${n}/`), idPrefix: `p${n}-` };
    const all = [
      sanitize(html, policy),
      sanitize(Buffer.from(html), policy),
      sanitize(html, { ...policy, onText() {} }),
      inspect(html, policy).html,
      new Sanitizer(policy).sanitize(html),
      sanitizeAsync(html, policy),
      sanitizeMany([html], policy).then(([first]) => first),
    ];
    return Promise.all(all).then((outputs) => [...new Set(outputs)]);
  });
  expect(await Promise.all(results)).toEqual(
    [1, 2, 1, 3].map((n) => [`<img src="https://a.org/${n}/a" id="p${n}-b">`]),
  );
});

test.each([
  [withBase('https://a.org/'), withBase('/a'), 'urls.base'],
  [withBase('https://a.org/'), withBase('javascript://a/'), 'urls.base'],
  [withBase('https://a.org/'), withBase(''), 'urls.base'],
  [{ idPrefix: 'a-' }, { idPrefix: '"><' }, 'idPrefix'],
])('after %o, %o is still refused', async (good, bad, option) => {
  sanitize('', good);
  const calls = [sanitize, toText, inspect].flatMap((call) =>
    ['text', null].map((html) => () => call(html, bad)),
  );
  for (const call of [...calls, () => new Sanitizer(bad)]) expect(call).toThrow(`policy.${option}`);
  await expect(sanitizeMany([], bad)).rejects.toThrow(PolicyError);
});

test('a forced URL is held to the rules under each base', () => {
  const policy = (base: string) => ({
    setAttributes: { img: { src: 'a.png' } },
    urls: { base, hosts: { img: ['a.org'] } },
  });
  expect(sanitize('<img>', policy('https://a.org/'))).toBe('<img src="a.png">');
  expect(() => sanitize('<img>', policy('https://b.org/'))).toThrow('policy.setAttributes');
});

test('only the options of those names vary from call to call', () => {
  const outputs = ['a', 'b'].map((value) =>
    sanitize('<p>', { setAttributes: { p: { base: value, idPrefix: value } } }),
  );
  expect(outputs).toEqual(['<p base="a" idprefix="a"></p>', '<p base="b" idprefix="b"></p>']);
});

const hide = (object: object, key: string, value: unknown) =>
  Object.defineProperty(object, key, { value });
const unlisted = (object: object, key: string, value: unknown) =>
  new Proxy(object, { get: (target, name) => (name === key ? value : target[name]) });
const byGetter = (object: object, key: string, value: unknown) =>
  Object.assign(Object.create(Object.defineProperty({}, key, { get: () => value })), object);

test.each([hide, unlisted, byGetter])('an option that is not listed is never missed: %o', (add) => {
  for (let round = 0; round < 2; round++) {
    expect(() => sanitize('<b>', add({}, 'tags', []))).toThrow('"policy" argument must be a plain');
    expect(() => sanitize('<b>', { urls: add({}, 'schemes', []) })).toThrow('"policy.urls"');
    expect(DOMPurify.sanitize('<b>a', add({}, 'ALLOWED_TAGS', []))).toBe('a');
    expect(DOMPurify.sanitize('<b>a', add({}, 'ALLOWED_TAGS', ['b']))).toBe('<b>a</b>');
    expect(sanitize('<b>', add({}, '__ob__', {}))).toBe('<b></b>');
    for (const policy of [{}, { urls: {} }]) expect(sanitize('<b>', policy)).toBe('<b></b>');
    expect(DOMPurify.sanitize('<b>a', {})).toBe('<b>a</b>');
  }
});

test('a Proxy that lists its options is a policy like any other', () => {
  expect(sanitize('<b>a', new Proxy({ tags: [] }, {}))).toBe('a');
});

test.each([
  [sanitize, 'tags'],
  [(html, policy) => new Sanitizer({ idPrefix: 'a', __proto__: policy }).sanitize(html), 'tags'],
  [sanitizeHtml, 'allowedTags'],
  [DOMPurify.sanitize, 'ALLOWED_TAGS'],
])('a getter is read once, and leaves no mark on later calls: %#', (call, option) => {
  for (let round = 0; round < 2; round++) {
    let [lists, items] = [0, 0];
    const list = Object.defineProperty([], 0, { get: () => (items++ ? 'i' : 'sub') });
    const options = Object.defineProperty({}, option, {
      enumerable: true,
      get: () => (lists++ ? ['i'] : list),
    });
    expect(call('<sub><i>a', options)).toBe('<sub>a</sub>');
    expect([lists, items]).toEqual([1, 1]);
    expect(call('<sub><i>a', { [option]: ['i'] })).toBe('<i>a</i>');
  }
});

test('a call uses the hook and the prefix that were read', () => {
  for (const name of ['a', 'b']) {
    const [hooks, prefixes] = [[() => name], [name]];
    const policy = {
      get onText() {
        return hooks.pop();
      },
      get idPrefix() {
        return prefixes.pop();
      },
    };
    expect(sanitize('<p id=1>x', policy)).toBe(`<p id="${name}1">${name}</p>`);
  }
});

test('hooks by tag count by their tags, and each call gets its own', () => {
  const shapes = new Shapes(policyLayout());
  const [first, second, other] = ['a', 'a', 'b'].map((tag) => {
    const [hook, varying] = [() => {}, []];
    const shape = shapes.read({ tags: [], onElement: { [tag]: hook } }, varying);
    expect(shape.copy(varying).onElement[tag]).toBe(hook);
    expect(shape.place(varying).onElement[tag]).toBe(hook);
    return shape;
  });
  expect([first === second, first === other]).toEqual([true, false]);
});

test('a policy that holds itself is an error', () => {
  const policy = { attributes: {} };
  policy.attributes.a = [policy];
  expect(() => sanitize('', policy)).toThrow('policy.attributes.a[0]');
});

test('twins of a policy each have their own hooks', () => {
  expect(['a', 'b'].map((text) => sanitize('x', { onText: () => text }))).toEqual(['a', 'b']);
});

test('a Sanitizer, and a call in progress, outlive their place in the cache', () => {
  const sanitizer = new Sanitizer({ tags: ['u'] });
  const onText = () => void flood();
  expect(sanitize('<i>a</i><b>b</b><i>c</i>', { tags: ['i'], onText })).toBe('<i>a</i>b<i>c</i>');
  expect(sanitizer.sanitize('<b><u>a')).toBe('<u>a</u>');
  expect(sanitize('<b><u>a', { tags: ['u'] })).toBe('<u>a</u>');
});

test('short text gives what the core gives', () => {
  const random = seeded(5);
  const units = [...'ab <>&"\'\r\n\t\0\u00a0\u00a9\ufeff語🌻', '\ud800', '\udc00'];
  const policies = [
    {},
    { document: true },
    { context: 'tr' },
    { context: 'pre' },
    { preset: 'ammonia' },
  ];
  for (let round = 0; round < 5000; round++) {
    const text = Array.from(
      { length: random() * 4 },
      () => units[Math.floor(random() * units.length)],
    ).join('');
    const policy = policies[round % policies.length];
    expect(sanitize(text, policy)).toBe(readWith('tree', text, policy));
  }
  expect(() => sanitize('語語', { limits: { inputBytes: 5 } })).toThrow('limits.inputBytes');
});

test("a Sanitizer's methods work detached", async () => {
  const sanitizer = new Sanitizer({ tags: ['b'] });
  const list = ['<b>a', '<i>b'];
  expect(list.map(sanitizer.sanitize)).toEqual(['<b>a</b>', 'b']);
  expect(list.map(sanitizer.toText)).toEqual(['a', 'b']);
  expect(list.map(sanitizer.inspect)[1].removed).toHaveLength(1);
  expect(await Promise.all(list.map(sanitizer.sanitizeAsync))).toEqual(['<b>a</b>', 'b']);
  expect(await Promise.all([list].map(sanitizer.sanitizeMany))).toEqual([['<b>a</b>', 'b']]);
});
